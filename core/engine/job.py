"""What every file-to-file run shares: its settings, its staged outputs and its result."""

from __future__ import annotations

import json
import os
from collections.abc import Callable, Collection, Iterable, Iterator, Mapping, Sequence
from contextlib import ExitStack, contextmanager, suppress
from dataclasses import dataclass, field, replace
from functools import partial
from pathlib import Path
from typing import Any, Union

from ..errors import HyperUnmixError
from ..io.cubes.cube import Cube, Source
from ..io.cubes.opening import open_cube, tell_how_read
from ..io.cubes.raster import Raster
from ..io.cubes.scale import warn_of_offset
from ..io.grid import Window
from ..io.layers.features import Features
from ..io.libraries.reading import read_library
from ..io.libraries.writing import library_claim, write_spectra
from ..io.models import model_claim
from ..io.writing.layers import layer_claim
from ..io.writing.ownership import OBJECTS_LAYER, PLACES_LAYER, SUSPECTS_LAYER, Claim
from ..io.writing.points import Points, write_points
from ..io.writing.results import Layout, RasterWriter, raster_claim
from ..io.writing.staging import Staging
from ..io.writing.tables import Cell, areas_claim, table_claim, write_rows
from ..io.writing.zones import zones_claim
from ..limits import MAX_SPECTRA, check_limit
from ..progress import Listener, LogListener, OnceListener, Overseer, Progress
from ..report.contents import Report
from ..report.styles import style_for
from ..setup.environment import require
from ..text import tr
from ..values.preview import Preview
from ..values.spectra import Spectra
from ..values.stored import Storable
from ..version import VERSION
from ..words import Words
from .blas import serial_blas
from .classing import classed_features, classed_spectra
from .cluster import Cluster
from .compiling import announced_compiling
from .edited import warn_of_edits
from .execution import Execution, Item, Outcome

PathLike = Union[str, "os.PathLike[str]"]
GivenSpectra = Union[Spectra, Sequence[Spectra], PathLike]
Outputs = Mapping[str, PathLike]

SETTINGS_KEY = "HYPERUNMIX_PARAMETERS"
SPECTRA_KEY, FRACTIONS_KEY = "HYPERUNMIX_SPECTRA", "HYPERUNMIX_FRACTIONS"
IMAGE_KEY = "HYPERUNMIX_IMAGE"
BLOCK_BANDS = 48  # With fewer, a block grows to as many values as this would give it.
MOST_BLOCK_GROWTH = 4  # Its maps may have more bands than the image.


def _report_claim(path: Path) -> Claim:
    require(["matplotlib"])
    if path.suffix.lower() not in (".html", ".htm"):
        raise HyperUnmixError(tr('"{path}" is a report; give it the extension .html.', path=path))
    return Claim(path)


POINT_LAYERS = {"objects": OBJECTS_LAYER, "places": PLACES_LAYER, "suspects": SUSPECTS_LAYER}
# The files behind each kind of output; any other output is a raster.
FILES: dict[str, Callable[[Path], Claim]] = {
    "endmembers": library_claim,
    "points": library_claim,
    "areas": areas_claim,
    "table": table_claim,
    "noise": table_claim,
    "report": _report_claim,
    "model": model_claim,
    "zones": zones_claim,
    "plot": Claim,
    **{name: partial(layer_claim, layer=layer) for name, layer in POINT_LAYERS.items()},
}


