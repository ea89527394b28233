"""A worker in another Python than QGIS's. `scripts/test-conda worker` gives it conda's."""

import os
import pickletools
import sys
from io import BytesIO
from pathlib import Path

import numpy as np
import pytest
from checkout import Profile, RunFailed
from helpers import read_maps, small_scene, write_cube, write_layer

from hyperunmix.core.worker.channel import Channel

PYTHONS = os.environ.get("HYPERUNMIX_OTHER_PYTHONS", sys.executable).split(os.pathsep)


@pytest.mark.parametrize("python", PYTHONS)
def test_it_gives_the_same_maps(qgis_process, tmp_path, python):
    cube = write_cube(tmp_path / "cube.tif", small_scene()[0])
    mask = write_layer(tmp_path / "mask.gpkg", [(2, 2, 30, 40)], epsg=4326, name=["a"])
    profile = Profile(tmp_path / "profile")
    # What a QGIS may have set for itself, and another Python must not see.
    (tmp_path / "host").mkdir()
    (tmp_path / "host" / "numba.py").write_text("raise ImportError('of the host')")
    profile.environment["PYTHONPATH"] = str(tmp_path / "host")
    check = profile.run("checksetup", PYTHON=python)
    assert check["OK"] and not check["MISSING_FORMATS"] and python in check["log"]["info"][-1]
    for runner, name in ((profile, "other"), (qgis_process, "own")):
        outputs = {"OUTPUT": tmp_path / f"{name}.tif", "OUTPUT_REPORT": tmp_path / f"{name}.html"}
        assert runner.run("unmix", INPUT=cube, MASK=mask, **outputs)["N_ENDMEMBERS"] == 3
    np.testing.assert_allclose(*map(read_maps, tmp_path.glob("o*.tif")), atol=1e-4)
    assert "of the host" in profile.run("checksetup", PYTHON="own")["log"]["warning"][0]


def test_one_that_cannot_start_is_named_and_not_saved(qgis_process, tmp_path):
    program = tmp_path / "python"
    program.write_text("#!/bin/sh\necho 'no such library' >&2; exit 3")
    program.chmod(0o755)
    with pytest.raises(RunFailed, match=r"could not be started \(no such library\)"):
        qgis_process.run("checksetup", PYTHON=program)
    assert qgis_process.run("checksetup")["OK"]


def test_messages_name_no_private_part_of_python_or_numpy():
    pipe = BytesIO()
    sent = Path("a"), np.float32(0.5), np.arange(6).reshape(2, 3).T
    Channel(pipe, pipe).send(*sent)
    texts = [str(argument) for _, argument, _ in pickletools.genops(pipe.getvalue()[8:])]
    assert not [text for text in texts if text.startswith(("numpy", "pathlib"))]
    pipe.seek(0)
    np.testing.assert_equal(Channel(pipe, pipe).receive(), sent)
