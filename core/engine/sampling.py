"""A bounded, seeded sample of a cube, made of whole tiles so that pixels keep their neighbours.

Tiles lie on a fixed grid and are ranked by the seed alone, so the sample does not depend on the
block size, the number of threads or the file's layout.
"""

from __future__ import annotations

import heapq
from collections import defaultdict
from dataclasses import replace
from functools import partial

import numpy as np

from ..io.cubes.cube import Cube
from ..io.cubes.opening import no_valid_pixels
from ..io.grid import Window
from ..methods.endmembers.novelty import Novelty
from ..progress import Progress
from ..text import tr
from ..values.arrays import Array
from ..values.patch import Patch
from .job import Job

TILE = 8
NOVEL_TILES = 24
WHOLE_PIXELS, WHOLE_VALUES = 100_000, 20_000_000

Tiles = dict[Window, Patch]


def probe_of(cube: Cube) -> Patch:
    """The pixels that were read when the cube was opened, as a list."""
    return replace(Patch.of(cube.probe[None, :, cube.used], cube.wavelengths), is_sample=True)


def steady_size(cube: Cube, size: int) -> int:
    """The whole image unless it is far larger, because another sample may give other materials."""
    area = cube.grid.whole.area
    return max(size, area) if area <= min(WHOLE_PIXELS, WHOLE_VALUES / len(cube.used)) else size


def draw_sample(job: Job, cube: Cube, size: int, seed: int, rare: int, progress: Progress) -> Patch:
    """About `size` valid pixels, and up to `rare` tiles that are unlike all of those."""
    whole = cube.grid.whole
    if whole.area <= size:
        sample = cube.read(whole)
        if not len(sample):
            raise no_valid_pixels()
        return sample

    tiles = _random_tiles(job, cube, size, seed, progress.stage(0, 0.4 if rare else 1))
    sample = Patch.stack(list(tiles.values()))
    if len(sample) < size:  # That is every valid pixel.
        return _reassembled(sample, whole.width)
    if rare:
        novel = _novel_tiles(job, cube, Novelty(sample.pixels), rare, progress.stage(0.4, 1))
        drawn, share = len(sample), len(tiles) * TILE**2 / whole.area
        tiles |= _read_tiles(job, cube, novel, progress.stage(1, 1))
        sample = Patch.stack(list(tiles.values()))
        sample = replace(sample, weights=np.where(np.arange(len(sample)) < drawn, 1, min(share, 1)))
    progress.info(tr("Fitting on a sample of {count} pixels.", count=len(sample)))
    return sample


def _random_tiles(job: Job, cube: Cube, size: int, seed: int, progress: Progress) -> Tiles:
    across, down = -(-cube.grid.width // TILE), -(-cube.grid.height // TILE)
    total = across * down
    # Steps of the golden ratio visit each tile once, evenly spread, without a list of all tiles.
    step = round(total * 0.6180339887) or 1
    while np.gcd(step, total) != 1:
        step += 1
    first = int(np.random.default_rng(seed).integers(total))

    tiles: Tiles = {}
    found = visited = 0
    while found < size and visited < total:
        per_tile = max(found / visited, 1) if visited else TILE**2
        batch = min(int(1.1 * (size - found) / per_tile) + 1, 8 * size // TILE**2 + 1)
        ranks = range(visited, min(visited + batch, total))
        cells = (divmod((first + rank * step) % total, across) for rank in ranks)
        wanted = [_tile(cube, row, column) for row, column in cells]
        done = max(found / size, visited / total)
        for window, tile in _read_tiles(job, cube, wanted, progress.stage(done, 1)).items():
            if found < size and len(tile):
                tiles[window] = tile
                found += len(tile)
        visited = ranks.stop
    if not tiles:
        raise no_valid_pixels()
    return tiles


def _tile(cube: Cube, row: int, column: int) -> Window:
    return Window(column * TILE, row * TILE, TILE, TILE).overlap(cube.grid.whole)


def _block_shape(job: Job, cube: Cube) -> tuple[int, int]:
    width, height = job.block_shape(cube.raster)
    return -(-width // TILE) * TILE, -(-height // TILE) * TILE


def _read_tiles(job: Job, cube: Cube, wanted: list[Window], progress: Progress) -> Tiles:
    """Read each block of the file once, however many of the tiles it holds."""
    width, height = _block_shape(job, cube)
    groups = defaultdict(list)
    for tile in wanted:
        groups[tile.row // height, tile.column // width].append(tile)
    tasks = [groups[key] for key in sorted(groups)]
    tiles: Tiles = {}
    for part in job.map(partial(_read_group, cube), tasks, progress):
        tiles |= part
    return {window: tiles[window] for window in wanted}


def _read_group(cube: Cube, tiles: list[Window], progress: Progress) -> Tiles:
    return dict(zip(tiles, cube.read_parts(tiles)))


def _novel_tiles(
    job: Job, cube: Cube, novelty: Novelty, most: int, progress: Progress
) -> list[Window]:
    blocks = list(cube.grid.whole.split(*_block_shape(job, cube)))
    best: list[tuple[float, Window]] = []
    for scored in job.map(partial(_score_tiles, cube, novelty), blocks, progress):
        best = heapq.nlargest(most, best + scored)
    return [window for _, window in best]


def _score_tiles(
    cube: Cube, novelty: Novelty, block: Window, progress: Progress
) -> list[tuple[float, Window]]:
    strips = [(patch.valid, novelty(patch.pixels)) for patch in cube.read_strips(block)]
    valid, found = map(np.concatenate, zip(*strips))
    if not np.any(found > 1):
        return []
    down, across = -(-block.height // TILE), -(-block.width // TILE)
    scores = np.zeros((down * TILE, across * TILE))
    scores[: block.height, : block.width][valid] = found
    by_tile = scores.reshape(down, TILE, across, TILE).swapaxes(1, 2).reshape(down, across, -1)
    third = np.zeros((down, across))  # One or two odd pixels are no material.
    is_odd = by_tile.max(axis=2) > 1
    third[is_odd] = np.partition(by_tile[is_odd], -3, axis=1)[:, -3]
    return [
        (
            float(third[row, column]),
            _tile(cube, block.row // TILE + row, block.column // TILE + column),
        )
        for row, column in zip(*(map(int, axis) for axis in np.nonzero(third > 1)))
    ]


def _reassembled(sample: Patch, image_width: int) -> Patch:
    """The tiles back in their places, with long runs of empty rows and columns closed up."""
    order = np.argsort(sample.positions)
    rows, columns = (_closed_up(axis) for axis in np.divmod(sample.positions[order], image_width))
    valid = np.zeros((rows.max() + 1, columns.max() + 1), bool)
    valid[rows, columns] = True
    return sample.take(order, valid)


def _closed_up(coordinates: Array) -> Array:
    occupied, which = np.unique(coordinates, return_inverse=True)
    return np.append(0, np.cumsum(np.minimum(np.diff(occupied), 2)))[which]
