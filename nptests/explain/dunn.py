"""Dunn's comparisons in words and steps."""

from collections.abc import Iterator

from ..display import Formula, frac, say, tex
from ..methods.dunn import DunnResult
from ..steps import Step
from .common.pair_steps import Notation
from .common.rank_pairs import RankPairsExplanation
from .common.ranking import ranking_steps, tie_correction_steps


class Explanation(RankPairsExplanation):
    result: DunnResult
    notation = Notation("mean rank", r"\bar{R}", "S^2", "z")

    def opening_steps(self) -> Iterator[Step]:
        result = self.result
        N, ranking, S2 = len(result.data.pooled), result.ranking, result.pairs.variance
        yield from ranking_steps(result.data, ranking, result.S)
        symbols, numbers = r"\frac{N(N+1)}{12}", frac(rf"{N} \times {N + 1}", 12)
        why = "Under $H_0$ every group draws its ranks from the same pool, whose variance is $S^2$."
        if ranking.has_ties and result.correct_ties:
            yield from tie_correction_steps(ranking)
            why += f" Without ties it would be ${tex(N * (N + 1) / 12)}$."
            symbols += r" \times D"
            numbers += rf" \times {tex(ranking.tie_correction)}"
        elif ranking.has_ties:
            corrected = tex(S2 * ranking.tie_correction)
            why += f" As asked, ties are not corrected for. That would give ${corrected}$."
        formula = Formula("S^2", symbols, numbers, S2)
        yield Step.of("variance", "Find the variance of the ranks", say(why), formula)
