"""A meta-analysis in words."""

from __future__ import annotations

import math
from collections.abc import Iterator
from typing import TYPE_CHECKING

from ...data import Columns
from ...display import Part, Table, number, p_equals, say
from ...null import ChiSquare
from ...steps import Step
from ..results import ALPHA, Hypotheses, TestResult, immutable
from .forest import forest_plot
from .meta_steps import meta_steps
from .odds_ratios_result import LogOddsRatios
from .pooling import Pool
from .studies import Studies
from .wording import span

if TYPE_CHECKING:
    from matplotlib.axes import Axes

MODELS = {
    "reml": "random effects (REML)",
    "dl": "random effects (DerSimonian-Laird)",
    "fixed": "fixed effect",
}


def meta_notes(model: str, fixed: Pool, tau2: float, by_moments: float) -> tuple[str, ...]:
    k, notes = len(fixed.weights), []
    if model == "fixed":
        if ChiSquare(k - 1).pvalue(fixed.q) <= ALPHA:
            notes.append(
                "The studies differ by more than chance explains, so one common effect is "
                "doubtful and this interval may be too narrow. Compare model='reml'."
            )
        return tuple(notes)
    if tau2 == 0:
        cause = "The restricted likelihood is highest at τ² = 0"
        if model == "dl":
            cause = f"The formula for τ² gives {number(by_moments)}, so τ² is set to 0"
        notes.append(
            f"{cause}, and the result is that of the fixed-effect model. This does not show "
            "that the true effects are equal."
        )
    if k < 5:
        notes.append(
            f"With only {k} studies τ² is poorly known. The intervals treat it as known, and may "
            "be too narrow."
        )
    return tuple(notes)


@immutable
class MetaAnalysisResult(TestResult):
    """The pooled `estimate`, its z test, and the heterogeneity of the studies."""

    title = "Meta-analysis"
    _symbol = "z"

    data: Columns
    model: str
    q: float
    q_pvalue: float
    i2: float
    _studies: Studies
    _ratios: LogOddsRatios | None
    _fixed: Pool
    _pooled: Pool
    _by_moments: float
    _typical_variance: float

    @property
    def estimate(self) -> float:
        return self._pooled.estimate

    @property
    def se(self) -> float:
        return self._pooled.se

    @property
    def tau2(self) -> float:
        """The variance of the studies' true effects."""
        return self._pooled.between

    @property
    def interval(self) -> tuple[float, float]:
        """The 95% confidence interval of the pooled effect."""
        return self._pooled.interval

    @property
    def prediction_interval(self) -> tuple[float, float] | None:
        """Where a new study's true effect lies, with 95% chance. None for a fixed effect."""
        return None if self.model == "fixed" else self._pooled.prediction_interval

    @property
    def labels(self) -> tuple[str, ...]:
        """The studies that were pooled."""
        return self._studies.labels

    @property
    def weights(self) -> tuple[float, ...]:
        """Each study's share of the total weight."""
        return tuple(self._pooled.shares.tolist())

    def plot(self, *, ax: Axes | None = None) -> Axes:
        """The forest plot."""
        return forest_plot(self._studies, self._pooled, ax, predict=self.model != "fixed")

    def _hypotheses(self) -> Hypotheses:
        subject = f"the {'common' if self.model == 'fixed' else 'mean'} {self._studies.quantity}"
        return Hypotheses(f"{subject} is 0.", f"{subject} is not 0.", f"{subject} is not 0")

    def _design(self) -> Iterator[Part]:
        studies, shares = self._studies, self._pooled.shares
        yield f"Design: {len(studies):,} independent studies; {MODELS[self.model]}."
        yield Table.build(
            ["Study", studies.quantity.capitalize(), "Variance", "Weight"],
            len(studies),
            lambda i: [
                self.labels[i],
                studies.effects[i],
                studies.variances[i],
                f"{shares[i]:.1%}",
            ],
        )

    def _findings(self) -> Iterator[Part]:
        yield from super()._findings()
        yield say("**Pooled:** #1.", self._estimate_words())
        if self.prediction_interval:
            yield f"95% prediction interval for a new study: {span(self.prediction_interval)}."
        yield say("**Heterogeneity:** #1.", self._heterogeneity_words())

    def _estimate_words(self) -> str:
        words = f"{number(self.estimate)} (SE {number(self.se)}, 95% CI {span(self.interval)})"
        if self._ratios:
            ratio, low, high = map(math.exp, (self.estimate, *self.interval))
            words += f", an odds ratio of {number(ratio)} ({span((low, high))})"
        return words

    def _heterogeneity_words(self) -> str:
        tau2 = "" if self.model == "fixed" else f"τ² = {number(self.tau2)}, "
        test = f"Q = {number(self.q)} on {len(self._studies) - 1:,} df, {p_equals(self.q_pvalue)}"
        return f"{tau2}I² = {self.i2:.1%}, {test}"

    def _conventions(self) -> str:
        source = "τ² and the typical variance of a study" if self.model == "reml" else "Q"
        return (
            f"inverse-variance weights; test and intervals by the normal curve; I² from {source}."
        )

    def _report(self) -> str:
        return (
            f"Meta-analysis of {len(self._studies):,} studies, {MODELS[self.model]}: the pooled "
            f"{self._studies.quantity} is {self._estimate_words()}, z = {number(self.statistic)}, "
            f"{p_equals(self.pvalue)}; heterogeneity {self._heterogeneity_words()}."
        )

    def _steps(self) -> Iterator[Step]:
        return meta_steps(self)
