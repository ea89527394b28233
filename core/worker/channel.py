"""Messages over the pipes between a host and the worker that it started.

They are pickled: both ends are this code, and nothing else can reach the pipes.
"""

from __future__ import annotations

import pickle  # nosec
import struct
import sys
import threading
from io import BytesIO
from pathlib import Path, PurePath
from typing import IO, Any

Message = tuple[Any, ...]  # A kind, then its values.
_LENGTH = struct.Struct("<Q")
PROTOCOL = 5  # The highest that every supported Python knows.


class _PortablePickler(pickle.Pickler):
    """The two ends may have different Pythons and NumPys, which pickle their own types apart."""

    def reducer_override(self, value: Any) -> Any:
        if isinstance(value, PurePath):
            return _path, (str(value),)
        numpy = sys.modules.get("numpy")
        if numpy and isinstance(value, numpy.ndarray):
            return _array, (value.tobytes(), value.dtype.str, value.shape)
        if numpy and isinstance(value, numpy.generic):
            return _itself, (value.item(),)
        return NotImplemented


def _path(text: str) -> Path:
    return Path(text)


def _array(content: bytes, dtype: str, shape: tuple[int, ...]) -> Any:
    import numpy as np

    return np.frombuffer(bytearray(content), dtype).reshape(shape)


def _itself(value: object) -> object:
    return value


class Channel:
    """Any thread may send; one receives. The pipes are unbuffered."""

    def __init__(self, incoming: IO[bytes], outgoing: IO[bytes]) -> None:
        self._incoming, self._outgoing, self._lock = incoming, outgoing, threading.Lock()

    def send(self, *message: Any) -> None:
        """Raises OSError or ValueError if the other end is gone."""
        buffer = BytesIO()
        _PortablePickler(buffer, PROTOCOL).dump(message)
        content = buffer.getvalue()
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
