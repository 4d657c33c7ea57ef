"""Conover's comparisons of mean ranks."""

import numpy as np

from ..data import Column, DataError, Floats, Label, Names, Samples, SamplesLike, as_samples
from ..data.samples import check_replicated
from ..null import StudentT
from .common.calls import public
from .common.pairs import Adjustment, PairwiseResult, compare_pairs
from .common.ranking import Ranking, rank


class ConoverResult(PairwiseResult):
    data: Samples
    ranking: Ranking
    S: Floats  # the rank sums
    S2: float  # the variance of all the ranks
    H: float


@public
def conover(
    data: SamplesLike,
    *more: Column,
    values: Names | None = None,
    groups: Column | Label | None = None,
    order: Column | None = None,
    adjust: str = "bonferroni",
    alpha: float = 0.05,
    control: Label | None = None,
) -> ConoverResult:
    """Compare the groups' mean ranks two at a time, on the t curve with N − k df.

        t = (R̄_i − R̄_j) / √(S² (N − 1 − H)/(N − k) (1/n_i + 1/n_j)),

    where S² is the variance of all the ranks and H is the Kruskal-Wallis statistic. The options
    are as for `dunn`.

    >>> from nptests import datasets
    >>> round(conover(datasets.load("ocular"))["Indomethacin", "BW755C"].statistic, 4)
    4.0541
    """
    adjustment = Adjustment.chosen(adjust)
    samples = as_samples(data, more, values, groups, order)
    check_replicated(samples.sizes)
    n, N, k = samples.sizes, len(samples.pooled), len(samples)

    ranking = rank(samples.pooled)
    S = samples.sums(ranking.ranks)
    S2 = N * (N + 1) / 12 * ranking.tie_correction
    H = np.sum(n * (S / n - (N + 1) / 2) ** 2) / S2
    # This equals S² (N − 1 − H), and is exactly 0 when no group's ranks vary.
    within = np.sum((ranking.ranks - np.repeat(S / n, n)) ** 2)
    if within == 0:
        raise DataError(
            "No group has two different values, so the ranks do not vary within groups and "
            "Conover's standard error is 0. Use dunn, which does not need that variation."
        )

    pairs = compare_pairs(
        samples.names,
        S / n,
        n,
        variance=within / (N - k),
        curve=StudentT(N - k, tail="both"),
        adjustment=adjustment,
        alpha=alpha,
        control=control,
    )
    return ConoverResult(samples, pairs, ranking, S, S2, H)
