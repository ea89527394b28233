"""The areas of a series' maps by date and zone, and how they change."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from datetime import datetime, time
from functools import partial
from pathlib import Path

import numpy as np

from ...engine.job import Job
from ...engine.zoning import Shares, ZoneSums, sum_over_zones, zone_blocks
from ...io.cubes.raster import Raster
from ...io.gdalcalls import gdal_errors, write_errors
from ...io.grid import Window
from ...io.layers.features import field_to_read
from ...io.layers.zones import Outlines, ZoneLayer
from ...io.writing.results import Layout
from ...io.writing.tables import Cell, csv_bytes
from ...progress import Progress
from ...report.contents import Course
from ...report.styles import change_style
from ...text import tr
from ...values.arrays import Array
from ...values.names import unique_names
from .images import Image

HEADER = ("image", "date", "zone", "material", "share", "ha", "valid")
HEADER_OF_CHANGE = ("change", "change_ha", "compared")
WHOLE_IMAGE = ""  # As a zone.


@dataclass(frozen=True, eq=False)
class Pair:
    """Two maps where their pixels coincide, on the later one's grid."""

    earlier: Shares
    later: Shares
    windows: tuple[Window, Window]

    @classmethod
    def of(cls, earlier: Shares, later: Shares) -> Pair | None:
        windows = earlier.raster.grid.overlap(later.raster.grid)
        return cls(earlier, later, windows) if windows else None

    @property
    def blocks(self) -> list[Window]:
        return zone_blocks(self.later.raster, 2 * len(self.later.names), self.windows[1])

    def read(self, window: Window) -> Array:
        """The earlier shares, then the later."""
        ours, theirs = self.windows
        shifted = window._replace(
            column=window.column + ours.column - theirs.column,
            row=window.row + ours.row - theirs.row,
        )
        return np.hstack([self.earlier.read(shifted), self.later.read(window)])


def zone_names(zones: ZoneLayer, field: str) -> list[str]:
    """By a field; by default by the first text that tells all zones apart, else by number."""
    columns = {name: [own.GetField(name) for own in zones.features] for name in zones.fields}
    telling = (
        name
        for name, cells in columns.items()
        if all(isinstance(cell, str) and cell for cell in cells) and len(set(cells)) == len(cells)
    )
    chosen = field_to_read(zones.fields, field) if field else next(telling, "")
    cells = columns[chosen] if chosen else [None] * len(zones.features)
    names = (f"#{n}" if cell in (None, "") else str(cell) for n, cell in enumerate(cells, 1))
    return unique_names(names, 255)


def write_areas(
    job: Job,
    maps: Sequence[tuple[Image, Path]],
    zones: ZoneLayer | None,
    zone_field: str,
    progress: Progress,
) -> list[Course]:
    """Row by row, with two maps open at most. Gives the course of the whole images."""
    labels = [WHOLE_IMAGE, *(zone_names(zones, zone_field) if zones else ())]
    courses = []
    earlier: Shares | None = None
    table = job.outputs["table"]
    with gdal_errors(write_errors(table)), job.staging.path(table).open("wb") as file:
        file.write(csv_bytes([[*HEADER, *HEADER_OF_CHANGE]]))
        for done, (image, path) in enumerate(maps):
            stage = progress.stage(done / len(maps), (done + 1) / len(maps))
            shares = Shares.of(Raster(str(path)), progress)
            pair = Pair.of(earlier, shares) if earlier else None
            if earlier and not pair:
                progress.info(
                    tr(
                        "{name} has other pixels than the image before it, so no change is given.",
                        name=image.name,
                    )
                )
            own, both = _sums(job, shares, pair, zones, stage)
            file.write(csv_bytes(_rows(image, labels, shares.names, own, both)))
            compared = None if both is None else both.shares[0].reshape(2, -1)
            courses.append(Course(image.name, image.date, own.shares[0], compared))
            earlier = shares
    return courses


def _sums(
    job: Job, shares: Shares, pair: Pair | None, zones: ZoneLayer | None, progress: Progress
) -> tuple[ZoneSums, ZoneSums | None]:
    grid = shares.raster.grid
    count = len(shares.names)
    outlines = Outlines.of_whole(grid)
    outlines = outlines.followed_by(Outlines.of(zones, grid)) if zones else outlines
    blocks = zone_blocks(shares.raster, count)
    own = sum_over_zones(job, shares.read, count, grid, blocks, outlines, progress.stage(0, 0.4))
    if pair is None:
        return own, None
    stage = progress.stage(0.4, 1)
    return own, sum_over_zones(job, pair.read, 2 * count, grid, pair.blocks, outlines, stage)


def _rows(
    image: Image,
    zones: Sequence[str],
    materials: Sequence[str],
    own: ZoneSums,
    both: ZoneSums | None,
) -> Iterator[list[Cell]]:
    columns = [own.shares, own.hectares, own.valid_shares[:, None]]
    if both:
        columns += [_later_less_earlier(both.shares), _later_less_earlier(both.hectares)]
        columns.append(both.valid_shares[:, None])
    numbers = np.stack(np.broadcast_arrays(*columns), axis=-1).round(8)
    blanks = [None] * (0 if both else len(HEADER_OF_CHANGE))
    for zone, zone_numbers in zip(zones, numbers):
        for material, cells in zip(materials, zone_numbers.tolist()):
            yield [image.name, _date_text(image.date), zone, material, *cells, *blanks]


def _later_less_earlier(values: Array) -> Array:
    earlier, later = np.hsplit(values, 2)
    return later - earlier


def _date_text(date: datetime | None) -> str:
    if date is None:
        return ""
    return date.date().isoformat() if date.time() == time() else date.isoformat()


def write_change(job: Job, pair: Pair, progress: Progress) -> None:
    """The later shares less the earlier, where both have values."""
    window = pair.windows[1]
    grid = pair.later.raster.grid
    names = pair.later.names
    writer = job.writer(
        "change", Layout(grid if window == grid.whole else grid.part(window), names)
    )
    blocks = pair.blocks
    for block, planes in zip(blocks, job.map(partial(_change_block, pair), blocks, progress)):
        writer.write(
            block._replace(column=block.column - window.column, row=block.row - window.row), planes
        )
    if job.has_host:
        style = job.outputs["change"].with_suffix(".qml")
        job.staging.offer_style(style, change_style().encode())


def _change_block(pair: Pair, block: Window, _: Progress) -> Array:
    change = _later_less_earlier(pair.read(block))
    return np.ascontiguousarray(change.T, np.float32).reshape(-1, block.height, block.width)
