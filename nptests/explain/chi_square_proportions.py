"""The chi-square test of equal proportions in words and steps."""

from collections.abc import Iterator

import numpy as np

from ..display import Formula, Table, frac, root, say, tex, tex_sum
from ..display.figures import BLUE, REFERENCE, Axes, label_categories, legend, new_axes
from ..methods.chi_square_proportions import ChiSquareProportionsResult
from ..steps import Step
from .common.counts import CountsExplanation
from .common.rules_of_thumb import rough_curve_notes
from .common.testing import NOT_A_SIZE, Hypotheses, df_step


class Explanation(CountsExplanation):
    result: ChiSquareProportionsResult

    def hypotheses(self) -> Hypotheses:
        return Hypotheses(
            self.null_words(), "it differs between at least two groups.", "the proportions differ"
        )

    def conventions(self) -> str:
        return "Pearson's χ²; no continuity correction; any order of the groups is ignored."

    def notes(self) -> Iterator[str]:
        result = self.result
        yield from result.input_notes
        expected = np.outer(result.data["total"], [result.p_bar, result.q_bar])
        if expected.min() < 1 or np.mean(expected < 5) > 0.2:  # Cochran's rule
            yield from rough_curve_notes(result, "when expected counts are below 5", "")

    def working(self) -> Iterator[Step]:
        result, (names, x, n) = self.result, self.result.data.values()
        shares, expected = result.contributions, n * result.p_bar
        yield self.proportions_step()
        columns = {"$x_i$": x, r"$n_i \bar{p}$": expected, r"$x_i - n_i \bar{p}$": result.excess}
        yield Step(
            "expected",
            "Find the expected successes",
            say(r"Under $H_0$, group $i$ should have about $n_i \bar{p}$ successes."),
            expected,
            Table.of_columns({"Group": names, **columns}),
        )
        variances = expected * result.q_bar
        columns = {r"$n_i \bar{p} (1 - \bar{p})$": variances, "Contribution": shares}
        yield Step(
            "contributions",
            "Compare each excess with its variance",
            "Square the excess, and divide by the variance of the count. That covers the group's "
            "successes and its failures at once.",
            shares,
            Table.of_columns({"Group": names, "Squared excess": result.excess**2, **columns}),
        )
        symbols = r"\sum \frac{(x_i - n_i \bar{p})^2}{n_i \bar{p} (1 - \bar{p})}"
        yield Step.of(
            "statistic",
            "Add the contributions",
            "The sum is 0 when all the proportions are equal, and grows as they move apart.",
            Formula("X^2", symbols, tex_sum(len(n), lambda i: tex(shares[i])), result.statistic),
        )
        yield df_step(result, "The excesses add up to 0, so the last is known from the others.")

    def afterwards(self) -> Iterator[Step]:
        numbers = root(frac(self.result.statistic, self.result.data["total"].sum()))
        why = f"{NOT_A_SIZE} Cramér's $V$ runs from 0, for equal proportions, to 1."
        yield self.effect_step(why, "V", root(frac("X^2", "N")), numbers)

    def plot(self, ax: Axes | None) -> Axes:
        """Each group's proportion, beside the overall one."""
        result, (names, _, n) = self.result, self.result.data.values()
        ax = ax or new_axes("Each group's proportion of successes, and a line at the overall one.")
        ax.axhline(result.p_bar, **REFERENCE, label="all groups together")
        areas = np.maximum(160 * n / n.max(), 8)
        ax.scatter(range(len(n)), result.proportions, areas, color=BLUE, zorder=3)
        label_categories(ax, list(map(str, names)))
        ax.set(xlabel="group (a larger dot is a larger group)", ylabel="proportion of successes")
        ax.set_xlim(-0.5, len(n) - 0.5)
        return legend(ax)
