"""Meta-analysis."""

from collections.abc import Container, Mapping
from typing import Self

import numpy as np

from ..data import Column, Columns, DataError, Floats, TableLike, check_choice
from ..data.columns import columns_called
from ..data.frames import picked
from ..null import ChiSquare, Normal
from .common.calls import public
from .common.pooling import Pool, between_share, growth, moment_estimate, pool
from .common.reml import Likelihood
from .common.results import EffectSize, TestResult
from .common.studies import Studies, complete_studies, heading_notes, refuse_first, study_table
from .log_odds_ratios import LogOddsRatios, count_arguments, log_odds_ratios


class MetaAnalysisResult(TestResult):
    """The pooled `estimate`, its z test, and the heterogeneity of the studies."""

    data: Columns
    input_notes: tuple[str, ...]
    studies: Studies
    ratios: LogOddsRatios | None  # if the studies came as counts
    model: str
    fixed: Pool
    q: float
    q_pvalue: float
    C: float
    by_moments: float  # DerSimonian and Laird's τ², before a negative one is set to 0
    typical_variance: float
    i2: float
    pooled: Pool

    @property
    def estimate(self) -> float:
        return self.pooled.estimate

    @property
    def se(self) -> float:
        return self.pooled.se

    @property
    def tau2(self) -> float:
        """The variance of the studies' true effects."""
        return self.pooled.between

    @property
    def interval(self) -> tuple[float, float]:
        """The 95% confidence interval of the pooled effect."""
        return self.pooled.interval

    @property
    def labels(self) -> tuple[str, ...]:
        """The studies that were pooled."""
        return self.studies.labels

    @property
    def prediction_interval(self) -> tuple[float, float] | None:
        """Where a new study's true effect lies, with 95% chance. None for a fixed effect."""
        return None if self.model == "fixed" else self.pooled.prediction_interval

    @property
    def weights(self) -> tuple[float, ...]:
        """Each study's share of the total weight."""
        return tuple(self.pooled.shares.tolist())

    def with_data(self, data: Mapping[str, Column]) -> Self:
        if isinstance(data, Container) and "cases" in data:
            return self.again(log_odds_ratios(**count_arguments(data)))
        given = columns_called(["effects", "variances"], data)
        return self.again(**given, labels=data.get("study"))


@public
def meta_analysis(
    effects: Column | LogOddsRatios,
    *,
    data: TableLike | None = None,
    variances: Column | None = None,
    model: str = "reml",
    labels: Column | None = None,
    alpha: float = 0.05,
) -> MetaAnalysisResult:
    """Pool the effects y_i of k studies, each with its variance v_i (a squared standard error).

        w_i = 1/(v_i + τ²),    estimate = Σ w_i y_i / Σ w_i,    SE = 1/√(Σ w_i).

    τ² is the variance of the studies' true effects. It is estimated by `model="reml"` or by
    DerSimonian and Laird's formula (`"dl"`), or is taken to be 0 (`"fixed"`). `effects` may be
    the result of `log_odds_ratios`, which brings its variances. With a table as `data`, any
    column may be given by its name.

    >>> result = meta_analysis([0.1, 0.5, 0.9], variances=[0.04, 0.04, 0.04], model="dl")
    >>> round(result.estimate, 4), round(result.se, 4), round(result.tau2, 4), round(result.i2, 4)
    (0.5, 0.2309, 0.12, 0.75)
    """
    check_choice("model", model, ("reml", "dl", "fixed"))
    given = picked(data, effects=effects, variances=variances, labels=labels)
    table, studies, notes, ratios = _read(*given)
    _check(studies, notes)
    y, v, k = studies.effects, studies.variances, len(studies)

    fixed = pool(y, v)
    Q, C = fixed.q, growth(fixed.weights)
    by_moments = moment_estimate(Q, k - 1, fixed.weights)
    tau2 = _reml(y, v) if model == "reml" else max(0.0, by_moments) if model == "dl" else 0.0
    pooled = pool(y, v, tau2)
    typical_variance = (k - 1) / C
    # Put DerSimonian and Laird's τ² in here, and out comes (Q − df)/Q.
    I2 = between_share(tau2 if model == "reml" else max(0.0, by_moments), typical_variance)

    z, null = pooled.estimate / pooled.se, Normal(tail="both")
    return MetaAnalysisResult(
        data=table,
        statistic=z,
        pvalue=null.pvalue(z),
        null=null,
        effect_size=EffectSize(pooled.estimate, f"pooled {studies.quantity}"),
        alpha=alpha,
        input_notes=(*notes, *heading_notes(effects, variances)),
        studies=studies,
        ratios=ratios,
        model=model,
        fixed=fixed,
        q=Q,
        q_pvalue=ChiSquare(k - 1).pvalue(Q),
        C=C,
        by_moments=by_moments,
        typical_variance=typical_variance,
        i2=I2,
        pooled=pooled,
    )


def _reml(y: Floats, v: Floats) -> float:
    order = np.argsort(v)  # least squares keeps its digits when the heaviest rows come first
    y, v = y[order], v[order]
    likelihood = Likelihood(np.ones((len(y), 1)), (y - y[0]) / np.sqrt(v[0]), v / v[0])
    return float(likelihood.maximum().t * v[0])


def _read(
    effects: Column | LogOddsRatios, variances: Column | None, labels: Column | None
) -> tuple[Columns, Studies, tuple[str, ...], LogOddsRatios | None]:
    if isinstance(effects, LogOddsRatios):
        if variances is not None:
            raise DataError("Log odds ratios bring their own variances. Leave out variances=.")
        a, b, c, d = effects.observed
        if not (a + c).any() or not (b + d).any():
            raise DataError(
                f"In every study {'everybody' if a.any() else 'nobody'} is a case, so there is no "
                "odds ratio to pool: what would come out reflects only the sizes of the arms."
            )
        if labels is not None:
            effects = effects.with_data({**effects.data, "study": labels})
        return effects.data, effects.studies, effects.notes, effects
    if variances is None:
        raise DataError(
            "Each effect needs its variance, the square of its standard error: give variances=. "
            "For counts, pass log_odds_ratios(cases, totals, control_cases, control_totals)."
        )
    table = study_table(labels, effects=effects, variances=variances)
    names, (y, v), notes = complete_studies(table)
    return table, Studies(names, y, v), notes, None


def _check(studies: Studies, notes: tuple[str, ...]) -> None:
    y, v = studies.effects, studies.variances
    if len(studies) < 2:
        raise DataError(" ".join(["There is only one study. Pooling needs two or more.", *notes]))
    refuse_first(v <= 0, studies.labels, "needs a variance above 0: its standard error, squared.")
    refuse_first(
        (v < 1e-304 * len(v)) | (v > 1e304) | (np.abs(y) > 1e152),
        studies.labels,
        "has numbers too large or too small to square. Change the unit of the effects.",
    )
    refuse_first(
        np.maximum(np.abs(y), np.sqrt(v)) > 1e60 * np.sqrt(v.min()),
        studies.labels,
        "has an effect or a standard error over 1e60 times the smallest standard error. Check "
        "that all are in the same unit.",
    )
