"""The tests' asymptotic p-values for many data sets at once, one to a row.

Simulated values are never tied, so these are the plain formulas. The tests hold each to the
library's own method.
"""

import numpy as np
from scipy.special import fdtrc

from ..data import Floats, Integers
from ..null import ChiSquare, FisherF, Normal


def _ranks(x: Floats) -> Floats:
    return (x.argsort(axis=-1).argsort(axis=-1) + 1).astype(float)


def _between(sums: Floats, n: Integers) -> Floats:
    """Σ nᵢ (group mean − overall mean)², from a row of group sums for each data set."""
    return (sums - sums.sum(axis=1, keepdims=True) * n / n.sum()) ** 2 @ (1 / n)


def _kruskal_wallis(rank_sums: Floats, n: Integers) -> Floats:
    N = n.sum()
    return ChiSquare(len(n) - 1).upper_tail(12 / (N * (N + 1)) * _between(rank_sums, n))


def _welch(x: Floats, n: Integers) -> Floats:
    groups = np.split(x, np.cumsum(n)[:-1], axis=1)
    means, variances = [y.mean(axis=1) for y in groups], [y.var(axis=1, ddof=1) for y in groups]
    return welch_pvalues(np.array(means), np.array(variances), n[:, None])


def welch_pvalues(means: Floats, variances: Floats, n: Integers) -> Floats:
    """From a row for each group, and a column for each data set."""
    k, w = len(n), n / variances
    shares = w / w.sum(axis=0)
    A = (w * (means - (shares * means).sum(axis=0)) ** 2).sum(axis=0) / (k - 1)
    L = ((1 - shares) ** 2 / (n - 1)).sum(axis=0)
    return fdtrc(k - 1, (k**2 - 1) / (3 * L), A / (1 + 2 * (k - 2) * L / (k**2 - 1)))


def _greenhouse_geisser(x: Floats) -> Floats:
    residuals = x - x.mean(axis=1, keepdims=True)
    residuals -= residuals.mean(axis=2, keepdims=True)
    S = residuals.transpose(0, 2, 1) @ residuals
    return np.trace(S, axis1=1, axis2=2) ** 2 / np.sum(S**2, axis=(1, 2)) / (x.shape[2] - 1)


def independent_pvalues(x: Floats, n: Integers) -> dict[str, Floats]:
    """For data sets × values, in groups of sizes `n`."""
    N, k = int(n.sum()), len(n)
    between = _between(np.add.reduceat(x, np.cumsum(n) - n, axis=1), n)
    F = between / (k - 1) / ((N * x.var(axis=1) - between) / (N - k))
    # The rank tests need only the group at each rank. Small integers keep the counting fast.
    small = np.min_scalar_type(N)
    groups = np.repeat(np.arange(k, dtype=small), n)[x.argsort(axis=1)].T.copy()
    ranks, J = np.arange(1, N + 1, dtype=small)[:, None], np.zeros(len(x))
    rank_sums, above = np.empty((2, len(x), k))
    for i in range(k):
        is_own = groups == i
        rank_sums[:, i], above[:, i] = (is_own * ranks).sum(0), is_own[(N + 1) // 2 :].sum(0)
        if i:  # each value beats those of earlier groups that have lower ranks
            J += (is_own * np.cumsum(groups < i, axis=0, dtype=small)).sum(0)
    share = N // 2 / N  # of the values that lie above the median
    X2 = _between(above, n) / (share * (1 - share))
    variance = (N**2 * (2 * N + 3) - np.sum(n**2 * (2 * n + 3))) / 72
    return {
        "One-way ANOVA": FisherF(k - 1, N - k).upper_tail(F),
        "Welch's ANOVA": _welch(x, n),
        "Kruskal-Wallis": _kruskal_wallis(rank_sums, n),
        "Median test": ChiSquare(k - 1).upper_tail(X2),
        "Jonckheere-Terpstra": Normal((N**2 - np.sum(n**2)) / 4, np.sqrt(variance)).upper_tail(J),
    }


def block_pvalues(x: Floats) -> dict[str, Floats]:
    """For data sets × blocks × treatments."""
    count, b, k = x.shape

    def treatment_share(scores: Floats) -> Floats:
        """The share of the variation within blocks that lies between the treatments."""
        within = scores - scores.mean(axis=2, keepdims=True)
        return np.sum(within.sum(axis=1) ** 2, axis=1) / b / np.sum(within**2, axis=(1, 2))

    ranks, share, curve = _ranks(x), treatment_share(x), ChiSquare(k - 1)
    aligned = _ranks((x - x.mean(axis=2, keepdims=True)).reshape(count, -1)).reshape(x.shape)
    L = ranks.sum(axis=1) @ np.arange(1, k + 1)
    page = Normal(b * k * (k + 1) ** 2 / 4, np.sqrt(b * k**2 * (k + 1) ** 2 * (k - 1) / 144))
    unblocked = _ranks(x.transpose(0, 2, 1).reshape(count, -1)).reshape(count, k, b)
    F, df = (b - 1) * share / (1 - share), (k - 1) * _greenhouse_geisser(x)
    return {
        "Two-way ANOVA": FisherF(k - 1, (b - 1) * (k - 1)).upper_tail(F),
        "Repeated measures": fdtrc(df, (b - 1) * df, F),
        "Friedman": curve.upper_tail(b * (k - 1) * treatment_share(ranks)),
        "Aligned ranks": curve.upper_tail(b * (k - 1) * treatment_share(aligned)),
        "Page": page.upper_tail(L),
        "Kruskal-Wallis, no blocks": _kruskal_wallis(unblocked.sum(axis=2), np.full(k, b)),
    }
