"""Measured fractions in the fields of a layer."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ...errors import HyperUnmixError
from ...progress import Progress
from ...text import listed, tr
from ...values.arrays import Array
from ..textfiles import to_number
from .features import Features, empty_field, field_to_read

PERCENT, SLACK = 1.5, 0.02


def fields_named(features: Features, wanted: Sequence[str] | str) -> list[str]:
    """The layer's own spelling of the fields in a list, or in a text with commas."""
    known = {name.casefold() for name in features.columns}
    parts = [
        part.strip()
        for entry in ([wanted] if isinstance(wanted, str) else wanted)
        for part in ([entry] if entry.casefold() in known else entry.replace(";", ",").split(","))
    ]
    return list(
        dict.fromkeys(field_to_read(list(features.columns), part) for part in parts if part)
    )


def as_fractions(
    columns: Sequence[Sequence[object]], names: Sequence[str], progress: Progress
) -> Array:
    """(features, fields) from 0 to 1. Empty cells, text and markers such as -9999 become NaN."""
    values = np.array([[_number(str(cell)) for cell in column] for column in columns], float).T
    possible = (values >= -SLACK) & (values <= 100 * (1 + SLACK))
    for name, cells, numbers, fractions in zip(names, columns, values.T, possible.T):
        if all(cell is None or not str(cell).strip() for cell in cells):
            raise empty_field(name)
        if 2 * fractions.sum() <= np.isfinite(numbers).sum():
            raise HyperUnmixError(
                tr(
                    'The field "{name}" holds no fractions; choose one with 0 to 1, or percent.',
                    name=name,
                )
            )
    values[~possible] = np.nan
    if np.sum(values > PERCENT) > 0.02 * np.sum(values > 0):  # One slip of the pen is no unit.
        progress.info(tr("The reference fractions are taken as percent."))
        values /= 100
    values[values > 1 + SLACK] = np.nan
    if not np.isfinite(values).all(axis=1).any():
        raise HyperUnmixError(
            tr(
                "No feature has a fraction in each of the fields {names}; fill their empty cells "
                "with 0 where a class is absent.",
                names=listed(names),
            )
        )
    return np.clip(values, 0, 1)


def _number(cell: str) -> float | None:
    """No fraction or percentage has thousands, so a comma is its decimal mark."""
    return to_number(cell.replace(",", "."))


def no_field(features: Features) -> HyperUnmixError:
    return HyperUnmixError(
        tr(
            "Set CLASS_FIELD for pure places, or FRACTION_FIELDS for measured plots; the layer "
            "has: {fields}.",
            fields=", ".join(features.columns),
        )
    )
