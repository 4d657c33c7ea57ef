"""Conover's comparisons in blocks, in words and steps."""

from collections.abc import Iterator

from ..display import Formula, frac, say, tex, tex_sum
from ..methods.conover_blocks import ConoverBlocksResult
from ..steps import Step
from .common.block_ranking import block_ranking_steps
from .common.pair_steps import IN_BLOCKS
from .common.rank_pairs import RankPairsExplanation
from .common.rules_of_thumb import shrunken_variance_notes


class Explanation(RankPairsExplanation):
    result: ConoverBlocksResult
    notation = IN_BLOCKS._replace(variance_symbol="s^2", statistic_symbol="t")

    def notes(self) -> Iterator[str]:
        yield from super().notes()
        yield from shrunken_variance_notes(self.result.pairs, "nemenyi or dunn_blocks")

    def opening_steps(self) -> Iterator[Step]:
        result = self.result
        S, r, (b, k) = result.ranking.sums, result.ranking.ranks.ravel(), result.data.table.shape
        A, B = float(r @ r), float(S @ S) / b
        yield from block_ranking_steps(result.data, result.ranking)
        yield Step.of(
            "rank_squares",
            "Square all the ranks and add",
            "This measures all the variation in the ranks. Mid-ranks allow for any ties.",
            Formula("A", r"\sum r_{ij}^2", tex_sum(len(r), lambda i: f"{tex(r[i])}^2", most=9), A),
        )
        terms = tex_sum(k, lambda j: f"{tex(S[j])}^2")
        yield Step.of(
            "treatment_squares",
            "Find the treatments' part",
            say("$B$ would equal $A$ if every block ranked the treatments alike."),
            Formula("B", r"\frac{\sum S_j^2}{b}", frac(terms, b), B),
        )
        numbers = frac(f"{tex(A)} - {tex(B)}", rf"{b - 1} \times {k - 1}")
        yield Step.of(
            "variance",
            "Keep the error variance",
            say(
                "What is left is the blocks' disagreement, on "
                f"$(b-1)(k-1) = {(b - 1) * (k - 1)}$ degrees of freedom."
            ),
            Formula("s^2", r"\frac{A - B}{(b-1)(k-1)}", numbers, result.pairs.variance),
        )
