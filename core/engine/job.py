"""What every file-to-file run shares: its settings, its staged outputs and its result."""

from __future__ import annotations

import json
import os
from collections.abc import Callable, Collection, Iterator, Mapping, Sequence
from contextlib import ExitStack, contextmanager
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any, Union

from ..errors import HyperUnmixError
from ..io.cubes.cube import Cube, Source
from ..io.cubes.opening import open_cube
from ..io.cubes.raster import Raster
from ..io.cubes.scale import warn_of_offset
from ..io.grid import Window
from ..io.layers.features import Features
from ..io.libraries.reading import read_library
from ..io.libraries.writing import library_files, write_spectra
from ..io.regressors import regressor_files
from ..io.writing.results import Layout, RasterWriter, raster_files
from ..io.writing.staging import Staging
from ..io.writing.tables import Cell, layer_files, table_files, write_rows
from ..limits import MAX_SPECTRA, check_limit
from ..progress import Listener, LogListener, OnceListener, Overseer, Progress
from ..report.contents import Report
from ..setup.environment import require
from ..text import listed, tr
from ..values.classfields import MOST_CLASSES, proposed_field
from ..values.spectra import Spectra
from ..values.words import Words
from ..version import VERSION
from .blas import serial_blas
from .cluster import Cluster
from .compiling import announced_compiling
from .execution import Execution, Item, Outcome

PathLike = Union[str, "os.PathLike[str]"]
GivenSpectra = Union[Spectra, Sequence[Spectra], PathLike]
Outputs = Mapping[str, PathLike]

SETTINGS_KEY = "HYPERUNMIX_PARAMETERS"
SPECTRA_KEY, FRACTIONS_KEY = "HYPERUNMIX_SPECTRA", "HYPERUNMIX_FRACTIONS"


def _report_files(path: Path) -> list[Path]:
    require(["matplotlib"])
    if path.suffix.lower() not in (".html", ".htm"):
        raise HyperUnmixError(tr('"{path}" is a report; give it the extension .html.', path=path))
    return [path]


