"""Which bands of which files a VRT shows."""

from __future__ import annotations

import re
from html import unescape
from pathlib import Path
from typing import NamedTuple

from osgeo import gdal

from ..files import gdal_name

_FILE = r'relativeToVRT="(\d)"[^>]*>([^<]*)<'
_CHANGES_VALUES = re.compile(
    r"<(ScaleRatio>(?!1<)|ScaleOffset>(?!0<)|Exponent|LUT|PixelFunctionType|ColorTableComponent)"
)


class Origin(NamedTuple):
    path: str
    band: int  # From 0.
    same_values: bool


def origins(dataset: gdal.Dataset) -> list[list[Origin]]:
    """For each band; several in a mosaic."""
    text = "".join(dataset.GetMetadata("xml:VRT") or [])
    folder = Path(dataset.GetDescription()).parent

    def located(relative: str, name: str) -> str:
        name = unescape(name)
        if relative != "1":
            return name
        start, quote, rest = name.partition('"')  # As in NETCDF:"cube.nc":reflectance.
        return f'{start}"{gdal_name(folder)}/{rest}' if quote else gdal_name(folder / name)

    if warped := re.search(f"<SourceDataset {_FILE}", text):
        pairs = {int(to): int(own) for own, to in re.findall(r'src="(\d+)" dst="(\d+)"', text)}
        return [
            [Origin(located(*warped.groups()), pairs[band] - 1, True)] if band in pairs else []
            for band in range(1, dataset.RasterCount + 1)
        ]
    found = []
    for number in range(dataset.RasterCount):
        sources = (dataset.GetRasterBand(number + 1).GetMetadata("vrt_sources") or {}).values()
        matches = (re.search(rf"{_FILE}.*?<SourceBand>(\d+)<", xml, re.S) for xml in sources)
        is_derived = bool(re.search(rf'band="{number + 1}"[^>]*VRTDerivedRasterBand', text))
        found.append(
            [
                Origin(
                    located(match[1], match[2]),
                    int(match[3]) - 1,
                    not (is_derived or _CHANGES_VALUES.search(match.string)),
                )
                for match in matches
                if match
            ]
        )
    return found
