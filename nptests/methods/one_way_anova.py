"""One-way analysis of variance."""

import numpy as np

from ..data import Column, Floats, Label, Names, Samples, SamplesLike, Summaries
from ..null import FisherF
from .common.calls import public
from .common.partition import Partition, as_groups, partition
from .common.results import EffectSize, TestResult
from .common.terms import Coefficients, Terms


class OneWayResult(TestResult):
    data: Samples | Summaries
    split: Partition

    @property
    def means(self) -> Floats:
        """The groups' means, in the order of `data.names`."""
        return self.split.means

    @property
    def grand_mean(self) -> float:
        return self.split.grand_mean

    @property
    def terms(self) -> Terms:
        """The ANOVA table: "between", "within" and "total"."""
        return self.split.terms()

    @property
    def coefficients(self) -> Coefficients:
        """The regression on dummy variables: the first mean, then each other mean less that."""
        split = self.split
        # For these columns least squares has a closed form, which serves any number of groups.
        estimates = np.append(split.means[0], split.effects[1:] - split.effects[0])
        shares = 1 / split.sizes[0] + np.append(0, 1 / split.sizes[1:])
        return Coefficients(
            ("intercept", *(f"group[{name}]" for name in split.names[1:])),
            estimates,
            np.sqrt(split.msw * shares),
            split.N - split.k,
            f"The reference group is {split.names[0]}.",
        )


@public
def one_way_anova(
    data: SamplesLike,
    *more: Column,
    values: Names | None = None,
    groups: Column | Label | None = None,
    order: Column | None = None,
    alpha: float = 0.05,
) -> OneWayResult:
    """Test whether k independent groups have the same mean.

    With ȳ_i and s_i the mean and SD of the n_i values in group i, and ȳ the mean of all N,

        SSB = Σ n_i (ȳ_i − ȳ)²,  SSW = Σ (n_i − 1) s_i²,  F = (SSB/(k − 1)) / (SSW/(N − k)).

    The data are as for `Samples`, or are `Summaries`. The result's
    `terms` are the ANOVA table, and its `coefficients` the same model as a regression.

    >>> from nptests import datasets
    >>> result = one_way_anova(datasets.load("lead"))
    >>> round(result.statistic, 4), result.df, round(result.pvalue, 5)
    (4.5985, (2, 92), 0.01249)
    """
    data = as_groups(data, more, values, groups, order)
    split = partition(data).checked()
    k, N, SSB, SSW = split.k, split.N, split.ssb, split.ssw

    MSB = SSB / (k - 1)
    MSW = SSW / (N - k)
    F = MSB / MSW

    null = FisherF(k - 1, N - k)
    effect = EffectSize(SSB / (SSB + SSW), "η²")
    return OneWayResult(data, F, null.pvalue(F), null, effect, alpha, split)
