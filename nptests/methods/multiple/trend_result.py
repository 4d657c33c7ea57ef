"""The chi-square test for trend in words and steps."""

from __future__ import annotations

from collections.abc import Iterator
from typing import TYPE_CHECKING

from ...data import Columns, Floats
from ...display import Formula, Part, Table, datum, number, say, tex, tex_factor, tex_sum
from ...steps import Step
from .. import common_steps
from ..results import Hypotheses, TestResult, immutable

if TYPE_CHECKING:
    from matplotlib.axes import Axes


def trend_notes(variance: float, totals: Floats, deviations: Floats) -> tuple[str, ...]:
    """`variance` is N p̄ (1 − p̄), the variance of the number of successes."""
    if variance < 5:
        return (
            "The χ² curve is only a rough guide when N × p × (1 − p) is below 5, for the overall "
            f"proportion p (here it is {number(variance)}).",
        )
    weights = totals * deviations**2
    heaviest = weights.argmax()
    if weights[heaviest] > weights.sum() / 2 and variance * totals[heaviest] / totals.sum() < 1:
        return ("The χ² curve is only a rough guide: one small group carries most of the weight.",)
    return ()


@immutable
class ChiSquareTrendResult(TestResult):
    """With each group's `proportions`, their `slope` for a unit of score, and its `direction`."""

    title = "Chi-square test for trend"
    _symbol = "X^2"

    data: Columns
    proportions: Floats
    slope: float
    _overall: float
    _mean_score: float
    _deviations: Floats
    _excess: Floats
    _A: float
    _B: float
    _squares: float

    @property
    def direction(self) -> str:
        """How the proportion moves as the score rises: "rising", "falling" or "flat"."""
        return "rising" if self._A > 0 else "falling" if self._A < 0 else "flat"

    def plot(self, *, ax: Axes | None = None) -> Axes:
        """The proportions against the scores, with the fitted line."""
        from .plots import draw_trend

        return draw_trend(self, ax)

    def _hypotheses(self) -> Hypotheses:
        moves = {"rising": "rises", "falling": "falls", "flat": "changes"}[self.direction]
        return Hypotheses(
            f"the chance of a success is the same in all {len(self.proportions)} groups.",
            "the chance of a success rises, or falls, with the score.",
            f"the proportion {moves} with the score",
        )

    def _conventions(self) -> str:
        return "two-sided; no continuity correction; the variance divides by N, not N − 1."

    def _design(self) -> Iterator[Part]:
        subjects = int(self.data["total"].sum())
        yield f"Design: {subjects:,} subjects in {len(self.proportions)} ordered groups."
        yield self._counts_table()

    def _counts_table(self) -> Table:
        names, s, x, n = self.data.values()
        return Table.build(
            ["Group", say("Score $s_i$"), say("Successes $x_i$"), say("Total $n_i$"), "Proportion"],
            len(names),
            lambda i: [names[i], datum(s[i]), x[i], n[i], self.proportions[i]],
            footer=[["All", "", x.sum(), n.sum(), self._overall]],
        )

    def _steps(self) -> Iterator[Step]:
        _, s, x, n = self.data.values()
        N = tex(n.sum())
        yield common_steps.hypotheses_step(self)
        yield Step(
            "proportions",
            "Find the proportions",
            say(r"Under $H_0$ each group's proportion estimates the same overall one, $\bar{p}$."),
            self.proportions,
            self._counts_table(),
            Formula(
                r"\bar{p}", r"\frac{\sum x_i}{N}", rf"\frac{{{tex(x.sum())}}}{{{N}}}", self._overall
            ),
        )
        terms = tex_sum(len(n), lambda i: rf"{tex(n[i])} \times {tex_factor(s[i])}")
        yield Step(
            "mean_score",
            "Find the mean score",
            "Each subject carries the score of its group.",
            self._mean_score,
            Formula(
                r"\bar{s}", r"\frac{\sum n_i s_i}{N}", rf"\frac{{{terms}}}{{{N}}}", self._mean_score
            ),
        )
        yield self._trend_step()
        yield self._variance_step()
        A, B = self._A, self._B
        yield Step(
            "statistic",
            "Compare the trend with its variance",
            "One slope is tested, so there is 1 degree of freedom, however many groups there are.",
            self.statistic,
            Formula(
                "X^2", r"\frac{A^2}{B}", rf"\frac{{{tex_factor(A)}^2}}{{{tex(B)}}}", self.statistic
            ),
        )
        yield from common_steps.closing_steps(self)
        numbers = rf"\frac{{{tex(A)}}}{{\sqrt{{{N} \times {tex_factor(B)}}}}}"
        yield Step(
            "effect_size",
            "Measure the effect",
            say("$r$ is the correlation, over all subjects, between the score and success."),
            self.effect_size.value,
            Formula("r", r"\frac{A}{\sqrt{N B}}", numbers, self.effect_size),
        )

    def _trend_step(self) -> Step:
        names, _, x, n = self.data.values()
        excess, d = self._excess, self._deviations
        titles = ("x_i", r"n_i \bar{p}", r"x_i - n_i \bar{p}", r"s_i - \bar{s}")
        terms = tex_sum(
            len(n), lambda i: rf"{tex_factor(excess[i])} \times {tex_factor(d[i])}", most=4
        )
        return Step(
            "trend",
            "Measure the trend",
            say(
                "Weigh each group's excess of successes by its distance from the mean score. $A$ "
                "is positive if the excess lies at the high scores, and negative if at the low."
            ),
            self._A,
            Table.build(
                ["Group", *(say(f"${title}$") for title in titles)],
                len(n),
                lambda i: [names[i], x[i], n[i] * self._overall, excess[i], d[i]],
            ),
            Formula("A", r"\sum (x_i - n_i \bar{p})(s_i - \bar{s})", terms, self._A),
        )

    def _variance_step(self) -> Step:
        n, d, p = self.data["total"], self._deviations, tex_factor(self._overall)
        terms = tex_sum(len(n), lambda i: rf"{tex(n[i])} \times {tex_factor(d[i])}^2", most=4)
        numbers = rf"{p} \times (1 - {p}) \times {tex_factor(self._squares)}"
        return Step(
            "variance",
            "Find the variance of the trend",
            say(
                "Under $H_0$, $A$ has mean 0. Its variance $B$ grows with the spread of the scores."
            ),
            self._B,
            Formula("SS", r"\sum n_i (s_i - \bar{s})^2", terms, self._squares),
            Formula("B", r"\bar{p}\,(1 - \bar{p})\,SS", numbers, self._B),
        )
