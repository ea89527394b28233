"""The methods on arrays, for notebooks."""

from __future__ import annotations

import numpy as np

from ..engine.blas import serial_blas
from ..engine.convergence import convergence_figures
from ..engine.fitting import Fit, fit_scene
from ..engine.results import map_figures
from ..engine.scenes import ArrayScene
from ..errors import HyperUnmixError
from ..methods.base import Method
from ..methods.endmembers.screening.screen import SCREENED
from ..progress import Listener, LogListener, Progress
from ..text import tr
from ..values.arrays import Array
from ..values.maps import Kind
from ..values.names import numbered_names
from ..values.patch import Patch
from ..values.spectra import Spectra
from ..values.tally import Tally


def run_on_array(
    method: Method,
    cube: Array,
    endmembers: Array | Spectra | None = None,
    *,
    uncertainty: bool = False,
    listener: Listener | None = None,
    wavelengths: Array | None = None,
) -> dict[str, Array]:
    """Run a method on reflectance (rows, columns, bands) or (pixels, bands), fitted on all of it.

    Gives "endmembers" (k, bands) and each map with its bands last. NaN marks invalid pixels.
    An iterative method adds "converged", and "iterations" for the fit or for each pixel.
    Bands that screening left out are interpolated in the endmembers. `wavelengths` are in nm.
    """
    method.check_given(endmembers)
    cube = np.asarray(cube)
    cube = cube if cube.dtype == np.float32 else cube.astype(np.float64, copy=False)
    if wavelengths is not None and np.shape(wavelengths) != cube.shape[-1:]:
        raise HyperUnmixError(tr("Give one wavelength for each band."))
    wavelengths = None if wavelengths is None else np.asarray(wavelengths)
    band_count = cube.shape[-1] if cube.ndim else 0
    usable = method.usable_bands(wavelengths, False)
    cube = cube[..., usable] if cube.ndim else cube
    wavelengths = None if wavelengths is None else wavelengths[usable]
    image = cube[None] if cube.ndim == 2 else cube
    patch = Patch.of(image, wavelengths) if image.ndim == 3 else None
    if not patch:
        raise HyperUnmixError(tr("Give an array of valid pixels, with the bands on its last axis."))
    given = None if endmembers is None else _checked(endmembers, cube.shape[-1])
    progress = Progress(listener or LogListener())
    with serial_blas():
        fit = fit_scene(method, ArrayScene(patch), given, progress.stage(0, 0.7))
        model = fit.screened_model
        specs = model.maps(fit.materials.names)
        wanted = [spec.name for spec in specs if uncertainty or spec.kind is not Kind.UNCERTAINTY]
        maps = model.apply(patch, wanted, progress.stage(0.7, 1))

    tallies = {name: Tally.of(np.atleast_2d(values.T)) for name, values in maps.items()}
    map_figures(model, specs, tallies, len(patch), patch.valid.size, progress)
    convergence = convergence_figures(fit.findings, tallies, progress)
    results = {key.lower(): np.array(value) for key, value in convergence.items()}
    if len(fit.materials):
        results["endmembers"] = _on_all_bands(fit, band_count, usable)
    maps.pop(SCREENED, None)
    for name, values in maps.items():
        results[name] = np.full(cube.shape[:-1] + values.shape[1:], np.nan)
        results[name][patch.valid.reshape(cube.shape[:-1])] = values
    return results


def _on_all_bands(fit: Fit, count: int, usable: Array | slice) -> Array:
    bands = np.arange(count)
    kept = bands[usable][fit.screen.kept] if fit.screen else bands[usable]
    return np.array([np.interp(bands, kept, spectrum) for spectrum in fit.materials.values])


def _checked(endmembers: Array | Spectra, bands: int) -> Spectra:
    if not isinstance(endmembers, Spectra):
        endmembers = Spectra(numbered_names(len(endmembers)), np.asarray(endmembers, np.float64))
    if endmembers.values.shape[1:] != (bands,) or not np.isfinite(endmembers.values).all():
        raise HyperUnmixError(tr("Give one finite row for each endmember, on the same bands."))
    return endmembers.classed_by()
