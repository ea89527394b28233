"""Applies a model to every block, and writes and tallies its maps."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field

import numpy as np

from ..io.cubes.cube import Cube
from ..io.cubes.opening import no_valid_pixels
from ..io.grid import Grid, Window
from ..io.writing.results import Layout
from ..methods.base import Maps, Model, stacked
from ..progress import Progress
from ..report.pictures import picture_bands
from ..values.arrays import Array
from ..values.legend import Legend
from ..values.maps import IMAGE, Kind, MapSpec, blend_map, dominant_map, first_of, image_map
from ..values.patch import Patch
from ..values.preview import Preview
from ..values.tally import Tally
from .blocks import BlockOutcome, Finisher, Place
from .job import Job

PREVIEW_SIDE = 400


@dataclass(frozen=True)
class BlockTask:
    """A pure function of a window."""

    cube: Cube
    model: Model
    finish: Finisher

    def __call__(self, window: Window, progress: Progress) -> BlockOutcome:
        outer = window.grown(self.model.halo).overlap(self.cube.grid.whole)
        cube = self.cube
        # Strips stay in the processor's cache, but a model with a halo needs its block whole.
        strips = [cube.read(outer)] if self.model.halo else cube.read_strips(outer)
        valid = []
        parts = []
        for strip in strips:
            valid.append(strip.valid)
            if len(strip):
                parts.append(self._maps(strip, progress))
        return self.finish(stacked(parts), np.vstack(valid), window, outer)

    def _maps(self, patch: Patch, progress: Progress) -> Maps:
        maps = self.model.apply(patch, self.finish.wanted, progress)
        if IMAGE in self.finish.specs:
            maps[IMAGE] = patch.pixels[:, _picture_bands(self.cube)[0]]
        return maps


def _picture_bands(cube: Cube) -> tuple[Array, bool]:
    return picture_bands(len(cube.used), cube.wavelengths)


@dataclass
class Applied:
    """What is known of the maps once every block is done."""

    pixels: int = 0
    tallies: dict[str, Tally] = field(default_factory=dict)
    previews: dict[str, Preview] = field(default_factory=dict)
    purest: Array | None = None  # As in a block's outcome.
    worst: Place | None = None

    def add(self, block: BlockOutcome) -> None:
        self.pixels += block.pixels
        for name, tally in block.tallies.items():
            self.tallies[name] = self.tallies[name] + tally if name in self.tallies else tally
        self.worst = max(filter(None, [self.worst, block.worst]), default=None)
        if block.purest is not None:
            rivals = zip(block.purest, block.purest if self.purest is None else self.purest)
            self.purest = np.array([max(own, key=lambda x: (x[0], -x[1], -x[2])) for own in rivals])


def apply_model(
    job: Job, cube: Cube, model: Model, specs: Sequence[MapSpec], legend: Legend, progress: Progress
) -> Applied:
    if "report" in job.outputs:
        specs = [*specs, image_map(_picture_bands(cube)[1])]
    finish = finisher(job, cube.grid, specs, legend)
    blocks = job.blocks(cube.raster, model.halo, model.tile)
    return write_maps(job, cube.grid, blocks, BlockTask(cube, model, finish), finish, progress)


def derived_maps(specs: Sequence[MapSpec]) -> list[MapSpec]:
    """Those that follow from a map of fractions."""
    return [dominant_map(), blend_map()] if first_of(Kind.FRACTIONS, specs) else []


def finisher(job: Job, grid: Grid, specs: Sequence[MapSpec], legend: Legend) -> Finisher:
    derived = [
        spec
        for spec in derived_maps(specs)
        if spec.name in job.outputs or (spec.kind is Kind.BLEND and "report" in job.outputs)
    ]
    by_name = {spec.name: spec for spec in (*specs, *derived)}
    step = -(-max(grid.width, grid.height) // PREVIEW_SIDE)
    return Finisher(by_name, frozenset(job.outputs), step, legend, job.writes_points)


def write_maps(
    job: Job,
    grid: Grid,
    blocks: list[Window],
    task: Callable[[Window, Progress], BlockOutcome],
    finish: Finisher,
    progress: Progress,
) -> Applied:
    """Write the maps that the job asks for, with their styles. `task` ends in `finish`."""
    specs = finish.specs
    is_tiled = blocks[0].width < grid.width
    writers = {
        name: job.writer(name, _layout(spec, grid, finish.legend_of(spec), is_tiled))
        for name, spec in specs.items()
        if name in job.outputs
    }
    step = finish.step
    applied = Applied()
    small = -(-grid.height // step), -(-grid.width // step)
    thumbnails: dict[str, Array] = {}
    for window, block in zip(blocks, job.map(task, blocks, progress)):
        for name, writer in writers.items():
            shape = len(specs[name].bands), window.height, window.width
            planes = block.planes[name] if name in block.planes else np.full(shape, np.nan, "f4")
            writer.write(window, planes)
        applied.add(block)
        row, column = -(-window.row // step), -(-window.column // step)
        for name, part in block.thumbnails.items():
            if name not in thumbnails:
                thumbnails[name] = np.full((len(part), *small), np.nan, "f4")
            thumbnails[name][:, row : row + part.shape[1], column : column + part.shape[2]] = part
    if all(specs[name].kind is Kind.IMAGE for name in thumbnails):
        raise no_valid_pixels()

    for name, spec in specs.items():
        if name in thumbnails:
            tally = applied.tallies[name]
            legend = finish.legend_of(spec)
            applied.previews[name] = Preview(
                spec, thumbnails[name], tally.mean, tally.count, legend
            )
    job.write_styles(applied.previews)
    return applied


def _layout(spec: MapSpec, grid: Grid, legend: Legend, is_tiled: bool) -> Layout:
    return Layout(
        grid,
        spec.bands,
        tiled=is_tiled,
        data_type=spec.dtype,
        categories=legend.names if spec.kind is Kind.LABELS else (),
        kinds=legend.kinds if spec.kind is Kind.FRACTIONS else (),
        colours=legend.palette if spec.kind is Kind.FRACTIONS else (),
    )
