"""Dunn's comparisons after Friedman's test or Durbin's."""

import numpy as np

from ..data import Blocks, BlocksLike, Column, DataError, Label, Names, as_blocks, check_flag
from ..null import Normal
from .common.balance import balance
from .common.block_ranking import BlockRanking, rank_within_blocks
from .common.calls import public
from .common.pairs import Adjustment, PairwiseResult, compare_pairs


class DunnBlocksResult(PairwiseResult):
    data: Blocks
    ranking: BlockRanking
    V: float  # the ranks' sum of squares within blocks
    correct_ties: bool


@public
def dunn_blocks(
    data: BlocksLike,
    *more: Column,
    values: Names | None = None,
    groups: Column | Label | None = None,
    blocks: Column | Label | None = None,
    order: Column | None = None,
    adjust: str = "bonferroni",
    alpha: float = 0.05,
    control: Label | None = None,
    correct_ties: bool = True,
) -> DunnBlocksResult:
    """Compare treatments two at a time by their ranks within blocks, on the normal curve.

        z = (S_i − S_j) / √(2V/(k − 1)),   V = Σ (rank − its block's mean rank)².

    Without ties in complete blocks, 2V/(k − 1) = bk(k+1)/6. The blocks are complete, or balanced as
    for `durbin`; from any other design the incomplete blocks are left out, as by `friedman`.
    The options are as for `dunn`.

    >>> from nptests import datasets
    >>> pair = dunn_blocks(datasets.load("weight"))["A", "D"]
    >>> round(pair.statistic, 4), round(pair.pvalue, 5)
    (-2.6833, 0.00729)
    """
    adjustment, correct_ties = Adjustment.chosen(adjust), check_flag("correct_ties", correct_ties)
    used = _balanced(as_blocks(data, more, values, groups, blocks, order, complete=False))

    ranking = rank_within_blocks(used.table)
    k, (b, h) = len(used.names), ranking.rising.shape
    r = b * h // k
    V = ranking.variation if correct_ties else b * (h**3 - h) / 12

    pairs = compare_pairs(
        used.names,
        ranking.sums / r,
        np.full(k, r),
        variance=V / (r * (k - 1)),  # which gives the z above, from mean ranks
        curve=Normal(tail="both"),
        adjustment=adjustment,
        alpha=alpha,
        control=control,
    )
    return DunnBlocksResult(used, pairs, ranking, V, correct_ties)


def _balanced(given: Blocks) -> Blocks:
    present = ~np.isnan(given.table)
    if present.all() or not (problem := balance(present, given.names, given.block_name).problem):
        return given
    if np.count_nonzero(present.all(axis=1)) >= 2:
        return as_blocks(given)
    raise DataError(
        f"Dunn's test needs complete blocks or a balanced design. {problem} Check for a missing "
        "or misplaced value; mixed_model can compare treatments in unbalanced blocks."
    )
