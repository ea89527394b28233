"""Maps many images with one model, into one folder. A second run takes up where one stopped."""

from __future__ import annotations

import os
from collections import Counter
from collections.abc import Iterator, Sequence
from contextlib import contextmanager, suppress
from dataclasses import dataclass, replace
from pathlib import Path

from ...engine.execution import Execution
from ...engine.fitted import Fitted, stage_model
from ...engine.fitting import open_and_fit
from ...engine.job import GivenSpectra, Job, Outputs, PathLike, start_job
from ...engine.training import Training
from ...engine.zoning import Shares
from ...errors import Cancelled, HyperUnmixError, SetupError
from ...io.cubes.cube import Source
from ...io.cubes.raster import Raster
from ...io.gdalcalls import gdal_errors, write_errors
from ...io.layers.zones import ZoneLayer
from ...methods.base import Method
from ...progress import Listener, LogListener, Progress
from ...setup.environment import require
from ...text import tr
from ...values.legend import Legend
from ...values.maps import Kind
from ...values.result import Result, Values
from ...values.stored import to_plain
from ..apply import apply_fitted
from .images import Image, file_state, fingerprint_of, in_order, names_of, surveyed
from .parts import part_of
from .tables import Pair, write_areas, write_change, zone_names

FILES = {
    "model": "series_model.json",
    "table": "series_areas.csv",
    "plot": "series_areas.png",
    "change": "series_change.tif",
}
SERIES_KEY = "HYPERUNMIX_SERIES"  # In a map's metadata: a fingerprint of all that made it.
RECIPE = "series"  # Among a model's settings: fingerprints of how, and on what, it was fitted.


def series(
    model: Method | Fitted | PathLike,
    sources: Sequence[Source | PathLike],
    folder: PathLike,
    endmembers: GivenSpectra | None = None,
    *,
    class_field: str = "",
    zones: PathLike | None = None,
    zone_field: str = "",
    execution: Execution | None = None,
    listener: Listener | None = None,
) -> Result:
    """Map each image to `folder`/<name>_fractions.tif, and write the files of `FILES` there.

    `model` is a method, which is fitted on a sample of all the images, or a fitted or saved one.
    An image that cannot be mapped is named and skipped. `zones` is a vector file of polygons.
    """
    require(["matplotlib"])
    progress = Progress(listener or LogListener())
    given = [own if isinstance(own, Source) else Source(os.fspath(own)) for own in sources]
    given = list({own.path: own for own in given}.values())
    run = _Run(Path(folder), [given, model, endmembers, zones], execution, progress)
    layer = None if zones is None else ZoneLayer(os.fspath(zones), progress)
    if layer:
        zone_names(layer, zone_field)  # A wrong field is refused before the work.
    if isinstance(model, Method):
        model.check_given(endmembers)
    run.prepare_folder()
    images = run.survey(given, model if isinstance(model, Method) else None)
    if isinstance(model, Method):
        training = None if endmembers is None else Training(endmembers, class_field=class_field)
        fitted = run.fit_or_resume(model, training, images)
    else:
        fitted = run.keep(model if isinstance(model, Fitted) else Fitted.load(model))
    maps = run.map_all(fitted, images)
    values: Values = {
        "MAPPED": len(maps),
        "RESUMED": run.resumed,
        "SKIPPED": len(given) - len(maps),
    }
    values["OUTPUT_MODEL"] = str(run.folder / FILES["model"])
    if fitted.maps()[0].kind in (Kind.FRACTIONS, Kind.LABELS):
        values |= run.sum_up(maps, layer, zone_field)
    return Result(values)


