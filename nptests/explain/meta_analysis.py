"""A meta-analysis in words."""

import math
from collections.abc import Iterator
from typing import Any

from ..display import Part, Table, number, p_equals, say, span
from ..display.figures import Axes
from ..methods.meta_analysis import MetaAnalysisResult
from ..steps import Step
from .common import apa
from .common.forest import forest_plot
from .common.testing import Hypotheses, TestExplanation
from .log_odds_ratios import odds_ratio_words
from .meta_analysis_steps import pooling_steps, prediction_step

_MODELS = {
    "reml": "random effects (REML)",
    "dl": "random effects (DerSimonian-Laird)",
    "fixed": "fixed effect",
}


class Explanation(TestExplanation):
    result: MetaAnalysisResult
    symbol = "z"

    def hypotheses(self) -> Hypotheses:
        kind = "common" if self.result.model == "fixed" else "mean"
        subject = f"the {kind} {self.result.studies.quantity}"
        return Hypotheses(f"{subject} is 0.", f"{subject} is not 0.", f"{subject} is not 0")

    def design(self) -> Iterator[Part]:
        studies, shares = self.result.studies, self.result.pooled.shares
        yield f"Design: {len(studies):,} independent studies; {_MODELS[self.result.model]}."
        columns = {studies.quantity.capitalize(): studies.effects, "Variance": studies.variances}
        yield Table.of_columns(
            {"Study": studies.labels, **columns, "Weight": lambda i: f"{shares[i]:.1%}"}
        )

    def findings(self) -> Iterator[Part]:
        yield from super().findings()
        yield say("**Pooled:** #1.", _estimate_words(self.result))
        if interval := self.result.prediction_interval:
            yield f"95% prediction interval for a new study: {span(interval)}."
        yield say("**Heterogeneity:** #1.", _heterogeneity_words(self.result))

    def conventions(self) -> str:
        source = "τ² and the typical variance of a study" if self.result.model == "reml" else "Q"
        return (
            f"inverse-variance weights; test and intervals by the normal curve; I² from {source}."
        )

    def notes(self) -> Iterator[str]:
        result, k = self.result, len(self.result.studies)
        yield from result.input_notes
        if result.model == "fixed":
            if result.q_pvalue <= 0.1:  # whatever α is, as Q has little power
                yield apa.Caveat(
                    "The studies seem to differ by more than chance, so one common effect is "
                    "doubtful and the interval may be too narrow.",
                    "Compare model='reml'.",
                )
            return
        if result.tau2 == 0:
            cause = "The restricted likelihood is highest at τ² = 0"
            if result.model == "dl":
                cause = (
                    f"The formula for τ² gives {apa.measured(result.by_moments)}, so τ² is set to 0"
                )
            yield apa.Caveat(
                f"{cause}, and the result is that of the fixed-effect model.",
                "This does not show that the true effects are equal.",
            )
        if k < 10:
            yield apa.Caveat(
                f"With only {k} studies τ² is poorly known. The intervals treat it as known, and "
                "may be too narrow."
            )

    def statement(self) -> Iterator[str]:
        result, k = self.result, len(self.result.studies)
        show = apa.estimated(result.se)
        yield (
            f"A meta-analysis of {k:,} studies, with "
            f"{'a ' * (result.model == 'fixed')}{_MODELS[result.model]}, gave "
            f"{self.verdict()}, {self.test_words()}."
        )
        ratio = f" ({odds_ratio_words(result.estimate, result.interval)})" if result.ratios else ""
        yield (
            f"The pooled {result.studies.quantity} was {show(result.estimate)}, "
            f"{apa.interval(result.interval, show)}{ratio}."
        )
        tau2 = "" if result.model == "fixed" else f", τ² = {apa.measured(result.tau2)}"
        yield (
            f"The test of heterogeneity gave {apa.statistic('Q', result.q, k - 1)}, "
            f"{apa.p_value(result.q_pvalue, result.alpha)}, I² = {result.i2:.1%}{tau2}."
        )
        if ends := result.prediction_interval:
            yield (
                f"The 95% prediction interval for the {result.studies.quantity} in a new study was "
                f"[{', '.join(map(show, ends))}]."
            )

    def columns(self) -> dict[str, Any]:
        result, (low, high) = self.result, self.result.interval
        names = ("model", "estimate", "se", "tau2", "q", "q_pvalue", "i2")
        pooled = {name: [getattr(result, name)] for name in names}
        return super().columns() | pooled | {"interval_low": [low], "interval_high": [high]}

    def working(self) -> Iterator[Step]:
        return pooling_steps(self.result)

    def afterwards(self) -> list[Step]:
        return [] if self.result.model == "fixed" else [prediction_step(self.result.pooled)]

    def plot(self, ax: Axes | None) -> Axes:
        result = self.result
        return forest_plot(result.studies, result.pooled, ax, predict=result.model != "fixed")


def _estimate_words(result: MetaAnalysisResult) -> str:
    words = f"{number(result.estimate)} (SE {number(result.se)}, 95% CI {span(result.interval)})"
    if result.ratios:
        ratio, low, high = map(math.exp, (result.estimate, *result.interval))
        words += f", an odds ratio of {number(ratio)} ({span((low, high))})"
    return words


def _heterogeneity_words(result: MetaAnalysisResult) -> str:
    tau2 = "" if result.model == "fixed" else f"τ² = {number(result.tau2)}, "
    test = f"Q = {number(result.q)} on {len(result.studies) - 1:,} df, {p_equals(result.q_pvalue)}"
    return f"{tau2}I² = {result.i2:.1%}, {test}"
