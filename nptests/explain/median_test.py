"""The median test in words and steps."""

from collections.abc import Iterator

from ..data import Floats, Integers
from ..display import (
    Formula,
    Table,
    counted,
    datum,
    frac,
    root,
    say,
    tex,
    tex_factor,
    tex_sum,
)
from ..methods.median_test import MedianTestResult
from ..steps import Step
from .common import apa
from .common.rules_of_thumb import rough_curve_notes
from .common.testing import Hypotheses, TestExplanation, df_step

FATE = {"below": "counted as below it", "above": "counted as above it", "ignore": "left out"}
_ROWS = {
    "below": ("Above", "At or below"),
    "above": ("At or above", "Below"),
    "ignore": ("Above", "Below"),
}


class Explanation(TestExplanation):
    result: MedianTestResult
    symbol = "X^2"

    def hypotheses(self) -> Hypotheses:
        null = f"all {len(self.result.data)} groups have the same median."
        return Hypotheses(null, "at least two of the medians differ.", "the groups' medians differ")

    def conventions(self) -> str:
        return (
            f"a value equal to the median is {FATE[self.result.ties]}; no continuity correction; "
            "the groups are taken to have the same shape and spread."
        )

    def notes(self) -> Iterator[str]:
        result, smallest = self.result, self.result.expected.min()
        if result.equal:
            values = counted(result.equal, "value equals", "values equal")
            verb = "is" if result.equal == 1 else "are"
            median, fate = datum(result.median), FATE[result.ties]
            yield apa.Caveat(f"{values} the overall median, {median}, and {verb} {fate}.")
        if smallest < 5:
            shown = apa.fixed(min(smallest, 4.99))
            condition = f"when an expected count is below 5 (the smallest is {shown})"
            yield from rough_curve_notes(result, condition)

    def statistic_words(self) -> str:
        return apa.chi_square(self.result.statistic, self.result.df, self.result.observed.sum())

    def working(self) -> Iterator[Step]:
        result, counts = self.result, self.result.observed
        yield _median_step(result)
        why = "These are the observed counts $O$. A value equal to the median is #1."
        yield Step(
            "observed",
            "Count each group's values on either side",
            say(why, FATE[result.ties]),
            counts,
            _counts_table(result, counts),
        )
        symbols = r"\frac{\text{row total} \times \text{column total}}{N}"
        numbers = frac(rf"{counts[0].sum()} \times {counts[:, 0].sum()}", counts.sum())
        yield Step(
            "expected",
            say("Find the counts to expect under $H_0$"),
            "Each group would split in the same proportion as the whole. For the first cell:",
            result.expected,
            Formula("E", symbols, numbers, result.expected[0, 0]),
            _counts_table(result, result.expected),
        )
        yield _statistic_step(result)
        why = "With all the totals fixed, the table is known from all but one of its top cells."
        yield df_step(result, why)

    def afterwards(self) -> Iterator[Step]:
        why = "Cramér's $V$ is 0 if all groups split alike, and 1 if none is split at all."
        numbers = root(frac(self.result.statistic, self.result.observed.sum()))
        yield self.effect_step(why, "V", r"\sqrt{\frac{X^2}{N}}", numbers)


def _median_step(result: MedianTestResult) -> Step:
    N, (low, high) = len(result.data.pooled), result.middle
    if N % 2:
        formula = Formula("M", "x_{((N+1)/2)}", f"x_{{({(N + 1) // 2})}}", result.median)
    else:
        numbers = frac(f"{tex(low)} + {tex_factor(high)}", 2)
        symbols = frac(f"x_{{({N // 2})}} + x_{{({N // 2 + 1})}}", 2)
        formula = Formula("M", symbols, numbers, result.median)
    why = say(
        f"Pool all $N = {N}$ values and sort them, so that $x_{{(j)}}$ is the $j$th smallest. "
        "Under $H_0$ their median $M$ splits every group about evenly."
    )
    return Step("median", "Find the median of all the values", why, result.median, formula)


def _counts_table(result: MedianTestResult, counts: Floats | Integers) -> Table:
    totals = result.observed.sum(axis=1)
    return Table.of(
        ["", *result.data.names, "Total"],
        [[side, *counts[row], totals[row]] for row, side in enumerate(_ROWS[result.ties])],
        footer=[["Total", *result.observed.sum(axis=0), totals.sum()]],
    )


def _statistic_step(result: MedianTestResult) -> Step:
    seen, due = result.observed.ravel(), result.expected.ravel()
    terms = tex_sum(len(seen), lambda i: frac(f"({seen[i]} - {tex(due[i])})^2", due[i]), most=5)
    parts = (result.observed - result.expected) ** 2 / result.expected
    rows = [[side, *parts[row]] for row, side in enumerate(_ROWS[result.ties])]
    return Step.of(
        "statistic",
        "Add up the discrepancies",
        say(
            "Pearson's statistic divides each cell's squared difference, $(O - E)^2$, by its "
            "expected count."
        ),
        Table.of([say("$(O - E)^2/E$"), *result.data.names], rows),
        Formula("X^2", r"\sum \frac{(O - E)^2}{E}", terms, result.statistic),
    )
