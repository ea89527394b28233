"""What a regression learns from a layer: the pixels of classes, or plots with fractions."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import partial
from typing import TypeVar

import numpy as np

from ..errors import HyperUnmixError
from ..io.cubes.cube import Cube
from ..io.layers.features import Features, no_feature_on_image, tell_hits
from ..io.layers.plots import as_fractions, fields_named, no_field
from ..methods.endmembers.screening.screen import UNUSABLE, Screen
from ..progress import Progress
from ..text import listed, tr
from ..values.names import CLASS, COLOUR
from ..values.patch import Patch
from ..values.spectra import ImageSpectra
from .job import GivenSpectra, Job, PathLike
from .marked import Marked, feature_parts, map_marked

MOST_PIXELS = 400  # Of a class or a plot.
SUM_SLACK, MOST_OFF = 0.1, 0.2  # By which a plot's sum may miss 1; the share of plots that may.
REST = "other"  # A band name, so it is never translated.

Group = TypeVar("Group")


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
        return _class_pixels(job, cube, features.in_parts(), screen, progress)
    return _measured_plots(job, cube, features, training.fraction_fields, screen, progress)


def _class_pixels(
    job: Job, cube: Cube, features: Features, screen: Screen | None, progress: Progress
) -> ImageSpectra:
    """Some pixels of each class, named after their features. How those are cut does not matter."""
    labels = features.labels
    if not any(labels):
        raise no_field(features)
    if not all(labels):
        progress.warn(tr("Left out {count} features without a class.", count=labels.count("")))
    classes = {row: label for row, label in enumerate(labels) if label}
    found = pixels_under(job, cube, features, classes, screen, progress)
    if lost := sorted(set(classes.values()) - found.keys()):
        raise HyperUnmixError(
            tr(
                "These classes have no valid pixel: {names}; add features for them, or leave "
                "them out.",
                names=listed(lost),
            )
        )
    owners = [row for marked in found.values() for row in marked.owners]
    attributes = {CLASS: tuple(labels[row] for row in owners)}
    if COLOUR in features.columns:
        attributes[COLOUR] = tuple(str(features.columns[COLOUR][row]) for row in owners)
    return ImageSpectra(
        tuple(map(features.name, owners)),
        np.vstack([marked.pixels for marked in found.values()]).astype(np.float64),
        attributes=attributes,
        locations=cube.grid.centres(np.concatenate([own.positions for own in found.values()])),
        crs=cube.grid.crs,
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
    plots = {row: row for row in map(int, np.flatnonzero(known & ~off))}
    found = pixels_under(job, cube, features, plots, screen, progress)
    means = np.array([marked.pixels.mean(axis=0) for marked in found.values()])
    return ImageSpectra(
        tuple(map(features.name, found)),
        means,
        fractions=fractions[list(found)] / sums[list(found), None],
        fraction_names=tuple(names),
    )


def pixels_under(
    job: Job,
    cube: Cube,
    features: Features,
    groups: Mapping[int, Group],
    screen: Screen | None,
    progress: Progress,
) -> dict[Group, Marked]:
    """The screened pixels of each group that has any. `groups` has that of each feature to read."""
    parts = feature_parts(cube, features, groups)
    read: dict[Group, Marked] = {}
    hits = set()
    thin = partial(Marked.thinned, most=MOST_PIXELS)
    for row, marked in map_marked(job, cube, features, parts, thin, progress):
        hits.add(row)
        earlier = read.get(groups[row])
        read[groups[row]] = earlier.joined(marked, MOST_PIXELS) if earlier else marked
    found = {groups[row]: read[groups[row]] for row in sorted(hits)}
    if screen:
        screened = ((group, _behind(screen, marked)) for group, marked in found.items())
        found = {group: marked for group, marked in screened if len(marked.pixels)}
    if not found:
        raise no_feature_on_image()
    tell_hits(len(hits), len(groups), progress)
    return found


def _behind(screen: Screen, marked: Marked) -> Marked:
    clean, flags = screen(Patch.of(marked.pixels[None]))
    usable = ~flags[:, UNUSABLE]
    return Marked(clean.pixels, marked.positions[usable], marked.owners[usable])
