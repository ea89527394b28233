"""Stores a release's default maps of one scene, against which the upgrade steps are tested.

Usage: pin_maps.py CHECKOUT VERSION. The checkout is that of the release.
"""

from __future__ import annotations

import logging
import sys
import tempfile
from pathlib import Path

import checkout
import numpy as np
from osgeo import gdal

FOLDER = checkout.ROOT / "tests" / "released" / "maps"
BLIND = ("Unmix", "Vca", "SparseGnmf", "DistributedLms", "Rasu", "KernelAdmm")
KNOWN = ("Abundances", "SemiNmfGbm", "KernelAdmm", "Regression")


def main() -> None:
    checkout.ROOT = Path(sys.argv[1]).resolve()
    checkout.register_package()
    from hyperunmix import core

    logging.disable()
    runs = {f"{name} blind": (name, None) for name in BLIND}
    runs |= {f"{name} known": (name, FOLDER / "spectra.csv") for name in KNOWN}
    stored = {}
    with tempfile.TemporaryDirectory() as scratch:
        path = f"{scratch}/maps.tif"
        for key, (name, spectra) in runs.items():
            if hasattr(core, name):
                method = getattr(core, name)()
                result = core.run(method, FOLDER / "cube.tif", {"abundances": path}, spectra)
                stored[f"{key} maps"] = gdal.Open(path).ReadAsArray().transpose(1, 2, 0)
                stored[f"{key} spectra"] = result.endmembers.values
    np.savez_compressed(FOLDER / f"{sys.argv[2]}.npz", **stored)


if __name__ == "__main__":
    main()
