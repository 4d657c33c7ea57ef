"""Null distributions: the curves, and those counted or simulated from shuffles."""

from .choice import Method, judge
from .curves import ChiSquare, Curve, FisherF, Normal, StudentT
from .discrete import Discrete
from .distribution import NullDistribution, Tail
from .engine import PairCount, ShuffleAll, ShuffleWithinBlocks, Spread, WeightedSum, quiet

__all__ = [
    "ChiSquare",
    "Curve",
    "Discrete",
    "FisherF",
    "Method",
    "Normal",
    "NullDistribution",
    "PairCount",
    "ShuffleAll",
    "ShuffleWithinBlocks",
    "Spread",
    "StudentT",
    "Tail",
    "WeightedSum",
    "judge",
    "quiet",
]
