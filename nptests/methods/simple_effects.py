"""Simple effects: one factor, tested at each level of the other."""

import numpy as np

from ..data import Column, Columns, DataError, Factor, TableLike, check_alpha, check_choice
from .common.calls import public
from .common.cells import Cells, gather
from .common.partition import without_round_off
from .common.results import Result
from .common.terms import Term, Terms, f_test
from .common.two_way_table import two_way_table


class SimpleEffectsResult(Result):
    """`terms[level]` tests the other factor at that level, against the `error`."""

    data: Columns
    cells: Cells
    within: str
    terms: Terms
    error: Term
    alpha: float

    @property
    def side(self) -> Factor:
        """The factor that is held at each of its levels."""
        return getattr(self.cells, self.within)

    def with_data(self, data: TableLike) -> "SimpleEffectsResult":
        return self.again(self.data.refilled(data))


@public
def simple_effects(
    values: Column,
    *,
    data: TableLike | None = None,
    rows: Column | None = None,
    columns: Column | None = None,
    within: str = "rows",
    names: Column | None = None,
    alpha: float = 0.05,
) -> SimpleEffectsResult:
    """Test within each row whether its c cell means differ; or, by `within`, in each column.

        SS_i = Σ_j n_ij (ȳ_ij − ȳ_i)²,   F_i = (SS_i/(c − 1)) / MSE,

    where MSE is the error of the full two-way model. The data are as for `two_way_anova`.
    The p-values are not adjusted for their number.

    >>> from nptests import datasets
    >>> kidney = datasets.load("kidney")
    >>> result = simple_effects(data=kidney, values="days", rows="duration", columns="weight_gain")
    >>> round(result.terms["short"].statistic, 4), round(result.terms["long"].pvalue, 4)
    (12.4268, 0.0854)
    """
    check_choice("within", within, ["rows", "columns"])
    table = two_way_table(data, values, rows, columns, names)
    cells = gather(table)
    split, side = cells.split, getattr(cells, within)
    if not split.varies_within:
        raise DataError(
            "No cell holds two different values, so there is no error to judge simple effects "
            "against. They need repeated measurements in the cells."
        )
    error = Term(label="Error", ss=split.checked().ssw, df=split.N - split.k)

    apart = split.effects - cells.margin_effects(side)[side.codes]
    SS = np.bincount(side.codes, split.sizes * without_round_off(apart, np.sqrt(split.msw)) ** 2)
    df = np.bincount(side.codes) - 1
    tests = {
        level: f_test(level, SS[i], df[i], error) for i, level in enumerate(side.names) if df[i]
    }
    if not tests:
        raise DataError(
            f"Each of the {within} has values in one cell only, so none has means to compare."
        )
    return SimpleEffectsResult(table, cells, within, Terms(tests), error, check_alpha(alpha))
