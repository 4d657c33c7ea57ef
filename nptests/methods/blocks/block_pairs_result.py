"""Conover's comparisons in blocks, in words and steps."""

from collections.abc import Iterator

from ...data import Blocks
from ...display import Formula, Text, say, tex, tex_sum
from ...steps import Step
from ..pairwise import PairwiseResult
from ..pairwise.steps import Notation
from ..results import immutable
from . import block_steps
from .block_ranking import BlockRanking


@immutable
class ConoverBlocksResult(PairwiseResult):
    title = "Conover's test for blocks"
    _notation = Notation(
        "mean rank",
        r"\bar{R}",
        "s^2",
        "t",
        null_words="within each block, the two treatments have the same distribution",
        size_symbols=("b", "b"),
    )

    data: Blocks
    _ranking: BlockRanking

    def _conventions(self) -> Text:
        return say("#1; #2", self._family(), block_steps.tie_convention(self._ranking, True))

    def _opening_steps(self) -> Iterator[Step]:
        ranking, (b, k) = self._ranking, self.data.table.shape
        S, r = ranking.sums, ranking.ranks.ravel()
        A, B = float(r @ r), float(S @ S) / b
        yield block_steps.ranks_step(self.data, ranking)
        yield block_steps.rank_sums_step(self.data, ranking)
        yield Step(
            "rank_squares",
            "Square all the ranks and add",
            "This measures all the variation in the ranks. Mid-ranks allow for any ties.",
            A,
            Formula("A", r"\sum r_{ij}^2", tex_sum(len(r), lambda i: f"{tex(r[i])}^2", most=9), A),
        )
        terms = tex_sum(k, lambda j: f"{tex(S[j])}^2")
        yield Step(
            "treatment_squares",
            "Find the treatments' part",
            say("$B$ would equal $A$ if every block ranked the treatments alike."),
            B,
            Formula("B", r"\frac{\sum S_j^2}{b}", rf"\frac{{{terms}}}{{{b}}}", B),
        )
        yield Step(
            "variance",
            "Keep the error variance",
            say(
                "What is left is the blocks' disagreement, on "
                f"$(b-1)(k-1) = {(b - 1) * (k - 1)}$ degrees of freedom."
            ),
            self._pairs.variance,
            Formula(
                "s^2",
                r"\frac{A - B}{(b-1)(k-1)}",
                rf"\frac{{{tex(A)} - {tex(B)}}}{{{b - 1} \times {k - 1}}}",
                self._pairs.variance,
            ),
        )
