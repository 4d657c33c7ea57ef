"""Conover's comparisons in words and steps."""

from collections.abc import Iterator

from ..display import Formula, frac, say, tex
from ..methods.conover import ConoverResult
from ..steps import Step
from .common.pair_steps import Notation
from .common.rank_pairs import RankPairsExplanation
from .common.ranking import ranking_steps
from .common.rules_of_thumb import shrunken_variance_notes


class Explanation(RankPairsExplanation):
    result: ConoverResult
    notation = Notation("mean rank", r"\bar{R}", "s_w^2", "t")

    def notes(self) -> Iterator[str]:
        yield from super().notes()
        yield from shrunken_variance_notes(self.result.pairs, "dunn")

    def opening_steps(self) -> Iterator[Step]:
        result = self.result
        N, k, S2, H = len(result.data.pooled), len(result.data), result.S2, result.H
        C = N * (N + 1) ** 2 / 4
        S_r, S_k = C + (N - 1) * S2, C + H * S2
        yield from ranking_steps(result.data, result.ranking, result.S)
        yield Step(
            "rank_variance",
            "Find the variance of all the ranks",
            say(
                f"The squares of all the ranks add up to $S_r = {tex(S_r)}$. Mid-ranks allow for "
                "any ties by themselves."
            ),
            S2,
            Formula("C", r"\frac{N(N+1)^2}{4}", frac(rf"{N} \times {N + 1}^2", 4), C),
            Formula("S^2", r"\frac{S_r - C}{N - 1}", frac(f"{tex(S_r)} - {tex(C)}", N - 1), S2),
        )
        yield Step.of(
            "overall",
            "Find the Kruskal-Wallis statistic",
            say(
                "It measures how much of that variance lies between the groups. Here "
                rf"$S_k = \sum S_i^2/n_i = {tex(S_k)}$."
            ),
            Formula("H", r"\frac{S_k - C}{S^2}", frac(f"{tex(S_k)} - {tex(C)}", S2), H),
        )
        numbers = rf"{tex(S2)} \times " + frac(f"{N} - 1 - {tex(H)}", f"{N} - {k}")
        yield Step.of(
            "variance",
            "Keep the variance within the groups",
            say(f"What is left is the noise, estimated on $N - k = {N - k}$ degrees of freedom."),
            Formula("s_w^2", r"S^2 \times \frac{N - 1 - H}{N - k}", numbers, result.pairs.variance),
        )
