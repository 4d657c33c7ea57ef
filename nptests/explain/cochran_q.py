"""Cochran's Q test in words and steps."""

from collections.abc import Iterator

import numpy as np

from ..data import Integers
from ..display import Cell, Formula, Marked, Part, Table, counted, frac, say, tex, tex_sum
from ..methods.cochran_q import CochranResult
from ..steps import Step
from .common import apa
from .common.block_ranking import TREATMENTS_DF, block_table
from .common.results import size_words
from .common.rules_of_thumb import few_blocks_notes
from .common.testing import NOT_A_SIZE, Hypotheses, TestExplanation, df_step


class Explanation(TestExplanation):
    result: CochranResult
    symbol = "Q"

    def hypotheses(self) -> Hypotheses:
        return Hypotheses(
            "within each block, every treatment has the same chance of a yes.",
            "at least one treatment is more likely to get a yes than another.",
            "some treatments are more likely to get a yes than others",
        )

    def conventions(self) -> str:
        return "1 (or True) is yes, and 0 is no; no continuity correction."

    def notes(self) -> list[str]:
        k = len(self.result.C)
        return few_blocks_notes(self.result, self.result.R % k, k)

    def summary(self) -> str:
        data, C, b = self.result.data, self.result.C, len(self.result.R)
        shares = apa.groups(
            "treatments", data.names, C / b, lambda j: f"{C[j]:,} of {b:,} yes, {C[j] / b:.0%}"
        )
        coding = [note.partition(" (1)")[0] for note in data.notes if "is counted as yes" in note]
        return shares + "".join(f" Here {words}." for words in coding)

    def design(self) -> Iterator[Part]:
        names, C, b = self.result.data.names, self.result.C, len(self.result.R)
        yield f"Design: {size_words(self.result.data)}."
        yield Table.of_columns({"Treatment": names, "Size": [b] * len(C), "Yes": C, "Share": C / b})

    def working(self) -> Iterator[Step]:
        result, C = self.result, self.result.C
        yield _row_totals_step(result)
        why = say(
            f"$C_j$ is the total of column $j$. Together they make $G = {C.sum()}$, so under $H_0$ "
            f"each should be near $G/k = {tex(C.mean())}$."
        )
        table = Table.of([say("$j$"), *result.data.names], [[say("$C_j$"), *C]])
        yield Step("column_totals", "Count each treatment's yeses", why, C, table)
        yield _squares_step("column", "C_j", C, "grows as the column totals move apart")
        yield _squares_step("row", "R_i", result.R, "grows as the answers within blocks agree more")
        why = say(
            "The numerator measures the spread of the column totals, and the denominator the "
            "disagreement within the blocks. Chance alone gives about $k - 1$."
        )
        yield Step.of("statistic", "Compute the statistic", why, q_formula(result))
        yield df_step(result, TREATMENTS_DF)

    def afterwards(self) -> Iterator[Step]:
        b, k = self.result.data.table.shape
        why = (
            f"{NOT_A_SIZE} Kendall's $W$ is 0 if the treatments get equally many yeses, and 1 if "
            "every block gives its yeses to the same ones."
        )
        numbers = frac(self.result.statistic, rf"{b} \times {k - 1}")
        yield self.effect_step(why, "W", r"\frac{Q}{b(k - 1)}", numbers)


def q_formula(result: CochranResult) -> Formula:
    C, R, k, G = result.C, result.R, len(result.C), result.C.sum()
    symbols = r"\frac{(k-1)(k \sum C_j^2 - G^2)}{kG - \sum R_i^2}"
    numbers = frac(rf"{k - 1} \times ({k} \times {C @ C} - {G}^2)", rf"{k} \times {G} - {R @ R}")
    return Formula("Q", symbols, numbers, result.statistic)


def _row_totals_step(result: CochranResult) -> Step:
    R, k = result.R, len(result.data.names)

    def row(i: int) -> list[Cell]:
        return [*result.data.table[i], R[i] if R[i] % k else Marked(R[i])]

    why = "With 1 for yes and 0 for no, $R_i$ is the total of block $i$."
    if unanimous := int(np.count_nonzero(R % k == 0)):
        why += (
            " A block that gives one answer throughout favours no treatment, and $Q$ is the "
            f"same without it: here {counted(unanimous, 'block')}, marked."
        )
    table = block_table(result.data, row, extra=[say("$R_i$")])
    return Step("row_totals", "Count each block's yeses", say(why), R, table)


def _squares_step(line: str, symbol: str, totals: Integers, behaviour: str) -> Step:
    terms = tex_sum(len(totals), lambda i: f"{totals[i]}^2", most=12)
    return Step.of(
        f"{line}_squares",
        f"Square the {line} totals and add",
        f"For a given number of yeses, this sum {behaviour}.",
        Formula(rf"\sum {symbol}^2", "", terms, int(totals @ totals)),
    )
