import json
import shutil
from pathlib import Path

import pytest

RELEASES = sorted(path.parent for path in Path(__file__).parent.glob("*/interface.json"))


@pytest.fixture(params=RELEASES, ids=lambda path: path.name)
def stored(request, tmp_path):
    """A copy of one release's files, since QGIS changes some files by opening them."""
    return shutil.copytree(request.param, tmp_path / request.param.name)


@pytest.fixture
def pinned(stored):
    return json.loads((stored / "interface.json").read_text())


@pytest.fixture
def contents(stored):
    return json.loads((stored / "contents.json").read_text())
