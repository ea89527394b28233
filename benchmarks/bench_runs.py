"""Whole `qgis_process` runs on int16 cubes of 224 bands and 8 materials, beside Orfeo ToolBox."""

from __future__ import annotations

import os
import re
import select
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from contextlib import suppress
from functools import cache, partial
from pathlib import Path

import numpy as np
from checkout import DATA, ROOT, Profile, family
from osgeo import gdal, gdal_array
from peers import UNAVAILABLE, has_orfeo
from workloads import SCRATCH, Table, qgis, seconds, standard_scene

from hyperunmix import core

LAYOUTS = {
    "GeoTIFF, striped": "-of GTiff",
    "GeoTIFF, tiled": "-of GTiff -co TILED=YES",
    "GeoTIFF, tiled, DEFLATE": "-of GTiff -co TILED=YES -co COMPRESS=DEFLATE -co ZLEVEL=1",
    **{f"ENVI {kind}": f"-of ENVI -co INTERLEAVE={kind}" for kind in ("BSQ", "BIL", "BIP")},
}
SUPERVISED = ("abundances", "regression", "hapke", "seminmfgbm", "kerneladmm", "mesma", "sparse")
BLIND = ("unmix", "vca", "hysime", "kmeans", "rasu", "sparsegnmf", "distributedlms")
RELEASE = "cd5ba7e"
TURNS = 3
TABLE, OUTPUT = SCRATCH / "endmembers.csv", SCRATCH / "out.tif"


@cache
def cube(rows: int = 1000) -> str:
    """1000 columns. The mixtures repeat every 500 rows; the noise does not."""
    scene, path = (
        standard_scene(8, 0, rows=500, columns=1000, snr=np.inf),
        str(SCRATCH / f"{rows}.tif"),
    )
    core.import_library(core.Spectra(tuple("abcdefgh"), scene.endmembers), {"endmembers": TABLE})
    gdal_array.SaveArray(1e4 * scene.endmembers.T[:, None].astype("f4"), str(SCRATCH / "orfeo.tif"))
    dataset = gdal.GetDriverByName("GTiff").Create(path, 1000, rows, 224, gdal.GDT_Int16)
    rng = np.random.default_rng(0)
    for row in range(0, rows, 50):
        strip = 1e4 * scene.cube[row % 500 :][:50] + 85 * rng.standard_normal((50, 1000, 224), "f4")
        dataset.WriteArray(strip.astype("i2").transpose(2, 0, 1), 0, row)
    return path


def measured(command: list[str], environment: dict[str, str] | None = None) -> tuple[float, float]:
    """Seconds of a command, and the sum of the peak megabytes of it and the processes it starts."""
    OUTPUT.unlink(missing_ok=True)  # Removing the last run's would count against this one.
    peaks, start = {}, time.perf_counter()
    quiet = {"stdout": subprocess.DEVNULL, "stderr": subprocess.DEVNULL}
    with subprocess.Popen(command, env=environment, **quiet) as process:
        finished = os.pidfd_open(process.pid)
        while not select.select([finished], [], [], 0.05)[0]:
            for pid in family(process.pid):
                with suppress(OSError, IndexError):
                    status = Path(f"/proc/{pid}/status").read_text()
                    peaks[pid] = int(status.split("VmHWM:")[1].split()[0]) / 1024
            together = sum(peaks.get(pid, 0) for pid in family(process.pid))
            peaks[0] = max(peaks.get(0, 0), together)
        elapsed = time.perf_counter() - start
        os.close(finished)
    if process.returncode:
        raise subprocess.CalledProcessError(process.returncode, command)
    return elapsed, peaks.get(0, 0)


def in_turns(*runs: Callable[[], tuple[float, float]]) -> list[tuple[float, float]]:
    """The best of each. They take turns, since the machine's speed drifts."""
    rounds = [[run() for run in runs] for _ in range(TURNS)]
    return [min(own) for own in zip(*rounds)]


def whole_run(algorithm: str, **parameters: object) -> tuple[float, float]:
    command = [qgis().program, *qgis().command(algorithm, **{"OUTPUT": OUTPUT, **parameters})]
    return measured(command, qgis().environment)


def on_cube(algorithm: str, path: str, **more: object) -> tuple[float, float]:
    given = {"ENDMEMBERS": TABLE} if algorithm in SUPERVISED else {}
    parameters = {"INPUT": path, "OUTPUT_ENDMEMBERS": SCRATCH / "e.csv", **more, **given}
    return whole_run(algorithm, **parameters)


@cache
def ours(algorithm: str, path: str, repeats: int = 1, **more: object) -> tuple[float, float]:
    return min(on_cube(algorithm, path, **more) for _ in range(repeats))


@cache
def start_up() -> float:
    command = [qgis().program, "help", "hyperunmix:unmix"]
    return min(measured(command, qgis().environment)[0] for _ in range(3))


def orfeo(application: str, image: str, *options: object) -> tuple[float, float]:
    if not has_orfeo():
        return np.nan, np.nan
    return measured([f"otbcli_{application}", "-in", image, *map(str, options)])


