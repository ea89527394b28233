"""EnMAP-Box libraries: vector layers with one JSON profile for each feature."""

from __future__ import annotations

import json
import re
from collections import defaultdict
from collections.abc import Iterator
from contextlib import ExitStack
from dataclasses import replace
from itertools import islice
from pathlib import Path
from typing import Any

import numpy as np
from osgeo import gdal, ogr

from ...errors import HyperUnmixError
from ...limits import MAX_SPECTRA, check_limit
from ...progress import Progress
from ...text import listed, tr
from ...values.arrays import Array
from ...values.spectra import Spectra
from ..files import gdal_name
from ..gdalcalls import gdal_errors, thread_option
from ..grid import reference
from ..positions import in_wavelengths
from ..writing.layers import fill_layer
from ..writing.ownership import SPECTRA_LAYER
from .binaryjson import blob_text
from .cells import JOINT, packed
from .edits import WRITTEN_AT, edited_points, place_texts
from .table import spectra_from_rows, take_names
from .units import in_standard_units, without_bad_bands

LAYER = SPECTRA_LAYER.name
FIELD = "profiles"
# EnMAP-Box knows the field by this editor widget.
STYLE = (
    f'<qgis styleCategories="Fields|Forms"><fieldConfiguration><field name="{FIELD}">'
    '<editWidget type="SpectralProfile"><config><Option/></config></editWidget>'
    "</field></fieldConfiguration></qgis>"
)


def read_layer(path: Path, sheet: str | int | None, progress: Progress) -> list[Spectra]:
    """A layer of a vector file or a workbook: by default one with profiles, or else the first."""
    message = tr('"{path}" cannot be read as a spectral library; check its format.', path=path)
    with ExitStack() as stack:
        stack.enter_context(gdal_errors(message))
        for driver in ("XLSX", "ODS"):  # Their cells as they stand, the header among them.
            stack.enter_context(thread_option(f"OGR_{driver}_HEADERS", "DISABLE"))
            stack.enter_context(thread_option(f"OGR_{driver}_FIELD_TYPES", "STRING"))
        dataset = gdal.OpenEx(gdal_name(path), gdal.OF_VECTOR | gdal.OF_VERBOSE_ERROR)
        layer = _first_layer(dataset, progress) if sheet is None else dataset.GetLayer(sheet)
        if layer is None:
            raise HyperUnmixError(message)
        check_limit(path, tr("spectra"), layer.GetFeatureCount(), MAX_SPECTRA)
        fields = list(enumerate(layer.schema))
        rows = [packed(field.name for _, field in fields)]
        points = []
        for feature in layer:
            rows.append(packed(_text(feature, index, field.type) for index, field in fields))
            geometry = feature.GetGeometryRef()
            points.append(
                geometry.Centroid().GetPoint_2D()
                if geometry and not geometry.IsEmpty()
                else (np.nan,) * 2
            )
        system = layer.GetSpatialRef()
    places = (
        (np.array(points), system.ExportToWkt() if system else "")
        if np.isfinite(points).any()
        else (None, "")
    )
    return spectra_from_records(rows, str(path), progress, places)


def _first_layer(dataset: gdal.Dataset, progress: Progress) -> ogr.Layer | None:
    layers = [dataset.GetLayer(index) for index in range(dataset.GetLayerCount())]
    layers = [own for own in layers if own.GetName() != "layer_styles" and own.GetFeatureCount()]
    layers = [own for own in layers if own.GetLayerDefn().GetFieldIndex(FIELD) >= 0] or layers
    if len(layers) > 1:
        progress.warn(
            tr(
                'Read only the sheet "{first}", not {others}; for another, give it as a layer.',
                first=layers[0].GetName(),
                others=listed([own.GetName() for own in layers[1:]]),
            )
        )
    return layers[0] if layers else None


def _text(feature: ogr.Feature, index: int, kind: int) -> str:
    if not feature.IsFieldSetAndNotNull(index):
        return ""
    if kind == ogr.OFTBinary:
        return blob_text(bytes(feature.GetFieldAsBinary(index)))
    return str(feature.GetField(index))


