"""Friedman's test, and Durbin's, which extends it to balanced incomplete blocks."""

from typing import Any

import numpy as np

from ...data import Blocks, DataError, as_blocks
from ...null import ChiSquare, Method, Spread, judge
from ..results import EffectSize, again
from .balance import balance
from .block_ranking import rank_within_blocks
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
    complete = as_blocks(data, groups, blocks, order)
    return FriedmanResult(
        **_compare_rank_sums(complete, how, correct_ties, "Kendall's W"),
        _redo=again(friedman, complete, order, correct_ties=correct_ties, **how.options),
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
    given = as_blocks(data, groups, blocks, order, complete=False)
    design = balance(~np.isnan(given.table), given.names, given._block_name)
    if not design.is_balanced:
        raise DataError(
            f"Durbin's test needs a balanced design. {design.problem} Check for a missing or "
            "misplaced value; mixed_model can compare treatments in unbalanced blocks."
        )
    return DurbinResult(
        **_compare_rank_sums(given, how, correct_ties, "η² of ranks"),
        _redo=again(durbin, given, order, correct_ties=correct_ties, **how.options),
        design=design,
    )


def _compare_rank_sums(
    blocks: Blocks, how: Method, correct_ties: bool, effect_name: str
) -> dict[str, Any]:
    """The arithmetic of both tests. In complete blocks, h = k and r = b."""
    how.check_book_option("correct_ties", correct_ties)
    ranking = rank_within_blocks(blocks.table)
    S, k, (b, h) = ranking.sums, len(blocks.names), ranking.rising.shape
    r = b * h // k

    # Squaring the distances from r(h+1)/2 gives the same T, and loses no digits when b is large.
    factor = 12 * (k - 1) / (r * k * (h**2 - 1))
    T_star = factor * np.sum((S - r * (h + 1) / 2) ** 2)
    D = ranking.tie_correction if correct_ties else 1.0
    T = T_star / D

    null, p = judge(
        T,
        how,
        curve=ChiSquare(k - 1),
        shuffles=ranking.shuffles,
        statistic=Spread(factor * r / (4 * D)),  # over 4, as the ranks are doubled
    )
    return {
        "data": blocks,
        "statistic": T,
        "pvalue": p,
        "df": k - 1,
        "null": null,
        "effect_size": EffectSize(min(T / (b * (h - 1)), 1), effect_name),
        "notes": (*blocks.notes, *ranking.notes, *ranking.size_notes(how)),
        "_ranking": ranking,
        "_uncorrected": T_star,
        "_corrected": bool(correct_ties),
    }
