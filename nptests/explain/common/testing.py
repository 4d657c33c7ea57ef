"""What is said of any test: it opens with its hypotheses, and closes with a decision."""

from abc import abstractmethod
from collections.abc import Iterable, Iterator
from typing import Any, ClassVar, NamedTuple, cast

import numpy as np

from ...data import Blocks
from ...display import Formula, Part, Text, number, p_equals, say, span, tex
from ...display.figures import Axes
from ...display.mathtext import math_as_text
from ...methods.common.results import TestResult
from ...null import Discrete
from ...steps import Step
from . import apa
from .pvalue import pvalue_step
from .results import ResultExplanation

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

    def statement(self) -> Iterator[str]:
        yield f"{self.subject()} gave {self.verdict()}, {self.test_words()}, {self.effect_words()}."
        yield self.summary()

    def verdict(self, finding: str = "") -> str:
        evidence, alpha = apa.evidence(self.result.reject), apa.level(self.result.alpha)
        return f"{evidence} at α = {alpha} that {finding or self.hypotheses().finding}"

    def statistic_words(self) -> str:
        result = self.result
        if self.symbol == "T":  # only our own name for a χ² statistic on blocks
            return apa.chi_square(result.statistic, result.df, len(cast(Blocks, result.data).table))
        return apa.statistic(self.symbol, result.statistic, *np.ravel(result.df or ()))

    def test_words(self, sides: str = "") -> str:
        """The statistic, and the p-value with how it was found."""
        result, null = self.result, self.result.null
        p = sides + apa.p_value(result.pvalue, result.alpha)
        if isinstance(null, Discrete) and (ends := result.pvalue_interval):
            error = apa.interval(ends, lambda end: apa.bounded(end, 3))
            p = f"simulated {p} ({null.n_resamples:,} shuffles, {error})"
        elif isinstance(null, Discrete):
            p = f"exact {p}"
        return f"{self.statistic_words()}, {p}"

    def effect_words(self) -> str:
        return f"{self.result.effect_size.name} = {apa.bounded(self.result.effect_size)}"

    def columns(self) -> dict[str, Any]:
        result = self.result
        if hasattr(result, "terms"):
            return super().columns()
        names = ("title", "statistic", "df", "pvalue", "method", "effect_size", "alpha", "reject")
        columns = {name: [getattr(result, name)] for name in names}
        df = zip(("df", "denominator_df"), np.ravel(result.df or np.nan)[:, None], strict=False)
        return columns | dict(df) | {"effect_size": [result.effect_size.value]}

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


class AnovaExplanation(TestExplanation):
    """A test whose result has `terms`."""

    symbol, by_means = "F", True

    def findings(self) -> Iterator[Part]:
        null, alternative, *outcome = super().findings()
        yield from (null, alternative, cast(Any, self.result).terms.table(), *outcome)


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
