"""Welch's analysis of variance."""

from ..data import Column, Floats, Label, Names, Samples, SamplesLike, Summaries
from ..null import FisherF
from .common.calls import public
from .common.partition import Partition, as_groups, partition
from .common.results import EffectSize, TestResult


class WelchResult(TestResult):
    """With each group's `weights`, and the `weighted_mean`."""

    data: Samples | Summaries
    split: Partition
    weights: Floats
    weighted_mean: float
    deviations: Floats  # ȳ_i less the weighted mean
    A: float
    L: float  # Λ
    B: float


@public
def welch_anova(
    data: SamplesLike,
    *more: Column,
    values: Names | None = None,
    groups: Column | Label | None = None,
    order: Column | None = None,
    alpha: float = 0.05,
) -> WelchResult:
    """Test whether k independent groups have the same mean, when their spreads may differ.

    Each mean has the weight w_i = n_i/s_i². With W their sum, and ȳ_w the weighted mean,

        A = Σ w_i (ȳ_i − ȳ_w)² / (k − 1),   Λ = Σ (1 − w_i/W)² / (n_i − 1),
        B = 1 + 2(k − 2) Λ / (k² − 1),      F = A/B, on k − 1 and (k² − 1)/(3Λ) df.

    The data are as for `one_way_anova`.

    >>> from nptests import datasets
    >>> result = welch_anova(datasets.load("medicine"))
    >>> round(result.statistic, 4), round(result.df[1], 2), round(result.pvalue, 6)
    (9.5253, 11.34, 0.001986)
    """
    data = as_groups(data, more, values, groups, order)
    split = partition(data)
    k, n = split.k, split.sizes

    w = n / split.own_variances()
    W = w.sum()
    # Measured from the heaviest mean, whose weight would magnify any round-off.
    offsets = split.effects - split.effects[w.argmax()]
    shift = w @ offsets / W
    deviations = offsets - shift
    A = w @ deviations**2 / (k - 1)
    L = ((1 - w / W) ** 2 / (n - 1)).sum()
    B = 1 + 2 * (k - 2) * L / (k**2 - 1)
    F = A / B

    null = FisherF(k - 1, float((k**2 - 1) / (3 * L)))
    excess = (k - 1) * max(F - 1, 0)
    effect = EffectSize(excess / (excess + split.N), "ω²")
    mean = split.means[w.argmax()] + shift
    return WelchResult(
        data, F, null.pvalue(F), null, effect, alpha, split, w, mean, deviations, A, L, B
    )
