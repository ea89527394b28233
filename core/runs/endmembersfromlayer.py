"""Spectra from under points and polygons."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from functools import partial

import numpy as np

from ..engine.execution import Execution
from ..engine.job import Outputs, PathLike, start_job
from ..engine.marked import feature_blocks
from ..engine.screening import UsedBands
from ..io.cubes.cube import Cube, Source
from ..io.grid import Window
from ..io.layers.features import Features, no_feature_on_image, tell_hits
from ..progress import Listener, Progress
from ..settings.runs import STATISTIC
from ..text import tr
from ..values.arrays import Array
from ..values.result import Result

MEDIAN_PIXELS = 20000  # For each class; a median of more is taken on an even subset.


def collect_endmembers(
    source: Source | PathLike,
    features: Features | PathLike,
    outputs: Outputs,
    *,
    class_field: str = "",
    statistic: str = STATISTIC.default,
    execution: Execution | None = None,
    listener: Listener | None = None,
) -> Result:
    """Output: "endmembers". `statistic` "each" keeps one spectrum for each feature."""
    statistic = STATISTIC.checked("STATISTIC", statistic)
    with start_job(outputs, ["endmembers"], execution, listener) as job:
        job.record("endmembersfromlayer", source=source, features=features, statistic=statistic)
        cube = job.open_cube(source)
        UsedBands.of(cube).tell_count(0, job.progress)
        features = job.open_features(features, class_field, proposes=True).on(cube.grid)
        labels = _labels(features)
        keys = (
            list(range(len(labels)))
            if statistic == "each"
            else [labels.index(own) for own in labels]
        )

        parts = feature_blocks(cube, features, range(len(labels)))
        areas = np.bincount(
            [keys[row] for row, _ in parts], [block.area for _, block in parts], len(keys)
        )
        steps = [
            int(areas[key] // MEDIAN_PIXELS + 1) if statistic == "median" else 0 for key in keys
        ]
        found: dict[int, list[tuple[int, Array, Array]]] = {}
        task = partial(_read_under, cube, features, steps)
        hits = set()
        for (row, _), outcome in zip(parts, job.map(task, parts, job.progress)):
            if outcome[0]:
                found.setdefault(keys[row], []).append(outcome)
                hits.add(row)
        _report_misses(labels, hits, job.progress)

        values = [
            np.median(np.vstack([own for _, _, own in outcomes]), axis=0)
            if statistic == "median"
            else sum(total for _, total, _ in outcomes) / sum(count for count, _, _ in outcomes)
            for outcomes in found.values()
        ]
        spectra = cube.spectra([labels[key] for key in found], np.array(values))
        if statistic == "each":
            spectra = replace(spectra, locations=features.centres[list(found)], crs=cube.grid.crs)
        job.write_spectra("endmembers", spectra)
        return Result({"N_ENDMEMBERS": len(spectra)}, spectra)


def _labels(features: Features) -> list[str]:
    if not features.values:
        return [f"feature_{number + 1}" for number in range(len(features.geometries))]
    return [label or "unclassified" for label in features.labels]


def _read_under(
    cube: Cube,
    features: Features,
    steps: Sequence[int],
    part: tuple[int, Window],
    progress: Progress,
) -> tuple[int, Array, Array]:
    """The number and the sum of a feature's pixels in a block, and every so many of them."""
    row, window = part
    patch = cube.read(window)
    pixels = patch.pixels[features.under(row, cube.grid, window)[patch.valid]]
    return (
        len(pixels),
        pixels.sum(axis=0, dtype=np.float64),
        pixels[:: steps[row]] if steps[row] else pixels[:0],
    )


def _report_misses(labels: list[str], hits: set[int], progress: Progress) -> None:
    if not hits:
        raise no_feature_on_image()
    tell_hits(len(hits), len(labels), progress)
    lost = sorted(set(labels) - {labels[row] for row in hits})
    if lost:
        progress.warn(
            tr("These have no valid pixel and are left out: {names}.", names=", ".join(lost[:20]))
        )
