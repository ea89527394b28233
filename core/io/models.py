"""A saved model: one JSON file of plain data, as `values/stored.py` lays it out."""

from __future__ import annotations

import json
import re
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from pathlib import Path
from typing import Any

import numpy as np

from ..errors import HyperUnmixError
from ..limits import MAX_TEXT_BYTES, check_limit
from ..text import tr
from ..values.stored import plain_array, require
from ..version import VERSION
from .files import read_bytes
from .textfiles import read_text
from .writing.ownership import Claim

FORMAT = "hyperunmix-model"
FORMAT_VERSION = 2
REGRESSION_FORMAT = "hyperunmix-regression"  # Version 1, which held only regressions.
MOST_PARTS = 500_000  # Over twice the quotes around the names of the largest library.
MOST_VALUES = 8_000_000  # Above what fits the limit of bytes, at full precision.
_DAMAGE = (ValueError, LookupError, TypeError, AttributeError, ArithmeticError, RecursionError)


def model_claim(path: Path) -> Claim:
    if path.suffix.lower() != ".json":
        raise HyperUnmixError(
            tr('"{path}" is a saved model; give it the extension .json.', path=path)
        )
    return Claim(path)


def model_bytes(path: Path, content: Mapping[str, Any]) -> bytes:
    heading = {"format": FORMAT, "version": FORMAT_VERSION, "written_by": f"HyperUnmix {VERSION}"}
    text = json.dumps({**heading, **content}, allow_nan=False, separators=(",", ":"))
    check_limit(path, tr("bytes"), len(text), MAX_TEXT_BYTES)  # Or it could not be read again.
    check_limit(path, tr("values"), text.count(","), MOST_VALUES)
    return text.encode()


@contextmanager
def saved_model(path: Path) -> Iterator[dict[str, Any]]:
    """The content in today's version. Errors of the body count as damage to the file."""
    try:
        # Parsing a large file of another kind would take much time and memory.
        require(_may_be_a_model(read_bytes(path, MAX_TEXT_BYTES)))
        content = json.loads(read_text(path))
        require(content["format"] in (FORMAT, REGRESSION_FORMAT))
        if content["version"] > (FORMAT_VERSION if content["format"] == FORMAT else 1):
            raise HyperUnmixError(
                tr('"{path}" was saved by a later HyperUnmix; upgrade the plugin.', path=path)
            )
        yield content if content["format"] == FORMAT else _from_version_1(content)
    except _DAMAGE:
        raise HyperUnmixError(
            tr(
                '"{path}" is damaged, or is no saved model; give a file from OUTPUT_MODEL.',
                path=path,
            )
        ) from None


def _may_be_a_model(content: bytes) -> bool:
    """A model is mostly long lists of numbers. Each list, object or text costs 60 bytes more."""
    parts = sum(map(content.count, (b"[", b"{", b'"')))
    is_signed = re.search(rb'"format"\s*:\s*"hyperunmix-', content)
    return bool(is_signed) and parts <= MOST_PARTS and content.count(b",") <= MOST_VALUES


def _from_version_1(old: Mapping[str, Any]) -> dict[str, Any]:
    def arrays(*names: str) -> dict[str, Any]:
        return {name: plain_array(np.array(old[name], float)) for name in names}

    space = {"kind": "feature space", "softening": old["softening"]}
    regressor = {
        "kind": "regressor",
        "classes": old["classes"],
        "space": space | arrays("centre", "axes", "scales"),
        **arrays("spectra", "landmarks", "weights", "spread_weights"),
        **arrays("least_spread", "familiar", "held_out_rmse"),
    }
    wavelengths = old["wavelengths_nm"]
    errors = old["held_out_rmse"]
    return {
        "kind": "fitted",
        "algorithm": "regression",
        "bands": {
            "kind": "bands",
            "indices": plain_array(np.array(old["bands"]) - 1),
            "total": old["band_count"],
            "wavelengths": wavelengths and plain_array(np.array(wavelengths)),
        },
        "model": {"kind": "regression", "regressor": regressor},
        "materials": old["classes"],
        "screens": True,
        "results": {"HELD_OUT_RMSE": float(np.sqrt(np.mean(np.square(errors))))},
        "table": [[tr("Class"), tr("Held-out RMSE")], *map(list, zip(old["classes"], errors))],
    }
