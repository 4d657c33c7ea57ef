"""Friedman's test in words and steps."""

from ..display import frac, tex
from .common.block_ranking import BlockRanksExplanation


class Explanation(BlockRanksExplanation):
    block_size = "k"
    effect = (
        "W",
        "Kendall's $W$ measures how well the blocks agree: it is 0 if the rank sums are equal, "
        "and 1 if every block ranks the treatments alike.",
    )

    def formula(self, squares: float) -> tuple[str, str]:
        b, k = self.result.data.table.shape
        scaled = frac(rf"12 \times {tex(squares)}", rf"{b} \times {k} \times {k + 1}")
        numbers = rf"{scaled} - 3 \times {b} \times {k + 1}"
        return r"\frac{12 \sum S_j^2}{bk(k+1)} - 3b(k+1)", numbers
