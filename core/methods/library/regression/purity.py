"""What training pixels really hold. A point on a map is seldom pure, and sometimes wrong."""

from __future__ import annotations

import numpy as np
from scipy.spatial.distance import cdist

from ....values.arrays import Array
from ...numerics.linalg import TINY, angles, group_sums, lengths, unit
from .adaptation import residuals, shares
from .mixtures import dark_classes
from .ridge import SOFTENING

NEIGHBOURS, FAR_NEARER = 0.25, 4.0  # Share of a class; ratio of distances.
DISTINCT = 8.0  # Degrees between two classes, for one to be recognised within the other.
PUREST = 0.15  # Share of a class.
# Each turns from no to yes between two values.
UNEXPLAINED = np.radians([4.0, 8.0])  # By the purest members of the pixel's own class.
EXPLAINED = 0.2, 0.5  # The share of that which other classes explain.


def mislabelled(spectra: Array, members: Array) -> Array:
    """For each spectrum, another class that it is far nearer to than to its own, or -1."""
    size, sizes = lengths(spectra), np.bincount(members)
    shapes = spectra / (size + SOFTENING * np.median(size))
    apart, rows = cdist(shapes, shapes), np.arange(len(spectra))
    apart[rows, rows] = np.inf
    to_class = np.column_stack(
        [
            np.sort(apart[:, members == own])[:, int(NEIGHBOURS * count)]
            for own, count in enumerate(sizes)
        ]
    )
    own = to_class[rows, members]
    wrong = own > FAR_NEARER * to_class.min(axis=1)
    wrong &= (2 * np.bincount(members, wrong) < sizes)[members]
    return np.where(wrong, to_class.argmin(axis=1), -1)


def estimated_labels(spectra: Array, members: Array) -> Array:
    """Fractions (spectra, classes), from mixtures of each class's most distinct members."""
    count, shapes = members.max() + 1, unit(spectra)
    means, dark = unit(group_sums(shapes, members, count)), dark_classes(spectra, members)
    distinct = (angles(means, means) > DISTINCT) & ~dark & ~dark[:, None]
    purest = np.ones(len(spectra), bool)
    for own in np.flatnonzero(distinct.any(axis=1)):
        gaps = lengths(residuals(shapes[members == own], means[distinct[own]]))[:, 0]
        purest[members == own] = gaps >= np.quantile(gaps, 1 - PUREST)

    given = np.eye(count)[members]
    labels = given.copy()
    for own in np.unique(members[~purest]):
        rows, alone = (members == own) & ~purest, (members == own) & purest
        among = alone | (purest & distinct[own][members])
        weights = shares(spectra[rows], spectra[among])
        before = lengths(residuals(spectra[rows], spectra[alone]))
        after = lengths(spectra[rows] - weights @ spectra[among])
        trust = np.interp(before / lengths(spectra[rows]), UNEXPLAINED, (0, 1))
        trust *= np.interp(1 - after / before, EXPLAINED, (0, 1))
        found = weights @ given[among] / (weights.sum(axis=1, keepdims=True) + TINY)
        labels[rows] += trust * (found - given[rows])
    return labels
