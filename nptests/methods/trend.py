"""What the three trend tests share: a direction, a normal curve, and the steps that lead to z."""

import math
import re
from abc import abstractmethod
from collections.abc import Iterator
from typing import ClassVar

from ..data import Blocks, DataError, Samples, check_choice
from ..display import Formula, Part, Text, listed, say, tex, tex_factor
from ..null import Normal, Tail
from ..steps import Step
from . import common_steps
from .results import EffectSize, Hypotheses, TestResult, immutable

_NUMBER = re.compile(r"\d+(\.\d+)?")
_TAILS: dict[str, Tail] = {"increasing": "upper", "decreasing": "lower", "two-sided": "both"}
_VERBS = {"increasing": "rise", "decreasing": "fall", "two-sided": "rise, or else to fall,"}


def check_order(data: Samples | Blocks) -> list[str]:
    """Refuse an order that nobody stated, and note one that looks like the alphabet's doing."""
    names, what = data.names, "treatment" if isinstance(data, Blocks) else "group"
    if not data._ordered:
        raise DataError(
            f"A trend test needs the order of the {what}s, and the labels {listed(names)} do not "
            "give one. State it with order=[...], from the lowest level to the highest."
        )
    if list(names) != sorted(names):
        return []
    numbers = [float(found[0]) for name in names if (found := _NUMBER.search(name))]
    if numbers == sorted(numbers) or numbers == sorted(numbers, reverse=True):
        return []
    return [
        f"The {what}s are taken in the order {listed(names)}. That is the order of the alphabet, "
        "not of their numbers. If it is not your hypothesis, state that with order=[...]."
    ]


def trend_curve(expected: float, variance: float, alternative: str) -> Normal:
    """The normal curve of a trend statistic, with the tail that `alternative` asks for."""
    tail = _TAILS[check_choice("alternative", alternative, list(_TAILS))]
    return Normal(float(expected), math.sqrt(variance), tail=tail)


def correlation(value: float, name: str) -> EffectSize:
    """An effect size that round-off has not pushed past −1 or 1."""
    return EffectSize(min(max(value, -1), 1), name)


