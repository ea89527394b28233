"""The highest scores of a map, as ranked groups of touching pixels."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from functools import partial
from typing import Any, NamedTuple

import numpy as np
from scipy.sparse import coo_matrix
from scipy.sparse.csgraph import connected_components

from ..io.cubes.cube import Cube
from ..io.grid import Grid, Window
from ..io.writing.points import Points
from ..methods.base import Model
from ..progress import Progress
from ..settings.methods import DetectSettings
from ..text import tr
from ..values.arrays import Array
from ..values.preview import Preview
from ..values.result import Values
from .job import Job

MOST_PIXELS = 500_000  # Of all bands together, which keeps memory flat.
LATER_NEIGHBOURS = (0, 1), (1, -1), (1, 0), (1, 1)  # Rows down, and columns across.


class Detection(NamedTuple):
    """Pixels that touch each other. Its place and its score are those of the best."""

    name: str = ""  # Of the band of scores.
    rank: int = 0  # Within that band, from 1.
    score: float = 0.0
    pixels: int = 0
    area_m2: float | None = 0.0
    row: int = 0
    col: int = 0


def list_objects(
    job: Job,
    cube: Cube,
    model: Model,
    scores: Preview,
    settings: Mapping[str, Any],
    progress: Progress,
) -> Values:
    """It scores the image again, as the limit of a false-alarm rate is known only at the end."""
    rule = DetectSettings(
        false_alarm_rate=settings.get("false_alarm_rate"),  # type: ignore[arg-type]
        threshold=settings.get("threshold"),
    )
    by_rate = rule.threshold is None
    wanted = math.ceil(rule.false_alarm_rate * scores.pixels) if by_rate else scores.pixels
    most = min(wanted, max(MOST_PIXELS // len(scores.names), 1))
    least = -np.inf if rule.threshold is None else rule.threshold
    task = partial(_highest_in_block, cube, model, scores.spec.name, least, most)
    highest: list[Array] = [np.empty((0, 2))] * len(scores.names)
    for block in job.map(task, job.blocks(cube.raster), progress):
        highest = [_highest(np.vstack(pair), most) for pair in zip(highest, block)] or highest
    found = []
    for name, own in zip(scores.names, highest):
        objects = _objects(name, own, cube.grid)
        found += objects
        progress.info(
            tr(
                "Detections of {name}: {count}, in {pixels} pixels that score from {score:.4g}.",
                name=name,
                count=len(objects),
                pixels=len(own),
                score=own[-1, 0] if len(own) and (by_rate or len(own) == most) else least,
            )
        )
    if most < wanted and any(len(own) == most for own in highest):
        progress.warn(
            tr(
                "Only the best {count} pixels of a band make detections; raise THRESHOLD, or lower "
                "FALSE_ALARM_RATE.",
                count=most,
            )
        )
    positions = np.array([own.row * cube.grid.width + own.col for own in found], np.int64)
    places = cube.grid.centres(positions)
    job.write_points("objects", Points(Detection()._asdict(), found, places, cube.grid.crs))
    return {"N_OBJECTS": len(found)}


def _highest_in_block(
    cube: Cube, model: Model, name: str, least: float, most: int, block: Window, progress: Progress
) -> Sequence[Array]:
    patch = cube.read(block)
    if not len(patch):
        return []
    bands = model.apply(patch, [name], progress)[name].astype(np.float32).T  # As in the file.
    scored = (np.column_stack([own, patch.positions])[own >= least] for own in bands)
    return [_highest(own, most) for own in scored]


def _highest(scored: Array, most: int) -> Array:
    """Rows of score and position, the best first. Of equal scores, the earlier pixel is."""
    if len(scored) > most:
        scored = scored[scored[:, 0] >= np.partition(scored[:, 0], -most)[-most]]
    return scored[np.lexsort((scored[:, 1], -scored[:, 0]))[:most]]


def _objects(name: str, scored: Array, grid: Grid) -> list[Detection]:
    if not len(scored):
        return []
    rows, columns = np.divmod(scored[:, 1].astype(np.int64), grid.width)
    _, peaks, sizes = np.unique(_touching(rows, columns), return_index=True, return_counts=True)
    area = grid.pixel_area
    return [
        Detection(
            name,
            rank,
            float(scored[peak, 0]),
            size,
            area and size * area,
            int(rows[peak]),
            int(columns[peak]),
        )
        for rank, (peak, size) in enumerate(sorted(zip(map(int, peaks), map(int, sizes))), 1)
    ]


def _touching(rows: Array, columns: Array) -> Array:
    """A number for each pixel, which those share that touch at a side or a corner."""
    width = columns.max() + 2  # So that no row runs into the next.
    cells = rows * width + columns
    order = np.argsort(cells)
    links = []
    for down, across in LATER_NEIGHBOURS:
        sought = cells + down * width + across
        nearest = order[np.searchsorted(cells, sought, sorter=order).clip(max=len(cells) - 1)]
        linked = np.flatnonzero(cells[nearest] == sought)
        links.append([linked, nearest[linked]])
    ends = np.hstack(links)
    graph = coo_matrix((np.ones(ends.shape[1]), tuple(ends)), shape=(len(cells), len(cells)))
    return np.asarray(connected_components(graph, directed=False)[1])
