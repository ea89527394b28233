"""Images of few bands and many pixels, compressed tiles, and how the time grows with the job."""

from __future__ import annotations

import json
from collections.abc import Callable
from functools import cache, partial
from pathlib import Path

import numpy as np
from bench_runs import OUTPUT, TABLE, cube, in_turns, orfeo, start_up, whole_run
from osgeo import gdal, gdal_array
from peers import UNAVAILABLE
from truths import SENSORS, on_few_bands, truth_of
from workloads import SCRATCH, Table, seconds, standard_scene

from hyperunmix import core
from hyperunmix.core.io.grid import Grid, reference
from hyperunmix.core.methods.evaluation.materials import modelled_materials
from hyperunmix.core.methods.evaluation.scenes import SyntheticScene
from hyperunmix.core.methods.library.resampling import resample

SIDE = 5490
PATTERN = 610  # The mixtures repeat every so many pixels; the noise does not.
TILE_TABLE = SCRATCH / "tile.csv"
MAP = 400000, 20, 0, 5800000, 0, -20
DEFLATE = "-co COMPRESS=DEFLATE -co ZLEVEL=1"
LAYOUTS = {
    "Compressed strips": f"-of GTiff {DEFLATE}",
    "COG, tiles of 512": "-of COG -co COMPRESS=DEFLATE -co LEVEL=1 -co OVERVIEWS=NONE",
    "Tiles of 256, band by band": f"-of GTiff {DEFLATE} -co TILED=YES -co INTERLEAVE=BAND",
    "One compressed strip": f"-of GTiff {DEFLATE} -co BLOCKYSIZE=1000",
}


def on_map(dataset: gdal.Dataset) -> gdal.Dataset:
    size = dataset.RasterXSize, dataset.RasterYSize
    Grid(*size, MAP, reference("EPSG:32633").ExportToWkt()).stamp(dataset)
    return dataset


@cache
def tile(is_real: bool = False, side: int = SIDE) -> str:
    """Sentinel-2's ten bands as tiled int16: vegetation, soil and dry grass, or else Potsdam."""
    centres, widths = np.array(SENSORS[10], float)
    library = modelled_materials().take([0, 1, 6])
    spectra = resample(library.values, library.wavelengths, centres, widths)
    core.import_library(core.Spectra(library.names, spectra, centres), {"endmembers": TILE_TABLE})
    gdal_array.SaveArray(1e4 * spectra.T[:, None].astype("f4"), str(SCRATCH / "tile-orfeo.tif"))
    recipe = core.Recipe(PATTERN, PATTERN, snr=np.inf)
    pattern = SyntheticScene(spectra, recipe).whole()[0]
    if is_real:
        pattern = on_few_bands(truth_of("enmap_potsdam_mosaic"), 10).cube
        pattern = np.where(np.isnan(pattern), np.nanmean(pattern, axis=(0, 1)), pattern)
    growth = [(0, max(PATTERN - len(pattern), 0)), (0, side - pattern.shape[1]), (0, 0)]
    rows = 1e4 * np.pad(pattern, growth, "symmetric").transpose(2, 0, 1).astype("f4")
    path = str(SCRATCH / f"tile-{is_real}-{side}.tif")
    driver = gdal.GetDriverByName("GTiff")
    dataset = on_map(driver.Create(path, side, side, 10, gdal.GDT_Int16, ["TILED=YES"]))
    rng = np.random.default_rng(0)
    for row in range(0, side, PATTERN):
        noisy = rows + 30 * rng.standard_normal(rows.shape, "f4")
        dataset.WriteArray(noisy[:, : side - row].astype("i2"), 0, row)
    for number, centre in enumerate(centres, 1):
        dataset.GetRasterBand(number).SetMetadata({"wavelength": str(centre)})
    return path


