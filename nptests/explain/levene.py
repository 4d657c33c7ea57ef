"""Levene's test in words and steps."""

from collections.abc import Iterator

import numpy as np

from ..display import Part, Table, number, say
from ..display.figures import RED, Axes, legend_above
from ..methods.levene import LeveneResult
from ..steps import Step
from .common import apa
from .common.partition import eta_squared, partition_steps
from .common.testing import Hypotheses, TestExplanation


class Explanation(TestExplanation):
    result: LeveneResult
    symbol = "F"
    by_means = True

    def hypotheses(self) -> Hypotheses:
        return Hypotheses(
            f"all {self.result.split.k} groups have the same spread.",
            "at least two of the spreads differ.",
            "the groups' spreads differ",
        )

    def conventions(self) -> str:
        form = " (Brown and Forsythe's form)" if self.result.center == "median" else ""
        return f"distances are measured from each group's {self.result.center}{form}."

    def subject(self, size: str = "") -> str:
        return f"{super().subject(size)}, centred on the {self.result.center}s,"

    def notes(self) -> Iterator[str]:
        result, smallest = self.result, self.result.split.sizes.min()
        if result.reject and result.center == "mean":
            yield apa.Caveat(
                "Centred on the means, this test rejects too often if groups are small or skewed.",
                "To be safe, use center='median'.",
            )
        if not result.reject and smallest < 10:
            yield apa.Caveat(
                f"With small groups (here: {smallest} values) this test misses most differences."
            )
        if not result.reject:
            yield (
                "This does not show that the spreads are equal. To compare means when they may "
                "not be, use welch_anova."
            )

    def design(self) -> Iterator[Part]:
        yield next(super().design())
        result, split = self.result, self.result.split
        centres = {result.center.capitalize(): result.centres, "Mean distance": split.means}
        yield Table.of_columns({"Group": split.names, "Size": split.sizes, **centres})

    def working(self) -> Iterator[Step]:
        result, names = self.result, self.result.split.names
        groups = result.distances.split(result.distances.pooled)
        yield Step(
            "centres",
            f"Find each group's {result.center}",
            "A group's spread is how far its values lie from its own centre.",
            result.centres,
            Table.of_columns({"Group": names, result.center.capitalize(): result.centres}),
        )

        def listed(i: int) -> str:
            return ", ".join([*map(number, groups[i][:24]), *["…"] * (len(groups[i]) > 24)])

        yield Step(
            "distances",
            "Replace each value by its distance from that centre",
            say(
                "Drop the signs. A wide group now has a large mean, so the rest is a one-way "
                "ANOVA, in which $y$ stands for these distances."
            ),
            result.distances.pooled,
            Table.of_columns({"Group": names, "Distances": listed}, text_columns=2),
        )
        yield from partition_steps(result.split)

    def afterwards(self) -> Iterator[Step]:
        why = r"$\eta^2$ is the share of the distances' variation that lies between the groups."
        yield self.effect_step(why, *eta_squared(self.result.split))

    def plot(self, ax: Axes | None) -> Axes:
        """Each group's distances from its centre, and their means, which the test compares."""
        result, quantity = self.result, f"distance from the {self.result.center}"
        ax = result.distances.replaced(quantity=quantity).plot(ax=ax)
        places = np.arange(result.split.k)
        ends = places - 0.35, places + 0.35
        ax.hlines(result.split.means, *ends, RED, "dashed", label="mean distance", zorder=4)
        legend_above(ax, 1)
        return ax
