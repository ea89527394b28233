"""The plugin's entry among Processing's options."""

from __future__ import annotations

from qgis.PyQt.QtGui import QIcon

from ..algorithms.support.base import ICON
from ..algorithms.support.packages import PYTHON_SETTING
from ..core.text import tr

GROUP = "HyperUnmix"  # The provider's name, under which QGIS lists its options.


def add_options() -> None:
    from processing.core.ProcessingConfig import ProcessingConfig, Setting

    label = tr("Another Python for the worker")
    ProcessingConfig.settingIcons[GROUP] = QIcon(ICON)
    ProcessingConfig.addSetting(Setting(GROUP, PYTHON_SETTING, label, "", valuetype=Setting.FILE))
    ProcessingConfig.readSettings()


def remove_options() -> None:
    from processing.core.ProcessingConfig import ProcessingConfig

    ProcessingConfig.removeSetting(PYTHON_SETTING)
