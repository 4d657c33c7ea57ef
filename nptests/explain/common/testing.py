"""What is said of any test: it opens with its hypotheses, and closes with a decision."""

from abc import abstractmethod
from collections.abc import Iterable, Iterator
from typing import ClassVar, NamedTuple

import numpy as np

from ...data import Columns
from ...display import Formula, Part, Text, number, p_equals, percent, say, span, tex
from ...display.figures import Axes
from ...display.mathtext import math_as_text
from ...methods.common.results import TestResult
from ...null import Discrete
from ...steps import Step
from .pvalue import pvalue_step
from .results import ResultExplanation, size_words

NOT_A_SIZE = "A p-value does not say how large a difference is."


class Hypotheses(NamedTuple):
    null: Text | str
    alternative: Text | str
    finding: str  # the alternative in plain words, to follow "there is evidence that"


class TestExplanation(ResultExplanation):
    result: TestResult
    symbol: ClassVar[str]  # the statistic, in TeX

    @abstractmethod
    def hypotheses(self) -> Hypotheses: ...

    @abstractmethod
    def working(self) -> Iterable[Step]:
        """The steps between the hypotheses and the p-value."""

    @abstractmethod
    def afterwards(self) -> Iterable[Step]:
        """The steps that follow the decision."""

    def steps(self) -> Iterator[Step]:
        yield self._hypotheses_step()
        yield from self.working()
        yield pvalue_step(self.result, self.symbol)
        yield self._decision_step()
        yield from self.afterwards()

    def effect_step(self, why: str, name: str, symbols: str, numbers: str) -> Step:
        formula = Formula(name, symbols, numbers, self.result.effect_size.value)
        return Step.of("effect_size", "Measure the effect", say(why), formula)

    def plot(self, ax: Axes | None) -> Axes:
        """The null distribution, its rejection region and the observed statistic."""
        result, label = self.result, math_as_text(self.symbol)
        return result.null.plot(ax=ax, observed=result.statistic, alpha=result.alpha, label=label)

    def findings(self) -> Iterator[Part]:
        yield from self._hypotheses_step().body
        yield say("**Result:** #1", figures(self.result, self.symbol))
        yield self._conclusion()

    def report(self) -> str:
        data = self.result.data
        evidence = "evidence" if self.result.reject else "too little evidence"
        size = "" if isinstance(data, Columns) else f" on {size_words(data)}"
        return (
            f"{self.title}{size}: at the {percent(self.result.alpha)} level there is {evidence} "
            f"that {self.hypotheses().finding} ({figures(self.result, self.symbol)})."
        )

    def _hypotheses_step(self) -> Step:
        null, alternative, _ = self.hypotheses()
        why = "A test asks how surprising the data would be if the null hypothesis $H_0$ were true."
        claims = say("$H_0$: #1", null), say("$H_1$: #1", alternative)
        value = str(null), str(alternative)
        return Step("hypotheses", "State the hypotheses", say(why), value, *claims)

    def _decision_step(self) -> Step:
        result, region = self.result, _region_words(self.result, self.symbol)
        rejected = result.reject
        return Step(
            "decision",
            "Decide",
            say(
                rf"At the level $\alpha = {tex(result.alpha)}$, reject $H_0$ when "
                rf"$p \le \alpha$. {region}"
            ),
            "reject" if rejected else "do not reject",
            say(
                f"Here ${self.symbol} = {tex(result.statistic)}$, and its p-value, #1, is #2 #3.",
                *(result.pvalue, "at most" if rejected else "above", result.alpha),
            ),
            self._conclusion(),
        )

    def _conclusion(self) -> Text:
        finding, level = (
            self.hypotheses().finding,
            say(rf"$H_0$ at $\alpha = {tex(self.result.alpha)}$"),
        )
        if self.result.reject:
            return say("**Reject** #1: there is evidence that #2.", level, finding)
        return say("**Do not reject** #1: there is too little evidence that #2.", level, finding)


def figures(result: TestResult, symbol: str) -> Text:
    """The statistic, its df, the p-value and the effect size, on one line."""
    shown, p = say(f"${symbol}$ = #1", result.statistic), p_equals(result.pvalue)
    if not isinstance(result.null, Discrete):
        if result.df is not None:
            shown += ", df = " + " and ".join(map(number, np.ravel(result.df)))
    elif interval := result.pvalue_interval:
        p += f" from {result.null.n_resamples:,} shuffles, 95% interval {span(interval)}"
    else:
        p = f"exact {p}"
    return say("#1, #2, #3", shown, p, result.effect_size.words())


def df_step(result: TestResult, why: str) -> Step:
    """The k − 1 degrees of freedom of a chi-square curve."""
    formula = Formula(r"\mathrm{df}", "k - 1", f"{result.df + 1} - 1", result.df)
    return Step.of("df", "Count the degrees of freedom", why, formula)


def _region_words(result: TestResult, symbol: str) -> str:
    null = result.null
    if isinstance(null, Discrete) and not null.listed:
        return ""
    low, high = null.rejection_region(result.alpha)
    sides = [rf"${symbol} \le {tex(low)}$"] if low is not None else []
    sides += [rf"${symbol} \ge {tex(high)}$"] if high is not None else []
    if not sides:
        return "No outcome is that rare here, so this test cannot reject."
    return f"That is the same as rejecting when {' or '.join(sides)}."
