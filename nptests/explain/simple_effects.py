"""Simple effects in words and steps."""

from collections.abc import Iterator
from dataclasses import replace

from ..data import as_numbers
from ..display import (
    Formula,
    Part,
    Table,
    frac,
    listed,
    number,
    say,
    tex,
)
from ..display.figures import Axes
from ..methods.common.terms import Term
from ..methods.simple_effects import SimpleEffectsResult
from ..steps import Step
from .common import apa
from .common.cells import cell_means_table, cell_table, cells_design, interaction_plot
from .common.partition import weighted_squares
from .common.results import ResultExplanation
from .common.rules_of_thumb import spread_notes
from .common.terms import decision_words, term_decision, term_words

_UNNAMED = {"Rows": "row", "Columns": "column"}


class Explanation(ResultExplanation):
    result: SimpleEffectsResult

    @property
    def _titles(self) -> tuple[str, ...]:
        """The factor that is held, and the one that is tested."""
        titles = [_UNNAMED.get(title, title) for title in self.result.cells.titles]
        return tuple(titles[:: 1 if self.result.within == "rows" else -1])

    @property
    def _named(self) -> bool:
        return self._titles[0] not in _UNNAMED.values()

    def _claim(self, term: Term) -> str:
        held, tested = self._titles
        where = f"where {held} is" if self._named else f"in {held}"
        return f"the means differ by {tested} {where} {term.label}"

    def _table(self) -> Table:
        terms, error = self.result.terms.table(), self.result.error
        caption = f"Each F divides by MSE = {number(error.ms)}, on {error.df:,} df."
        held, tested = self._titles
        first = f"{tested}, where {held} is" if self._named else f"In {held}"
        return Table((first, *terms.header[1:]), terms.rows, caption=caption)

    def design(self) -> Iterator[Part]:
        yield cells_design(self.result.cells)
        yield cell_means_table(self.result.cells)

    def findings(self) -> Iterator[Part]:
        yield from self._hypotheses_step().body
        yield self._table()
        yield from self._decision_step().body

    def conventions(self) -> str:
        return "the error is that of the full two-way model; the p-values are not adjusted."

    def notes(self) -> Iterator[str]:
        result, cells, m = self.result, self.result.cells, len(self.result.terms)
        yield from cells.notes
        if not cells.complete:
            yield apa.Caveat(f"{cells.empty_words()}. The tests use the other cells.")
        if untested := [name for name in result.side.names if name not in list(result.terms)]:
            yield apa.Caveat(f"With only one cell, {listed(untested)} could not be tested.")
        if m > 1:
            yield apa.Caveat(
                f"The {m} p-values are not adjusted for their number.",
                f"Bonferroni's rule would compare each with {number(result.alpha / m)}.",
            )
        values = as_numbers(next(iter(result.data.values())), "the values")
        yield from spread_notes(cells.split, values, "cell")

    def statement(self) -> Iterator[str]:
        result, split = self.result, self.result.cells.split
        size = f"{split.N:,} values in {split.k:,} cells"
        yield f"{self.subject(size)} used the full model's error and α = {apa.level(result.alpha)}."
        for term in list(result.terms.values())[: apa.MOST_LISTED]:
            yield term_words(term, f"that {self._claim(term)}", result.alpha, result.error)
        if (more := len(result.terms) - apa.MOST_LISTED) > 0:
            yield f"The table gives the other {more:,}."
        yield apa.means("cells", split.names, split.means, split.sds, split.sizes)

    def plot(self, ax: Axes | None) -> Axes:
        """The interaction plot: each simple effect asks whether one line is flat."""
        cells = self.result.cells if self.result.within == "rows" else self.result.cells.turned()
        return interaction_plot(cells, next(iter(self.result.data)), ax)

    def _hypotheses_step(self) -> Step:
        held, tested = self._titles
        claims = f"the cell means do not differ by {tested}", "they do"
        each = "At each level of" if self._named else "In each"
        sentence = say("#1 #2, $H_0$: #3; $H_1$: #4.", each, held, *claims)
        why = "When two factors interact, the effect of one depends on the level of the other."
        return Step("hypotheses", "State the hypotheses", why, claims, sentence)

    def steps(self) -> Iterator[Step]:
        result, cells, error = self.result, self.result.cells, self.result.error
        split, terms, MSE = cells.split, list(result.terms.values()), result.error.ms
        first, side, sds = terms[0], result.side, cells.table(split.sds)
        yield self._hypotheses_step()
        yield Step(
            "cell_means",
            "Find the mean of each cell",
            say(r"A cell has $n_{ij}$ values, with mean $\bar{y}_{ij}$ and SD $s_{ij}$."),
            split.means,
            cell_means_table(cells),
            replace(cell_table(cells, lambda i, j: sds[i, j]), caption="Cell SDs."),
        )
        added = weighted_squares(split.sizes - 1, split.sds)
        yield Step(
            "error",
            "Find the error of the full model",
            "Every test uses the variation within all the cells, which gives it more df.",
            MSE,
            Formula(r"\mathrm{SSE}", r"\sum (n_{ij} - 1) s_{ij}^2", added, split.ssw),
            Formula(
                r"\mathrm{MSE}",
                r"\frac{\mathrm{SSE}}{N - \text{cells}}",
                frac(split.ssw, error.df),
                MSE,
            ),
        )
        place = side.names.index(first.label)
        own, centre = side.codes == place, cells.margin_effects(side)[place]
        yield Step(
            "squares",
            "Measure the variation at each level",
            say(
                r"Take one level $i$ at a time. Square the distance of each of its cell means from "
                r"the mean $\bar{y}_i$ of all its values. For #1, that mean is #2.",
                *(first.label, split.grand_mean + centre),
            ),
            [term.ss for term in terms],
            Formula(
                r"\mathrm{SS}_i",
                r"\sum_j n_{ij} (\bar{y}_{ij} - \bar{y}_i)^2",
                weighted_squares(split.sizes[own], split.effects[own] - centre),
                first.ss,
            ),
        )
        symbols = r"\frac{\mathrm{SS}_i/\mathrm{df}_i}{\mathrm{MSE}}"
        yield Step(
            "statistics",
            "Compare each mean square with the error's",
            say("A level has one df fewer than it has cells. For #1:", first.label),
            [term.statistic for term in terms],
            Formula("F_i", symbols, frac(f"{tex(first.ss)}/{first.df}", MSE), first.statistic),
        )
        why = say(
            f"Each is the area above its $F$, on the level's df and the error's ${error.df}$."
        )
        yield Step("pvalues", "Find the p-values", why, [x.pvalue for x in terms], self._table())
        yield self._decision_step()

    def _decision_step(self) -> Step:
        terms, alpha = list(self.result.terms.values()), self.result.alpha
        level = say(rf"$\alpha = {tex(alpha)}$")
        verdicts = [term_decision(x, alpha) for x in terms]
        body = [decision_words(x, self._claim(x), alpha, level) for x in terms[: apa.MOST_LISTED]]
        why = say(rf"Reject a level's $H_0$ when $p \le \alpha = {tex(alpha)}$.")
        return Step("decision", "Decide", why, verdicts, *body)
