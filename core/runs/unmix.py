"""The one way through for every method: open, sample, fit, apply to each block, write."""

from __future__ import annotations

from dataclasses import replace

from ..engine.applying import Applied, apply_model, finisher, picture_bands
from ..engine.convergence import convergence_figures
from ..engine.execution import Execution
from ..engine.job import GivenSpectra, Job, Outputs, PathLike, start_job
from ..engine.pairing import pair_with_cube
from ..engine.sampling import draw_sample, steady_size
from ..engine.screening import LEAST_SAMPLE, UsedBands, fit_screened, log_screened
from ..engine.summarising import located, write_areas
from ..io.cubes.cube import Cube, Source
from ..methods.base import Findings, Method, Model
from ..methods.library.kinds import legend_of
from ..progress import Listener, Progress
from ..report.contents import Report
from ..text import listed, tr
from ..values.names import is_numbered, numbered_names
from ..values.patch import Patch
from ..values.result import Result, Values
from ..values.spectra import Spectra

MANY_UNMODELLED, MANY_NOVEL = 0.25, 0.05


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
    method.check_given(endmembers)
    with start_job(outputs, method.outputs, execution, listener) as job:
        job.record(
            type(method).__name__.lower(),
            method,
            source=source,
            endmembers=endmembers,
            class_field=class_field,
        )
        sets = (
            []
            if endmembers is None
            else job.open_spectra(endmembers, class_field, method.needs_classes)
        )
        given, cube = None, job.open_cube(source, for_spectra=bool(sets))
        if sets:
            given, cube = pair_with_cube(sets, cube, job.progress)
        if method.needs_reflectance:
            _warn_of_guessed_scales(cube, given, job.progress)
        fitted_at = 0.6 if method.sample_size(given) else 0.03
        model, findings = _fit(job, method, cube, given, job.progress.stage(0.03, fitted_at))

        if findings.classes or given is None:
            names = findings.classes or numbered_names(len(model.endmembers), method.material_name)
            spectra = cube.spectra(names, model.endmembers)
        else:
            given = findings.among(given)
            spectra = replace(
                cube.spectra(given.names, model.endmembers), attributes=given.attributes
            )
        spectra = _located(spectra, findings, cube, job.progress)
        of_signal = getattr(method, "brightness", "") == "normalize"
        return write_results(
            job, cube, model, spectra, findings, job.progress.stage(fitted_at, 0.98), of_signal
        )


def write_results(
    job: Job,
    cube: Cube,
    model: Model,
    spectra: Spectra,
    findings: Findings,
    progress: Progress,
    shares_of_signal: bool = False,
) -> Result:
    """Apply a fitted model to every block, and write all that the job asks for."""
    job.amend(findings.settled)
    job.write_table("table", findings.table)
    values: Values = {"N_ENDMEMBERS": len(spectra), **findings.results}
    names, previews = model.band_names(spectra.names), {}
    legend = legend_of(spectra, tuple(names.get("abundances", spectra.names)))
    if any(map(is_numbered, legend.names)) and any(legend.kinds):
        progress.info(tr("Going by their spectra: {kinds}.", kinds=listed(legend.labels)))
    has_places = spectra.locations is not None or not finisher(job, cube.grid, legend).finds_purest
    if not has_places or job.outputs.keys() - {"endmembers", "points", "table", "model"}:
        applied = apply_model(job, cube, model, names, legend, progress)
        values |= _fit_figures(applied, cube, progress)
        values |= convergence_figures(findings, applied.tallies, progress)
        previews, area = applied.previews, cube.grid.pixel_area
        spectra = located(spectra, legend, applied, cube.grid)
        if "areas" in job.outputs:
            write_areas(job, previews["abundances"], legend, area)
            if shares_of_signal:
                progress.warn(tr("With BRIGHTNESS=normalize, dark materials get too little area."))
        history = findings.convergence.history if findings.convergence else ()
        report = Report(values, spectra, None, previews, area, history, findings.table)
        is_true = picture_bands(cube)[1]
        job.write_report(replace(report, shares_of_signal=shares_of_signal, true_colour=is_true))
    for output in job.spectra_outputs:
        job.write_spectra(output, spectra)
    return Result(values, spectra, previews, legend)


def _fit(
    job: Job, method: Method, cube: Cube, given: Spectra | None, progress: Progress
) -> tuple[Model, Findings]:
    sample = Patch.of(cube.probe[None, :, cube.used])
    if size := method.sample_size(given) or LEAST_SAMPLE * method.screens(given):
        size = steady_size(cube, size) if method.affords_more else size
        sample = draw_sample(
            job, cube, size, method.seed, method.finds_endmembers(given), progress.stage(0, 0.4)
        )
    return fit_screened(method, sample, given, UsedBands.of(cube), progress.stage(0.4, 1))


def _warn_of_guessed_scales(cube: Cube, given: Spectra | None, progress: Progress) -> None:
    if cube.scale_is_guess or (given and given.guessed_scale not in (None, 1)):
        progress.warn(
            tr(
                "This method needs true reflectance, but the scale of the image or the spectra "
                "was only guessed; check it in the log, or set SCALE."
            )
        )


def _located(spectra: Spectra, findings: Findings, cube: Cube, progress: Progress) -> Spectra:
    if findings.sources is None:
        return spectra
    cells = ";".join(
        "{},{}".format(*divmod(position, cube.grid.width)) for position in findings.sources
    )
    findings.results["SOURCE_PIXELS"] = cells
    progress.info(tr("The endmembers are the pixels at row,column (from 0): {cells}.", cells=cells))
    return replace(spectra, locations=cube.grid.centres(findings.sources), crs=cube.grid.crs)


def _fit_figures(applied: Applied, cube: Cube, progress: Progress) -> Values:
    pixels = applied.pixels
    if "screened" in applied.tallies:
        pixels -= log_screened(applied.tallies["screened"].sums, progress)
    if "novel" in applied.tallies:
        return {"PIXELS": pixels, "NOVEL": _novel_share(applied, progress)}
    values: Values = {"PIXELS": pixels, "RE": float(applied.tallies["rmse"].rms[0])}
    progress.info(
        tr(
            "Unmixed {pixels} of {total} pixels; reconstruction error {error:.4g}.",
            pixels=pixels,
            total=cube.grid.whole.area,
            error=values["RE"],
        )
    )
    if "unmodelled" in applied.tallies:
        values["UNMODELLED"] = share = float(applied.tallies["unmodelled"].mean[0])
        progress.info(tr("No model fits {share:.1%} of the pixels; they are nodata.", share=share))
        if share > MANY_UNMODELLED:
            progress.warn(
                tr("Many pixels fit no model; add spectra to the library, or raise MAX_RMSE.")
            )
    return values


def _novel_share(applied: Applied, progress: Progress) -> float:
    share = float(applied.tallies["novel"].mean[0])
    (progress.warn if share > MANY_NOVEL else progress.info)(
        tr(
            "{share:.1%} of the pixels are unlike anything that was learnt from, so their "
            "fractions are guesses; OUTPUT_NOVELTY shows them.",
            share=share,
        )
    )
    return share
