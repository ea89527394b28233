"""Kills, full disks, and runs side by side."""

import resource
import signal
import subprocess
import time
from concurrent.futures import ThreadPoolExecutor

import numpy as np
import pytest
from helpers import read_maps
from qgis.core import QgsProcessingContext


def start(profile, algorithm, preexec_fn=None, **parameters):
    command = [profile.program, *profile.command(algorithm, **parameters)]
    pipes = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE}
    return subprocess.Popen(
        command, env=profile.environment, preexec_fn=preexec_fn, text=True, **pipes
    )


@pytest.mark.parametrize("blow", [signal.SIGKILL, signal.SIGINT], ids=["kill", "cancel"])
def test_a_run_stopped_while_writing_leaves_the_earlier_result(qgis_process, tmp_path, blow):
    output = tmp_path / "cube.tif"
    output.write_text("earlier")
    process = start(qgis_process, "simulate", ROWS=4000, COLUMNS=500, OUTPUT=output)
    while not list(tmp_path.glob(".*/*")) and process.poll() is None:
        time.sleep(0.05)
    process.send_signal(blow)
    process.communicate()
    assert process.returncode != 0
    assert output.read_text() == "earlier"
    left = [path.name for path in tmp_path.rglob("*") if path != output]
    assert all(name.endswith(".partial") for name in left)
    assert bool(left) == (blow == signal.SIGKILL)


@pytest.mark.parametrize("name", ["a.tif", "a.bsq"])
def test_a_full_disk_is_reported_and_leaves_the_earlier_result(qgis_process, large, tmp_path, name):
    def small_disk():
        signal.signal(signal.SIGXFSZ, signal.SIG_IGN)
        resource.setrlimit(resource.RLIMIT_FSIZE, (1_400_000, 1_400_000))  # The maps take 1.5 MB.

    output = tmp_path / name
    output.write_text("earlier")
    process = start(
        qgis_process, "abundances", small_disk, INPUT=large[0], ENDMEMBERS=large[1], OUTPUT=output
    )
    errors = process.communicate()[1]
    assert process.returncode == 1
    assert "free space" in errors
    assert "Traceback" not in errors
    assert [(path.name, path.read_text()) for path in tmp_path.iterdir()] == [(name, "earlier")]


def test_two_algorithms_at_once_give_what_each_gives_alone(qgis, large):
    def maps(algorithm):
        parameters = {"INPUT": large[0], "OUTPUT": "TEMPORARY_OUTPUT"}
        context = QgsProcessingContext()  # Two threads would crash QGIS in making its default one.
        return read_maps(qgis.run(f"hyperunmix:{algorithm}", parameters, context=context)["OUTPUT"])

    names = "unmix", "distributedlms"
    with ThreadPoolExecutor(2) as pool:
        together = list(pool.map(maps, names))
    for name, result in zip(names, together):
        np.testing.assert_array_equal(result, maps(name))
