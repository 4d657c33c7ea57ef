"""Tukey's comparisons in words and steps."""

import numpy as np

from ..display import Text, say
from ..methods.tukey_hsd import TukeyResult
from .common.mean_pairs import MeanPairsExplanation
from .common.studentized_range import RangeExplanation


class Explanation(RangeExplanation, MeanPairsExplanation):
    result: TukeyResult

    def conventions(self) -> Text:
        unequal = np.ptp(self.result.split.sizes)
        kramer = " Unequal sizes are met by Kramer's rule." if unequal else ""
        scale = say(r" Printed tables use $q = \sqrt{2}\,|t|$.")
        return super().conventions() + scale + kramer
