"""The Pythons that a worker can run in: the host's own, or another that the user names."""

from __future__ import annotations

import os
import sys
from collections.abc import Mapping
from pathlib import Path

IS_ANOTHER = "HYPERUNMIX_IS_ANOTHER_PYTHON"  # Set in the environment of such a worker.
# With these, the host's Python, GDAL and PROJ find their own files, which would break another's.
_BOUND_TO_HOST = (
    *("PYTHONHOME", "PYTHONPATH", "PYTHONSTARTUP", "PYTHONEXECUTABLE", "PYTHONUSERBASE"),
    *("GDAL_DATA", "GDAL_DRIVER_PATH", "GDAL_PYTHON_DRIVER_PATH", "PROJ_LIB", "PROJ_DATA"),
    *("LD_LIBRARY_PATH", "DYLD_LIBRARY_PATH", "DYLD_FRAMEWORK_PATH", "MATPLOTLIBDATA"),
)
# What activating a conda environment would set. On Windows, they lie under "Library".
_CONDA_FOLDERS = {
    "GDAL_DATA": "share/gdal",
    "GDAL_DRIVER_PATH": "lib/gdalplugins",
    "PROJ_DATA": "share/proj",
    "PROJ_LIB": "share/proj",
}
_LAUNCHER_BYTES = 4096


def interpreters() -> list[Path]:
    """Where the host's own Python may be. Inside QGIS, `sys.executable` may be QGIS itself."""
    own, home = Path(sys.executable or ""), Path(sys.exec_prefix)
    versioned = "python{}.{}".format(*sys.version_info)
    options = [own] if own.name.lower().startswith("python") else []
    for folder in (home, home / "bin", own.parent, own.parent / "bin"):
        options += [folder / name for name in ("python.exe", versioned, "python3", "python")]
    found = [path for path in dict.fromkeys(options) if path.is_absolute() and path.is_file()]
    return sorted(found, key=lambda path: not _is_launcher(path))


def _is_launcher(path: Path) -> bool:
    """A script that tells the Python beside it where its library is, as in macOS's QGIS."""
    try:
        with path.open("rb") as file:
            head = file.read(_LAUNCHER_BYTES)
    except OSError:
        return False
    return head.startswith(b"#!") and b"PYTHONHOME" in head


def interpreter() -> Path:
    return next(iter(interpreters()), Path("python3"))


def program_of(python: str) -> Path:
    """`python` is the program, or the folder of its environment."""
    options = (Path(python, name) for name in ("bin/python", "python.exe", "Scripts/python.exe"))
    return next(filter(os.path.isfile, options), Path(python))


def is_bound_to_host(variable: str) -> bool:
    return variable in _BOUND_TO_HOST


def environment_of(program: Path, host: Mapping[str, str]) -> dict[str, str]:
    """The host's variables, as another Python needs them."""
    variables = {key: value for key, value in host.items() if not is_bound_to_host(key)}
    variables[IS_ANOTHER] = "1"
    home = program.parent.parent if program.parent.name == "bin" else program.parent
    if not (home / "conda-meta").is_dir():
        return variables
    variables["PYTHONNOUSERSITE"] = "1"  # Packages installed with --user would come before its own.
    library = home / "Library" if (home / "Library").is_dir() else home
    for key, folder in _CONDA_FOLDERS.items():
        if (library / folder).is_dir():
            variables[key] = str(library / folder)
    variables["PATH"] = os.pathsep.join([str(home), str(library / "bin"), host.get("PATH", "")])
    return variables


def is_another() -> bool:
    """Whether this process runs in a Python that the user named."""
    return IS_ANOTHER in os.environ


def hidden() -> int:
    """The `creationflags` that keep Windows from opening a console for a child process."""
    return 0x08000000 if sys.platform == "win32" else 0
