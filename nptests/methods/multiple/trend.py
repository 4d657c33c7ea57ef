"""The chi-square test for a trend in proportions."""

from typing import Any

import numpy as np

from ...data.columns import columns_called
from ...null import ChiSquare
from ..results import EffectSize
from .trend_counts import as_table, usable_groups
from .trend_result import ChiSquareTrendResult, trend_notes


def chi_square_trend(
    successes: Any, *, totals: Any, scores: Any = None, labels: Any = None
) -> ChiSquareTrendResult:
    """Test whether a proportion rises or falls across k ordered groups (Cochran-Armitage).

    Group i has xᵢ `successes` out of nᵢ (`totals`), and the score sᵢ: 1, 2, … unless `scores`
    says otherwise. With p̄ the overall proportion and s̄ the mean score of all N subjects,

        A = Σ (xᵢ − nᵢ p̄)(sᵢ − s̄),   B = p̄ (1 − p̄) Σ nᵢ (sᵢ − s̄)²,   X² = A² / B, on 1 df.

    Each argument is a list, or a mapping or Series by group name. `labels` names listed groups.

    >>> result = chi_square_trend([29, 75, 51, 45], totals=[415, 355, 138, 67])
    >>> round(result.statistic, 2), result.direction
    (153.13, 'rising')
    """
    given, order_notes = as_table(successes, totals, scores, labels)
    data, dropped_notes = usable_groups(given)
    x, n, s = data["successes"], data["total"], data["score"]

    N = n.sum()
    p_bar, q_bar = x.sum() / N, (n - x).sum() / N
    shifted = s - s[0]  # scores such as years share leading digits, which would be lost in s̄
    mean_shift = n @ shifted / N
    deviations = shifted - mean_shift
    excess = x * q_bar - (n - x) * p_bar
    A = excess @ deviations
    if abs(A) <= 1e-14 * ((x * q_bar + (n - x) * p_bar) @ np.abs(deviations)):
        A = 0.0  # no trend on paper: round-off must not give it a direction
    squares = n @ deviations**2
    B = p_bar * q_bar * squares
    X2 = A**2 / B

    null = ChiSquare(1)
    return ChiSquareTrendResult(
        data=data,
        statistic=X2,
        pvalue=null.pvalue(X2),
        df=1,
        null=null,
        effect_size=EffectSize(np.clip(A / np.sqrt(B * N), -1, 1), "r"),
        notes=order_notes + dropped_notes + trend_notes(N * p_bar * q_bar, n, deviations),
        _redo=_from_columns,
        proportions=x / n,
        slope=A / squares,
        _overall=p_bar,
        _mean_score=s[0] + mean_shift,
        _deviations=deviations,
        _excess=excess,
        _A=A,
        _B=B,
        _squares=squares,
    )


def _from_columns(data: Any) -> ChiSquareTrendResult:
    names, s, x, n = columns_called(["group", "score", "successes", "total"], data).values()
    return chi_square_trend(x, totals=n, scores=s, labels=names)
