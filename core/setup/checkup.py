"""Checks the installation, and on request adds what is missing to a folder of its own."""

from __future__ import annotations

import importlib
import re
import shutil
import subprocess  # nosec
import sys
import tempfile
import time
from collections.abc import Sequence
from pathlib import Path

from ..errors import HyperUnmixError
from ..progress import Progress
from ..text import tr
from ..values.result import Result, Values
from ..version import VERSION
from .environment import PACKAGES, Package, advice, fault, hidden, interpreter, version

SLOW_GFLOPS = 8  # A reference BLAS reaches a few; any optimised one, several times this.
HOST_OWNED = ("numpy", "gdal")


def use_private_packages(folder: Path) -> None:
    """Let what `check_setup` installed come before a broken copy in the host."""
    if folder.is_dir() and str(folder) not in sys.path:
        sys.path.insert(0, str(folder))
        importlib.invalidate_caches()


def check_setup(progress: Progress, install_into: Path | None = None) -> Result:
    progress.info(f"HyperUnmix {VERSION}, Python {sys.version.split()[0]}")
    missing = []
    for package in PACKAGES:
        if reason := fault(package):
            progress.warn(reason)
            missing.append(package)
        else:
            progress.info(f"{package.pip} {version(package)}")
    installable = [package for package in missing if package.pip not in HOST_OWNED]
    if installable and install_into is not None:
        _install(installable, install_into, progress)
        use_private_packages(install_into)
        missing = [package for package in missing if fault(package)]
        progress.info(tr("Installed into {folder}.", folder=install_into))
    elif missing:
        progress.warn(advice(missing))
    else:
        progress.info(tr("Everything that HyperUnmix needs is there."))
    results: Values = {
        "OK": not missing,
        "MISSING": " ".join(p.pip for p in missing),
    }
    if not any(package.pip in ("numpy", "scipy") for package in missing):
        results["BLAS_GFLOPS"] = _check_blas(progress)
    return Result(results)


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


def _install(packages: Sequence[Package], folder: Path, progress: Progress) -> None:
    """pip resolves against the host's versions; its copies of those packages are thrown away."""
    kept = [
        package for package in PACKAGES if package.pip in ("numpy", "scipy") and not fault(package)
    ]
    try:
        folder.mkdir(parents=True, exist_ok=True)
        with tempfile.TemporaryDirectory(dir=folder.parent) as scratch:
            pins, target = Path(scratch) / "pins.txt", Path(scratch) / "packages"
            pins.write_text("".join(f"{package.pip}=={version(package)}\n" for package in kept))
            options = ["--only-binary", ":all:", "--constraint", str(pins), "--target", str(target)]
            _pip(
                ["install", *options, *(package.pip for package in packages)],
                Path(scratch) / "log",
                progress,
            )
            for item in target.iterdir():
                if re.split("[-.]", item.name)[0] not in [package.pip for package in kept]:
                    shutil.rmtree(folder / item.name, ignore_errors=True)
                    item.replace(folder / item.name)
    except OSError as error:
        raise _failed(str(error)) from None


def _pip(arguments: list[str], log: Path, progress: Progress) -> None:
    command = [str(interpreter()), "-m", "pip", "--no-input", *arguments]
    with log.open("w") as file:
        pip = subprocess.Popen(command, stdout=file, stderr=file, creationflags=hidden())  # nosec
        try:
            while pip.poll() is None:
                progress.step(0.5)
                time.sleep(0.2)
        finally:
            pip.kill()
            pip.wait()
    if pip.returncode:
        raise _failed(log.read_text(errors="replace").strip().rpartition("\n")[2])


def _failed(reason: str) -> HyperUnmixError:
    return HyperUnmixError(
        tr(
            "pip could not install the packages ({reason}); check that pip and the network work.",
            reason=reason,
        )
    )
