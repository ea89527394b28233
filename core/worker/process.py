"""One worker process, as its host sees it."""

from __future__ import annotations

import os
import subprocess  # nosec
import sys
import tempfile
import threading
from contextlib import suppress
from pathlib import Path
from queue import SimpleQueue
from typing import Any

from ..setup.pythons import environment_of, hidden, interpreters, program_of
from . import main
from .calls import CORE
from .channel import Channel, Message

# The other environment variables are passed on with each run.
READ_ONCE = ("PYTHON", "NUMBA_", "XDG_CACHE", "LD_", "DASK_", "GDAL_", "PROJ_")
LAST_SECONDS = 2  # For a worker whose pipes have closed to end by itself.


def launch_settings() -> tuple[tuple[str, ...], dict[str, str]]:
    """A worker is only good while these stay as they were at its start."""
    early = {key: value for key, value in os.environ.items() if key.startswith(READ_ONCE)}
    return tuple(sys.path), early


class Worker:
    """`messages` begins with ("ready",) if an interpreter started, and ends with ("gone",)."""

    def __init__(self, python: str = "") -> None:
        """`python` is another than the host's own."""
        self.python = python
        self.settings = launch_settings()
        self.messages: SimpleQueue[Message] = SimpleQueue()
        self.is_ready = self.is_gone = False
        self.is_misunderstood = False  # If so, this side ended it.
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
            for program in [program_of(self.python)] if self.python else interpreters():
                if not (self.is_ready or self._is_stopped):
                    self._try(program)
        finally:
            self.is_gone = True
            self.messages.put(("gone",))

    def _try(self, program: Path) -> None:
        try:
            self._converse(program)
        except Exception as error:  # It could not be started, or sent what cannot be read.
            self.is_misunderstood = True
            self.last_words = f"{type(error).__name__}: {error}"

    def _converse(self, program: Path) -> None:
        paths = [] if self.python else [os.path.abspath(path) for path in self.settings[0]]
        command = [str(program), main.__file__, CORE.rpartition(".")[0], *paths]
        variables = environment_of(program, os.environ) if self.python else None
        pipes: dict[str, Any] = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE, "bufsize": 0}
        with _error_file() as errors:
            self._process = process = subprocess.Popen(  # nosec
                command, stderr=errors, env=variables, creationflags=hidden(), **pipes
            )
            channel = Channel(process.stdout, process.stdin)  # type: ignore[arg-type]
            try:
                if not self._is_stopped:
                    self._relay(channel)
            except EOFError:  # It is ending, and its own exit code says why.
                with suppress(subprocess.TimeoutExpired):
                    process.wait(LAST_SECONDS)
            finally:
                process.kill()
                process.communicate()
                errors.seek(max(errors.seek(0, os.SEEK_END) - 2000, 0))
                self.last_words = errors.read().decode(errors="replace").strip()

    def _relay(self, channel: Channel) -> None:
        channel.skip_to(main.GREETING)
        if channel.receive() != tuple(sys.version_info[:2]) and not self.python:
            return  # It could not use the host's packages.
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
