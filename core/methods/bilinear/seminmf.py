"""The published semi-NMF rules for the bilinear model (Yokoya, Chanussot and Iwasaki 2014).

In the paper's symbols, with pixels as columns, M the products of the endmembers E, and X⁺ and X⁻
the positive and negative parts of X. E and Y1 get a row of δ, for the sum of one.

    def semi(G, X, F):                                                       (11)
        return G * sqrt(((F.T @ X)⁺ + (F.T @ F)⁻ @ G) / ((F.T @ X)⁻ + (F.T @ F)⁺ @ G))

    Y1 = Y - M @ B
    A = A * (E.T @ Y1) / (E.T @ E @ A)        (15), or A = semi(A, Y1, E)    (12)
    B = minimum(semi(B, Y - E @ A, M), A[i] * A[j])                          (13)

RASU's eq. 8 adds μ·A @ W above the line of eq. 15, and μ·A @ D below it. Its eq. 7 is eq. 13.
"""

from __future__ import annotations

import numpy as np

from ...compiled.arguments import IndexTable, Matrix, Out, Stack
from ...compiled.jit import kernel
from ...compiled.simd import WIDTH, fma, load, maximum, minimum, splat, sqrt, store
from ...values.arrays import Array
from ..numerics.linalg import lifted, widened
from .basis import BilinearBasis

FLOOR = 1e-100


class SemiNmfState:
    """The unknowns of some pixels, from FCLS and B = `start_share`·A*. `improve` changes them."""

    def __init__(
        self, basis: BilinearBasis, dots: Array, start_share: float, sum_weight: float, semi: bool
    ) -> None:
        """`semi` updates A by eq. 12 instead of eq. 15. `sum_weight` is δ of the sum-to-one row."""
        self.basis, self.size, self.semi = basis, len(dots), semi
        count = basis.count
        self.gram, shifted = basis.gram.copy(), dots.copy()
        self.gram[:count, :count] += sum_weight**2
        shifted[:, :count] += sum_weight**2
        start = lifted(basis.linear_abundances(dots))
        # Pixels run along the rows' ends, so that eight of them fill a vector.
        self.dots = widened(shifted.T)
        self.unknowns = widened(np.hstack([start, start_share * basis.ceilings(start)]).T)

    @property
    def abundances(self) -> Array:
        return self.unknowns[: self.basis.count, : self.size].T.copy()

    @property
    def interactions(self) -> Array:
        return self.unknowns[self.basis.count :, : self.size].T.copy()

    def restore(self, pixels: Array, unknowns: Array) -> None:
        """Put the pixels of a mask back to an earlier copy of the `unknowns`."""
        np.copyto(self.unknowns[:, : self.size], unknowns[:, : self.size], where=pixels)

    def improve(self, iterations: int, springs: tuple[Array, Array] | None = None) -> None:
        """`springs` (stiffness, pull) are RASU's graph terms μD and μXW."""
        shape = self.size, self.basis.count
        stiffness, pull = springs or (np.zeros(self.size), np.zeros(shape))
        forces = widened(np.vstack([pull.T, stiffness]))
        ends = np.column_stack([self.basis.first, self.basis.second])
        scratch = np.empty((2, len(self.unknowns), WIDTH))
        _iterate(self.gram, self.dots, forces, ends, self.semi, iterations, scratch, self.unknowns)


@kernel
def _iterate(
    gram: Matrix,
    dots: Matrix,
    forces: Matrix,
    ends: IndexTable,
    semi: bool,
    iterations: int,
    scratch: Out[Stack],
    unknowns: Out[Matrix],
) -> None:
    terms, stride = unknowns.shape
    count = terms - len(ends)
    x, fresh = scratch[0], scratch[1]
    zero, floor = splat(0.0), splat(FLOOR)
    for first in range(0, stride, WIDTH):
        for i in range(terms):
            store(x, i * WIDTH, load(unknowns, i * stride + first))
        for half in range(2 * iterations):  # A with B fixed, then B with A fixed.
            low, high = (count, terms) if half % 2 else (0, count)
            for i in range(low, high):
                own, data, above, below = (
                    load(x, i * WIDTH),
                    load(dots, i * stride + first),
                    zero,
                    floor,
                )
                for j in range(terms):
                    other = load(x, j * WIDTH)
                    if j < low or j >= high:
                        data = fma(splat(-gram[i, j]), other, data)
                    elif gram[i, j] < 0:
                        above = fma(splat(-gram[i, j]), other, above)
                    else:
                        below = fma(splat(gram[i, j]), other, below)
                above = above + maximum(data, zero)
                if i < count:
                    above = above + load(forces, i * stride + first)
                    below = fma(load(forces, count * stride + first), own, below)
                if i < count and not semi:
                    own = own * above / below
                else:
                    own = own * sqrt(above / (below + maximum(zero - data, zero)))
                if i >= count:
                    pair = i - count
                    own = minimum(
                        own, load(x, ends[pair, 0] * WIDTH) * load(x, ends[pair, 1] * WIDTH)
                    )
                store(fresh, i * WIDTH, maximum(own, floor))
            for i in range(low, high):
                store(x, i * WIDTH, load(fresh, i * WIDTH))
        for i in range(terms):
            store(unknowns, i * stride + first, load(x, i * WIDTH))
