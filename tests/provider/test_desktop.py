"""The real window, on a virtual screen."""

from pathlib import Path

import checkout


def test_the_tutorial_works_in_the_window(tmp_path):
    walk = Path(__file__).with_name("walk_tutorial.py")
    checkout.Profile(tmp_path / "profile").desktop(walk, FOLDER=tmp_path)
    assert len(list(tmp_path.glob("*.png"))) == 3
