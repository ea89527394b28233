"""Names spectra by whatever tells them apart: a heading row, their file or their folder.

Equal names make a class, whose fractions are summed. So a name that spectra share by accident, as
"Reflectance" or "scan1", must give way. Where the same spectra can be grouped in two ways, the way
in which they are more alike is taken.
"""

from __future__ import annotations

from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import replace
from pathlib import PurePath

import numpy as np

from ...progress import Progress
from ...text import listed, tr
from ...values.arrays import Array
from ...values.names import CLASS
from ...values.spectra import Spectra
from ...values.vocabulary import consists_of
from .measures import CENTRE, REFLECTANCE

FILE, FOLDER = "file", "folder"  # Fields, so they are never translated.
OUTLINE_POINTS = 32  # On which spectra of different files are compared.
_NO_NAME = (
    f"{REFLECTANCE}|{CENTRE}|y|ref|value|wert|data|spectr(um|a)|spektrum|signal|intensity|material"
)

Labels = Sequence[str]


def named_by_headings(spectra: Spectra, progress: Progress) -> Spectra:
    """For spectra in columns, whose fields are the table's other heading rows."""
    names = spectra.names
    if len(names) < 2 or CLASS in map(str.lower, spectra.attributes):
        return spectra
    rows = {key: cells for key, cells in spectra.attributes.items() if all(cells)}
    if _say_nothing(names) or len(set(names)) == 1:
        telling = max(rows.values(), key=lambda cells: len(set(cells)), default=())
        if len(set(telling)) > 1 and not _say_nothing(telling):
            progress.info(tr("The spectra are named after another row of the heading."))
            return replace(spectra, names=tuple(telling), attributes=_with_headings(spectra))
        if _say_nothing(names) and len(set(names)) < len(names):
            return replace(spectra, names=("",) * len(names), attributes=_with_headings(spectra))
    elif key := _better_grouping(names, rows, spectra.values):
        _tell_grouping(names, key, progress)
        return replace(spectra, attributes={**spectra.attributes, CLASS: rows[key]})
    return spectra


def _with_headings(spectra: Spectra) -> dict[str, tuple[str, ...]]:
    """A heading that is no name may still be a unit."""
    kept = {key: cells for key, cells in spectra.attributes.items() if not key.startswith("row_")}
    return {**kept, "heading": spectra.names} if any(spectra.names) else kept


def named_by_files(
    sets: Sequence[Spectra], paths: Sequence[PurePath], progress: Progress
) -> list[Spectra]:
    """`paths` has each set's file, relative to the library's folder."""
    is_one_name = len({name for own in sets for name in own.names}) == 1 < len(set(paths))
    sets = [
        replace(own, names=(path.stem,))
        if len(own) == 1 and (is_one_name or _say_nothing(own.names))
        else own
        for own, path in zip(sets, paths)
    ]
    names = [name for own in sets for name in own.names]
    places = _places([path for own, path in zip(sets, paths) for _ in own.names])
    fields = {key: labels for key, labels in places.items() if 1 < len(set(labels)) < len(labels)}
    crossed = {key: labels for key, labels in fields.items() if _part(labels, names)}
    has_classes = any(CLASS in map(str.lower, own.attributes) for own in sets)
    if crossed and not has_classes:
        key = _better_grouping(names, crossed, _outlines(sets))
        if key or not _say_nothing(names):
            _tell_grouping(names, key, progress, list(crossed))
        fields |= {CLASS: crossed[key]} if key else {}
    if not has_classes and CLASS not in fields and (_say_nothing(names) or len(set(names)) == 1):
        names = _numbered_by_file(places[FILE], progress)
    return _relabelled(sets, names, fields)


def _places(paths: Sequence[PurePath]) -> dict[str, Labels]:
    """Each spectrum's folder and file, in as few words as tell them apart."""
    folders = [path.parent for path in paths]
    files = [path.with_suffix("") for path in paths]
    return {FOLDER: _shortest(folders), FILE: _shortest(files)}


