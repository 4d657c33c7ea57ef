"""What the three trend tests share: an order, a direction and a normal curve."""

import math

from ...data import Blocks, DataError, Samples, check_choice
from ...display import listed
from ...null import Normal, Tail
from .block_ranking import BlockRanking
from .ranking import Ranking
from .records import Record
from .results import EffectSize, TestResult

_TAILS: dict[str, Tail] = {"increasing": "upper", "decreasing": "lower", "two-sided": "both"}


def check_order(data: Samples | Blocks) -> None:
    """Refuse an order that nobody stated."""
    names, what = data.names, "treatment" if isinstance(data, Blocks) else "group"
    if not data.ordered:
        raise DataError(
            f"A trend test needs the order of the {what}s, and the labels {listed(names)} do not "
            "give one. State it with order=[...], from the lowest level to the highest."
        )


class Moments(Record):
    """What a trend statistic is judged by: its mean and variance under H₀, and a direction."""

    expected: float
    plain_variance: float  # as if there were no ties
    tied_variance: float
    correct_ties: bool
    alternative: str

    @property
    def variance(self) -> float:
        return self.tied_variance if self.correct_ties else self.plain_variance

    @property
    def curve(self) -> Normal:
        tail = _TAILS[check_choice("alternative", self.alternative, list(_TAILS))]
        return Normal(self.expected, math.sqrt(self.variance), tail=tail)


def correlation(value: float, name: str) -> EffectSize:
    """An effect size that round-off has not pushed past −1 or 1."""
    return EffectSize(min(max(value, -1), 1), name)


class TrendResult(TestResult):
    """A trend test, with its statistic's `expected` value and `variance` under H₀, and `z`."""

    data: Samples | Blocks
    ranking: Ranking | BlockRanking
    moments: Moments

    @property
    def expected(self) -> float:
        return self.moments.expected

    @property
    def variance(self) -> float:
        return self.moments.variance

    @property
    def alternative(self) -> str:
        return self.moments.alternative

    @property
    def z(self) -> float:
        """How many standard deviations the statistic lies above its expected value."""
        return (self.statistic - self.expected) / math.sqrt(self.variance)
