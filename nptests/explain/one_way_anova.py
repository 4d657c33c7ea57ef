"""One-way analysis of variance in words and steps."""

from collections.abc import Iterable, Iterator
from typing import Any

from ..display import Formula, Part, Table, frac, say
from ..methods.one_way_anova import OneWayResult
from ..null.distribution import USUAL_LEVELS
from ..steps import Step
from .common.partition import SSB, SST, equal_means, partition_steps
from .common.rules_of_thumb import spread_notes
from .common.testing import Hypotheses, TestExplanation


class Explanation(TestExplanation):
    result: OneWayResult
    symbol = "F"
    by_means = True

    def hypotheses(self) -> Hypotheses:
        return equal_means(self.result.split.k)

    def findings(self) -> Iterator[Part]:
        null, alternative, *outcome = super().findings()
        yield from (null, alternative, self.result.terms.table(), *outcome)

    def conventions(self) -> str:
        return "the groups are taken to be normal with one variance; SDs have the divisor n − 1."

    def notes(self) -> Iterable[str]:
        return spread_notes(
            self.result.split, getattr(self.result.data, "pooled", None), remedy="welch_anova"
        )

    def columns(self) -> dict[str, Any]:
        return self.result.terms.explanation.columns()

    def working(self) -> Iterator[Step]:
        null = self.result.null
        yield from partition_steps(self.result.split)
        why = (
            "Under $H_0$, $F$ follows the #1, and exceeds the critical value with chance "
            r"$\alpha$."
        )
        levels = sorted({*USUAL_LEVELS, self.result.alpha}, reverse=True)
        critical = {alpha: null.critical_value(alpha) for alpha in levels}
        yield Step(
            "critical_value",
            "Look up the critical F",
            say(why, null.name),
            self.result.critical_value,
            Table.of([say(r"$\alpha$"), *critical], [[say("Critical $F$"), *critical.values()]]),
        )

    def afterwards(self) -> Iterator[Step]:
        split, coefficients = self.result.split, self.result.coefficients
        numbers = frac(split.ssb, split.ssb + split.ssw)
        yield Step.of(
            "effect_size",
            "Say how large the effect is",
            say(r"$\eta^2$ is the share of all the variation that lies between the groups."),
            Formula(r"\eta^2", frac(SSB, SST), numbers, self.result.effect_size.value),
        )
        yield Step(
            "coefficients",
            "See the same model as a regression",
            say(
                "Give each group but the first a dummy variable: 1 for its values, 0 for the "
                "rest. The intercept is then the first group's mean, and each slope is a "
                "group's mean minus that one. The regression has the same $F$, and its $R^2$ is "
                r"$\eta^2$."
            ),
            coefficients.estimates,
            coefficients.table(),
        )
