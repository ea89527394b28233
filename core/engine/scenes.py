"""What a fit draws its pixels from: cubes that are read by block, or an array."""

from __future__ import annotations

import operator
from collections.abc import Sequence
from dataclasses import dataclass
from functools import partial, reduce
from typing import Any, Protocol

import numpy as np

from ..io.cubes.cube import Cube
from ..io.grid import Window
from ..methods.base import Method, SummingMethod
from ..methods.endmembers.screening.screen import CLOUDY, UNUSABLE, Screen
from ..progress import Progress
from ..settings.common import DEFAULT_SEED
from ..values.arrays import Array
from ..values.patch import Patch
from ..values.spectra import Spectra
from .job import Job
from .sampling import NOVEL_TILES, draw_sample, probe_of, steady_size
from .screening import LEAST_SAMPLE, UsedBands


class Scene(Protocol):
    @property
    def bands(self) -> UsedBands: ...

    def sample(self, method: Method, given: Spectra | None, progress: Progress) -> Patch: ...

    def summary(self, method: SummingMethod, screen: Screen | None, progress: Progress) -> Any: ...


@dataclass(frozen=True, eq=False)
class CubeScene:
    """One image, or several on the same bands, which then share the sample equally."""

    job: Job
    cubes: Sequence[Cube]

    @property
    def bands(self) -> UsedBands:
        return UsedBands.of(self.cubes[0])

    def sample(self, method: Method, given: Spectra | None, progress: Progress) -> Patch:
        size = method.sample_size(given) or LEAST_SAMPLE * method.screens(given)
        count = len(self.cubes)
        if size and method.is_steady and count == 1:
            size = steady_size(self.cubes[0], size)
        seed = DEFAULT_SEED if method.is_steady else method.seed
        rare = -(-NOVEL_TILES // count) if method.finds_endmembers(given) else 0
        samples = []
        for number, cube in enumerate(self.cubes):
            stage = progress.stage(number / count, (number + 1) / count)
            if size:
                share = -(-size // count)
                samples.append(draw_sample(self.job, cube, share, seed, rare, stage))
            else:
                samples.append(probe_of(cube))
            if count > 1:
                cube.raster.close()
        return samples[0] if count == 1 else Patch.stack(samples)

    def summary(self, method: SummingMethod, screen: Screen | None, progress: Progress) -> Any:
        halo = method.summing_halo
        parts = [
            (cube, block) for cube in self.cubes for block in self.job.blocks(cube.raster, halo)
        ]
        summaries = self.job.map(partial(_summarise_block, method, screen), parts, progress)
        return reduce(operator.add, summaries)


@dataclass(frozen=True, eq=False)
class ArrayScene:
    """Pixels in memory, which are used whole."""

    patch: Patch

    @property
    def bands(self) -> UsedBands:
        return UsedBands(np.arange(self.patch.pixels.shape[1]), self.patch.wavelengths)

    def sample(self, method: Method, given: Spectra | None, progress: Progress) -> Patch:
        return self.patch

    def summary(self, method: SummingMethod, screen: Screen | None, progress: Progress) -> Any:
        return _summarise(method, screen, self.patch, np.ones(len(self.patch), bool))


def _summarise_block(
    method: SummingMethod, screen: Screen | None, part: tuple[Cube, Window], _: Progress
) -> Any:
    cube, block = part
    outer = block.grown(method.summing_halo).overlap(cube.grid.whole)
    patch = cube.read(outer)
    inside = np.zeros_like(patch.valid)
    inside[block.slices(outer)] = True
    return _summarise(method, screen, patch, inside[patch.valid])


def _summarise(method: SummingMethod, screen: Screen | None, patch: Patch, counted: Array) -> Any:
    if screen:
        patch, flags = screen(patch)
        counted = (counted & ~flags[:, CLOUDY])[~flags[:, UNUSABLE]]
    return method.summarise(patch, counted)
