"""The one-way analysis of variance with random effects."""

from ..data import Column, Label, Names, Samples, SamplesLike, Summaries
from ..null import FisherF
from .common.calls import public
from .common.partition import Partition, as_groups, partition
from .common.pooling import between_share, growth, moment_estimate
from .common.results import EffectSize, TestResult
from .common.terms import Terms


class RandomEffectsAnovaResult(TestResult):
    """The two variances, the `icc` with its 95% interval, and the F test."""

    data: Samples | Summaries
    split: Partition
    terms: Terms
    n0: float
    by_moments: float  # the variance between, before a negative one is set to 0
    variance_between: float
    variance_within: float
    icc: float
    F_limits: tuple[float, float]
    icc_interval: tuple[float, float]


@public
def random_effects_anova(
    data: SamplesLike,
    *more: Column,
    values: Names | None = None,
    groups: Column | Label | None = None,
    order: Column | None = None,
    alpha: float = 0.05,
) -> RandomEffectsAnovaResult:
    """Split the variance into σ_B² between groups drawn at random, and σ² within them.

        n₀ = (N − Σ n_i²/N)/(k − 1),    σ² = MSW,    σ_B² = (MSB − MSW)/n₀,

    and the intraclass correlation is σ_B²/(σ_B² + σ²). A negative σ_B² is set to 0, with a note.
    F = MSB/MSW tests σ_B² = 0. Give `Summaries`, or data as for `Samples`.

    >>> from nptests import datasets
    >>> result = random_effects_anova(datasets.load("dyestuff"))
    >>> round(result.variance_between, 2), round(result.variance_within, 2), round(result.icc, 4)
    (1764.05, 2451.25, 0.4185)
    """
    data = as_groups(data, more, values, groups, order)
    split = partition(data).checked()
    n, k, N, MSW = split.sizes, split.k, split.N, split.msw
    F, null = split.msb / MSW, FisherF(k - 1, N - k)

    n0 = float(n[0]) if n.min() == n.max() else growth(n) / (k - 1)
    by_moments = moment_estimate(split.ssb, (k - 1) * MSW, n)  # (MSB − MSW)/n₀
    between = max(0.0, by_moments)
    icc = between_share(between, MSW)

    F_limits = F / null.critical_value(0.025), F * FisherF(N - k, k - 1).critical_value(0.025)
    low, high = (between_share(max(0.0, limit - 1), n0) for limit in F_limits)
    return RandomEffectsAnovaResult(
        data=data,
        statistic=F,
        pvalue=null.pvalue(F),
        null=null,
        effect_size=EffectSize(icc, "ICC"),
        alpha=alpha,
        split=split,
        terms=split.terms(),
        n0=n0,
        by_moments=by_moments,
        variance_between=between,
        variance_within=MSW,
        icc=icc,
        F_limits=F_limits,
        icc_interval=(low, high),
    )
