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
from ..io.writing.tables import Cell, csv_bytes, table_files
from ..limits import MAX_SPECTRA, check_limit
from ..progress import Listener, LogListener, OnceListener, Overseer, Progress
from ..report.contents import Report
from ..setup.environment import require
from ..text import tr
from ..values.spectra import Spectra
from ..version import VERSION
from .blas import serial_blas
from .cluster import Cluster
from .compiling import announced_compiling
from .execution import Execution, Item, Outcome

PathLike = Union[str, "os.PathLike[str]"]
GivenSpectra = Union[Spectra, Sequence[Spectra], PathLike]
Outputs = Mapping[str, PathLike]

SETTINGS_KEY = "HYPERUNMIX_PARAMETERS"


def _report_files(path: Path) -> list[Path]:
    require(["matplotlib"])
    if path.suffix.lower() not in (".html", ".htm"):
        raise HyperUnmixError(tr('"{path}" is a report; give it the extension .html.', path=path))
    return [path]


# The files behind each kind of output; any other output is a raster.
FILES: dict[str, Callable[[Path], list[Path]]] = {
    "endmembers": library_files,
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
    cluster: Cluster | None = None
    metadata: dict[str, str] = field(default_factory=dict)

    def record(self, algorithm: str, settings: object = None, **inputs: object) -> None:
        """Have every output say what made it. `settings` is a dataclass."""
        parameters = {**(vars(settings) if settings else {}), **inputs}
        self.metadata = {
            "HYPERUNMIX_ALGORITHM": algorithm,
            "HYPERUNMIX_VERSION": VERSION,
            SETTINGS_KEY: json.dumps(parameters, default=_described),
        }

    def amend(self, settled: Mapping[str, object]) -> None:
        self.metadata[SETTINGS_KEY] = json.dumps(
            {**json.loads(self.metadata[SETTINGS_KEY]), **settled}
        )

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

    def open_spectra(self, given: GivenSpectra, class_field: str = "") -> list[Spectra]:
        """Sets of spectra, each on its own bands."""
        if isinstance(given, (str, os.PathLike)):
            library = read_library(given, self.progress.stage(0, 0.02))
            self.staging.protect(library.files)
            given = library.sets
            count, bands = sum(map(len, given)), max(own.values.shape[1] for own in given)
            self.progress.info(tr("Spectra: {count}, on {bands} bands.", count=count, bands=bands))
        sets = [given] if isinstance(given, Spectra) else given
        return [spectra.classed_by(class_field) for spectra in sets]

    def open_features(self, features: Features | PathLike, field: str) -> Features:
        if not isinstance(features, Features):
            self.staging.protect([os.fspath(features)])
            features = Features.read(os.fspath(features), field)
        check_limit(tr("the layer"), tr("features"), len(features.geometries), MAX_SPECTRA)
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
        layout = replace(layout, metadata={**self.metadata, **layout.metadata})
        return self.cleanup.enter_context(RasterWriter(self.staging, self.outputs[output], layout))

    def write_spectra(self, output: str, spectra: Spectra) -> None:
        if output in self.outputs:
            write_spectra(self.staging, self.outputs[output], spectra, self.metadata)

    def write_table(self, output: str, rows: list[list[Cell]]) -> None:
        if output in self.outputs:
            self.staging.write_bytes(self.outputs[output], csv_bytes(rows))

    def write_report(self, report: Report) -> None:
        if "report" in self.outputs:
            from ..report.page import render  # Loads matplotlib.

            page = render(report, self.metadata, self.log.notes, self.log.warnings)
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
        return {name: own for name, own in vars(value).items() if own}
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
    with Staging(listener if isinstance(listener, Overseer) else None) as staging:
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
            job = Job(paths, staging, execution or Execution(), progress, log, cleanup)
            if job.execution.scheduler:
                job.cluster = Cluster(job.execution.scheduler.strip(), progress)
                cleanup.callback(job.cluster.close)
                job.cluster.check_workers()
            yield job
        progress.step(1)
