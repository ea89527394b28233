"""HyperUnmix without QGIS. These names are public and stable; everything else is private.

They load on first use, so that QGIS can start without numba.
"""

from importlib import import_module
from typing import Any

_EXPORTS = {
    ".errors": ("Cancelled", "HyperUnmixError"),
    ".progress": ("Listener",),
    ".values.spectra": ("Spectra",),
    ".methods.linear.abundances": ("Abundances",),
    ".methods.endmembers.unmix": ("Unmix",),
    ".methods.endmembers.vca": ("Vca",),
    ".methods.endmembers.kmeans": ("KMeans",),
    ".methods.factorisation.sparsegnmf": ("SparseGnmf",),
    ".methods.factorisation.distributedlms": ("DistributedLms",),
    ".methods.bilinear.seminmfgbm": ("SemiNmfGbm",),
    ".methods.bilinear.rasu": ("Rasu",),
    ".methods.adjacency.kerneladmm": ("KernelAdmm",),
    ".methods.library.mesma": ("Mesma",),
    ".methods.library.sparse": ("Sparse",),
    ".methods.library.regression.method": ("Regression",),
    ".methods.cover.method": ("Cover",),
    ".methods.features.detection": ("Detect",),
    ".methods.features.minerals": ("Minerals",),
    ".methods.linear.hapke": ("Hapke",),
    ".methods.endmembers.mnf": ("Mnf",),
    ".engine.training": ("Training",),
    ".engine.fitted": ("Fitted",),
    ".runs.regression": ("regress",),
    ".runs.apply": ("apply",),
    ".settings.runs": ("Recipe",),
    ".io.cubes.cube": ("Source",),
    ".runs.importlibrary": ("import_library", "read_spectra"),
    ".runs.identify": ("identify",),
    ".runs.relabel": ("relabel",),
    ".runs.importscene": ("import_scene",),
    ".runs.endmembersfromlayer": ("collect_endmembers",),
    ".engine.execution": ("Execution",),
    ".values.result": ("Result",),
    ".runs.unmix": ("fit", "run"),
    ".runs.inmemory": ("run_on_array",),
    ".runs.hysime": ("count_materials",),
    ".runs.score.comparison": ("Comparison", "score"),
    ".runs.series.run": ("series",),
    ".runs.suggest": ("suggest",),
    ".runs.zonal": ("zonal",),
    ".runs.simulate": ("simulate",),
}
_HOMES = {name: module for module, names in _EXPORTS.items() for name in names}

__all__ = sorted(_HOMES)


def __getattr__(name: str) -> Any:
    if name not in _HOMES:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    return getattr(import_module(_HOMES[name], __name__), name)


def __dir__() -> list[str]:
    return __all__
