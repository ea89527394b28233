"""The real window, on a virtual screen."""

import json
import subprocess
import sys
from pathlib import Path

import checkout

HERE = Path(__file__).parent


def test_the_workbench_steers_a_result(tmp_path):
    checkout.Profile(tmp_path / "profile").desktop(HERE / "walk_workbench.py", FOLDER=tmp_path)
    assert len(list(tmp_path.glob("*.png"))) == 4


def test_a_map_is_handed_in_with_its_legend(tmp_path):
    checkout.Profile(tmp_path / "profile").desktop(HERE / "walk_results.py", FOLDER=tmp_path)
    command = [sys.executable, HERE / "reopen.py", tmp_path / "moved"]
    done = subprocess.run(command, capture_output=True, text=True, check=True)
    seen = json.loads(done.stdout.splitlines()[-1])
    printed = " ".join(seen["printed"])
    assert (printed.count("first"), printed.count("rest"), printed.count("%")) == (2, 2, 2)
    assert "Band" not in printed
    assert seen["legends"].pop("from disk")[-2:] == ["first", "rest"]
    assert [own for name, own in seen["legends"].items() if "copy" in name] == [["first", "rest"]]
    assert "Band" not in str(seen["legends"])
