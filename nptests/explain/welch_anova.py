"""Welch's analysis of variance in words and steps."""

from collections.abc import Iterator

from ..display import Formula, Table, frac, say, tex, tex_factor, tex_sum
from ..methods.welch_anova import WelchResult
from ..steps import Step
from .common.partition import equal_means, means_step, weighted_squares
from .common.rules_of_thumb import small_group_notes
from .common.testing import NOT_A_SIZE, Hypotheses, TestExplanation


class Explanation(TestExplanation):
    result: WelchResult
    symbol = "F"
    by_means = True

    def hypotheses(self) -> Hypotheses:
        return equal_means(self.result.split.k)

    def conventions(self) -> str:
        return "the groups are taken to be normal, each with its own variance; df are not rounded."

    def notes(self) -> list[str]:
        return small_group_notes(self.result.split.sizes)

    def working(self) -> Iterator[Step]:
        result, split = self.result, self.result.split
        k, n, w, W = split.k, split.sizes, result.weights, result.weights.sum()
        groups = {"Group": split.names}
        yield means_step(split)
        yield Step(
            "weights",
            "Weigh each mean",
            say("A mean from a large group with a small spread is known best, so it counts most."),
            w,
            Table.of_columns(
                groups | {"$n_i$": n, "$s_i^2$": split.sds**2, "$w_i = n_i/s_i^2$": w},
                footer=[["Sum", None, None, W]],
                caption=say("The sum of the weights is $W$."),
            ),
        )
        total = tex_sum(k, lambda i: rf"{tex(w[i])} \times {tex_factor(split.means[i])}", most=4)
        yield Step.of(
            "weighted_mean",
            "Find the weighted mean",
            say("It is the best estimate of the one mean that all groups share under $H_0$."),
            Formula(
                r"\bar{y}_w", frac(r"\sum w_i \bar{y}_i", "W"), frac(total, W), result.weighted_mean
            ),
        )
        symbols = frac(r"\sum w_i (\bar{y}_i - \bar{y}_w)^2", "k - 1")
        yield Step.of(
            "between",
            "Measure the variation between the means",
            say("If the variances were known, $A$ would be the test statistic."),
            Formula("A", symbols, frac(weighted_squares(w, result.deviations), k - 1), result.A),
        )
        terms = tex_sum(k, lambda i: frac(f"(1 - {tex(w[i] / W)})^2", n[i] - 1), most=4)
        yield Step.of(
            "doubt",
            "Measure the doubt in the weights",
            say(r"The variances are only estimates. $\Lambda$ is large when the groups are small."),
            Formula(r"\Lambda", r"\sum \frac{(1 - w_i/W)^2}{n_i - 1}", terms, result.L),
        )
        L = tex(result.L)
        numbers = "1 + " + frac(rf"2 \times {k - 2} \times {L}", f"{k}^2 - 1")
        yield Step(
            "statistic",
            "Allow for that doubt",
            say("$B$ is never below 1, so it makes $F$ a little smaller."),
            result.statistic,
            Formula("B", r"1 + \frac{2(k - 2)\Lambda}{k^2 - 1}", numbers, result.B),
            Formula("F", frac("A", "B"), frac(result.A, result.B), result.statistic),
        )
        numbers = frac(f"{k}^2 - 1", rf"3 \times {L}")
        yield Step.of(
            "df",
            "Count the degrees of freedom",
            say(f"The second need not be whole. The ordinary test has $N - k = {split.N - k}$."),
            Formula(r"\mathrm{df}_1", "k - 1", f"{k} - 1", k - 1),
            Formula(r"\mathrm{df}_2", r"\frac{k^2 - 1}{3\Lambda}", numbers, result.df[1]),
        )

    def afterwards(self) -> Iterator[Step]:
        split, F = self.result.split, self.result.statistic
        why = (
            rf"{NOT_A_SIZE} $\omega^2$ roughly estimates the share of the variation that lies "
            "between the groups. It is taken as 0 if $F$ is below 1."
        )
        excess = "(k - 1)(F - 1)", rf"{split.k - 1} \times {tex_factor(max(F - 1, 0))}"
        forms = (frac(x, f"{x} + {N}") for x, N in zip(excess, ("N", split.N), strict=True))
        yield self.effect_step(why, r"\omega^2", *forms)
