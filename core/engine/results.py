"""Applies a model to a whole cube, and writes all that a job asks for."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import replace

import numpy as np

from ..io.cubes.cube import Cube
from ..io.grid import Grid
from ..io.writing.points import Points
from ..io.writing.tables import Cell
from ..methods.base import Findings, Model
from ..methods.endmembers.screening.screen import (
    QUALITY,
    SCREENED,
    Screened,
    Unscreened,
    quality_map,
)
from ..methods.library.kinds import legend_of
from ..progress import Progress
from ..report.contents import Report
from ..text import listed, tr
from ..values.arrays import Array
from ..values.legend import Legend
from ..values.maps import Kind, MapSpec, first_of
from ..values.names import is_numbered
from ..values.preview import Preview
from ..values.result import Result, Values
from ..values.scores import Suspect
from ..values.spectra import Spectra
from ..values.tally import Tally
from .applying import Applied, apply_model, derived_maps
from .convergence import convergence_figures
from .fitted import Fitted, stage_model
from .job import Job
from .objects import list_objects
from .origins import HAS_ATMOSPHERE
from .placing import has_bands_of
from .screening import log_screened
from .unexplained import warn_of_unexplained

WITHOUT_MAPS = {"endmembers", "points", "table", "model", "suspects"}  # From the fit alone.


def outputs_of(fitted: Fitted) -> list[str]:
    """The names of all that `write_results` can write for a model, the main map first."""
    specs = fitted.maps()
    names = [spec.name for spec in (*specs, *derived_maps(specs))]
    names += ["report", "model", QUALITY]
    names += ["endmembers", "points"] if fitted.materials else []
    names += ["areas"] if specs[0].kind in (Kind.FRACTIONS, Kind.LABELS) else []
    names += ["objects"] if specs[0].kind is Kind.SCORE else []
    return names + (["table"] if fitted.table else [])


def write_results(
    job: Job, fitted: Fitted, model: Model, cube: Cube, findings: Findings, progress: Progress
) -> Result:
    """`model` is the fitted one as it suits this cube. `findings` are of a fit on it, if any."""
    job.amend(fitted.settings)
    job.write_table("table", fitted.table)
    if "model" in job.outputs:
        stage_model(job.staging, job.outputs["model"], fitted)
    specs = fitted.maps()
    if QUALITY in job.outputs:
        specs.append(quality_map())
        model = model if isinstance(model, Screened) else Unscreened(model)
    spectra = _spectra_on(cube, fitted)
    values: Values = {"N_ENDMEMBERS": len(spectra)} if spectra else {}
    values |= fitted.results
    _write_suspects(job, findings.suspects, cube.grid)
    if spectra and findings.sources is not None:
        values["SOURCE_PIXELS"] = _source_cells(findings.sources, cube.grid, progress)
        spectra = replace(spectra, locations=cube.grid.centres(findings.sources), crs=cube.grid.crs)
    job.amend({HAS_ATMOSPHERE: True} if cube.has_atmosphere else {})
    legend = _legend(spectra, specs, cube, progress)

    previews: dict[str, Preview] = {}
    if job.outputs.keys() - WITHOUT_MAPS or (job.writes_points and findings.sources is None):
        mapped_at = 0.5 if "objects" in job.outputs else 1
        applied = apply_model(job, cube, model, specs, legend, progress.stage(0, mapped_at))
        previews = applied.previews
        if "objects" in job.outputs:
            listing = progress.stage(mapped_at, 1)
            values |= list_objects(
                job, cube, model, previews[specs[0].name], fitted.settings, listing
            )
        tallies = applied.tallies
        values |= map_figures(model, specs, tallies, applied.pixels, cube.grid.whole.area, progress)
        values |= convergence_figures(findings, tallies, progress)
        warn_of_unexplained(applied, fitted, cube.grid, progress)
        spectra = spectra and located(spectra, legend, applied, cube.grid)
        shares_of_signal = fitted.settings.get("brightness") == "normalize"
        if "areas" in job.outputs:
            write_areas(job, previews[specs[0].name], cube.grid.pixel_area)
            if shares_of_signal:
                progress.warn(tr("With BRIGHTNESS=normalize, dark materials get too little area."))
        report = Report(
            values,
            spectra,
            maps=list(previews.values()),
            pixel_area=cube.grid.pixel_area,
            history=findings.convergence.history if findings.convergence else (),
            curves=findings.curves,
            table=fitted.table,
            shares_of_signal=shares_of_signal,
            legend=legend,
        )
        job.write_report(report)
    if spectra:
        for output in job.spectra_outputs:
            job.write_spectra(output, spectra)
    return Result(values, spectra, previews, legend)


def map_figures(
    model: Model,
    specs: Sequence[MapSpec],
    tallies: Mapping[str, Tally],
    pixels: int,
    total: int,
    progress: Progress,
) -> Values:
    """Results that follow from the maps of `pixels` valid pixels among `total`. Also logs them."""
    if SCREENED in tallies:
        pixels -= log_screened(tallies[SCREENED].sums, progress)
    values: Values = {"PIXELS": pixels}
    if residual := first_of(Kind.RESIDUAL, specs):
        values["RE"] = float(tallies[residual.name].rms[0])
        progress.info(
            tr(
                "Unmixed {pixels} of {total} pixels; reconstruction error {error:.4g}.",
                pixels=pixels,
                total=total,
                error=values["RE"],
            )
        )
    return values | model.figures(tallies, progress)


def write_areas(job: Job, shares: Preview, pixel_area: float | None) -> None:
    """Of a map of fractions or of labels."""
    legend = shares.legend
    rows: list[list[Cell]] = [["material", "kind", "share", "pixels", "area_m2", "colour"]]
    for name, guess, mean, colour in zip(
        legend.names, legend.guesses, map(float, shares.means), legend.colours
    ):
        pixels = mean * shares.pixels
        rows.append([name, guess, mean, pixels, pixel_area and pixels * pixel_area, colour])
    job.write_table("areas", rows)


def located(spectra: Spectra, legend: Legend, applied: Applied, grid: Grid) -> Spectra:
    """Each at the pixel where its material is purest, unless it has a place already."""
    if applied.purest is None or spectra.locations is not None:
        return spectra
    if not set(spectra.classes) <= set(legend.names):
        return spectra
    rows, columns = applied.purest[:, 1:].astype(np.int64).T
    places = grid.centres(rows * grid.width + columns)
    members = [legend.names.index(name) for name in spectra.classes]
    return replace(spectra, locations=places[members], crs=grid.crs)


def _write_suspects(job: Job, suspects: Sequence[Suspect], grid: Grid) -> None:
    fields = Suspect()._asdict()
    del fields["place"]
    places = np.reshape([own.place for own in suspects], (-1, 2))
    job.write_points("suspects", Points(fields, [own[:-1] for own in suspects], places, grid.crs))


def _spectra_on(cube: Cube, fitted: Fitted) -> Spectra | None:
    """With a row for each band of the cube, if it has the model's bands."""
    spectra = fitted.endmembers
    if spectra is None or not has_bands_of(cube, fitted.bands):
        return spectra
    spread = cube.with_bands(fitted.bands.indices).spectra(spectra.names, spectra.values)
    return replace(spread, attributes=spectra.attributes)


def _legend(
    spectra: Spectra | None, specs: Sequence[MapSpec], cube: Cube, progress: Progress
) -> Legend:
    if spectra is None:
        return Legend.plain(())
    fractions = first_of(Kind.FRACTIONS, specs)
    names = tuple(fractions.bands if fractions else spectra.names)
    legend = legend_of(spectra, names)
    if cube.has_atmosphere:
        legend = Legend.plain(names, legend.palette)
    if any(map(is_numbered, legend.names)) and any(legend.kinds):
        progress.info(tr("Going by their spectra: {kinds}.", kinds=listed(legend.labels)))
    return legend


def _source_cells(positions: Array, grid: Grid, progress: Progress) -> str:
    cells = ";".join("{},{}".format(*divmod(position, grid.width)) for position in positions)
    progress.info(tr("The endmembers are the pixels at row,column (from 0): {cells}.", cells=cells))
    return cells
