"""A kernel has one set of types, and never reads or writes an array as another."""

import os
import subprocess
import sys

import numpy as np
import pytest
from checkout import ROOT

from hyperunmix.core.methods.numerics import linalg

ROWS, LABELS = np.arange(24.0).reshape(6, 4), np.array([0, 1, 0, 1, 0, 1])


@pytest.mark.parametrize("kind", ["f4", "f8", "i2", ">f8"])
def test_inputs_of_any_layout_and_type_are_converted(kind):
    rows = np.asfortranarray(ROWS.astype(kind))
    rows.flags.writeable = False
    sums = linalg.group_sums(rows, LABELS.astype("i4"), 2)
    np.testing.assert_array_equal(sums, [ROWS[::2].sum(axis=0), ROWS[1::2].sum(axis=0)])
    assert len(linalg._add_rows._dispatcher.signatures) == 1


@pytest.mark.parametrize("sums", [np.zeros((2, 4), "f4"), np.zeros((4, 2)).T, np.zeros(8)])
def test_an_output_that_would_have_to_be_copied_is_refused(sums):
    with pytest.raises(TypeError, match="kernel"):
        linalg._add_rows(ROWS, LABELS, sums)


CALLEES = {
    "far": "from .constants import VALUE\n@inner\ndef far():\n    return VALUE\n",
    "near": "from .far import far\n@inner\ndef near():\n    return far()\n",
}


@pytest.mark.parametrize(
    ("imported", "term"),
    [
        ("from .constants import VALUE", "VALUE"),
        ("from . import constants", "constants.VALUE"),
        ("from .near import near", "near()"),
    ],
)
def test_a_constant_that_changes_in_another_file_is_compiled_anew(tmp_path, imported, term):
    package = tmp_path / "upgraded"
    package.mkdir()
    entry = f"{imported}\n@kernel\ndef total(start: float) -> float:\n    return start + {term}\n"
    for name, text in {**CALLEES, "entry": entry, "__init__": ""}.items():
        decorators = "from hyperunmix.core.compiled.jit import inner, kernel\n"
        (package / f"{name}.py").write_text(decorators + text)
    (package / "constants.py").write_text("VALUE = 1.0")

    def total():
        program = "import checkout; checkout.register_package()\n"
        program += "from upgraded.entry import total; print(total(0))"
        variables = {
            "PYTHONPATH": os.pathsep.join([str(tmp_path), str(ROOT / "scripts")]),
            "NUMBA_CACHE_DIR": str(tmp_path / "cache"),
        }
        command = [sys.executable, "-c", program]
        return float(subprocess.check_output(command, env={**os.environ, **variables}))

    assert total() == 1
    assert list(tmp_path.glob("cache/**/*.nbc"))
    (package / "constants.py").write_text("VALUE = 20.0")
    assert total() == 20
