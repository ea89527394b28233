"""Writes a synthetic scene and its truth."""

from __future__ import annotations

from functools import partial

import numpy as np

from ..engine.cubewriting import CubeWriter
from ..engine.execution import Execution
from ..engine.job import GivenSpectra, Outputs, start_job
from ..engine.pairing import merged
from ..errors import HyperUnmixError
from ..io.grid import Grid, Window, reference
from ..io.writing.results import Layout, RasterWriter, spectral_names
from ..methods.evaluation.materials import modelled_materials
from ..methods.evaluation.scenes import SyntheticScene
from ..methods.library.kinds import legend_of
from ..methods.numerics.linalg import angles
from ..progress import Listener, Progress
from ..settings.common import N_ENDMEMBERS
from ..settings.runs import Recipe
from ..text import tr
from ..values.arrays import Array
from ..values.maps import fractions_map
from ..values.preview import Preview
from ..values.result import Result, Values
from ..values.spectra import Spectra

DEFAULT_MATERIALS = 4
COUNTRYSIDE = ("vegetation", "soil", "water", "dry_grass")
WHOLE_TABLE = 12  # A table with no more spectra than this is used whole by default.
LEAST_ANGLE, LEAST_MEAN = 6.0, 0.15  # What the standard test scene asks of its materials.
TRANSFORM, CRS = (500000.0, 30.0, 0.0, 5000000.0, 0.0, -30.0), "EPSG:32632"


def simulate(
    recipe: Recipe,
    outputs: Outputs,
    endmembers: GivenSpectra | None = None,
    *,
    n_endmembers: int = 0,
    execution: Execution | None = None,
    listener: Listener | None = None,
) -> Result:
    """Outputs: "cube", "abundances" and "endmembers". Without spectra, modelled ones are used."""
    with start_job(outputs, ["cube", "abundances", "endmembers"], execution, listener) as job:
        n_endmembers = N_ENDMEMBERS.checked("N_ENDMEMBERS", n_endmembers)
        job.record("simulate", recipe, endmembers=endmembers, n_endmembers=n_endmembers)
        if endmembers is None:
            library, count = modelled_materials(), n_endmembers or DEFAULT_MATERIALS
            first = COUNTRYSIDE if recipe.layout == "landscape" else ()
            order = dict.fromkeys([*map(library.names.index, first), *range(len(library))])
            spectra = library.take(list(order)[:count])
        else:
            library = merged(job.open_spectra(endmembers), job.progress)
            count = n_endmembers or (
                len(library) if len(library) <= WHOLE_TABLE else DEFAULT_MATERIALS
            )
            spectra = draw_materials(library, count, recipe.seed)
        if len(spectra) < count:
            raise HyperUnmixError(
                tr(
                    "There are only {available} spectra to mix; lower N_ENDMEMBERS or give a "
                    "larger table.",
                    available=len(library),
                )
            )
        spectra = _without_gaps(spectra)
        job.progress.info(tr("Materials: {names}.", names=", ".join(spectra.names)))
        job.write_spectra("endmembers", spectra)

        scene = SyntheticScene(spectra.values, recipe)
        grid = Grid(recipe.columns, recipe.rows, TRANSFORM, reference(CRS).ExportToWkt())
        bands = spectral_names(spectra.values.shape[1], spectra.wavelengths)
        writers: dict[str, CubeWriter | RasterWriter] = {}
        if "cube" in outputs:
            writers["cube"] = CubeWriter(job, Layout(grid, bands, wavelengths=spectra.wavelengths))
        if "abundances" in outputs:
            writers["abundances"] = job.writer("abundances", Layout(grid, spectra.names))
        height = max(job.execution.block_pixels // grid.width, 1)
        strips = list(grid.whole.split(grid.width, height))
        made = job.map(partial(_strip, scene), strips, job.progress)
        for window, planes in zip(strips, made):
            for name, writer in writers.items():
                writer.write(window, planes[name])
        means, legend = np.full(count, 1 / count), legend_of(spectra, spectra.names)
        spec = fractions_map(spectra.names)
        previews = {spec.name: Preview(spec, np.empty((0, 0, 0)), means, grid.whole.area, legend)}
        job.write_styles(previews)
        styles = {
            name: own.finish() for name, own in writers.items() if isinstance(own, CubeWriter)
        }
        values: Values = {"N_ENDMEMBERS": count, "NOISE": scene.noise}
        return Result(values, spectra, previews, styles=styles)


def draw_materials(library: Spectra, count: int, seed: int) -> Spectra:
    """A seeded choice that prefers bright spectra which differ from each other."""
    if count >= len(library):
        return library
    values = np.nan_to_num(library.values)
    order = list(map(int, np.random.default_rng(seed).permutation(len(library))))
    chosen: list[int] = []
    for index in order:
        distinct = angles(values[[index]], values[chosen]).min(initial=90) >= LEAST_ANGLE
        if len(chosen) < count and distinct and values[index].mean() > LEAST_MEAN:
            chosen.append(index)
    chosen += [index for index in order if index not in chosen][: count - len(chosen)]
    return library.take(chosen)


def _without_gaps(spectra: Spectra) -> Spectra:
    complete = np.isfinite(spectra.values).all(axis=0)
    if complete.sum() < 2:
        raise HyperUnmixError(tr("The spectra share fewer than 2 bands; use other spectra."))
    return spectra.on_bands(np.flatnonzero(complete))


def _strip(scene: SyntheticScene, window: Window, progress: Progress) -> dict[str, Array]:
    arrays = scene.strip(window.row, window.row + window.height)
    cube, abundances = (np.ascontiguousarray(x.transpose(2, 0, 1), np.float32) for x in arrays)
    return {"cube": cube, "abundances": abundances}
