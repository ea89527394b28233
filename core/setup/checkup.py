"""Checks the installation, and on request adds what is missing to a folder of its own."""

from __future__ import annotations

import importlib
import sys
import time
from collections.abc import Iterator, Sequence
from pathlib import Path

from ..progress import Progress
from ..text import tr
from ..values.result import Result, Values
from ..version import VERSION
from .drivers import FORMATS, driver_fault
from .environment import PACKAGES, Package, advice, another_python, can_install, fault, version
from .installing import faults_in_a_new_process, install

SLOW_GFLOPS = 8  # A reference BLAS reaches a few; any optimised one, several times this.


def use_private_packages(folder: Path) -> None:
    """Let what `check_setup` installed come before a broken copy in the host."""
    if folder.is_dir() and str(folder) not in sys.path:
        sys.path.insert(0, str(folder))
        importlib.invalidate_caches()


def check_setup(progress: Progress, install_into: Path | None = None) -> Result:
    progress.info(f"HyperUnmix {VERSION}, Python {sys.version.split()[0]} ({sys.executable})")
    faults = {}
    for package in PACKAGES:
        if reason := fault(package):
            progress.warn(reason)
            faults[package] = reason
        else:
            progress.info(f"{package.pip} {version(package)}")
    broken = {package.pip for package in faults}
    if faults and install_into is not None and can_install(faults):
        faults = _mend(list(faults), install_into, progress)
    elif faults:
        progress.warn(advice(faults))
    else:
        progress.info(tr("Everything that HyperUnmix needs is there."))
    results: Values = {"OK": not faults, "MISSING": " ".join(package.pip for package in faults)}
    if "gdal" not in broken:
        results["MISSING_FORMATS"] = ", ".join(_missing_formats(progress))
    if not broken & {"numpy", "scipy"}:
        results["BLAS_GFLOPS"] = _check_blas(progress)
    return Result(results)


def _mend(packages: Sequence[Package], folder: Path, progress: Progress) -> dict[Package, str]:
    """Gives the faults that remain."""
    install(packages, folder, progress)
    use_private_packages(folder)
    remaining = faults_in_a_new_process(progress)
    for reason in remaining.values():
        progress.warn(tr("pip has run, but it did not help: {reason}", reason=reason))
    if remaining:
        progress.warn(another_python())
    else:
        progress.info(tr("Installed into {folder}.", folder=folder))
    return remaining


def _missing_formats(progress: Progress) -> Iterator[str]:
    for kind in FORMATS:
        if reason := driver_fault(kind):
            progress.warn(reason)
            yield kind.name
        else:
            progress.info(tr("GDAL reads {format}.", format=kind.name))


def _check_blas(progress: Progress) -> float:
    """Through SciPy, as HyperUnmix's large products go."""
    import numpy as np
    from scipy.linalg.blas import dgemm

    matrix, times = np.ones((400, 400)), []
    for _ in range(5):
        start = time.perf_counter()
        dgemm(1, matrix.T, matrix.T)
        times.append(time.perf_counter() - start)
    speed = 2 * len(matrix) ** 3 / min(times) / 1e9
    progress.info(tr("Matrix products run at {speed:.0f} GFLOPS.", speed=speed))
    if speed < SLOW_GFLOPS:
        progress.warn(
            tr("NumPy's BLAS library is slow; on Debian or Ubuntu, install libopenblas0-pthread.")
        )
    return speed
