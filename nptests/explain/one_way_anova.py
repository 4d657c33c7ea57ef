"""One-way analysis of variance in words and steps."""

from collections.abc import Iterable, Iterator

from ..display import Formula, Table, say
from ..methods.one_way_anova import OneWayResult
from ..null.distribution import USUAL_LEVELS
from ..steps import Step
from .common.partition import equal_means, eta_squared, partition_steps
from .common.rules_of_thumb import spread_notes
from .common.testing import AnovaExplanation, Hypotheses


class Explanation(AnovaExplanation):
    result: OneWayResult

    def hypotheses(self) -> Hypotheses:
        return equal_means(self.result.split.k)

    def conventions(self) -> str:
        return "the groups are taken to be normal with one variance; SDs have the divisor n − 1."

    def notes(self) -> Iterable[str]:
        return spread_notes(
            self.result.split, getattr(self.result.data, "pooled", None), remedy="welch_anova"
        )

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
        coefficients = self.result.coefficients
        yield Step.of(
            "effect_size",
            "Say how large the effect is",
            say(r"$\eta^2$ is the share of all the variation that lies between the groups."),
            Formula(*eta_squared(self.result.split), self.result.effect_size.value),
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
