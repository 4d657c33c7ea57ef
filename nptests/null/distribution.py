"""What every null distribution offers: tails, p-values, critical values and a plot."""

from abc import abstractmethod
from dataclasses import dataclass, field
from typing import Any, Literal

import numpy as np

from ..data import DataError, check_alpha
from ..display import Text
from ..display.explained import Explained
from ..display.figures import Axes
from ..display.numbers import SMALLEST_PVALUE

Tail = Literal["upper", "lower", "both"]
USUAL_LEVELS = (0.1, 0.05, 0.01, 0.001)


def plain(value: Any) -> Any:
    """A float for one number, an array for many."""
    return float(value) if np.ndim(value) == 0 else value


def checked_statistic(x: Any, *, nan_allowed: bool = False) -> Any:
    """A number or an array of them. In a sorted list, NaN would pass for the largest value."""
    values = np.asarray(x)
    if values.dtype.kind not in "iuf" or (not nan_allowed and np.isnan(values).any()):
        raise DataError(f"A value of the statistic must be a number, not {x!r}.")
    return values.astype(float, copy=False)


def pvalue_from(upper: Any, lower: Any, tail: Tail) -> Any:
    """The chosen tail, or twice the smaller: never above 1, and never 0."""
    p = upper if tail == "upper" else lower if tail == "lower" else 2 * np.minimum(upper, lower)
    return plain(np.minimum(np.maximum(p, SMALLEST_PVALUE), 1.0))


@dataclass(frozen=True, repr=False, eq=False)
class NullDistribution(Explained):
    """How a statistic varies when the null hypothesis is true. `tail` is where it is rejected."""

    explained_by = "common.distributions:DistributionExplanation"

    tail: Tail = field(default="upper", kw_only=True)

    @property
    @abstractmethod
    def name(self) -> Text:
        """The distribution in words, to follow "the"."""

    @abstractmethod
    def upper_tail(self, x: Any) -> Any:
        """The chance of `x` or more."""

    @abstractmethod
    def lower_tail(self, x: Any) -> Any:
        """The chance of `x` or less."""

    @abstractmethod
    def cut(self, area: float, *, upper: bool) -> float | None:
        """The least extreme value whose tail is at most `area`."""

    def pvalue(self, x: Any) -> Any:
        """The p-value that a statistic of `x` would have."""
        x = checked_statistic(x, nan_allowed=True)  # marking follows NaN through a wrong answer
        return pvalue_from(self.upper_tail(x), self.lower_tail(x), self.tail)

    def rejection_region(self, alpha: float = 0.05) -> tuple[float | None, float | None]:
        """(low, high): reject at or below low, and at or above high. None where nothing does."""
        area = check_alpha(alpha) / (2 if self.tail == "both" else 1)
        low = None if self.tail == "upper" else self.cut(area, upper=False)
        high = None if self.tail == "lower" else self.cut(area, upper=True)
        return low, high

    def critical_value(self, alpha: float = 0.05) -> float | None:
        """Where rejection begins (the upper end, of two); None if no outcome is rare enough."""
        low, high = self.rejection_region(alpha)
        return low if self.tail == "lower" else high

    @property
    def critical_values(self) -> dict[float, float | None]:
        """The critical values at the usual levels."""
        return {alpha: self.critical_value(alpha) for alpha in USUAL_LEVELS}

    def plot(
        self,
        *,
        ax: Axes | None = None,
        observed: float | None = None,
        alpha: float = 0.05,
        label: str = "statistic",
    ) -> Axes:
        """The distribution with its rejection region, and a line at the `observed` statistic."""
        observed = None if observed is None else float(checked_statistic(observed))
        return self.explanation.plot(ax, observed, check_alpha(alpha), label)
