"""Writes CSV tables in which every name stays text."""

from __future__ import annotations

import csv
import io
import math
from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import Union

from osgeo import ogr

from ...errors import HyperUnmixError
from ...text import tr
from .layers import fill_layer, staged_dataset
from .ownership import AREAS_LAYER, Claim
from .staging import Staging

Cell = Union[str, float, int, None]
FORMULA_STARTS = ("=", "+", "-", "@", "\t", "\r")


def table_claim(path: Path) -> Claim:
    if path.suffix.lower() != ".csv":
        raise HyperUnmixError(tr('"{path}" is a table; give it the extension .csv.', path=path))
    return Claim(path)


def areas_claim(path: Path) -> Claim:
    if path.suffix.lower() not in (".csv", ".gpkg"):
        raise HyperUnmixError(
            tr('"{path}" is a table; give it the extension .csv or .gpkg.', path=path)
        )
    return Claim(path, layer=AREAS_LAYER if path.suffix.lower() == ".gpkg" else None)


def write_rows(staging: Staging, path: Path, rows: Sequence[Sequence[Cell]]) -> None:
    """A header and its rows, in the format that the extension names."""
    if path.suffix.lower() == ".gpkg":
        with staged_dataset(staging, Claim(path)) as dataset:
            layer = dataset.CreateLayer(AREAS_LAYER.name, None, ogr.wkbNone)
            fill_layer(layer, [dict(zip(map(str, rows[0]), row)) for row in rows[1:]])
    else:
        staging.write_bytes(path, csv_bytes(rows))


def csv_bytes(rows: Iterable[Sequence[Cell]]) -> bytes:
    text = io.StringIO()
    csv.writer(text).writerows([_cell_text(cell) for cell in row] for row in rows)
    return text.getvalue().encode()


def unguarded(text: str) -> str:
    """Undo the apostrophe that keeps a spreadsheet from running a name as a formula."""
    return text[1:] if text.startswith("'") and _needs_guard(text) else text


def _needs_guard(text: str) -> bool:
    return text.lstrip("' ").startswith(FORMULA_STARTS)


def _cell_text(cell: Cell) -> str:
    if isinstance(cell, str):
        return f"'{cell}" if _needs_guard(cell) else cell
    if cell is None or math.isnan(cell):
        return ""
    return repr(float(cell)).removesuffix(".0")  # The shortest text that reads back exactly.