def peers() -> Table:
    """1000×1000 pixels"""
    fcls, unmix, (ucls, _) = in_turns(
        partial(on_cube, "abundances", cube()),
        partial(on_cube, "unmix", cube()),
        partial(
            orfeo, "HyperspectralUnmixing", cube(), "-ie", SCRATCH / "orfeo.tif", "-out", OUTPUT
        ),
    )
    theirs = [UNAVAILABLE] * 2
    if has_orfeo():
        count = orfeo("EndmemberNumberEstimation", cube())[0]
        search = orfeo("VertexComponentAnalysis", cube(), "-ne", 8, "-outendm", OUTPUT)[0]
        chain = count + search + ucls
        theirs = [
            f"{time:.1f} s (ratio {own[0] / time:.2f})"
            for time, own in [(ucls, fcls), (chain, unmix)]
        ]
    yield "Job", "HyperUnmix", "Peak memory", "Orfeo ToolBox"
    yield (
        "`abundances`, FCLS; unconstrained in Orfeo",
        f"{fcls[0]:.1f} s",
        f"{fcls[1]:.0f} MB",
        theirs[0],
    )
    yield (
        "`unmix`; count, VCA and unmixing in Orfeo",
        f"{unmix[0]:.1f} s",
        f"{unmix[1]:.0f} MB",
        theirs[1],
    )


def layouts() -> Table:
    """`abundances` less QGIS's start-up on 5 million pixels, beside only reading with GDAL"""
    yield "Layout", "`abundances`", "Reading", "Ratio"
    for label, options in LAYOUTS.items():
        path = str(SCRATCH / f"{label}.dat")
        gdal.Translate(path, cube(5000), options=options)
        os.sync()
        work = ours("abundances", path, 3)[0] - start_up()
        reading = seconds(lambda path=path: gdal.Open(path).ReadAsArray(), 1)
        yield label, f"{work:.1f} s", f"{reading:.1f} s", f"{work / reading:.2f}"
        Path(path).unlink()


def methods() -> Table:
    """Every raster algorithm with its defaults"""
    yield (
        "Algorithm",
        "1 million pixels",
        "× `abundances`",
        "Peak memory",
        "Time, 5 M / 0.5 M",
        "Memory, 5 M / 0.5 M",
    )
    for algorithm in (*SUPERVISED, *BLIND):
        small = ours(algorithm, cube(500), 2)  # The first run may compile.
        time, memory = ours(algorithm, cube())
        growth = np.divide(ours(algorithm, cube(5000)), small)
        ratio = time / ours("abundances", cube())[0]
        yield (
            f"`{algorithm}`",
            f"{time:.1f} s",
            f"{ratio:.1f}",
            f"{memory:.0f} MB",
            *(f"{x:.2f}" for x in growth),
        )


def threads() -> Table:
    """Two threads against one on 5 million pixels, without start-up"""
    yield "Method", "Speed-up"
    outputs = {"abundances": OUTPUT}
    for name, run in {
        "abundances": partial(core.run, core.Abundances(), cube(5000), outputs, TABLE),
        "regression": partial(core.regress, cube(5000), core.Training(TABLE), outputs),
        "rasu": partial(core.run, core.Rasu(), cube(5000), outputs),
        "unmix": partial(core.run, core.Unmix(), cube(5000), outputs),
    }.items():
        one, two = (seconds(partial(run, execution=core.Execution(count)), 1) for count in (1, 2))
        yield f"`{name}`", f"{one / two:.2f}×"


def compiling(profile: Profile) -> float:
    """Seconds by which the first `unmix` on a machine is slower than the next; best of two."""
    command = [profile.program, *profile.command("unmix", INPUT=cube(500), OUTPUT=OUTPUT)]
    firsts, nexts = [], []
    for _ in range(2):
        fresh = {**profile.environment, "NUMBA_CACHE_DIR": tempfile.mkdtemp(dir=SCRATCH)}
        firsts.append(measured(command, fresh)[0])
        nexts.append(measured(command, fresh)[0])
    return min(firsts) - min(nexts)


SESSION = """
import checkout, pathlib, sys, tempfile, time
checkout.register_package()
import qgis.core, qgis.testing
start = time.perf_counter()
import hyperunmix.provider.plugin
print(time.perf_counter() - start)
plugin = checkout.start_qgis(pathlib.Path(sys.argv[1]))
import processing
for _ in range(2):
    start = time.perf_counter()
    processing.run("hyperunmix:unmix", {"INPUT": sys.argv[2], "OUTPUT": "TEMPORARY_OUTPUT"})
    print(time.perf_counter() - start, flush=True)
plugin.unload()
"""


def waits() -> Table:
    """Waiting"""
    yield "What", "Seconds", "Beside", "Ratio"
    samson = DATA / "scenes" / "samson" / "cube.tif"
    command = [sys.executable, "-c", SESSION, SCRATCH / "session", samson]
    options = {"cwd": ROOT / "scripts", "stderr": subprocess.DEVNULL}
    runs = [
        re.findall(rb"(?m)^[\d.]+$", subprocess.check_output(command, **options)) for _ in range(3)
    ]
    loading, first, second = np.array(runs, float).min(axis=0)
    yield "Importing the provider", f"{loading:.2f}", "", ""
    label = "A second `unmix` of Samson in one session"
    yield label, f"{second:.2f}", f"The first: {first:.2f}", f"{second / first:.2f}"

    released = SCRATCH / "released"
    released.mkdir()
    archive = subprocess.check_output(["git", "archive", RELEASE], cwd=ROOT)
    subprocess.run(["tar", "-x", "-C", released], input=archive, check=True)
    own, before = compiling(qgis()), compiling(Profile(SCRATCH / "old profile", released))
    label = "Compiling, in the first `unmix` on a machine"
    yield label, f"{own:.1f}", f"Version 0.1: {before:.1f}", f"{own / before:.2f}"


TABLES = peers, layouts, methods, threads, waits
