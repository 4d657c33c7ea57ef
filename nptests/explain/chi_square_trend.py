"""The chi-square test for trend in words and steps."""

from collections.abc import Iterator

import numpy as np

from ..display import Formula, Table, frac, number, root, say, tex, tex_factor, tex_sum
from ..display.figures import BLUE, ORANGE, REFERENCE, Axes, legend, new_axes, whole_ticks
from ..methods.chi_square_trend import ChiSquareTrendResult
from ..steps import Step
from .common.counts import CountsExplanation
from .common.partition import weighted_squares
from .common.rules_of_thumb import rough_curve_notes
from .common.testing import Hypotheses


class Explanation(CountsExplanation):
    result: ChiSquareTrendResult

    def hypotheses(self) -> Hypotheses:
        moves = {"rising": "rises", "falling": "falls", "flat": "changes"}[self.result.direction]
        return Hypotheses(
            self.null_words(),
            "the chance of a success rises, or falls, with the score.",
            f"the proportion {moves} with the score",
        )

    def conventions(self) -> str:
        return "two-sided; no continuity correction; the variance divides by N, not N − 1."

    def notes(self) -> Iterator[str]:
        result, n = self.result, self.result.data["total"]
        yield from result.input_notes
        variance, weights = n.sum() * result.p_bar * result.q_bar, n * result.deviations**2
        heaviest = weights.argmax()
        if variance < 3:
            yield from rough_curve_notes(result, "with so few successes, or so few failures", "")
        elif weights[heaviest] > weights.sum() / 2 and variance * n[heaviest] / n.sum() < 1:
            yield from rough_curve_notes(result, "when one small group has most of the weight", "")

    def working(self) -> Iterator[Step]:
        result = self.result
        _, s, _, n = result.data.values()
        yield self.proportions_step()
        terms = tex_sum(len(n), lambda i: rf"{tex(n[i])} \times {tex_factor(s[i])}")
        yield Step.of(
            "mean_score",
            "Find the mean score",
            "Each subject carries the score of its group.",
            Formula(r"\bar{s}", r"\frac{\sum n_i s_i}{N}", frac(terms, n.sum()), result.s_bar),
        )
        yield _trend_step(result)
        yield _variance_step(result)
        numbers = frac(f"{tex_factor(result.A)}^2", result.B)
        yield Step.of(
            "statistic",
            "Compare the trend with its variance",
            "One slope is tested, so there is 1 degree of freedom, however many groups there are.",
            Formula("X^2", r"\frac{A^2}{B}", numbers, result.statistic),
        )

    def afterwards(self) -> Iterator[Step]:
        result, N = self.result, self.result.data["total"].sum()
        why = "$r$ is the correlation, over all subjects, between the score and success."
        numbers = frac(result.A, root(rf"{tex(N)} \times {tex_factor(result.B)}"))
        yield self.effect_step(why, "r", r"\frac{A}{\sqrt{N B}}", numbers)

    def plot(self, ax: Axes | None) -> Axes:
        """The proportions against the scores, with the fitted line."""
        result = self.result
        ax = ax or new_axes(
            f"Each group's proportion against its score: a {result.direction} line."
        )
        scores, totals = result.data["score"], result.data["total"]
        ends = [scores.argmin(), scores.argmax()]
        fitted = result.p_bar + result.slope * result.deviations[ends]
        ax.axhline(result.p_bar, **REFERENCE, label="no trend")
        ax.plot(scores[ends], fitted, color=ORANGE, label=f"slope {number(result.slope)}")
        areas = np.maximum(160 * totals / totals.max(), 8)
        ax.scatter(scores, result.proportions, areas, color=BLUE, zorder=3)
        if np.all(scores % 1 == 0):
            whole_ticks(ax)
        ax.set(xlabel="score (a larger dot is a larger group)", ylabel="proportion of successes")
        return legend(ax)


def _trend_step(result: ChiSquareTrendResult) -> Step:
    names, _, x, n = result.data.values()
    excess, d = result.excess, result.deviations
    counts = {"$x_i$": x, r"$n_i \bar{p}$": n * result.p_bar, r"$x_i - n_i \bar{p}$": excess}
    terms = tex_sum(len(n), lambda i: rf"{tex_factor(excess[i])} \times {tex_factor(d[i])}", most=4)
    return Step.of(
        "trend",
        "Measure the trend",
        say(
            "Weigh each group's excess of successes by its distance from the mean score. $A$ "
            "is positive if the excess lies at the high scores, and negative if at the low."
        ),
        Table.of_columns({"Group": names, **counts, r"$s_i - \bar{s}$": d}),
        Formula("A", r"\sum (x_i - n_i \bar{p})(s_i - \bar{s})", terms, result.A),
    )


def _variance_step(result: ChiSquareTrendResult) -> Step:
    terms, p = weighted_squares(result.data["total"], result.deviations), tex_factor(result.p_bar)
    numbers = rf"{p} \times (1 - {p}) \times {tex_factor(result.SS)}"
    return Step(
        "variance",
        "Find the variance of the trend",
        say("Under $H_0$, $A$ has mean 0. Its variance $B$ grows with the spread of the scores."),
        result.B,
        Formula("SS", r"\sum n_i (s_i - \bar{s})^2", terms, result.SS),
        Formula("B", r"\bar{p}\,(1 - \bar{p})\,SS", numbers, result.B),
    )
