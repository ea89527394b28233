"""Messages over the pipes between a host and the worker that it started.

They are pickled: both ends are this code, and nothing else can reach the pipes.
"""

from __future__ import annotations

import pickle  # nosec
import struct
import threading
from typing import IO, Any

Message = tuple[Any, ...]  # A kind, then its values.
_LENGTH = struct.Struct("<Q")


class Channel:
    """Any thread may send; one receives. The pipes are unbuffered."""

    def __init__(self, incoming: IO[bytes], outgoing: IO[bytes]) -> None:
        self._incoming, self._outgoing, self._lock = incoming, outgoing, threading.Lock()

    def send(self, *message: Any) -> None:
        """Raises OSError or ValueError if the other end is gone."""
        content = pickle.dumps(message, pickle.HIGHEST_PROTOCOL)
        left = memoryview(_LENGTH.pack(len(content)) + content)
        with self._lock:
            while left:
                left = left[self._outgoing.write(left) :]

    def receive(self) -> Message:
        """Raises EOFError if the other end is gone."""
        (length,) = _LENGTH.unpack(self._read(_LENGTH.size))
        return tuple(pickle.loads(self._read(length)))  # nosec

    def skip_to(self, mark: bytes) -> None:
        """Past whatever a Python printed as it started."""
        seen = b""
        while seen != mark:
            seen = (seen + self._read(1))[-len(mark) :]

    def _read(self, count: int) -> bytes:
        parts = []
        while count:
            parts.append(self._incoming.read(min(count, 2**20)))
            if not parts[-1]:
                raise EOFError
            count -= len(parts[-1])
        return b"".join(parts)
