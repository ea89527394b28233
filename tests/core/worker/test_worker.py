"""The core runs in a process of its own, through real QGIS."""

import functools
import http.server
import os
import signal
import subprocess
import sys
import threading
import time
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager
from pathlib import Path

import numpy as np
import pytest
from checkout import ROOT, family
from helpers import read_maps, rmse, small_scene, write_cube, write_table
from osgeo import gdal
from qgis.core import QgsApplication, QgsProcessingException, QgsProcessingFeedback

from hyperunmix.algorithms.support.feedback import FeedbackListener
from hyperunmix.core.worker import client, process

CUBE, TRUTH, ENDMEMBERS = small_scene()
LONG_RUN = {"ROWS": 8000, "COLUMNS": 1000}


class Feedback(QgsProcessingFeedback):
    def __init__(self):
        super().__init__()
        self.lines = []

    def pushInfo(self, text):
        self.lines.append(text)

    pushWarning = pushInfo


def workers(parent=None):
    def is_worker(pid):
        try:
            return b"worker/main.py" in Path(f"/proc/{pid}/cmdline").read_bytes()
        except OSError:
            return False

    return list(filter(is_worker, family(parent or os.getpid())))


def wait_for(condition, seconds=60):
    deadline = time.monotonic() + seconds
    while not (found := condition()):
        assert time.monotonic() < deadline
        time.sleep(0.01)
    return found


@pytest.fixture
def unmix(qgis, tmp_path):
    """Gives the error of `abundances` on an image of the small scene."""
    table = write_table(tmp_path / "e.csv", ENDMEMBERS)

    def unmix(image=None, feedback=None, **more):
        image = image or write_cube(tmp_path / "c.tif", CUBE)
        parameters = {"INPUT": image, "ENDMEMBERS": table, "OUTPUT": "TEMPORARY_OUTPUT", **more}
        result = qgis.run("hyperunmix:abundances", parameters, feedback=feedback)
        return rmse(read_maps(result["OUTPUT"]), TRUTH)

    return unmix


def test_qgis_imports_no_heavy_library(tmp_path):
    cube, table = write_cube(tmp_path / "c.tif", CUBE), write_table(tmp_path / "e.csv", ENDMEMBERS)
    program = f"""
import sys, pathlib, checkout
checkout.register_package()
plugin = checkout.start_qgis(pathlib.Path({str(tmp_path)!r}))
import processing, qgis.core
given = dict(INPUT={cube!r}, ENDMEMBERS=qgis.core.QgsVectorLayer({table!r}))
for name in ("regression", "abundances", "checksetup"):
    processing.run(f"hyperunmix:{{name}}", dict(given, OUTPUT="TEMPORARY_OUTPUT"))
print("loaded:", *{{"numba", "llvmlite", "sklearn", "scipy"}} & set(sys.modules), flush=True)
"""
    done = subprocess.run(
        [sys.executable, "-c", program], cwd=ROOT / "scripts", capture_output=True, text=True
    )
    assert "loaded:" in done.stdout.splitlines(), done.stdout + done.stderr


def test_one_worker_stays_warm_until_its_time_is_up(unmix, monkeypatch):
    unmix()
    (first,) = workers()
    monkeypatch.setattr(client, "WARM_SECONDS", 0.3)
    unmix()
    assert workers() == [first]
    wait_for(lambda: not workers())


@pytest.mark.parametrize(
    ("blow", "message"),
    [(signal.SIGKILL, "memory"), (signal.SIGSEGV, "crashed"), (signal.SIGSTOP, "Cancelled")],
)
def test_a_dead_or_frozen_worker_loses_nothing(qgis, unmix, tmp_path, blow, message):
    output, feedback = tmp_path / "out" / "a.tif", Feedback()
    output.parent.mkdir()
    output.write_text("earlier")
    with ThreadPoolExecutor(1) as pool:
        parameters = {**LONG_RUN, "OUTPUT": str(output)}
        running = pool.submit(qgis.run, "hyperunmix:simulate", parameters, feedback=feedback)
        wait_for(lambda: list(output.parent.glob(".*/*")))
        os.kill(*workers(), blow)
        if blow == signal.SIGSTOP:  # As deaf as while it compiles.
            feedback.cancel()
        with pytest.raises(QgsProcessingException, match=message):
            running.result()
    assert [(path.name, path.read_text()) for path in output.parent.iterdir()] == [
        ("a.tif", "earlier")
    ]
    assert not workers() and unmix() < 0.02


@pytest.mark.parametrize("is_frozen", [False, True])
def test_no_worker_outlives_a_killed_qgis(qgis_process, tmp_path, is_frozen):
    command = qgis_process.command("simulate", **LONG_RUN, OUTPUT=tmp_path / "a.tif")
    with subprocess.Popen([qgis_process.program, *command], env=qgis_process.environment) as host:
        wait_for(lambda: list(tmp_path.glob(".*/*")))
        (worker,) = workers(host.pid)
        os.kill(worker, signal.SIGSTOP if is_frozen else 0)
        host.kill()
    wait_for(lambda: not workers(worker), 5)


