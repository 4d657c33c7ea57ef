"""Conover's comparisons after Friedman's test."""

import numpy as np

from ..data import Blocks, BlocksLike, Column, DataError, Label, Names, as_blocks
from ..null import StudentT
from .common.block_ranking import BlockRanking, rank_within_blocks
from .common.calls import public
from .common.pairs import Adjustment, PairwiseResult, compare_pairs


class ConoverBlocksResult(PairwiseResult):
    data: Blocks
    ranking: BlockRanking


@public
def conover_blocks(
    data: BlocksLike,
    *more: Column,
    values: Names | None = None,
    groups: Column | Label | None = None,
    blocks: Column | Label | None = None,
    order: Column | None = None,
    adjust: str = "bonferroni",
    alpha: float = 0.05,
    control: Label | None = None,
) -> ConoverBlocksResult:
    """Compare the treatments' mean ranks two at a time, on the t curve with (b−1)(k−1) df.

    Rank within each block. With A the sum of all squared ranks, and B = Σ S_j²/b,

        t = (R̄_i − R̄_j) / √(2s²/b),  s² = (A − B) / ((b−1)(k−1)).

    The data are as for `friedman`, and the options as for `dunn`.

    >>> from nptests import datasets
    >>> pair = conover_blocks(datasets.load("pulse"))["right_after", "before"]
    >>> round(pair.statistic, 4), pair.reject
    (5.5, True)
    """
    adjustment = Adjustment.chosen(adjust)
    complete = as_blocks(data, more, values, groups, blocks, order)
    b, k = complete.table.shape

    ranking = rank_within_blocks(complete.table)
    mean_ranks, df = ranking.sums / b, (b - 1) * (k - 1)
    # This equals A − B, and is exactly 0 when the blocks all agree.
    residual = np.sum((ranking.ranks - mean_ranks) ** 2)
    if residual == 0:
        raise DataError(
            "Every block ranks the treatments alike, so no error variance is left and Conover's "
            "standard error is 0. Use friedman with method='exact', on all the treatments or on "
            "two at a time."
        )

    pairs = compare_pairs(
        complete.names,
        mean_ranks,
        np.full(k, b),
        variance=residual / df,
        curve=StudentT(df, tail="both"),
        adjustment=adjustment,
        alpha=alpha,
        control=control,
    )
    return ConoverBlocksResult(complete, pairs, ranking)