def sentinel() -> Table:
    """A Sentinel-2 tile of 5490×5490×10, beside Orfeo's unconstrained unmixing of 3 materials"""
    table = {"ENDMEMBERS": TILE_TABLE}
    jobs = {
        "`abundances`, FCLS": (partial(whole_run, "abundances", **table), False),
        "`unmix`": (partial(whole_run, "unmix"), False),
        "`regression`": (partial(whole_run, "regression", **table), False),
        "`cover`": (partial(whole_run, "cover"), False),
        "`unmix` of a town, with 10 materials": (partial(whole_run, "unmix"), True),
    }
    options = "-out", OUTPUT, "-ie", SCRATCH / "tile-orfeo.tif"
    (theirs, _), *outcomes = in_turns(
        partial(orfeo, "HyperspectralUnmixing", tile(), *options),
        *(partial(run, INPUT=tile(is_real)) for run, is_real in jobs.values()),
    )
    yield "Job", "Time", "Against Orfeo", "Peak memory", "The same on a ninth of the pixels"
    yield "Orfeo ToolBox", UNAVAILABLE if np.isnan(theirs) else f"{theirs:.1f} s", "", "", ""
    for (label, (run, is_real)), (time, memory) in zip(jobs.items(), outcomes):
        small = run(INPUT=tile(is_real, SIDE // 3))[1]
        yield label, f"{time:.1f} s", f"{time / theirs:.2f}", f"{memory:.0f} MB", f"{small:.0f} MB"


def threads() -> Table:
    """That tile on two threads against one"""
    yield "Job", "Whole process", "Less QGIS's start-up"
    for method in core.Abundances(), core.Unmix(), core.Cover():
        table = TILE_TABLE if method.needs_endmembers else None
        given = {"INPUT": tile(), **({"ENDMEMBERS": table} if table else {})}
        (one, _), (two, _) = in_turns(
            *(partial(whole_run, method.algorithm, THREADS=count, **given) for count in (1, 2))
        )
        waiting = start_up()
        yield (
            f"`{method.algorithm}`",
            f"{one / two:.2f}×",
            f"{(one - waiting) / (two - waiting):.2f}×",
        )


def shapes_file(name: str, shapes: list[dict], classes: list[str]) -> Path:
    features = [
        {"type": "Feature", "geometry": shape, "properties": {"class": label}}
        for shape, label in zip(shapes, classes)
    ]
    crs = {"type": "name", "properties": {"name": "EPSG:32633"}}
    path = SCRATCH / f"{name}.geojson"
    path.write_text(json.dumps({"type": "FeatureCollection", "crs": crs, "features": features}))
    return path


def on_ground(cells: np.ndarray) -> list:
    return (cells * (MAP[1], MAP[5]) + (MAP[0], MAP[3])).tolist()


def compressed() -> Table:
    """Compressed cubes of 1000×1000×224: `abundances`, and the spectra under 300 points"""
    places = on_ground(np.random.default_rng(0).uniform(0, 1000, (300, 2)))
    shapes = [{"type": "Point", "coordinates": place} for place in places]
    points = shapes_file("points", shapes, list("abc") * 100)
    source = on_map(gdal.Translate("", cube(), format="VRT"))
    yield "Layout", "The map", "Peak memory", "The points"
    firsts = []
    for label, options in LAYOUTS.items():
        path = str(SCRATCH / "compressed.tif")
        gdal.Translate(path, source, options=f"{options} -co NUM_THREADS=2")
        spectra = {"LAYER": points, "OUTPUT_ENDMEMBERS": SCRATCH / "e.csv"}
        (mapping, memory), (reading, _) = in_turns(
            partial(whole_run, "abundances", INPUT=path, ENDMEMBERS=TABLE),
            partial(whole_run, "endmembersfromlayer", INPUT=path, **spectra),
        )
        times = mapping, reading
        firsts = firsts or times
        cells = [f"{time:.1f} s ({time / first:.2f}×)" for time, first in zip(times, firsts)]
        yield label, cells[0], f"{memory:.0f} MB", cells[1]


def _many_bands(method: object, bands: int) -> Callable[[], object]:
    scene = standard_scene(4, 0, rows=50, columns=50, snr=np.inf)
    stretch = np.array(
        [np.interp(np.linspace(0, 223, bands), range(224), own) for own in np.eye(224)]
    )
    values = scene.cube @ stretch + 0.003 * np.random.default_rng(0).standard_normal(
        (50, 50, bands)
    )
    path = str(SCRATCH / f"bands-{bands}.tif")
    gdal_array.SaveArray(values.transpose(2, 0, 1).astype("f4"), path)
    given = core.Spectra(tuple("abcd"), scene.endmembers @ stretch)
    given = given if method.needs_endmembers else None
    return partial(core.run, method, path, {"abundances": OUTPUT}, given)


def _scored_on_rings(vertices: int, radius: float) -> Callable[[], object]:
    path = str(SCRATCH / "fractions.tif")
    fractions = np.random.default_rng(0).dirichlet([1] * 3, (1000, 1000)).transpose(2, 0, 1)
    on_map(gdal_array.SaveArray(fractions.astype("f4"), path))
    turns = np.linspace(0, 2 * np.pi, vertices // 3)
    ring = radius * np.column_stack([np.cos(turns), np.sin(turns)])
    ring[-1] = ring[0]
    centres = np.array([[radius, radius], [1000 - radius, radius], [500, 1000 - radius]])
    shapes = [{"type": "Polygon", "coordinates": [on_ground(ring + own)]} for own in centres]
    layer = shapes_file(f"rings-{vertices}-{radius}", shapes, ["band_1", "band_2", "band_3"])
    return partial(core.score, core.Comparison(path, reference_layer=layer))


def _one_strip(rows: int) -> Callable[[], object]:
    path = str(SCRATCH / f"strip-{rows}.tif")
    options = f"-srcwin 0 0 2000 {rows} {DEFLATE} -co BLOCKYSIZE={rows}"
    gdal.Translate(path, tile(), options=options)
    return partial(core.run, core.Abundances(), path, {"abundances": OUTPUT}, TILE_TABLE)


def growth() -> Table:
    """Ten times the job, without start-up"""
    yield "Job", "Seconds", "Ten times that", "Ratio"
    jobs = {
        "`abundances`, 50×50 pixels of 400 bands": (partial(_many_bands, core.Abundances()), 400),
        "`unmix`, the same": (partial(_many_bands, core.Unmix()), 400),
        "`metrics`, polygons of 10,000 vertices": (partial(_scored_on_rings, radius=200), 10000),
        "`abundances`, one compressed strip of 500 rows": (_one_strip, 500),
    }
    for label, (job, size) in jobs.items():
        small, large = (seconds(job(own), 1) for own in (size, 10 * size))
        yield label, f"{small:.2f}", f"{large:.2f}", f"{large / small:.1f}"
    tiny = seconds(_scored_on_rings(15, 3), 1)
    yield "`metrics`, three tiny polygons far apart", f"{tiny:.2f}", "", ""


TABLES = sentinel, threads, compressed, growth
