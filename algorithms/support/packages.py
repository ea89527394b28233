"""Where `checksetup` puts the packages that it installs."""

import sys
from pathlib import Path

from qgis.core import QgsApplication


def private_packages() -> Path:
    """In the QGIS profile, and apart for each Python version."""
    name = "hyperunmix-packages-{}.{}".format(*sys.version_info)
    return Path(QgsApplication.qgisSettingsDirPath()) / "python" / name
