"""The places most worth labelling for a regression."""

from __future__ import annotations

import os
from dataclasses import replace

import numpy as np

from ..engine.execution import Execution
from ..engine.job import Job, Outputs, PathLike, start_job
from ..engine.sampling import NOVEL_TILES, draw_sample
from ..engine.screening import UsedBands, screen_or_warn
from ..engine.training import pixels_under
from ..io.cubes.cube import Cube, Source
from ..io.layers.features import Features
from ..io.writing.points import Points
from ..methods.endmembers.screening.screen import Screen
from ..methods.library.suggestion import worth_labelling
from ..progress import Listener
from ..settings.common import DEFAULT_SEED, SCREEN, SEED
from ..settings.runs import SUGGESTIONS
from ..text import tr
from ..values.arrays import Array
from ..values.classes import unified
from ..values.classfields import proposed_field
from ..values.names import CLASS
from ..values.result import Result

SAMPLE = 8192


def suggest(
    source: Source | PathLike,
    outputs: Outputs,
    count: int = SUGGESTIONS.default,
    layer: Features | PathLike | None = None,
    *,
    class_field: str = "",
    seed: int = DEFAULT_SEED,
    screen: bool = SCREEN.default,
    execution: Execution | None = None,
    listener: Listener | None = None,
) -> Result:
    """Output: "places", with an empty field `class`. `layer` has those that were asked before.

    Its features without a class count as skipped, and are not suggested again.
    """
    count = SUGGESTIONS.checked("COUNT", count)
    seed = SEED.checked("SEED", seed)
    screen = SCREEN.checked("SCREEN", screen)
    with start_job(outputs, ["places"], execution, listener) as job:
        job.record("suggest", source=source, count=count, layer=layer, class_field=class_field)
        cube = job.open_cube(source)
        sample = draw_sample(job, cube, SAMPLE, seed, NOVEL_TILES, job.progress.stage(0.03, 0.6))
        learnt, sample = screen_or_warn(screen, sample, UsedBands.of(cube), job.progress)
        asked: Array = np.empty((0, sample.pixels.shape[1]), sample.pixels.dtype)
        classes: Array = np.empty(0, int)
        features = _with_answers(layer, class_field)
        if features:
            asked, classes = _asked(job, cube, features, learnt)
        rows = worth_labelling(sample, asked, classes, count, job.progress.stage(0.7, 1))
        if len(rows) < count:
            job.progress.warn(
                tr("The image has only {count} different pixels left to label.", count=len(rows))
            )
        places = cube.grid.centres(sample.positions[rows])
        records = [(None, rank) for rank in range(1, len(rows) + 1)]
        job.write_points("places", Points({CLASS: "", "rank": 0}, records, places, cube.grid.crs))
        listed_places = ";".join(f"{x!r},{y!r}" for x, y in places.tolist())
        return Result({"COUNT": len(rows), "PLACES": listed_places})


def _with_answers(layer: Features | PathLike | None, field: str) -> Features | None:
    """Unlike a regression, this takes a layer that is still empty or unanswered."""
    if layer is None:
        return None
    features = layer if isinstance(layer, Features) else Features.read(os.fspath(layer), field)
    if not features.values and (proposed := proposed_field(features.columns, True)):
        features = replace(features, values=features.columns[proposed])
    return features if features.geometries else None


def _asked(job: Job, cube: Cube, features: Features, screen: Screen | None) -> tuple[Array, Array]:
    """The pixels under the features, and the number of each one's class, or -1."""
    features = features.on(cube.grid).in_parts()
    labels = unified(features.labels, job.progress) or [""] * len(features.geometries)
    groups = {row: label or row for row, label in enumerate(labels)}
    found = pixels_under(job, cube, features, groups, screen, job.progress.stage(0.6, 0.7))
    classes = [
        np.full(len(marked.pixels), number if isinstance(group, str) else -1)
        for number, (group, marked) in enumerate(found.items())
    ]
    job.progress.info(
        tr(
            "{answered} of the {count} earlier places have a class.",
            answered=sum(map(bool, labels)),
            count=len(labels),
        )
    )
    return np.vstack([marked.pixels for marked in found.values()]), np.concatenate(classes)
