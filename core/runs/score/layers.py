"""Scores fractions against points, plots or land-cover polygons."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ...engine.job import Job
from ...errors import HyperUnmixError
from ...io.cubes.raster import Raster
from ...io.layers.features import Features, no_feature_on_image
from ...io.layers.plots import as_fractions, fields_named, no_field
from ...io.layers.truth import PolygonTruth, band_names, class_names
from ...progress import Progress
from ...text import tr
from ...values.arrays import Array
from ...values.scores import Scores
from .fractions import Compared, score_fractions


def score_on_layer(
    job: Job,
    maps: Raster,
    features: Features,
    fields: Sequence[str] | str,
    bands: str,
    scores: Scores,
) -> None:
    """With `fields` of fractions, or else with `features.values` as classes."""
    features, progress, estimates = features.on(maps.grid), job.progress, band_names(maps)
    if names := fields_named(features, fields):
        truth = as_fractions([features.columns[name] for name in names], names, progress)
    elif not any(features.labels):
        raise no_field(features)
    elif features.are_areas:
        compared = Compared.of_maps(job, maps, PolygonTruth(features, maps.grid), progress)
        return score_fractions(compared, None, "LAYER_", scores, progress)
    else:
        names = class_names(features.labels)
        truth = np.array(
            [[label == name if label else np.nan for name in names] for label in features.labels],
            float,
        )

    complete = np.asarray(np.isfinite(truth).all(axis=1))
    estimated = _means_under(maps, features, complete, progress)
    known = np.isfinite(estimated).all(axis=1)
    if not known.any():
        raise no_feature_on_image()
    if not known.all():
        progress.warn(
            tr("Left out {count} features without a value or a pixel.", count=np.sum(~known))
        )
    estimated, truth = estimated[known], truth[known]
    if len(names) == 1:
        own = names[0] if names[0].casefold() in map(str.casefold, estimates) else ""
        chosen = _band_indices(maps.names, bands or own)
        estimates, estimated = names, estimated[:, chosen].sum(axis=1, keepdims=True)
        if np.ptp(estimated) and np.ptp(truth):
            scores.add("LAYER_R", np.corrcoef(estimated[:, 0], truth[:, 0])[0, 1])
    pairs = (np.array([0]), np.array([0])) if len(names) == 1 else None
    return score_fractions(
        Compared.of_rows(estimates, names, estimated, truth), pairs, "LAYER_", scores, progress
    )


def _means_under(maps: Raster, features: Features, wanted: Array, progress: Progress) -> Array:
    """For each wanted feature the mean of its pixels (features, bands), and else NaN."""
    sums, counts = np.zeros((len(wanted), len(maps.names))), np.zeros((len(wanted), 1))
    for row in map(int, np.flatnonzero(wanted)):
        progress.step(row / len(wanted))
        for window in features.window(row, maps.grid).split(256, 256):
            values = maps.read_floats(window)[features.under(row, maps.grid, window).ravel()]
            values = values[np.isfinite(values).all(axis=1)]
            sums[row] += values.sum(axis=0)
            counts[row] += len(values)
    return sums / np.where(counts, counts, np.nan)


def _band_indices(names: list[str], wanted: str) -> list[int]:
    known = {str(index + 1): index for index in range(len(names))}
    known |= {name.casefold(): index for index, name in enumerate(names) if name}
    wanted = wanted.strip().casefold() or ("1" if len(names) == 1 else "")
    parts = (
        [wanted]
        if wanted in known
        else [part.strip() for part in wanted.replace(";", ",").split(",")]
    )
    if not all(part in known for part in parts):
        raise HyperUnmixError(
            tr(
                "Set FRACTION_BANDS to a band number, or to one of: {names}.",
                names=", ".join(names),
            )
        )
    return [known[part] for part in parts]
