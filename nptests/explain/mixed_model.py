"""A mixed model in words."""

from collections.abc import Iterator

from ..data import Blocks, Factor
from ..display import Part, number, p_equals, say
from ..display.figures import BLUE, GREY, INK, Axes, legend_above, new_axes
from ..methods.mixed_model import MixedModelResult
from ..steps import Step
from .common.results import ResultExplanation
from .common.variances import few_groups_notes, label_groups, variance_words
from .mixed_model_steps import effects_table, group_size_words, mixed_steps, verdicts


class Explanation(ResultExplanation):
    result: MixedModelResult
    by_means = True

    def design(self) -> Iterator[Part]:
        if isinstance(self.result.data, Blocks):
            yield from super().design()
            yield "The treatments have fixed effects. The blocks are the groups, with random ones."
            return
        yield f"Design: {group_size_words(self.result)}, with a random intercept for each group."
        if self.result.terms:
            yield effects_table(self.result.design)

    def findings(self) -> Iterator[Part]:
        result = self.result
        words = variance_words(result.variance_between, result.variance_within)
        yield say("**Components:** #1.", words)
        yield result.coefficients.table()
        if result.terms:
            yield say("$H_0$ for each term: it has no effect, given the other terms.")
            yield result.terms.table()
            yield verdicts(result.terms, result.alpha)

    def conventions(self) -> str:
        has_factor = any(isinstance(x, Factor) for x in self.result.design.effects.values())
        coding = "; a factor's first level is its reference" if has_factor else ""
        return f"variances by REML; Satterthwaite's degrees of freedom{coding}."

    def notes(self) -> Iterator[str]:
        yield from self.result.design.notes
        if self.result.variance_between == 0:
            yield (
                "The variance between groups is estimated as 0: the groups differ no more than "
                "chance explains. The fit is then ordinary least squares, with its df. This does "
                "not show that the groups are alike."
            )
        yield from few_groups_notes(len(self.result.n))

    def report(self) -> str:
        result = self.result
        tests = "".join(
            f"; {name}: F({term.df}, {number(round(term.denominator_df or 0, 2))}) = "
            f"{number(term.statistic or 0)}, {p_equals(term.pvalue or 1)}"
            for name, term in result.terms.items()
        )
        variances = variance_words(result.variance_between, result.variance_within)
        return (
            "Mixed model with a random intercept (REML, Satterthwaite's df) on "
            f"{group_size_words(result)}: {variances}{tests}."
        )

    def steps(self) -> Iterator[Step]:
        return mixed_steps(self.result)

    def plot(self, ax: Axes | None) -> Axes:
        """How far each group's mean residual is shrunk to give its predicted effect."""
        result = self.result
        ax = ax or new_axes(
            "Each group's mean residual, and its predicted effect, which is nearer 0."
        )
        quantity = f"{result.data.quantity}\nless the fixed effects"
        k = label_groups(ax, result.design.groups.names, quantity)
        ax.axhline(0, color=GREY, lw=1)
        ax.vlines(range(k), result.r[:k], result.u[:k], color=GREY)
        ax.plot(
            result.r[:k], "o", color=INK, mfc="white", ms=8, label="the group's own mean residual"
        )
        ax.plot(result.u[:k], "D", color=BLUE, ms=5, label="its predicted effect")
        return legend_above(ax, 2, fontsize="small")
