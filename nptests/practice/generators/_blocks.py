"""The questions on ranks in blocks. Lines hold a table's values row after row, without gaps."""

from collections.abc import Iterator

import numpy as np

from ...data import Blocks, Floats
from ...methods.blocks.block_ranking import rank_within_blocks
from ...methods.ranking import rank
from ..working import Ask, Item, Slip
from . import _ranks

SAME_BLOCKS = (
    "all the blocks have the same distribution.",
    "Blocks are expected to differ. It is the treatments that are compared.",
)


def cells(blocks: Blocks) -> list[str]:
    where = np.argwhere(~np.isnan(blocks.table)).tolist()
    return [f"{blocks.names[j]} in block {blocks._block_name(i)}" for i, j in where]


def rank_sums(blocks: Blocks, check: str) -> Iterator[Item]:
    """From the line `ranks` to `rank_sums`, which add up to `check`."""
    present = ~np.isnan(blocks.table)
    columns = np.nonzero(present)[1]

    def totals(scores: Floats) -> Floats:
        return np.bincount(columns, scores).astype(float)

    yield Ask(
        "rank_sums",
        lambda ranks: totals(ranks),
        "Find the rank sum $S_j$ of each treatment.",
        ["Add the ranks down each column.", f"As a check, the sums must add up to ${check}$."],
        labels=blocks.names,
    )
    yield Slip(
        "values added in place of ranks",
        "Once the values are ranked, only their ranks are used.",
        rank_sums=lambda: totals(blocks.table[present]),
    )


def ranking(blocks: Blocks) -> Iterator[Item]:
    """The lines `ranks` and `rank_sums`, for ranks within each block."""
    x, present = blocks.table, ~np.isnan(blocks.table)
    ranks, down = rank_within_blocks(x).ranks[present], np.zeros(x.shape)
    yield Ask(
        "ranks",
        lambda: ranks,
        "Rank the values. List the ranks block after block, as you read the table.",
        ["Rank each block by itself. Its smallest value has rank 1.", _ranks.MID_RANKS],
        answer=ranks,
        labels=cells(blocks),
    )
    for j, rows in enumerate(present.T):
        down[rows, j] = rank(x[rows, j]).ranks
    advice = "Compare like with like: rank along each row, one block at a time."
    yield Slip("ranked across blocks", advice, ranks=lambda: rank(x[present]).ranks)
    yield Slip("ranked down the columns", advice, ranks=lambda: down[present])
    yield from _ranks.ranking_slips(x)
    yield from rank_sums(blocks, "bk(k+1)/2" if present.all() else "bh(h+1)/2")
