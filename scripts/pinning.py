"""Records a release for `tests/released`: its public interface, and files that it wrote."""

from __future__ import annotations

import dataclasses
import inspect
import json
from collections.abc import Collection
from pathlib import Path
from typing import Any

import numpy as np
from osgeo import gdal
from qgis.core import QgsApplication, QgsProcessingParameterRasterLayer

NAMES = ("grass", "soil, dry", "Kaolinit ä")
BANDS = np.arange(0, 224, 8)
FILES = ("spectra.csv", "spectra.gpkg", "spectra.sli", "fractions.tif", "fractions.bsq")


def interface() -> dict[str, Any]:
    """The loaded provider and `hyperunmix.core`, as callers can see them."""
    from hyperunmix import core

    provider = QgsApplication.processingRegistry().providerById("hyperunmix")
    described = {
        "algorithms": {own.name(): _algorithm(own) for own in provider.algorithms()},
        "exports": {name: _export(getattr(core, name)) for name in core.__all__},
    }
    return json.loads(json.dumps(described, sort_keys=True))


def _algorithm(algorithm: Any) -> dict[str, Any]:
    return {
        "parameters": {own.name(): _parameter(own) for own in algorithm.parameterDefinitions()},
        "results": {own.name(): own.type() for own in algorithm.outputDefinitions()},
    }


def _parameter(parameter: Any) -> dict[str, Any]:
    default = parameter.defaultValue()
    facts = {
        "type": parameter.type(),
        "default": default,
        "required": default is None and not parameter.flags() & parameter.Flag.FlagOptional,
    }
    if parameter.type() == "enum":
        facts["choices"] = parameter.options()
    if parameter.type() == "number":
        facts["range"] = [parameter.minimum(), parameter.maximum()]
    return facts


def _export(value: Any) -> dict[str, Any]:
    if not inspect.isclass(value):
        return {"arguments": _arguments(value)}
    own = [vars(kind) for kind in value.__mro__ if kind.__module__.startswith("hyperunmix")]
    facts: dict[str, Any] = {
        "members": sorted({name for names in own for name in names if name[0] != "_"}),
        "outputs": getattr(value, "outputs", ()),
    }
    if hasattr(value, "outputs"):  # How a method is fitted is private.
        facts["members"] = []
    if dataclasses.is_dataclass(value):
        facts["arguments"] = _arguments(value)
    return facts


def _arguments(function: Any) -> list[list[str]]:
    """Name, kind and default of each, in order."""
    return [
        [own.name, own.kind.name, "" if own.default is own.empty else repr(own.default)]
        for own in inspect.signature(function).parameters.values()
    ]


def result_keys(processing: Any, folder: Path, only: Collection[str] = ()) -> dict[str, list[str]]:
    """What each algorithm that can run on the stored scene really returns."""
    cube, spectra = str(folder / "cube.tif"), str(folder / "spectra.csv")
    blind = "unmix", "hysime", "vca", "kmeans", "rasu", "sparsegnmf", "distributedlms"
    known = "abundances", "seminmfgbm", "mesma", "sparse", "kerneladmm", "regression", "hapke"
    fractions = str(folder / "fractions.tif")
    runs = {
        **{name: {"INPUT": cube} for name in blind},
        **{name: {"INPUT": cube, "ENDMEMBERS": spectra} for name in known},
        **{name: {"INPUT": cube} for name in ("cover", "detect", "mnf", "suggest")},
        "apply": {"INPUT": cube, "MODEL": str(folder / "regression.json")},
        "identify": {"ENDMEMBERS": spectra, "LIBRARY": spectra},
        "importlibrary": {"LIBRARY": spectra},
        "relabel": {"ABUNDANCES": fractions, "ENDMEMBERS": spectra, "NAMES": "a,b,b"},
        "endmembersfromlayer": {"INPUT": cube, "LAYER": str(folder / "located.gpkg")},
        "simulate": {},
        "checksetup": {},
        "metrics": {
            "INPUT": cube,
            **dict.fromkeys(("ABUNDANCES", "REFERENCE_ABUNDANCES"), fractions),
            **dict.fromkeys(("ENDMEMBERS", "REFERENCE_ENDMEMBERS"), spectra),
        },
    }
    outputs = dict.fromkeys(("OUTPUT", "OUTPUT_ENDMEMBERS"), "TEMPORARY_OUTPUT")
    return {
        name: sorted(processing.run(f"hyperunmix:{name}", {**inputs, **outputs}))
        for name, inputs in runs.items()
        if name in (only or runs)
    }


