"""Loads the catalogue for QGIS's language."""

from __future__ import annotations

from pathlib import Path

from qgis.core import QgsApplication
from qgis.PyQt.QtCore import QTranslator

from ..core.text import set_translator

CONTEXT = "HyperUnmix"
FOLDER = Path(__file__).parents[1] / "i18n"


def shown_language() -> str:
    """`qgis --lang` changes the translation without changing the locale."""
    return str(QgsApplication.instance().translation() or QgsApplication.locale())


def use_language(locale: str) -> None:
    """Such as "de" or "fr_CA". English remains where there is no catalogue."""
    catalogue = QTranslator()
    if catalogue.load(f"hyperunmix_{locale}", str(FOLDER)):
        set_translator(lambda message: catalogue.translate(CONTEXT, message.encode()) or message)
    else:
        set_translator(str)
