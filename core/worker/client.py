"""The host's side: runs an order in a worker, and keeps one warm for the next."""

from __future__ import annotations

import atexit
import shutil
import signal
import threading
import time
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace
from queue import Empty
from typing import Any, Protocol

from ..errors import HyperUnmixError, SetupError
from ..progress import Listener, Overseer, cancellation
from ..setup.environment import OLDEST_PYTHON
from ..text import tr, translated
from .calls import Order
from .process import Worker, launch_settings
from .surroundings import Surroundings, memory_chunks, without_pointers

WARM_SECONDS = 600.0
START_SECONDS = 30.0  # After which an interpreter counts as unable to start.
GRACE_SECONDS = 0.4  # For a cancelled run to end by itself, which keeps its worker warm.
POLL_SECONDS = 0.05


class Host(Listener, Overseer, Protocol):
    pass


class Pool:
    """Any number of busy workers, and at most one that waits."""

    def __init__(self) -> None:
        self._lock = threading.Lock()
        self._idle: tuple[Worker, threading.Timer] | None = None

    def take(self, python: str) -> Worker:
        worker = self._release_idle()
        if worker and not worker.is_gone and worker.exit_code is None:
            if (worker.python, worker.settings) == (python, launch_settings()):
                return worker
            worker.stop()
        return Worker(python)

    def keep(self, worker: Worker) -> None:
        timer = threading.Timer(WARM_SECONDS, self.close)
        timer.daemon = True
        with self._lock:
            is_spare = self._idle is not None
            if not is_spare:
                self._idle = worker, timer
                timer.start()
        if is_spare:
            worker.stop()

    def close(self) -> None:
        if worker := self._release_idle():
            worker.stop()

    def _release_idle(self) -> Worker | None:
        with self._lock:
            idle, self._idle = self._idle, None
        if idle:
            idle[1].cancel()
        return idle[0] if idle else None


POOL = Pool()
atexit.register(POOL.close)


def prepare(targets: list[str], python: str = "", compiles: bool = True, pool: Pool = POOL) -> None:
    """Have a worker import these names and compile for them. Returns at once."""
    worker = pool.take(python)
    worker.send("prepare", targets, compiles)
    pool.keep(worker)


def run(order: Order, listener: Host, python: str = "", pool: Pool = POOL) -> Any:
    """The order's result, or its error. `python` is another than the host's own.

    Only where the host's own cannot be started does the order run in this process.
    """
    with without_pointers(order.call) as call:
        supervisor = _Supervisor(pool.take(python), listener, pool)
        if supervisor.has_started():
            return supervisor.outcome(
                replace(
                    order,
                    call=call,
                    words=listener.words,
                    held=listener.held,
                    inputs=listener.inputs,
                )
            )
    if python:
        raise SetupError(
            tr(
                'The worker\'s Python "{python}" could not be started ({reason}); give Check the '
                "setup (checksetup) a Python {oldest} or later as PYTHON, or PYTHON=own.",
                python=python,
                reason=_last_line(supervisor.worker) or tr("it gave no answer"),
                oldest=OLDEST_PYTHON,
            )
        )
    listener.warn(
        tr(
            "No Python interpreter could be started, so this runs inside QGIS's own process; "
            "save your project first when you run large jobs."
        )
    )
    return order.run(listener)


def _last_line(worker: Worker) -> str:
    return worker.last_words.rpartition("\n")[2]


class _Supervisor:
    """Follows one run. Whatever happens, the worker ends up in the pool or dead."""

    def __init__(self, worker: Worker, listener: Host, pool: Pool) -> None:
        self.worker, self.listener = worker, listener
        self.pool = pool
        self.staged: list[str] = []
        self.is_publishing = False

    def has_started(self) -> bool:
        deadline = time.monotonic() + START_SECONDS
        while not (self.worker.is_ready or self.worker.is_gone or time.monotonic() > deadline):
            if self.listener.cancelled():
                self.pool.keep(self.worker)
                raise cancellation()
            time.sleep(0.005)
        if not self.worker.is_ready:
            self.worker.stop()
        return self.worker.is_ready

    def outcome(self, order: Order) -> Any:
        is_sound = False
        try:
            self._send(order)
            for kind, *values in self._messages():
                if kind == "done":
                    is_sound = bool(order.needs)  # Otherwise it may have changed the packages.
                    return values[0]
                if kind == "failed":
                    is_sound = isinstance(values[0], HyperUnmixError) and not isinstance(
                        values[0], SetupError
                    )
                    raise values[0]
                self._handle(kind, *values)
            raise self._death()
        finally:
            (self.pool.keep if is_sound else Worker.stop)(self.worker)
            # While publishing, these folders may hold the only copy of an earlier result.
            for folder in [] if self.is_publishing else self.staged:
                shutil.rmtree(folder, ignore_errors=True)

    def _send(self, order: Order) -> None:
        for chunk in memory_chunks(order.call):
            self.worker.send("file", *chunk)
            while self.worker.backlog > 2 and not self.worker.is_gone:
                time.sleep(0.001)
            if self.listener.cancelled():
                raise cancellation()
        self.worker.send("run", order, Surroundings.here(order.call))

    def _messages(self) -> Iterator[tuple[Any, ...]]:
        """Until the worker is gone. A cancel that it does not heed ends it."""
        deadline = None
        while True:
            if not self.is_publishing and self.listener.cancelled():
                if deadline is None:
                    deadline = time.monotonic() + GRACE_SECONDS
                    self.worker.send("cancel")
                if time.monotonic() > deadline:
                    raise cancellation()
            with suppress(Empty):
                message = self.worker.messages.get(timeout=POLL_SECONDS)
                if message == ("gone",):
                    return
                yield message

    def _handle(self, kind: str, *values: Any) -> None:
        if kind in ("advance", "info", "warn"):
            getattr(self.listener, kind)(*values)
        elif kind == "staged":
            self.staged.append(*values)
        elif kind == "translate":
            self.worker.send("answer", translated(*values))
        elif kind == "may_publish":
            self.is_publishing = self.listener.may_publish()
            self.worker.send("answer", self.is_publishing)

    def _death(self) -> HyperUnmixError:
        code = self.worker.exit_code or 0
        is_killed = code < 0 and code == -getattr(signal, "SIGKILL", 0)
        if is_killed and not self.worker.is_misunderstood:
            return HyperUnmixError(
                tr(
                    "The worker process was killed, most likely for lack of memory, and wrote "
                    "nothing; close other programs or lower THREADS, and run again."
                )
            )
        return HyperUnmixError(
            tr(
                "The worker process crashed (exit code {code}) and wrote nothing. Its last words "
                'were "{words}". Run again, and if it recurs, run Check the setup (checksetup).',
                code=code,
                words=_last_line(self.worker),
            )
        )
