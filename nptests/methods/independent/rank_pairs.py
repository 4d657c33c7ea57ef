"""Which groups differ? Dunn's and Conover's comparisons of mean ranks."""

from typing import Any

import numpy as np

from ...data import DataError, as_samples, check_flag
from ...null import Normal, StudentT
from ..pairwise import Adjustment, compare_pairs
from ..ranking import rank
from ..results import again
from .rank_pairs_result import ConoverResult, DunnResult


def dunn(
    data: Any,
    *,
    groups: Any = None,
    order: Any = None,
    adjust: str = "bonferroni",
    alpha: float = 0.05,
    control: Any = None,
    correct_ties: bool = True,
) -> DunnResult:
    """Compare the groups' mean ranks two at a time, on the normal curve.

        z = (R̄_i − R̄_j) / √(S² (1/n_i + 1/n_j)),  S² = N(N+1)/12 × the tie correction.

    `adjust` is "bonferroni", "holm", "bh", "by" or "none". With a `control`, each other group is
    compared with that one alone. `correct_ties=False` leaves out the tie correction.

    >>> from nptests import datasets
    >>> pair = dunn(datasets.load("ocular"))["Indomethacin", "BW755C"]
    >>> round(pair.statistic, 4), round(pair.adjusted, 5), pair.reject
    (3.0332, 0.01452, True)
    """
    adjustment, correct_ties = Adjustment.chosen(adjust), check_flag("correct_ties", correct_ties)
    samples = as_samples(data, groups, order)
    n, N = samples.sizes, len(samples.pooled)

    ranking = rank(samples.pooled)
    S = samples.sums(ranking.ranks)
    S2 = N * (N + 1) / 12 * (ranking.tie_correction if correct_ties else 1)

    pairs = compare_pairs(
        samples.names,
        S / n,
        n,
        variance=S2,
        curve=Normal(tail="both"),
        adjustment=adjustment,
        alpha=alpha,
        control=control,
    )
    return DunnResult(
        data=samples,
        notes=samples.notes + ranking.notes,
        _redo=again(
            dunn,
            samples,
            order,
            adjust=adjust,
            alpha=alpha,
            control=control,
            correct_ties=correct_ties,
        ),
        _pairs=pairs,
        _ranking=ranking,
        _rank_sums=S,
        _corrected=correct_ties,
    )


def conover(
    data: Any,
    *,
    groups: Any = None,
    order: Any = None,
    adjust: str = "bonferroni",
    alpha: float = 0.05,
    control: Any = None,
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
    samples = as_samples(data, groups, order)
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
    return ConoverResult(
        data=samples,
        notes=samples.notes + ranking.notes,
        _redo=again(conover, samples, order, adjust=adjust, alpha=alpha, control=control),
        _pairs=pairs,
        _ranking=ranking,
        _rank_sums=S,
        _rank_variance=S2,
        _overall=H,
    )
