"""The null distribution of any rank test: scores, a design that shuffles them, and a statistic."""

from .counting import count
from .designs import Design, ShuffleAll, ShuffleWithinBlocks
from .limits import TooLarge
from .progress import quiet
from .simulation import simulate
from .statistics import PairCount, Spread, Statistic, WeightedSum
from .tally import Tally

__all__ = [
    "Design",
    "PairCount",
    "ShuffleAll",
    "ShuffleWithinBlocks",
    "Spread",
    "Statistic",
    "Tally",
    "TooLarge",
    "WeightedSum",
    "count",
    "quiet",
    "simulate",
]
