"""Maps the mineral group that dominates each pixel's absorptions in the shortwave infrared.

Pixels and minerals are whitened by a covariance of all that is no mineral, and then compared by
their cosine. That covariance is mostly fixed, since the scene's own would erase a common mineral.
"""

from __future__ import annotations

from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from ...errors import HyperUnmixError
from ...progress import Progress
from ...settings.methods import MineralsSettings
from ...settings.rules import Flag
from ...text import listed, tr
from ...values import stored
from ...values.arrays import Array
from ...values.colours import material_colours
from ...values.legend import Legend
from ...values.maps import Kind, MapSpec
from ...values.names import unique_names
from ...values.patch import Patch
from ...values.result import Values
from ...values.scores import Absorptions
from ...values.spectra import Spectra
from ...values.tally import Tally
from ..base import Findings, Maps, Method, Model, in_chunks
from ..numerics.linalg import TINY, project, second_moment, unit, whitening_of
from .builtin import HALF_SPAN, MIDDLE, mineral_spectra, plant_moment
from .continuum import continuum_removed, deepest_absorptions, smoother
from .groups import COLOURS

NONE = "none"
NONE_COLOUR = "#f4f1ea"
SPAN = 2020, 2450  # nm. Carbon dioxide absorbs below it, and water vapour above.
CORE_SPAN = 2150, 2350  # The bands must reach over this, where the groups differ.
LEAST_BANDS = 20
# What a pixel may hold besides a mineral, as standard deviations of reflectance.
NOISE = 0.006
LINE = 3.0  # Its level and slope, which are free.
CURVE = 0.01
CURVE_WIDTH = 150  # nm.
PLANTS = 0.18  # As a fraction of the pixel.
# The scene's pixels that fit no mineral better than this join in, scaled to a mean level.
BARREN_FIT = 0.5
BARREN_LEVEL = 0.2
# Samples vote for their groups, and one that fits so much worse than the best counts 1/e as much.
VOTING_RANGE = 0.04
USUAL_FIT = 0.7
# With few bands, noise alone would reach that. The limit then lets this share of it through, for
# each sample, after the bands that the covariance takes up.
CHANCE = 1e-4
SPENT_BANDS = 5
SMOOTHING = 7.0  # nm, against noise in the depth and its wavelength.
LEAST_DEPTH = 0.01  # Of a given spectrum, for there to be anything to map.
CHUNK = 2048  # Pixels, whose fits to all samples stay in the processor's cache.


@dataclass(frozen=True)
class Minerals(MineralsSettings, Method):
    """Labels of built-in mineral groups, or of the classes of given spectra."""

    outputs = ("labels", "fit", "depth", "wavelength", "areas", "report", "model", "quality")
    needs_classes = True
    explains_image = False

    def finds_endmembers(self, given: Spectra | None) -> bool:
        return False

    def usable_bands(self, wavelengths: Array | None, is_radiance: bool) -> Array:
        if wavelengths is None:
            raise HyperUnmixError(
                tr(
                    "Minerals are told by the wavelengths of their absorptions, and the image has "
                    "none; set WAVELENGTHS to its header or a list."
                )
            )
        usable = (wavelengths >= SPAN[0]) & (wavelengths <= SPAN[1])
        _check_bands(wavelengths[usable])
        if is_radiance:
            raise HyperUnmixError(
                tr(
                    "The image looks like radiance, in which the air's absorptions pass for "
                    "minerals; get its level 2 product of surface reflectance."
                )
            )
        return np.asarray(usable)

    def fit(
        self, sample: Patch, given: Spectra | None, progress: Progress
    ) -> tuple[Model, Findings]:
        wavelengths = np.asarray(sample.wavelengths, np.float64)
        _check_bands(wavelengths)  # Given spectra or screening may have left fewer.
        if given is None:
            groups = mineral_spectra(wavelengths)
            classes = tuple(groups)
            spectra = np.vstack(list(groups.values()))
            members = np.repeat(np.arange(len(groups)), list(map(len, groups.values())))
        else:
            classes, members = given.membership()
            spectra = given.values
            _warn_of_featureless(given, wavelengths, progress)
        by_chance = np.sqrt(1 - CHANCE ** (2 / (len(wavelengths) - SPENT_BANDS)))
        least_fit = self.least_fit or max(USUAL_FIT, float(by_chance))
        progress.info(tr("A mineral is mapped where it fits by {fit:.2f} or more.", fit=least_fit))
        whitening = _scene_whitening(sample.pixels, spectra, wavelengths, progress)
        model = MineralModel(
            wavelengths, whitening, spectra, members, classes, least_fit, given is None
        )
        plots = model.absorptions(sample, progress)
        return model, Findings(settled={"least_fit": least_fit}, curves=[plots])


