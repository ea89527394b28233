"""Each guard of naming by shape, on a case that it alone decides."""

import numpy as np
import pytest
from helpers import MATERIALS

from hyperunmix import core
from hyperunmix.core.methods.features.naming import Candidate, _doubt
from hyperunmix.core.methods.library.identification import likeness

BANDS = MATERIALS.wavelengths
GREEN, SOIL, _, WATER = MATERIALS.values[:4]
KNOWN = core.Spectra(("lawn", "field", "lake"), np.array([GREEN, SOIL, WATER]), BANDS)


@pytest.mark.parametrize(
    ("kind", "row", "distance", "rival", "reason"),
    [
        ("soil", 0, 0.5, 0.5, ""),  # The very spectrum outweighs every doubt.
        ("water", 1, 5, None, "looks like water"),
        ("water", 2, 20, None, ""),
        ("water", 2, 40, None, "looks like water"),
        ("green", 0, 20, None, "nothing in the library"),
        ("soil", 0, 5, None, "nothing in the library"),
        ("unsure", 0, 5, None, ""),
        ("", 0, 5, None, ""),
        ("built", 1, 5, None, ""),  # Soil and built ground are often confused.
        ("green", 0, 5, 5.1, "another class"),
        ("green", 0, 5, 6, ""),
    ],
)
def test_doubts(kind, row, distance, rival, reason):
    doubt = _doubt(Candidate(row, 0, distance), rival and Candidate(1, 0, rival), kind, KNOWN)
    assert reason in doubt and bool(doubt) == bool(reason)


def distances(spectrum, *library):
    return likeness(spectrum, np.array(library), BANDS).distances


def test_a_perfect_match_on_few_bands_does_not_count():
    assert distances(SOIL, np.where(BANDS < 1000, SOIL, np.nan), GREEN)[0] == np.inf


def test_brightness_counts():
    assert distances(SOIL, 3 * SOIL)[0] > 4


def test_a_narrow_dip_counts_more_than_a_slope_of_the_same_size():
    dip = np.exp(-0.5 * ((BANDS - 2200) / 20) ** 2)
    slope = BANDS - np.average(BANDS, weights=SOIL)
    narrow, broad = distances(SOIL, *(SOIL - 0.2 * x / np.linalg.norm(x) for x in (dip, slope)))
    assert narrow > 2 * broad


def test_the_shape_of_what_is_almost_black_counts_little():
    assert distances(GREEN / 300, SOIL / 300)[0] < 0.3 * distances(GREEN, SOIL)[0]
