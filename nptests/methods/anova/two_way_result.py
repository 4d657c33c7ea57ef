"""Two-way analysis of variance in words."""

from __future__ import annotations

import math
from collections.abc import Iterator
from functools import cached_property
from typing import TYPE_CHECKING

from ...data import Columns, Floats, Integers, check_choice
from ...display import Part, listed, number, p_equals, say
from ...steps import Step
from ..linear import Coefficients, Term, Terms, f_test
from ..results import ALPHA, Hypotheses, TestResult, immutable
from . import two_way_regression, two_way_squares, two_way_steps
from .interaction_plot import interaction_plot
from .nested import Models

if TYPE_CHECKING:
    from matplotlib.axes import Axes


@immutable
class TwoWayResult(TestResult):
    """Three tests in `terms`. `statistic` and `pvalue` test all the effects together."""

    title = "Two-way ANOVA"
    _symbol = "F"

    data: Columns
    terms: Terms
    ss_type: int
    _models: Models

    @property
    def row_names(self) -> tuple[str, ...]:
        return self._models.cells.rows.names

    @property
    def column_names(self) -> tuple[str, ...]:
        return self._models.cells.columns.names

    @property
    def cell_sizes(self) -> Integers:
        return self._models.cells.sizes

    @property
    def cell_means(self) -> Floats:
        """A table of rows by columns, with NaN for an empty cell."""
        return self._models.cells.table(self._models.cells.split.means)

    @property
    def additive_means(self) -> Floats:
        """The cell means as the model without interaction fits them."""
        return self._models.cells.table(self.grand_mean + self._models.fitted("additive"))

    @property
    def row_means(self) -> Floats:
        """The mean of all the values in each row."""
        return self._models.margin_means(self._models.cells.rows)

    @property
    def column_means(self) -> Floats:
        """The mean of all the values in each column."""
        return self._models.margin_means(self._models.cells.columns)

    @property
    def grand_mean(self) -> float:
        return self._models.cells.split.grand_mean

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
        return math.sqrt(self.terms["within"].ms or 0)

    @cached_property
    def coefficients(self) -> Coefficients:
        """The regression on dummy variables, with each factor's first level as reference."""
        return self._models.coefficients()

    @property
    def models(self) -> Terms:
        """The residual `ss` and `df` of "mean", "rows", "columns", "additive" and "full"."""
        return self._models.residuals()

    def compare(self, smaller: str) -> Term:
        """The F test of this model against a smaller one in `models`, such as "additive"."""
        check_choice("smaller", smaller, list(self.models)[:-1])
        gain = self._models.gain(smaller, self._models.largest)
        return f_test(f"Beyond: {self.models[smaller].label}", *gain, self.terms["within"])

    def plot(self, *, ax: Axes | None = None) -> Axes:
        """The interaction plot: the cell means, with a line for each row."""
        return interaction_plot(self._models.cells, next(iter(self.data)), ax)

    def _hypotheses(self) -> Hypotheses:
        return Hypotheses(
            "all cells have the same population mean.",
            "at least two of the means differ.",
            "the cells' means differ",
        )

    def _design(self) -> Iterator[Part]:
        cells = self._models.cells
        (r, c), (first, second) = cells.shape, cells.titles
        yield f"Design: {cells.split.N:,} values in {r} × {c} cells ({first} by {second})."
        yield two_way_steps.means_table(self._models, margins=True)

    def _findings(self) -> Iterator[Part]:
        yield from two_way_steps.hypotheses_step(self._models)._body
        yield self.terms.table()
        yield from two_way_steps.decision_step(self._models, self.terms)._body
        yield say(
            "All effects together: #1, adjusted R² = #2.", self._figures(), self.adjusted_r_squared
        )

    def _conventions(self) -> str:
        model = "with" if "interaction" in self.terms else "without"
        same = " (with equal cells, all types agree)" if self._models.cells.balanced else ""
        return (
            f"fixed effects, {model} interaction; sums of squares of type {self.ss_type}{same}; "
            "the cells are taken to be normal with one variance."
        )

    def _report(self) -> str:
        cells = self._models.cells
        tests = [
            f"{'evidence' if (term.pvalue or 1) <= ALPHA else 'too little evidence'} that "
            f"{claims.finding} (F({term.df}, {term.denominator_df}) = "
            f"{number(term.statistic or 0)}, {p_equals(term.pvalue or 1)})"
            for name, claims in two_way_steps.hypotheses(self._models).items()
            for term in [self.terms[name]]
        ]
        return (
            f"{self.title} on {cells.split.N:,} values in {cells.shape[0]} × {cells.shape[1]} "
            f"cells, with type {self.ss_type} sums of squares: at the {ALPHA:.0%} level there is "
            f"{listed(tests)}."
        )

    def _steps(self) -> Iterator[Step]:
        models, terms = self._models, self.terms
        yield two_way_steps.hypotheses_step(models)
        yield from two_way_steps.means_steps(models)
        yield from two_way_squares.squares_steps(models, terms, self.ss_type)
        yield from two_way_steps.table_steps(models, terms)
        yield two_way_steps.decision_step(models, terms)
        if "interaction" in terms:
            yield two_way_regression.nested_step(models, terms)
        yield two_way_regression.coefficients_step(models, self.coefficients)
        yield from two_way_regression.fit_steps(self)
