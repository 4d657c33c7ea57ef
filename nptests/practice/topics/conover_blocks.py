"""Practice on Conover's test for blocks."""

from collections.abc import Iterator

import numpy as np

from ...methods.conover_blocks import ConoverBlocksResult, conover_blocks
from ..topic import Topic
from ..working import Ask, Item, Slip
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
    yield from pairwise.comparisons(result)


TOPIC = Topic(
    "conover_blocks", conover_blocks, drawing.complete_blocks, _working, pairwise.smallest_adjusted
)
