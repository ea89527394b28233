"""Applies a model to every block, and writes and tallies its maps."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field

import numpy as np

from ..io.cubes.cube import Cube
from ..io.cubes.opening import no_valid_pixels
from ..io.grid import Grid, Window
from ..io.writing.results import Layout
from ..methods.base import Model
from ..progress import Progress
from ..values.arrays import Array
from ..values.legend import Legend
from ..values.patch import Patch
from ..values.preview import Preview
from .blocks import BlockOutcome, Finisher, Tally
from .job import Job

PREVIEW_SIDE = 400
LABEL_MAPS = ("labels", "regions", "dominant")
DERIVED_MAPS = {"dominant": ["dominant material"], "colour": ["red", "green", "blue", "alpha"]}
TRUE_COLOURS = (640, 550, 470)  # nm.

BandNames = Mapping[str, Sequence[str]]  # Of each map.


@dataclass(frozen=True)
class BlockTask:
    """A pure function of a window."""

    cube: Cube
    model: Model
    finish: Finisher

    def __call__(self, window: Window, progress: Progress) -> BlockOutcome:
        outer = window.grown(self.model.halo).overlap(self.cube.grid.whole)
        cube, valid, picture = self.cube, [], []
        channels = picture_bands(cube)[0] if "report" in self.finish.wanted else None

        def strips() -> Iterator[Patch]:
            for strip in cube.read_strips(outer) if self.model.takes_strips else [cube.read(outer)]:
                valid.append(strip.valid)
                if channels is not None:
                    picture.append(strip.pixels[:, channels])
                yield strip

        maps = self.model.apply_strips(strips(), self.finish.wanted, progress)
        maps = {**maps, "picture": np.vstack(picture)} if picture else maps
        return self.finish(maps, np.vstack(valid), window, outer)


def picture_bands(cube: Cube) -> tuple[Array, bool]:
    """Which used bands to show as red, green and blue, and whether those are true colours."""
    wavelengths = cube.band_set(cube.used).wavelengths
    if wavelengths is not None:
        gaps = np.abs(wavelengths[:, None] - TRUE_COLOURS)
        if gaps.min(axis=0).max() < 50:
            return gaps.argmin(axis=0), True
    return (np.array([0.7, 0.4, 0.1]) * len(cube.used)).astype(int), False


@dataclass
class Applied:
    """What is known of the maps once every block is done."""

    pixels: int = 0
    tallies: dict[str, Tally] = field(default_factory=dict)
    previews: dict[str, Preview] = field(default_factory=dict)
    purest: Array | None = None  # As in a block's outcome.

    def add(self, block: BlockOutcome) -> None:
        self.pixels += block.pixels
        for name, tally in block.tallies.items():
            self.tallies[name] = self.tallies[name] + tally if name in self.tallies else tally
        if block.purest is not None:
            rivals = zip(block.purest, block.purest if self.purest is None else self.purest)
            self.purest = np.array([max(own, key=lambda x: (x[0], -x[1], -x[2])) for own in rivals])


def apply_model(
    job: Job, cube: Cube, model: Model, names: BandNames, legend: Legend, progress: Progress
) -> Applied:
    blocks = job.blocks(cube.raster, model.halo, model.tile)
    task = BlockTask(cube, model, finisher(job, cube.grid, legend))
    picture = {"picture": DERIVED_MAPS["colour"][:3]}
    return write_maps(job, cube.grid, blocks, task, {**names, **picture}, legend, progress)


def finisher(job: Job, grid: Grid, legend: Legend) -> Finisher:
    colours = np.array([list(bytes.fromhex(colour[1:])) for colour in legend.colours])
    has_points = any(path.suffix.lower() == ".gpkg" for path in job.spectra_outputs.values())
    return Finisher(frozenset(job.outputs), _preview_step(grid), colours, has_points)


def _preview_step(grid: Grid) -> int:
    return -(-max(grid.width, grid.height) // PREVIEW_SIDE)


def write_maps(
    job: Job,
    grid: Grid,
    blocks: list[Window],
    task: Callable[[Window, Progress], BlockOutcome],
    names: BandNames,
    legend: Legend,
    progress: Progress,
) -> Applied:
    """Write the maps that the job asks for, and those derived from the fractions."""
    names = {**names, **DERIVED_MAPS} if "abundances" in names else names
    writers = {
        name: job.writer(name, _layout(name, grid, own, legend, blocks[0].width < grid.width))
        for name, own in names.items()
        if name in job.outputs
    }
    step, applied = _preview_step(grid), Applied()
    small = -(-grid.height // step), -(-grid.width // step)
    thumbnails: dict[str, Array] = {}
    for window, block in zip(blocks, job.map(task, blocks, progress)):
        for name, writer in writers.items():
            shape = len(names[name]), window.height, window.width
            planes = block.planes[name] if name in block.planes else np.full(shape, np.nan, "f4")
            writer.write(window, planes)
        applied.add(block)
        row, column = -(-window.row // step), -(-window.column // step)
        for name in block.thumbnails.keys() & names.keys():
            part = block.thumbnails[name]
            if name not in thumbnails:
                thumbnails[name] = np.full((len(part), *small), np.nan, "f4")
            thumbnails[name][:, row : row + part.shape[1], column : column + part.shape[2]] = part
    if applied.tallies.keys() <= {"screened", "picture"}:
        raise no_valid_pixels()

    for name, planes in thumbnails.items():
        tally = applied.tallies[name]
        categories = legend.names if name in ("labels", "dominant") else ()
        applied.previews[name] = Preview(
            names[name], planes, tally.mean, tally.count, categories, legend
        )
    return applied


def _layout(name: str, grid: Grid, bands: Sequence[str], legend: Legend, tiled: bool) -> Layout:
    kinds = legend.kinds if name == "abundances" else ()
    labels, picture = name in LABEL_MAPS, name == "colour"
    return Layout(grid, bands, tiled=tiled, labels=labels, picture=picture, kinds=kinds)
