"""The aligned ranks test of Hodges and Lehmann."""

from typing import Any

import numpy as np

from ...data import DataError, as_blocks
from ...null import ChiSquare, Method, ShuffleWithinBlocks, Spread, judge
from ..results import EffectSize, again
from .aligned_result import AlignedRanksResult, tie_term_notes
from .alignment import align
from .block_ranking import check_blocks_vary, few_block_notes


def aligned_ranks(
    data: Any,
    *,
    groups: Any = None,
    blocks: Any = None,
    order: Any = None,
    method: str = "asymptotic",
    subtract_tie_term: bool = False,
    n_resamples: int = 9999,
    rng: Any = None,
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
    complete = as_blocks(data, groups, blocks, order)
    b, k = complete.table.shape

    aligned = align(complete.table)
    r = aligned.ranking.ranks.reshape(b, k)
    S = r.sum(axis=0)
    SSB = b * np.sum((S / b - (b * k + 1) / 2) ** 2)
    block_squares = np.sum((r - r.mean(axis=1, keepdims=True)) ** 2, axis=1)
    within = block_squares.sum()
    check_blocks_vary(within)
    tie_term = aligned.ranking.tie_sum / 12 if subtract_tie_term else 0.0
    if tie_term >= within:
        raise DataError(
            "There are so many ties that subtracting their term leaves no variation within the "
            "blocks. Drop subtract_tie_term=True: mid-ranks already allow for ties."
        )
    T = (k - 1) * b * SSB / (within - tie_term)

    null, p = judge(
        T,
        how,
        curve=ChiSquare(k - 1),
        shuffles=lambda: ShuffleWithinBlocks(2 * r),
        statistic=Spread((k - 1) * b / (4 * within)),  # over 4, as the ranks are doubled
    )
    notes = few_block_notes(int(np.count_nonzero(block_squares)), k, how) + tie_term_notes(tie_term)
    return AlignedRanksResult(
        data=complete,
        statistic=T,
        pvalue=p,
        df=k - 1,
        null=null,
        effect_size=EffectSize(min(SSB / within, 1), "η² of ranks"),
        notes=(*complete.notes, *aligned.notes, *notes),
        _redo=again(
            aligned_ranks, complete, order, subtract_tie_term=subtract_tie_term, **how.options
        ),
        _aligned=aligned,
        _rank_sums=S,
        _between=SSB,
        _block_squares=block_squares,
        _tie_term=tie_term,
    )
