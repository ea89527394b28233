"""Blocks on the workers of a Dask cluster. They read their own windows from shared storage."""

from __future__ import annotations

import os
from collections import deque
from collections.abc import Callable, Generator, Iterable, Sequence
from concurrent.futures import Future, wait
from importlib import import_module
from threading import Thread
from time import monotonic, sleep
from typing import Any, TypeVar

from ..errors import HyperUnmixError
from ..progress import LOGGED, Progress, cancellation
from ..text import tr
from ..version import VERSION
from .blas import serial_blas

Item = TypeVar("Item")
Outcome = TypeVar("Outcome")

PACKAGE = __name__.partition(".")[0]
PATIENCE = 5  # Seconds to wait for the scheduler, or for a first worker.
LONELY = 60  # Seconds that a run survives without any worker.
SILENCE = 30  # Seconds that a question to the scheduler or a worker may take.
POLL_SECONDS = 0.2
IN_FLIGHT = 2  # Blocks for each worker thread.


class Cluster:
    """A checked connection. Close it when the run is over."""

    def __init__(self, address: str, progress: Progress) -> None:
        try:
            self.dask = import_module("distributed")
        except ImportError as error:
            raise HyperUnmixError(
                tr(
                    "SCHEDULER needs the Python package distributed ({reason}); install it, or "
                    "leave SCHEDULER unset.",
                    reason=error,
                )
            ) from None
        try:
            self.client = self.dask.Client(address, timeout=PATIENCE, set_as_default=False)
        except (OSError, ValueError, RuntimeError) as error:
            raise HyperUnmixError(
                tr(
                    "No Dask scheduler answers at {address} ({reason}); check the address and that "
                    "it runs.",
                    address=address,
                    reason=error,
                )
            ) from None
        self.address, self.progress = address, progress

    def close(self) -> None:
        wait([_aside(self.client.close, timeout=1)], 1)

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
                        theirs=version if isinstance(version, str) else f"? ({version!r})",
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
            # Not for long, since the scheduler may be the reason for leaving.
            wait([_aside(self.client.cancel, [shared, *pending])], POLL_SECONDS)

    def _outcome(self, future: Any, progress: Progress, reached: float) -> Any:
        # Without a timeout, which would also cancel the download.
        download = _aside(future.result)
        last_company = monotonic()
        while True:
            progress.step(reached)
            if wait([download], POLL_SECONDS).done:
                return self._answer(download)
            if self.client.status != "running":
                raise self._broken(tr("the scheduler went away"))
            last_company = monotonic() if self._threads() else last_company
            if monotonic() - last_company > LONELY:
                raise self._no_workers()

    def _ask_workers(self, question: Callable[..., Any], *arguments: Any) -> dict[str, Any]:
        asking = {
            worker: _aside(
                self.client.run, question, *arguments, workers=[worker], on_error="return"
            )
            for worker in self._threads_by_worker()
        }
        answers: dict[str, Any] = {}
        for worker, answer in asking.items():
            answers |= self._awaited(answer, worker)
        return answers

    def _threads(self) -> int:
        return sum(self._threads_by_worker().values())

    def _threads_by_worker(self) -> dict[str, int]:
        return dict(self._awaited(_aside(self.client.nthreads), self.address))

    def _awaited(self, answer: Future[Any], asked: str) -> Any:
        deadline = monotonic() + SILENCE
        while not wait([answer], POLL_SECONDS).done:
            if self.progress.listener.cancelled():
                raise cancellation()
            if monotonic() > deadline:
                raise HyperUnmixError(
                    tr(
                        "Dask's {address} has not answered for {seconds} s; restart it, or check "
                        "the network.",
                        address=asked,
                        seconds=SILENCE,
                    )
                )
        return self._answer(answer)

    def _answer(self, answer: Future[Any]) -> Any:
        if (error := answer.exception()) is None:
            return answer.result()
        if isinstance(error, HyperUnmixError):
            raise error
        is_running = self.client.status == "running"
        raise self._broken(repr(error) if is_running else tr("the scheduler went away"))

    def _no_workers(self) -> HyperUnmixError:
        return HyperUnmixError(
            tr("The Dask scheduler at {address} has no workers; start some.", address=self.address)
        )

    def _broken(self, reason: str) -> HyperUnmixError:
        return HyperUnmixError(
            tr("The Dask cluster failed ({reason}); check its logs and run again.", reason=reason)
        )


def _aside(call: Callable[..., Any], *arguments: Any, **options: Any) -> Future[Any]:
    """On a thread that nothing waits for, unlike an executor's, so a hung call blocks no exit."""
    answer: Future[Any] = Future()

    def run() -> None:
        try:
            answer.set_result(call(*arguments, **options))
        except BaseException as error:  # Dask's cancellations are no Exceptions.
            answer.set_exception(error)

    Thread(target=run, name="hyperunmix dask", daemon=True).start()
    return answer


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
