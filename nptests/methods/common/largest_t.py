"""The chance that the most extreme of m related t (or z) statistics reaches a given value.

It is the tail of one test times a multiplier between 1 and m. Only the multiplier is integrated,
so the smallest tails keep their digits, and both bounds always hold.
"""

from collections.abc import Callable
from typing import Any

import numpy as np
from scipy import special

from ...data import Floats
from ...null import Curve, StudentT

Multiplier = Callable[[Floats], Floats]  # for a known σ, at each z

_NEGLIGIBLE = 40.0  # weights below e⁻⁴⁰ of the largest are left out
_CHUNK = 200  # statistics at a time


def pvalues(t: Floats, curve: Curve, multiplier: Multiplier, m: int) -> Floats:
    """The adjusted p-values. A t curve may have a df for each statistic."""
    outwards = curve.outwards(t)
    if isinstance(curve, StudentT):
        both = np.array(np.broadcast_arrays(outwards, curve.df))
        pieces = np.array_split(both, 1 + len(t) // _CHUNK, axis=1)
        times = np.concatenate([_averaged(x[:, None], df[:, None], multiplier) for x, df in pieces])
    else:
        times = multiplier(outwards)
    return np.minimum(curve.pvalue(t) * np.clip(times, 1, m), 1)


def critical(alpha: float, curve: Curve, multiplier: Multiplier, m: int) -> Any:
    """How far out a statistic has the p-value `alpha`: one number, or one for each df."""
    sides, sign = (2 if curve.tail == "both" else 1), (-1 if curve.tail == "lower" else 1)
    df = getattr(curve, "df", 0)

    def tried(x: Floats) -> tuple[Floats, Floats]:
        t = np.atleast_1d(curve.cut(alpha / sides / np.exp(x), upper=True))  # type: ignore[arg-type]
        return t, np.log(pvalues(sign * t, curve, multiplier, m) / alpha)

    # The secant method on x, the log of the multiplier, in which log p is nearly straight.
    x, step = np.full(np.size(df), np.log(m)), np.log(m) / -2
    t, miss = tried(x)
    for _ in range(30):
        if np.abs(miss).max() < 1e-12:
            break
        moved = np.clip(x + step, 0, np.log(m))
        (t, miss), last = tried(moved), miss
        change = np.where(np.abs(miss - last) > 1e-14, miss - last, np.inf)
        x, step = moved, -miss * (moved - x) / change
    return t if np.ndim(df) else float(t[0])


def _averaged(t: Floats, df: Floats, multiplier: Multiplier) -> Floats:
    """The multiplier, averaged over s/σ given that one test reaches t. Both are columns."""
    u = _nodes(df) - np.log(np.hypot(1, np.maximum(t, 0) / np.sqrt(df)))
    z = t * np.exp(u)
    log_weights = df * (u - np.expm1(2 * u) / 2) + special.log_ndtr(-z)
    weights = np.exp(log_weights - log_weights.max(axis=1, keepdims=True))
    return (weights * multiplier(z)).sum(axis=1) / weights.sum(axis=1)


def _nodes(df: Floats) -> Floats:
    """For each df, values of log(s/σ), from the likeliest, that cover its distribution evenly."""
    reach = _NEGLIGIBLE / df
    left, right = reach + np.sqrt(reach), np.log1p(2 * reach + 2 * np.sqrt(reach)) / 2
    count = np.max((left + right) / np.minimum(0.05, 0.4 / np.sqrt(df)))
    return (left + right) * np.linspace(0, 1, int(count) + 2) - left
