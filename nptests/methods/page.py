"""Page's test."""

import math

import numpy as np

from ..data import Blocks, BlocksLike, Column, Label, Names, Seed, as_blocks
from ..null import Method, WeightedSum, judge
from .common.block_ranking import BlockRanking, rank_within_blocks
from .common.calls import public
from .common.trend import Moments, TrendResult, check_order, correlation


class PageResult(TrendResult):
    data: Blocks
    ranking: BlockRanking


@public
def page(
    data: BlocksLike,
    *more: Column,
    values: Names | None = None,
    groups: Column | Label | None = None,
    blocks: Column | Label | None = None,
    order: Column | None = None,
    alternative: str = "increasing",
    method: str = "asymptotic",
    correct_ties: bool = True,
    n_resamples: int = 9999,
    rng: Seed = None,
    alpha: float = 0.05,
) -> PageResult:
    """Test whether, within b blocks, the values rise along an order of the k treatments.

    Rank within each block. With S_j the rank sum of the jth treatment in the order,

        L = Σ j S_j,  E(L) = bk(k+1)²/4,  Var(L) = bk²(k+1)²(k−1)/144 × the tie correction.

    `order` lists the treatments from the lowest level to the highest, and `alternative` is
    "increasing", "decreasing" or "two-sided". The other options are as for `friedman`.

    >>> from nptests import datasets
    >>> result = page(datasets.load("dose"))
    >>> result.statistic, round(result.pvalue, 4)
    (685.0, 0.1584)
    """
    how = Method(method, n_resamples, rng)
    how.check_book_option("correct_ties", correct_ties)
    complete = as_blocks(data, more, values, groups, blocks, order)
    check_order(complete)
    b, k = complete.table.shape

    ranking = rank_within_blocks(complete.table)
    j = np.arange(1, k + 1)
    L = float(j @ ranking.sums)
    expected = b * k * (k + 1) ** 2 / 4

    plain_variance = b * k**2 * (k + 1) ** 2 * (k - 1) / 144
    tied_variance = plain_variance * ranking.tie_correction
    moments = Moments(expected, plain_variance, tied_variance, correct_ties, alternative)
    rho = (L - expected) / math.sqrt(b * (k - 1) * tied_variance)

    null, p = judge(
        L,
        how,
        curve=moments.curve,
        shuffles=ranking.shuffles,
        statistic=WeightedSum(j, 0.5),  # halved, as the ranks are doubled
    )
    effect = correlation(rho, "Spearman's ρ")
    return PageResult(complete, L, p, null, effect, alpha, ranking, moments)
