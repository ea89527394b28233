"""Tells the user why a first run is slow."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager

from numba.core import event

from ..progress import Progress
from ..text import tr


class _Announcer(event.Listener):
    def __init__(self, progress: Progress) -> None:
        self.progress = progress

    def on_start(self, compiling: event.Event) -> None:
        if compiling.data["dispatcher"].py_func.__module__.startswith(__name__.partition(".")[0]):
            self.progress.info(
                tr("Compiling for this processor. This takes some seconds, in the first run only.")
            )

    def on_end(self, compiling: event.Event) -> None:
        pass


@contextmanager
def announced_compiling(progress: Progress) -> Iterator[None]:
    with event.install_listener("numba:compile", _Announcer(progress)):
        yield