@immutable
class TrendResult(TestResult):
    """A trend test, with its statistic's `expected` value and `variance` under H₀, and `z`."""

    _compared: ClassVar[str] = "groups"

    data: Samples | Blocks
    alternative: str
    expected: float
    variance: float
    df: None = None
    _plain_variance: float  # as if there were no ties
    _tied_variance: float
    _corrected: bool

    @property
    def z(self) -> float:
        """How many standard deviations the statistic lies above its expected value."""
        return (self.statistic - self.expected) / math.sqrt(self.variance)

    @property
    @abstractmethod
    def _has_ties(self) -> bool: ...

    @abstractmethod
    def _statistic_steps(self) -> Iterator[Step]:
        """From the data to the statistic and its expected value."""

    @abstractmethod
    def _plain_variance_working(self, name: str) -> list[Part]:
        """The variance without ties, under the TeX `name`."""

    @abstractmethod
    def _tie_steps(self) -> Iterator[Step]:
        """From the ties to the variance that allows for them."""

    @abstractmethod
    def _effect_step(self) -> Step: ...

    def _hypotheses(self) -> Hypotheses:
        names = self.data.names
        order = _in_order(names)
        trend = f"the values tend to {_VERBS[self.alternative]} along the order {order}"
        within = "within each block, " if isinstance(self.data, Blocks) else ""
        null = f"{within}all {len(names)} {self._compared} have the same distribution."
        return Hypotheses(null, f"{trend}.", trend)

    def _conventions(self) -> str:
        ties = "there are no ties"
        if self._has_ties:
            ties = f"the variance is {'' if self._corrected else 'not '}corrected for ties"
        sides = "twice the smaller tail" if self.alternative == "two-sided" else "one-sided"
        return f"{ties}; no continuity correction; the p-value is {sides}."

    def _steps(self) -> Iterator[Step]:
        yield common_steps.hypotheses_step(self)
        yield from self._statistic_steps()
        yield from self._variance_steps()
        yield self._z_step()
        yield from common_steps.closing_steps(self)
        yield self._effect_step()

    def _expected_step(self, why: Text | str, symbols: str, numbers: str) -> Step:
        formula = Formula(f"E({self._symbol})", symbols, numbers, self.expected)
        title = say("Find the value to expect under $H_0$")
        return Step("expected", title, why, self.expected, formula)

    def _variance_steps(self) -> Iterator[Step]:
        symbol, plain = self._symbol, self._plain_variance
        why = say(f"The variance says how far chance alone moves ${symbol}$ from $E({symbol})$.")
        if self._has_ties and self._corrected:
            body = self._plain_variance_working(rf"\mathrm{{Var}}^*({symbol})")
            yield Step("uncorrected_variance", "Find the variance before ties", why, plain, *body)
            yield from self._tie_steps()
            return
        remark = say("There are no ties, so no correction is needed.")
        if self._has_ties:
            remark = say(
                "As asked, ties are not corrected for. That would give #1.", self._tied_variance
            )
        body = self._plain_variance_working(rf"\mathrm{{Var}}({symbol})")
        yield Step("variance", "Find the variance", why, plain, *body, remark)

    def _scaled_variance_step(self, D: float) -> Step:
        """The tie correction of a statistic that is a weighted sum of ranks."""
        return Step(
            "variance",
            "Correct the variance for ties",
            say(
                f"${self._symbol}$ is a sum of ranks, so its variance shrinks just as theirs does."
            ),
            self.variance,
            Formula(
                rf"\mathrm{{Var}}({self._symbol})",
                rf"\mathrm{{Var}}^*({self._symbol}) \times D",
                rf"{tex_factor(self._plain_variance)} \times {tex_factor(D)}",
                self.variance,
            ),
        )

    def _z_step(self) -> Step:
        symbol = self._symbol
        body: list[Part] = [
            Formula(
                "z",
                rf"\frac{{{symbol} - E({symbol})}}{{\sqrt{{\mathrm{{Var}}({symbol})}}}}",
                rf"\frac{{{self._excess}}}{{\sqrt{{{tex(self.variance)}}}}}",
                self.z,
            )
        ]
        if self._has_ties and self._corrected:
            before = (self.statistic - self.expected) / math.sqrt(self._plain_variance)
            body.append(say("Without the tie correction, $z$ would be #1.", before))
        why = (
            f"$z$ counts the standard deviations by which ${symbol}$ exceeds its expected value. "
            "It is positive for a rising trend, and negative for a falling one."
        )
        return Step("z", "Standardize", say(why), self.z, *body)

    @property
    def _excess(self) -> str:
        return f"{tex(self.statistic)} - {tex(self.expected)}"

    def _spearman_step(self, between: str, df_symbols: str, df: int) -> Step:
        symbol = self._symbol
        why = rf"$\rho$ is the correlation between {between}, from $-1$ to 1."
        if self._has_ties and not self._corrected:
            why += " It takes the variance that allows for ties."
        return Step(
            "effect_size",
            "Measure the effect",
            say(f"A p-value does not say how strong a trend is. {why}"),
            self.effect_size.value,
            Formula(
                r"\rho",
                rf"\frac{{{symbol} - E({symbol})}}"
                rf"{{\sqrt{{{df_symbols}\, \mathrm{{Var}}({symbol})}}}}",
                rf"\frac{{{self._excess}}}{{\sqrt{{{df} \times {tex(self._tied_variance)}}}}}",
                self.effect_size,
            ),
        )


def _in_order(names: tuple[str, ...]) -> str:
    return ", ".join(names if len(names) <= 8 else (*names[:3], "…", names[-1]))
