"""Against a real scheduler and worker processes on loopback."""

import os
import shutil
import signal
import socket
import subprocess
import sys
import threading
import time
from contextlib import suppress

import numpy as np
import pytest
from checkout import ROOT
from distributed import Client
from everymethod import source_for
from helpers import Log, read_maps
from osgeo import gdal

from hyperunmix import core


def free_address():
    with socket.socket() as probe:
        probe.bind(("127.0.0.1", 0))
        return f"tcp://127.0.0.1:{probe.getsockname()[1]}"


class Processes:
    def __init__(self, folder):
        self.folder, self.address, self.workers = folder, free_address(), []
        (folder / "hyperunmix").symlink_to(ROOT)
        port = self.address.rpartition(":")[2]
        self.scheduler = self.start(
            "scheduler", folder, "--port", port, "--dashboard-address", "127.0.0.1:0"
        )
        self.client = Client(self.address, timeout=60, set_as_default=False)

    def start(self, role, library, *arguments):
        command = [
            sys.executable,
            "-m",
            f"distributed.cli.dask_{role}",
            "--host",
            "127.0.0.1",
            "--no-dashboard",
        ]
        environment = {**os.environ, "PYTHONPATH": str(library)}
        return subprocess.Popen(
            [*command, *arguments], cwd=library, env=environment, stderr=subprocess.DEVNULL
        )

    def add_worker(self, library=None):
        options = "--nthreads", "1", "--no-nanny", "--dashboard-address", "127.0.0.1:0"
        self.workers.append(self.start("worker", library or self.folder, self.address, *options))
        self.settle()

    def drop_worker(self):
        worker = self.workers.pop()
        worker.kill()
        worker.wait()

    def settle(self):
        deadline = time.monotonic() + 60
        while len(self.client.nthreads()) != len(self.workers) and time.monotonic() < deadline:
            time.sleep(0.1)

    @property
    def execution(self):
        return core.Execution(block_pixels=8000, scheduler=self.address)


@pytest.fixture(scope="module")
def cluster(tmp_path_factory):
    processes = Processes(tmp_path_factory.mktemp("cluster"))
    try:
        processes.add_worker()
        yield processes
    finally:
        processes.client.close()
        for process in [*processes.workers, processes.scheduler]:
            process.kill()
            process.wait()


METHODS = [core.Unmix(3), core.KMeans(3), core.Rasu(3), core.SparseGnmf(3), core.DistributedLms(3)]
METHODS += [
    core.Abundances(),
    core.SemiNmfGbm(),
    core.KernelAdmm(ridge=1),
    core.Mesma(),
    core.Sparse(),
    core.Regression(),
    core.Cover(),
    core.Minerals(),
    core.Detect("ace"),
]


@pytest.mark.parametrize("method", METHODS, ids=lambda method: type(method).__name__)
def test_results_equal_the_local_ones(cluster, large, tmp_path, method):
    given = large[1] if method.takes_endmembers and method.algorithm != "minerals" else None
    path = large[0]
    block_pixels = 16384
    if method.algorithm != "unmix":  # One method shows that the sample is drawn alike.
        path = str(tmp_path / "part.tif")
        gdal.Translate(path, large[0], srcWin=[20, 70, 60, 60])
        block_pixels = 1000
    for name, scheduler in [("local.tif", ""), ("remote.tif", cluster.address)]:
        execution = core.Execution(block_pixels=block_pixels, scheduler=scheduler)
        outputs = {method.outputs[0]: tmp_path / name}
        core.run(method, source_for(method, path), outputs, given, execution=execution)
    np.testing.assert_array_equal(
        read_maps(tmp_path / "remote.tif"), read_maps(tmp_path / "local.tif")
    )


def test_simulating_counting_and_scoring_through_qgis(cluster, qgis_process, tmp_path):
    remote = {"SCHEDULER": cluster.address}
    truth = qgis_process.run(
        "simulate", OUTPUT=tmp_path / "c.tif", OUTPUT_ABUNDANCES=tmp_path / "a.tif", **remote
    )
    assert qgis_process.run("hysime", INPUT=truth["OUTPUT"], **remote)["COUNT"] == 4
    maps = truth["OUTPUT_ABUNDANCES"]
    scores = qgis_process.run("metrics", ABUNDANCES=maps, REFERENCE_ABUNDANCES=maps, **remote)
    assert scores["RMSE"] == 0
    assert "Dask cluster" in " ".join(scores["log"]["info"])


def test_a_killed_worker_loses_nothing_and_few_blocks_are_in_flight(cluster, large, tmp_path):
    class Killer(Log):
        most_tasks = 0

        def advance(self, fraction):
            tasks = cluster.client.run_on_scheduler(
                lambda dask_scheduler: len(dask_scheduler.tasks)
            )
            self.most_tasks = max(self.most_tasks, tasks)
            if fraction > 0.3 and len(cluster.workers) == 2:
                cluster.workers.reverse()  # The older one surely holds work.
                cluster.drop_worker()

    cluster.add_worker()
    killer, execution = Killer(), core.Execution(block_pixels=2000, scheduler=cluster.address)
    core.run(
        core.Abundances(),
        large[0],
        {"abundances": tmp_path / "a.tif"},
        large[1],
        execution=execution,
        listener=killer,
    )
    core.run(core.Abundances(), large[0], {"abundances": tmp_path / "b.tif"}, large[1])
    assert len(cluster.workers) == 1
    assert 0 < killer.most_tasks < 20  # Of 75 blocks.
    np.testing.assert_array_equal(read_maps(tmp_path / "a.tif"), read_maps(tmp_path / "b.tif"))


