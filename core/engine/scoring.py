"""Scores a result against references, and against the cube that it came from."""

from __future__ import annotations

import json
from collections.abc import Callable
from dataclasses import dataclass, field
from functools import partial

import numpy as np
from scipy.optimize import linear_sum_assignment

from ..errors import HyperUnmixError
from ..io.cubes.cube import Cube, Source
from ..io.cubes.raster import Raster
from ..io.grid import Window
from ..io.layers.features import Features
from ..io.writing.tables import Cell
from ..methods.evaluation import metrics
from ..methods.library.classes import class_means
from ..methods.library.matching import match_bands
from ..methods.linear.leastsquares import LeastSquares
from ..progress import Listener, Progress
from ..report.contents import Report
from ..settings.rules import Settings
from ..settings.runs import SCORED_BRIGHTNESS
from ..text import tr
from ..values.arrays import Array
from ..values.result import Result, Values
from ..values.spectra import Spectra
from .execution import Execution
from .job import SETTINGS_KEY, GivenSpectra, Job, Outputs, PathLike, start_job
from .layerscores import score_on_layer
from .libraries import merged
from .pairing import pair_with_cube

Pairs = tuple[Array, Array]  # Reference indices, and the estimated index for each.


@dataclass(frozen=True)
class Comparison(Settings):
    """What to score. Every measure that the given parts allow is computed."""

    abundances: PathLike | None = None
    endmembers: GivenSpectra | None = None
    reference_abundances: PathLike | None = None
    reference_endmembers: GivenSpectra | None = None
    source: Source | PathLike | None = None
    brightness: str = SCORED_BRIGHTNESS.field()  # Of the abundances; "auto" asks their metadata.
    reference_layer: Features | PathLike | None = None  # Points or polygons with true fractions.
    reference_field: str = ""
    fraction_bands: str = ""  # Names or numbers, separated by commas; several are added up.


@dataclass
class _Scores:
    values: Values = field(default_factory=dict)
    rows: list[list[Cell]] = field(default_factory=list)

    def add(
        self, measure: str, value: float, unit: str = "", pair: tuple[str, str] | None = None
    ) -> None:
        self.rows.append([measure, *(pair or ("", "")), value, unit])
        if pair is None:
            self.values[measure] = float(value)


def score(
    comparison: Comparison,
    outputs: Outputs | None = None,
    *,
    execution: Execution | None = None,
    listener: Listener | None = None,
) -> Result:
    """Outputs: "table" and "report", with the overall scores and those of each material."""
    with start_job(outputs, ["table", "report"], execution, listener) as job:
        job.record("metrics", comparison)
        maps, true_maps = (
            None if path is None else job.open_raster(path)
            for path in (comparison.abundances, comparison.reference_abundances)
        )
        spectra = _in_band_order(job, comparison.endmembers, maps)
        true_spectra = _in_band_order(job, comparison.reference_endmembers, true_maps)
        scores, pairs = _Scores(), None
        if spectra and true_spectra:
            pairs = _score_spectra(spectra, true_spectra, scores, job.progress)
        if maps and true_maps:
            _score_maps(job, maps, true_maps, pairs, scores)
        if maps and spectra and comparison.source is not None:
            cube = job.open_cube(comparison.source)
            _score_fit(job, cube, maps, spectra, comparison.brightness, scores)
        if maps and comparison.reference_layer is not None:
            features = job.open_features(comparison.reference_layer, comparison.reference_field)
            for measure, value in score_on_layer(
                maps, comparison.fraction_bands, features, job.progress
            ).items():
                scores.add(measure, value)
        if not scores.values:
            raise HyperUnmixError(
                tr(
                    "There is nothing to score; give ENDMEMBERS or ABUNDANCES with their "
                    "references, or both with INPUT."
                )
            )
        for item in scores.values.items():
            job.progress.info("{}: {:.5g}".format(*item))
        header: list[Cell] = ["measure", "reference", "estimate", "value", "unit"]
        job.write_table("table", [header, *scores.rows])
        job.write_report(Report(scores.values, spectra, table=[header, *scores.rows]))
        return Result(scores.values)


def _in_band_order(job: Job, given: GivenSpectra | None, maps: Raster | None) -> Spectra | None:
    spectra = None if given is None else merged(job.open_spectra(given), job.progress)
    if spectra is None or maps is None:
        return spectra
    if len(spectra) > len(maps.names) == len(set(spectra.classes)):
        job.progress.info(tr("The fractions are those of classes, so class means are scored."))
        spectra = class_means(spectra)
    if len(spectra) != len(maps.names):
        raise HyperUnmixError(
            tr(
                '"{path}" has {bands} bands for {count} endmembers; give the maps and the spectra '
                "of one result.",
                path=maps.path,
                bands=len(maps.names),
                count=len(spectra),
            )
        )
    if len(set(maps.names)) == len(spectra) and set(maps.names) == set(spectra.names):
        return spectra.take([spectra.names.index(name) for name in maps.names])
    return spectra


