"""Made-up groups whose means and SD are exactly as asked, for showing what moves an F test."""

from collections.abc import Sequence

import numpy as np
from scipy import special

from ..data import Floats

_GOLDEN = (5**0.5 - 1) / 2


def ideal_groups(means: Sequence[float], sd: float, n: int) -> Floats:
    """A row of `n` values for each mean: normal quantiles, mixed in an order that never changes.

    >>> ideal_groups([10], 2, 3).round(9).tolist()
    [[8.0, 12.0, 10.0]]
    """
    scores = special.ndtri((np.arange(n) + 0.5) / n)
    scores /= scores.std(ddof=1)
    keys = (np.arange(len(means) * n) * _GOLDEN % 1).reshape(-1, n)
    return np.asarray(means)[:, None] + sd * scores[keys.argsort().argsort()]
