"""Friedman's test."""

import numpy as np

from ..data import BlocksLike, Column, Label, Names, Seed, as_blocks
from ..null import ChiSquare, Method, judge
from .common.block_ranking import BlockRanksResult, rank_within_blocks
from .common.calls import public
from .common.results import EffectSize


class FriedmanResult(BlockRanksResult):
    """Friedman's test. Its effect size is Kendall's W."""


@public
def friedman(
    data: BlocksLike,
    *more: Column,
    values: Names | None = None,
    groups: Column | Label | None = None,
    blocks: Column | Label | None = None,
    order: Column | None = None,
    method: str = "asymptotic",
    correct_ties: bool = True,
    n_resamples: int = 9999,
    rng: Seed = None,
    alpha: float = 0.05,
) -> FriedmanResult:
    """Test whether some of k treatments tend to give larger values than others, in b blocks.

    Rank within each block. With S_j the rank sum of treatment j, and t the size of a tie,

        T = (12 / (bk(k+1)) Σ S_j² − 3b(k+1)) / (1 − Σ(t³ − t)/(b(k³ − k))).

    The data are as for `Blocks`; incomplete blocks are left out.
    The p-value comes from the χ² curve with k − 1 df, from every arrangement within the blocks
    (`method="exact"`), or from `n_resamples` random ones seeded by `rng` (`method="montecarlo"`).
    `correct_ties=False` leaves out the divisor.

    >>> from nptests import datasets
    >>> result = friedman(datasets.load("square"))
    >>> round(result.statistic, 3), result.df, round(result.pvalue, 6)
    (14.609, 4, 0.005586)
    """
    how = Method(method, n_resamples, rng)
    how.check_book_option("correct_ties", correct_ties)
    complete = as_blocks(data, more, values, groups, blocks, order)
    b, k = complete.table.shape

    ranking = rank_within_blocks(complete.table)
    S = ranking.sums
    # This equals 12/(bk(k+1)) Σ S² − 3b(k+1), and loses no digits when b is large.
    T_star = 12 / (b * k * (k + 1)) * np.sum((S - b * (k + 1) / 2) ** 2)
    D = ranking.tie_correction if correct_ties else 1.0
    T = T_star / D

    curve = ChiSquare(k - 1)
    null, p = judge(T, how, curve=curve, shuffles=ranking.shuffles, statistic=ranking.spread(D))
    W = EffectSize(min(T / (b * (k - 1)), 1), "Kendall's W")
    return FriedmanResult(complete, T, p, null, W, alpha, ranking, T_star, correct_ties)
