"""A null distribution, counted or simulated, and its tails at the observed arrangement."""

from dataclasses import dataclass

import numpy as np

from .designs import Array
from .limits import TooLarge, Weighted


@dataclass(frozen=True, eq=False)
class Tally:
    """`upper` and `lower` are the chances of at least, and at most, the observed statistic.

    If `binned`, neighbouring values of a simulation were merged; the tails are exact even so.
    """

    _distribution: Weighted | None
    upper: float
    lower: float
    binned: bool = False

    @property
    def listed(self) -> bool:
        """False if only the tails could be counted; `values` and `probabilities` then refuse."""
        return self._distribution is not None

    @property
    def values(self) -> Array:
        return self._whole()[0]

    @property
    def probabilities(self) -> Array:
        return self._whole()[1]

    def _whole(self) -> Weighted:
        if self._distribution is None:
            raise TooLarge("the tails are exact, but the statistic has too many values to list")
        return self._distribution


def merge(values: Array, weights: Array, tolerance: float = 0) -> tuple[Array, Array]:
    """The distinct values, rising, each with its total weight."""
    if not values.size:
        return values, weights
    if (values[1:] < values[:-1]).any():
        order = np.argsort(values)
        values, weights = values[order], weights[order]
    below = values[:-1] * (1 + tolerance) if tolerance else values[:-1]
    starts = np.flatnonzero(np.concatenate(([True], values[1:] > below)))
    return values[starts], np.add.reduceat(weights, starts)


def tails(values: Array, weights: Array, seen: float, tolerance: float) -> Array:
    """The weight at or above `seen`, and the weight at or below it."""
    slack = seen * tolerance if tolerance else 0
    return np.array([weights[values >= seen - slack].sum(), weights[values <= seen + slack].sum()])


def make_tally(
    values: Array, weights: Array, tail_weights: Array, scale: float, binned: bool = False
) -> Tally:
    """Turn merged raw values into the statistic's, and weights into probabilities."""
    total = weights.sum()
    upper, lower = np.minimum(tail_weights / total, 1).tolist()
    scaled = values.astype(float) * scale
    if (scaled[1:] == scaled[:-1]).any():  # whole numbers beyond 2**53 can round to one float
        scaled, weights = merge(scaled, weights)
    return Tally((scaled, weights / total), upper, lower, binned)
