"""Lets one step of a series be a run of its own, whose files appear as soon as it is done."""

from __future__ import annotations

from collections.abc import Collection
from pathlib import Path

from ...progress import Overseer, Progress


class Part:
    """The listener of such a run. Its warnings say which image they are about."""

    def __init__(self, progress: Progress, name: str = "") -> None:
        self._progress = progress
        self._prefix = f"{name}: " if name else ""

    def advance(self, fraction: float) -> None:
        self._progress.step(fraction)

    def info(self, message: str) -> None:
        self._progress.info(self._prefix + message)

    def warn(self, message: str) -> None:
        self._progress.warn(self._prefix + message)

    def cancelled(self) -> bool:
        return self._progress.listener.cancelled()


class HostedPart(Part):
    """Within QGIS. It does not ask the host before it publishes, which would end all cancelling."""

    held: Collection[str] = ()

    def __init__(self, host: Overseer, progress: Progress, name: str = "") -> None:
        super().__init__(progress, name)
        self.words = host.words
        self.inputs = host.inputs
        self._host = host

    def staged(self, folder: Path) -> None:
        self._host.staged(folder)

    def may_publish(self) -> bool:
        return not self.cancelled()


def part_of(progress: Progress, name: str = "") -> Part:
    host = progress.listener
    return HostedPart(host, progress, name) if isinstance(host, Overseer) else Part(progress, name)
