"""Calls into the core that never hold up the window."""

from __future__ import annotations

import threading
from collections.abc import Callable, Collection
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from qgis.PyQt.QtCore import QObject, pyqtSignal

from ..algorithms.support.packages import worker_python
from ..core.errors import HyperUnmixError
from ..core.setup.environment import ALWAYS_NEEDED
from ..core.text import tr
from ..core.words import Words
from ..core.worker import client
from ..core.worker.calls import Call, Given, Order


def workbench_call(target: str, *arguments: object) -> Call:
    """`target` is "module:name" in `core.runs.workbench`."""
    return Call(f"runs.workbench.{target}", *arguments, Given.LISTENER)


@dataclass(eq=False)
class _Task:
    """It is also the listener of its call."""

    topic: str
    call: Call
    on_answer: Callable[[Any], None]
    is_forgotten: bool = False
    is_cancelled: bool = False
    warnings: list[str] = field(default_factory=list)
    words: Words = field(default_factory=Words)
    held: Collection[str] = ()
    inputs: Collection[str] = ()

    def advance(self, fraction: float) -> None: ...
    def info(self, message: str) -> None: ...
    def staged(self, folder: Path) -> None: ...

    def warn(self, message: str) -> None:
        self.warnings.append(message)

    def cancelled(self) -> bool:
        return self.is_cancelled

    def may_publish(self) -> bool:
        return True


class Tasks(QObject):
    """One call runs at a time. Of those that wait, only the latest on each topic is made.

    They have a worker of their own, which keeps the image open and leaves the algorithms' alone.
    """

    busy_changed = pyqtSignal(bool)
    complained = pyqtSignal(str)  # Of an error or a warning.
    _ended = pyqtSignal(object, object)

    def __init__(self) -> None:
        super().__init__()
        self._pool = client.Pool()
        self._waiting: dict[str, _Task] = {}
        self._running: _Task | None = None
        self._ended.connect(self._deliver)

    @property
    def is_busy(self) -> bool:
        return self._running is not None

    def ask(self, topic: str, call: Call, on_answer: Callable[[Any], None]) -> None:
        self._waiting[topic] = _Task(topic, call, on_answer)
        self._start_next()

    def forget(self, *topics: str) -> None:
        """No answer on these will come; by default, on any."""
        for topic in topics or list(self._waiting):
            self._waiting.pop(topic, None)
        if self._running and (not topics or self._running.topic in topics):
            self._running.is_forgotten = True

    def close(self) -> None:
        self.forget()
        if self._running:
            self._running.is_cancelled = True
        self._pool.close()

    def _start_next(self) -> None:
        if self._running is None and self._waiting:
            self._running = self._waiting.pop(next(iter(self._waiting)))
            arguments = self._running, worker_python()
            threading.Thread(target=self._run, args=arguments, daemon=True).start()
        self.busy_changed.emit(self.is_busy)

    def _run(self, task: _Task, python: str) -> None:
        outcome: object = HyperUnmixError(tr("That failed; the Python log has the cause."))
        try:
            outcome = client.run(Order(task.call, ALWAYS_NEEDED), task, python, self._pool)
        except HyperUnmixError as error:
            outcome = error
        except MemoryError:
            outcome = HyperUnmixError(
                tr("The machine ran out of memory; close other programs and run again.")
            )
        finally:
            if task.is_cancelled:
                self._pool.close()
            self._ended.emit(task, outcome)

    def _deliver(self, task: _Task, outcome: object) -> None:
        self._running = None
        try:
            if task.is_forgotten:
                return
            if isinstance(outcome, HyperUnmixError):
                self.complained.emit(str(outcome))
                return
            task.on_answer(outcome)
            if task.warnings:
                self.complained.emit(" ".join(task.warnings))
        finally:
            self._start_next()
