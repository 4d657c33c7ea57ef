"""The studentized range: the range of k normal means, over an estimate of their SD."""

import math
from functools import lru_cache, partial
from typing import Any

import numpy as np
from scipy import special

from ...data import Floats
from ...null import Curve, StudentT
from . import largest_t
from .pairs import Adjustment

_SPACING = 0.02  # of the table of multipliers
_WIDEST_RANGE = 24.0  # past this, the multiplier is the number of pairs to every digit


class Tukey(Adjustment):
    """The allowance for all pairs of `k` groups."""

    k: int

    @property
    def name(self) -> str:
        return "Tukey"

    def adjusted(self, statistics: Floats, curve: Curve) -> Floats:
        return largest_t.pvalues(statistics, curve, *_family(self.k))

    def critical_statistic(self, curve: Curve, alpha: float, m: int) -> Any:
        has_many_df = np.ndim(getattr(curve, "df", 0))  # an array cannot be a key of the cache
        return (_critical.__wrapped__ if has_many_df else _critical)(alpha, curve, self.k)


def pvalues(t: Floats, k: int, df: float) -> Floats:
    """The chance that some pair of k means reaches |t|, which is P(Q ≥ √2 |t|).

    >>> pvalues(np.array([3.877 / math.sqrt(2)]), 3, 10).round(4).tolist()
    [0.05]
    """
    return largest_t.pvalues(t, StudentT(df, tail="both"), *_family(k))


@lru_cache(maxsize=256)
def _critical(alpha: float, curve: Curve, k: int) -> Any:
    return largest_t.critical(alpha, curve, *_family(k))


def _family(k: int) -> tuple[largest_t.Multiplier, int]:
    return partial(_looked_up, k), k * (k - 1) // 2


def _looked_up(k: int, z: Floats) -> Floats:
    """The multiplier for a known σ, by a cubic through four table entries."""
    table = _log_multipliers(k)
    place = np.minimum(math.sqrt(2) * z, _WIDEST_RANGE) / _SPACING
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
