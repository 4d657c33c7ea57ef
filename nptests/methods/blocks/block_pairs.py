"""Which treatments differ? Conover's comparisons after Friedman's test."""

from typing import Any

import numpy as np

from ...data import DataError, as_blocks
from ...null import StudentT
from ..pairwise import Adjustment, compare_pairs
from ..results import again
from .block_pairs_result import ConoverBlocksResult
from .block_ranking import rank_within_blocks


def conover_blocks(
    data: Any,
    *,
    groups: Any = None,
    blocks: Any = None,
    order: Any = None,
    adjust: str = "bonferroni",
    alpha: float = 0.05,
    control: Any = None,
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
    complete = as_blocks(data, groups, blocks, order)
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
    return ConoverBlocksResult(
        data=complete,
        notes=complete.notes + ranking.notes,
        _redo=again(conover_blocks, complete, order, adjust=adjust, alpha=alpha, control=control),
        _pairs=pairs,
        _ranking=ranking,
    )
