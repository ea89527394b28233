"""Sparse graphs over pixels: nearest in spectrum, or adjacent in the image."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np
from scipy.sparse import csr_matrix
from scipy.spatial import cKDTree

from ...compiled.arguments import IndexTable, Indices, Matrix, Out, Pixels, Vector
from ...compiled.jit import inner, kernel
from ...compiled.simd import WIDTH, fma, load, splat, total
from ...settings.common import NEIGHBOURS
from ...values import stored
from ...values.arrays import Array
from ...values.patch import Patch
from .linalg import TINY, principal_axes, project, second_moment

SEARCH_SLACK = 1.0  # Outside the fit, a neighbour may be up to twice as far as the true one.


class SpectralNeighbours:
    """The heat-kernel graph of each pixel's nearest spectra, found in the signal subspace.

    `width` is σ in exp(-d²/σ); by default the mean squared distance between neighbours.
    """

    def __init__(self, pixels: Array, dimensions: int, count: int, width: float | None) -> None:
        self.axes = principal_axes(second_moment(pixels))[1][:dimensions]
        self.tree = cKDTree(project(pixels, self.axes)[0])
        self.count = min(count, len(pixels) - 1)
        distances, found = self.tree.query(self.tree.data, range(1, self.count + 2))
        # Among identical pixels, a pixel need not be its own first hit.
        others = np.argsort(found == np.arange(len(found))[:, None], axis=1, kind="stable")[:, :-1]
        distances, found = (np.take_along_axis(x, others, axis=1) for x in (distances, found))
        self.width = width or float(np.sum(distances**2) / max(distances.size, 1)) + TINY
        directed = _heat_links(distances, found, self.width, len(pixels))
        self.weights: csr_matrix = directed.maximum(directed.T).tocsr()
        self._mutual_share = self.weights.sum() / max(directed.sum(), TINY)

    def solved(self, abundances: Array) -> SolvedGraph:
        count = max(self.count, 1)
        points = self.tree.data
        return SolvedGraph(self.axes, points, abundances, count, self.width, self._mutual_share)


@dataclass(eq=False)
class SolvedGraph(stored.Storable):
    """The spectra of a solved graph with their abundances, to which further pixels are joined."""

    STORED_AS = "solved graph"

    axes: Array = stored.array("dimensions", "bands")
    points: Array = stored.array("nodes", "dimensions")
    abundances: Array = stored.array("nodes", "materials")
    count: int = stored.setting(NEIGHBOURS)
    width: float = stored.number()
    mutual_share: float = stored.number()

    def __post_init__(self) -> None:
        stored.require(self.count <= len(self.points) and self.width > 0)

    @cached_property
    def tree(self) -> cKDTree:
        return cKDTree(self.points)

    def links(self, pixels: Array) -> csr_matrix:
        """Weights from other pixels to the graph's, as strong in sum as the graph's own."""
        scores = project(pixels, self.axes)[0]
        distances, found = self.tree.query(scores, range(1, self.count + 1), eps=SEARCH_SLACK)
        return self.mutual_share * _heat_links(distances, found, self.width, len(self.points))


def _heat_links(distances: Array, found: Array, width: float, nodes: int) -> csr_matrix:
    weights = np.exp(-(distances**2) / width)
    starts = np.arange(len(found) + 1) * found.shape[1]
    return csr_matrix((weights.ravel(), found.ravel(), starts), (len(found), nodes))


def grid_weights(patch: Patch) -> csr_matrix:
    """Links to the 8 adjacent valid pixels, by the cosine between spectra. Rows sum to one."""
    around = patch.neighbours(8)
    cosines = np.zeros(around.shape)
    _cosines(np.asarray(patch.pixels, np.float32), around, np.empty(len(patch)), cosines)
    cosines /= np.maximum(cosines.sum(axis=1, keepdims=True), TINY)
    linked = around >= 0
    starts = np.append(0, np.cumsum(linked.sum(axis=1)))
    return csr_matrix((cosines[linked], around[linked], starts), (len(patch), len(patch)))


@kernel
def _cosines(pixels: Pixels, around: IndexTable, size: Out[Vector], cosines: Out[Matrix]) -> None:
    for n in range(len(pixels)):
        size[n] = np.sqrt(_dot(pixels, n, n)) + TINY
        for side in range(4):  # The four earlier neighbours; side 7 - i is opposite to side i.
            other = around[n, side]
            if other >= 0:
                cosine = max(_dot(pixels, n, other), 0.0) / (size[n] * size[other])
                cosines[n, side] = cosines[other, 7 - side] = cosine


@inner
def _dot(pixels: Array, first: int, second: int) -> float:
    bands = pixels.shape[1]
    lanes = splat(0.0)
    for band in range(0, bands - WIDTH + 1, WIDTH):
        lanes = fma(load(pixels, first * bands + band), load(pixels, second * bands + band), lanes)
    result = total(lanes)
    for band in range(bands - bands % WIDTH, bands):
        result += np.float64(pixels[first, band]) * pixels[second, band]
    return result


Edges = tuple[Indices, Indices, Vector]  # Where each pixel's begin, their ends, their weights.


def edges(weights: csr_matrix) -> Edges:
    """A graph as kernels take it: where each row starts, the neighbours, and their weights."""
    return weights.indptr.astype(np.int64), weights.indices.astype(np.int64), weights.data


def degrees(weights: csr_matrix) -> Array:
    return np.asarray(weights.sum(axis=1)).ravel()


def no_graph(size: int) -> csr_matrix:
    return csr_matrix((size, size))
