"""Stores a saved model of each kind with its maps, as the test files of the current format.

Run it once for a new format version. The files of earlier versions stay as they are.
"""

from __future__ import annotations

import json
import logging
import sys
import tempfile
from pathlib import Path
from zipfile import ZIP_DEFLATED, ZipFile

import checkout

FOLDER = checkout.ROOT / "tests" / "released" / "formats"


def main() -> None:
    checkout.register_package()
    sys.path.append(str(checkout.ROOT / "tests"))
    from everymethod import METHODS, raster_outputs
    from helpers import WAVELENGTHS, small_scene, write_cube

    from hyperunmix import core

    logging.disable()
    bands = slice(None, None, 4)  # Few, to keep the files small.
    cube, _, endmembers = small_scene()
    known = core.Spectra(("a", "b", "c"), endmembers[:, bands], WAVELENGTHS[bands])
    with tempfile.TemporaryDirectory() as scratch:
        folder = Path(scratch)
        write_cube(folder / "whole.tif", cube[..., bands], wavelengths=known.wavelengths)
        tile = folder / "cube.tif"
        write_cube(tile, cube[6:14, 6:14, bands], wavelengths=known.wavelengths)
        files = [tile]
        for name, method in METHODS.items():
            outputs = raster_outputs(method, folder / name)
            model = folder / name / "model.json"
            spectra = known if method.needs_endmembers else None
            core.run(method, folder / "whole.tif", {"model": model}, spectra)
            core.apply(model, tile, outputs)
            files += [model, *filter(Path.exists, outputs.values())]
        version = json.loads(model.read_text())["version"]
        with ZipFile(FOLDER / f"models-{version}.zip", "x", ZIP_DEFLATED) as archive:
            for path in files:
                archive.write(path, path.relative_to(folder))


if __name__ == "__main__":
    main()
