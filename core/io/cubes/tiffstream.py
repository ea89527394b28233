"""Reads a TIFF tile of interleaved pixels a few rows at a time.

GDAL decompresses such a tile whole, and then picks out each band in a pass of its own. So zlib
reads DEFLATE. LZW is shown to GDAL as a TIFF of one tall strip of bytes, which it streams.
"""

from __future__ import annotations

import struct
import uuid
import zlib
from collections.abc import Iterator
from contextlib import closing, contextmanager
from dataclasses import dataclass
from functools import partial
from html import escape
from itertools import accumulate
from pathlib import Path
from typing import Any

import numpy as np
from osgeo import gdal

from ...values.arrays import Array
from ..files import pieces_of, read_bytes
from ..gdalcalls import LARGEST_STRIP, thread_option
from ..grid import Window

# Their TIFF codes. Other codecs know of pixels, or, like ZSTD, fail when read row by row.
CODECS = {"LZW": 5, "DEFLATE": 8}
OLDEST_GDAL = 3060000  # That is known to report a file's predictor.
DIFFERENCES = 2  # TIFF's predictors.
FLOATING_POINT = 3
LEAST_ROWS = 2001  # That a strip must claim for GDAL to stream it. Those it lacks are not read.
CHUNK_BYTES = 2**22
PIECE_BYTES = 2**20  # Of the file, read at once.
_HEADER_BYTES = 256
_SHORT, _LONG = 3, 4  # TIFF's types.


class DamagedTile(Exception):
    """Beyond doubt. GDAL may read such a tile without a word, and give wrong values."""


