"""One-way analysis of variance."""

from typing import Any

from ...null import FisherF
from ..linear import as_groups, partition
from ..results import EffectSize, again
from .one_way_result import OneWayResult
from .spreads import spread_notes


def one_way_anova(data: Any, *, groups: Any = None, order: Any = None) -> OneWayResult:
    """Test whether k independent groups have the same mean.

    With ȳ_i and s_i the mean and SD of the n_i values in group i, and ȳ the mean of all N,

        SSB = Σ n_i (ȳ_i − ȳ)²,  SSW = Σ (n_i − 1) s_i²,  F = (SSB/(k − 1)) / (SSW/(N − k)).

    `data`, `groups` and `order` are as for `Samples`; or `data` is `Summaries`. The result's
    `terms` are the ANOVA table, and its `coefficients` the same model as a regression.

    >>> from nptests import datasets
    >>> result = one_way_anova(datasets.load("lead"))
    >>> round(result.statistic, 4), result.df, round(result.pvalue, 5)
    (4.5985, (2, 92), 0.01249)
    """
    data = as_groups(data, groups, order)
    split = partition(data).checked()
    k, N, SSB, SSW = split.k, split.N, split.ssb, split.ssw

    MSB = SSB / (k - 1)
    MSW = SSW / (N - k)
    F = MSB / MSW

    null = FisherF(k - 1, N - k)
    return OneWayResult(
        data=data,
        statistic=F,
        pvalue=null.pvalue(F),
        df=(k - 1, N - k),
        null=null,
        effect_size=EffectSize(SSB / (SSB + SSW), "η²"),
        notes=data.notes + spread_notes(split),
        _redo=again(one_way_anova, data, order),
        _split=split,
    )
