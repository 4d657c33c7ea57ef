"""Nemenyi's comparisons in words and steps."""

from collections.abc import Iterator

import numpy as np

from ..display import Formula, Text, counted, frac, say
from ..methods.common.pairs import Pair
from ..methods.nemenyi import NemenyiResult
from ..steps import Step
from .common import apa, pair_steps
from .common.block_ranking import block_ranking_steps, block_tie_convention
from .common.pairs import PairsExplanation


class Explanation(PairsExplanation):
    result: NemenyiResult
    notation = pair_steps.IN_BLOCKS

    def family(self) -> Text:
        count, k = counted(len(self.result), "two-sided comparison"), len(self.result.data.names)
        return say("#1 by the studentized range of #2 means on infinite df", count, k)

    def conventions(self) -> Text:
        ties = block_tie_convention(self.result.ranking, corrected=False)
        return say(r"#1; printed tables use $q = \sqrt{2}\,|z|$; #2", self.family(), ties)

    def notes(self) -> Iterator[str]:
        yield from super().notes()
        if self.result.ranking.tie_correction < 0.9:
            yield apa.Caveat(
                "There are many ties, and Nemenyi's test does not allow for them, so its p-values "
                "are too large.",
                "To allow for ties, use dunn_blocks.",
            )

    def statistic_words(self, pair: Pair) -> str:
        return apa.statistic(
            f"q({len(self.result.data.names)}, ∞)", np.sqrt(2) * abs(pair.statistic)
        )

    def opening_steps(self) -> Iterator[Step]:
        result, k = self.result, len(self.result.data.names)
        yield from block_ranking_steps(result.data, result.ranking)
        yield Step.of(
            "variance",
            "Find the variance of the ranks",
            say(
                "Under $H_0$ each block has the ranks 1 to $k$ in a random order, whatever the "
                "data."
            ),
            Formula(
                "S^2", frac("k(k+1)", 12), frac(rf"{k} \times {k + 1}", 12), result.pairs.variance
            ),
        )

    def adjustment_step(self) -> Step:
        return pair_steps.range_step(self.result.pairs, self.notation)
