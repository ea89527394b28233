"""The worker's side: takes orders one by one, and ends with its host."""

from __future__ import annotations

import ctypes
import gc
import os
import signal
import sys
import threading
import traceback
from collections.abc import Collection
from contextlib import suppress
from functools import cache
from pathlib import Path
from queue import SimpleQueue
from typing import IO, Any

from ..errors import HyperUnmixError
from ..setup.environment import require
from ..text import set_translator
from ..words import Words
from .calls import Order
from .channel import Channel, Message
from .memory import keep_freed_memory, return_freed_memory
from .surroundings import Surroundings, add_memory_file

_SET_PARENT_DEATH_SIGNAL = 1
SMALLEST_STEP = 0.001


class _Host:
    """The listener of a run, at the far end of the pipes."""

    def __init__(self, channel: Channel) -> None:
        self.channel, self.reached = channel, -1.0
        self.orders: SimpleQueue[Message] = SimpleQueue()
        self.is_cancelled = False
        self.words = Words()
        self.held: Collection[str] = ()
        self.inputs: Collection[str] = ()
        self._answers: SimpleQueue[Any] = SimpleQueue()
        self._asking = threading.Lock()

    def listen(self) -> None:
        try:
            while True:
                kind, *values = self.channel.receive()
                if kind == "answer":
                    self._answers.put(*values)
                elif kind == "cancel":
                    self.is_cancelled = True
                else:
                    self.is_cancelled = False
                    self.orders.put((kind, *values))
        except (EOFError, OSError):  # The host is gone.
            os._exit(0)
        except BaseException:
            traceback.print_exc()
            os._exit(1)

    def ask(self, *question: Any) -> Any:
        with self._asking:
            self.channel.send(*question)
            return self._answers.get()

    def advance(self, fraction: float) -> None:
        if abs(fraction - self.reached) >= SMALLEST_STEP or fraction == 1:
            self.reached = fraction
            self.channel.send("advance", float(fraction))

    def info(self, message: str) -> None:
        self.channel.send("info", message)

    def warn(self, message: str) -> None:
        self.channel.send("warn", message)

    def cancelled(self) -> bool:
        return self.is_cancelled

    def staged(self, folder: Path) -> None:
        self.channel.send("staged", str(folder))

    def may_publish(self) -> bool:
        return bool(self.ask("may_publish"))


def serve(incoming: IO[bytes], outgoing: IO[bytes]) -> None:
    _end_with_parent()
    keep_freed_memory()
    host = _Host(Channel(incoming, outgoing))
    host.channel.send(*sys.version_info[:2])
    threading.Thread(target=host.listen, daemon=True).start()
    while True:
        kind, *values = host.orders.get()
        if kind == "run":
            host.channel.send(*_outcome(host, *values))
            del values
            gc.collect()  # Closes every file, which Windows would keep locked.
            return_freed_memory()
        elif kind == "file":
            add_memory_file(*values)
        else:
            with suppress(Exception):  # The run itself will say what is wrong.
                _prepare(host, *values)


def _end_with_parent() -> None:
    """Everywhere, the closed pipe ends the worker. Linux also ends one that cannot look."""
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # The host decides what Ctrl-C means.
    if sys.platform == "linux":
        ctypes.CDLL(None).prctl(_SET_PARENT_DEATH_SIGNAL, signal.SIGKILL)


def _warming() -> Any:
    """Not before it is needed, since a check of the setup must work without numba."""
    from ..compiled.jit import set_assistant
    from . import warming

    set_assistant(warming.second_compiler)
    return warming


def _prepare(host: _Host, targets: list[str], compiles: bool) -> None:
    """Import and compile ahead of a run, until the next order comes."""
    for _ in _warming().warming_steps(targets, compiles):
        if not host.orders.empty():
            return


def _outcome(host: _Host, order: Order, surroundings: Surroundings) -> Message:
    host.reached, host.words, host.held = -1.0, order.words, order.held
    host.inputs = order.inputs
    translate = cache(lambda message: host.ask("translate", message))
    set_translator(translate if surroundings.is_translated else str)
    try:
        with surroundings.applied():
            require(order.needs)
            if order.needs:
                _warming()
            return "done", order.call.run(host)
    except (HyperUnmixError, MemoryError) as error:
        return "failed", error if isinstance(error, HyperUnmixError) else MemoryError()
    except Exception:
        return "failed", RuntimeError(traceback.format_exc())
    finally:
        set_translator(str)