@dataclass(eq=False)
class MineralModel(Model):
    STORED_AS = "minerals"

    wavelengths: Array = stored.array("bands")
    whitening: Array = stored.array("bands", "bands")
    samples: Array = stored.array("samples", "bands")
    members: Array = stored.array("samples", dtype=int)  # Each sample's class.
    classes: Sequence[str] = stored.names("classes")
    least_fit: float = stored.number()
    is_built_in: bool = stored.setting(Flag(True))

    def __post_init__(self) -> None:
        stored.require(set(self.members) == set(range(len(self.classes))))
        self.endmembers = self.samples[:0] if self.is_built_in else self.samples
        self.directions = unit(project(self.samples, self.whitening)[0])
        ballots = np.eye(len(self.classes))[self.members].T
        # A class of many samples has more chances to fit, and also more true variety.
        self.ballots = ballots / np.sqrt(ballots.sum(axis=1, keepdims=True))
        order = np.argsort(self.wavelengths)
        self.ascending = self.wavelengths[order]
        self.smoothing = smoother(self.wavelengths, SMOOTHING)[order]

    @property
    def legend(self) -> Legend:
        guessed = material_colours(self.classes)
        colours = [COLOURS.get(name, colour) for name, colour in zip(self.classes, guessed)]
        return Legend.plain(unique_names([NONE, *self.classes], 255), [NONE_COLOUR, *colours])

    def maps(self, materials: Sequence[str]) -> list[MapSpec]:
        labels = tr("The mineral that dominates the absorptions. It is no amount.")
        fit = tr("How well the best mineral's absorptions match; 1 is perfect.")
        return [
            MapSpec("labels", ["mineral"], Kind.LABELS, tr("Minerals"), labels, self.legend),
            MapSpec("fit", ["fit"], Kind.SCORE, tr("Fit"), fit),
            MapSpec("depth", ["depth"], Kind.MAGNITUDE),
            MapSpec("wavelength", ["wavelength_nm"], Kind.POSITION),
        ]

    def apply(self, patch: Patch, wanted: Collection[str], progress: Progress) -> Maps:
        maps = in_chunks(self._labelled, patch.pixels, CHUNK, progress)
        if "depth" in wanted or "wavelength" in wanted:
            quotients = self._quotients(patch.pixels)
            maps["depth"], maps["wavelength"] = deepest_absorptions(quotients, self.ascending)
        return maps

    def figures(self, tallies: Mapping[str, Tally], progress: Progress) -> Values:
        shares = tallies["labels"].mean
        if len(shares) != len(self.classes) + 1:  # Of an array, whose labels are not counted.
            return {}
        found = [
            f"{self.classes[index]} {shares[index + 1]:.2%}"
            for index in np.argsort(-shares[1:])
            if shares[index + 1]
        ]
        progress.info(tr("Minerals found: {names}.", names=listed(found or [NONE], 12)))
        return {"MINERAL_SHARE": float(1 - shares[0])}

    def absorptions(self, patch: Patch, progress: Progress) -> Absorptions:
        """Of the classes that some pixels have: their mean, and the sample that fits it best."""
        labels = self.apply(patch, (), progress)["labels"]
        pairs = {}
        for index, name in enumerate(self.legend.names[1:]):
            if np.any(inside := labels == index + 2):
                mean = patch.pixels[inside].mean(axis=0, keepdims=True)
                fits = _fits(mean, self.whitening, self.directions)[0]
                best = np.where(self.members == index, fits, -1).argmax()
                pairs[name] = self._quotients(np.vstack([mean, self.samples[best]]))
        return Absorptions(self.ascending, pairs)

    def _quotients(self, spectra: Array) -> Array:
        return continuum_removed(project(spectra, self.smoothing)[0], self.ascending)

    def _labelled(self, pixels: Array) -> Maps:
        fits = _fits(pixels, self.whitening, self.directions)
        best = fits.max(axis=1)
        rows = np.flatnonzero(best >= self.least_fit)
        votes = np.exp((fits[rows] - best[rows, None]) / VOTING_RANGE, dtype=np.float32)
        labels = np.ones(len(pixels))
        labels[rows] = project(votes, self.ballots)[0].argmax(axis=1) + 2
        return {"labels": labels, "fit": best}


def _fits(pixels: Array, whitening: Array, directions: Array) -> Array:
    return project(unit(project(pixels, whitening)[0]), directions)[0]


def _scene_whitening(
    pixels: Array, spectra: Array, wavelengths: Array, progress: Progress
) -> Array:
    """The barren pixels add the scene's noise, and what its correction for the air has left."""
    fixed = _fixed_covariance(wavelengths)
    whitening = whitening_of(fixed)
    directions = unit(project(spectra, whitening)[0])

    def best_fits(rows: Array) -> Maps:
        return {"fit": _fits(rows, whitening, directions).max(axis=1)}

    barren = pixels[in_chunks(best_fits, pixels, CHUNK, progress)["fit"] < BARREN_FIT]
    gain = BARREN_LEVEL / max(float(np.abs(pixels).mean()), TINY)
    return whitening_of(fixed + gain**2 * second_moment(barren) / len(pixels))


def _fixed_covariance(wavelengths: Array) -> Array:
    places = (wavelengths - MIDDLE) / HALF_SPAN
    distances = (wavelengths - wavelengths[:, None]) / CURVE_WIDTH
    return np.asarray(
        NOISE**2 * np.eye(len(wavelengths))
        + LINE**2 * (1 + np.outer(places, places))
        + CURVE**2 * np.exp(-0.5 * distances**2)
        + PLANTS**2 * plant_moment(wavelengths)
    )


def _check_bands(wavelengths: Array) -> None:
    count = len(np.unique(wavelengths))
    if count < LEAST_BANDS or wavelengths.min() > CORE_SPAN[0] or wavelengths.max() < CORE_SPAN[1]:
        raise HyperUnmixError(
            tr(
                "Minerals need {least} narrow bands across {low}-{high} nm, and there are {count}; "
                "use an imaging spectrometer such as EnMAP, EMIT, PRISMA or AVIRIS.",
                least=LEAST_BANDS,
                low=SPAN[0],
                high=SPAN[1],
                count=count,
            )
        )


def _warn_of_featureless(given: Spectra, wavelengths: Array, progress: Progress) -> None:
    order = np.argsort(wavelengths)
    depths = 1 - continuum_removed(given.values[:, order], wavelengths[order]).min(axis=1)
    if flat := [name for name, depth in zip(given.names, depths) if depth < LEAST_DEPTH]:
        progress.warn(
            tr(
                "These spectra hardly absorb in {low}-{high} nm, so their places mean little; "
                "use detect for them: {names}.",
                low=SPAN[0],
                high=SPAN[1],
                names=listed(flat, 8),
            )
        )
