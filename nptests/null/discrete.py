"""A null distribution made of shuffles: all of them counted, or some drawn at random."""

import math
from dataclasses import dataclass
from functools import cached_property
from typing import Any, Literal

import numpy as np
from scipy import special

from ..data import DataError, Floats, check_count
from ..data.values import frozen
from ..display import Text, say
from .curves import Curve
from .distribution import NullDistribution, checked_statistic, plain, pvalue_from
from .engine import Tally

_ROUND_OFF = 1e-11
UNLISTED = (
    "The p-value is exact, but the statistic has too many possible values to list them all. "
    "To see its distribution, use method='montecarlo'."
)


def share_interval(hits: int, n: int) -> tuple[float, float]:
    """Clopper and Pearson's 95% interval for a chance, from `hits` in `n` trials."""
    low = special.betaincinv(hits, n - hits + 1, 0.025) if hits else 0.0
    high = special.betaincinv(hits + 1, n - hits, 0.975) if hits < n else 1.0
    return float(low), float(high)


@dataclass(frozen=True, repr=False, eq=False)
class Discrete(NullDistribution):
    """`values` with their `probabilities`, beside the curve that is their `approximation`."""

    _tally: Tally
    approximation: Curve
    n_resamples: int | None = None  # None if every arrangement was counted

    @property
    def listed(self) -> bool:
        """False if only the p-value could be counted, as the statistic has too many values."""
        return self._tally.listed

    @property
    def values(self) -> Floats:
        return frozen(self._whole.values)

    @property
    def probabilities(self) -> Floats:
        return frozen(self._whole.probabilities)

    @property
    def _whole(self) -> Tally:
        if not self.listed:
            raise DataError(UNLISTED)
        return self._tally

    @property
    def name(self) -> Text:
        if self.n_resamples is None:
            return say("exact distribution")
        return say("distribution over #1 random shuffles", f"{self.n_resamples:,}")

    @cached_property
    def _from_top(self) -> Floats:
        return np.minimum(np.append(np.cumsum(self.probabilities[::-1])[::-1], 0), 1)

    @cached_property
    def _from_bottom(self) -> Floats:
        return np.minimum(np.append(0, np.cumsum(self.probabilities)), 1)

    def _place(self, x: Any, side: Literal["left", "right"]) -> Any:
        """Where `x` stands among the values, to that side of any that it equals on paper."""
        x = checked_statistic(x)
        slack = _ROUND_OFF * np.clip(np.abs(x), 1, 1e300)
        return np.searchsorted(self.values, x - slack if side == "left" else x + slack, side)

    def upper_tail(self, x: Any) -> Any:
        return plain(self._from_top[self._place(x, "left")])

    def lower_tail(self, x: Any) -> Any:
        return plain(self._from_bottom[self._place(x, "right")])

    def pvalue(self, x: Any) -> Any:
        return self._pvalue_from(self.upper_tail(x), self.lower_tail(x))

    def _pvalue_from(self, upper: Any, lower: Any) -> Any:
        return pvalue_from(self._with_observed(upper), self._with_observed(lower), self.tail)

    def _with_observed(self, share: Any) -> Any:
        """In a simulation the observed arrangement counts as one more shuffle."""
        n = self.n_resamples
        return share if n is None else (np.rint(share * n) + 1) / (n + 1)

    def cut(self, area: float, *, upper: bool) -> float | None:
        tails = self._from_top[:-1] if upper else self._from_bottom[1:]
        rare = self.values[self._with_observed(tails) <= area * (1 + _ROUND_OFF)]
        return float(rare[0 if upper else -1]) if len(rare) else None

    @property
    def observed_pvalue(self) -> float:
        return self._pvalue_from(self._tally.upper, self._tally.lower)

    @property
    def observed_share(self) -> float:
        """The share of shuffles in the tail that decides the p-value."""
        upper, lower = self._tally.upper, self._tally.lower
        return {"upper": upper, "lower": lower, "both": min(upper, lower)}[self.tail]

    @property
    def pvalue_interval(self) -> tuple[float, float] | None:
        """A 95% interval for the exact p-value, from a simulation."""
        if (n := self.n_resamples) is None:
            return None
        hits, sides = round(self.observed_share * n), 2 if self.tail == "both" else 1
        low, high = share_interval(hits, n)
        return min(sides * low, 1.0), min(sides * high, 1.0)

    def histogram(self, bins: int = 40) -> tuple[Floats, Floats]:
        """(heights, edges) of about `bins` bars of total area 1, to lay under a density."""
        shown = (self._from_top[:-1] > 2e-4) & (self._from_bottom[1:] > 2e-4)
        values = self.values[shown]
        span = values[-1] - values[0]
        step = float(np.diff(values).min()) if span else 1.0
        # A whole number of steps to the bar, or evenly spaced values would comb the picture.
        steps = max(1, math.ceil(span / check_count("bins", bins) / step))
        width = step * (steps + steps % 2 if steps > 1 else 1)
        start = values[0] - (min(step / 2, values[0]) if values[0] >= 0 else step / 2)
        edges = start + width * np.arange(math.floor((values[-1] - start) / width + 1e-9) + 2)
        return np.histogram(self.values, edges, weights=self.probabilities)[0] / width, edges
