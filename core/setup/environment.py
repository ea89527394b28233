"""The Python packages that HyperUnmix needs, and how to get them on each platform.

Nothing here imports one of them until asked, so it also works where they are missing.
"""

from __future__ import annotations

import re
import shutil
import sys
import warnings
from collections.abc import Iterable, Mapping, Sequence
from importlib import import_module
from pathlib import Path
from typing import NamedTuple

from ..errors import SetupError
from ..text import tr
from .drivers import FORMATS
from .pythons import interpreter, is_another


class Package(NamedTuple):
    module: str
    pip: str
    debian: str
    oldest: str  # The earliest version that works. `scripts/test-conda oldest` runs them.


OLDEST_PYTHON = "3.9"
PACKAGES = (
    Package("numpy", "numpy", "python3-numpy", "1.21"),
    Package("osgeo.gdal_array", "gdal", "python3-gdal", "3.4"),
    Package("scipy.linalg", "scipy", "python3-scipy", "1.8"),
    Package("numba", "numba", "python3-numba", "0.55"),
    Package("threadpoolctl", "threadpoolctl", "python3-threadpoolctl", "3.0"),
    Package("sklearn.cluster", "scikit-learn", "python3-sklearn", "1.0"),
    Package("matplotlib.figure", "matplotlib", "python3-matplotlib", "3.5"),
)
HOST_OWNED = ("numpy", "gdal")  # QGIS is built for its own, so pip must not replace them.
# macOS's words for a signed program that may load only its maker's libraries.
_SIGNED = re.compile(r"different Team IDs|not valid for use in process")
ALWAYS_NEEDED = ("numpy", "gdal", "scipy", "numba", "threadpoolctl")


def fault(package: Package) -> str:
    """Why the package cannot be used, or "" if it can."""
    try:
        with warnings.catch_warnings():  # Old packages' notices would bury our own messages.
            warnings.simplefilter("ignore", DeprecationWarning)
            import_module(package.module)
    except ModuleNotFoundError as error:
        return tr("{module} is not installed", module=error.name or package.pip)
    except Exception as error:  # A build for another NumPy raises almost anything.
        return _load_failure(package, error)
    if _numbers(version(package)) < _numbers(package.oldest):
        return tr(
            "{module} {version} is too old, and must be {oldest} or later",
            module=package.pip,
            version=version(package),
            oldest=package.oldest,
        )
    return ""


def _load_failure(package: Package, error: BaseException) -> str:
    reasons = []  # llvmlite hides the system's reason behind one of its own.
    cause: BaseException | None = error
    while cause:
        reasons.append(" ".join(str(cause).split()))
        cause = cause.__cause__ or cause.__context__
    if _SIGNED.search(" ".join(reasons)):
        return _refused_by_macos(package)
    quoted = "; ".join(dict.fromkeys(filter(None, reasons)))
    return tr("{module} cannot be loaded: {reason}", module=package.pip, reason=quoted[:500])


def _refused_by_macos(package: Package) -> str:
    return tr(
        "macOS does not let this signed Python load {module} (different Team IDs), however it is "
        "installed",
        module=package.pip,
    )


def _numbers(version: str) -> list[int]:
    return [int(part) for part in re.findall(r"\d+", version)[:2]]


def version(package: Package) -> str:
    return str(import_module(package.module.partition(".")[0]).__version__)


def require_python() -> None:
    if list(sys.version_info[:2]) < _numbers(OLDEST_PYTHON):
        raise SetupError(
            f"HyperUnmix needs Python {OLDEST_PYTHON} or later, and this QGIS has "
            f"{sys.version.split()[0]}; update QGIS."  # Too early for a translation.
        )


def require(names: Iterable[str]) -> None:
    wanted = [package for package in PACKAGES if package.pip in names]
    faults = {package: reason for package in wanted if (reason := fault(package))}
    if faults:
        reasons = "; ".join(dict.fromkeys(faults.values()))
        raise SetupError(
            f"{tr('HyperUnmix cannot run: {reasons}.', reasons=reasons)} {advice(faults)}"
        )


def can_install(faults: Mapping[Package, str]) -> bool:
    """Whether pip can mend them in QGIS's own Python."""
    return not is_another() and not any(
        package.pip in HOST_OWNED or reason == _refused_by_macos(package)
        for package, reason in faults.items()
    )


def advice(faults: Mapping[Package, str]) -> str:
    """What to type, and where."""
    if is_another():
        return tr(
            'That is in the worker\'s Python, "{python}". Mend it, or set PYTHON=own in Check the '
            "setup (checksetup) to go back to QGIS's. {another}",
            python=sys.executable,
            another=another_python(),
        )
    if not can_install(faults):
        return another_python()
    # macOS may refuse what pip installs, which shows only afterwards.
    return _installing(list(faults)) + (f"\n{another_python()}" if sys.platform == "darwin" else "")


def another_python() -> str:
    packages = [package.pip.replace("matplotlib", "matplotlib-base") for package in PACKAGES]
    packages += [kind.conda for kind in FORMATS]
    return tr(
        "To give the worker another Python, install Miniforge, type the following in its prompt, "
        "and run Check the setup (checksetup) with the new environment's folder as PYTHON: "
        "{command}",
        command=f"conda create -n hyperunmix -c conda-forge {' '.join(packages)}",
    )


def _installing(packages: Sequence[Package]) -> str:
    """A pip command pins NumPy, since QGIS's GDAL is built for it."""
    names = " ".join(package.pip for package in packages)
    pip = f"-m pip install --upgrade {names}"
    if not fault(PACKAGES[0]):
        pip += f" numpy=={version(PACKAGES[0])}"
    place = tr("a terminal")
    if (Path(sys.prefix) / "conda-meta").is_dir():
        command = f"conda install -c conda-forge {names}"
    elif sys.platform == "win32":
        place, command = tr("the OSGeo4W Shell"), f"python {pip}"
    elif sys.platform == "linux" and shutil.which("apt") and not any(map(_is_loaded, packages)):
        command = "sudo apt install " + " ".join(package.debian for package in packages)
    else:
        command = f'"{interpreter()}" {pip} --user'
    return tr(
        "Run Check the setup (checksetup) with INSTALL=true, or type this in {place}, then restart "
        "QGIS: {command}",
        place=place,
        command=command,
    )


def _is_loaded(package: Package) -> bool:
    """If a package with a fault is, it is too old, and apt has no other."""
    return package.module in sys.modules
