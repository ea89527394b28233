import numpy as np
from helpers import small_scene
from hypothesis import given
from hypothesis import strategies as st

from hyperunmix import core
from hyperunmix.core.methods.endmembers.kmeans import regions


@given(seed=st.integers(0, 999), rows=st.integers(1, 7), columns=st.integers(1, 7))
def test_regions_follow_the_two_by_two_rule(seed, rows, columns):
    rng = np.random.default_rng(seed)
    labels, valid = (
        rng.choice(3, (rows, columns), p=[0.8, 0.1, 0.1]),
        rng.random((rows, columns)) > 0.2,
    )
    expected = np.ones((rows, columns))
    for row, column in np.ndindex(rows, columns):
        window = slice(row, row + 2), slice(column, column + 2)
        if len(set(labels[window][valid[window]])) > 1:
            expected[window] = 2
    np.testing.assert_array_equal(regions(labels[valid], valid), expected[valid])


def test_kmeans_recovers_pure_blocks():
    cube, truth, _ = small_scene(4, filter_size=1)
    labels = core.run_on_array(core.KMeans(), cube)["labels"]
    assert len(set(zip(labels.ravel(), truth.argmax(axis=2).ravel()))) == labels.max() == 4
