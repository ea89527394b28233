"""The settings that several algorithms share."""

from ..limits import MAX_ENDMEMBERS
from .rules import Flag, Integer, Number, choice, count

DEFAULT_SEED = 0

SEED = Integer(DEFAULT_SEED)
SCALE = Number(None)
OFFSET = Number(None, -1e12, 1e12)
N_ENDMEMBERS = count(MAX_ENDMEMBERS)
N_CLUSTERS = count(255)
BRIGHTNESS = choice("keep", "scale", "normalize", "area")
OWN_BRIGHTNESS = choice("auto", *BRIGHTNESS.options)  # Of a method whose solver decides.
SCREEN = Flag(True)
WEIGHTING = choice("none", "noise")

SOLVER = choice("converged", "published")
START = choice("auto", "vca", "random")
MAX_ITERATIONS = Integer(None, 1, 1_000_000)
TOLERANCE = Number(None)

WEIGHT = Number(None)  # Of a penalty, or a kernel's width; unset, it follows from the data.
ANCHOR = Number(None, infinite=True)
SPARSITY_RULE = choice("noise", "formula")
NEIGHBOURS = Integer(5, 1, 100)
SUM_WEIGHT = Number(15)
SHRINKAGE = Number(1.0)
START_SHARE = Number(0.1, 0, 1)
