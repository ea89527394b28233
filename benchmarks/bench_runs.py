"""Whole `qgis_process` runs on int16 cubes of 224 bands and 8 materials, beside Orfeo ToolBox."""

from __future__ import annotations

import subprocess
import sys
import time
from functools import cache, partial
from pathlib import Path

import numpy as np
from checkout import ROOT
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
    """Seconds and peak megabytes of a command. A small parent keeps our own memory out of it."""
    parent = (
        "import resource, subprocess, sys, time; start = time.perf_counter();"
        "subprocess.run(sys.argv[1:], capture_output=True, check=True);"
        "print(time.perf_counter() - start, resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss)"
    )
    output = subprocess.check_output([sys.executable, "-c", parent, *command], env=environment)
    return float(output.split()[0]), float(output.split()[1]) / 1024


@cache
def ours(algorithm: str, path: str, repeats: int = 1, **more: object) -> tuple[float, float]:
    parameters = {"INPUT": path, "OUTPUT": OUTPUT, "OUTPUT_ENDMEMBERS": SCRATCH / "e.csv", **more}
    if algorithm in SUPERVISED:
        parameters["ENDMEMBERS"] = TABLE
    command = [qgis().program, *qgis().command(algorithm, **parameters)]
    return min(measured(command, qgis().environment) for _ in range(repeats))


@cache
def start_up() -> float:
    command = [qgis().program, "help", "hyperunmix:unmix"]
    return min(measured(command, qgis().environment)[0] for _ in range(3))


def orfeo(application: str, *options: object) -> float:
    return measured([f"otbcli_{application}", "-in", cube(), *map(str, options)])[0]


def peers() -> Table:
    """1000×1000 pixels"""
    fcls, unmix = ours("abundances", cube(), 3), ours("unmix", cube(), 3)
    theirs = [UNAVAILABLE] * 2
    if has_orfeo():
        ucls = min(
            orfeo("HyperspectralUnmixing", "-ie", SCRATCH / "orfeo.tif", "-out", OUTPUT)
            for _ in range(3)
        )
        count = orfeo("EndmemberNumberEstimation")
        chain = count + orfeo("VertexComponentAnalysis", "-ne", 8, "-outendm", OUTPUT) + ucls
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
    """`abundances` less QGIS's start-up, beside only reading the file with GDAL"""
    yield "Layout", "`abundances`", "Reading", "Ratio"
    for label, options in LAYOUTS.items():
        path = str(SCRATCH / f"{label}.dat")
        gdal.Translate(path, cube(), options=options)
        work = ours("abundances", path, 3)[0] - start_up()
        reading = seconds(lambda path=path: gdal.Open(path).ReadAsArray(), 2)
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
    for method in (core.Abundances(), core.Unmix(), core.Mesma()):
        given = TABLE if method.needs_endmembers else None
        run = partial(core.run, method, cube(5000), {"abundances": OUTPUT}, given)
        one, two = (seconds(partial(run, execution=core.Execution(count)), 1) for count in (1, 2))
        yield f"`{type(method).__name__.lower()}`", f"{one / two:.2f}×"


class Stopwatch:
    """Records the longest time for which a cancel would have gone unseen."""

    def __init__(self) -> None:
        self.last, self.longest = time.perf_counter(), 0.0
        self.advance = self.info = self.warn = lambda _: None

    def cancelled(self) -> bool:
        self.last, before = time.perf_counter(), self.last
        self.longest = max(self.longest, self.last - before)
        return False


def waits() -> Table:
    """Waiting"""
    yield "What", "Seconds"
    program = (
        "import time, checkout, qgis.core; app = qgis.core.QgsApplication([], False);"
        "app.initQgis();"
        "start = time.perf_counter(); checkout.register_package(); import hyperunmix;"
        "plugin = hyperunmix.classFactory(None); plugin.initProcessing();"
        "print(time.perf_counter() - start, flush=True); __import__('os')._exit(0)"
    )
    options = {"cwd": ROOT / "scripts", "env": qgis().environment}
    loading = min(
        float(subprocess.check_output([sys.executable, "-c", program], **options)) for _ in range(3)
    )
    yield "Loading the provider", f"{loading:.3f}"

    command = [qgis().program, *qgis().command("unmix", INPUT=cube(500), OUTPUT=OUTPUT)]
    fresh = {**qgis().environment, "NUMBA_CACHE_DIR": str(SCRATCH / "numba")}
    first, second = (measured(command, fresh)[0] for _ in range(2))
    yield "Compiling, in the first `unmix` on a machine", f"{first - second:.1f}"

    for kind in (core.Unmix, core.Rasu, core.SparseGnmf, core.DistributedLms, core.KernelAdmm):
        for _ in range(2):  # The first run compiles.
            core.run(kind(), cube(500), {}, listener=(watch := Stopwatch()))
        yield (
            f"Longest wait for a cancel while `{kind.__name__.lower()}` fits",
            f"{watch.longest:.1f}",
        )


TABLES = peers, layouts, methods, threads, waits
