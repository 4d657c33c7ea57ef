"""Adjusting a list of p-values."""

import numpy as np

from ..data import DataError, Floats, PValuesLike, TableLike, check_alpha, check_choice, check_count
from .common.adjustments import ADJUSTMENTS, at_most, keep_in_order, multipliers
from .common.calls import public
from .common.pvalue_list import PValueListResult, as_pvalues

_MOST_TESTS = 10**15  # whole numbers up to here are exact as floats


class AdjustedPValues(PValueListResult):
    """A list of p-values, adjusted by `method`."""

    method: str
    factors: Floats  # what each is multiplied by; these and the next two go by rising p

    @property
    def products(self) -> Floats:
        return self.tests.rising * self.factors

    @property
    def limits(self) -> Floats:
        return self.alpha / self.factors

    @property
    def thresholds(self) -> Floats:
        """The limit that goes with each p-value, such as iα/m, in the order given."""
        return self.tests.as_given(self.limits)


@public
def adjust_pvalues(
    p: PValuesLike,
    *,
    data: TableLike | None = None,
    method: str = "bh",
    m: int | None = None,
    alpha: float = 0.05,
) -> AdjustedPValues:
    """Adjust p-values for the number of tests, and decide each test at the level `alpha`.

    With the p-values in rising order, p₁ ≤ p₂ ≤ … ≤ pₘ, the adjusted value of pᵢ is, up to 1:

        "bonferroni"  m pᵢ
        "holm"        the largest of (m − j + 1) pⱼ for j ≤ i
        "bh"          the smallest of m pⱼ / j for j ≥ i       (Benjamini-Hochberg)
        "by"          that, times 1 + 1/2 + … + 1/m            (Benjamini-Yekutieli)
        "none"        pᵢ

    The first two hold the chance of any false rejection to `alpha`, the next two the false
    discovery rate. `p` is a list, a mapping or Series of name to p-value, or a table with a column
    "p", or the name of a column in `data`. If it holds only the smallest p-values, `m` says
    how many tests there were in all.

    >>> result = adjust_pvalues({"A": 0.004, "B": 0.03, "C": 0.6, "D": 0.02})
    >>> result.adjusted.round(4).tolist(), result.rejected
    ([0.016, 0.04, 0.6, 0.04], ('A', 'D', 'B'))
    """
    check_choice("method", method, tuple(ADJUSTMENTS))
    alpha = check_alpha(alpha)
    tests = as_pvalues(p, data)
    m = _tests_in_all(m, len(tests))

    factors = multipliers(method, len(tests), m)
    adjusted = np.minimum(keep_in_order(method, factors * tests.rising), 1)
    reject = tests.as_given(at_most(adjusted, alpha), missing=False)
    return AdjustedPValues(
        tests.data, tests, alpha, m, tests.as_given(adjusted), reject, method, factors
    )


def _tests_in_all(m: int | None, given: int) -> int:
    m = given if m is None else check_count("m", m)
    if m < given:
        raise DataError(
            f"m={m} is the number of tests in all, but {given:,} p-values were given. Leave m out, "
            "or count every test that was made."
        )
    if m > _MOST_TESTS:
        raise DataError("m is the number of tests in all, and cannot be above 10^15. Check it.")
    return m
