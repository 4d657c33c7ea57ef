"""Tukey's comparisons in words and steps."""

import math

import numpy as np

from ..display import Formula, Text, counted, frac, root, say, tex
from ..methods.common.pairs import Pair
from ..methods.tukey_hsd import TukeyResult
from ..steps import Step
from .common import apa
from .common.mean_pairs import MeanPairsExplanation
from .common.pair_steps import pair_table


class Explanation(MeanPairsExplanation):
    result: TukeyResult

    def family(self) -> Text:
        split, count = self.result.split, counted(len(self.result), "two-sided comparison")
        return say(
            "#1 by the studentized range of #2 means on #3 df", count, split.k, split.N - split.k
        )

    def statistic_words(self, pair: Pair) -> str:
        split = self.result.split
        return apa.statistic("q", math.sqrt(2) * abs(pair.statistic), split.k, split.N - split.k)

    def conventions(self) -> Text:
        unequal = np.ptp(self.result.split.sizes)
        kramer = " Unequal sizes are met by Kramer's rule." if unequal else ""
        scale = say(r" Printed tables use $q = \sqrt{2}\,|t|$.")
        return super().conventions() + scale + kramer

    def adjustment_step(self) -> Step:
        pairs, split, critical = self.result.pairs, self.result.split, self.result.critical_range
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
            Formula("t^*", frac("q^*", root(2)), frac(critical, root(2)), critical / math.sqrt(2)),
            pair_table(pairs, {"$t$": pairs.statistics, "$q$": q, "Adjusted $p$": pairs.adjusted}),
        )
