"""Scores a result against references, and against the cube that it came from."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ...engine.execution import Execution
from ...engine.job import GivenSpectra, Job, Outputs, PathLike, start_job
from ...engine.pairing import merged
from ...errors import HyperUnmixError
from ...io.cubes.cube import Source
from ...io.cubes.raster import Raster
from ...io.layers.features import Features
from ...io.layers.truth import RasterTruth
from ...io.writing.tables import Cell
from ...methods.evaluation import metrics
from ...methods.library.classes import class_means
from ...methods.library.matching import match_bands
from ...methods.numerics.linalg import angles
from ...progress import Listener, Progress
from ...report.contents import Report
from ...settings.rules import Settings
from ...settings.runs import SCORED_BRIGHTNESS
from ...text import tr
from ...values.bandsets import BandSet
from ...values.result import Result
from ...values.scores import Scores
from ...values.spectra import Spectra
from .fit import score_fit
from .fractions import Compared, Pairs, score_fractions, tell_pairs
from .layers import score_on_layer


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
    class_field: str = ""  # Of the layer, if it holds classes and not fractions.
    fraction_fields: Sequence[str] | str = ()  # One for each class.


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
        scores, pairs = Scores(), None
        if spectra and true_spectra:
            pairs = _score_spectra(spectra, true_spectra, scores, job.progress)
        if maps and true_maps:
            truth, stage = RasterTruth(true_maps, maps, job.progress), job.progress.stage(0, 0.4)
            score_fractions(Compared.of_maps(job, maps, truth, stage), pairs, "", scores, stage)
        if maps and spectra and comparison.source is not None:
            cube = job.open_cube(comparison.source, for_spectra=True)
            score_fit(job, cube, maps, spectra, comparison.brightness, scores)
        if maps and comparison.reference_layer is not None:
            fields = comparison.fraction_fields or comparison.reference_field
            features = job.open_features(
                comparison.reference_layer, comparison.class_field, not fields
            )
            score_on_layer(job, maps, features, fields, comparison.fraction_bands, scores)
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
        details = [row[1:4] for row in scores.rows if row[0] == "SAD" and row[1]]
        titles = [tr("Truth"), tr("Estimate"), tr("Spectral angle (°)")]
        job.write_report(
            Report(
                scores.values,
                spectra,
                table=details and [titles, *details],
                scatters=scores.scatters,
            )
        )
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


def _score_spectra(spectra: Spectra, truth: Spectra, scores: Scores, progress: Progress) -> Pairs:
    truth = match_bands(truth, BandSet.of(spectra), progress, tr("the endmembers"))
    shared = np.isfinite(np.vstack([spectra.values, truth.values])).all(axis=0)
    if shared.sum() < 2:
        raise HyperUnmixError(tr("The spectra share fewer than 2 bands; use other spectra."))
    found, true = spectra.values[:, shared], truth.values[:, shared]
    references, estimates = pairs = metrics.paired(truth.names, spectra.names, angles(true, found))
    sad = metrics.row_angles(true[references], found[estimates])
    scores.add("SAD", sad.mean(), "degrees")
    scores.add("RMS_SAD", np.sqrt(np.mean(sad**2)), "degrees")
    for reference, estimate, angle in zip(references, estimates, sad):
        scores.add("SAD", angle, "degrees", (truth.names[reference], spectra.names[estimate]))
    nearest = np.delete(angles(true, found).min(axis=1), references)
    scores.add("SAD_ALL", np.append(sad, nearest).mean(), "degrees")
    tell_pairs(truth.names, spectra.names, pairs, scores, progress)
    return pairs
