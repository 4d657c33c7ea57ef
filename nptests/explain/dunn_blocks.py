"""Dunn's comparisons in blocks, in words and steps."""

from collections.abc import Iterator

from ..display import Formula, frac, say, tex
from ..methods.dunn_blocks import DunnBlocksResult
from ..steps import Step
from .common.block_ranking import block_ranking_steps, block_tie_steps
from .common.pair_steps import IN_BLOCKS, Notation
from .common.rank_pairs import RankPairsExplanation


class Explanation(RankPairsExplanation):
    result: DunnBlocksResult

    @property
    def _symbols(self) -> tuple[str, str]:
        """For the size of a block, and for the number of blocks that hold a treatment."""
        ranking = self.result.ranking
        return ("k", "b") if ranking.rising.shape == ranking.ranks.shape else ("h", "r")

    @property
    def notation(self) -> Notation:  # type: ignore[override]
        return IN_BLOCKS._replace(size_symbols=(self._symbols[1], self._symbols[1]))

    def opening_steps(self) -> Iterator[Step]:
        result, ranking, pairs = self.result, self.result.ranking, self.result.pairs
        (h, r), (b, width) = self._symbols, ranking.rising.shape
        yield from block_ranking_steps(result.data, ranking, h)
        symbols, numbers = (
            frac(f"b({h}^3 - {h})", 12),
            frac(rf"{b} \times ({width}^3 - {width})", 12),
        )
        if ranking.has_ties and result.correct_ties:
            yield from block_tie_steps(result.data, ranking, h)
            symbols += r" \times D"
            numbers += rf" \times {tex(ranking.tie_correction)}"
        yield Step.of(
            "rank_squares",
            "Measure the variation of the ranks",
            say("$V$ adds up the squared distances of the ranks from their block's mean rank."),
            Formula("V", symbols, numbers, result.V),
        )
        numbers = frac(result.V, rf"{pairs.sizes[0]} \times {len(pairs.names) - 1}")
        yield Step.of(
            "variance",
            "Find the variance of the ranks",
            "It does not shrink when some treatments lie far from the rest, which keeps the "
            "test safe.",
            Formula("S^2", frac("V", f"{r}(k - 1)"), numbers, pairs.variance),
        )
