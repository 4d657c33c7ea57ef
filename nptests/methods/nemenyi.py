"""Nemenyi's comparisons after Friedman's test."""

import numpy as np

from ..data import Blocks, BlocksLike, Column, Label, Names, as_blocks
from ..null import Normal
from .common.block_ranking import BlockRanking, rank_within_blocks
from .common.calls import public
from .common.pairs import PairwiseResult, compare_pairs
from .common.studentized_range import Tukey


class NemenyiResult(PairwiseResult):
    data: Blocks
    ranking: BlockRanking


@public
def nemenyi(
    data: BlocksLike,
    *more: Column,
    values: Names | None = None,
    groups: Column | Label | None = None,
    blocks: Column | Label | None = None,
    order: Column | None = None,
    alpha: float = 0.05,
) -> NemenyiResult:
    """Compare all pairs of treatments in b complete blocks, by their mean ranks.

        z = (R̄_i − R̄_j) / √(k(k+1)/(6b)),

    and q = √2 |z| is referred to the studentized range of k means on infinite df. Ties are not
    corrected for, which errs on the safe side. The data are as for `friedman`.

    >>> from nptests import datasets
    >>> round(nemenyi(datasets.load("pulse"))["before", "after_5_min"].adjusted, 4)
    0.9614
    """
    complete = as_blocks(data, more, values, groups, blocks, order)
    b, k = complete.table.shape

    ranking = rank_within_blocks(complete.table)
    pairs = compare_pairs(
        complete.names,
        ranking.sums / b,
        np.full(k, b),
        variance=k * (k + 1) / 12,
        curve=Normal(tail="both"),
        adjustment=Tukey("tukey", k),
        alpha=alpha,
    )
    return NemenyiResult(complete, pairs, ranking)