@dataclass
class _Run:
    folder: Path
    inputs: Sequence[object]
    execution: Execution | None
    progress: Progress
    resumed: int = 0

    @contextmanager
    def _step(self, outputs: Outputs, progress: Progress, name: str = "") -> Iterator[Job]:
        with start_job(outputs, outputs, self.execution, part_of(progress, name)) as job:
            job.protect(*self.inputs)
            yield job

    @contextmanager
    def _skipping(self, name: str) -> Iterator[None]:
        try:
            yield
        except (Cancelled, SetupError):
            raise
        except HyperUnmixError as error:
            self.progress.warn(tr("Skipped {name}: {reason}", name=name, reason=error))

    def prepare_folder(self) -> None:
        """The model is written first, so without it, files of these names are someone else's."""
        with gdal_errors(write_errors(self.folder)):
            self.folder.mkdir(parents=True, exist_ok=True)
        for name in FILES.values() if self._earlier_model() is None else ():
            if os.path.lexists(self.folder / name):
                raise _not_ours(self.folder / name)

    def _earlier_model(self) -> Fitted | None:
        with suppress(HyperUnmixError):
            return Fitted.load(self.folder / FILES["model"])
        return None

    def survey(self, sources: Sequence[Source], method: Method | None) -> list[Image]:
        images = []
        for done, (source, name) in enumerate(
            zip(sources, names_of([own.path for own in sources]))
        ):
            self.progress.step(0.05 * done / len(sources))
            with self._skipping(name):
                images.append(replace(surveyed(source, method), name=name))
        if not images:
            raise _nothing_mapped()
        return in_order(images, self.progress)

    def fit_or_resume(
        self, method: Method, training: Training | None, images: Sequence[Image]
    ) -> Fitted:
        """An earlier model stays if it was made alike, from images that are all still given."""
        spectra = training and file_state(getattr(training.endmembers, "path", training.endmembers))
        recipe = fingerprint_of(method.algorithm, method, training, spectra)
        earlier = self._earlier_model()
        first, *fitted_on = earlier.settings.get(RECIPE, [""]) if earlier else [""]
        if earlier and first == recipe and set(fitted_on) <= {own.fingerprint for own in images}:
            self.progress.info(tr("Took the model of the earlier run in this folder."))
            return earlier
        usual = Counter(image.bands for image in images).most_common(1)[0][0]
        alike = [image for image in images if image.bands == usual]
        self.progress.info(tr("Fitting one model on {count} images.", count=len(alike)))
        fitted = self._fit(method, training, alike)
        recipes = [recipe, *(image.fingerprint for image in alike)]
        return self.keep(replace(fitted, settings={**fitted.settings, RECIPE: recipes}))

    def _fit(self, method: Method, training: Training | None, images: Sequence[Image]) -> Fitted:
        while True:
            try:
                with self._step({}, self.progress.stage(0.05, 0.25)) as job:
                    sources = [image.source for image in images]
                    return open_and_fit(job, method, sources, training, job.progress)[0]
            except HyperUnmixError as error:  # Damage may show only when the pixels are read.
                sound = [image for image in images if image.source.path not in str(error)]
                if len(sound) in (0, len(images)):
                    raise
                images = sound

    def keep(self, fitted: Fitted) -> Fitted:
        """As the folder's model, unless that is the very file that it came from."""
        earlier = self._earlier_model()
        if earlier is None or to_plain(earlier) != to_plain(fitted):
            outputs = {"model": self.folder / FILES["model"]}
            with self._step(outputs, self.progress.stage(0.25, 0.25)) as job:
                stage_model(job.staging, job.outputs["model"], fitted)
        return fitted

    def map_all(self, fitted: Fitted, images: Sequence[Image]) -> list[tuple[Image, Path]]:
        spec = fitted.maps()[0]
        model = fingerprint_of(to_plain(fitted))
        ending = "fractions" if spec.kind is Kind.FRACTIONS else spec.name
        mapping = self.progress.stage(0.25, 0.85)
        maps = []
        for done, image in enumerate(images):
            stage = mapping.stage(done / len(images), (done + 1) / len(images))
            path = self.folder / f"{image.name}_{ending}.tif"
            with self._skipping(image.name):
                self._map(fitted, image, path, fingerprint_of(model, image.fingerprint), stage)
                maps.append((image, path))
        if not maps:
            raise _nothing_mapped()
        if self.resumed:
            self.progress.info(tr("Kept {count} maps of an earlier run.", count=self.resumed))
        return maps

    def _map(
        self, fitted: Fitted, image: Image, path: Path, fingerprint: str, progress: Progress
    ) -> None:
        if _made_by(path) == fingerprint:
            self.resumed += 1
            return
        with self._step({fitted.maps()[0].name: path}, progress, image.name) as job:
            job.record(fitted.algorithm, source=image.source)
            job.metadata[SERIES_KEY] = fingerprint
            settings = {key: own for key, own in fitted.settings.items() if key != RECIPE}
            apply_fitted(job, replace(fitted, settings=settings), image.source, fitted.screens)

    def sum_up(
        self, maps: Sequence[tuple[Image, Path]], zones: ZoneLayer | None, zone_field: str
    ) -> Values:
        from ...report.figures import course_figure  # Loads matplotlib.

        first, last = (Shares.of(Raster(str(maps[end][1])), self.progress) for end in (0, -1))
        pair = Pair.of(first, last) if len(maps) > 1 else None
        outputs = {key: self.folder / FILES[key] for key in ("table", "plot", "change")}
        with self._step(outputs, self.progress.stage(0.85, 1)) as job:
            job.record("series", first=maps[0][0].name, last=maps[-1][0].name)
            courses = write_areas(job, maps, zones, zone_field, job.progress.stage(0, 0.8))
            kinds = [""] * len(first.names) if first.are_labels else first.raster.kinds
            colours = () if first.are_labels else first.raster.colours
            legend = Legend(tuple(first.names), tuple(kinds), tuple(colours))
            job.staging.write_bytes(outputs["plot"], course_figure(courses, legend))
            if pair:
                write_change(job, pair, job.progress.stage(0.8, 1))
        if not pair:
            outputs.pop("change").unlink(missing_ok=True)  # It would be of other images.
        return {f"OUTPUT_{key.upper()}": str(path) for key, path in outputs.items()}


def _made_by(path: Path) -> str:
    """The fingerprint in a map of an earlier run, if there is one. Another file is refused."""
    if not os.path.lexists(path):
        return ""
    with suppress(HyperUnmixError):
        if fingerprint := Raster(str(path)).metadata.get(SERIES_KEY):
            return fingerprint
    raise _not_ours(path)


def _not_ours(path: Path) -> HyperUnmixError:
    return HyperUnmixError(
        tr('"{path}" is no result of a series; move it, or choose another folder.', path=path)
    )


def _nothing_mapped() -> HyperUnmixError:
    return HyperUnmixError(tr("No image of INPUTS could be mapped; the warnings say why."))
