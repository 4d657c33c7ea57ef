"""Nemenyi's comparisons in words and steps."""

from collections.abc import Iterator

from ..display import Formula, Text, frac, say
from ..methods.nemenyi import NemenyiResult
from ..steps import Step
from .common import apa, pair_steps
from .common.block_ranking import block_ranking_steps, block_tie_convention
from .common.rank_pairs import RankPairsExplanation
from .common.studentized_range import RangeExplanation


class Explanation(RangeExplanation, RankPairsExplanation):
    result: NemenyiResult
    notation = pair_steps.IN_BLOCKS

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

    def opening_steps(self) -> Iterator[Step]:
        result, k = self.result, len(self.result.data.names)
        yield from block_ranking_steps(result.data, result.ranking)
        why = "Under $H_0$ each block has the ranks 1 to $k$ in a random order, whatever the data."
        numbers = frac(rf"{k} \times {k + 1}", 12)
        formula = Formula("S^2", frac("k(k+1)", 12), numbers, result.pairs.variance)
        yield Step.of("variance", "Find the variance of the ranks", say(why), formula)
