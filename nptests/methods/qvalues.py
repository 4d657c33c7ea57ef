"""Storey's q-values, and the local false discovery rate."""

import numpy as np

from ..data import DataError, Floats, PValuesLike, TableLike, check_alpha
from ..data.errors import is_number
from .common.adjustments import adjusted_pvalues, at_most
from .common.calls import public
from .common.pvalue_list import PValueListResult, as_pvalues

TALLEST = 1e300  # stands for the density where p-values are 0


class QValues(PValueListResult):
    """`pi0`, and each test's `qvalues` and `local_fdr` in the order given."""

    lam: float
    W: int  # the p-values above it
    pi0: float
    local_fdr: Floats
    bh: Floats  # this and the next two go by rising p
    sparsity: Floats  # 1/f

    @property
    def density(self) -> Floats:
        return 1 / np.maximum(self.sparsity, 1 / TALLEST)

    @property
    def qvalues(self) -> Floats:
        return self.adjusted


@public
def qvalues(
    p: PValuesLike, *, data: TableLike | None = None, lam: float = 0.5, alpha: float = 0.05
) -> QValues:
    """Estimate the share π₀ of true null hypotheses, and each test's q-value and local fdr.

    Null p-values are spread evenly, and few others lie above λ (`lam`), so for m tests

        π₀ = (number of p-values above λ) / (m (1 − λ)), at most 1
        q-value of pᵢ = π₀ × the smallest of m pⱼ / j for j ≥ i
        local fdr of pᵢ = π₀ / f(pᵢ), at most 1

    where f is Grenander's estimate of the density: the likeliest one that never rises. `p` holds
    the p-values of all the tests, in any form that `adjust_pvalues` takes.

    >>> result = qvalues([0.001, 0.004, 0.012, 0.03, 0.08, 0.15, 0.27, 0.41, 0.58, 0.72])
    >>> result.pi0, result.qvalues[:3].round(4).tolist(), result.local_fdr[:3].round(4).tolist()
    (0.4, [0.004, 0.008, 0.016], [0.004, 0.012, 0.032])
    """
    if not is_number(lam) or not 0 <= lam < 1:
        raise DataError(f"lam must be at least 0 and below 1, such as 0.5, not {lam!r}.")
    lam, alpha = float(lam), check_alpha(alpha)
    tests = as_pvalues(p, data)
    m = len(tests)

    W = int(np.count_nonzero(tests.rising > lam))
    pi0 = min(W / (m * (1 - lam)), 1.0) if W else 1.0
    bh = adjusted_pvalues(tests.rising, "bh")
    q = pi0 * bh
    sparsity = reciprocal_density(tests.rising)
    local_fdr = np.minimum(pi0 * sparsity, 1)
    return QValues(
        data=tests.data,
        tests=tests,
        alpha=alpha,
        m=m,
        adjusted=tests.as_given(q),
        reject=tests.as_given(at_most(q, alpha), missing=False),
        lam=lam,
        W=W,
        pi0=pi0,
        local_fdr=tests.as_given(local_fdr),
        bh=bh,
        sparsity=sparsity,
    )


def reciprocal_density(rising: Floats) -> Floats:
    """1/f at each p-value, for Grenander's f. Unlike f, it is finite where p-values are 0.

    Each distinct p-value gets a bar that reaches back to the one before. Neighbouring bars are
    pooled until none is taller than the bar on its left.
    """
    from scipy.optimize import isotonic_regression

    distinct, counts = np.unique(rising, return_counts=True)
    widths, areas = np.diff(distinct, prepend=0), counts / len(rising)
    return np.repeat(isotonic_regression(widths / areas, weights=counts).x, counts)
