"""The random-effects analysis of variance in words and steps."""

from collections.abc import Iterator

import numpy as np

from ..display import Cell, Formula, Part, Table, frac, say, span, tex, tex_sum
from ..display.figures import BLUE, ORANGE, REFERENCE, Axes, legend_above, new_axes
from ..methods.random_effects_anova import RandomEffectsAnovaResult
from ..steps import Step
from .common import apa
from .common.partition import MSB, MSW, partition_steps
from .common.testing import Hypotheses, TestExplanation
from .common.variances import (
    BETWEEN,
    WITHIN,
    few_groups_notes,
    icc_step,
    label_groups,
    variance_statement,
    variance_words,
)


class Explanation(TestExplanation):
    result: RandomEffectsAnovaResult
    symbol = "F"
    by_means = True

    def hypotheses(self) -> Hypotheses:
        return Hypotheses(
            say(r"in the population of groups, all have one true mean: $\sigma_B^2 = 0$."),
            say(r"the true means vary from group to group: $\sigma_B^2 > 0$."),
            "the true means vary from group to group",
        )

    def findings(self) -> Iterator[Part]:
        yield self.result.terms.table()
        yield from super().findings()
        yield say("**Components:** #1.", _component_words(self.result))

    def conventions(self) -> str:
        quality = "approximate, as the sizes differ" if np.ptp(self.result.split.sizes) else "exact"
        return (
            "the groups are a random sample of groups; variances from the mean squares, and "
            f"never below 0; the interval is from the F curve ({quality})."
        )

    def notes(self) -> Iterator[str]:
        result = self.result
        if result.by_moments < 0:
            yield apa.Caveat(
                "The variance between groups comes out negative, "
                f"{apa.measured(result.by_moments)}, and is set to 0.",
                "The means are closer than chance alone would put them on average, as often "
                "happens when the true variance is small.",
            )
        if result.icc_interval[1] == 0:
            yield apa.Caveat(
                "The means are so close that the whole interval for the intraclass correlation "
                "falls below 0.",
                "Check that the values in a group are independent of each other.",
            )
        yield from few_groups_notes(result.split.k)

    def statement(self) -> Iterator[str]:
        result = self.result
        yield f"{self.subject()} gave {self.verdict()}, {self.test_words()}."
        variances = variance_statement(result.variance_between, result.variance_within)
        yield f"{variances}, {apa.interval(result.icc_interval, apa.bounded)}."
        yield self.summary()

    def working(self) -> Iterator[Step]:
        return partition_steps(self.result.split)

    def afterwards(self) -> Iterator[Step]:
        yield _n0_step(self.result)
        yield _expectations_step(self.result)
        yield _between_step(self.result)
        yield icc_step(self.result.variance_between, self.result.variance_within)
        yield _interval_step(self.result)

    def plot(self, ax: Axes | None) -> Axes:
        """The spread within each group, over the spread of the groups' true means."""
        split, quantity = self.result.split, self.result.data.quantity
        ax = ax or new_axes(
            f"Each group's mean {quantity} with a bar of one standard deviation, over a band of "
            "one standard deviation between the groups."
        )
        k = label_groups(ax, split.names, quantity)
        centre, sd = split.grand_mean, np.sqrt(self.result.variance_between)
        ax.axhspan(
            centre - sd, centre + sd, color=ORANGE, alpha=0.3, lw=0, label="± SD between groups"
        )
        ax.axhline(centre, **REFERENCE, label="grand mean")
        means, sds = split.means[:k], split.sds[:k]
        ax.errorbar(range(k), means, sds, fmt="o", color=BLUE, capsize=3, label="mean ± SD within")
        return legend_above(ax, 3, fontsize="small")


def _component_words(result: RandomEffectsAnovaResult) -> str:
    words = variance_words(result.variance_between, result.variance_within)
    return f"{words} (95% CI {span(result.icc_interval)})"


def _n0_step(result: RandomEffectsAnovaResult) -> Step:
    n, k, N = result.split.sizes, result.split.k, result.split.N
    why = "With equal groups, $n_0$ is just their size."
    if np.ptp(n):
        why = "With unequal groups, $n_0$ is a little below their mean size."
    numbers = frac(f"{N} - ({tex_sum(k, lambda i: f'{n[i]}^2', most=5)})/{N}", f"{k} - 1")
    formula = Formula("n_0", r"\frac{N - \sum n_i^2 / N}{k - 1}", numbers, result.n0)
    return Step.of("n0", "Find the typical group size", say(why), formula)


def _expectations_step(result: RandomEffectsAnovaResult) -> Step:
    rows: list[list[Cell]] = [
        ["MSB", say(r"$\sigma^2 + n_0 \sigma_B^2$"), result.split.msb],
        ["MSW", say(r"$\sigma^2$"), result.split.msw],
    ]
    return Step.of(
        "variance_within",
        "Match each mean square to what it estimates",
        say(
            r"The groups' true means have the variance $\sigma_B^2$, and the values around each "
            r"have the variance $\sigma^2$. MSW depends only on the second. MSB depends on both."
        ),
        Table.of(["Mean square", "Expected value", "Observed"], rows, text_columns=2),
        Formula(WITHIN, MSW, "", result.variance_within),
    )


def _between_step(result: RandomEffectsAnovaResult) -> Step:
    numbers = frac(f"{tex(result.split.msb)} - {tex(result.split.msw)}", result.n0)
    negative = say(
        "By chance MSB has come out below MSW. A variance cannot be negative, so we "
        f"take ${BETWEEN} = 0$."
    )
    return Step(
        "variance_between",
        "Estimate the variance between groups",
        "The means would differ by chance even if the groups did not. Take that part away.",
        result.variance_between,
        Formula(BETWEEN, frac(f"{MSB} - {MSW}", "n_0"), numbers, result.by_moments),
        *([negative] if result.by_moments < 0 else []),
    )


def _interval_step(result: RandomEffectsAnovaResult) -> Step:
    F, n0, body = result.statistic, result.n0, list[Part]()
    for end, point, limit in zip("LU", ("0.975", "0.025"), result.F_limits, strict=True):
        name, cut = f"F_{end}", result.null.cut(0.025, upper=end == "L") or 1.0
        symbols = frac(f"{name} - 1", f"{name} + n_0 - 1")
        numbers = frac(f"{tex(limit)} - 1", f"{tex(limit)} + {tex(n0)} - 1")
        body.append(Formula(name, frac("F", f"F_{{{point}}}"), frac(F, cut), limit))
        body.append(Formula(rf"\rho_{end}", symbols, numbers, (limit - 1) / (limit + (n0 - 1))))
    floor = "A limit below 0 is set to 0. " if result.F_limits[0] < 1 else ""
    rough = " With unequal groups this is approximate." if np.ptp(result.split.sizes) else ""
    why = say(
        "Divide $F$ by the 97.5% and 2.5% points of its curve, and turn each ratio into a "
        f"correlation.{rough}"
    )
    body.append(f"{floor}The 95% interval is {span(result.icc_interval)}.")
    return Step("icc_interval", "Give its confidence interval", why, result.icc_interval, *body)