@dataclass
class Job:
    outputs: dict[str, Path]
    staging: Staging
    execution: Execution
    progress: Progress
    log: OnceListener
    cleanup: ExitStack
    words: Words
    has_host: bool  # Whether QGIS is to show the results.
    cluster: Cluster | None = None
    metadata: dict[str, str] = field(default_factory=dict)

    def record(self, algorithm: str, settings: object = None, **inputs: object) -> None:
        """Protect the inputs, and have every output say what made it. `settings` is a dataclass."""
        parameters = {**(vars(settings) if settings else {}), **inputs}
        self.protect(*parameters.values())
        self.staging.safeguard.check()
        self.metadata = {
            "HYPERUNMIX_ALGORITHM": algorithm,
            "HYPERUNMIX_VERSION": VERSION,
            "HYPERUNMIX_FORMAT": "3",
            SETTINGS_KEY: json.dumps(parameters, default=_described),
        }

    def protect(self, *inputs: object) -> None:
        """Refuse the run if an output would touch a file behind one of these."""
        self.staging.safeguard.protect(_locations(inputs))

    def amend(self, settled: Mapping[str, object]) -> None:
        self.metadata[SETTINGS_KEY] = json.dumps(
            {**json.loads(self.metadata[SETTINGS_KEY]), **settled}, default=_described
        )

    @property
    def spectra_outputs(self) -> dict[str, Path]:
        """The points are a second copy, for a host that shows the spectra as a layer."""
        return {key: self.outputs[key] for key in ("points", "endmembers") if key in self.outputs}

    @property
    def writes_points(self) -> bool:
        return any(path.suffix.lower() == ".gpkg" for path in self.spectra_outputs.values())

    def open_raster(self, path: PathLike) -> Raster:
        raster = self._hold(Raster(_portable(path)))
        tell_how_read(raster, self.progress)
        return raster

    def open_cube(self, source: Source | PathLike, for_spectra: bool = False) -> Cube:
        """`for_spectra` leaves a doubt about its offset to the fit of the spectra."""
        source = source if isinstance(source, Source) else Source(os.fspath(source))
        paths: dict[str, Any] = {
            name: _portable(value)
            for name in ("path", "mask", "labels")
            if isinstance(value := getattr(source, name), (str, os.PathLike))
        }
        source = replace(source, **paths)
        cube = open_cube(source, self.progress.stage(0, 0.03))
        self._hold(cube.raster)
        if not for_spectra:
            warn_of_offset(cube.scale, self.progress)
        if self.cluster:
            self.cluster.check_files(paths.values())
        return cube

    def open_spectra(
        self, given: GivenSpectra, class_field: str = "", proposes: bool = False
    ) -> list[Spectra]:
        """Sets of spectra, each on its own bands. `proposes` looks for a class field."""
        sets = self.read_spectra(given)
        warn_of_edits(sets, self.progress)
        return classed_spectra(sets, class_field, proposes, self.progress)

    def read_spectra(self, given: GivenSpectra) -> Sequence[Spectra]:
        """As they come: their classes are not settled, and edited points are not dealt with."""
        if isinstance(given, (str, os.PathLike)):
            library = read_library(given, self.progress.stage(0, 0.02))
            self.protect(*library.files)
            given = library.sets
            count, bands = sum(map(len, given)), max(own.values.shape[1] for own in given)
            self.progress.info(tr("Spectra: {count}, on {bands} bands.", count=count, bands=bands))
        return [given] if isinstance(given, Spectra) else given

    def open_features(
        self, features: Features | PathLike, field: str, proposes: bool = False
    ) -> Features:
        if not isinstance(features, Features):
            features = Features.read(os.fspath(features), field)
        check_limit(tr("the layer"), tr("features"), len(features.geometries), MAX_SPECTRA)
        features.check_placed(self.progress)
        return classed_features(features, field, proposes, self.progress)

    def block_shape(self, raster: Raster, halo: int = 0) -> tuple[int, int]:
        """With few bands, a block has more pixels, or the work around it would outweigh it."""
        factor = min(max(BLOCK_BANDS // len(raster.bands), 1), MOST_BLOCK_GROWTH)
        return raster.block_shape(factor * self.execution.block_pixels, halo)

    def blocks(
        self, raster: Raster, halo: int = 0, tile: tuple[int, int] | None = None
    ) -> list[Window]:
        shape = tile or self.block_shape(raster, halo)
        return list(raster.grid.whole.split(*shape))

    def map(
        self, task: Callable[[Item, Progress], Outcome], blocks: list[Item], progress: Progress
    ) -> Iterator[Outcome]:
        outcomes = (self.cluster or self.execution).map(task, blocks, progress)
        self.cleanup.callback(outcomes.close)  # Stops the workers if the caller fails.
        return outcomes

    def writer(self, output: str, layout: Layout) -> RasterWriter:
        metadata = {**self.metadata, "HYPERUNMIX_OUTPUT": output, **layout.metadata}
        spectra = next(iter(self.spectra_outputs.values()), None)
        for key, path in (SPECTRA_KEY, spectra), (FRACTIONS_KEY, self.outputs.get("abundances")):
            if path:  # By name where it can be, so that a folder of results may move.
                is_beside = path.parent == self.outputs[output].parent
                metadata[key] = path.name if is_beside else os.path.abspath(path)
        if image := _image_from(self.metadata.get(SETTINGS_KEY, "{}"), self.outputs[output].parent):
            metadata[IMAGE_KEY] = image
        layout = replace(layout, metadata=metadata)
        return self.cleanup.enter_context(RasterWriter(self.staging, self.outputs[output], layout))

    def write_spectra(self, output: str, spectra: Spectra) -> None:
        if output in self.outputs:
            write_spectra(self.staging, self.outputs[output], spectra, self.metadata)

    def write_table(self, output: str, rows: list[list[Cell]]) -> None:
        if output in self.outputs:
            write_rows(self.staging, self.outputs[output], rows)

    def write_points(self, output: str, points: Points) -> None:
        if output in self.outputs:
            layer = POINT_LAYERS[output]
            write_points(self.staging, self.outputs[output], layer, points, self.metadata)

    def write_styles(self, previews: Mapping[str, Preview]) -> None:
        for output in self.outputs:
            if self.has_host and output in previews and (style := style_for(previews[output])):
                self.write_style(output, style)

    def write_style(self, output: str, style: str) -> None:
        path = self.outputs[output]
        if self.has_host and not self.staging.offer_style(path.with_suffix(".qml"), style.encode()):
            self.progress.warn(
                tr(
                    'The style "{path}" was not written, since that name belongs to another '
                    "file; give the output a name of its own to keep its style with it.",
                    path=path.with_suffix(".qml"),
                )
            )

    def write_report(self, report: Report) -> None:
        if "report" in self.outputs:
            from ..report.page import render  # Loads matplotlib.

            page = render(report, self.metadata, self.log, self.words)
            self.staging.write_bytes(self.outputs["report"], page.encode(errors="replace"))

    def _hold(self, raster: Raster) -> Raster:
        self.cleanup.callback(raster.close)
        self.protect(raster.path, *raster.files)
        if self.cluster:
            self.cluster.check_files([raster.path])
        return raster


def _image_from(recorded: str, folder: Path) -> str:
    """The way from a result to its image, which holds where both move together."""
    source = json.loads(recorded).get("source")
    path = source.get("path") if isinstance(source, dict) else source
    with suppress(ValueError):  # Windows has no way from one drive to another.
        if isinstance(path, str) and os.path.isfile(path):
            return Path(os.path.relpath(path, folder)).as_posix()
    return ""


def _locations(inputs: Iterable[object]) -> Iterator[str]:
    for value in inputs:
        if isinstance(value, (str, os.PathLike)):
            yield os.fspath(value)
        elif isinstance(value, Source):
            yield from _locations(vars(value).values())
        elif isinstance(value, (list, tuple)):
            yield from _locations(value)


def _described(value: object) -> object:
    """For JSON. Spectra and features held in memory are only named."""
    if isinstance(value, Source):
        known = {name: own for name, own in vars(value).items() if own or own == 0}
        return {**known, "path": _portable(value.path)}
    if isinstance(value, os.PathLike):
        return os.fspath(value)
    if isinstance(value, Features) and value.title:
        return value.title
    return type(value).__name__ if isinstance(value, (Spectra, Features, Storable)) else str(value)


def _portable(path: PathLike) -> str:
    """Absolute if it is a file, since a worker has another working folder."""
    return os.path.abspath(path) if os.path.exists(path) else os.fspath(path)


@contextmanager
def start_job(
    outputs: Outputs | None,
    offered: Collection[str],
    execution: Execution | None,
    listener: Listener | None,
) -> Iterator[Job]:
    """Check the outputs first; publish them only if the body ends without an error."""
    paths = {name: Path(path) for name, path in (outputs or {}).items()}
    log = OnceListener(listener or LogListener())
    progress = Progress(log)
    overseer = listener if isinstance(listener, Overseer) else None
    with Staging(overseer) as staging:
        staging.safeguard.protect(overseer.inputs if overseer else ())
        for name, path in paths.items():
            if name not in offered:
                raise HyperUnmixError(
                    tr(
                        'There is no output "{name}"; choose among {offered}.',
                        name=name,
                        offered=", ".join(offered),
                    )
                )
            staging.reserve(FILES.get(name, raster_claim)(path))
        with serial_blas(), announced_compiling(progress), ExitStack() as cleanup:
            words = overseer.words if overseer else Words()
            job = Job(
                paths,
                staging,
                execution or Execution(),
                progress,
                log,
                cleanup,
                words,
                overseer is not None,
            )
            if job.execution.scheduler:
                job.cluster = Cluster(job.execution.scheduler.strip(), progress)
                cleanup.callback(job.cluster.close)
                job.cluster.check_workers()
            yield job
        progress.step(1)
