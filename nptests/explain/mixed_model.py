"""A mixed model in words."""

from collections.abc import Iterator

import numpy as np

from ..data import Blocks, Factor
from ..display import Part, say
from ..display.figures import BLUE, GREY, INK, REFERENCE, Axes, legend_above, new_axes
from ..methods.mixed_model import MixedModelResult
from ..null import StudentT
from ..steps import Step
from .common import apa
from .common.results import ResultExplanation
from .common.terms import term_words
from .common.variances import few_groups_notes, label_groups, variance_statement, variance_words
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
            yield apa.Caveat(
                "The variance between groups is estimated as 0, so the fit is ordinary least "
                "squares, with its df.",
                "The groups differ no more than chance explains. This does not show that they are "
                "alike.",
            )
        yield from few_groups_notes(len(self.result.n), self._units)

    @property
    def _units(self) -> str:
        return "blocks" if isinstance(self.result.data, Blocks) else "groups"

    def statement(self) -> Iterator[str]:
        result, fitted = self.result, self.result.coefficients
        yield (
            f"{self.subject(group_size_words(result))} had a random intercept, and was fitted by "
            f"REML, with Satterthwaite's df and α = {apa.level(result.alpha)}."
        )
        for name, term in result.terms.items():
            yield term_words(term, f"of an effect of {name}", result.alpha)
        shown = range(1, len(fitted.names))[: apa.MOST_LISTED] or range(1)
        which = f"first {len(shown)} " if len(shown) < len(fitted.names) - 1 else ""
        verb = "estimates were" if len(shown) > 1 else "estimate was"
        yield f"The {which}{verb}: {'; '.join(map(self._coefficient_words, shown))}."
        yield variance_statement(result.variance_between, result.variance_within, self._units) + "."
        if isinstance(result.data, Blocks):
            yield self.summary()

    def _coefficient_words(self, i: int) -> str:
        fitted, alpha, design = self.result.coefficients, self.result.alpha, self.result.design
        name, owner = fitted.names[i], design.owners[i]
        if owner is not None and isinstance(factor := design.effects[owner], Factor):
            name += f" against {factor.names[0]}"
        b, se, df = fitted.estimates[i], fitted.errors[i], np.asarray(fitted.df)[i]
        margin, show = se * StudentT(df).cut(alpha / 2, upper=True), apa.estimated(se)
        return (
            f"{name}, b = {show(b)}, {apa.interval((b - margin, b + margin), show, alpha)}, "
            f"{apa.statistic('t', b / se, df)}, {apa.p_value(fitted.pvalues[i], alpha)}"
        )

    def steps(self) -> Iterator[Step]:
        return mixed_steps(self.result)

    def plot(self, ax: Axes | None) -> Axes:
        """How far each group's mean residual is shrunk to give its predicted effect."""
        result = self.result
        ax = ax or new_axes(
            "Each group's mean residual, and its predicted effect, which is nearer 0."
        )
        quantity = f"{result.data.quantity}\nminus the fixed effects"
        k = label_groups(ax, result.design.groups.names, quantity)
        ax.axhline(0, **REFERENCE, label="no effect")
        ax.vlines(range(k), result.r[:k], result.u[:k], color=GREY)
        ax.plot(
            result.r[:k], "o", color=INK, mfc="white", ms=8, label="the group's own mean residual"
        )
        ax.plot(result.u[:k], "D", color=BLUE, ms=5, label="its predicted effect")
        return legend_above(ax, 2, fontsize="small")
