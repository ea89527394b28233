"""Where the worker finds its packages: in another Python, or where `checksetup` put them."""

import os
import sys
from pathlib import Path

from qgis.core import QgsApplication, QgsSettings

PYTHON_SETTING = "HYPERUNMIX_PYTHON"  # Among Processing's settings, and in the environment.
_PYTHON_KEY = f"Processing/Configuration/{PYTHON_SETTING}"


def private_packages() -> Path:
    """In the QGIS profile, and apart for each Python version."""
    name = "hyperunmix-packages-{}.{}".format(*sys.version_info)
    return Path(QgsApplication.qgisSettingsDirPath()) / "python" / name


def worker_python() -> str:
    """Empty for QGIS's own."""
    return os.environ.get(PYTHON_SETTING) or str(QgsSettings().value(_PYTHON_KEY) or "").strip()


def set_worker_python(path: str) -> None:
    settings = QgsSettings()
    settings.setValue(_PYTHON_KEY, path)
    settings.sync()
    if config := sys.modules.get("processing.core.ProcessingConfig"):
        config.ProcessingConfig.readSettings()  # Or the options dialog would save the old one.