# The files behind each kind of output; any other output is a raster.
FILES: dict[str, Callable[[Path], list[Path]]] = {
    "endmembers": library_files,
    "points": library_files,
    "areas": layer_files,
    "table": table_files,
    "noise": table_files,
    "report": _report_files,
    "model": regressor_files,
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
    cluster: Cluster | None = None
    metadata: dict[str, str] = field(default_factory=dict)

    def record(self, algorithm: str, settings: object = None, **inputs: object) -> None:
        """Have every output say what made it. `settings` is a dataclass."""
        parameters = {**(vars(settings) if settings else {}), **inputs}
        self.metadata = {
            "HYPERUNMIX_ALGORITHM": algorithm,
            "HYPERUNMIX_VERSION": VERSION,
            "HYPERUNMIX_FORMAT": "2",
            SETTINGS_KEY: json.dumps(parameters, default=_described),
        }

    def amend(self, settled: Mapping[str, object]) -> None:
        self.metadata[SETTINGS_KEY] = json.dumps(
            {**json.loads(self.metadata[SETTINGS_KEY]), **settled}
        )

    @property
    def spectra_outputs(self) -> dict[str, Path]:
        """The points are a second copy, for a host that shows the spectra as a layer."""
        return {key: self.outputs[key] for key in ("points", "endmembers") if key in self.outputs}

    def open_raster(self, path: PathLike) -> Raster:
        return self._hold(Raster(_portable(path)))

    def open_cube(self, source: Source | PathLike, for_spectra: bool = False) -> Cube:
        """`for_spectra` leaves a doubt about its offset to the fit of the spectra."""
        source = source if isinstance(source, Source) else Source(os.fspath(source))
        paths: dict[str, Any] = {
            name: _portable(value)
            for name in ("path", "mask", "labels")
            if isinstance(value := getattr(source, name), (str, os.PathLike))
        }
        self.staging.protect([*paths.values(), source.wavelengths])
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
        if isinstance(given, (str, os.PathLike)):
            library = read_library(given, self.progress.stage(0, 0.02))
            self.staging.protect(library.files)
            given = library.sets
            count, bands = sum(map(len, given)), max(own.values.shape[1] for own in given)
            self.progress.info(tr("Spectra: {count}, on {bands} bands.", count=count, bands=bands))
        sets = [given] if isinstance(given, Spectra) else given
        if proposes and not class_field:
            class_field = self._proposed(sets)
        return [spectra.classed_by(class_field) for spectra in sets]

    def _proposed(self, sets: Sequence[Spectra]) -> str:
        """Repeated names are classes already."""
        names = [name for spectra in sets for name in spectra.names]
        shared = [key for key in sets[0].attributes if all(key in own.attributes for own in sets)]
        columns = {key: [cell for own in sets for cell in own.attributes[key]] for key in shared}
        field = proposed_field(columns) if len(set(names)) > max(len(names) / 4, 12) else ""
        self._tell_field(field, columns.get(field, ()))
        return field

    def _tell_field(self, field: str, cells: Sequence[object]) -> None:
        if field:
            classes = listed([str(cell) for cell in dict.fromkeys(cells) if cell], 8)
            self.progress.info(
                tr(
                    'Classes from the field "{name}": {classes}. CLASS_FIELD picks another.',
                    name=field,
                    classes=classes,
                )
            )

    def open_features(
        self, features: Features | PathLike, field: str, proposes: bool = False
    ) -> Features:
        if not isinstance(features, Features):
            self.staging.protect([os.fspath(features)])
            features = Features.read(os.fspath(features), field)
        check_limit(tr("the layer"), tr("features"), len(features.geometries), MAX_SPECTRA)
        if proposes and not features.values and (field := proposed_field(features.columns, True)):
            features = replace(features, values=features.columns[field])
            self._tell_field(field, features.values)
        if proposes and MOST_CLASSES < len(set(features.values)) > len(features.values) / 2:
            self.progress.warn(tr("Nearly every feature is a class of its own; check CLASS_FIELD."))
        return features

    def blocks(
        self, raster: Raster, halo: int = 0, tile: tuple[int, int] | None = None
    ) -> list[Window]:
        shape = tile or raster.block_shape(self.execution.block_pixels, halo)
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
        layout = replace(layout, metadata=metadata)
        return self.cleanup.enter_context(RasterWriter(self.staging, self.outputs[output], layout))

    def write_spectra(self, output: str, spectra: Spectra) -> None:
        if output in self.outputs:
            write_spectra(self.staging, self.outputs[output], spectra, self.metadata)

    def write_table(self, output: str, rows: list[list[Cell]]) -> None:
        if output in self.outputs:
            write_rows(self.staging, self.outputs[output], rows)

    def write_report(self, report: Report) -> None:
        if "report" in self.outputs:
            from ..report.page import render  # Loads matplotlib.

            page = render(report, self.metadata, self.log, self.words)
            self.staging.write_bytes(self.outputs["report"], page.encode(errors="replace"))

    def _hold(self, raster: Raster) -> Raster:
        self.cleanup.callback(raster.close)
        self.staging.protect(raster.files)
        if self.cluster:
            self.cluster.check_files([raster.path])
        return raster


def _described(value: object) -> object:
    """For JSON. Spectra and features held in memory are only named."""
    if isinstance(value, Source):
        known = {name: own for name, own in vars(value).items() if own or own == 0}
        return {**known, "path": _portable(value.path)}
    if isinstance(value, os.PathLike):
        return os.fspath(value)
    return type(value).__name__ if isinstance(value, (Spectra, Features)) else str(value)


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
        for name, path in paths.items():
            if name not in offered:
                raise HyperUnmixError(
                    tr(
                        'There is no output "{name}"; choose among {offered}.',
                        name=name,
                        offered=", ".join(offered),
                    )
                )
            staging.reserve(FILES.get(name, raster_files)(path))
        with serial_blas(), announced_compiling(progress), ExitStack() as cleanup:
            words = overseer.words if overseer else Words()
            job = Job(paths, staging, execution or Execution(), progress, log, cleanup, words)
            if job.execution.scheduler:
                job.cluster = Cluster(job.execution.scheduler.strip(), progress)
                cleanup.callback(job.cluster.close)
                job.cluster.check_workers()
            yield job
        progress.step(1)
