"""Scores a fraction band against reference points or polygons."""

from __future__ import annotations

import numpy as np

from ..errors import HyperUnmixError
from ..io.cubes.raster import Raster
from ..io.layers.features import Features
from ..io.textfiles import to_number
from ..progress import Progress
from ..text import tr


def score_on_layer(
    maps: Raster, wanted: str, features: Features, progress: Progress
) -> dict[str, float]:
    """A polygon is compared with the mean of the pixels in it."""
    bands, features = _band_indices(maps.names, wanted), features.on(maps.grid)
    truth = np.array([to_number(str(value)) for value in features.values], np.float64)
    if not np.isfinite(truth).any():
        raise HyperUnmixError(tr("Set REFERENCE_FIELD to the field that holds the true fractions."))
    if np.nanmax(truth) > 1.5:
        progress.info(tr("The reference fractions are taken as percent."))
        truth /= 100

    sums, counts = np.zeros(len(truth)), np.zeros(len(truth))
    for row in map(int, np.flatnonzero(np.isfinite(truth))):
        progress.step(row / len(truth))
        for window in features.window(row, maps.grid).split(256, 256):
            under = features.under(row, maps.grid, window).ravel()
            values = maps.read_floats(window)[under][:, bands].sum(axis=1)
            sums[row] += np.nansum(values)
            counts[row] += np.isfinite(values).sum()
    known = counts > 0
    if not known.any():
        raise HyperUnmixError(
            tr("No feature lies on valid pixels of the image; check the layer and the CRS of both.")
        )
    if not known.all():
        progress.warn(
            tr("Left out {count} features without a value or a pixel.", count=np.sum(~known))
        )
    estimate, truth = sums[known] / counts[known], truth[known]
    scores = {
        "LAYER_RMSE": np.sqrt(np.mean((estimate - truth) ** 2)),
        "LAYER_BIAS": np.mean(estimate - truth),
        "LAYER_COUNT": len(truth),
    }
    if np.ptp(estimate) and np.ptp(truth):
        scores["LAYER_R"] = np.corrcoef(estimate, truth)[0, 1]
    return scores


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
