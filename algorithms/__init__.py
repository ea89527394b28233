"""One small file for each Processing algorithm. None of them loads numba until it runs."""

from .abundances import AbundancesAlgorithm
from .hysime import HysimeAlgorithm
from .metrics import MetricsAlgorithm
from .simulate import SimulateAlgorithm
from .unmix import UnmixAlgorithm
from .vca import VcaAlgorithm

ALGORITHMS = (
    UnmixAlgorithm,
    HysimeAlgorithm,
    VcaAlgorithm,
    AbundancesAlgorithm,
    MetricsAlgorithm,
    SimulateAlgorithm,
)
