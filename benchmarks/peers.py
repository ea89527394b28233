"""Other tools, installed by package name. A table says so where one is unavailable."""

from __future__ import annotations

import shutil
import subprocess
import sys
from functools import cache
from importlib import import_module
from types import ModuleType

from checkout import ROOT

UNAVAILABLE = "unavailable"
FOLDER = ROOT / ".venv" / "peers"


@cache
def python_peer(module: str, *packages: str) -> ModuleType | None:
    """Without their dependencies, so that pip never replaces the host's NumPy."""
    if str(FOLDER) not in sys.path:
        sys.path.append(str(FOLDER))
    if not (FOLDER / module.partition(".")[0]).exists():
        options = "--quiet", "--no-deps", "--target", str(FOLDER)
        subprocess.run(
            [sys.executable, "-m", "pip", "install", *options, *packages], capture_output=True
        )
        sys.path_importer_cache.clear()
    try:
        return import_module(module)
    except ImportError:
        return None


@cache
def has_orfeo() -> bool:
    if not shutil.which("otbcli_HyperspectralUnmixing"):
        subprocess.run(["apt-get", "install", "-y", "otb-bin", "libotb-apps"], capture_output=True)
    return bool(shutil.which("otbcli_HyperspectralUnmixing"))
