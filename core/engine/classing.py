"""Settles the classes of the spectra and features that a user gives."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

from ..io.layers.features import Features, empty_field
from ..progress import Progress
from ..text import listed, tr
from ..values.classes import tell_classes, unified
from ..values.classfields import MOST_CLASSES, proposed_field
from ..values.names import CLASS
from ..values.spectra import Spectra


def classed_spectra(
    sets: Sequence[Spectra], field: str, proposes: bool, progress: Progress
) -> list[Spectra]:
    """`proposes` looks for a class field where none is given."""
    chosen = _proposed(sets, progress) if proposes and not field else field
    sets = [spectra.classed_by(chosen) for spectra in sets]
    _check_filled(sets, field, progress)
    labels = iter(unified([label for own in sets for label in own.classes], progress))
    sets = [_with_classes(own, tuple(next(labels) for _ in own.names)) for own in sets]
    tell_classes([label for own in sets for label in own.classes], progress)
    return sets


def _with_classes(spectra: Spectra, classes: tuple[str, ...]) -> Spectra:
    if classes == spectra.classes:
        return spectra
    return replace(spectra, attributes={**spectra.attributes, CLASS: classes})


def _check_filled(sets: Sequence[Spectra], field: str, progress: Progress) -> None:
    cells = [cell for own in sets for cell in own.attributes.get(CLASS, ())]
    if field and cells and not any(cells):
        raise empty_field(field)
    if any(cells) and not all(cells):
        progress.warn(
            tr(
                "{count} spectra have no class, so each is a material of its own; fill in their "
                "empty cells, which merged cells leave too.",
                count=cells.count(""),
            )
        )


def _proposed(sets: Sequence[Spectra], progress: Progress) -> str:
    """Repeated names are classes already."""
    names = [name for spectra in sets for name in spectra.names]
    shared = [key for key in sets[0].attributes if all(key in own.attributes for own in sets)]
    columns = {key: [cell for own in sets for cell in own.attributes[key]] for key in shared}
    field = proposed_field(columns) if len(set(names)) > max(len(names) / 4, 12) else ""
    _tell_field(field, columns.get(field, ()), progress)
    return field


def _tell_field(field: str, cells: Sequence[object], progress: Progress) -> None:
    if field:
        progress.info(
            tr(
                'Classes from the field "{name}": {classes}. CLASS_FIELD picks another.',
                name=field,
                classes=listed([str(cell) for cell in dict.fromkeys(cells) if cell], 8),
            )
        )


def classed_features(
    features: Features, field: str, proposes: bool, progress: Progress
) -> Features:
    """`proposes` says that classes are wanted, and looks for their field where none is given."""
    if not proposes:
        return features
    if not features.values and (field := proposed_field(features.columns, True)):
        features = replace(features, values=features.columns[field])
        _tell_field(field, features.values, progress)
    if field and not any(features.labels):
        raise empty_field(field)
    labels = unified(features.labels, progress)
    if MOST_CLASSES < len(set(labels)) > len(labels) / 2:
        progress.warn(tr("Nearly every feature is a class of its own; check CLASS_FIELD."))
    tell_classes(labels, progress)
    return replace(features, values=tuple(labels))
