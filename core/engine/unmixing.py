"""The one way through for every method: open, sample, fit, apply to each block, write."""

from __future__ import annotations

import json
from dataclasses import asdict, replace

import numpy as np

from ..arrays import Array
from ..errors import HyperUnmixError
from ..io.cube import Source
from ..io.grid import Grid
from ..methods.base import Findings, Method, Values
from ..methods.classes import by_class
from ..patch import Patch
from ..progress import Listener, LogListener, Progress
from ..spectra import Spectra, numbered_names
from ..text import tr
from .applying import Tally, apply_model
from .blas import serial_blas
from .execution import Execution
from .job import GivenSpectra, Outputs, PathLike, Result, start_job
from .pairing import pair_with_cube
from .sampling import draw_sample

SETTINGS_KEY = "HYPERUNMIX_PARAMETERS"


def run(
    method: Method,
    source: Source | PathLike,
    outputs: Outputs,
    endmembers: GivenSpectra | None = None,
    *,
    class_field: str = "",
    execution: Execution | None = None,
    listener: Listener | None = None,
) -> Result:
    """Run a method on a raster of any size. `outputs` maps names in `method.outputs` to paths."""
    _check_given(method, endmembers)
    with start_job(outputs, method.outputs, execution, listener) as job:
        progress = job.progress
        job.metadata[SETTINGS_KEY] = json.dumps(asdict(method), default=str)  # type: ignore[call-overload]
        sets = [] if endmembers is None else job.open_spectra(endmembers, class_field)
        given, cube = None, job.open_cube(source)
        if sets:
            given, cube = pair_with_cube(sets, cube, progress)

        size = method.sample_size(given)
        if size:
            rare = method.finds_endmembers(given)
            sample = draw_sample(job, cube, size, method.seed, rare, progress.stage(0.03, 0.25))
        else:
            sample = Patch.of(cube.probe[None, :, cube.used])
        applied_from = 0.6 if size else 0.03
        model, findings = method.fit(
            sample, given, progress.stage(min(applied_from, 0.25), applied_from)
        )
        del sample

        job.write_table("table", findings.table)
        if given is not None and findings.kept is not None:
            given = given.take(findings.kept)
        materials = (
            given.names if given else numbered_names(len(model.endmembers), method.material_name)
        )
        spectra = cube.spectra(materials, model.endmembers)
        if given is not None:
            spectra = replace(spectra, attributes=given.attributes)
            model = by_class(model, given, progress)
        if findings.sources is not None:
            spectra = _located(spectra, findings, cube.grid, progress)
        job.write_spectra("endmembers", spectra)
        values = {"N_ENDMEMBERS": len(materials), **findings.results}
        names = model.band_names(materials)
        if not names.keys().isdisjoint(outputs):
            pixels, tallies = apply_model(job, cube, model, names, progress.stage(applied_from, 1))
            values |= {"PIXELS": pixels, "RE": float(tallies["rmse"].rms[0])}
            progress.info(
                tr(
                    "Unmixed {pixels} of {total} pixels; reconstruction error {error:.4g}.",
                    pixels=pixels,
                    total=cube.grid.whole.area,
                    error=values["RE"],
                )
            )
            if "unmodelled" in tallies:
                values["UNMODELLED"] = _unmodelled(tallies["unmodelled"], progress)
            values |= _convergence(findings, tallies, progress)
        return Result(values, spectra)


def _located(spectra: Spectra, findings: Findings, grid: Grid, progress: Progress) -> Spectra:
    assert findings.sources is not None
    cells = ";".join("{},{}".format(*divmod(position, grid.width)) for position in findings.sources)
    findings.results["SOURCE_PIXELS"] = cells
    progress.info(tr("The endmembers are the pixels at row,column (from 0): {cells}.", cells=cells))
    return replace(spectra, locations=grid.centres(findings.sources), crs=grid.crs)


def _unmodelled(tally: Tally, progress: Progress) -> float:
    share = float(tally.mean[0])
    progress.info(tr("No model fits {share:.1%} of the pixels; they are nodata.", share=share))
    if share > 0.25:
        progress.warn(
            tr("Many pixels fit no model; add spectra to the library, or raise MAX_RMSE.")
        )
    return share


def _convergence(findings: Findings, tallies: dict[str, Tally], progress: Progress) -> Values:
    """Of the fit, or else of the pixels, which converged if all but one in a thousand did."""
    if findings.convergence is not None:
        iterations, converged = findings.convergence.iterations, findings.convergence.converged
    elif "iterations" in tallies:
        iterations = int(tallies["iterations"].largest[0])
        converged = bool(tallies["unconverged"].mean[0] < 1e-3)
    else:
        return {}
    if converged:
        progress.info(tr("Converged after {count} iterations.", count=iterations))
    else:
        progress.warn(
            tr(
                "Stopped after {count} iterations without converging; raise MAX_ITERATIONS.",
                count=iterations,
            )
        )
    return {"ITERATIONS": iterations, "CONVERGED": converged}


def run_on_array(
    method: Method,
    cube: Array,
    endmembers: Array | Spectra | None = None,
    *,
    uncertainty: bool = False,
    listener: Listener | None = None,
) -> dict[str, Array]:
    """Run a method on reflectance (rows, columns, bands) or (pixels, bands), fitted on all of it.

    Gives "endmembers" (k, bands) and each map with its bands last. NaN marks invalid pixels.
    """
    _check_given(method, endmembers)
    cube = np.asarray(cube)
    patch = Patch.of(cube[None] if cube.ndim == 2 else cube) if cube.ndim in (2, 3) else None
    if not patch:
        raise HyperUnmixError(tr("Give an array of valid pixels, with the bands on its last axis."))
    given = None
    if endmembers is not None:
        named = endmembers if isinstance(endmembers, Spectra) else None
        values = np.asarray(named.values if named else endmembers, np.float64)
        if values.shape[1:] != cube.shape[-1:] or not np.isfinite(values).all():
            raise HyperUnmixError(tr("Give one finite row for each endmember, on the same bands."))
        given = named.classed_by() if named else Spectra(numbered_names(len(values)), values)
    progress = Progress(listener or LogListener())
    with serial_blas():
        model, findings = method.fit(patch, given, progress.stage(0, 0.7))
        if given is not None:
            model = by_class(
                model, given if findings.kept is None else given.take(findings.kept), progress
            )
        maps = model.apply(
            patch,
            {*method.outputs} - (set() if uncertainty else {"uncertainty"}),
            progress.stage(0.7, 1),
        )
    results = {"endmembers": model.endmembers}
    for name, values in maps.items():
        results[name] = np.full(cube.shape[:-1] + values.shape[1:], np.nan)
        results[name][patch.valid.reshape(cube.shape[:-1])] = values
    return results


def _check_given(method: Method, endmembers: object) -> None:
    if endmembers is None and method.needs_endmembers:
        raise HyperUnmixError(tr("This method needs known spectra; give ENDMEMBERS."))
    if endmembers is not None and not method.takes_endmembers:
        raise HyperUnmixError(tr("This method finds its own spectra; leave ENDMEMBERS out."))
