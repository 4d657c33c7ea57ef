"""Tukey's honestly significant difference."""

import math

from ..data import Column, Label, Names, SamplesLike
from .common.calls import public
from .common.pairs import MeanPairsResult, compare_means
from .common.partition import as_groups, partition
from .common.studentized_range import Tukey


class TukeyResult(MeanPairsResult):
    @property
    def critical_range(self) -> float:
        """The q of the tables: the studentized range that is passed with chance `alpha`."""
        return math.sqrt(2) * self.pairs.critical_statistic


@public
def tukey_hsd(
    data: SamplesLike,
    *more: Column,
    values: Names | None = None,
    groups: Column | Label | None = None,
    order: Column | None = None,
    alpha: float = 0.05,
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
    data = as_groups(data, more, values, groups, order)
    split = partition(data).checked()
    return TukeyResult(data, compare_means(split, Tukey("tukey", split.k), alpha), split)
