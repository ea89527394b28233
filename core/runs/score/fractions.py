"""Scores fractions against true ones, wherever those came from."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from functools import partial

import numpy as np

from ...engine.job import Job
from ...errors import HyperUnmixError
from ...io.cubes.raster import Raster
from ...io.grid import Window
from ...io.layers.truth import Truth, band_names
from ...methods.evaluation import metrics
from ...methods.numerics.linalg import scattered
from ...progress import Progress
from ...text import listed, tr
from ...values.arrays import Array
from ...values.scores import Scatter, Scores

SCATTER_POINTS = 2000

Pairs = tuple[Array, Array]  # Reference indices, and the estimated index for each.
Measure = Callable[[Array, Array], Array]
Part = tuple[int, Array, Array]  # A count, a measure's sums, and some rows of both sides.


@dataclass(frozen=True)
class Compared:
    """Estimated and true fractions of the same places. `parts` applies a measure to all of them."""

    estimates: Sequence[str]
    references: Sequence[str]
    parts: Callable[[Measure], Iterable[Part]]

    @classmethod
    def of_rows(
        cls, estimates: Sequence[str], references: Sequence[str], estimated: Array, true: Array
    ) -> Compared:
        return cls(estimates, references, lambda measure: [_part(estimated, true, measure)])

    @classmethod
    def of_maps(cls, job: Job, maps: Raster, truth: Truth, progress: Progress) -> Compared:
        def parts(measure: Measure) -> Iterable[Part]:
            return job.map(partial(_block, maps, truth, measure), truth.blocks(), progress)

        return cls(band_names(maps), truth.names, parts)

    def mean(self, measure: Measure) -> Part:
        total = 0
        sums: Array = np.zeros(1)
        kept: Array = np.empty((0, 1 + len(self.estimates) + len(self.references)))
        rng = np.random.default_rng(0)
        for count, part, rows in self.parts(measure):
            total, sums = total + count, sums + part
            keys = rng.random(len(rows)) * len(rows) / max(count, 1)  # Each pixel is as likely.
            kept = np.vstack([kept, np.column_stack([keys, rows])])
            kept = kept[np.argsort(kept[:, 0])[:SCATTER_POINTS]]
        if not total:
            raise no_common_pixel()
        return total, sums / total, kept[:, 1:]


def no_common_pixel() -> HyperUnmixError:
    return HyperUnmixError(tr("The rasters have no valid pixel in common; check their nodata."))


def _block(maps: Raster, truth: Truth, measure: Measure, window: Window, _: Progress) -> Part:
    return _part(maps.read_floats(window), truth.read(window), measure)


def _part(estimated: Array, true: Array, measure: Measure) -> Part:
    known = np.isfinite(estimated).all(axis=1) & np.isfinite(true).all(axis=1)
    estimated, true = estimated[known], true[known]
    return (
        len(true),
        measure(estimated, true),
        scattered(np.hstack([estimated, true]), SCATTER_POINTS),
    )


def score_fractions(
    compared: Compared, pairs: Pairs | None, prefix: str, scores: Scores, progress: Progress
) -> None:
    """Measures go by `prefix` and their name. `pairs` are those of the spectra, if known."""
    references, estimates = compared.references, compared.estimates
    if pairs is None or len(metrics.pairs_by_name(references, estimates)) == len(references):
        pairs = metrics.paired(references, estimates, compared.mean(metrics.pairing_costs)[1])
    tell_pairs(references, estimates, pairs, scores, progress)
    count, means, rows = compared.mean(partial(metrics.error_sums, pairs=pairs))
    errors, partners = metrics.FractionErrors(*means), dict(zip(*pairs))
    for measure, value in (errors.measures(slice(None)) | {"COUNT": count}).items():
        scores.add(prefix + measure, value)
    if not prefix:
        scores.add("RMS_AAD", np.sqrt(errors.square_angle[0]), "degrees")
    shown = metrics.aligned(rows[:, : len(estimates)], len(references), pairs)
    for index, name in enumerate(references):
        pair, measures = (
            (name, estimates[partners[index]] if index in partners else ""),
            errors.measures(index),
        )
        for measure, value in measures.items():
            scores.add(prefix + measure, value, pair=pair)
        scores.scatters.append(
            Scatter(name, rows[:, len(estimates) + index], shown[:, index], measures)
        )
    if errors.measures(slice(None)).get("R2", 1) < 0:
        progress.warn(
            tr("The fractions are further from the truth than its mean everywhere would be.")
        )


def tell_pairs(
    references: Sequence[str],
    estimates: Sequence[str],
    pairs: Pairs,
    scores: Scores,
    progress: Progress,
) -> None:
    named = metrics.pairs_by_name(references, estimates)
    if guessed := [
        f"{references[row]} = {estimates[own]}" for row, own in zip(*pairs) if named.get(row) != own
    ]:
        (progress.warn if named else progress.info)(
            tr("Paired by likeness, not by name: {pairs}.", pairs=listed(guessed))
        )
    if lone := [name for row, name in enumerate(references) if row not in pairs[0]]:
        progress.warn(
            tr(
                "These reference materials have no partner in the result: {names}. Their fractions "
                "count as zero, and SAD leaves them out.",
                names=listed(lone),
            )
        )
    if surplus := [name for own, name in enumerate(estimates) if own not in pairs[1]]:
        progress.warn(
            tr(
                "These materials of the result are not in the reference: {names}.",
                names=listed(surplus),
            )
        )
    if "UNMATCHED" not in scores.values:
        scores.add("UNMATCHED", len(lone))
