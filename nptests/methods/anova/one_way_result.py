"""One-way analysis of variance in words and steps."""

from collections.abc import Iterator

import numpy as np

from ...data import Floats, Samples, Summaries
from ...data.values import frozen
from ...display import Formula, Part, Table, say
from ...steps import Step
from .. import overview
from ..common_steps import closing_steps, hypotheses_step
from ..linear import Coefficients, Partition, Terms
from ..linear.steps import SSB, SST, fraction, partition_steps
from ..results import ALPHA, Hypotheses, TestResult, immutable


@immutable
class OneWayResult(TestResult):
    title = "One-way ANOVA"
    _symbol = "F"

    data: Samples | Summaries
    _split: Partition

    @property
    def means(self) -> Floats:
        """The groups' means, in the order of `data.names`."""
        return frozen(self._split.means)

    @property
    def grand_mean(self) -> float:
        return self._split.grand_mean

    @property
    def terms(self) -> Terms:
        """The ANOVA table: "between", "within" and "total"."""
        return self._split.terms()

    @property
    def coefficients(self) -> Coefficients:
        """The regression on dummy variables: the first mean, then each other mean less that."""
        split = self._split
        # For these columns least squares has a closed form, which serves any number of groups.
        estimates = np.append(split.means[0], split.effects[1:] - split.effects[0])
        shares = 1 / split.sizes[0] + np.append(0, 1 / split.sizes[1:])
        return Coefficients(
            ("intercept", *(f"group[{name}]" for name in split.names[1:])),
            estimates,
            np.sqrt(split.msw * shares),
            split.N - split.k,
            f"The reference group is {split.names[0]}.",
        )

    def _hypotheses(self) -> Hypotheses:
        k = self._split.k
        means = [rf"\mu_{{{i}}}" for i in range(1, k + 1 if k <= 4 else 3)]
        means += [] if k <= 4 else [r"\cdots", rf"\mu_{{{k}}}"]
        return Hypotheses(
            say(f"all groups have the same population mean, ${' = '.join(means)}$."),
            "at least two of the means differ.",
            "the groups' means differ",
        )

    def _design(self) -> Iterator[Part]:
        return overview.design(self.data, means=True)

    def _findings(self) -> Iterator[Part]:
        null, alternative, *outcome = super()._findings()
        yield from (null, alternative, self.terms.table(), *outcome)

    def _conventions(self) -> str:
        return "the groups are taken to be normal with one variance; SDs have the divisor n − 1."

    def _steps(self) -> Iterator[Step]:
        yield hypotheses_step(self)
        yield from partition_steps(self._split)
        yield self._critical_step()
        yield from closing_steps(self)
        yield self._effect_step()
        yield self._regression_step()

    def _critical_step(self) -> Step:
        critical = self.null.critical_values
        return Step(
            "critical_value",
            "Look up the critical F",
            say(
                r"Under $H_0$, $F$ follows the #1, and passes the critical value with chance "
                r"$\alpha$.",
                self.null.name,
            ),
            critical[ALPHA],
            Table.of([say(r"$\alpha$"), *critical], [[say("Critical $F$"), *critical.values()]]),
        )

    def _effect_step(self) -> Step:
        split, share = self._split, float(self.effect_size)
        numbers = fraction(split.ssb, split.ssb + split.ssw)
        return Step(
            "effect_size",
            "Say how large the effect is",
            say(r"$\eta^2$ is the share of all the variation that lies between the groups."),
            share,
            Formula(r"\eta^2", rf"\frac{{{SSB}}}{{{SST}}}", numbers, share),
        )

    def _regression_step(self) -> Step:
        coefficients = self.coefficients
        return Step(
            "coefficients",
            "See the same model as a regression",
            say(
                "Give each group but the first a dummy variable: 1 for its values, 0 for the rest. "
                "The intercept is then the first group's mean, and each slope is a group's mean "
                r"less that one. The regression has the same $F$, and its $R^2$ is $\eta^2$."
            ),
            coefficients.estimates,
            coefficients.table(),
        )
