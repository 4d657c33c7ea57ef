"""The random-effects analysis of variance in words and steps."""

from __future__ import annotations

from collections.abc import Iterator
from typing import TYPE_CHECKING

from ...data import Samples, Summaries
from ...display import Formula, Part, Table, number, p_equals, say, tex, tex_sum
from ...steps import Step
from .. import common_steps, overview
from ..linear import Partition, Terms
from ..linear.steps import MSB, MSW, fraction, partition_steps
from ..results import Hypotheses, TestResult, immutable
from .group_plots import two_spreads_plot
from .wording import BETWEEN, WITHIN, icc_step, span, variance_words

if TYPE_CHECKING:
    from matplotlib.axes import Axes


def component_notes(split: Partition, estimate: float, upper_limit: float) -> tuple[str, ...]:
    notes = []
    if estimate < 0:
        notes.append(
            f"The variance between groups comes out negative, {number(estimate)}, and is set to "
            "0. The means are closer than chance alone would put them on average, as often "
            "happens when the true variance is small."
        )
    if upper_limit == 0:
        notes.append(
            "The means are so close that the whole interval for the intraclass correlation falls "
            "below 0. Check that the values in a group are independent of each other."
        )
    if split.k < 5:
        notes.append(f"With only {split.k} groups, the variance between them is poorly known.")
    return tuple(notes)


@immutable
class RandomEffectsAnovaResult(TestResult):
    """The two variances, the `icc` with its 95% interval, and the F test."""

    title = "Random-effects ANOVA"
    _symbol = "F"

    data: Samples | Summaries
    terms: Terms
    n0: float
    variance_between: float
    variance_within: float
    icc: float
    icc_interval: tuple[float, float]
    _split: Partition
    _estimate: float  # of the variance between, before a negative one is set to 0
    _f_limits: tuple[float, float]

    def plot(self, *, ax: Axes | None = None) -> Axes:
        """The spread within each group, over the spread of the groups' true means."""
        return two_spreads_plot(self._split, self.variance_between, self.data.quantity, ax)

    @property
    def _balanced(self) -> bool:
        return bool(self._split.sizes.min() == self._split.sizes.max())

    def _hypotheses(self) -> Hypotheses:
        return Hypotheses(
            say(r"in the population of groups, all have one true mean: $\sigma_B^2 = 0$."),
            say(r"the true means vary from group to group: $\sigma_B^2 > 0$."),
            "the true means vary from group to group",
        )

    def _design(self) -> Iterator[Part]:
        return overview.design(self.data, means=True)

    def _findings(self) -> Iterator[Part]:
        yield self.terms.table()
        yield from super()._findings()
        yield say("**Components:** #1.", self._component_words())

    def _component_words(self) -> str:
        words = variance_words(self.variance_between, self.variance_within)
        return f"{words} (95% CI {span(self.icc_interval)})"

    def _conventions(self) -> str:
        quality = "exact" if self._balanced else "approximate, as the sizes differ"
        return (
            "the groups are a random sample of groups; variances from the mean squares, and "
            f"never below 0; the interval is from the F curve ({quality})."
        )

    def _report(self) -> str:
        return (
            f"{self.title} on {overview.size_words(self.data)}: {self._component_words()}; "
            f"F({self.df[0]}, {self.df[1]}) = {number(self.statistic)}, {p_equals(self.pvalue)}."
        )

    def _steps(self) -> Iterator[Step]:
        yield common_steps.hypotheses_step(self)
        yield from partition_steps(self._split)
        yield from common_steps.closing_steps(self)
        yield self._n0_step()
        yield self._expectations_step()
        yield self._between_step()
        yield icc_step(self.variance_between, self.variance_within)
        yield self._interval_step()

    def _n0_step(self) -> Step:
        n, k, N = self._split.sizes, self._split.k, self._split.N
        squares = tex_sum(k, lambda i: f"{n[i]}^2", most=5)
        return Step(
            "n0",
            "Find the typical group size",
            say(
                "With equal groups, $n_0$ is just their size."
                if self._balanced
                else "With unequal groups, $n_0$ is a little below their mean size."
            ),
            self.n0,
            Formula(
                "n_0",
                r"\frac{N - \sum n_i^2 / N}{k - 1}",
                rf"\frac{{{N} - ({squares})/{N}}}{{{k} - 1}}",
                self.n0,
            ),
        )

    def _expectations_step(self) -> Step:
        split = self._split
        return Step(
            "variance_within",
            "Match each mean square to what it estimates",
            say(
                r"A group's true mean strays with variance $\sigma_B^2$, and a value strays from "
                r"it with variance $\sigma^2$. MSW feels only the second; MSB feels both."
            ),
            self.variance_within,
            Table.of(
                ["Mean square", "Expected value", "Observed"],
                [
                    ["MSB", say(r"$\sigma^2 + n_0 \sigma_B^2$"), split.msb],
                    ["MSW", say(r"$\sigma^2$"), split.msw],
                ],
                text_columns=2,
            ),
            Formula(WITHIN, MSW, "", self.variance_within),
        )

    def _between_step(self) -> Step:
        numbers = rf"\frac{{{tex(self._split.msb)} - {tex(self._split.msw)}}}{{{tex(self.n0)}}}"
        body: list[Part] = [
            Formula(BETWEEN, rf"\frac{{{MSB} - {MSW}}}{{n_0}}", numbers, self._estimate)
        ]
        if self._estimate < 0:
            body.append(
                say(
                    "By chance MSB has come out below MSW. A variance cannot be negative, so we "
                    f"take ${BETWEEN} = 0$."
                )
            )
        return Step(
            "variance_between",
            "Estimate the variance between groups",
            "The means would differ by chance even if the groups did not. Take that part away.",
            self.variance_between,
            *body,
        )

    def _interval_step(self) -> Step:
        F, n0 = self.statistic, self.n0
        body: list[Part] = []
        for end, point, limit in zip("LU", ("0.975", "0.025"), self._f_limits, strict=True):
            cut = self.null._cut(0.025, upper=end == "L") or 1.0
            name, ratio = f"F_{end}", tex(limit)
            body += [
                Formula(name, rf"\frac{{F}}{{F_{{{point}}}}}", fraction(F, cut), limit),
                Formula(
                    rf"\rho_{end}",
                    rf"\frac{{{name} - 1}}{{{name} + n_0 - 1}}",
                    rf"\frac{{{ratio} - 1}}{{{ratio} + {tex(n0)} - 1}}",
                    (limit - 1) / (limit + (n0 - 1)),
                ),
            ]
        floor = "A limit below 0 is set to 0. " if self._f_limits[0] < 1 else ""
        rough = "" if self._balanced else " With unequal groups this is approximate."
        return Step(
            "icc_interval",
            "Give its confidence interval",
            say(
                "Divide $F$ by the 97.5% and 2.5% points of its curve, and turn each ratio into a "
                f"correlation.{rough}"
            ),
            self.icc_interval,
            *body,
            f"{floor}The 95% interval is {span(self.icc_interval)}.",
        )
