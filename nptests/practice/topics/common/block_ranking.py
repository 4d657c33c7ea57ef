"""The questions on ranks in blocks. Lines hold a table's values row after row, without gaps."""

from collections.abc import Iterator, Mapping
from functools import partial
from typing import Any

import numpy as np

from ....data import Blocks
from ....methods.common.block_ranking import BlockRanksResult, rank_within_blocks
from ....methods.common.ranking import rank
from ...working import Ask, Item, Line, Slip
from . import ranking, testing

SAME_BLOCKS = (
    "all the blocks have the same distribution.",
    "Blocks are expected to differ. It is the treatments that are compared.",
)


def cells(blocks: Blocks) -> list[str]:
    where = np.argwhere(~np.isnan(blocks.table)).tolist()
    return [f"{blocks.names[j]} in block {blocks.block_name(i)}" for i, j in where]


def column_sums(blocks: Blocks, check: str) -> Iterator[Item]:
    """From the line `ranks` to `rank_sums`, which add up to `check`."""
    present = ~np.isnan(blocks.table)
    sums: Any = partial(np.bincount, np.nonzero(present)[1])
    return ranking.added_ranks(blocks, sums, blocks.table[present], check)


def rank_sums(blocks: Blocks) -> Iterator[Item]:
    """The lines `ranks` and `rank_sums`, for ranks within each block."""
    x, present = blocks.table, ~np.isnan(blocks.table)
    ranks, down = rank_within_blocks(x).ranks[present], np.zeros(x.shape)
    yield Line("values", lambda: x[present], called="the data before ranking")
    yield Ask(
        "ranks",
        lambda: ranks,
        "Rank the values. List the ranks block after block, as you read the table.",
        ["Rank each block by itself. Its smallest value has rank 1.", ranking.MID_RANKS],
        answer=ranks,
        labels=cells(blocks),
    )
    for j, rows in enumerate(present.T):
        down[rows, j] = rank(x[rows, j]).ranks
    advice = "Compare like with like: rank along each row, one block at a time."
    yield Slip("ranked across blocks", advice, ranks=lambda: rank(x[present]).ranks)
    yield Slip("ranked down the columns", advice, ranks=lambda: down[present])
    yield from ranking.ranking_slips(x)
    yield from column_sums(blocks, "bk(k+1)/2" if present.all() else "bh(h+1)/2")


def rank_sum_test(
    result: BlockRanksResult, formula: str, slip: Slip, wrong_offsets: Mapping[str, float]
) -> Iterator[Item]:
    """Friedman's test is Durbin's with h = k and r = b."""
    k, (b, h) = len(result.data.names), result.ranking.rising.shape
    r = b * h // k
    yield from rank_sums(result.data)
    yield Ask(
        "sum_of_squares",
        lambda rank_sums: np.sum(rank_sums**2),
        r"Find $\sum S_j^2$.",
        ["Square each rank sum, and add up."],
    )
    advice = "Square each $S_j$ first, and then add."
    yield Slip("rank sums not squared", advice, sum_of_squares=lambda rank_sums: rank_sums.sum())
    yield Slip(
        "added before squaring", advice, sum_of_squares=lambda rank_sums: rank_sums.sum() ** 2
    )
    yield Line("scale", lambda: 12 * (k - 1) / (r * k * (h**2 - 1)))
    yield Line(
        "scaled",
        lambda scale, sum_of_squares: scale * sum_of_squares,
        called="the first term of the formula",
    )
    yield slip
    hint = r"Rank within each block, and find $\sum S_j^2$."
    yield from ranking.rescaled(
        result, 3 * r * (k - 1) * (h + 1) / (h - 1), formula, hint, wrong_offsets
    )
    yield from testing.chi_square_conclusion(result)
    yield Slip("blocks counted for the df", "It is the treatments that count.", df=lambda: b - 1)
