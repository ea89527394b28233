"""Qt 5's binary JSON, in which EnMAP-Box may store a profile."""

from __future__ import annotations

import json
import struct

_BOOLEAN, _NUMBER, _TEXT, _ARRAY = 1, 2, 3, 4
MOST_KEYS = 64


def blob_text(blob: bytes) -> str:
    """A binary field as text, which for a valid profile is JSON."""
    if blob.startswith(b"qbjs"):
        try:
            return json.dumps(_profile(blob, 8))
        except (struct.error, ValueError):
            return '{"y"'  # To be refused as the damaged profile that it is.
    return blob.decode(errors="replace")


def _table(blob: bytes, base: int) -> tuple[int, ...]:
    """An array's values, or the offsets of an object's entries."""
    _, count, offset = struct.unpack_from("<3I", blob, base)
    return struct.unpack_from(f"<{count >> 1}I", blob, base + offset)


def _profile(blob: bytes, base: int) -> dict[str, object]:
    """An object of arrays and plain values; a profile has nothing deeper."""
    profile: dict[str, object] = {}
    for offset in _table(blob, base)[:MOST_KEYS]:
        (value,) = struct.unpack_from("<I", blob, base + offset)
        key = _text(blob, base + offset + 4, bool(value & 16))
        if value & 7 == _ARRAY:
            start = base + (value >> 5)
            profile[key] = [_number(blob, start, own) for own in _table(blob, start)]
        elif value & 7 == _TEXT:
            profile[key] = _text(blob, base + (value >> 5), bool(value & 8))
    return profile


def _number(blob: bytes, base: int, value: int) -> float | None:
    """Three bits of type, one for "small integer", one unused here, then 27 of value or offset."""
    kind, payload = value & 7, value >> 5
    if kind == _NUMBER and not value & 8:
        return float(struct.unpack_from("<d", blob, base + payload)[0])
    return payload - (payload >> 26 << 27) if kind in (_NUMBER, _BOOLEAN) else None


def _text(blob: bytes, start: int, is_latin: bool) -> str:
    (length,) = struct.unpack_from("<H" if is_latin else "<I", blob, start)
    if is_latin:
        return blob[start + 2 : start + 2 + length].decode("latin-1")
    return blob[start + 4 : start + 4 + 2 * length].decode("utf-16-le")
