"""Small pieces of linear algebra that several methods share."""

from __future__ import annotations

import numpy as np
from scipy.linalg import blas

from ...compiled.across import Tile, copy_back, fill_tile, tile_for
from ...compiled.arguments import Indices, Matrix, Out, Reals, Vector
from ...compiled.jit import kernel
from ...compiled.simd import (
    WIDTH,
    aligned,
    fma,
    load,
    maximum,
    padded,
    splat,
    splat_at,
    store,
    total,
)
from ...compiled.tagged import load_real, real_at
from ...values.arrays import Array

TINY = 1e-30
LIFT = 1e-3
FEW_BANDS = 24  # Up to this, vectors run across pixels and not along a spectrum.


def project(pixels: Array, spectra: Array) -> tuple[Array, Array]:
    """Dot products of pixels with spectra (n, k), and squared pixel lengths (n), in float64.

    Unlike a BLAS product, it needs no float64 copy of the pixels, and a pixel's result does not
    depend on which other pixels share its block.
    """
    count, bands = len(spectra), pixels.shape[1]
    dots, energy = np.empty((len(pixels), count)), np.empty(len(pixels))
    if bands <= FEW_BANDS and count:
        scratch = tile_for(bands), aligned((count + 2) * WIDTH), aligned(WIDTH)
        _project_across(pixels, np.asarray(spectra, np.float64), scratch, dots, energy[:, None])
        return dots, energy
    basis = aligned(-(-count // 2) * 2, padded(bands))
    basis[:count, :bands] = spectra
    pairs = aligned(2 * basis.shape[1]), np.empty((2, len(basis)))
    _project(pixels, bands, basis, pairs, dots, energy)
    return dots, energy


@kernel
def _project_across(
    pixels: Reals,
    spectra: Matrix,
    scratch: tuple[Tile, Out[Vector], Out[Vector]],
    dots: Out[Matrix],
    energy: Out[Matrix],
) -> None:
    """With a pixel in each lane."""
    count, bands = spectra.shape
    tile, sums, powers = scratch
    for first in range(0, len(dots), WIDTH):
        fill_tile(pixels, len(dots), first, tile)
        power = splat(0.0)
        for k in range(0, count, 3):  # Three spectra share each load.
            a = b = c = power = splat(0.0)
            second = min(k + 1, count - 1) * bands
            third = min(k + 2, count - 1) * bands
            for band in range(bands):
                values = load(tile[1], band * WIDTH)
                power = fma(values, values, power)
                a = fma(splat_at(spectra, k * bands + band), values, a)
                b = fma(splat_at(spectra, second + band), values, b)
                c = fma(splat_at(spectra, third + band), values, c)
            store(sums, k * WIDTH, a)
            store(sums, (k + 1) * WIDTH, b)
            store(sums, (k + 2) * WIDTH, c)
        store(powers, 0, power)
        copy_back(powers, first, energy)
        copy_back(sums, first, dots)


@kernel
def _project(
    pixels: Reals,
    bands: int,
    spectra: Matrix,
    scratch: tuple[Out[Vector], Out[Matrix]],
    dots: Out[Matrix],
    energy: Out[Vector],
) -> None:
    count, width, (pair, sums) = len(dots), spectra.shape[1], scratch
    for first in range(0, count, 2):  # Two pixels by two spectra: more overflow AVX2's registers.
        rows = min(2, count - first)
        for row in range(rows):
            power = splat(0.0)
            for band in range(0, bands - WIDTH + 1, WIDTH):
                values = load_real(pixels, (first + row) * bands + band)
                store(pair, row * width + band, values)
                power = fma(values, values, power)
            rest = total(power)
            for band in range(bands - bands % WIDTH, bands):
                value = real_at(pixels, (first + row) * bands + band)
                pair[row * width + band] = value
                rest += value * value
            energy[first + row] = rest
        for k in range(0, spectra.shape[0], 2):
            a0 = a1 = b0 = b1 = splat(0.0)
            for band in range(0, width, WIDTH):
                a, b, at = load(pair, band), load(pair, width + band), k * width + band
                e0, e1 = load(spectra, at), load(spectra, at + width)
                a0, a1, b0, b1 = fma(a, e0, a0), fma(a, e1, a1), fma(b, e0, b0), fma(b, e1, b1)
            sums[0, k], sums[0, k + 1] = total(a0), total(a1)
            sums[1, k], sums[1, k + 1] = total(b0), total(b1)
        for row in range(rows):
            for k in range(dots.shape[1]):
                dots[first + row, k] = sums[row, k]


def matmul(first: Array, second: Array) -> Array:
    """first @ second, for large products.

    Debian's QGIS loads GSL's unoptimised CBLAS ahead of OpenBLAS, and NumPy's `@` then runs twenty
    times slower. SciPy calls the Fortran interface, which is not affected.
    """
    if not (first.size and second.size):
        return first @ second
    return blas.get_blas_funcs("gemm", (first, second))(1, second.T, first.T).T


def squared_residuals(gram: Array, dots: Array, energy: Array, weights: Array) -> Array:
    """|pixel - weights @ spectra|² for each pixel, from `project`'s results and the Gram matrix."""
    squares = np.zeros(padded(len(weights)))
    squares[: len(weights)] = energy
    tiles = tile_for(len(gram)), tile_for(len(gram))
    _subtract_fits(gram, dots, weights, len(weights), tiles, squares)
    return squares[: len(weights)]


@kernel
def _subtract_fits(
    gram: Matrix,
    dots: Reals,
    weights: Reals,
    rows: int,
    tiles: tuple[Tile, Tile],
    squares: Out[Vector],
) -> None:
    """With a pixel in each lane. `squares` come as the energy, in whole vectors."""
    count = len(gram)
    dot_tile, weight_tile = tiles
    for first in range(0, rows, WIDTH):
        fill_tile(dots, rows, first, dot_tile)
        fill_tile(weights, rows, first, weight_tile)
        gain = splat(0.0)
        for k in range(count):
            fitted = splat(0.5 * gram[k, k]) * load(weight_tile[1], k * WIDTH)
            for other in range(k):
                weight = load(weight_tile[1], other * WIDTH)
                fitted = fma(splat_at(gram, k * count + other), weight, fitted)
            slope = load(dot_tile[1], k * WIDTH) - fitted
            gain = fma(slope, load(weight_tile[1], k * WIDTH), gain)
        store(squares, first, maximum(splat(0.0), fma(splat(-2.0), gain, load(squares, first))))


def row_dots(first: Array, second: Array) -> Array:
    return np.einsum("ij,ij->i", first, second)


def lengths(rows: Array) -> Array:
    """Euclidean length of each row, as a column that is safe to divide by."""
    return np.maximum(np.sqrt(row_dots(rows, rows)), TINY)[:, None]


def unit(rows: Array) -> Array:
    return rows / lengths(rows)


def angles(first: Array, second: Array) -> Array:
    """Angle in degrees between every row of `first` and every row of `second`."""
    return np.degrees(np.arccos(np.clip(unit(first) @ unit(second).T, -1, 1)))


def second_moment(pixels: Array) -> Array:
    """pixelsᵀ·pixels in float64, converting a few rows at a time."""
    moment = np.zeros((pixels.shape[1], pixels.shape[1]))
    for start in range(0, len(pixels), 4096):
        chunk = pixels[start : start + 4096].astype(np.float64)
        moment += blas.dsyrk(1, chunk.T)  # The upper triangle; see `matmul` for why not `@`.
    return moment + np.triu(moment, 1).T


def principal_axes(moment: Array) -> tuple[Array, Array]:
    """Eigenvalues, largest first, and eigenvectors as rows, with signs that no LAPACK changes."""
    values, vectors = np.linalg.eigh(moment)
    axes = vectors.T[::-1]
    signs = np.sign(axes[np.arange(len(axes)), np.abs(axes).argmax(axis=1)])
    return np.maximum(values[::-1], 0), axes * signs[:, None]


def whitening_of(covariance: Array) -> Array:
    """Rows along which a covariance of full rank has variance 1."""
    variances, axes = principal_axes(covariance)
    return np.asarray(axes / np.sqrt(variances[:, None]))


def group_sums(rows: Array, labels: Array, count: int) -> Array:
    """The float64 sum of the rows that carry each label (count, columns)."""
    sums = np.zeros((count, rows.shape[1]))
    _add_rows(rows, np.asarray(labels, np.int64), sums)
    return sums


@kernel
def _add_rows(rows: Reals, labels: Indices, sums: Out[Matrix]) -> None:
    width = sums.shape[1]
    for n in range(len(labels)):
        for column in range(width):
            sums[labels[n], column] += real_at(rows, n * width + column)


def widened(rows: Array) -> Array:
    """A float64 copy whose rows are whole vectors, filled up with zeros."""
    wide = aligned(len(rows), padded(rows.shape[1]))
    wide[:, : rows.shape[1]] = rows
    return wide


def weighted_sums(weights: Array, pixels: Array) -> Array:
    """weightsᵀ·pixels (k, bands) in float64, without a float64 copy of the pixels."""
    sums = aligned(weights.shape[1], pixels.shape[1])
    _add_weighted(weights, pixels, sums)
    return sums


@kernel
def _add_weighted(weights: Matrix, pixels: Reals, sums: Out[Matrix]) -> None:
    (size, count), bands = weights.shape, sums.shape[1]
    whole_rows, whole_bands = size - size % 4, bands - bands % WIDTH
    for n in range(0, whole_rows, 4):  # Four pixels share each load and store of a sum.
        for band in range(0, whole_bands, WIDTH):
            at = n * bands + band
            p0, p1 = load_real(pixels, at), load_real(pixels, at + bands)
            p2, p3 = load_real(pixels, at + 2 * bands), load_real(pixels, at + 3 * bands)
            for k in range(count):
                value = fma(splat(weights[n, k]), p0, load(sums, k * bands + band))
                value = fma(splat(weights[n + 2, k]), p2, fma(splat(weights[n + 1, k]), p1, value))
                store(sums, k * bands + band, fma(splat(weights[n + 3, k]), p3, value))
    for n in range(size):
        for band in range(whole_bands if n < whole_rows else 0, bands):
            for k in range(count):
                sums[k, band] += weights[n, k] * real_at(pixels, n * bands + band)


def misfit(gram: Array, dots: Array, energy: Array, weights: Array) -> float:
    """Half the sum of `squared_residuals`."""
    fitted = np.vdot(weights.T @ weights, gram)
    return max(float((energy.sum() + fitted) / 2 - np.vdot(weights, dots)), 0.0)


def lifted(values: Array) -> Array:
    """A start for a multiplicative rule, which can never leave zero."""
    return np.maximum(values, LIFT)


def thinned(rows: Array, most: int) -> Array:
    """At most that many rows, evenly spaced."""
    return rows[:: -(-len(rows) // most) or 1]


def scattered(rows: Array, most: int) -> Array:
    """At most that many rows, spread evenly but without a period that image columns could share."""
    if len(rows) <= most:
        return rows
    return rows[np.unique((np.arange(most) * 0.6180339887 % 1 * len(rows)).astype(np.int64))]


def summing_to_one(abundances: Array) -> Array:
    """The published rules meet Σa = 1 only roughly; results meet it exactly."""
    return abundances / np.maximum(abundances.sum(axis=1, keepdims=True), 1e-300)
