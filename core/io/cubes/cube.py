"""An opened cube: its usable bands and pixels, as reflectance."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace

import numpy as np

from ...settings.common import OFFSET, SCALE
from ...settings.rules import Settings
from ...values.arrays import Array
from ...values.bandsets import BandSet
from ...values.patch import Patch, chunk_pixels
from ...values.spectra import Spectra
from ..grid import Grid, Window
from ..layers.features import Features
from ..layers.overlay import Mask, RasterOverlay
from .atmosphere import Atmosphere
from .decode import Decoder
from .raster import Raster
from .scale import Coding, Scale

NodataRange = tuple[int, float, float]  # Band, from 1; lowest and highest stored value.


@dataclass(frozen=True)
class Source(Settings):
    """A cube as the user describes it. Whatever is left unset comes from the file."""

    path: str
    bands: Sequence[int] = ()  # From 1.
    exclude: str = ""  # Wavelength ranges in nm, as "1340-1460,1790-1960".
    mask: str | Features | None = None
    scale: float | None = SCALE.field()  # The stored value that means reflectance 1.
    nodata: Sequence[NodataRange] = ()
    crs: str = ""
    labels: str | None = None  # A raster of segments, for methods that use them.
    offset: float | None = OFFSET.field()  # The stored value that means reflectance 0.
    wavelengths: str = ""  # A sensor's name, a header, another raster, or a list.


@dataclass(frozen=True, eq=False)
class Stored:
    """Reads a source's stored values, and which pixels its masks allow."""

    raster: Raster
    mask: Mask | None
    nodata: Sequence[NodataRange]

    def allowed(self, window: Window) -> Array:
        allowed = self.raster.read_mask(window)
        return allowed & self.mask.inside(window) if self.mask else allowed

    def read(self, window: Window) -> Array:
        values = self.raster.read(window)
        if self.nodata:
            values = values.astype(np.result_type(values.dtype, np.float32))
            for band, *ends in self.nodata:
                low, high = self.raster.stored_form(np.array(ends, float))
                plane = values[:, :, band - 1]
                plane[(plane >= low) & (plane <= high)] = np.nan
        return values


@dataclass(frozen=True, eq=False)
class Cube:
    stored: Stored
    decoder: Decoder
    grid: Grid
    probe: Array  # A few thousand valid pixels from across the image, on all bands of the file.
    labels: RasterOverlay | None
    scale: Scale
    exclude: str = ""  # As the user gave it.
    atmosphere: Atmosphere = field(default_factory=Atmosphere)

    @property
    def has_atmosphere(self) -> bool:
        """Whether the values seem not to be surface reflectance."""
        return any(self.atmosphere)

    @property
    def is_radiance(self) -> bool:
        """Haze alone leaves that open, if a declared or given scale says reflectance."""
        is_unscaled_haze = self.atmosphere.haze and self.scale_is_guess
        return self.raster.bands.radiance or self.atmosphere.vapour or is_unscaled_haze

    @property
    def raster(self) -> Raster:
        return self.stored.raster

    @property
    def used(self) -> Array:
        """Zero-based indices of the bands that methods see."""
        return self.decoder.used

    @property
    def wavelengths(self) -> Array | None:
        """Of the used bands, in nm."""
        known = self.raster.bands.wavelengths
        return None if known is None else known[self.used]

    @property
    def scale_is_guess(self) -> bool:
        return not self.scale.gain_is_known and bool(np.any(self.scale.gain[self.used] != 1))

    def band_set(self, bands: Array) -> BandSet:
        own = self.raster.bands
        wavelengths, fwhm = (None if x is None else x[bands] for x in (own.wavelengths, own.fwhm))
        return BandSet(len(bands), wavelengths, fwhm, tuple(own.names[band] for band in bands))

    def recoded(self, coding: Coding) -> Cube:
        """With another gain and offset."""
        scale = self.scale.recoded(coding)
        stored = (self.probe - self.scale.offset) / self.scale.gain
        probe = (stored * scale.gain + scale.offset).astype(np.float32)
        decoder = replace(self.decoder, gain=scale.gain, offset=scale.offset)
        return replace(self, decoder=decoder, probe=probe, scale=scale)

    def with_bands(self, used: Array) -> Cube:
        return replace(self, decoder=replace(self.decoder, used=used))

    def read(self, window: Window) -> Patch:
        return next(self.read_parts([window]))

    def read_strips(self, window: Window) -> Iterator[Patch]:
        """A window in strips that stay in the processor's cache while they are worked on."""
        rows = max(chunk_pixels(len(self.used)) // window.width, 1)
        return self.read_parts(list(window.split(window.width, rows)))

    def read_thinned(self, window: Window, step: int) -> Patch:
        """Every so many rows and columns, from the first."""
        valid = self.stored.allowed(window)[::step, ::step].copy()
        pixels = self.decoder(self.stored.read(window)[::step, ::step], valid)
        rows, columns = np.nonzero(valid)
        positions = (window.row + step * rows) * self.grid.width + window.column + step * columns
        return Patch(pixels, valid, positions, wavelengths=self.wavelengths)

    def read_parts(self, parts: Sequence[Window]) -> Iterator[Patch]:
        """Several nearby windows from one read of the file."""
        outer = Window.around(parts)
        allowed = self.stored.allowed(outer)
        stored = self.stored.read(outer) if allowed.any() else None
        labels = self.labels.read(outer) if self.labels else None
        wavelengths = self.wavelengths
        for part in parts:
            area = part.slices(outer)
            valid = allowed[area].copy()
            pixels: Array = np.empty((0, len(self.used)), np.float32)
            if stored is not None:
                pixels = self.decoder(stored[area], valid)
            starts = np.arange(part.row, part.row + part.height) * self.grid.width
            positions = starts[:, None] + np.arange(part.column, part.column + part.width)
            own_labels = None if labels is None else labels[area][valid]
            positions = positions.ravel() if len(pixels) == valid.size else positions[valid]
            yield Patch(pixels, valid, positions, own_labels, wavelengths=wavelengths)

    def spectra(self, names: Sequence[str], values: Array) -> Spectra:
        """From the used bands, spread over all bands of the file that have a wavelength."""
        spread, bands = np.full((len(values), len(self.raster.bands)), np.nan), self.raster.bands
        spread[:, self.used] = values
        spectra = Spectra(tuple(names), spread, bands.wavelengths, bands.fwhm)
        if bands.wavelengths is None:
            return spectra
        return spectra.on_bands(np.isfinite(bands.wavelengths))
