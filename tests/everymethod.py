"""Every method, in the forms that give another kind of model. A new method is added here."""

from hyperunmix import core
from hyperunmix.core.engine.job import FILES

METHODS = {
    "abundances": core.Abundances(),
    "abundances-scale": core.Abundances("scls", "scale"),
    "abundances-weighted": core.Abundances(weighting="noise"),
    "unmix": core.Unmix(),
    "vca": core.Vca(3),
    "kmeans": core.KMeans(5),
    "mnf": core.Mnf(4),
    "seminmfgbm": core.SemiNmfGbm(shrinkage=0),
    "seminmfgbm-relit": core.SemiNmfGbm("published", max_iterations=5, brightness="scale"),
    "sparsegnmf": core.SparseGnmf(3),
    "rasu": core.Rasu(3),
    "distributedlms": core.DistributedLms(3),
    "kerneladmm": core.KernelAdmm(3, ridge=1),
    "kerneladmm-separable": core.KernelAdmm(3, "separable", ridge=1, landmarks=8),
    "mesma": core.Mesma(max_rmse=float("inf")),
    "sparse": core.Sparse(),
    "regression": core.Regression(),
    "cover": core.Cover(),
    "detect": core.Detect("ace"),
    "minerals": core.Minerals(),
    "hapke": core.Hapke(),
}


def raster_outputs(method, folder):
    """A file for each of its maps, the main map first."""
    folder.mkdir(exist_ok=True)
    return {name: folder / f"{name}.tif" for name in method.outputs if name not in FILES}


def source_for(method, path):
    """Minerals need more bands in the SWIR than the test cubes have, so all 56 are put there."""
    shortwave = " ".join(str(2020 + 7 * band) for band in range(56))
    return core.Source(str(path), wavelengths=shortwave) if method.algorithm == "minerals" else path
