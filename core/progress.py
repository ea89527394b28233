"""How a run talks to its host: progress, log lines and cancellation."""

from __future__ import annotations

import logging
from collections.abc import Collection
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Protocol, runtime_checkable

from .errors import Cancelled
from .text import tr
from .words import Words


class Listener(Protocol):
    """What a host implements to follow a run."""

    def advance(self, fraction: float) -> None: ...
    def info(self, message: str) -> None: ...
    def warn(self, message: str) -> None: ...
    def cancelled(self) -> bool: ...


@runtime_checkable
class Overseer(Protocol):
    """A listener that has dialogs and open layers, and may end the run's process."""

    words: Words
    held: Collection[str]  # Outputs that it has open, and lets go of in `may_publish`.
    inputs: Collection[str]  # Where its input layers lie, which the core may get as plain values.

    def staged(self, folder: Path) -> None: ...
    def may_publish(self) -> bool: ...


def cancellation() -> Cancelled:
    return Cancelled(tr("Cancelled; no result was written."))


class LogListener:
    """Sends messages to the `hyperunmix` logger and never cancels."""

    def advance(self, fraction: float) -> None:
        pass

    def info(self, message: str) -> None:
        logging.getLogger("hyperunmix").info(message)

    def warn(self, message: str) -> None:
        logging.getLogger("hyperunmix").warning(message)

    def cancelled(self) -> bool:
        return False


class OnceListener:
    """Passes each message on once, however many files give rise to it, and keeps them."""

    def __init__(self, listener: Listener) -> None:
        self.advance, self.cancelled = listener.advance, listener.cancelled
        self._listener = listener
        self.notes: list[str] = []
        self.warnings: list[str] = []

    def info(self, message: str) -> None:
        if message not in self.notes:
            self.notes.append(message)
            self._listener.info(message)

    def warn(self, message: str) -> None:
        if message not in self.warnings:
            self.warnings.append(message)
            self._listener.warn(message)


@dataclass(frozen=True)
class Progress:
    """One stage's share of the progress bar."""

    listener: Listener
    start: float = 0.0
    end: float = 1.0

    def stage(self, start: float, end: float) -> Progress:
        """The part of this stage between two fractions."""
        span = self.end - self.start
        return replace(self, start=self.start + start * span, end=self.start + end * span)

    def step(self, fraction: float) -> None:
        """Report how much of this stage is done. Raises `Cancelled` if the user gave up."""
        self.listener.advance(self.start + min(fraction, 1.0) * (self.end - self.start))
        if self.listener.cancelled():
            raise cancellation()

    def info(self, message: str) -> None:
        self.listener.info(message)

    def warn(self, message: str) -> None:
        self.listener.warn(message)


LOGGED = Progress(LogListener())


class _SilentListener(LogListener):
    def info(self, message: str) -> None:
        pass

    def warn(self, message: str) -> None:
        pass


SILENT = Progress(_SilentListener())
