"""Blocks on the workers of a Dask cluster. They read their own windows from shared storage."""

from __future__ import annotations

import asyncio
import os
from collections import deque
from collections.abc import Callable, Generator, Iterable, Sequence
from concurrent.futures import CancelledError
from contextlib import suppress
from importlib import import_module
from time import monotonic, sleep
from typing import Any, TypeVar

from ..errors import HyperUnmixError
from ..progress import LOGGED, Progress
from ..text import tr
from ..version import VERSION
from .blas import serial_blas

Item = TypeVar("Item")
Outcome = TypeVar("Outcome")

PACKAGE = __name__.partition(".")[0]
PATIENCE = 5  # Seconds to wait for the scheduler, or for a first worker.
LONELY = 60  # Seconds that a run survives without any worker.
POLL_SECONDS = 0.2
IN_FLIGHT = 2  # Blocks for each worker thread.


class Cluster:
    """A checked connection. Close it when the run is over."""

    def __init__(self, address: str, progress: Progress) -> None:
        try:
            self.dask = import_module("distributed")
        except ImportError:
            raise HyperUnmixError(
                tr(
                    "SCHEDULER needs the Python package distributed; install it, or leave "
                    "SCHEDULER unset."
                )
            ) from None
        try:
            self.client = self.dask.Client(address, timeout=PATIENCE, set_as_default=False)
        except (OSError, ValueError, RuntimeError):
            raise HyperUnmixError(
                tr(
                    "No Dask scheduler answers at {address}; check the address and that it runs.",
                    address=address,
                )
            ) from None
        self.address, self.progress = address, progress

    def close(self) -> None:
        with suppress(OSError):
            self.client.close(timeout=1)

    def check_workers(self) -> None:
        deadline = monotonic() + PATIENCE
        while not (threads := self._threads()):
            self.progress.step(0)
            if monotonic() > deadline:
                raise self._no_workers()
            sleep(POLL_SECONDS)
        for worker, version in self._ask_workers(_installed_version()).items():
            if version != VERSION:
                raise HyperUnmixError(
                    tr(
                        "Worker {worker} has HyperUnmix {theirs}, not {ours}; install the same "
                        "version, with GDAL, on every worker.",
                        worker=worker,
                        theirs=version if isinstance(version, str) else tr("missing or broken"),
                        ours=VERSION,
                    )
                )
        self.progress.info(tr("Using {threads} threads of the Dask cluster.", threads=threads))

    def check_files(self, paths: Iterable[str]) -> None:
        sizes = {path: os.path.getsize(path) for path in paths if os.path.isfile(path)}
        for worker, unseen in self._ask_workers(_first_unseen, sizes).items():
            if unseen:
                raise HyperUnmixError(
                    tr(
                        'Worker {worker} cannot see "{path}"; put it on storage that every worker '
                        "mounts at the same path.",
                        worker=worker,
                        path=unseen,
                    )
                )

    def map(
        self, task: Callable[[Item, Progress], Outcome], items: Sequence[Item], progress: Progress
    ) -> Generator[Outcome, None, None]:
        """Outcomes in order. The scheduler repeats whatever a lost worker held."""
        # A task of its own, unlike scattered data, is made again if its worker dies.
        shared = self.client.submit(_Sealed(task).open, pure=False)
        pending: deque[Any] = deque()
        window = IN_FLIGHT * max(self._threads(), 1)
        try:
            for done in range(len(items)):
                for item in items[done + len(pending) : done + window]:
                    pending.append(self.client.submit(_run, shared, _Sealed(item), pure=False))
                yield self._outcome(pending[0], progress, done / len(items))
                pending.popleft()
        finally:
            with suppress(Exception):  # The scheduler may be the reason for leaving.
                self.client.cancel([shared, *pending])

    def _outcome(self, future: Any, progress: Progress, reached: float) -> Any:
        last_company = monotonic()
        while True:
            progress.step(reached)
            try:
                return future.result(POLL_SECONDS)
            except (TimeoutError, asyncio.TimeoutError):
                if self.client.status != "running":
                    raise self._broken(tr("the scheduler went away")) from None
                last_company = monotonic() if self._threads() else last_company
                if monotonic() - last_company > LONELY:
                    raise self._no_workers() from None
            except HyperUnmixError:
                raise
            except (Exception, CancelledError, asyncio.CancelledError) as error:
                raise self._broken(repr(error)) from None

    def _ask_workers(self, question: Callable[..., Any], *arguments: Any) -> dict[str, Any]:
        try:
            return dict(self.client.run(question, *arguments, on_error="return"))
        except (OSError, ValueError, RuntimeError) as error:
            raise self._broken(repr(error)) from None

    def _threads(self) -> int:
        try:
            return int(sum(self.client.nthreads().values()))
        except (OSError, AttributeError) as error:
            raise self._broken(repr(error)) from None

    def _no_workers(self) -> HyperUnmixError:
        return HyperUnmixError(
            tr("The Dask scheduler at {address} has no workers; start some.", address=self.address)
        )

    def _broken(self, reason: str) -> HyperUnmixError:
        return HyperUnmixError(
            tr("The Dask cluster failed ({reason}); check its logs and run again.", reason=reason)
        )


class _Sealed:
    """Keeps Dask from looking inside a value, which would turn a window into a plain tuple."""

    def __init__(self, value: Any) -> None:
        self.value = value

    def open(self) -> _Sealed:
        return self


def _run(task: _Sealed, item: _Sealed) -> Any:
    with serial_blas():
        return task.value(item.value, LOGGED)


def _installed_version() -> Callable[[], str]:
    """A nested function travels as code, so it also runs where the package is missing."""
    package = PACKAGE

    def installed_version() -> str:
        from importlib import import_module

        import_module("osgeo.gdal")
        return str(import_module(f"{package}.core.version").VERSION)

    return installed_version


def _first_unseen(sizes: dict[str, int]) -> str:
    same = {
        path: os.path.isfile(path) and os.path.getsize(path) == size for path, size in sizes.items()
    }
    return next((path for path in same if not same[path]), "")
