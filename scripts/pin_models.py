"""Stores a saved model of each kind with its maps, as the test files of the current format.

Run it once for a new format version, or with the names of new methods in `everymethod`. The files
that are stored already stay as they are.
"""

from __future__ import annotations

import json
import logging
import sys
import tempfile
from pathlib import Path
from zipfile import ZIP_DEFLATED, ZipFile

import checkout
import numpy as np

FOLDER = checkout.ROOT / "tests" / "released" / "formats"


def main() -> None:
    checkout.register_package()
    sys.path += [str(checkout.ROOT / folder) for folder in ("tests", "benchmarks")]
    from everymethod import METHODS, raster_outputs
    from helpers import small_scene, write_cube

    from hyperunmix import core

    logging.disable()
    bands = slice(None, None, 2)  # Few, to keep the files small, but enough for minerals.
    wavelengths = np.r_[np.linspace(450, 1650, 6), np.linspace(2030, 2400, 22)]
    chosen = sys.argv[1:]
    cube, _, endmembers = small_scene()
    known = core.Spectra(("a", "b", "c"), endmembers[:, bands], wavelengths)
    with tempfile.TemporaryDirectory() as scratch:
        folder = Path(scratch)
        write_cube(folder / "whole.tif", cube[..., bands], wavelengths=known.wavelengths)
        tile = folder / "cube.tif"
        write_cube(tile, cube[6:14, 6:14, bands], wavelengths=known.wavelengths)
        files = [tile]
        for name in chosen or METHODS:
            method = METHODS[name]
            outputs = raster_outputs(method, folder / name)
            model = folder / name / "model.json"
            spectra = known if method.needs_endmembers else None
            core.run(method, folder / "whole.tif", {"model": model}, spectra)
            core.apply(model, tile, outputs)
            files += [model, *filter(Path.exists, outputs.values())]
        version = json.loads(model.read_text())["version"]
        stem = "-".join(["models", str(version), *chosen])
        with ZipFile(FOLDER / f"{stem}.zip", "x", ZIP_DEFLATED) as archive:
            for path in files:
                archive.write(path, path.relative_to(folder))


if __name__ == "__main__":
    main()
