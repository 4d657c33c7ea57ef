"""Two-way analysis of variance in words, and its interaction plot."""

from collections.abc import Iterator

from ..display import Part, listed, number, p_equals, percent, say
from ..display.figures import Axes, colour, label_categories, literal, marker, new_axes
from ..methods.two_way_anova import TwoWayResult
from ..methods.two_way_anova_cells import Cells
from ..steps import Step
from .common.results import ResultExplanation
from .common.rules_of_thumb import spread_notes
from .common.testing import figures
from .two_way_anova_regression import regression_steps
from .two_way_anova_squares import squares_steps
from .two_way_anova_steps import (
    means_steps,
    means_table,
    model_step,
    table_steps,
    term_hypotheses,
    terms_decision_step,
)

_MOST_LINES = 100
_MOST_NAMED = 10


class Explanation(ResultExplanation):
    result: TwoWayResult

    def design(self) -> Iterator[Part]:
        cells = self.result.cells
        (r, c), (first, second) = cells.shape, cells.titles
        yield f"Design: {cells.split.N:,} values in {r} × {c} cells ({first} by {second})."
        yield means_table(self.result.nested, margins=True)

    def findings(self) -> Iterator[Part]:
        result = self.result
        yield from model_step(result.nested).body
        yield result.terms.table()
        yield from terms_decision_step(result.nested, result.terms, result.alpha).body
        overall = figures(result, "F"), result.adjusted_r_squared
        yield say("All effects together: #1, adjusted R² = #2.", *overall)

    def conventions(self) -> str:
        result = self.result
        model = "with" if "interaction" in result.terms else "without"
        same = " (with equal cells, all types agree)" if result.cells.balanced else ""
        return (
            f"fixed effects, {model} interaction; sums of squares of type {result.ss_type}{same}; "
            "the cells are taken to be normal with one variance."
        )

    def notes(self) -> Iterator[str]:
        cells, ss_type = self.result.cells, self.result.ss_type
        yield from cells.notes
        if not cells.complete:
            cost = " Each costs the interaction a degree of freedom."
            yield f"{cells.empty_words()}.{cost if 'interaction' in self.result.terms else ''}"
        if not cells.balanced:
            effect = "need not add up to the total"
            if ss_type == 1:
                effect = "depend on which factor is the rows"
            yield (
                f"The cells differ in size, so the sums of squares, here of type {ss_type}, "
                f"{effect}. Other types may give other p-values."
            )
        yield from spread_notes(cells.split, "cell")

    def report(self) -> str:
        result, (r, c) = self.result, self.result.cells.shape
        tests = [
            f"{'evidence' if (term.pvalue or 1) <= result.alpha else 'too little evidence'} that "
            f"{claims.finding} (F({term.df}, {term.denominator_df}) = "
            f"{number(term.statistic or 0)}, {p_equals(term.pvalue or 1)})"
            for name, claims in term_hypotheses(result.nested).items()
            for term in [result.terms[name]]
        ]
        return (
            f"{self.title} on {result.cells.split.N:,} values in {r} × {c} cells, with type "
            f"{result.ss_type} sums of squares: at the {percent(result.alpha)} level there is "
            f"{listed(tests)}."
        )

    def steps(self) -> Iterator[Step]:
        models, terms = self.result.nested, self.result.terms
        yield model_step(models)
        yield from means_steps(models)
        yield from squares_steps(models, terms, self.result.ss_type)
        yield from table_steps(models, terms)
        yield terms_decision_step(models, terms, self.result.alpha)
        yield from regression_steps(self.result)

    def plot(self, ax: Axes | None) -> Axes:
        """The interaction plot: the cell means, with a line for each row."""
        return _draw(self.result.cells, next(iter(self.result.data)), ax)


def _draw(cells: Cells, quantity: str, ax: Axes | None) -> Axes:
    first, second = cells.titles
    ax = ax or new_axes(
        f"The mean {quantity} of each cell against {second}, with a line for each level of "
        f"{first}. Parallel lines would mean no interaction."
    )
    means, names = cells.table(cells.split.means), cells.rows.names
    lines = [
        ax.plot(row, marker=marker(i), color=colour(i))[0]
        for i, row in enumerate(means[:_MOST_LINES])
    ]
    if len(names) <= _MOST_NAMED:
        ax.legend(
            lines,
            [literal(name) for name in names],
            title=literal(first),
            loc="center left",
            bbox_to_anchor=(1, 0.5),
            frameon=False,
        )
    else:
        title = f"A line for each of {len(lines)} levels of {first}, out of {len(names):,}"
        ax.set_title(literal(title), fontsize="small")
    label_categories(ax, cells.columns.names)
    ax.set(
        xlabel=literal(second),
        ylabel=literal(f"mean {quantity}"),
        xlim=(-0.3, cells.shape[1] - 0.7),
    )
    return ax
