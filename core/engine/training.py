"""What a regression learns from a layer: the pixels of classes, or plots with fractions."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from functools import partial

import numpy as np

from ..errors import HyperUnmixError
from ..io.cubes.cube import Cube
from ..io.layers.features import Features, no_feature_on_image
from ..io.layers.plots import as_fractions, fields_named, no_field
from ..methods.endmembers.screening.screen import Screen, is_lost
from ..methods.numerics.linalg import scattered
from ..progress import Progress
from ..text import listed, tr
from ..values.arrays import Array
from ..values.names import CLASS
from ..values.patch import Patch
from ..values.spectra import ImageSpectra
from .job import GivenSpectra, Job, PathLike
from .marked import feature_blocks, read_under

PIXELS_PER_FEATURE, PIXELS_PER_PLOT = 40, 400
SUM_SLACK, MOST_OFF = 0.1, 0.2  # By which a plot's sum may miss 1; the share of plots that may.
REST = "other"  # A band name, so it is never translated.


@dataclass(frozen=True)
class Training:
    """What a regression learns from: `endmembers`, a `layer`, or a saved `model`."""

    endmembers: GivenSpectra | None = None
    layer: Features | PathLike | None = None
    class_field: str = ""
    fraction_fields: Sequence[str] | str = ()  # Of the layer, in place of a class field.
    model: PathLike | None = None

    def __post_init__(self) -> None:
        if sum(own is not None for own in (self.endmembers, self.layer, self.model)) != 1:
            raise HyperUnmixError(tr("Give one of ENDMEMBERS, LAYER and MODEL to learn from."))
        if self.fraction_fields and (self.class_field or self.layer is None):
            raise HyperUnmixError(
                tr("FRACTION_FIELDS are for plots; give a LAYER, and no CLASS_FIELD.")
            )


def layer_spectra(
    job: Job, cube: Cube, training: Training, screen: Screen | None, progress: Progress
) -> ImageSpectra:
    has_classes = not training.fraction_fields
    features = job.open_features(training.layer or "", training.class_field, has_classes)
    features = features.on(cube.grid)
    if has_classes:
        return _class_pixels(job, cube, features, screen, progress)
    return _measured_plots(job, cube, features, training.fraction_fields, screen, progress)


def _class_pixels(
    job: Job, cube: Cube, features: Features, screen: Screen | None, progress: Progress
) -> ImageSpectra:
    """Some pixels of each feature, named after it."""
    labels = features.labels
    if not any(labels):
        raise no_field(features)
    if not all(labels):
        progress.warn(tr("Left out {count} features without a class.", count=labels.count("")))
    rows = [row for row, label in enumerate(labels) if label]
    found = _pixels_under(job, cube, features, rows, PIXELS_PER_FEATURE, screen, progress)
    if lost := sorted({labels[row] for row in rows} - {labels[row] for row in found}):
        raise HyperUnmixError(
            tr(
                "These classes have no valid pixel: {names}; add features for them, or leave "
                "them out.",
                names=listed(lost),
            )
        )
    owners = [row for row, pixels in found.items() for _ in pixels]
    return ImageSpectra(
        tuple(map(features.name, owners)),
        np.vstack(list(found.values())).astype(np.float64),
        attributes={CLASS: tuple(labels[row] for row in owners)},
    )


def _measured_plots(
    job: Job,
    cube: Cube,
    features: Features,
    fields: Sequence[str] | str,
    screen: Screen | None,
    progress: Progress,
) -> ImageSpectra:
    """Each plot's mean spectrum with its fractions."""
    names = fields_named(features, fields)
    fractions = as_fractions([features.columns[name] for name in names], names, progress)
    if len(names) == 1:
        names, fractions = (
            [*names, REST + "_" * (names == [REST])],
            np.hstack([fractions, 1 - fractions]),
        )
    sums = fractions.sum(axis=1)
    known = np.isfinite(sums)
    off = known & (np.abs(sums - 1) > SUM_SLACK + 1e-9)
    if off.sum() > MOST_OFF * known.sum():
        raise HyperUnmixError(
            tr(
                "The fractions of many plots sum to about {sum:.2f}, not to 1; give a field for "
                "every class, or only one field.",
                sum=np.median(sums[off]),
            )
        )
    if (lost := np.flatnonzero(off | ~known)).size:
        progress.warn(
            tr(
                "Left out {count} plots whose fractions are missing or do not sum to 1: {names}.",
                count=len(lost),
                names=listed([features.name(row) for row in lost]),
            )
        )
    rows = list(map(int, np.flatnonzero(known & ~off)))
    found = _pixels_under(job, cube, features, rows, PIXELS_PER_PLOT, screen, progress)
    means = np.array([pixels.mean(axis=0) for pixels in found.values()])
    return ImageSpectra(
        tuple(map(features.name, found)),
        means,
        fractions=fractions[list(found)] / sums[list(found), None],
        fraction_names=tuple(names),
    )


def _pixels_under(
    job: Job,
    cube: Cube,
    features: Features,
    rows: list[int],
    most: int,
    screen: Screen | None,
    progress: Progress,
) -> dict[int, Array]:
    """For each feature that has any, at most so many screened pixels."""
    parts = feature_blocks(cube, features, rows)
    steps = [
        features.window(row, cube.grid).area // (8 * most) + 1
        for row in range(len(features.geometries))
    ]
    chunks = defaultdict(list)
    for (row, _), (_, _, pixels) in zip(
        parts, job.map(partial(read_under, cube, features, steps), parts, progress)
    ):
        if len(pixels):
            chunks[row].append(pixels)
    found = {row: scattered(np.vstack(own), most) for row, own in chunks.items()}
    if found and screen:
        owners = np.repeat(list(found), list(map(len, found.values())))
        clean, flags = screen(Patch.of(np.vstack(list(found.values()))[None]))
        kept, starts = np.unique(owners[~is_lost(flags)], return_index=True)
        found = dict(zip(kept.tolist(), np.split(clean.pixels, starts[1:])))
    if not found:
        raise no_feature_on_image()
    progress.info(
        tr("{hits} of {count} features lie on valid pixels.", hits=len(found), count=len(rows))
    )
    return found
