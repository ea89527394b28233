"""Which of an image's bands the built-in classes use, and what those cannot tell apart."""

from __future__ import annotations

from collections.abc import Collection

import numpy as np

from ...errors import HyperUnmixError
from ...progress import Progress
from ...text import tr
from ...values.arrays import Array
from ...values.sensors import MOST_BANDS, sensor_of_centres
from .statistics import built_in

LEAST_BANDS = 4
# In nm. Here the correction for the atmosphere errs most, and differently in each scene.
UNRELIABLE = ((0, 440), (900, 990), (1100, 1170), (1310, 1500), (1750, 2030), (2400, np.inf))
NEAR_INFRARED = (750, 1300)
SHORTWAVE = (1500, 2400)
CELLULOSE = (2000, 2300)  # Its absorption tells dry plants from soil,
CELLULOSE_BANDS = 8  # if so many bands trace it.


def responses_at(wavelengths: Array) -> Array:
    sensor, labels = sensor_of_centres(wavelengths) or (None, [])
    return built_in().responses(wavelengths, sensor.at(labels)[1] if sensor else None)


def usable_bands(wavelengths: Array | None) -> Array:
    """A mask. Unreliable bands are kept only where too few would be left."""
    if wavelengths is None:
        raise HyperUnmixError(
            tr(
                "Cover needs the wavelengths of the bands, which the image lacks; set WAVELENGTHS "
                "to its sensor, its header or a list."
            )
        )
    usable = np.isfinite(responses_at(wavelengths)).all(axis=0)
    reliable = usable & ~np.any([_within(wavelengths, span) for span in UNRELIABLE], axis=0)
    if reliable.sum() >= LEAST_BANDS:
        return np.asarray(reliable)
    if usable.sum() < LEAST_BANDS:
        raise HyperUnmixError(
            tr(
                "Cover needs {least} bands between 400 and 2450 nm, and the image has {count}; use "
                "regression with a few points of your own.",
                least=LEAST_BANDS,
                count=usable.sum(),
            )
        )
    return np.asarray(usable)


def sees_shortwave(wavelengths: Array) -> bool:
    return bool(_within(wavelengths, SHORTWAVE).any())


def sees_cellulose(wavelengths: Array) -> bool:
    return bool(_within(wavelengths, CELLULOSE).sum() >= CELLULOSE_BANDS)


def tell_limits(wavelengths: Array, classes: Collection[str], progress: Progress) -> None:
    has_shortwave = sees_shortwave(wavelengths)
    if not _within(wavelengths, NEAR_INFRARED).any():
        progress.warn(tr("Without a near-infrared band, every class of cover is a rough guess."))
    if "dry" in classes and not has_shortwave:
        progress.warn(
            tr(
                "Without shortwave infrared (SWIR) bands, dry plants cannot be told from soil, and "
                "hardly from brown roofs; add their fractions up, or leave dry out of CLASSES."
            )
        )
    elif {"dry", "soil"} <= set(classes) and not sees_cellulose(wavelengths):
        progress.info(
            tr(
                "These bands tell dry plants from soil only by what field plots in Australia show, "
                "so that split is the least certain."
            )
        )
    if "snow" in classes and not has_shortwave:
        progress.info(
            tr(
                "Without SWIR bands, snow looks like cloud and white roofs, so it is mapped only "
                "if it covers much of the image."
            )
        )
    if {"soil", "built"} <= set(classes) and len(wavelengths) <= MOST_BANDS:
        progress.info(tr("With so few bands, soil and built ground are easily confused."))


def _within(wavelengths: Array, span: tuple[float, float]) -> Array:
    return (wavelengths > span[0]) & (wavelengths < span[1])
