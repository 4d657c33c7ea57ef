"""What is said of both tests of proportions."""

from collections.abc import Iterator

from ...display import Formula, Part, Table, datum, frac, say
from ...methods.common.counts import CountsResult
from ...steps import Step
from . import apa
from .testing import TestExplanation


class CountsExplanation(TestExplanation):
    result: CountsResult
    symbol = "X^2"

    def null_words(self) -> str:
        return f"the chance of a success is the same in all {len(self.result.proportions)} groups."

    def _size(self) -> str:
        n, ordered = self.result.data["total"], "ordered " * ("score" in self.result.data)
        return f"{int(n.sum()):,} subjects in {len(n):,} {ordered}groups"

    def subject(self, size: str = "") -> str:
        return super().subject(self._size())

    def statistic_words(self) -> str:
        result = self.result
        return apa.chi_square(result.statistic, result.df, int(result.data["total"].sum()))

    def summary(self) -> str:
        (names, *scores, x, n), shares = self.result.data.values(), self.result.proportions

        def figures(i: int) -> str:
            score = "".join(f"score {datum(s[i])}: " for s in scores)
            return f"{score}{x[i]:,.0f} of {n[i]:,.0f}, {apa.measured(100 * shares[i])}%"

        return apa.groups("groups", list(map(str, names)), shares, figures)

    def design(self) -> Iterator[Part]:
        yield f"Design: {self._size()}."
        yield self._table()

    def proportions_step(self) -> Step:
        result, (*_, x, n) = self.result, self.result.data.values()
        return Step(
            "proportions",
            "Find the proportions",
            say(r"Under $H_0$ each group's proportion estimates the same overall one, $\bar{p}$."),
            result.proportions,
            self._table(),
            Formula(r"\bar{p}", r"\frac{\sum x_i}{N}", frac(x.sum(), n.sum()), result.p_bar),
        )

    def _table(self) -> Table:
        result, (names, *scores, x, n) = self.result, self.result.data.values()
        scored = {"Score $s_i$": lambda i: datum(scores[0][i])} if scores else {}
        counts = {"Successes $x_i$": x, "Total $n_i$": n, "Proportion": result.proportions}
        footer = ["All", *[""] * len(scores), x.sum(), n.sum(), result.p_bar]
        return Table.of_columns({"Group": names, **scored, **counts}, footer=[footer])
