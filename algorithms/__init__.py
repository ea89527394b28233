"""One small file for each Processing algorithm. None of them loads numba until it runs."""

from .abundances import AbundancesAlgorithm
from .apply import ApplyAlgorithm
from .checksetup import CheckSetupAlgorithm
from .cover import CoverAlgorithm
from .detect import DetectAlgorithm
from .distributedlms import DistributedLmsAlgorithm
from .endmembersfromlayer import EndmembersFromLayerAlgorithm
from .hapke import HapkeAlgorithm
from .hysime import HysimeAlgorithm
from .identify import IdentifyAlgorithm
from .importlibrary import ImportLibraryAlgorithm
from .importscene import ImportSceneAlgorithm
from .kerneladmm import KernelAdmmAlgorithm
from .kmeans import KMeansAlgorithm
from .mesma import MesmaAlgorithm
from .metrics import MetricsAlgorithm
from .minerals import MineralsAlgorithm
from .mnf import MnfAlgorithm
from .rasu import RasuAlgorithm
from .regression import RegressionAlgorithm
from .relabel import RelabelAlgorithm
from .seminmfgbm import SemiNmfGbmAlgorithm
from .series import SeriesAlgorithm
from .simulate import SimulateAlgorithm
from .sparse import SparseAlgorithm
from .sparsegnmf import SparseGnmfAlgorithm
from .suggest import SuggestAlgorithm
from .unmix import UnmixAlgorithm
from .vca import VcaAlgorithm
from .zonal import ZonalAlgorithm

ALGORITHMS = (
    UnmixAlgorithm,
    CoverAlgorithm,
    HysimeAlgorithm,
    VcaAlgorithm,
    MnfAlgorithm,
    AbundancesAlgorithm,
    RegressionAlgorithm,
    HapkeAlgorithm,
    KMeansAlgorithm,
    SemiNmfGbmAlgorithm,
    RasuAlgorithm,
    SparseGnmfAlgorithm,
    DistributedLmsAlgorithm,
    KernelAdmmAlgorithm,
    ImportLibraryAlgorithm,
    ImportSceneAlgorithm,
    EndmembersFromLayerAlgorithm,
    SuggestAlgorithm,
    IdentifyAlgorithm,
    RelabelAlgorithm,
    MesmaAlgorithm,
    SparseAlgorithm,
    MineralsAlgorithm,
    DetectAlgorithm,
    ApplyAlgorithm,
    SeriesAlgorithm,
    ZonalAlgorithm,
    CheckSetupAlgorithm,
    MetricsAlgorithm,
    SimulateAlgorithm,
)