def _score_spectra(spectra: Spectra, truth: Spectra, scores: _Scores, progress: Progress) -> Pairs:
    truth = match_bands(truth, spectra.values.shape[1], spectra.wavelengths, spectra.fwhm, progress)
    shared = np.isfinite(np.vstack([spectra.values, truth.values])).all(axis=0)
    if shared.sum() < 2:
        raise HyperUnmixError(tr("The spectra share fewer than 2 bands; use other spectra."))
    references, estimates, sad = metrics.match_endmembers(
        spectra.values[:, shared], truth.values[:, shared]
    )
    scores.add("SAD", sad.mean(), "degrees")
    scores.add("RMS_SAD", np.sqrt(np.mean(sad**2)), "degrees")
    for reference, estimate, angle in zip(references, estimates, sad):
        scores.add("SAD", angle, "degrees", (truth.names[reference], spectra.names[estimate]))
    return references, estimates


def _score_maps(
    job: Job, maps: Raster, truth: Raster, pairs: Pairs | None, scores: _Scores
) -> None:
    _check_same_grid(maps, truth)
    if pairs is None:
        task = partial(_compare_block, maps, truth, metrics.pairing_costs)
        pairs = linear_sum_assignment(_mean(job, maps, task, job.progress.stage(0, 0.2)))
    if len(maps.names) != len(truth.names):
        job.progress.warn(tr("The result and the reference differ in their number of materials."))
    task = partial(_compare_block, maps, truth, partial(metrics.abundance_sums, pairs=pairs))
    *squares, angle = _mean(job, maps, task, job.progress.stage(0.2, 0.4))
    scores.add("RMSE", np.sqrt(np.mean(squares)))
    scores.add("RMS_AAD", np.sqrt(angle), "degrees")
    partners = dict(zip(*pairs))
    for index, square in enumerate(squares):
        partner = _band_name(maps, partners[index]) if index in partners else ""
        scores.add("RMSE", np.sqrt(square), pair=(_band_name(truth, index), partner))


def _score_fit(
    job: Job, cube: Cube, maps: Raster, spectra: Spectra, brightness: str, scores: _Scores
) -> None:
    _check_same_grid(maps, cube.raster)
    if brightness == "auto":
        brightness = json.loads(maps.metadata.get(SETTINGS_KEY, "{}")).get("brightness", "keep")
        job.progress.info(tr("Reconstructing with BRIGHTNESS={mode}.", mode=brightness))
    spectra, cube = pair_with_cube([spectra], cube, job.progress)
    mixer = LeastSquares(spectra.values, "ucls", brightness)
    task = partial(_reconstruct_block, cube, maps, mixer)
    square, angle = _mean(job, cube.raster, task, job.progress.stage(0.4, 1))
    scores.add("RE", np.sqrt(square), "reflectance")
    scores.add("SAM", angle, "degrees")


def _mean(
    job: Job,
    raster: Raster,
    task: Callable[[Window, Progress], tuple[int, Array]],
    progress: Progress,
) -> Array:
    pixels = 0
    sums: Array = np.zeros(1)
    for count, part in job.map(task, job.blocks(raster), progress):
        pixels, sums = pixels + count, sums + part
    if not pixels:
        raise HyperUnmixError(tr("The rasters have no valid pixel in common; check their nodata."))
    return sums / pixels


def _compare_block(
    maps: Raster,
    truth: Raster,
    measure: Callable[[Array, Array], Array],
    window: Window,
    _: Progress,
) -> tuple[int, Array]:
    estimated, reference = maps.read_floats(window), truth.read_floats(window)
    known = np.isfinite(estimated).all(axis=1) & np.isfinite(reference).all(axis=1)
    return int(known.sum()), measure(estimated[known], reference[known])


def _reconstruct_block(
    cube: Cube, maps: Raster, mixer: LeastSquares, window: Window, _: Progress
) -> tuple[int, Array]:
    patch = cube.read(window)
    abundances = maps.read_floats(window)[patch.valid.ravel()]
    known = np.flatnonzero(np.isfinite(abundances).all(axis=1))
    sums = np.zeros(2)
    for rows in np.array_split(known, len(known) // 1024 + 1):
        pixels = patch.pixels[rows]
        sums += metrics.reconstruction_sums(pixels, mixer.reconstruct(pixels, abundances[rows]))
    return len(known), sums


def _check_same_grid(first: Raster, second: Raster) -> None:
    if not first.grid.coincides(second.grid):
        raise HyperUnmixError(
            tr(
                '"{first}" and "{second}" are not on the same grid; align them first.',
                first=first.path,
                second=second.path,
            )
        )


def _band_name(raster: Raster, index: int) -> str:
    return raster.names[index] or f"band_{index + 1}"
