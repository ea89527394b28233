"""Statistics of a map that add up over its blocks."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from .arrays import Array


@dataclass(frozen=True)
class Tally:
    """Statistics of a map's bands over the pixels that have a value."""

    count: int
    sums: Array
    squares: Array
    largest: Array

    @classmethod
    def of(cls, planes: Array) -> Tally:
        values: Array = planes.reshape(len(planes), -1)
        known = ~np.isnan(values[0])
        values = (values if known.all() else values[:, known]).astype(np.float64)
        squares = np.einsum("ij,ij->i", values, values)
        return cls(values.shape[1], values.sum(axis=1), squares, values.max(axis=1, initial=0))

    @classmethod
    def of_labels(cls, labels: Array, categories: int) -> Tally:
        """As if each category had a band that is 1 on its pixels."""
        known = labels[~np.isnan(labels)].astype(np.int64)
        counts = np.bincount(known, minlength=categories + 1)[1:].astype(np.float64)
        return cls(len(known), counts, counts, np.minimum(counts, 1))

    def __add__(self, other: Tally) -> Tally:
        largest = np.maximum(self.largest, other.largest)
        return Tally(
            self.count + other.count, self.sums + other.sums, self.squares + other.squares, largest
        )

    @property
    def mean(self) -> Array:
        return self.sums / max(self.count, 1)

    @property
    def rms(self) -> Array:
        return np.sqrt(self.squares / max(self.count, 1))
