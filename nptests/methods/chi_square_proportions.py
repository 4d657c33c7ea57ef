"""The chi-square test of equal proportions."""

from typing import Self

import numpy as np

from ..data import Column, Columns, Floats, TableLike
from ..data.columns import columns_called
from ..data.frames import picked
from ..null import ChiSquare
from .common.calls import public
from .common.counts import CountsResult, counts_table, usable_groups
from .common.results import EffectSize


class ChiSquareProportionsResult(CountsResult):
    """With each group's `proportions`, and its `contributions` to the statistic."""

    contributions: Floats

    def with_data(self, data: TableLike) -> Self:
        names, x, n = columns_called(["group", "successes", "total"], data).values()
        return self.again(x, totals=n, labels=names)


@public
def chi_square_proportions(
    successes: Column,
    *,
    data: TableLike | None = None,
    totals: Column,
    labels: Column | None = None,
    alpha: float = 0.05,
) -> ChiSquareProportionsResult:
    """Test whether k independent groups have the same chance of a success.

    Group i has xᵢ `successes` out of nᵢ (`totals`). With p̄ the overall proportion,

        X² = Σ (xᵢ − nᵢ p̄)² / (nᵢ p̄ (1 − p̄)),  on k − 1 df.

    That is Pearson's χ² for the 2 × k table, with no continuity correction. The arguments are as
    for `chi_square_trend`.

    >>> result = chi_square_proportions([29, 75, 51, 45], totals=[415, 355, 138, 67])
    >>> round(result.statistic, 2), result.df
    (158.95, 3)
    """
    successes, totals, labels = picked(data, successes=successes, totals=totals, labels=labels)
    scored, notes = usable_groups(counts_table(successes, totals, None, labels)[0])
    table = Columns({name: scored[name] for name in ("group", "successes", "total")})
    x, n = table["successes"], table["total"]

    N = n.sum()
    p_bar, q_bar = x.sum() / N, (n - x).sum() / N
    excess = (x * (n - x).sum() - (n - x) * x.sum()) / N  # x − n p̄, and exactly 0 where it is
    contributions = excess**2 / (n * p_bar * q_bar)
    X2 = contributions.sum()

    null = ChiSquare(len(n) - 1)
    V = EffectSize(min(np.sqrt(X2 / N), 1), "Cramér's V")
    return ChiSquareProportionsResult(
        table,
        X2,
        null.pvalue(X2),
        null,
        V,
        alpha,
        notes,
        x / n,
        p_bar,
        q_bar,
        excess,
        contributions,
    )
