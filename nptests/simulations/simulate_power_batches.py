"""The tests' asymptotic p-values for many data sets at once, one to a row.

Simulated values are never tied, so these are the plain formulas. The tests hold each to the
library's own method.
"""

import numpy as np

from ..data import Floats, Integers
from ..null import ChiSquare, FisherF, Normal


def _ranks(x: Floats) -> Floats:
    return _ranks_from(x.argsort(axis=-1))


def _ranks_from(order: Integers) -> Floats:
    ranks = np.empty(order.shape)
    np.put_along_axis(ranks, order, np.arange(1.0, order.shape[-1] + 1), axis=-1)
    return ranks


def _between(x: Floats, n: Integers) -> Floats:
    """Σ nᵢ (group mean − overall mean)², where each row lists its values group after group."""
    sums = np.add.reduceat(x - x.mean(axis=1, keepdims=True), np.cumsum(n) - n, axis=1)
    return np.sum(sums**2 / n, axis=1)


def _kruskal_wallis(ranks: Floats, n: Integers) -> Floats:
    N = n.sum()
    return ChiSquare(len(n) - 1).pvalue(12 / (N * (N + 1)) * _between(ranks, n))


def independent_pvalues(x: Floats, n: Integers) -> dict[str, Floats]:
    """For data sets × values, in groups of sizes `n`."""
    N, k, order = n.sum(), len(n), x.argsort(axis=1)
    ranks, between = _ranks_from(order), _between(x, n)
    F = between / (k - 1) / ((N * x.var(axis=1) - between) / (N - k))
    above = (ranks > (N + 1) // 2).astype(float)
    X2 = _between(above, n) / above.var(axis=1)
    # Going up through the values, each beats those of earlier groups that have gone by.
    groups = np.repeat(np.arange(k), n)[order]
    J = sum(np.einsum("ij,ij->i", groups == i, np.cumsum(groups < i, axis=1)) for i in range(1, k))
    variance = (N**2 * (2 * N + 3) - np.sum(n**2 * (2 * n + 3))) / 72
    return {
        "One-way ANOVA": FisherF(k - 1, N - k).pvalue(F),
        "Kruskal-Wallis": _kruskal_wallis(ranks, n),
        "Median test": ChiSquare(k - 1).pvalue(X2),
        "Jonckheere-Terpstra": Normal((N**2 - np.sum(n**2)) / 4, np.sqrt(variance)).pvalue(J),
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
    unblocked = _ranks(x.transpose(0, 2, 1).reshape(count, -1))
    return {
        "Two-way ANOVA": FisherF(k - 1, (b - 1) * (k - 1)).pvalue((b - 1) * share / (1 - share)),
        "Friedman": curve.pvalue(b * (k - 1) * treatment_share(ranks)),
        "Aligned ranks": curve.pvalue(b * (k - 1) * treatment_share(aligned)),
        "Page": page.pvalue(L),
        "Kruskal-Wallis, no blocks": _kruskal_wallis(unblocked, np.full(k, b)),
    }
