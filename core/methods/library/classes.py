"""Fractions and spectra by class, where several spectra stand for one material."""

from __future__ import annotations

from collections.abc import Collection, Sequence

import numpy as np

from ...progress import Progress
from ...text import tr
from ...values.patch import Patch
from ...values.spectra import Spectra
from ..base import Maps, Model
from ..numerics.linalg import project


class ClassSums(Model):
    def __init__(self, model: Model, given: Spectra) -> None:
        self.model, self.endmembers, self.halo = model, model.endmembers, model.halo
        self.tile = model.tile
        self.classes, members = given.membership()
        self.sums = np.eye(len(self.classes))[members].T

    def apply(self, patch: Patch, wanted: Collection[str], progress: Progress) -> Maps:
        maps = self.model.apply(patch, wanted, progress)
        return {**maps, "abundances": project(maps["abundances"], self.sums)[0]}

    def band_names(self, materials: Sequence[str]) -> dict[str, Sequence[str]]:
        names = self.model.band_names(materials)
        return {
            **names,
            **dict.fromkeys(names.keys() & {"abundances", "uncertainty"}, self.classes),
        }


def by_class(model: Model, given: Spectra, progress: Progress) -> Model:
    """The model with one band of fractions for each class."""
    classes, _ = given.membership()
    if model.maps_classes or classes == given.names:
        return model
    progress.info(
        tr("Summed {count} spectra into {classes} classes.", count=len(given), classes=len(classes))
    )
    return ClassSums(model, given)


def class_means(spectra: Spectra) -> Spectra:
    classes, members = spectra.membership()
    means = [spectra.values[members == index].mean(axis=0) for index in range(len(classes))]
    return Spectra(classes, np.array(means), spectra.wavelengths, spectra.fwhm)
