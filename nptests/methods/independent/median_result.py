"""The median test in words and steps."""

from collections.abc import Iterator
from typing import Any

from ...data import Floats, Integers, Samples
from ...display import Formula, Table, counted, datum, say, tex, tex_factor, tex_sum
from ...steps import Step
from .. import common_steps
from ..results import Hypotheses, TestResult, immutable

_FATE = {"below": "counted as below it", "above": "counted as above it", "ignore": "left out"}
_ROWS = {
    "below": ("Above", "At or below"),
    "above": ("At or above", "Below"),
    "ignore": ("Above", "Below"),
}


def median_notes(median: float, equal: int, ties: str) -> list[str]:
    values, verb = counted(equal, "value equals", "values equal"), "is" if equal == 1 else "are"
    return [f"{values} the median, {datum(median)}, and {verb} {_FATE[ties]}."] if equal else []


@immutable
class MedianTestResult(TestResult):
    title = "Median test"
    _symbol = "X^2"

    data: Samples
    median: float
    _middle: tuple[float, float]
    _ties: str
    _observed: Integers
    _expected: Floats

    def _hypotheses(self) -> Hypotheses:
        return Hypotheses(
            f"all {len(self.data)} groups have the same median.",
            "at least two of the medians differ.",
            "the groups' medians differ",
        )

    def _conventions(self) -> str:
        return f"a value equal to the median is {_FATE[self._ties]}; no continuity correction."

    def _steps(self) -> Iterator[Step]:
        yield common_steps.hypotheses_step(self)
        yield self._median_step()
        yield Step(
            "observed",
            "Count each group's values on either side",
            say(
                "These are the observed counts $O$. A value equal to the median is #1.", self._fate
            ),
            self._observed,
            self._counts_table(self._observed),
        )
        yield self._expected_step()
        yield self._statistic_step()
        why = "With all the totals fixed, the table is known from all but one of its top cells."
        yield common_steps.df_step(self.df, len(self.data), why)
        yield from common_steps.closing_steps(self)
        numbers = rf"\sqrt{{\frac{{{tex(self.statistic)}}}{{{self._observed.sum()}}}}}"
        yield Step(
            "effect_size",
            "Measure the effect",
            say("Cramér's $V$ is 0 if all groups split alike, and 1 if none is split at all."),
            self.effect_size.value,
            Formula("V", r"\sqrt{\frac{X^2}{N}}", numbers, self.effect_size),
        )

    @property
    def _fate(self) -> str:
        return _FATE[self._ties]

    def _median_step(self) -> Step:
        N, (low, high) = len(self.data.pooled), self._middle
        if N % 2:
            formula = Formula("M", "x_{((N+1)/2)}", f"x_{{({(N + 1) // 2})}}", self.median)
        else:
            numbers = rf"\frac{{{tex(low)} + {tex_factor(high)}}}{{2}}"
            symbols = rf"\frac{{x_{{({N // 2})}} + x_{{({N // 2 + 1})}}}}{{2}}"
            formula = Formula("M", symbols, numbers, self.median)
        why = say(
            f"Pool all $N = {N}$ values and sort them, so that $x_{{(j)}}$ is the $j$th smallest. "
            "Under $H_0$ their median $M$ splits every group about evenly."
        )
        return Step("median", "Find the median of all the values", why, self.median, formula)

    def _counts_table(self, counts: Any) -> Table:
        totals = self._observed.sum(axis=1)
        return Table.of(
            ["", *self.data.names, "Total"],
            [[side, *counts[row], totals[row]] for row, side in enumerate(_ROWS[self._ties])],
            footer=[["Total", *self._observed.sum(axis=0), totals.sum()]],
        )

    def _expected_step(self) -> Step:
        counts = self._observed
        return Step(
            "expected",
            say("Find the counts to expect under $H_0$"),
            "Each group would split in the same proportion as the whole. For the first cell:",
            self._expected,
            Formula(
                "E",
                r"\frac{\text{row total} \times \text{column total}}{N}",
                rf"\frac{{{counts[0].sum()} \times {counts[:, 0].sum()}}}{{{counts.sum()}}}",
                self._expected[0, 0],
            ),
            self._counts_table(self._expected),
        )

    def _statistic_step(self) -> Step:
        seen, due = self._observed.ravel(), self._expected.ravel()
        terms = tex_sum(
            len(seen), lambda i: rf"\frac{{({seen[i]} - {tex(due[i])})^2}}{{{tex(due[i])}}}", most=5
        )
        parts = (self._observed - self._expected) ** 2 / self._expected
        return Step(
            "statistic",
            "Add up the discrepancies",
            "Pearson's statistic weighs each cell's squared miss against its expected count.",
            self.statistic,
            Table.of(
                [say("$(O - E)^2/E$"), *self.data.names],
                [[side, *parts[row]] for row, side in enumerate(_ROWS[self._ties])],
            ),
            Formula("X^2", r"\sum \frac{(O - E)^2}{E}", terms, self.statistic),
        )
