"""Durbin's test."""

import numpy as np

from ..data import Blocks, BlocksLike, Column, DataError, Label, Names, Seed, as_blocks
from ..null import ChiSquare, Method, judge
from .common.balance import Balance, balance
from .common.block_ranking import BlockRanksResult, rank_within_blocks
from .common.calls import public
from .common.results import EffectSize


class DurbinResult(BlockRanksResult):
    """Durbin's test. Its `design` has the counts `k`, `b`, `h`, `r` and `lam`."""

    design: Balance


@public
def durbin(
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
    given = as_blocks(data, more, values, groups, blocks, order, complete=False)
    design = _balanced_design(given)

    ranking = rank_within_blocks(given.table)
    S, k, (b, h) = ranking.sums, design.k, ranking.rising.shape
    r = b * h // k
    # Squaring the distances from r(h+1)/2 gives the same T, and loses no digits when b is large.
    T_star = 12 * (k - 1) / (r * k * (h**2 - 1)) * np.sum((S - r * (h + 1) / 2) ** 2)
    D = ranking.tie_correction if correct_ties else 1.0
    T = T_star / D

    curve = ChiSquare(k - 1)
    null, p = judge(T, how, curve=curve, shuffles=ranking.shuffles, statistic=ranking.spread(D))
    effect = EffectSize(min(T / (b * (h - 1)), 1), "η² of ranks")
    return DurbinResult(given, T, p, null, effect, alpha, ranking, T_star, correct_ties, design)


def _balanced_design(blocks: Blocks) -> Balance:
    design = balance(~np.isnan(blocks.table), blocks.names, blocks.block_name)
    if design.problem:
        raise DataError(
            f"Durbin's test needs a balanced design. {design.problem} Check for a missing or "
            "misplaced value; mixed_model can compare treatments in unbalanced blocks."
        )
    return design
