"""Meta-analysis."""

from collections.abc import Container, Mapping
from functools import partial
from typing import Any

import numpy as np

from ...data import Columns, DataError, Floats, check_choice
from ...data.columns import columns_called
from ...null import ChiSquare, Normal
from ..results import EffectSize
from . import odds_ratios
from .meta_result import MODELS, MetaAnalysisResult, meta_notes
from .odds_ratios_result import LogOddsRatios
from .pooling import between_share, growth, moment_estimate, pool
from .reml import Likelihood
from .studies import Studies, complete_studies, refuse_first, study_table


def meta_analysis(
    effects: Any, *, variances: Any = None, model: str = "reml", labels: Any = None
) -> MetaAnalysisResult:
    """Pool the effects y_i of k studies, each with its variance v_i (a squared standard error).

        w_i = 1/(v_i + τ²),    estimate = Σ w_i y_i / Σ w_i,    SE = 1/√(Σ w_i).

    τ² is the variance of the studies' true effects. It is estimated by `model="reml"` or by
    DerSimonian and Laird's formula (`"dl"`), or is taken to be 0 (`"fixed"`). `effects` may be
    the result of `log_odds_ratios`, which brings its variances.

    >>> result = meta_analysis([0.1, 0.5, 0.9], variances=[0.04, 0.04, 0.04], model="dl")
    >>> round(result.estimate, 4), round(result.se, 4), round(result.tau2, 4), round(result.i2, 4)
    (0.5, 0.2309, 0.12, 0.75)
    """
    check_choice("model", model, list(MODELS))
    table, studies, notes, ratios = _read(effects, variances, labels)
    _check(studies, notes)
    y, v, k = studies.effects, studies.variances, len(studies)

    fixed = pool(y, v)
    Q = fixed.q
    by_moments = moment_estimate(Q, k - 1, fixed.weights)
    tau2 = _reml(y, v) if model == "reml" else max(0.0, by_moments) if model == "dl" else 0.0
    pooled = pool(y, v, tau2)
    typical_variance = (k - 1) / growth(fixed.weights)
    # Put DerSimonian and Laird's τ² in here, and out comes (Q − df)/Q.
    I2 = between_share(tau2 if model == "reml" else max(0.0, by_moments), typical_variance)

    z, null = pooled.estimate / pooled.se, Normal(tail="both")
    return MetaAnalysisResult(
        data=table,
        model=model,
        statistic=z,
        pvalue=null.pvalue(z),
        df=None,
        null=null,
        effect_size=EffectSize(pooled.estimate, f"pooled {studies.quantity}"),
        q=Q,
        q_pvalue=ChiSquare(k - 1).pvalue(Q),
        i2=I2,
        notes=notes + meta_notes(model, fixed, tau2, by_moments),
        _redo=partial(_from_columns, model=model),
        _studies=studies,
        _ratios=ratios,
        _fixed=fixed,
        _pooled=pooled,
        _by_moments=by_moments,
        _typical_variance=typical_variance,
    )


def _reml(y: Floats, v: Floats) -> float:
    order = np.argsort(v)  # least squares keeps its digits when the heaviest rows come first
    y, v = y[order], v[order]
    likelihood = Likelihood(np.ones((len(y), 1)), (y - y[0]) / np.sqrt(v[0]), v / v[0])
    return float(likelihood.maximum().t * v[0])


def _from_columns(columns: Mapping[str, Any], *, model: str) -> MetaAnalysisResult:
    if isinstance(columns, Container) and "cases" in columns:
        return meta_analysis(odds_ratios.from_columns(columns), model=model)
    given = columns_called(["effects", "variances"], columns)
    return meta_analysis(**given, labels=columns.get("study"), model=model)


def _read(
    effects: Any, variances: Any, labels: Any
) -> tuple[Columns, Studies, tuple[str, ...], LogOddsRatios | None]:
    if isinstance(effects, LogOddsRatios):
        if variances is not None:
            raise DataError("Log odds ratios bring their own variances. Leave out variances=.")
        if labels is not None:
            effects = odds_ratios.from_columns({**effects.data, "study": labels})
        return effects.data, effects._studies, effects.notes, effects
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
