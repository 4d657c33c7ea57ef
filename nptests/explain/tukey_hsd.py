"""Tukey's comparisons in words and steps."""

import math

import numpy as np

from ..display import Text, counted, say
from ..methods.common.pairs import Pair
from ..methods.tukey_hsd import TukeyResult
from ..steps import Step
from .common import apa
from .common.mean_pairs import MeanPairsExplanation
from .common.pair_steps import range_step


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
        return range_step(self.result.pairs, self.notation)
