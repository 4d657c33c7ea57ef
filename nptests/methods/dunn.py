"""Dunn's comparisons of mean ranks."""

from ..data import Column, Floats, Label, Names, Samples, SamplesLike, as_samples, check_flag
from ..data.samples import check_replicated
from ..null import Normal
from .common.calls import public
from .common.pairs import Adjustment, PairwiseResult, compare_pairs
from .common.ranking import Ranking, rank


class DunnResult(PairwiseResult):
    data: Samples
    ranking: Ranking
    S: Floats  # the rank sums
    correct_ties: bool


@public
def dunn(
    data: SamplesLike,
    *more: Column,
    values: Names | None = None,
    groups: Column | Label | None = None,
    order: Column | None = None,
    adjust: str = "bonferroni",
    alpha: float = 0.05,
    control: Label | None = None,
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
    samples = as_samples(data, more, values, groups, order)
    check_replicated(samples.sizes)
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
    return DunnResult(samples, pairs, ranking, S, correct_ties)
