"""Spectra from under points and polygons."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from functools import partial

import numpy as np

from ..engine.execution import Execution
from ..engine.job import Outputs, PathLike, start_job
from ..engine.marked import Marked, feature_parts, map_marked
from ..engine.screening import UsedBands
from ..io.cubes.cube import Source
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
        firsts: dict[str, int] = {}
        keys = [
            row if statistic == "each" else firsts.setdefault(label, row)
            for row, label in enumerate(labels)
        ]

        parts = feature_parts(cube, features, range(len(labels)))
        areas = np.bincount(
            [keys[row] for row, _ in parts], [block.area for _, block in parts], len(keys)
        )
        steps = [
            int(areas[key] // MEDIAN_PIXELS + 1) if statistic == "median" else 0 for key in keys
        ]
        outcomes_of: dict[int, list[tuple[int, Array, Array]]] = {}
        hits = set()
        summed = partial(_summed, steps)
        for row, outcome in map_marked(job, cube, features, parts, summed, job.progress):
            outcomes_of.setdefault(keys[row], []).append(outcome)
            hits.add(row)
        found = {keys[row]: outcomes_of[keys[row]] for row in sorted(hits)}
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


def _summed(steps: Sequence[int], marked: Marked) -> tuple[int, Array, Array]:
    """The number and the sum of some of a feature's pixels, and every so many of them."""
    pixels = marked.pixels
    step = steps[marked.owners[0]]
    kept = pixels[::step] if step else pixels[:0]
    return len(pixels), pixels.sum(axis=0, dtype=np.float64), kept.copy()


def _report_misses(labels: list[str], hits: set[int], progress: Progress) -> None:
    if not hits:
        raise no_feature_on_image()
    tell_hits(len(hits), len(labels), progress)
    lost = sorted(set(labels) - {labels[row] for row in hits})
    if lost:
        progress.warn(
            tr("These have no valid pixel and are left out: {names}.", names=", ".join(lost[:20]))
        )
