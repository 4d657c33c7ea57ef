"""Friedman's test, and Durbin's, which extends it to balanced incomplete blocks."""

from typing import Any

import numpy as np

from ...data import Blocks, DataError, as_blocks
from ...null import ChiSquare, Method, NullDistribution, Spread, judge
from ..results import EffectSize, again
from .balance import Balance, balance
from .block_ranking import BlockRanking, rank_within_blocks
from .friedman_durbin_result import DurbinResult, FriedmanResult


def friedman(
    data: Any,
    *,
    groups: Any = None,
    blocks: Any = None,
    order: Any = None,
    method: str = "asymptotic",
    correct_ties: bool = True,
    n_resamples: int = 9999,
    rng: Any = None,
) -> FriedmanResult:
    """Test whether some of k treatments tend to give larger values than others, in b blocks.

    Rank within each block. With S_j the rank sum of treatment j, and t the size of a tie,

        T = (12 / (bk(k+1)) Σ S_j² − 3b(k+1)) / (1 − Σ(t³ − t)/(b(k³ − k))).

    `data`, `groups`, `blocks` and `order` are as for `Blocks`; incomplete blocks are left out.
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
    complete = as_blocks(data, groups, blocks, order)
    b, k = complete.table.shape

    ranking = rank_within_blocks(complete.table)
    S = ranking.sums
    # This equals 12/(bk(k+1)) Σ S² − 3b(k+1), and loses no digits when b is large.
    T_star = 12 / (b * k * (k + 1)) * np.sum((S - b * (k + 1) / 2) ** 2)
    D = ranking.tie_correction if correct_ties else 1.0
    T = T_star / D

    null, p = _judge(T, how, ranking, D)
    return FriedmanResult(
        data=complete,
        statistic=T,
        pvalue=p,
        df=k - 1,
        null=null,
        effect_size=EffectSize(min(T / (b * (k - 1)), 1), "Kendall's W"),
        notes=(*complete.notes, *ranking.notes, *ranking.size_notes(how)),
        _redo=again(friedman, complete, order, correct_ties=correct_ties, **how.options),
        _ranking=ranking,
        _uncorrected=T_star,
        _corrected=bool(correct_ties),
    )


def durbin(
    data: Any,
    *,
    groups: Any = None,
    blocks: Any = None,
    order: Any = None,
    method: str = "asymptotic",
    correct_ties: bool = True,
    n_resamples: int = 9999,
    rng: Any = None,
) -> DurbinResult:
    """Friedman's test for b blocks that each hold only h of the k treatments.

    The design must be balanced: each treatment is in r blocks, and each pair meets in λ.

        T = (12(k−1) Σ S_j² / (rk(h²−1)) − 3r(k−1)(h+1)/(h−1)) / (1 − Σ(t³ − t)/(b(h³ − h))).

    Mark an empty cell with None or NaN. The options are as for `friedman`.

    >>> from nptests import datasets
    >>> result = durbin(datasets.load("weight"))
    >>> round(result.statistic, 4), result.df, round(result.pvalue, 5)
    (7.4, 3, 0.06018)
    """
    how = Method(method, n_resamples, rng)
    how.check_book_option("correct_ties", correct_ties)
    given = as_blocks(data, groups, blocks, order, complete=False)
    design = _balanced_design(given)

    ranking = rank_within_blocks(given.table)
    S, k, (b, h) = ranking.sums, design.k, ranking.rising.shape
    r = b * h // k
    # Squaring the distances from r(h+1)/2 gives the same T, and loses no digits when b is large.
    T_star = 12 * (k - 1) / (r * k * (h**2 - 1)) * np.sum((S - r * (h + 1) / 2) ** 2)
    D = ranking.tie_correction if correct_ties else 1.0
    T = T_star / D

    null, p = _judge(T, how, ranking, D)
    return DurbinResult(
        data=given,
        design=design,
        statistic=T,
        pvalue=p,
        df=k - 1,
        null=null,
        effect_size=EffectSize(min(T / (b * (h - 1)), 1), "η² of ranks"),
        notes=(*given.notes, *ranking.notes, *ranking.size_notes(how)),
        _redo=again(durbin, given, order, correct_ties=correct_ties, **how.options),
        _ranking=ranking,
        _uncorrected=T_star,
        _corrected=bool(correct_ties),
    )


def _balanced_design(blocks: Blocks) -> Balance:
    design = balance(~np.isnan(blocks.table), blocks.names, blocks._block_name)
    if design.problem:
        raise DataError(
            f"Durbin's test needs a balanced design. {design.problem} Check for a missing or "
            "misplaced value; mixed_model can compare treatments in unbalanced blocks."
        )
    return design


def _judge(
    T: float, how: Method, ranking: BlockRanking, D: float
) -> tuple[NullDistribution, float]:
    """The null distribution and the p-value of either test. In complete blocks, h = k."""
    k, h = len(ranking.sums), ranking.rising.shape[1]
    scale = 3 * (k - 1) / (k * (h**2 - 1) * D)  # 3, not 12, as the ranks are doubled
    return judge(T, how, curve=ChiSquare(k - 1), shuffles=ranking.shuffles, statistic=Spread(scale))