@dataclass(frozen=True)
class TiffStream:
    path: str
    codec: int
    predictor: int
    shape: tuple[int, int, int]  # Rows, columns and bands of a whole tile.
    dtype: np.dtype

    @classmethod
    def of(cls, dataset: gdal.Dataset, dtype: np.dtype) -> TiffStream | None:
        """None unless it is a plain little-endian TIFF of interleaved pixels in such a codec."""
        structure = dataset.GetMetadata("IMAGE_STRUCTURE")
        band = dataset.GetRasterBand(1)
        width, height = band.GetBlockSize()
        path = dataset.GetDescription()
        is_plain = (
            int(gdal.VersionInfo()) >= OLDEST_GDAL
            and dataset.GetDriver().ShortName == "GTiff"
            and structure.get("INTERLEAVE") == "PIXEL"
            and structure.get("COMPRESSION") in CODECS
            and "SOURCE_COLOR_SPACE" not in structure
            and not band.GetMetadata("IMAGE_STRUCTURE")  # Such as NBITS.
            and height > 1
            and width * height * dataset.RasterCount * dtype.itemsize < LARGEST_STRIP
            and gdal.VSIStatL(path) is not None
        )
        if not (is_plain and read_bytes(Path(path), 2**62, 2) == b"II"):
            return None
        codec = CODECS[structure["COMPRESSION"]]
        shape = height, width, dataset.RasterCount
        return cls(path, codec, int(structure.get("PREDICTOR", 1)), shape, dtype)

    def span(self, dataset: gdal.Dataset, tile: Window) -> tuple[int, int]:
        """The offset and the size of a tile's bytes. The size of one that is left out is 0."""
        key = f"{tile.column // self.shape[1]}_{tile.row // self.shape[0]}"
        band = dataset.GetRasterBand(1)
        offset = band.GetMetadataItem(f"BLOCK_OFFSET_{key}", "TIFF")
        return int(offset or 0), int(band.GetMetadataItem(f"BLOCK_SIZE_{key}", "TIFF") or 0)

    def rows(self, span: tuple[int, int], tile: Window) -> Iterator[Array]:
        """The tile from the top, in parts (rows, columns, bands)."""
        _, columns, bands = self.shape
        row_bytes = columns * bands * self.dtype.itemsize
        step = max(CHUNK_BYTES // row_bytes, 1)
        heights = [min(step, tile.height - first) for first in range(0, tile.height, step)]
        decompress = self._inflated if self.codec == CODECS["DEFLATE"] else self._streamed
        for content in decompress(span, row_bytes, heights):
            yield self._values(content)[:, : tile.width]

    def held_bytes(self, span: tuple[int, int]) -> int:
        """The memory that `rows` takes."""
        return CHUNK_BYTES if self.codec == CODECS["DEFLATE"] else span[1]

    def _inflated(
        self, span: tuple[int, int], row_bytes: int, heights: list[int]
    ) -> Iterator[Array]:
        with closing(pieces_of(self.path, *span, PIECE_BYTES)) as pieces:
            inflate = partial(_inflate, zlib.decompressobj(), pieces)
            for height in heights:
                content = inflate(height * row_bytes)
                if len(content) < height * row_bytes:
                    raise DamagedTile
                yield np.frombuffer(content, np.uint8).reshape(height, row_bytes)
            while inflate(CHUNK_BYTES):  # On to the checksum.
                pass

    def _streamed(
        self, span: tuple[int, int], row_bytes: int, heights: list[int]
    ) -> Iterator[Array]:
        with self._as_strip(span, row_bytes, max(self.shape[0] + 1, LEAST_ROWS)) as strip:
            band = strip.GetRasterBand(1)
            for first, height in zip(accumulate([0, *heights]), heights):
                content = band.ReadAsArray(0, first, row_bytes, height)
                band.FlushCache()  # The dataset's would start the strip anew.
                yield content

    def _values(self, content: Array) -> Array:
        """Undoes the predictor, which stores each value less that of the pixel before."""
        _, columns, bands = self.shape
        size = self.dtype.itemsize
        if self.predictor == FLOATING_POINT:  # Of a row's highest bytes first, and so on.
            steps = content.reshape(len(content), -1, bands)
            planes = np.cumsum(steps, axis=1, dtype=np.uint8).reshape(len(content), size, -1)
            content = np.ascontiguousarray(planes[:, ::-1].transpose(0, 2, 1))
        words: Array = content.reshape(len(content), -1).view(f"u{size}")
        words = words.reshape(-1, columns, bands)
        if self.predictor == DIFFERENCES:
            words = np.cumsum(words, axis=1, dtype=words.dtype)
        return words.view(self.dtype)

    @contextmanager
    def _as_strip(self, span: tuple[int, int], width: int, height: int) -> Iterator[gdal.Dataset]:
        """A header in memory and the tile's bytes in the file, joined by GDAL's /vsisparse/."""
        offset, size = span
        name = f"/vsimem/hyperunmix-{uuid.uuid4().hex}"
        regions = (f"{name}.tif", 0, 0, _HEADER_BYTES), (self.path, _HEADER_BYTES, offset, size)
        joined = "".join(
            f'<SubfileRegion><Filename relative="0">{escape(file)}</Filename>'
            f"<DestinationOffset>{to}</DestinationOffset><SourceOffset>{start}</SourceOffset>"
            f"<RegionLength>{length}</RegionLength></SubfileRegion>"
            for file, to, start, length in regions
        )
        layout = f"<VSISparseFile><Length>{_HEADER_BYTES + size}</Length>{joined}</VSISparseFile>"
        gdal.FileFromMemBuffer(f"{name}.tif", _header(width, height, self.codec, size))
        gdal.FileFromMemBuffer(f"{name}.xml", layout.encode())
        try:
            with thread_option("GDAL_ENABLE_TIFF_SPLIT", "YES"):
                strip = gdal.OpenEx(f"/vsisparse/{name}.xml", gdal.OF_RASTER, ["GTiff"])
            yield strip
        finally:
            gdal.Unlink(f"{name}.tif")
            gdal.Unlink(f"{name}.xml")


def _inflate(inflater: Any, pieces: Iterator[bytes], size: int) -> bytearray:
    """So many bytes, or those that are left."""
    content = bytearray()
    while len(content) < size and not inflater.eof:
        piece = inflater.unconsumed_tail or next(pieces, b"")
        try:
            part = inflater.decompress(piece, size - len(content))
        except zlib.error as error:
            raise DamagedTile from error
        if not (piece or part):
            raise DamagedTile
        content += part
    return content


def _header(width: int, height: int, codec: int, size: int) -> bytes:
    tags = (
        (256, _LONG, width),
        (257, _LONG, height),
        (258, _SHORT, 8),  # Bits for each sample.
        (259, _SHORT, codec),
        (262, _SHORT, 1),  # Black is zero.
        (273, _LONG, _HEADER_BYTES),  # Where the strip begins.
        (277, _SHORT, 1),  # Samples for each pixel.
        (278, _LONG, height),  # Rows for each strip.
        (279, _LONG, size),
    )
    entries = b"".join(struct.pack("<HHII", tag, kind, 1, value) for tag, kind, value in tags)
    return (struct.pack("<2sHIH", b"II", 42, 8, len(tags)) + entries).ljust(_HEADER_BYTES, b"\0")
