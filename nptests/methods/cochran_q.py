"""Cochran's Q test."""

from ..data import Blocks, BlocksLike, Column, DataError, Integers, Label, Names, Seed, as_blocks
from ..null import ChiSquare, Method, ShuffleWithinBlocks, Spread, judge
from .cochran_q_codes import yes_no_blocks
from .common.calls import public
from .common.results import EffectSize, TestResult


class CochranResult(TestResult):
    """Cochran's Q test. In its `data`, 1 is yes and 0 is no."""

    data: Blocks
    C: Integers  # the column totals
    R: Integers  # the row totals

    @property
    def proportions(self) -> dict[str, float]:
        """Each treatment's share of yeses."""
        return dict(zip(self.data.names, (self.C / len(self.R)).tolist(), strict=True))


@public
def cochran_q(
    data: BlocksLike,
    *more: Column,
    values: Names | None = None,
    groups: Column | Label | None = None,
    blocks: Column | Label | None = None,
    order: Column | None = None,
    method: str = "asymptotic",
    n_resamples: int = 9999,
    rng: Seed = None,
    alpha: float = 0.05,
) -> CochranResult:
    """Test whether k treatments are equally likely to get a yes, in b blocks.

    With C_j the yeses of treatment j, R_i those of block i, and G their total,

        Q = (k−1) (k Σ C_j² − G²) / (kG − Σ R_i²).

    Any two codes will do: 0 and 1, 1 and 2, False and True, "no" and "yes". The result says which
    was counted as yes, and Q is the same either way. The options are as for `friedman`.

    >>> from nptests import datasets
    >>> result = cochran_q(datasets.load("brand"))
    >>> round(result.statistic, 4), result.df, round(result.pvalue, 5)
    (8.2222, 2, 0.01639)
    """
    how = Method(method, n_resamples, rng)
    answers = as_blocks(yes_no_blocks(data, more, values, groups, blocks), order=order)
    x = answers.table == 1
    b, k = x.shape

    C, R = x.sum(axis=0), x.sum(axis=1)
    G = int(C.sum())
    between, within = k * int(C @ C) - G**2, k * G - int(R @ R)
    if within == 0:
        raise DataError(
            "Every block gives the same answer to all the treatments, so nothing can tell them "
            "apart and no p-value exists. Check that each row is a block."
        )
    Q = (k - 1) * between / within

    null, p = judge(
        Q,
        how,
        curve=ChiSquare(k - 1),
        shuffles=lambda: ShuffleWithinBlocks(x),
        statistic=Spread((k - 1) * k * b / within),
    )
    W = EffectSize(between / (b * within), "Kendall's W")
    return CochranResult(answers, Q, p, null, W, alpha, C, R)
