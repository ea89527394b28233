"""Fractions and spectra by class, where several spectra stand for one material."""

from __future__ import annotations

from collections.abc import Collection, Sequence
from dataclasses import dataclass, replace

import numpy as np

from ...progress import Progress
from ...text import tr
from ...values import stored
from ...values.arrays import Array
from ...values.maps import Kind, MapSpec, first_of
from ...values.names import numbered_names
from ...values.patch import Patch
from ...values.spectra import Spectra
from ..base import Maps, Model, Wrapper
from ..numerics.linalg import project


@dataclass(eq=False)
class ClassSums(Wrapper):
    STORED_AS = "class sums"

    classes: Sequence[str] = stored.names("classes")
    members: Array = stored.array("materials", dtype=int)  # Each spectrum's class.

    def __post_init__(self) -> None:
        super().__post_init__()
        self.sums = np.eye(len(self.classes))[self.members].T
        specs = self.model.maps(numbered_names(len(self.members)))
        self.summed = [spec.name for spec in specs if spec.kind is Kind.FRACTIONS]

    def apply(self, patch: Patch, wanted: Collection[str], progress: Progress) -> Maps:
        maps = self.model.apply(patch, wanted, progress)
        return maps | {name: project(maps[name], self.sums)[0] for name in self.summed}

    def maps(self, materials: Sequence[str]) -> list[MapSpec]:
        by_class = Kind.FRACTIONS, Kind.UNCERTAINTY
        return [
            replace(spec, bands=self.classes) if spec.kind in by_class else spec
            for spec in self.model.maps(materials)
        ]


def by_class(model: Model, given: Spectra, progress: Progress) -> Model:
    """The model with one band of fractions for each class."""
    classes, members = given.membership()
    has_fractions = first_of(Kind.FRACTIONS, model.maps(given.names))
    if model.maps_classes or classes == given.names or not has_fractions:
        return model
    progress.info(
        tr("Summed {count} spectra into {classes} classes.", count=len(given), classes=len(classes))
    )
    if len(classes) == 1:
        progress.warn(
            tr(
                'All spectra are of the one class "{name}", so the map shows nothing; give them '
                "names of their own, or set CLASS_FIELD.",
                name=classes[0],
            )
        )
    return ClassSums(model, classes, members)


def class_means(spectra: Spectra) -> Spectra:
    classes, members = spectra.membership()
    means = [spectra.values[members == index].mean(axis=0) for index in range(len(classes))]
    return Spectra(classes, np.array(means), spectra.wavelengths, spectra.fwhm)