def write_files(processing: Any) -> None:
    """Into the working folder."""
    from hyperunmix import core

    modelled = core.simulate(core.Recipe(), {}, n_endmembers=3).endmembers.on_bands(BANDS)
    classes = {"class": ("green", "bare", "bare")}
    spectra = dataclasses.replace(modelled, names=NAMES, attributes=classes)
    core.simulate(core.Recipe(20, 24, filter_size=3, snr=40), {"cube": "cube.tif"}, spectra)
    for name in FILES[:3]:
        core.import_library(spectra, {"endmembers": name})
    core.run(core.Vca(3), "cube.tif", {"endmembers": "located.gpkg"})
    for name in FILES[3:]:
        parameters = {"INPUT": "cube.tif", "ENDMEMBERS": "spectra.csv", "OUTPUT": name}
        processing.run("hyperunmix:abundances", {**parameters, "CLASS_FIELD": "name"})
    _chain().toFile("chain.model3")
    outputs = {"fractions:OUTPUT": "TEMPORARY_OUTPUT", "scores:OUTPUT": "chain_scores.csv"}
    chained = processing.run(_chain(), {"INPUT": "cube.tif", **outputs})["fractions:OUTPUT"]
    for name, path in [("fractions.npy", "fractions.tif"), ("chain_fractions.npy", chained)]:
        np.save(name, gdal.Open(path).ReadAsArray().transpose(1, 2, 0))
    _write_results(processing)

    contents = {
        "names": NAMES,
        "classes": classes["class"],
        "wavelengths": spectra.wavelengths.tolist(),
        "values": spectra.values.tolist(),
        "locations": core.read_spectra("located.gpkg").locations.tolist(),
        "transform": gdal.Open("cube.tif").GetGeoTransform(),
    }
    Path("contents.json").write_text(json.dumps(contents) + "\n")


def _write_results(processing: Any) -> None:
    """A blind run with all its side files, a map of labels, and a saved regression."""
    blind = {
        "OUTPUT": "blind.tif",
        "OUTPUT_COLOUR": "blind_colour.tif",
        "OUTPUT_AREAS": "blind_areas.gpkg",
    }
    processing.run("hyperunmix:unmix", {"INPUT": "cube.tif", **blind})
    processing.run("hyperunmix:kmeans", {"INPUT": "cube.tif", "OUTPUT": "clusters.tif"})
    learnt = {
        "ENDMEMBERS": "spectra.csv",
        "OUTPUT": "regression.tif",
        "OUTPUT_MODEL": "regression.json",
    }
    processing.run("hyperunmix:regression", {"INPUT": "cube.tif", **learnt})


def _chain() -> Any:
    """VCA, fractions and scores, as the Graphical Modeler would save them."""
    from hyperunmix.provider.modelling import ReadyModel, result

    class Chain(ReadyModel):
        ID = "chain"

        def build(self) -> None:
            cube = self.ask(QgsProcessingParameterRasterLayer("INPUT", "Cube"))
            found = {"INPUT": cube, "ENDMEMBERS": result("vca", "OUTPUT_ENDMEMBERS")}
            self.step("vca", "vca", {}, INPUT=cube, N_ENDMEMBERS=3, SEED=1)
            options = {"METHOD": "nnls", "BRIGHTNESS": "scale", "EXCLUDE": "1340-1460"}
            self.step("fractions", "abundances", {"OUTPUT": "Fractions"}, **found, **options)
            maps = result("fractions")
            self.step("scores", "metrics", {"OUTPUT": "Scores"}, **found, ABUNDANCES=maps)

    return Chain()
