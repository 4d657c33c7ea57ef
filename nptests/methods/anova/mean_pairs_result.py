"""Comparisons of means in words and steps."""

import math
from collections.abc import Iterator

import numpy as np

from ...data import Samples, Summaries
from ...display import Cell, Formula, Part, Table, Text, say, tex, tex_factor
from ...steps import Step
from .. import overview
from ..linear import Partition
from ..linear.steps import MSW, means_step, msw_formula, within_step
from ..pairwise import PairwiseResult
from ..pairwise.steps import Notation
from ..results import immutable


@immutable
class _MeanPairs(PairwiseResult):
    _notation = Notation(
        "mean",
        r"\bar{y}",
        MSW,
        "t",
        "the two population means are equal",
        "the two population means differ",
    )

    data: Samples | Summaries
    _split: Partition

    def _design(self) -> Iterator[Part]:
        return overview.design(self.data, means=True)

    def _conventions(self) -> Text:
        return say("#1; the variance is pooled over all the groups.", self._family())

    def _findings(self) -> Iterator[Part]:
        yield from super()._findings()
        if self._pairs.critical_statistic is not None:
            yield self._interval_table()

    def _opening_steps(self) -> Iterator[Step]:
        split = self._split
        yield means_step(split)
        yield within_step(split)
        yield Step(
            "variance",
            "Pool the variance",
            say(
                "Every comparison uses the variance within all the groups, not just its own two. "
                f"That gives it $N - k = {split.N - split.k}$ degrees of freedom."
            ),
            split.msw,
            msw_formula(split),
            Formula("s", rf"\sqrt{{{MSW}}}", rf"\sqrt{{{tex(split.msw)}}}", math.sqrt(split.msw)),
        )

    def _steps(self) -> Iterator[Step]:
        for step in super()._steps():
            yield step
            if step.key == "decision" and self._pairs.critical_statistic is not None:
                yield self._interval_step()

    def _intervals(self) -> np.ndarray:
        pairs = self._pairs
        margins = (pairs.critical_statistic or 0) * pairs.errors
        return np.column_stack([pairs.differences - margins, pairs.differences + margins])

    def _interval_table(self) -> Table:
        pairs, intervals = self._pairs, self._intervals()
        level = f"{100 * (1 - pairs.alpha):.10g}%"
        caption = f"With {level} confidence or more, all these intervals hold at once."
        if pairs.adjustment.method == "none":
            caption = f"Each interval by itself has {level} confidence."

        def row(i: int) -> list[Cell]:
            return [pairs.label(i), pairs.differences[i], *intervals[i]]

        return Table.build(["Pair", "Difference", "From", "To"], len(pairs), row, caption=caption)

    def _interval_step(self) -> Step:
        pair, intervals = self._pairs.pair(0), self._intervals()
        return Step(
            "intervals",
            "Give confidence intervals",
            "Each is the difference, give or take its critical difference. For the first pair:",
            intervals,
            Formula(
                r"\mathrm{CI}",
                r"\bar{y}_i - \bar{y}_j \pm \mathrm{CD}",
                rf"{tex(pair.difference)} \pm {tex_factor(pair.critical_difference or 0)}",
                rf"({tex(intervals[0, 0])},\; {tex(intervals[0, 1])})",
            ),
            self._interval_table(),
        )


@immutable
class PairwiseTResult(_MeanPairs):
    title = "Pairwise t tests"


@immutable
class TukeyResult(_MeanPairs):
    title = "Tukey's HSD"

    @property
    def critical_range(self) -> float:
        """The q of the tables: the studentized range that is passed with chance `alpha`."""
        return math.sqrt(2) * (self._pairs.critical_statistic or 0)

    def _conventions(self) -> Text:
        kramer = " Unequal sizes are met by Kramer's rule." if np.ptp(self._split.sizes) else ""
        scale = say(r" Tables of the studentized range use $q = \sqrt{2}\,|t|$.")
        return super()._conventions() + scale + kramer

    def _adjustment_step(self) -> Step:
        pairs, split, critical = self._pairs, self._split, self.critical_range
        q = math.sqrt(2) * np.abs(pairs.statistics)
        return Step(
            "adjusted",
            "Allow for the number of pairs",
            say(
                f"Tukey asks how often the two furthest of $k = {split.k}$ means would lie this "
                r"far apart by chance. His p-value is the area above $q = \sqrt{2}\,|t|$ under the "
                f"curve of the studentized range, for ${split.k}$ means and ${split.N - split.k}$ "
                f"df. The area above $q^* = {tex(critical)}$ is ${tex(pairs.alpha)}$."
            ),
            pairs.adjusted,
            Formula(
                "t^*",
                r"\frac{q^*}{\sqrt{2}}",
                rf"\frac{{{tex(critical)}}}{{\sqrt{{2}}}}",
                critical / math.sqrt(2),
            ),
            Table.build(
                ["Pair", *map(say, ("$t$", "$q$", "Adjusted $p$"))],
                len(pairs),
                lambda i: [pairs.label(i), pairs.statistics[i], q[i], pairs.adjusted[i]],
            ),
        )
