"""A kernel has one set of types, and never reads or writes an array as another."""

import numpy as np
import pytest

from hyperunmix.core.methods.numerics import linalg

ROWS, LABELS = np.arange(24.0).reshape(6, 4), np.array([0, 1, 0, 1, 0, 1])


@pytest.mark.parametrize("kind", ["f4", "f8", "i2", ">f8"])
def test_inputs_of_any_layout_and_type_are_converted(kind):
    rows = np.asfortranarray(ROWS.astype(kind))
    rows.flags.writeable = False
    sums = linalg.group_sums(rows, LABELS.astype("i4"), 2)
    np.testing.assert_array_equal(sums, [ROWS[::2].sum(axis=0), ROWS[1::2].sum(axis=0)])
    assert len(linalg._add_rows._dispatcher.signatures) == 1


@pytest.mark.parametrize("sums", [np.zeros((2, 4), "f4"), np.zeros((4, 2)).T, np.zeros(8)])
def test_an_output_that_would_have_to_be_copied_is_refused(sums):
    with pytest.raises(TypeError, match="kernel"):
        linalg._add_rows(ROWS, LABELS, sums)
