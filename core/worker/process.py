"""One worker process, as its host sees it."""

from __future__ import annotations

import os
import subprocess  # nosec
import sys
import tempfile
import threading
from contextlib import suppress
from queue import SimpleQueue
from typing import Any

from ..setup.environment import hidden, interpreters
from . import main
from .calls import CORE
from .channel import Channel, Message

# The other environment variables are passed on with each run.
READ_ONCE = ("PYTHON", "NUMBA_", "XDG_CACHE", "LD_", "DASK_", "GDAL_", "PROJ_")


def launch_settings() -> tuple[tuple[str, ...], dict[str, str]]:
    """A worker is only good while these stay as they were at its start."""
    early = {key: value for key, value in os.environ.items() if key.startswith(READ_ONCE)}
    return tuple(sys.path), early


class Worker:
    """`messages` begins with ("ready",) if an interpreter started, and ends with ("gone",)."""

    def __init__(self) -> None:
        self.settings = launch_settings()
        self.messages: SimpleQueue[Message] = SimpleQueue()
        self.is_ready = self.is_gone = False
        self.last_words = ""  # On its standard error.
        self._process: subprocess.Popen[bytes] | None = None
        self._outbox: SimpleQueue[Message | None] = SimpleQueue()
        self._is_stopped = False
        # Linux ties the worker's life to the thread that started it, so that one stays.
        self._keeper = threading.Thread(target=self._keep, name="hyperunmix worker", daemon=True)
        self._keeper.start()

    @property
    def exit_code(self) -> int | None:
        return self._process.poll() if self._process else None

    @property
    def backlog(self) -> int:
        return self._outbox.qsize()

    def send(self, *message: Any) -> None:
        """Never waits, whatever the worker is doing."""
        self._outbox.put(message)

    def stop(self) -> None:
        self._is_stopped = True
        if self._process:
            self._process.kill()
        self._keeper.join(5)

    def _keep(self) -> None:
        try:
            for python in interpreters():
                if not (self.is_ready or self._is_stopped):
                    with suppress(OSError, EOFError):
                        self._converse(str(python))
        finally:
            self.is_gone = True
            self.messages.put(("gone",))

    def _converse(self, python: str) -> None:
        paths = [os.path.abspath(path) for path in self.settings[0]]
        command = [python, main.__file__, CORE.rpartition(".")[0], *paths]
        with _error_file() as errors:
            pipes: dict[str, Any] = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE}
            self._process = process = subprocess.Popen(  # nosec
                command, bufsize=0, stderr=errors, creationflags=hidden(), **pipes
            )
            channel = Channel(process.stdout, process.stdin)  # type: ignore[arg-type]
            try:
                if not self._is_stopped:
                    self._relay(channel)
            finally:
                process.kill()
                process.communicate()
                errors.seek(max(errors.seek(0, os.SEEK_END) - 2000, 0))
                self.last_words = errors.read().decode(errors="replace").strip()

    def _relay(self, channel: Channel) -> None:
        channel.skip_to(main.GREETING)
        if channel.receive() != tuple(sys.version_info[:2]):  # It could not use the packages.
            return
        self.is_ready = True
        self.messages.put(("ready",))
        threading.Thread(target=self._deliver, args=[channel], daemon=True).start()
        try:
            while True:
                self.messages.put(channel.receive())
        finally:
            self._outbox.put(None)

    def _deliver(self, channel: Channel) -> None:
        try:
            while message := self._outbox.get():
                channel.send(*message)
        except (OSError, ValueError):
            pass  # It is gone, which the keeper reports.
        except Exception as error:
            self.messages.put(("failed", error))


def _error_file() -> Any:
    try:
        return tempfile.TemporaryFile()
    except OSError:
        return open(os.devnull, "w+b")
