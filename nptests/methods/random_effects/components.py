"""The one-way analysis of variance with random effects."""

from typing import Any

from ...null import FisherF
from ..linear import as_groups, partition
from ..results import EffectSize, again
from .components_result import RandomEffectsAnovaResult, component_notes
from .pooling import between_share, growth, moment_estimate


def random_effects_anova(
    data: Any, *, groups: Any = None, order: Any = None
) -> RandomEffectsAnovaResult:
    """Split the variance into σ_B² between groups drawn at random, and σ² within them.

        n₀ = (N − Σ n_i²/N)/(k − 1),    σ² = MSW,    σ_B² = (MSB − MSW)/n₀,

    and the intraclass correlation is σ_B²/(σ_B² + σ²). A negative σ_B² is set to 0, with a note.
    F = MSB/MSW tests σ_B² = 0. Give `Summaries`, or `data`, `groups` and `order` as for `Samples`.

    >>> from nptests import datasets
    >>> result = random_effects_anova(datasets.load("dyestuff"))
    >>> round(result.variance_between, 2), round(result.variance_within, 2), round(result.icc, 4)
    (1764.05, 2451.25, 0.4185)
    """
    data = as_groups(data, groups, order)
    split = partition(data).checked()
    n, k, N, MSW = split.sizes, split.k, split.N, split.msw
    F, null = split.msb / MSW, FisherF(k - 1, N - k)

    n0 = float(n[0]) if n.min() == n.max() else growth(n) / (k - 1)
    estimate = moment_estimate(split.ssb, (k - 1) * MSW, n)  # (MSB − MSW)/n₀
    between = max(0.0, estimate)
    icc = between_share(between, MSW)

    F_limits = F / null.critical_value(0.025), F * FisherF(N - k, k - 1).critical_value(0.025)
    low, high = (between_share(max(0.0, limit - 1), n0) for limit in F_limits)
    return RandomEffectsAnovaResult(
        data=data,
        statistic=F,
        pvalue=null.pvalue(F),
        df=(k - 1, N - k),
        null=null,
        effect_size=EffectSize(icc, "ICC"),
        terms=split.terms(),
        n0=n0,
        variance_between=between,
        variance_within=MSW,
        icc=icc,
        icc_interval=(low, high),
        notes=data.notes + component_notes(split, estimate, high),
        _redo=again(random_effects_anova, data, order),
        _split=split,
        _estimate=estimate,
        _f_limits=F_limits,
    )
