"""Which means differ? Pooled t tests and Tukey's honestly significant difference."""

from dataclasses import dataclass, replace
from typing import Any

from ...data import Floats
from ...null import Curve, StudentT
from ..linear import Partition, as_groups, partition
from ..pairwise import Adjustment, Comparisons, compare_pairs
from ..results import again
from . import studentized_range
from .mean_pairs_result import PairwiseTResult, TukeyResult
from .spreads import spread_notes


def pairwise_t(
    data: Any,
    *,
    groups: Any = None,
    order: Any = None,
    adjust: str = "bonferroni",
    alpha: float = 0.05,
    control: Any = None,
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
    data = as_groups(data, groups, order)
    split = partition(data).checked()
    return PairwiseTResult(
        data=data,
        notes=data.notes + spread_notes(split),
        _redo=again(pairwise_t, data, order, adjust=adjust, alpha=alpha, control=control),
        _pairs=_compare_means(split, adjustment, alpha, control),
        _split=split,
    )


def tukey_hsd(
    data: Any, *, groups: Any = None, order: Any = None, alpha: float = 0.05
) -> TukeyResult:
    """Compare all pairs of means, with a chance `alpha` of any false alarm among them.

        q = √2 |t| = |ȳ_i − ȳ_j| / √(MSW/2 (1/n_i + 1/n_j))

    is referred to the studentized range of k means on N − k df (Tukey-Kramer, if the sizes
    differ). A pair's `statistic` and `pvalue` are those of `pairwise_t`; `adjusted` is Tukey's
    p-value, and `interval` his simultaneous confidence interval.

    >>> from nptests import datasets
    >>> round(tukey_hsd(datasets.load("ocular"))["Indomethacin", "BW755C"].adjusted, 6)
    0.002091
    """
    data = as_groups(data, groups, order)
    split = partition(data).checked()
    return TukeyResult(
        data=data,
        notes=data.notes + spread_notes(split),
        _redo=again(tukey_hsd, data, order, alpha=alpha),
        _pairs=_compare_means(split, Tukey("tukey", split.k, split.N - split.k), alpha),
        _split=split,
    )


@dataclass(frozen=True)
class Tukey(Adjustment):
    """The allowance for all pairs of `k` means, whose variance has `df` degrees of freedom."""

    k: int
    df: int

    @property
    def name(self) -> str:
        return "Tukey"

    def adjusted(self, statistics: Floats, pvalues: Floats) -> Floats:
        return studentized_range.pvalues(statistics, self.k, self.df)

    def critical_statistic(self, curve: Curve, alpha: float, m: int) -> float:
        return studentized_range.critical_t(alpha, self.k, self.df)


def _compare_means(
    split: Partition, adjustment: Adjustment, alpha: float, control: Any = None
) -> Comparisons:
    pairs = compare_pairs(
        split.names,
        split.effects,  # they differ as the means do, and keep more digits
        split.sizes,
        variance=split.msw,
        curve=StudentT(split.N - split.k, tail="both"),
        adjustment=adjustment,
        alpha=alpha,
        control=control,
    )
    return replace(pairs, centres=split.means)
