"""A saved regression: one JSON file of plain numbers. Reading it runs no code."""

from __future__ import annotations

import json
from collections.abc import Mapping
from pathlib import Path
from typing import Any

import numpy as np

from ..errors import HyperUnmixError
from ..text import tr
from ..values.arrays import Array
from ..values.regressor import FeatureSpace, LearntBands, Regressor
from .textfiles import read_text

FORMAT, VERSION = "hyperunmix-regression", 1


def regressor_files(path: Path) -> list[Path]:
    if path.suffix.lower() != ".json":
        raise HyperUnmixError(
            tr('"{path}" is a saved regression; give it the extension .json.', path=path)
        )
    return [path]


def regressor_bytes(regressor: Regressor, bands: LearntBands, about: Mapping[str, str]) -> bytes:
    arrays = {name: own for name, own in vars(regressor).items() if name != "space"}
    content = {
        "format": FORMAT,
        "version": VERSION,
        "about": about,
        "band_count": bands.total,
        "bands": bands.indices + 1,
        "wavelengths_nm": bands.wavelengths,
        **regressor.space._asdict(),
        **arrays,
    }
    return json.dumps(content, default=np.ndarray.tolist, allow_nan=False).encode()


def read_regressor(path: Path) -> tuple[Regressor, LearntBands]:
    text = read_text(path)
    try:
        content = json.loads(text)
        if content["format"] == FORMAT and content["version"] > VERSION:
            raise HyperUnmixError(
                tr('"{path}" was saved by a later HyperUnmix; upgrade the plugin.', path=path)
            )
        if content["format"] == FORMAT:
            return _checked(content)
    except (ValueError, KeyError, TypeError, OverflowError, RecursionError):
        pass
    raise HyperUnmixError(
        tr(
            '"{path}" is damaged, or is no saved regression; give a file from OUTPUT_MODEL.',
            path=path,
        )
    )


def _checked(content: dict[str, Any]) -> tuple[Regressor, LearntBands]:
    def array(name: str, *shape: int, positive: bool = False) -> Array:
        values = np.array(content[name], np.float64)
        if (
            values.shape != shape
            or not np.isfinite(values).all()
            or (positive and values.min() <= 0)
        ):
            raise ValueError(name)
        return values

    classes, bands, axes, landmarks = (
        len(content[key]) for key in ("classes", "bands", "axes", "landmarks")
    )
    space = FeatureSpace(
        float(array("softening", positive=True)),
        array("centre", bands),
        array("axes", axes, bands),
        array("scales", axes + 1),
    )
    regressor = Regressor(
        tuple(map(str, content["classes"])),
        array("spectra", classes, bands),
        space,
        array("landmarks", landmarks, axes + 1),
        array("weights", landmarks + 1, classes),
        array("spread_weights", landmarks + 1, classes),
        array("least_spread", classes, positive=True),
        array("familiar", 2, positive=True),
        array("held_out_rmse", classes),
    )
    indices = array("bands", bands, positive=True).astype(int) - 1
    wavelengths = None if content["wavelengths_nm"] is None else array("wavelengths_nm", bands)
    return regressor, LearntBands(indices, int(content["band_count"]), wavelengths)