@pytest.mark.parametrize("kind", ["tif", "bsq", "vrt on disk", "pointer"])
def test_rasters_in_this_processs_memory(unmix, tmp_path, kind):
    name = f"/vsimem/{tmp_path.name}.{kind[:3]}".replace(".vrt", ".tif")
    image = write_cube(name, CUBE, driver="ENVI" if kind == "bsq" else "GTiff")
    if kind == "vrt on disk":
        gdal.Translate(image := str(tmp_path / "a.vrt"), name)
    planes = np.ascontiguousarray(CUBE.transpose(2, 0, 1))
    if kind == "pointer":
        image = (
            f"MEM:::DATAPOINTER={planes.ctypes.data},PIXELS=48,LINES=40,BANDS=56,DATATYPE=Float32"
        )
    with option("GDAL_MEM_ENABLE_OPEN", "YES"):
        assert unmix(image) < 0.02


@contextmanager
def option(key, value):
    gdal.SetConfigOption(key, value)
    try:
        yield
    finally:
        gdal.SetConfigOption(key, None)


def test_a_remote_raster_is_read_with_the_hosts_gdal_settings(unmix, tmp_path):
    class Guarded(http.server.SimpleHTTPRequestHandler):
        def send_head(self):
            if self.headers["X-Key"] != "open":
                return self.send_error(403)
            return super().send_head()

    write_cube(tmp_path / "remote.tif", CUBE)
    handler = functools.partial(Guarded, directory=tmp_path)
    with http.server.ThreadingHTTPServer(("127.0.0.1", 0), handler) as server:
        threading.Thread(target=server.serve_forever, daemon=True).start()
        image = f"/vsicurl_streaming/http://127.0.0.1:{server.server_port}/remote.tif"
        try:
            with option("GDAL_HTTP_HEADERS", "X-Key: open"):
                assert unmix(image) < 0.02
            with pytest.raises(QgsProcessingException, match="cannot be opened"):
                unmix(image)
        finally:
            server.shutdown()


def test_relative_paths_follow_the_hosts_folder(unmix, tmp_path, monkeypatch):
    unmix()
    monkeypatch.chdir(tmp_path)
    assert unmix("c.tif") < 0.02


@pytest.mark.parametrize("python", ["/no/such/python", "/bin/true"])
def test_without_an_interpreter_it_runs_in_process_and_says_so(unmix, monkeypatch, python):
    client.POOL.close()
    monkeypatch.setattr(process, "interpreters", lambda: [python])
    assert unmix(feedback=(feedback := Feedback())) < 0.02
    assert "inside QGIS's own process" in feedback.lines[0]


def test_an_open_dialog_compiles_all_that_any_input_needs(unmix, tmp_path, monkeypatch):
    monkeypatch.setenv("NUMBA_CACHE_DIR", str(tmp_path / "cache"))
    algorithm = QgsApplication.processingRegistry().createAlgorithmById("hyperunmix:abundances")
    assert algorithm.createCustomParametersWidget(None) is None
    wait_for(lambda: list(tmp_path.glob("cache/**/*.nbc")))
    unmix()
    compiled, feedback = set(tmp_path.glob("cache/**/*.nbc")), Feedback()
    dirty = CUBE.copy()
    dirty[3, 3, 20:23] = 9
    for kind, driver in [("i2", "ENVI"), ("u2", "GTiff"), ("i4", "ENVI"), ("f8", "GTiff")]:
        stored = np.maximum(dirty * 3000, 1).astype(kind)
        image = write_cube(tmp_path / f"{kind}.dat", stored, driver=driver, scale=1 / 3000)
        assert unmix(image, feedback, BRIGHTNESS="area", WEIGHTING="noise") < 0.05
    assert set(tmp_path.glob("cache/**/*.nbc")) == compiled
    assert not any("Compiling" in line for line in feedback.lines)


def test_a_cancel_does_not_reach_the_next_run_of_the_same_worker(
    qgis, unmix, tmp_path, monkeypatch
):
    monkeypatch.setattr(client, "GRACE_SECONDS", 60)
    unmix()
    warm = workers()
    feedback = Feedback()
    feedback.progressChanged.connect(feedback.cancel)
    parameters = {**LONG_RUN, "ROWS": 1500, "OUTPUT": str(tmp_path / "a.tif")}
    with pytest.raises(QgsProcessingException, match="Cancelled"):
        qgis.run("hyperunmix:simulate", parameters, feedback=feedback)
    assert unmix() < 0.02
    assert workers() == warm


def test_a_worker_that_dies_while_publishing_keeps_its_staged_folder(unmix, tmp_path, monkeypatch):
    """That folder may hold the only copy of the earlier result."""

    def allow_and_kill(listener):
        os.kill(*workers(), signal.SIGKILL)
        return True

    monkeypatch.setattr(FeedbackListener, "may_publish", allow_and_kill)
    with pytest.raises(QgsProcessingException, match="killed"):
        unmix(OUTPUT=str(tmp_path / "a.tif"))
    assert list(tmp_path.glob(".hyperunmix-*.partial/result.partial"))


@pytest.mark.parametrize(
    ("code", "told"),
    [
        ("raise SystemExit('Out of luck')", 'code 1.*"Out of luck"'),
        ("import os; os._exit(0)", "code 0"),
    ],
)
def test_a_worker_that_ends_by_itself_is_quoted(unmix, tmp_path, monkeypatch, code, told):
    (tmp_path / "threadpoolctl.py").write_text(code)
    monkeypatch.syspath_prepend(tmp_path)
    monkeypatch.delattr(signal, "SIGKILL")  # As on Windows.
    monkeypatch.setattr(subprocess.Popen, "kill", lambda own: own.send_signal(9))
    with pytest.raises(QgsProcessingException, match=told) as failure:
        unmix()
    assert "numba" not in str(failure.value) and "memory" not in str(failure.value)
