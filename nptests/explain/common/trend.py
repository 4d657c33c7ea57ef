"""What is said of the three trend tests: their direction, and the steps that lead to z."""

import math
import re
from abc import abstractmethod
from collections.abc import Iterator
from typing import cast

from ...data import Blocks, Samples
from ...data.words import differ_only_in_a_mark
from ...display import Formula, Part, Text, datum, frac, listed, root, say, tex, tex_factor
from ...methods.common.block_ranking import BlockRanking
from ...methods.common.trend import TrendResult
from ...steps import Step
from . import apa
from .block_ranking import block_ranking_notes
from .rules_of_thumb import few_values_notes, heavy_tie_notes
from .testing import Hypotheses, TestExplanation
from .ties import NOT_CORRECTED, round_off_notes

_NUMBER = re.compile(r"(?:^-)?\d+(\.\d+)?")
_ROMAN = re.compile(r"(.* )?[IVX]+")
_VERBS = {"increasing": "rise", "decreasing": "fall", "two-sided": "rise, or else to fall,"}


class TrendExplanation(TestExplanation):
    result: TrendResult

    @abstractmethod
    def statistic_steps(self) -> Iterator[Step]:
        """From the data to the statistic and its expected value."""

    @abstractmethod
    def plain_variance_working(self, name: str) -> list[Formula]:
        """The variance without ties, under the TeX `name`."""

    @abstractmethod
    def tie_steps(self) -> Iterator[Step]:
        """From the ties to the variance that allows for them."""

    @property
    def _compared(self) -> str:
        return "treatment" if isinstance(self.result.data, Blocks) else "group"

    def hypotheses(self) -> Hypotheses:
        names = self.result.data.names
        order = ", ".join(names if len(names) <= 8 else (*names[:3], "…", names[-1]))
        trend = f"the values tend to {_VERBS[self.result.alternative]} along the order {order}"
        within = "within each block, " if isinstance(self.result.data, Blocks) else ""
        null = f"{within}all {len(names)} {self._compared}s have the same distribution."
        return Hypotheses(null, f"{trend}.", trend)

    def conventions(self) -> str:
        result, ties = self.result, "there are no ties"
        if result.ranking.has_ties:
            ties = (
                f"the variance is {'' if result.moments.correct_ties else 'not '}corrected for ties"
            )
        sides = "twice the smaller tail" if result.alternative == "two-sided" else "one-sided"
        return f"{ties}; no continuity correction; the p-value is {sides}."

    def notes(self) -> Iterator[str]:
        names, ranking = self.result.data.names, self.result.ranking
        if not self.result.data.order_stated and (doubt := _doubt_on_order(names)):
            yield (
                f"The {self._compared}s are taken in the order {listed(names)}. {doubt} If it is "
                "not your hypothesis, state that with order=[...]."
            )
        if isinstance(ranking, BlockRanking):
            yield from block_ranking_notes(self.result, ranking)
        else:
            yield from round_off_notes(ranking)
            few = few_values_notes(self.result, len(ranking.ranks), 12)
            sizes = cast(Samples, self.result.data).sizes
            yield from few or heavy_tie_notes(self.result, ranking, sizes)

    def verdict(self, finding: str = "") -> str:
        seen = "change" if not self.result.reject else "rise" if self.result.z > 0 else "fall"
        return super().verdict(self.hypotheses().finding.replace(_VERBS["two-sided"], seen, 1))

    def statistic_words(self) -> str:
        result = self.result
        return f"{self.symbol} = {datum(result.statistic)}, {apa.statistic('z', result.z)}"

    def test_words(self, sides: str = "") -> str:
        two_sided = self.result.alternative == "two-sided"
        return super().test_words("two-sided " if two_sided else "one-sided ")

    def working(self) -> Iterator[Step]:
        yield from self.statistic_steps()
        yield from self._variance_steps()
        yield self._z_step()

    def expected_step(self, why: Text | str, symbols: str, numbers: str) -> Step:
        formula = Formula(f"E({self.symbol})", symbols, numbers, self.result.expected)
        return Step.of("expected", say("Find the value to expect under $H_0$"), why, formula)

    def _variance_steps(self) -> Iterator[Step]:
        result, symbol, plain = self.result, self.symbol, self.result.moments.plain_variance
        why = say(f"The variance says how far chance alone moves ${symbol}$ from $E({symbol})$.")
        if result.ranking.has_ties and result.moments.correct_ties:
            body = self.plain_variance_working(rf"\mathrm{{Var}}^*({symbol})")
            yield Step("uncorrected_variance", "Find the variance before ties", why, plain, *body)
            yield from self.tie_steps()
            return
        remark = say("There are no ties, so no correction is needed.")
        if result.ranking.has_ties:
            remark = say(NOT_CORRECTED, result.moments.tied_variance)
        body = self.plain_variance_working(rf"\mathrm{{Var}}({symbol})")
        yield Step("variance", "Find the variance", why, plain, *body, remark)

    def scaled_variance_step(self) -> Step:
        """The tie correction of a statistic that is a weighted sum of ranks."""
        result, symbol = self.result, self.symbol
        factors = map(tex_factor, (result.moments.plain_variance, result.ranking.tie_correction))
        return Step.of(
            "variance",
            "Correct the variance for ties",
            say(f"${symbol}$ is a sum of ranks, so its variance shrinks just as theirs does."),
            Formula(
                rf"\mathrm{{Var}}({symbol})",
                rf"\mathrm{{Var}}^*({symbol}) \times D",
                r" \times ".join(factors),
                result.variance,
            ),
        )

    def _standardized(self, symbols: str, numbers: str) -> tuple[str, str]:
        """The statistic less its expected value, over the root of what is given."""
        excess = f"{tex(self.result.statistic)} - {tex(self.result.expected)}"
        return frac(f"{self.symbol} - E({self.symbol})", root(symbols)), frac(excess, root(numbers))

    def _z_step(self) -> Step:
        result, symbol = self.result, self.symbol
        forms = self._standardized(rf"\mathrm{{Var}}({symbol})", tex(result.variance))
        body: list[Part] = [Formula("z", *forms, result.z)]
        if result.ranking.has_ties and result.moments.correct_ties:
            before = (result.statistic - result.expected) / math.sqrt(result.moments.plain_variance)
            body.append(say("Without the tie correction, $z$ would be #1.", before))
        why = (
            f"$z$ counts the standard deviations by which ${symbol}$ exceeds its expected value. "
            "It is positive for a rising trend, and negative for a falling one."
        )
        return Step.of("z", "Standardize", say(why), *body)

    def spearman_step(self, between: str, df_symbols: str, df: int) -> Step:
        why = (
            r"A p-value does not say how strong a trend is. $\rho$ is the correlation between "
            f"{between}, from $-1$ to 1."
        )
        if self.result.ranking.has_ties and not self.result.moments.correct_ties:
            why += " It takes the variance that allows for ties."
        symbols = rf"{df_symbols}\, \mathrm{{Var}}({self.symbol})"
        numbers = rf"{df} \times {tex(self.result.moments.tied_variance)}"
        return self.effect_step(why, r"\rho", *self._standardized(symbols, numbers))


def _doubt_on_order(names: tuple[str, ...]) -> str:
    """Why the order may be an accident, where no numbers or letters (A, B, C) explain it."""
    numbers = [float(found[0]) for name in names if (found := _NUMBER.search(name))]
    if len(numbers) > 1 and numbers in (sorted(numbers), sorted(numbers, reverse=True)):
        return ""
    is_lettered = differ_only_in_a_mark(list(names)) or all(map(_ROMAN.fullmatch, names))
    is_alphabetical = list(names) in (sorted(names), sorted(names, key=str.casefold))
    if is_alphabetical and (len(numbers) > 1 or not is_lettered):
        return "That is the order of the alphabet, as programs sort labels."
    is_one_scale = len({_NUMBER.sub("", name, count=1) for name in names}) == 1
    return "That is not the order of their numbers." if is_one_scale else ""
