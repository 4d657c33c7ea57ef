"""How often three tests reject, when normal groups differ in spread and size but not in mean."""

from collections.abc import Sequence

import numpy as np

from ..data import Floats, Integers, Seed, generator
from ..null import ChiSquare, FisherF
from .simulate_power_batches import welch_pvalues
from .simulate_power_rates import Rate

# Steps in the largest SD: too fine for ties to matter, and an int32 has four bits to spare.
_GRAIN = 2**22


class EqualMeans:
    """Studies of `k` groups (16 at most) of up to `largest` values.

    The noise is drawn once, so the rates move smoothly with the SDs and sizes.
    """

    def __init__(self, k: int, largest: int, studies: int, rng: Seed) -> None:
        self.noise = generator(rng).standard_normal((k, largest, studies), dtype=np.float32)

    def rates(self, sds: Sequence[float], sizes: Sequence[int], alpha: float) -> dict[str, Rate]:
        """Each test's share of type I errors."""
        n, scales = np.array(sizes), np.divide(sds, max(sds), dtype=np.float32)
        groups = [sd * own[:size] for own, sd, size in zip(self.noise, scales, n, strict=True)]
        means = np.array([y.mean(axis=0) for y in groups])
        variances = np.array([y.var(axis=0, ddof=1) for y in groups])
        rejected = {
            "Ordinary F": _ordinary(means, variances, n, alpha),
            "Welch's F": welch_pvalues(means, variances, n[:, None]) <= alpha,
            "Kruskal-Wallis": _kruskal_wallis(groups, n, alpha),
        }
        return {test: Rate(int(each.sum()), len(each)) for test, each in rejected.items()}


def expected_mean_squares(sds: Sequence[float], sizes: Sequence[int]) -> tuple[float, float]:
    """The long-run averages of MSB and MSW, when the population means are equal.

    >>> expected_mean_squares([1, 3], [6, 2])
    (7.0, 2.3333333333333335)
    """
    n, variances = np.array(sizes), np.square(sds)
    k, N = len(n), n.sum()
    return float((1 - n / N) @ variances / (k - 1)), float((n - 1) @ variances / (N - k))


def _ordinary(means: Floats, variances: Floats, n: Integers, alpha: float) -> np.ndarray:
    k, N = len(n), n.sum()
    msb, msw = n @ (means - n @ means / N) ** 2 / (k - 1), (n - 1) @ variances / (N - k)
    return msb / msw >= FisherF(k - 1, N - k).critical_value(alpha)


def _kruskal_wallis(groups: Sequence[np.ndarray], n: Integers, alpha: float) -> np.ndarray:
    k, N = len(n), int(n.sum())
    # Each value carries its group in its last four bits, as sort is much faster than argsort.
    keys = np.concatenate([(y * _GRAIN).astype(np.int32) << 4 | i for i, y in enumerate(groups)])
    keys = np.ascontiguousarray(keys.T)
    keys.sort(axis=1)
    keys &= 15
    centred = np.arange(N, dtype=np.float32) - (N - 1) / 2
    excess = np.array([(keys == i).astype(np.float32) @ centred for i in range(k)])
    return 12 / (N * (N + 1)) * (1 / n) @ excess**2 >= ChiSquare(k - 1).critical_value(alpha)
