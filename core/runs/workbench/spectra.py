"""The spectra of an image, and those of a library beside them."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ...engine.edited import pixel_at
from ...engine.job import start_job
from ...engine.pairing import merged, on_file_bands
from ...errors import HyperUnmixError
from ...io.cubes.cube import Cube, Source
from ...methods.features.continuum import continuum_removed_with_gaps
from ...methods.features.naming import Namer
from ...methods.library.kinds import guess_kinds
from ...progress import Listener
from ...report.pictures import FALSE_COLOURS, TRUE_COLOURS, picture_bands, picture_style
from ...text import tr
from ...values.arrays import Array
from ...values.spectra import Spectra
from ...values.workbench import CubeFacts, Line, Place
from .opened import opened
from .scatter import COMPONENTS

MATCHES = 3


def describe_cube(source: Source, listener: Listener) -> CubeFacts:
    with opened(source, listener) as (job, image):
        cube = image.cube
        screen, _ = image.screened_sample(job)
        good = cube.with_bands(cube.used[screen.kept]) if screen else cube
        wavelengths = cube.raster.bands.wavelengths
        labels = {
            band: f"{band + 1}" + ("" if wavelengths is None else f": {wavelengths[band]:.0f} nm")
            for band in map(int, good.used)
        }
        return CubeFacts(
            _gaps(good.spectra([""], np.ones((1, len(good.used))))),
            wavelengths is not None,
            labels,
            min(COMPONENTS, len(good.used)),
            _style(good, TRUE_COLOURS),
            _style(good, FALSE_COLOURS),
        )


def spectrum_at(source: Source, place: Place, listener: Listener) -> Line:
    with opened(source, listener) as (_, image):
        cube = image.cube
        pixel = pixel_at(cube, np.array(place))
        if pixel is None:
            raise HyperUnmixError(tr("The image has no valid pixel here."))
        column, row = cube.grid.cells(np.array([place]))[0].tolist()
        name = tr("row {row} column {column}", row=row, column=column)
        centre = cube.grid.centres(np.array([row * cube.grid.width + column]))
        spectrum = cube.spectra([name], pixel[None])
        return line_of(replace(spectrum, locations=centre, crs=cube.grid.crs))


def line_of(spectrum: Spectra) -> Line:
    positions = np.asarray(spectrum.axis()[0], np.float64)
    return Line(spectrum, continuum_removed_with_gaps(spectrum.values, positions)[0])


def lines_of(spectra: Sequence[Spectra]) -> list[Line]:
    return list(map(line_of, spectra))


def library_for(source: Source, library: str, listener: Listener) -> Spectra:
    """On the bands of the image."""
    with opened(source, listener) as (job, image):
        return on_file_bands(job.open_spectra(library), image.cube, job.progress)


def best_matches(source: Source, spectrum: Spectra, library: str, listener: Listener) -> list[Line]:
    """As `identify` ranks them. Each name ends in its spectral angle."""
    with opened(source, listener) as (job, image):
        known = on_file_bands(job.open_spectra(library), image.cube, job.progress)
        unknown = on_file_bands([spectrum], image.cube, job.progress)
        naming = Namer(known, "auto")(unknown.values[0], guess_kinds(unknown)[0])
        if naming.doubt:
            job.progress.warn(tr("The best match is doubtful: {reason}.", reason=naming.doubt))
        return [
            line_of(replace(known.take([row]), names=(f"{known.names[row]} ({angle:.1f}°)",)))
            for row, angle, _ in naming.candidates[:MATCHES]
        ]


def save_spectra(spectra: Sequence[Spectra], path: str, listener: Listener) -> str:
    with start_job({"endmembers": path}, ["endmembers"], None, listener) as job:
        job.record("workbench")
        job.write_spectra("endmembers", merged(spectra, job.progress))
    return path


def save_materials(
    source: Source, spectra: Sequence[Spectra], path: str, listener: Listener
) -> str:
    """On the bands of the image."""
    with opened(source, listener) as (job, image):
        materials = on_file_bands(spectra, image.cube, job.progress)
    return save_spectra([materials], path, listener)


def _gaps(spectrum: Spectra) -> list[tuple[float, float]]:
    """Each run of bands without a value, from half way to its neighbours."""
    order = np.argsort(spectrum.axis()[0], kind="stable")
    positions: Array = spectrum.axis()[0][order]
    edges = np.concatenate([positions[:1], (positions[1:] + positions[:-1]) / 2, positions[-1:]])
    is_gap = np.isnan(spectrum.values[0, order])
    changes = edges[np.flatnonzero(np.diff(is_gap, prepend=False, append=False))]
    return [(float(low), float(high)) for low, high in changes.reshape(-1, 2)]


def _style(cube: Cube, colours: tuple[int, ...]) -> str:
    """QGIS shows values with the scale that GDAL declares, and no other."""
    shown, has_colours = picture_bands(len(cube.used), cube.wavelengths, colours)
    bands = cube.used[shown]
    stored = (cube.probe[:, bands] - cube.scale.offset[bands]) / cube.scale.gain[bands]
    dataset = cube.raster.open()
    declared = [dataset.GetRasterBand(int(band) + 1) for band in bands]
    values = stored * [own.GetScale() or 1 for own in declared]
    values += [own.GetOffset() or 0 for own in declared]
    return picture_style(bands, values, has_colours and colours == TRUE_COLOURS)
