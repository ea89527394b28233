"""Says why spectra that a run found give another map when they are unmixed again."""

from __future__ import annotations

import os
from contextlib import suppress
from pathlib import Path

from ..errors import HyperUnmixError
from ..io.gdalcalls import open_raster
from ..io.writing.results import ENVI, GEOTIFF
from ..progress import Progress
from ..text import tr
from ..values.names import numbered_names
from .fitted import Fitted
from .origins import Origin

MOST_TRIED = 8  # Rasters. Those of one run were written within moments of its spectra.
DECISIVE = ("brightness", "weighting", "screen")  # Of the settings that both runs have.


def tell_differences(fitted: Fitted, spectra: object, progress: Progress) -> None:
    """`spectra` are as they were given to `abundances`."""
    origin = _origin_of(Path(spectra)) if isinstance(spectra, (str, os.PathLike)) else None
    brightness = fitted.settings["brightness"]
    if origin is None:
        if brightness != "area" and fitted.materials == numbered_names(len(fitted.materials)):
            progress.info(
                tr(
                    "If Unmix found these spectra, its map differs from this one; to reproduce it, "
                    "set BRIGHTNESS=area SCREEN=true."
                )
            )
    elif origin.solver == "unmix" and origin.settings.get("brightness") != brightness:
        settings = (
            f"{name.upper()}={str(origin.settings[name]).lower()}"
            for name in DECISIVE
            if origin.settings.get(name, fitted.settings[name]) != fitted.settings[name]
        )
        progress.warn(
            tr(
                "Unmix found these spectra with other settings, so its map differs from this one; "
                "to reproduce it, set {settings}.",
                settings=" ".join(settings),
            )
        )


def _origin_of(spectra: Path) -> Origin | None:
    """That of a map beside them which names them. A CSV file has no room for it."""
    with suppress(OSError):
        written = spectra.stat().st_mtime
        rasters = [own for own in spectra.parent.iterdir() if own.suffix.lower() in GEOTIFF + ENVI]
        rasters.sort(key=lambda own: abs(own.lstat().st_mtime - written))
        for path in rasters[:MOST_TRIED]:
            with suppress(HyperUnmixError):
                origin = Origin.recorded_in(path, open_raster(str(path)).GetMetadata())
                named = os.path.splitext(os.path.abspath(origin.spectra or ""))[0]
                if named == os.path.splitext(os.path.abspath(spectra))[0]:
                    return origin
    return None
