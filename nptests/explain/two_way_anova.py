"""Two-way analysis of variance in words, and its interaction plot."""

from collections.abc import Iterator

import numpy as np

from ..data import as_numbers
from ..display import Part, say
from ..display.figures import Axes
from ..methods.two_way_anova import TwoWayResult
from ..steps import Step
from .common import apa
from .common.cells import cells_design, interaction_plot
from .common.results import ResultExplanation
from .common.rules_of_thumb import spread_notes
from .common.terms import term_words
from .common.testing import figures
from .two_way_anova_regression import regression_steps
from .two_way_anova_squares import squares_steps
from .two_way_anova_steps import (
    levels_words,
    means_steps,
    means_table,
    model_step,
    table_steps,
    term_hypotheses,
    terms_decision_step,
)


class Explanation(ResultExplanation):
    result: TwoWayResult

    def design(self) -> Iterator[Part]:
        yield cells_design(self.result.cells)
        yield means_table(self.result.nested)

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
        result, cells, ss_type = self.result, self.result.cells, self.result.ss_type
        yield from cells.notes
        if not cells.complete:
            cost = " Each costs the interaction a degree of freedom."
            yield apa.Caveat(
                f"{cells.empty_words()}.{cost if 'interaction' in result.terms else ''}"
            )
        if not cells.balanced:
            effect = "need not add up to the total"
            if ss_type == 1:
                effect = "depend on which factor is the rows"
            yield apa.Caveat(
                "The cells differ in size, so other types of sums of squares may give other "
                "p-values.",
                f"These, of type {ss_type}, {effect}.",
            )
        values = as_numbers(next(iter(result.data.values())), "the values")
        yield from spread_notes(cells.split, values, "cell")

    def statement(self) -> Iterator[str]:
        result, cells, (r, c) = self.result, self.result.cells, self.result.cells.shape
        split, terms, alpha = cells.split, result.terms, result.alpha
        model = "with" if "interaction" in terms else "without"
        yield (
            f"{self.subject(f'{split.N:,} values in {r} × {c} cells')} was run {model} "
            "interaction, "
            f"using Type {'I' * result.ss_type} sums of squares and α = {apa.level(alpha)}."
        )
        for name, claims in term_hypotheses(result.nested).items():
            yield term_words(terms[name], f"that {claims.finding}", alpha, terms["within"])
        for title, side in zip(cells.titles, (cells.rows, cells.columns), strict=True):
            n = cells.margin_sizes(side)
            apart = split.effects - cells.margin_effects(side)[side.codes]
            squares = np.bincount(side.codes, split.squares + split.sizes * apart**2)
            sds = np.sqrt(squares / np.maximum(n - 1, 1))
            yield apa.means(
                levels_words(title), side.names, result.nested.margin_means(side), sds, n
            )
        if "interaction" in terms and terms["interaction"].pvalue <= alpha:
            yield apa.means("cells", split.names, split.means, split.sds, split.sizes)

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
        return interaction_plot(self.result.cells, next(iter(self.result.data)), ax)
