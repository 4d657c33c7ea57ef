"""The aligned ranks test of Hodges and Lehmann."""

import numpy as np

from ..data import Blocks, BlocksLike, Column, DataError, Floats, Label, Names, Seed, as_blocks
from ..null import ChiSquare, Method, ShuffleWithinBlocks, Spread, judge
from .aligned_ranks_alignment import Alignment, align
from .common.block_ranking import check_blocks_vary
from .common.calls import public
from .common.results import EffectSize, TestResult


class AlignedRanksResult(TestResult):
    data: Blocks
    aligned: Alignment
    r: Floats  # the table of ranks
    S: Floats  # their sums
    SSB: float
    block_squares: Floats
    V: float  # their total
    tie_term: float


@public
def aligned_ranks(
    data: BlocksLike,
    *more: Column,
    values: Names | None = None,
    groups: Column | Label | None = None,
    blocks: Column | Label | None = None,
    order: Column | None = None,
    method: str = "asymptotic",
    subtract_tie_term: bool = False,
    n_resamples: int = 9999,
    rng: Seed = None,
    alpha: float = 0.05,
) -> AlignedRanksResult:
    """Compare k treatments in b blocks, by ranking all values together less their block's mean.

    With r_ij those ranks, and R̄_j the mean rank of treatment j,

        SSB = b Σ (R̄_j − (bk+1)/2)²,  T = (k−1) b SSB / Σ (r_ij − its block's mean rank)².

    Mid-ranks already allow for ties. `subtract_tie_term=True` takes Σ(t³ − t)/12 off the
    denominator all the same, as some books do. The other options are as for `friedman`.

    >>> from nptests import datasets
    >>> result = aligned_ranks(datasets.load("square"))
    >>> round(result.statistic, 3), result.df, round(result.pvalue, 5)
    (13.426, 4, 0.00937)
    """
    how = Method(method, n_resamples, rng)
    how.check_book_option("subtract_tie_term", subtract_tie_term, usual=False)
    complete = as_blocks(data, more, values, groups, blocks, order)
    b, k = complete.table.shape

    aligned = align(complete.table)
    r = aligned.ranking.ranks.reshape(b, k)
    S = r.sum(axis=0)
    SSB = b * np.sum((S / b - (b * k + 1) / 2) ** 2)
    block_squares = np.sum((r - r.mean(axis=1, keepdims=True)) ** 2, axis=1)
    V = block_squares.sum()
    check_blocks_vary(V)
    tie_term = aligned.ranking.tie_sum / 12 if subtract_tie_term else 0.0
    if tie_term >= V:
        raise DataError(
            "There are so many ties that subtracting their term leaves no variation within the "
            "blocks. Drop subtract_tie_term=True: mid-ranks already allow for ties."
        )
    T = (k - 1) * b * SSB / (V - tie_term)

    null, p = judge(
        T,
        how,
        curve=ChiSquare(k - 1),
        shuffles=lambda: ShuffleWithinBlocks(2 * r),
        statistic=Spread((k - 1) * b / (4 * V)),  # over 4, as the ranks are doubled
    )
    effect = EffectSize(min(SSB / V, 1), "η² of ranks")
    return AlignedRanksResult(
        complete, T, p, null, effect, alpha, aligned, r, S, SSB, block_squares, V, tie_term
    )
