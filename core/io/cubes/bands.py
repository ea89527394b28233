"""What a raster declares about its bands, gathered from every source."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from pathlib import Path

import numpy as np
from osgeo import gdal

from ...errors import HyperUnmixError
from ...text import tr
from ...values.arrays import Array
from ...values.bandnames import colour_of, names_no_reflectance
from ...values.spectra import nanometres, repeats_itself
from ..gdalcalls import open_raster
from ..metadata.facts import Facts
from ..textfiles import from_gdal
from .declared import declared_facts
from .doubts import layout_doubts, source_doubts
from .virtual import origins

DEEPEST_VRT = 4  # A chain of them may be a loop.
MOST_TILES = 8  # Of a mosaic, that are compared.


@dataclass(frozen=True, eq=False)
class Bands:
    """One entry for each band of the file."""

    wavelengths: Array | None  # nm. NaN for a band that has none, such as alpha.
    fwhm: Array | None  # nm.
    good: Array
    gain: Array
    offset: Array
    nodata: Array  # NaN where none is declared.
    scale_factor: float | None  # The stored value that means reflectance 1.
    names: tuple[str, ...]  # Also from a header, or from the files behind a VRT.
    alpha: Array
    sidecars: tuple[str, ...] = ()  # Files that were read and that GDAL does not list.
    had_equal_wavelengths: bool = False
    radiance: bool = False
    product: str = ""
    doubts: tuple[str, ...] = ()  # Warnings about what the file declares.

    def __len__(self) -> int:
        return len(self.good)


def read_bands(dataset: gdal.Dataset, depth: int = DEEPEST_VRT) -> Bands:
    """For each fact and band, the first source that has it wins."""
    bands = [dataset.GetRasterBand(number + 1) for number in range(dataset.RasterCount)]
    own_names = tuple(from_gdal(band.GetDescription()) for band in bands)
    alpha = np.array([band.GetColorInterpretation() == gdal.GCI_AlphaBand for band in bands])
    spectral = ~alpha & [not names_no_reflectance(name) for name in own_names]
    sources = list(declared_facts(dataset, spectral))
    if dataset.GetDriver().ShortName == "VRT" and depth:
        sources.append(_inherited_facts(dataset, depth - 1))
    if any(facts.has_miscounted_wavelengths for facts in sources):
        sources = [_without_wavelengths(facts) for facts in sources]
    names = tuple(
        next(filter(None, choices), "")
        for choices in zip(own_names, *(facts.names for facts in sources if facts.names))
    )

    def first(lists: Sequence[Array | None], default: float = np.nan) -> Array:
        merged: Array = np.full(len(bands), np.nan)
        for values in (*lists, default):
            merged = merged if values is None else np.where(np.isnan(merged), values, merged)
        return merged

    def fact(key: str, default: float = np.nan) -> Array:
        return first([facts.lists.get(key) for facts in sources], default)

    centres, widths = zip(*map(centres_and_widths, sources))
    usable = [own for own in centres if own is not None and not repeats_itself(own)]
    wavelengths = first(sorted(usable, key=lambda own: np.isnan(own[spectral]).any()))
    known = np.isfinite(wavelengths)
    has_wavelengths = known.sum() > spectral.sum() / 2 and not repeats_itself(wavelengths)
    fwhm, factor = first(widths), fact("factor")
    gains, offsets = zip(*map(_gain_and_offset, sources))
    gain, offset = first(gains, 1), first(offsets, 0)
    if np.abs(np.log10(np.abs(gain))).max() > 15 or np.abs(offset).max() > 1e15:
        raise HyperUnmixError(
            tr(
                '"{path}" declares an impossible gain or offset; repair its metadata.',
                path=dataset.GetDescription(),
            )
        )
    # GDAL calls the fourth of four byte bands alpha, whatever it holds.
    alpha &= ~known & [not colour_of(name) for name in names]
    return Bands(
        wavelengths if has_wavelengths else None,
        fwhm if has_wavelengths and np.isfinite(fwhm[known]).all() else None,
        fact("bbl", 1) != 0,
        gain,
        offset,
        fact("nodata"),
        float(np.nanmax(factor)) if np.any(factor > 0) and not np.isinf(factor).any() else None,
        names,
        alpha | [name.strip().lower() == "alpha" for name in names],
        tuple(file for facts in sources for file in facts.files),
        not has_wavelengths and any(own is not None and repeats_itself(own) for own in centres),
        any(facts.radiance for facts in sources),
        max(facts.product for facts in sources),
        (
            *layout_doubts(dataset),
            *source_doubts(sources),
            *(doubt for facts in sources for doubt in facts.doubts),
        ),
    )


def _without_wavelengths(facts: Facts) -> Facts:
    return replace(
        facts, lists={key: own for key, own in facts.lists.items() if key != "wavelength"}
    )


def centres_and_widths(facts: Facts) -> tuple[Array | None, Array | None]:
    """In nm, with NaN for what cannot be one."""
    centres, widths = (facts.lists.get(key, np.empty(0)) for key in ("wavelength", "fwhm"))
    known = centres[np.isfinite(centres)]
    is_index = len(known) > 1 and known[0] <= 1 and np.all(np.diff(known) == 1)
    centres, widths = (np.where((x > 0) & (x < 1e9), x, np.nan) for x in (centres, widths))
    has_centres, has_widths = np.isfinite(centres).any() and not is_index, np.isfinite(widths).any()
    return (
        nanometres(centres) if has_centres else None,
        widths_in_nanometres(widths, centres if has_centres else None) if has_widths else None,
    )


def widths_in_nanometres(fwhm: Array, wavelengths: Array | None) -> Array:
    """Widths may be in either unit, whatever that of the centres."""
    beside_micrometres = wavelengths is not None and np.nanmedian(wavelengths) < 100
    in_micrometres = np.nanmedian(fwhm) < (1.0 if beside_micrometres else 0.1)
    return np.round(fwhm * 1000, 6) if in_micrometres else fwhm


def _gain_and_offset(facts: Facts) -> tuple[Array, Array]:
    """As a pair: NaN in both where the source changes nothing."""
    gain, offset = (facts.lists.get(key, np.full(1, np.nan)) for key in ("gain", "offset"))
    gain = np.where(np.isfinite(gain) & (gain != 0), gain, 1)
    offset = np.where(np.isfinite(offset), offset, 0)
    silent = (gain == 1) & (offset == 0)
    return np.where(silent, np.nan, gain), np.where(silent, np.nan, offset)


def _inherited_facts(dataset: gdal.Dataset, depth: int) -> Facts:
    """A VRT often drops the metadata of the bands that it points to."""
    known: dict[str, Bands] = {}
    keys = ("wavelength", "fwhm", "bbl", "gain", "offset", "factor")
    table, names = np.full((dataset.RasterCount, len(keys)), np.nan), []
    for row, sources in zip(table, origins(dataset)):
        rows, name = [], ""
        for path, index, same_values in sources[:: len(sources) // MOST_TILES + 1]:
            if path not in known:
                known[path] = read_bands(open_raster(path), depth)
            own = known[path]
            index = min(max(index, 0), len(own) - 1)
            place = [np.nan if x is None else x[index] for x in (own.wavelengths, own.fwhm)]
            scale = [own.gain[index], own.offset[index], own.scale_factor or 1]
            rows.append([*place, own.good[index], *(scale if same_values else [1, 0, 1])])
            alone = Path(path).stem if len(own) == 1 else ""
            name = "alpha" if own.alpha[index] else own.names[index] or alone
        if rows and not np.allclose(np.array(rows)[:, 3:], rows[0][3:], rtol=1e-3, atol=0):
            raise HyperUnmixError(
                tr(
                    'The files behind "{path}" differ in scale or offset; convert each to '
                    "reflectance before joining them, as with gdal_translate -unscale -ot Float32.",
                    path=dataset.GetDescription(),
                )
            )
        row[:] = rows[0] if rows else np.nan
        names.append(name)
    lists = dict(zip(keys, table.T))
    factor = np.where(lists["factor"] > 1, lists["factor"], np.nan)
    if len(set(factor[np.isfinite(factor)])) > 1:  # Only gains can differ from band to band.
        divisor = np.where(lists["gain"] == 1, lists["factor"], 1)
        lists |= {key: lists[key] / divisor for key in ("gain", "offset")}
        factor[:] = np.nan
    return Facts(
        {**lists, "factor": factor},
        tuple(file for own in known.values() for file in own.sidecars),
        tuple(names),
        any(own.radiance for own in known.values()),
        max((own.product for own in known.values()), default=""),
        doubts=tuple(doubt for own in known.values() for doubt in own.doubts),
    )
