from string import Formatter

import catalogues
import pytest

from hyperunmix.core import text
from hyperunmix.provider.translation import use_language


def fields(message):
    return sorted(part[1:3] for part in Formatter().parse(message) if part[1])


@pytest.mark.parametrize("language", catalogues.LANGUAGES)
def test_catalogues_are_complete_current_and_compiled(qgis, language):
    known = catalogues.read(language)
    assert list(known) == catalogues.source_messages(), "Run scripts/generate."
    assert [
        message for message, own in known.items() if not own or fields(own) != fields(message)
    ] == []
    use_language(f"{language}_CH")
    try:
        assert {message: text._translate(message) for message in known} == known
    finally:
        use_language("en")


def test_a_message_of_the_core_reaches_a_german_user_in_german(qgis_process, tmp_path, monkeypatch):
    monkeypatch.setitem(qgis_process.environment, "LANG", "de_DE.UTF-8")
    monkeypatch.setitem(qgis_process.environment, "LC_ALL", "de_DE.UTF-8")
    done = qgis_process.call(
        *qgis_process.command("unmix", INPUT=tmp_path / "no.tif", OUTPUT=tmp_path / "a.tif")
    )
    assert "nicht als Raster" in done.stderr
