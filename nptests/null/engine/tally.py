"""A null distribution, counted or simulated, and its tails at the observed arrangement."""

from dataclasses import dataclass

import numpy as np

from .designs import Array


@dataclass(frozen=True, eq=False)
class Tally:
    """`upper` and `lower` are the chances of at least, and at most, the observed statistic.

    If `binned`, neighbouring values of a simulation were merged; the tails are exact even so.
    """

    values: Array
    probabilities: Array
    upper: float
    lower: float
    binned: bool = False


def merge(values: Array, weights: Array, tolerance: float = 0) -> tuple[Array, Array]:
    """The distinct values, rising, each with its total weight."""
    order = np.argsort(values)
    values = values[order]
    below = values[:-1] * (1 + tolerance) if tolerance else values[:-1]
    starts = np.flatnonzero(np.concatenate(([True], values[1:] > below)))
    return values[starts], np.add.reduceat(weights[order], starts)


def tails(values: Array, weights: Array, seen: float, tolerance: float) -> Array:
    """The weight at or above `seen`, and the weight at or below it."""
    slack = seen * tolerance if tolerance else 0
    return np.array([weights[values >= seen - slack].sum(), weights[values <= seen + slack].sum()])


def make_tally(
    values: Array, weights: Array, tail_weights: Array, scale: float, binned: bool = False
) -> Tally:
    """Turn merged raw values into the statistic's, and weights into probabilities."""
    if not scale > 0:
        raise ValueError("the scale must be positive")
    total = weights.sum()
    upper, lower = np.minimum(tail_weights / total, 1).tolist()
    scaled = values.astype(float) * scale
    if (scaled[1:] == scaled[:-1]).any():  # whole numbers beyond 2**53 can round to one float
        scaled, weights = merge(scaled, weights)
    return Tally(scaled, weights / total, upper, lower, binned)
