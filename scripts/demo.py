"""The body of `scripts/demo`."""

from __future__ import annotations

import argparse
import sys
import tempfile
from pathlib import Path

import numpy as np
from checkout import Profile, RunFailed
from matplotlib.figure import Figure
from osgeo import gdal

PANELS_ACROSS = 4


def main() -> None:
    parser = argparse.ArgumentParser(prog="scripts/demo", description="Unmix a cube in QGIS.")
    parser.add_argument("cube", nargs="?", help="by default, a simulated scene")
    cube = parser.parse_args().cube
    folder = Path(tempfile.mkdtemp(prefix="hyperunmix-demo-"))
    with tempfile.TemporaryDirectory() as settings:
        try:
            demonstrate(Profile(Path(settings)), cube, folder)
        except RunFailed as error:
            sys.exit(str(error))


def demonstrate(qgis: Profile, cube: str | None, folder: Path) -> None:
    references = {}
    if cube is None:
        print("Simulating a landscape of green and dry vegetation, soil and water ...")
        truth = qgis.run(
            "simulate",
            LAYOUT="landscape",
            ROWS=150,
            COLUMNS=170,
            BLOCK_SIZE=12,
            SNR=40,
            OUTPUT=folder / "cube.tif",
            OUTPUT_ABUNDANCES=folder / "true_fractions.tif",
            OUTPUT_ENDMEMBERS=folder / "true_endmembers.csv",
        )
        cube = truth["OUTPUT"]
        references = {
            f"REFERENCE_{key}": truth[f"OUTPUT_{key}"] for key in ("ABUNDANCES", "ENDMEMBERS")
        }
    print("Unmixing ...")
    result = qgis.run(
        "unmix",
        INPUT=cube,
        OUTPUT=folder / "fractions.tif",
        OUTPUT_RMSE=folder / "residual.tif",
        OUTPUT_REPORT=folder / "report.html",
    )
    for message in result["log"].get("info", []) + result["log"].get("warning", []):
        print(f"  {message}")
    endmembers = result["OUTPUT_ENDMEMBERS"]
    scores = qgis.run(
        "metrics", INPUT=cube, ABUNDANCES=result["OUTPUT"], ENDMEMBERS=endmembers, **references
    )
    draw_preview(result["OUTPUT"], result["OUTPUT_RMSE"], endmembers, folder / "preview.png")

    print(f"Fractions:  {result['OUTPUT']}\nEndmembers: {endmembers}")
    print(f"Residual:   {result['OUTPUT_RMSE']}\nPreview:    {folder / 'preview.png'}")
    print(f"Report:     {result['OUTPUT_REPORT']}")
    print(f"Fit to the image: RE {scores['RE']:.4f} reflectance, SAM {scores['SAM']:.2f} degrees")
    if references:
        print(f"Against the truth: SAD {scores['SAD']:.2f} degrees, RMSE {scores['RMSE']:.4f}")


def draw_preview(fractions: str, residual: str, endmembers: str, target: Path) -> None:
    maps = [*thumbnails(fractions), *thumbnails(residual)]
    rows = len(maps) // PANELS_ACROSS + 1
    figure = Figure(figsize=(3.4 * PANELS_ACROSS, 3 * rows), layout="constrained")
    for position, (name, image) in enumerate(maps, 2):
        axes = figure.add_subplot(rows, PANELS_ACROSS, position, title=name, xticks=[], yticks=[])
        top = np.nanpercentile(image, 99) if name == "rmse" else 1
        figure.colorbar(axes.imshow(image, vmin=0, vmax=top), shrink=0.8)
    table = np.genfromtxt(endmembers, delimiter=",", names=True)
    axis, *names = table.dtype.names
    axes = figure.add_subplot(rows, PANELS_ACROSS, 1, xlabel=axis, ylabel="reflectance")
    for name in names:
        axes.plot(table[axis], table[name], label=name)
    axes.legend(fontsize="x-small")
    figure.savefig(target, dpi=100)


def thumbnails(path: str) -> list[tuple[str, np.ndarray]]:
    dataset = gdal.Open(path)
    step = max(dataset.RasterXSize, dataset.RasterYSize) // 600 + 1
    size = {
        "buf_xsize": dataset.RasterXSize // step or 1,
        "buf_ysize": dataset.RasterYSize // step or 1,
    }
    bands = map(dataset.GetRasterBand, range(1, dataset.RasterCount + 1))
    return [(band.GetDescription(), band.ReadAsArray(**size)) for band in bands]


if __name__ == "__main__":
    gdal.UseExceptions()
    main()
