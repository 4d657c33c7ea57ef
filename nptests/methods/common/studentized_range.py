"""The studentized range: the range of k normal means, over an estimate of their SD.

Its tail is the tail of one t test times a multiplier between 1 and the number of pairs. Only the
multiplier is integrated, so the smallest tails keep their digits, and both bounds always hold.
"""

import math
from functools import lru_cache

import numpy as np
from scipy import special

from ...data import Floats
from ...display.numbers import SMALLEST_PVALUE
from ...null import StudentT

_SPACING = 0.02  # of the table of multipliers
_WIDEST_RANGE = 24.0  # past this, the multiplier is the number of pairs to every digit
_NEGLIGIBLE = 40.0  # weights below e⁻⁴⁰ of the largest are left out
_CHUNK = 200_000


def pvalues(t: Floats, k: int, df: float) -> Floats:
    """The chance that some pair of k means reaches |t|, which is P(Q ≥ √2 |t|).

    >>> pvalues(np.array([3.877 / math.sqrt(2)]), 3, 10).round(4).tolist()
    [0.05]
    """
    pieces = np.array_split(np.abs(t), 1 + len(t) * len(_nodes(df)) // _CHUNK)
    multipliers = np.concatenate([_averaged(piece[:, None], k, df) for piece in pieces])
    one_pair = 2 * StudentT(df).upper_tail(np.abs(t))
    return np.clip(one_pair * np.clip(multipliers, 1, k * (k - 1) / 2), SMALLEST_PVALUE, 1)


@lru_cache(maxsize=256)
def critical_t(alpha: float, k: int, df: float) -> float:
    """The |t| whose p-value is `alpha`: between the unadjusted critical value and Bonferroni's."""
    curve = StudentT(df, tail="both")
    low, high = (curve.cut(alpha / m / 2, upper=True) for m in (1, k * (k - 1) / 2))
    for _ in range(12):
        grid = np.linspace(low, high, 17)
        below = np.count_nonzero(pvalues(grid[1:-1], k, df) > alpha)
        low, high = grid[below : below + 2]
    return float(high)


def _nodes(df: float) -> Floats:
    """Values of log(s/σ), measured from the likeliest, that cover its distribution evenly."""
    reach = _NEGLIGIBLE / df
    left, right = reach + math.sqrt(reach), math.log1p(2 * reach + 2 * math.sqrt(reach)) / 2
    return np.arange(-left, right, min(0.05, 0.4 / math.sqrt(df)))


def _averaged(t: Floats, k: int, df: float) -> Floats:
    """The multiplier for a known σ, averaged over s/σ given that one pair reaches t."""
    u = _nodes(df) - np.log(np.hypot(1, t / math.sqrt(df)))
    z = t * np.exp(u)
    log_weights = df * (u - np.expm1(2 * u) / 2) + special.log_ndtr(-z)
    weights = np.exp(log_weights - log_weights.max(axis=1, keepdims=True))
    return (weights * _looked_up(math.sqrt(2) * z, k)).sum(axis=1) / weights.sum(axis=1)


def _looked_up(w: Floats, k: int) -> Floats:
    """The multiplier for a known σ at the ranges `w`, by a cubic through four table entries."""
    table = _log_multipliers(k)
    place = np.minimum(w, _WIDEST_RANGE) / _SPACING
    i = np.clip(place.astype(np.int64), 1, len(table) - 3)
    x, (a, b, c, d) = place - i, (table[i + shift] for shift in (-1, 0, 1, 2))
    outer = x * (x - 1) * (d * (x + 1) - a * (x - 2)) / 6
    return np.exp(outer + (x + 1) * (x - 2) * (b * (x - 1) - c * x) / 2)


@lru_cache(maxsize=16)
def _log_multipliers(k: int) -> Floats:
    """log of P(the range of k standard normal values ≥ w) / P(two differ by w), for each w."""
    w = np.arange(_SPACING, _WIDEST_RANGE + _SPACING / 2, _SPACING)
    step = 0.125
    z = w[:, None] / 2 + np.arange(-8, 9, step)
    below = special.ndtr(z)
    largest_at_z = k * np.exp(-(z**2) / 2) / math.sqrt(2 * math.pi) * below ** (k - 1)
    far_below = np.minimum(special.ndtr(z - w[:, None]) / below, 1 - 1e-16)
    some_far_below = -np.expm1((k - 1) * np.log1p(-far_below))
    tails = step * (largest_at_z * some_far_below).sum(axis=1)
    return np.append(0, np.log(tails / special.erfc(w / 2)))