def _shortest(paths: Sequence[PurePath]) -> Labels:
    """One part of the paths, as near their end as can be, or else all of them."""
    depths = range(1, min(len(path.parts) for path in paths) + 1)
    choices = [[path.parts[-depth] for path in paths] for depth in depths]
    choices.append([path.as_posix() for path in paths])
    return next(labels for labels in choices if len(set(labels)) == len(set(paths)))


def _numbered_by_file(files: Labels, progress: Progress) -> list[str]:
    sizes = Counter(files)
    if max(sizes.values()) > 1:
        progress.warn(
            tr(
                "Some files hold several spectra without names. Each is a material of its own; "
                "delete any column of counts or deviations, or set CLASS_FIELD=file to sum them."
            )
        )
    seen = Counter[str]()
    names = []
    for file in files:
        seen[file] += 1
        names.append(file if sizes[file] == 1 else f"{file}_{seen[file]}")
    return names


def _relabelled(
    sets: Sequence[Spectra], names: Labels, fields: Mapping[str, Labels]
) -> list[Spectra]:
    relabelled = []
    start = 0
    for spectra in sets:
        rows = slice(start, start + len(spectra))
        attributes = {key: tuple(labels[rows]) for key, labels in fields.items()}
        attributes |= spectra.attributes
        relabelled.append(replace(spectra, names=tuple(names[rows]), attributes=attributes))
        start += len(spectra)
    return relabelled


def _say_nothing(names: Labels) -> bool:
    """Of headings such as "%R" or "spectrum_1". A bare number may be a sample's."""
    return all(consists_of(name, _NO_NAME) and not name[:1].isdigit() for name in set(names))


def _part(labels: Labels, names: Labels) -> bool:
    """Whether spectra of one name have different labels."""
    return len(set(zip(labels, names))) > len(set(names))


def _better_grouping(names: Labels, groupings: Mapping[str, Labels], values: Array) -> str:
    """The key of the labels under which the spectra are most alike, or "" for their names."""
    scatters = {
        key: _scatter(labels, values)
        for key, labels in groupings.items()
        if 1 < len(set(labels)) < len(labels) and _part(labels, names)
    }
    if not scatters:
        return ""
    best = min(scatters, key=scatters.__getitem__)
    return best if scatters[best] < _scatter(names, values) else ""


def _scatter(labels: Labels, values: Array) -> float:
    """The variance within the groups."""
    groups = np.unique(labels, return_inverse=True)[1]
    values = np.nan_to_num(values[:, :: values.shape[1] // OUTLINE_POINTS + 1])
    sums = np.zeros((groups.max() + 1, values.shape[1]))
    np.add.at(sums, groups, values)
    means = sums / np.bincount(groups)[:, None]
    return float(np.sum((values - means[groups]) ** 2)) / (len(groups) - len(sums))


def _outlines(sets: Sequence[Spectra]) -> Array:
    """All spectra on a few common bands."""
    positions = [spectra.axis()[0] for spectra in sets]
    ends = max(own.min() for own in positions), min(own.max() for own in positions)
    common = np.linspace(*ends, OUTLINE_POINTS)
    nearest = (np.abs(own[:, None] - common).argmin(axis=0) for own in positions)
    return np.vstack([spectra.values[:, bands] for spectra, bands in zip(sets, nearest)])


def _tell_grouping(names: Labels, key: str, progress: Progress, others: Sequence[str] = ()) -> None:
    repeated = listed([name for name, count in Counter(names).items() if count > 1], 4)
    if key:
        progress.warn(
            tr(
                'Spectra of the same name ({names}) differ more than those of the same "{field}", '
                "so that is their class; CLASS_FIELD=name sums them by name.",
                names=repeated,
                field=key,
            )
        )
    else:
        progress.warn(
            tr(
                "Spectra of the same name ({names}) in different files or subfolders are one "
                "class; CLASS_FIELD={field} sums them by where they lie.",
                names=repeated,
                field=others[0],
            )
        )