def test_cancel(cluster, large, tmp_path):
    with pytest.raises(core.Cancelled):
        outputs = {"abundances": tmp_path / "a.tif"}
        core.run(
            core.Abundances(),
            large[0],
            outputs,
            large[1],
            execution=cluster.execution,
            listener=Log(0.5),
        )
    assert not list(tmp_path.iterdir())


def test_an_unreachable_scheduler(large):
    with pytest.raises(core.HyperUnmixError, match="No Dask scheduler answers"):
        core.count_materials(large[0], execution=core.Execution(scheduler=free_address()))


def test_a_worker_that_cannot_see_the_file(cluster, large):
    with open(large[0], "rb") as file, pytest.raises(core.HyperUnmixError, match="cannot see"):
        # This path names the cube in this process alone.
        core.count_materials(f"/dev/fd/{file.fileno()}", execution=cluster.execution)


@pytest.mark.parametrize(
    ("version", "message"), [("0.0.1", r"has HyperUnmix 0\.0\.1"), (None, "No module named")]
)
def test_a_worker_with_another_version(cluster, large, tmp_path, version, message):
    if version:
        shutil.copytree(ROOT / "core", tmp_path / "hyperunmix" / "core")
        (tmp_path / "hyperunmix" / "core" / "version.py").write_text(f'VERSION = "{version}"')
    cluster.add_worker(tmp_path)
    try:
        with pytest.raises(core.HyperUnmixError, match=message):
            core.count_materials(large[0], execution=cluster.execution)
    finally:
        cluster.drop_worker()
        cluster.settle()


def test_sums_and_saved_models_give_the_local_maps(cluster, large, tmp_path):
    for method, main in [(core.Mnf(3), "components"), (core.SparseGnmf(3), "abundances")]:
        model = tmp_path / "m.json"
        core.run(method, large[0], {main: tmp_path / "local.tif"})
        core.fit(method, large[0], execution=cluster.execution).save(model)
        core.apply(model, large[0], {main: tmp_path / "far.tif"}, execution=cluster.execution)
        np.testing.assert_allclose(
            read_maps(tmp_path / "far.tif"), read_maps(tmp_path / "local.tif"), atol=1e-4
        )


class Relay:
    """Passes a port on to the scheduler, slowly in the direction of the client."""

    def __init__(self, address, seconds_a_megabyte):
        self.target = "127.0.0.1", int(address.rpartition(":")[2])
        self.delay = seconds_a_megabyte / 2**20
        self.server = socket.create_server(("127.0.0.1", 0))
        self.address = f"tcp://127.0.0.1:{self.server.getsockname()[1]}"
        threading.Thread(target=self.accept, daemon=True).start()

    def accept(self):
        with suppress(OSError):
            while near := self.server.accept()[0]:
                far = socket.create_connection(self.target)
                for ends in ((near, far, 0), (far, near, self.delay)):
                    threading.Thread(target=self.copy, args=ends, daemon=True).start()

    def copy(self, source, target, delay):
        with suppress(OSError), target:
            while chunk := source.recv(8192):
                time.sleep(delay * len(chunk))
                target.sendall(chunk)


def through_relay(cluster, large, output, seconds_a_megabyte, listener):
    """Two blocks, of about 1 MB each."""
    relay = Relay(cluster.address, seconds_a_megabyte)
    execution = core.Execution(block_pixels=70000, scheduler=relay.address)
    with relay.server:
        outputs = {"abundances": output}
        core.run(
            core.Abundances(), large[0], outputs, large[1], execution=execution, listener=listener
        )


class Impatient(Log):
    """Cancels once the progress has stood still for so many looks."""

    def __init__(self, looks):
        super().__init__()
        self.looks = looks

    def cancelled(self):
        return self.fractions[-1] > 0 and self.fractions.count(self.fractions[-1]) > self.looks


def test_blocks_that_are_slow_to_download_arrive_and_can_be_cancelled(cluster, large, tmp_path):
    through_relay(cluster, large, tmp_path / "a.tif", 1, Impatient(100))
    core.run(core.Abundances(), large[0], {"abundances": tmp_path / "b.tif"}, large[1])
    np.testing.assert_array_equal(read_maps(tmp_path / "a.tif"), read_maps(tmp_path / "b.tif"))
    with pytest.raises(core.Cancelled):
        through_relay(cluster, large, tmp_path / "c.tif", 60, Impatient(5))


def test_a_frozen_worker_is_named(cluster, large, monkeypatch):
    monkeypatch.setattr("hyperunmix.core.engine.cluster.SILENCE", 1)
    (address,) = cluster.client.nthreads()
    cluster.workers[0].send_signal(signal.SIGSTOP)
    try:
        with pytest.raises(core.HyperUnmixError, match=f"{address} has not answered"):
            core.count_materials(large[0], execution=cluster.execution)
    finally:
        cluster.workers[0].send_signal(signal.SIGCONT)
