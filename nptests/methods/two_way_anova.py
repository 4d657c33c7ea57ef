"""Two-way analysis of variance."""

import math
from functools import cached_property
from typing import Self

import numpy as np

from ..data import (
    BlocksLike,
    Column,
    Columns,
    DataError,
    Floats,
    Integers,
    TableLike,
    check_choice,
    check_flag,
)
from ..null import FisherF
from .common.calls import public
from .common.cells import Cells, gather
from .common.partition import EPSILON, check_scale
from .common.results import EffectSize, TestResult
from .common.terms import Coefficients, Term, Terms, f_test
from .common.two_way_table import two_way_table
from .two_way_anova_models import Models


class TwoWayResult(TestResult):
    """Three tests in `terms`. `statistic` and `pvalue` test all the effects together."""

    data: Columns
    cells: Cells
    nested: Models
    terms: Terms
    ss_type: int

    @property
    def row_names(self) -> tuple[str, ...]:
        return self.cells.rows.names

    @property
    def column_names(self) -> tuple[str, ...]:
        return self.cells.columns.names

    @property
    def cell_sizes(self) -> Integers:
        return self.cells.sizes

    @property
    def grand_mean(self) -> float:
        return self.cells.split.grand_mean

    @property
    def cell_means(self) -> Floats:
        """A table of rows by columns, with NaN for an empty cell."""
        return self.cells.table(self.cells.split.means)

    @property
    def additive_means(self) -> Floats:
        """The cell means as the model without interaction fits them."""
        return self.cells.table(self.grand_mean + self.nested.fitted("additive"))

    @property
    def row_means(self) -> Floats:
        """The mean of all the values in each row."""
        return self.nested.margin_means(self.cells.rows)

    @property
    def column_means(self) -> Floats:
        """The mean of all the values in each column."""
        return self.nested.margin_means(self.cells.columns)

    @property
    def r_squared(self) -> float:
        """The share of the total sum of squares that the model accounts for."""
        return float(self.effect_size)

    @property
    def adjusted_r_squared(self) -> float:
        """1 − MSE/(SST/(N − 1)), which allows for the number of coefficients."""
        return 1 - (1 - self.r_squared) * self.terms["total"].df / self.terms["within"].df

    @property
    def residual_sd(self) -> float:
        """√MSE, the residual standard error."""
        return math.sqrt(self.terms["within"].ms)

    @cached_property
    def coefficients(self) -> Coefficients:
        """The regression on dummy variables, with each factor's first level as reference."""
        return self.nested.coefficients()

    @property
    def models(self) -> Terms:
        """The residual `ss` and `df` of "mean", "rows", "columns", "additive" and "full"."""
        return self.nested.residuals()

    def compare(self, smaller: str) -> Term:
        """The F test of this model against a smaller one in `models`, such as "additive"."""
        check_choice("smaller", smaller, list(self.models)[:-1])
        gain = self.nested.gain(smaller, self.nested.largest)
        return f_test(f"Beyond: {self.models[smaller].label}", *gain, self.terms["within"])

    def with_data(self, data: TableLike) -> Self:
        return self.again(self.data.refilled(data))


@public
def two_way_anova(
    values: Column | BlocksLike,
    *,
    data: TableLike | None = None,
    rows: Column | None = None,
    columns: Column | None = None,
    interaction: bool = True,
    ss_type: int = 2,
    names: Column | None = None,
    alpha: float = 0.05,
) -> TwoWayResult:
    """Test the effects of two factors, and their interaction, on the mean.

        y = μ + α_i + β_j + γ_ij + e

    `rows` and `columns` hold each value's two labels, and `names` what to call the two factors.
    With a table as `data`, the first three may be names of columns. `Blocks` need no labels.

    Each term's sum of squares is what it takes off the residual sum
    of squares when it joins a smaller model, and its F is its mean square over the error's.

    With unequal cells the smaller model matters. `ss_type=1` adds rows, then columns; 2 adds each
    after the other; 3 adds each after the other and the interaction.

    The three tests are in `terms`: "rows", "columns" and "interaction". The result's own
    `statistic` and `pvalue` are the overall F test, of all the effects together.

    >>> from nptests import datasets
    >>> kidney = datasets.load("kidney")
    >>> result = two_way_anova(data=kidney, values="days", rows="duration", columns="weight_gain")
    >>> round(result.terms["rows"].statistic, 4), round(result.statistic, 3)
    (7.2147, 7.444)
    """
    if isinstance(ss_type, bool) or not np.isscalar(ss_type) or ss_type not in (1, 2, 3):
        raise DataError(f"ss_type must be the number 1, 2 or 3, not {ss_type!r}.")
    interaction, ss_type = check_flag("interaction", interaction), int(ss_type)
    table = two_way_table(data, values, rows, columns, names)

    cells = gather(table)
    models = Models(cells, "full" if interaction else "additive")
    error = models.residual(models.largest, "Error")
    _check(models, error, ss_type)

    if ss_type == 3 and interaction:
        for_rows, for_columns = map(models.unweighted_gain, (cells.rows, cells.columns))
    else:
        after = ("mean", "rows") if ss_type == 1 else ("columns", "additive")
        for_rows, for_columns = models.gain(*after), models.gain("rows", "additive")
    first, second = cells.titles
    terms = {
        "rows": f_test(first, *for_rows, error),
        "columns": f_test(second, *for_columns, error),
    }
    if interaction:
        terms["interaction"] = f_test("Interaction", *models.gain("additive", "full"), error)
    total = models.residual("mean", "Total")
    overall = f_test("Model", *models.gain("mean", models.largest), error)
    return TwoWayResult(
        data=table,
        statistic=overall.statistic,
        pvalue=overall.pvalue,
        null=FisherF(overall.df, error.df),
        effect_size=EffectSize(overall.ss / (overall.ss + error.ss), "R²"),
        alpha=alpha,
        cells=cells,
        nested=models,
        terms=Terms(terms | {"within": error, "total": total}),
        ss_type=ss_type,
    )


def _check(models: Models, error: Term, ss_type: int) -> None:
    cells, split = models.cells, models.cells.split
    if models.largest == "full":
        if not error.df:
            raise DataError(
                "No cell has more than one value, so the interaction cannot be told from error. "
                "Set interaction=False to test the two factors alone."
            )
        if split.k == models.parameters("additive"):
            raise DataError(
                f"{cells.empty_words()}. That leaves the interaction no degree of freedom. Set "
                "interaction=False to test the two factors alone."
            )
        if ss_type == 3 and not cells.complete:
            raise DataError(
                f"Type 3 sums of squares average over all the cells, but {cells.empty_words()}. "
                "Use ss_type=2."
            )
    if not error.df:
        raise DataError(
            f"The two factors fit these {split.N} values exactly, and leave no degree of freedom "
            "for error. More values are needed."
        )
    noise = math.sqrt(error.ms)
    if not split.varies_within and noise <= 4 * EPSILON * np.abs(split.means).max():
        raise DataError(
            "The values do not vary within any cell, and the model fits them exactly. That leaves "
            "no error to judge the effects against, and no p-value. Check that these are the "
            "single measurements, and not each cell's mean repeated."
        )
    check_scale(np.array([noise]))
