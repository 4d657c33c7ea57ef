"""Cochran's Q test in words and steps."""

from collections.abc import Iterator

import numpy as np

from ...data import Blocks, Integers
from ...display import Cell, Formula, Marked, Part, Table, counted, say, tex, tex_sum
from ...steps import Step
from .. import common_steps, overview
from ..results import Hypotheses, TestResult, immutable
from . import block_steps


@immutable
class CochranResult(TestResult):
    """Cochran's Q test. In its `data`, 1 is yes and 0 is no."""

    title = "Cochran's Q test"
    _symbol = "Q"

    data: Blocks
    _column_totals: Integers
    _row_totals: Integers

    @property
    def proportions(self) -> dict[str, float]:
        """Each treatment's share of yeses."""
        shares = self._column_totals / len(self._row_totals)
        return dict(zip(self.data.names, shares.tolist(), strict=True))

    def _hypotheses(self) -> Hypotheses:
        return Hypotheses(
            "within each block, every treatment has the same chance of a yes.",
            "at least one treatment is more likely to get a yes than another.",
            "some treatments are more likely to get a yes than others",
        )

    def _conventions(self) -> str:
        return "1 (or True) is yes, and 0 is no; no continuity correction."

    def _design(self) -> Iterator[Part]:
        C, b = self._column_totals, len(self._row_totals)
        yield f"Design: {overview.size_words(self.data)}."
        yield Table.build(
            ["Treatment", "Size", "Yes", "Share"],
            len(C),
            lambda j: [self.data.names[j], b, C[j], C[j] / b],
        )

    def _steps(self) -> Iterator[Step]:
        C, R, (b, k) = self._column_totals, self._row_totals, self.data.table.shape
        G = int(C.sum())
        yield common_steps.hypotheses_step(self)
        yield self._row_totals_step()
        yield Step(
            "column_totals",
            "Count each treatment's yeses",
            say(
                f"$C_j$ is the total of column $j$. Together they make $G = {G}$, so under $H_0$ "
                f"each should be near $G/k = {tex(G / k)}$."
            ),
            C,
            Table.of([say("$j$"), *self.data.names], [[say("$C_j$"), *C]]),
        )
        yield _squares_step("column", "C_j", C, "grows as the column totals move apart")
        yield _squares_step("row", "R_i", R, "grows as the answers within blocks agree more")
        yield Step(
            "statistic",
            "Compute the statistic",
            say(
                "Above the line is the spread of the column totals, and below it the disagreement "
                "within the blocks. Chance alone gives about $k - 1$."
            ),
            self.statistic,
            self._statistic_formula(),
        )
        yield from block_steps.closing_steps(self)
        yield common_steps.effect_step(
            self,
            "Kendall's $W$ is 0 if the treatments get equally many yeses, and 1 if every block "
            "gives its yeses to the same ones.",
            name="W",
            symbols=r"\frac{Q}{b(k - 1)}",
            numbers=rf"\frac{{{tex(self.statistic)}}}{{{b} \times {k - 1}}}",
        )

    def _statistic_formula(self) -> Formula:
        C, R = self._column_totals, self._row_totals
        k, G = len(C), int(C.sum())
        return Formula(
            "Q",
            r"\frac{(k-1)(k \sum C_j^2 - G^2)}{kG - \sum R_i^2}",
            rf"\frac{{{k - 1} \times ({k} \times {C @ C} - {G}^2)}}{{{k} \times {G} - {R @ R}}}",
            self.statistic,
        )

    def _row_totals_step(self) -> Step:
        R, k = self._row_totals, len(self.data.names)

        def row(i: int) -> list[Cell]:
            return [*self.data.table[i], R[i] if R[i] % k else Marked(R[i])]

        why = "With 1 for yes and 0 for no, $R_i$ is the total of block $i$."
        if unanimous := int(np.count_nonzero(R % k == 0)):
            why += (
                " A block that gives one answer throughout favours no treatment, and $Q$ is the "
                f"same without it: here {counted(unanimous, 'block')}, marked."
            )
        table = block_steps.block_table(self.data, row, extra=[say("$R_i$")])
        return Step("row_totals", "Count each block's yeses", say(why), R, table)


def _squares_step(line: str, symbol: str, totals: Integers, behaviour: str) -> Step:
    total = int(totals @ totals)
    terms = tex_sum(len(totals), lambda i: f"{totals[i]}^2", most=12)
    return Step(
        f"{line}_squares",
        f"Square the {line} totals and add",
        f"For a given number of yeses, this sum {behaviour}.",
        total,
        Formula(rf"\sum {symbol}^2", "", terms, total),
    )
