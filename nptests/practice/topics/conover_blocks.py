"""Practice on Conover's test for blocks."""

from collections.abc import Iterator

import numpy as np

from ...methods.conover_blocks import ConoverBlocksResult, conover_blocks
from ..topic import Topic
from ..working import Ask, Item, Slip, Variant, slips, variants
from .common import block_ranking, drawing, pairwise


def _working(result: ConoverBlocksResult) -> Iterator[Item]:
    b, k = result.data.table.shape
    yield from pairwise.pair_hypotheses(result)
    yield from block_ranking.rank_sums(result.data)
    yield from pairwise.mean_ranks(b)
    yield Ask(
        "rank_squares",
        lambda ranks: np.sum(ranks**2),
        "Find $A$, the sum of the squares of all the ranks.",
        ["Square every rank in the table, mid-ranks too, and add up."],
        called="$A$",
    )
    yield Ask(
        "treatment_squares",
        lambda rank_sums: np.sum(rank_sums**2) / b,
        r"Find $B = \sum S_j^2/b$.",
        ["Square each rank sum, add up, and divide by the number of blocks."],
        called="$B$",
    )
    yield Ask(
        "variance",
        lambda rank_squares, treatment_squares: (
            (rank_squares - treatment_squares) / (b - 1) / (k - 1)
        ),
        "Find the error variance $s^2$.",
        ["$A - B$ is what the treatments do not explain.", "Divide it by $(b-1)(k-1)$."],
    )
    yield Slip(
        "the degrees of freedom of independent groups",
        "The blocks use up degrees of freedom too, which leaves $(b-1)(k-1)$.",
        variance=lambda variance: variance * (k - 1) / k,
    )
    yield from slips(
        "rank_squares",
        "Square each rank first, and then add.",
        {
            "ranks not squared": lambda ranks: ranks.sum(),
            "added before squaring": lambda ranks: ranks.sum() ** 2,
        },
    )
    yield from slips(
        "treatment_squares",
        r"$B = \sum S_j^2/b$, where $b$ counts the blocks.",
        {
            "not divided by b": lambda treatment_squares: treatment_squares * b,
            "divided by k, not b": lambda treatment_squares: treatment_squares * b / k,
            "rank sums not squared": lambda rank_sums: rank_sums.sum() / b,
        },
    )
    yield from slips(
        "variance",
        "Divide $A - B$ by $(b-1)(k-1)$.",
        {
            "not divided by the degrees of freedom": lambda variance: variance * (b - 1) * (k - 1),
            "bk in place of (b − 1)(k − 1)": lambda variance: (
                variance * (b - 1) * (k - 1) / (b * k)
            ),
            "b in place of b − 1": lambda variance: variance * (b - 1) / b,
            "k − 1 left out": lambda variance: variance * (k - 1),
        },
    )
    yield Variant(
        "rank_squares",
        "the formula for no ties",
        "$bk(k+1)(2k+1)/6$ holds only without ties. Square the mid-ranks.",
        lambda: b * k * (k + 1) * (2 * k + 1) / 6,
    )
    yield from variants(
        "variance",
        "Divide $A - B$ by $(b-1)(k-1)$.",
        {
            "B not subtracted": lambda rank_squares: rank_squares / (b - 1) / (k - 1),
            "N − 1 as the divisor": lambda variance: variance * (b - 1) * (k - 1) / (b * k - 1),
        },
    )
    yield from pairwise.comparisons(result)


TOPIC = Topic(
    "conover_blocks", conover_blocks, drawing.complete_blocks, _working, pairwise.smallest_adjusted
)
