"""Fits a method on a scene: sample, screen, fit."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from functools import partial
from typing import Optional

from ..io.cubes.cube import Cube, Source
from ..io.grid import reference
from ..methods.base import Findings, Method, Model, SummingMethod
from ..methods.endmembers.screening.screen import Screen, Screened
from ..methods.library.classes import by_class
from ..methods.numerics.linalg import thinned
from ..progress import Progress
from ..text import band_list, tr
from ..values.names import COLOUR, numbered_names
from ..values.spectra import Spectra
from .edited import with_edits
from .fitted import Fitted
from .job import Job, PathLike
from .pairing import pair_with_cube
from .placing import learnt_bands, learnt_scale, on_shared_bands
from .scenes import CubeScene, Scene
from .screening import screen_or_warn
from .training import Training, layer_spectra

# Reads spectra from the image itself, and therefore behind its screen.
SpectraReader = Callable[[Optional[Screen], Progress], Spectra]

FEW_IMAGES = 2
LEAST_PROBE = 128  # Pixels, on which spectra are tried against an image.


@dataclass(frozen=True, eq=False)
class Fit:
    """A fit, with all that holds only for its own image."""

    model: Model  # For screened pixels.
    screen: Screen | None
    findings: Findings
    materials: Spectra  # The model's endmembers, with their names.

    @property
    def screened_model(self) -> Model:
        return Screened(self.model, self.screen) if self.screen else self.model


def fit_scene(
    method: Method,
    scene: Scene,
    given: Spectra | None,
    progress: Progress,
    read_spectra: SpectraReader | None = None,
) -> Fit:
    """The model has one band of fractions for each class of the given spectra."""
    _warn_of_idle_settings(method, given, progress)
    sample = scene.sample(method, given, progress.stage(0, 0.4))
    screen, sample = screen_or_warn(method.screens(given), sample, scene.bands, progress)
    if read_spectra:
        given = read_spectra(screen, progress.stage(0.4, 0.4))
    elif given and screen:
        given = given.on_bands(screen.kept)

    if isinstance(method, SummingMethod):
        summary = scene.summary(method, screen, progress.stage(0, 0.95))
        model, findings = method.fit_summary(summary, given, progress.stage(0.95, 1))
    else:
        model, findings = method.fit(sample, given, progress.stage(0.4, 1))
    return named_fit(model, screen, findings, given, method.material_name, progress)


def named_fit(
    model: Model,
    screen: Screen | None,
    findings: Findings,
    given: Spectra | None,
    material_name: str,
    progress: Progress,
) -> Fit:
    given = findings.completed or given
    if findings.classes or given is None:
        names = findings.classes or numbered_names(len(model.endmembers), material_name)
        return Fit(model, screen, findings, _named(names, model, given))
    given = findings.among(given)
    materials = Spectra(given.names, model.endmembers, attributes=given.attributes)
    return Fit(by_class(model, given, progress), screen, findings, materials)


def _named(names: Sequence[str], model: Model, given: Spectra | None) -> Spectra:
    colours = given.chosen_colours(names) if given else ()
    attributes = {COLOUR: colours} if any(colours) else {}
    return Spectra(tuple(names), model.endmembers, attributes=attributes)


def open_and_fit(
    job: Job,
    method: Method,
    sources: Sequence[Source | PathLike],
    training: Training | None,
    progress: Progress,
    proposes_classes: bool = False,
) -> tuple[Fitted, Fit, Cube]:
    """The model for any image, the fit for the first source, and that source's cube."""
    sets: Sequence[Spectra] = []
    if training and training.endmembers is not None:
        sets = job.read_spectra(training.endmembers)
    opened = (
        job.open_cube(source, for_spectra=bool(sets) and method.explains_image)
        for source in sources
    )
    cubes = [_lightened(cube, len(sources)) for cube in opened]
    cubes = list(on_shared_bands([_on_usable_bands(method, cube, job.progress) for cube in cubes]))
    given = None
    if training and sets:
        proposes = proposes_classes or method.needs_classes
        sets = with_edits(sets, cubes[0], job.progress)
        sets = job.open_spectra(sets, training.class_field, proposes)
        pairs = [pair_with_cube(sets, cube, job.progress, method.explains_image) for cube in cubes]
        given = _placed_on(pairs[0][0], cubes[0])
        cubes = [cube for _, cube in pairs]
    if method.needs_reflectance:
        _warn_of_guessed_scales(cubes, given, job.progress)

    read_spectra = None
    if training and training.layer is not None:
        read_spectra = partial(layer_spectra, job, cubes[0], training)
    fit = fit_scene(method, CubeScene(job, cubes), given, progress, read_spectra)
    return _portable(method, fit, cubes[0]), fit, cubes[0]


def _placed_on(spectra: Spectra, cube: Cube) -> Spectra:
    """Places in another CRS would mislead."""
    is_same = spectra.crs == cube.grid.crs or (
        spectra.crs and cube.grid.crs and reference(spectra.crs).IsSame(reference(cube.grid.crs))
    )
    return spectra if is_same else replace(spectra, locations=None)


def _lightened(cube: Cube, count: int) -> Cube:
    """One of many keeps only its share of a probe, and no open file, so that memory stays flat."""
    if count <= FEW_IMAGES:
        return cube
    cube.raster.close()
    size = max(FEW_IMAGES * len(cube.probe) // count, LEAST_PROBE)
    return replace(cube, probe=thinned(cube.probe, size).copy())


def _on_usable_bands(method: Method, cube: Cube, progress: Progress) -> Cube:
    usable = cube.used[method.usable_bands(cube.wavelengths, cube.is_radiance)]
    if len(usable) < len(cube.used):
        unused = band_list(set(cube.used) - set(usable))
        progress.info(tr("This method does not use bands {bands}.", bands=unused))
    return cube.with_bands(usable)


def _portable(method: Method, fit: Fit, cube: Cube) -> Fitted:
    return Fitted(
        algorithm=method.algorithm,
        bands=learnt_bands(cube, fit.screen),
        model=fit.model.portable(),
        materials=fit.materials.names,
        screens=fit.screen is not None,
        planned=fit.findings.planned,
        scale=learnt_scale(cube),
        attributes=dict(fit.materials.attributes),
        settings={**vars(method), **fit.findings.settled},
        results=dict(fit.findings.results),
        table=fit.findings.table,
    )


def _warn_of_idle_settings(method: Method, given: Spectra | None, progress: Progress) -> None:
    idle = [
        name.upper()
        for name in method.idle(given)
        if vars(method).get(name) != getattr(type(method), name, None)
    ]
    if idle:
        progress.warn(
            tr(
                "With the other settings, these have no effect: {names}.",
                names=", ".join(dict.fromkeys(idle)),
            )
        )


def _warn_of_guessed_scales(
    cubes: Sequence[Cube], given: Spectra | None, progress: Progress
) -> None:
    if any(cube.scale_is_guess for cube in cubes) or (
        given and given.guessed_scale not in (None, 1)
    ):
        progress.warn(
            tr(
                "This method needs true reflectance, but the scale of the image or the spectra "
                "was only guessed; check it in the log, or set SCALE."
            )
        )
