"""The methods on arrays, for notebooks."""

from __future__ import annotations

import numpy as np

from ..engine.blas import serial_blas
from ..engine.blocks import Tally
from ..engine.convergence import convergence_figures
from ..engine.screening import UsedBands, fit_screened, log_screened
from ..errors import HyperUnmixError
from ..methods.base import Method
from ..progress import Listener, LogListener, Progress
from ..text import tr
from ..values.arrays import Array
from ..values.names import numbered_names
from ..values.patch import Patch
from ..values.spectra import Spectra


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
    patch = Patch.of(cube[None] if cube.ndim == 2 else cube) if cube.ndim in (2, 3) else None
    if not patch:
        raise HyperUnmixError(tr("Give an array of valid pixels, with the bands on its last axis."))
    given = None if endmembers is None else _checked(endmembers, cube.shape[-1])
    wanted = [name for name in method.outputs if uncertainty or name != "uncertainty"]
    progress = Progress(listener or LogListener())
    if wavelengths is not None and np.shape(wavelengths) != cube.shape[-1:]:
        raise HyperUnmixError(tr("Give one wavelength for each band."))
    bands = UsedBands(
        np.arange(cube.shape[-1]), None if wavelengths is None else np.asarray(wavelengths)
    )
    with serial_blas():
        model, findings = fit_screened(method, patch, given, bands, progress.stage(0, 0.7))
        maps = model.apply(patch, wanted, progress.stage(0.7, 1))
    if "screened" in maps:
        log_screened(maps.pop("screened").sum(axis=0), progress)
    known = np.isfinite(model.endmembers[0])
    results = {
        "endmembers": np.array(
            [np.interp(bands.indices, bands.indices[known], own[known]) for own in model.endmembers]
        )
    }
    tallies = {
        name: Tally.of(maps[name][None] * 1.0)
        for name in maps.keys() & {"iterations", "unconverged"}
    }
    results |= {
        key.lower(): np.array(own)
        for key, own in convergence_figures(findings, tallies, progress).items()
    }
    for name, values in maps.items():
        results[name] = np.full(cube.shape[:-1] + values.shape[1:], np.nan)
        results[name][patch.valid.reshape(cube.shape[:-1])] = values
    return results


def _checked(endmembers: Array | Spectra, bands: int) -> Spectra:
    if not isinstance(endmembers, Spectra):
        endmembers = Spectra(numbered_names(len(endmembers)), np.asarray(endmembers, np.float64))
    if endmembers.values.shape[1:] != (bands,) or not np.isfinite(endmembers.values).all():
        raise HyperUnmixError(tr("Give one finite row for each endmember, on the same bands."))
    return endmembers.classed_by()