def spectra_from_records(
    rows: list[str], origin: str, progress: Progress, places: tuple[Array | None, str] = (None, "")
) -> list[Spectra]:
    """From packed rows, which it uses up. Profiles on different bands are separate sets."""
    _drop_made_up_names(rows)
    header = rows[0].split(JOINT)
    holders = sorted({header[column] for row in rows[1:] for column in _profile_columns(row)})
    if not holders and FIELD not in header:
        return [spectra_from_rows(_used_up(rows), origin, progress)]
    holder = FIELD if FIELD in holders or not holders else min(holders, key=header.index)
    others = [column for column, key in enumerate(header) if key not in (*holders, FIELD)]
    records = [[cells[n] for n in others] for cells in (row.split(JOINT) for row in rows[1:])]
    texts = {header[n]: cells for n, cells in zip(others, zip(*records)) if any(cells)}
    written_at = texts.pop(WRITTEN_AT, ())
    names = [name or f"spectrum_{n}" for n, name in enumerate(take_names(texts, len(records)), 1)]

    members = defaultdict(list)
    numbers: dict[tuple[int, tuple[float, ...]], bytearray] = defaultdict(bytearray)
    for index, row in enumerate(islice(_used_up(rows), 1, None)):
        if cell := row.split(JOINT)[header.index(holder)]:
            values, x = _profile(cell, origin, names[index])
            members[len(values), x].append(index)
            numbers[len(values), x] += values.tobytes()
    if not members:
        raise HyperUnmixError(tr('"{path}" holds no spectra; check the file.', path=origin))
    everyone = Spectra(tuple(names), np.empty((len(names), 0)), None, None, texts, *places)
    sets = []
    for (count, x), indices in members.items():
        values = np.frombuffer(numbers.pop((count, x))).reshape(len(indices), count)
        own = replace(everyone.take(indices), values=values, wavelengths=np.array(x) if x else None)
        sets.append(in_standard_units(own, origin, progress))
    rows_of_sets = list(members.values())
    edited = edited_points(everyone, written_at, [row for own in rows_of_sets for row in own])
    for number, indices in enumerate(rows_of_sets):
        moved = [edited.pop(at)._replace(row=row) for row, at in enumerate(indices) if at in edited]
        sets[number] = replace(sets[number], edited=tuple(moved))
    sets[0] = replace(sets[0], edited=(*sets[0].edited, *edited.values()))
    return sets


def _used_up(rows: list[str]) -> Iterator[str]:
    """Each is freed once it is read."""
    rows.reverse()
    while rows:
        yield rows.pop()


def _profile_columns(row: str) -> list[int]:
    cells = row.split(JOINT) if '"y"' in row else []
    return [n for n, cell in enumerate(cells) if '"y"' in cell and cell.lstrip()[:1] == "{"]


def _drop_made_up_names(rows: list[str]) -> None:
    """Those that OGR and QGIS give to columns that seem to have none."""
    header = ["" if re.fullmatch(r"field_?\d+", own, re.I) else own for own in rows[0].split(JOINT)]
    if any(header):
        rows[0] = packed(header)
    else:
        rows[:] = [packed(map(str.strip, row.split(JOINT))) for row in rows[1:]] or [""]


def _profile(cell: str, origin: str, name: str) -> tuple[Array, tuple[float, ...]]:
    try:
        profile = json.loads(cell.rstrip("\0"))
        values = without_bad_bands(np.array(profile["y"], np.float64), profile.get("bbl") or None)
        positions = np.array(profile.get("x") or (), float)
        x = tuple(map(float, in_wavelengths(positions, str(profile.get("xUnit")))))
        if values.ndim == 1 and len(x) in (0, len(values)):
            return values, () if x == tuple(
                range(int(x[0]) if x and x[0] in (0, 1) else 0, 10**9)[: len(x)]
            ) else x
    except (ValueError, TypeError, KeyError, RecursionError, OverflowError):
        pass
    raise HyperUnmixError(
        tr(
            'In "{path}", the profile of "{name}" is not valid JSON with equally long x and y; '
            "save the library again with a current EnMAP-Box.",
            path=origin,
            name=name,
        )
    )


def write_profiles(dataset: ogr.DataSource, spectra: Spectra, metadata: dict[str, str]) -> None:
    system = reference(spectra.crs) if spectra.crs else None
    layer = dataset.CreateLayer(LAYER, system, ogr.wkbPoint)
    layer.SetMetadata(metadata)
    taken = {"name", FIELD, WRITTEN_AT, "fid", "geom"}
    fields = {
        key.lower(): key for key in spectra.attributes if key and key.lower() not in taken
    }.values()
    records = [
        {
            "name": name,
            FIELD: _profile_text(spectra, row),
            **{key: spectra.attributes[key][row] for key in fields},
        }
        for row, name in enumerate(spectra.names)
    ]
    if spectra.locations is not None:
        records = [{**own, WRITTEN_AT: text} for own, text in zip(records, place_texts(spectra))]
    fill_layer(layer, records, spectra.locations)
    style = {
        "f_table_catalog": "",
        "f_table_schema": "",
        "f_table_name": LAYER,
        "f_geometry_column": "geom",
        "styleName": LAYER,
    }
    style |= {
        "styleQML": STYLE,
        "styleSLD": "",
        "description": "",
        "owner": "",
        "ui": "",
        "update_time": "",
    }
    fill_layer(
        dataset.CreateLayer("layer_styles", None, ogr.wkbNone), [{**style, "useAsDefault": 1}]
    )


def _profile_text(spectra: Spectra, row: int) -> str:
    values = spectra.values[row]
    profile: dict[str, Any] = {
        "y": [None if np.isnan(value) else value for value in values.tolist()]
    }
    if spectra.wavelengths is not None:
        profile |= {"x": spectra.wavelengths.tolist(), "xUnit": "Nanometers"}
    return json.dumps({**profile, "bbl": np.isfinite(values).astype(int).tolist()})
