"""The chi-square test for a trend in proportions."""

from typing import Self

import numpy as np

from ..data import Column, Columns, Floats, TableLike
from ..data.columns import columns_called
from ..data.frames import picked
from ..null import ChiSquare
from .common.calls import public
from .common.counts import CountsResult, counts_table, usable_groups
from .common.results import EffectSize


class ChiSquareTrendResult(CountsResult):
    """With each group's `proportions`, their `slope` for a unit of score, and its `direction`."""

    s_bar: float
    deviations: Floats  # s − s̄
    A: float
    SS: float
    B: float

    @property
    def slope(self) -> float:
        return self.A / self.SS

    @property
    def direction(self) -> str:
        """How the proportion moves as the score rises: "rising", "falling" or "flat"."""
        return "rising" if self.A > 0 else "falling" if self.A < 0 else "flat"

    def with_data(self, data: TableLike) -> Self:
        names, s, x, n = columns_called(["group", "score", "successes", "total"], data).values()
        return self.again(x, totals=n, scores=s, labels=names)


@public
def chi_square_trend(
    successes: Column,
    *,
    data: TableLike | None = None,
    totals: Column,
    scores: Column | None = None,
    labels: Column | None = None,
    alpha: float = 0.05,
) -> ChiSquareTrendResult:
    """Test whether a proportion rises or falls across k ordered groups (Cochran-Armitage).

    Group i has xᵢ `successes` out of nᵢ (`totals`), and the score sᵢ: 1, 2, … unless `scores`
    says otherwise. With p̄ the overall proportion and s̄ the mean score of all N subjects,

        A = Σ (xᵢ − nᵢ p̄)(sᵢ − s̄),   B = p̄ (1 − p̄) Σ nᵢ (sᵢ − s̄)²,   X² = A² / B, on 1 df.

    Each argument is a list, or a mapping or Series by group name. `labels` names listed groups.
    With a table as `data`, each may be the name of a column.

    >>> result = chi_square_trend([29, 75, 51, 45], totals=[415, 355, 138, 67])
    >>> round(result.statistic, 2), result.direction
    (153.13, 'rising')
    """
    columns = picked(data, successes=successes, totals=totals, scores=scores, labels=labels)
    given, order_notes = counts_table(*columns)
    given = Columns({**given, "group": list(map(str, given["group"]))})
    table, dropped_notes = usable_groups(given)
    x, n, s = table["successes"], table["total"], table["score"]

    N = n.sum()
    p_bar, q_bar = x.sum() / N, (n - x).sum() / N
    shifted = s - s[0]  # scores such as years share leading digits, which would be lost in s̄
    mean_shift = n @ shifted / N
    deviations = shifted - mean_shift
    excess = x * q_bar - (n - x) * p_bar
    A = excess @ deviations
    if abs(A) <= 1e-14 * ((x * q_bar + (n - x) * p_bar) @ np.abs(deviations)):
        A = 0.0  # no trend on paper: round-off must not give it a direction
    SS = n @ deviations**2
    B = p_bar * q_bar * SS
    X2 = A**2 / B

    null = ChiSquare(1)
    return ChiSquareTrendResult(
        data=table,
        statistic=X2,
        pvalue=null.pvalue(X2),
        null=null,
        effect_size=EffectSize(np.clip(A / np.sqrt(B * N), -1, 1), "r"),
        alpha=alpha,
        input_notes=order_notes + dropped_notes,
        proportions=x / n,
        p_bar=p_bar,
        q_bar=q_bar,
        s_bar=s[0] + mean_shift,
        deviations=deviations,
        excess=excess,
        A=A,
        SS=SS,
        B=B,
    )
