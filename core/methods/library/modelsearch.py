"""MESMA's inner loop: many least-squares models of up to four spectra, from one Gram matrix.

With L the Cholesky factor of a model's Gram matrix and b a pixel's dot products with its spectra,
z = L⁻¹b, and the residual is |pixel|² - |z|². Fractions are needed only if that beats the best so
far. Eight pixels go through at once.
"""

from __future__ import annotations

from typing import Any, NamedTuple

import numpy as np

from ...compiled.arguments import IndexTable, Matrix, Out, Vector
from ...compiled.jit import inner, kernel
from ...compiled.simd import WIDTH, fma, less_bits, load, splat, store
from ...progress import Progress
from ...values.arrays import Array
from ..numerics.linalg import widened

LARGEST = 4
MODELS_PER_CALL = 100_000
SLACK = 1e-6  # A pixel that is exactly a library spectrum must not fail a limit by rounding.


class Limits(NamedTuple):
    least_fraction: float
    most_fraction: float
    least_sum: float
    most_sum: float
    most_squares: float
    sum_to_one: bool


class Best(NamedTuple):
    squares: Array  # (n), infinite where no model is within the limits.
    spectra: Array  # (n, 4), filled up with -1.
    fractions: Array  # (n, 4)


def search(
    gram: Array, dots: Array, energy: Array, models: Array, limits: Limits, progress: Progress
) -> Best:
    size = len(dots)
    wide = widened(np.vstack([dots.T, np.zeros(size)]))  # The last row serves index -1.
    explained = widened((energy - limits.most_squares)[None])[0]
    spectra, fractions = (
        np.full((len(explained), LARGEST), -1, np.int64),
        np.zeros((len(explained), LARGEST)),
    )
    bounds: Any = tuple(np.array(limits[:4]) + SLACK * np.array([-1, 1, -1, 1]))
    scratch = np.zeros((LARGEST, LARGEST)), np.zeros(LARGEST), np.empty((LARGEST + 1, WIDTH))
    for start in range(0, len(models), MODELS_PER_CALL):
        progress.step(0)
        some = models[start : start + MODELS_PER_CALL]
        _search(gram, wide, some, bounds, limits.sum_to_one, scratch, explained, spectra, fractions)
    squares = np.where(spectra[:size, 0] >= 0, np.maximum(energy - explained[:size], 0), np.inf)
    return Best(squares, spectra[:size], fractions[:size])


@kernel
def _search(
    gram: Matrix,
    dots: Matrix,
    models: IndexTable,
    bounds: tuple[float, float, float, float],
    sum_to_one: bool,
    scratch: tuple[Out[Matrix], Out[Vector], Out[Matrix]],
    explained: Out[Vector],
    spectra: Out[IndexTable],
    fractions: Out[Matrix],
) -> None:
    rows, width = dots.shape
    m, ones, found = scratch
    for number in range(len(models)):
        model = models[number]
        if not _inverse_factor(gram, model, m):
            continue
        for i in range(LARGEST):
            ones[i] = m[i, 0] + m[i, 1] + m[i, 2] + m[i, 3]
        m00, m10, m11, m20, m21 = (
            splat(m[0, 0]),
            splat(m[1, 0]),
            splat(m[1, 1]),
            splat(m[2, 0]),
            splat(m[2, 1]),
        )
        m22, m30, m31, m32, m33 = (
            splat(m[2, 2]),
            splat(m[3, 0]),
            splat(m[3, 1]),
            splat(m[3, 2]),
            splat(m[3, 3]),
        )
        w0, w1, w2, w3 = splat(ones[0]), splat(ones[1]), splat(ones[2]), splat(ones[3])
        softness = splat(1 / (ones[0] ** 2 + ones[1] ** 2 + ones[2] ** 2 + ones[3] ** 2))
        r0, r1, r2, r3 = (
            model[0] * width,
            model[1] % rows * width,
            model[2] % rows * width,
            model[3] % rows * width,
        )
        for n in range(0, width, WIDTH):
            b0, b1, b2, b3 = (
                load(dots, r0 + n),
                load(dots, r1 + n),
                load(dots, r2 + n),
                load(dots, r3 + n),
            )
            z0, z1 = m00 * b0, fma(m10, b0, m11 * b1)
            z2, z3 = (
                fma(m20, b0, fma(m21, b1, m22 * b2)),
                fma(m30, b0, fma(m31, b1, fma(m32, b2, m33 * b3))),
            )
            gain = fma(z0, z0, fma(z1, z1, fma(z2, z2, z3 * z3)))
            if sum_to_one:
                excess = fma(w0, z0, fma(w1, z1, fma(w2, z2, fma(w3, z3, splat(-1.0)))))
                pull = excess * softness
                gain = gain - pull * excess
                z0, z1, z2, z3 = z0 - pull * w0, z1 - pull * w1, z2 - pull * w2, z3 - pull * w3
            better = less_bits(load(explained, n), gain)
            if better == 0:
                continue
            x0 = fma(m00, z0, fma(m10, z1, fma(m20, z2, m30 * z3)))
            x1, x2, x3 = fma(m11, z1, fma(m21, z2, m31 * z3)), fma(m22, z2, m32 * z3), m33 * z3
            lit = x0 + x1 + x2 + x3
            better &= less_bits(splat(bounds[2]), lit) & less_bits(lit, splat(bounds[3]))
            for slot, x in enumerate((x0, x1, x2, x3)):
                if model[slot] >= 0:
                    better &= less_bits(splat(bounds[0]), x) & less_bits(x, splat(bounds[1]))
                store(found, slot * WIDTH, x)
            store(found, LARGEST * WIDTH, gain)
            for lane in range(WIDTH if better else 0):
                if (better >> lane) & 1:
                    explained[n + lane] = found[LARGEST, lane]
                    for slot in range(LARGEST):
                        spectra[n + lane, slot], fractions[n + lane, slot] = (
                            model[slot],
                            found[slot, lane],
                        )


@inner
def _inverse_factor(gram: Array, model: Array, inverse: Array) -> bool:
    """L⁻¹ by Gram-Schmidt, with zeros for empty slots. False if the spectra are dependent."""
    for i in range(LARGEST):
        for j in range(LARGEST):
            inverse[i, j] = 0
        if model[i] < 0:
            continue
        inverse[i, i], left = 1, gram[model[i], model[i]]
        for k in range(i):
            along = 0.0
            for j in range(k + 1):
                along += inverse[k, j] * gram[model[i], model[j]]
            left -= along * along
            for j in range(k + 1):
                inverse[i, j] -= along * inverse[k, j]
        if not left > 1e-10 * gram[model[i], model[i]]:
            return False
        for j in range(i + 1):
            inverse[i, j] /= np.sqrt(left)
    return True
