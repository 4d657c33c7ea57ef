"""Pooled t tests of pairs of means."""

from ..data import Column, Label, Names, SamplesLike
from .common.calls import public
from .common.pairs import Adjustment, MeanPairsResult, compare_means
from .common.partition import as_groups, partition


class PairwiseTResult(MeanPairsResult):
    """Pooled t tests."""


@public
def pairwise_t(
    data: SamplesLike,
    *more: Column,
    values: Names | None = None,
    groups: Column | Label | None = None,
    order: Column | None = None,
    adjust: str = "bonferroni",
    alpha: float = 0.05,
    control: Label | None = None,
) -> PairwiseTResult:
    """Compare the groups' means two at a time, with the variance pooled over all k groups.

        t = (ȳ_i − ȳ_j) / √(MSW (1/n_i + 1/n_j)),  on N − k df.

    The data are as for `one_way_anova`. `adjust` is "bonferroni", "holm", "bh", "by" or "none"
    (the least significant difference). With a `control`, each other group is compared with that
    one alone.

    >>> from nptests import datasets
    >>> pair = pairwise_t(datasets.load("lead"))["control", "currently_exposed"]
    >>> round(pair.pvalue, 4), round(pair.adjusted, 3), pair.reject
    (0.0087, 0.026, True)
    """
    adjustment = Adjustment.chosen(adjust)
    data = as_groups(data, more, values, groups, order)
    split = partition(data).checked()
    return PairwiseTResult(data, compare_means(split, adjustment, alpha, control), split)
