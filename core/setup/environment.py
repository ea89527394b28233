"""The Python packages that HyperUnmix needs, and how to get them on each platform.

Nothing here imports one of them until asked, so it also works where they are missing.
"""

from __future__ import annotations

import shutil
import sys
import warnings
from collections.abc import Iterable, Sequence
from importlib import import_module
from pathlib import Path
from typing import NamedTuple

from ..errors import SetupError
from ..text import tr


class Package(NamedTuple):
    module: str
    pip: str
    debian: str


PACKAGES = (
    Package("numpy", "numpy", "python3-numpy"),
    Package("osgeo.gdal_array", "gdal", "python3-gdal"),
    Package("scipy.linalg", "scipy", "python3-scipy"),
    Package("numba", "numba", "python3-numba"),
    Package("threadpoolctl", "threadpoolctl", "python3-threadpoolctl"),
    Package("sklearn.cluster", "scikit-learn", "python3-sklearn"),
    Package("matplotlib.figure", "matplotlib", "python3-matplotlib"),
)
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
        return tr(
            "{module} is broken or built for another NumPy: {reason}",
            module=package.pip,
            reason=error,
        )
    return ""


def version(package: Package) -> str:
    return str(import_module(package.module.partition(".")[0]).__version__)


def require(names: Iterable[str]) -> None:
    wanted = [package for package in PACKAGES if package.pip in names]
    faults = {package: reason for package in wanted if (reason := fault(package))}
    if faults:
        reasons = "; ".join(dict.fromkeys(faults.values()))
        raise SetupError(
            f"{tr('HyperUnmix cannot run: {reasons}.', reasons=reasons)} {advice(list(faults))}"
        )


def advice(packages: Sequence[Package]) -> str:
    """What to type, and where. A pip command pins NumPy, since QGIS's GDAL is built for it."""
    names = " ".join(package.pip for package in packages)
    pip = f"-m pip install --upgrade {names}"
    if not fault(PACKAGES[0]):
        pip += f" numpy=={version(PACKAGES[0])}"
    place = tr("a terminal")
    if (Path(sys.prefix) / "conda-meta").is_dir():
        command = f"conda install -c conda-forge {names}"
    elif sys.platform == "win32":
        place, command = tr("the OSGeo4W Shell"), f"python {pip}"
    elif sys.platform == "linux" and shutil.which("apt"):
        command = "sudo apt install " + " ".join(package.debian for package in packages)
    else:
        command = f'"{interpreter()}" {pip} --user'
    return tr(
        "Run Check the setup (checksetup) with INSTALL=true, or type this in {place}, then restart "
        "QGIS: {command}",
        place=place,
        command=command,
    )


def interpreters() -> list[Path]:
    """Where the host's own Python may be. Inside QGIS, `sys.executable` may be QGIS itself."""
    own, home = Path(sys.executable or ""), Path(sys.exec_prefix)
    versioned = "python{}.{}".format(*sys.version_info)
    options = [own] if own.name.lower().startswith("python") else []
    for folder in (home, home / "bin", own.parent, own.parent / "bin"):
        options += [folder / name for name in ("python.exe", versioned, "python3", "python")]
    return [path for path in dict.fromkeys(options) if path.is_absolute() and path.is_file()]


def interpreter() -> Path:
    return next(iter(interpreters()), Path("python3"))


def hidden() -> int:
    """The `creationflags` that keep Windows from opening a console for a child process."""
    return 0x08000000 if sys.platform == "win32" else 0
