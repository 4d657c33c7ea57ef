"""The median test."""

import numpy as np

from ..data import (
    Column,
    DataError,
    Floats,
    Integers,
    Label,
    Names,
    Samples,
    SamplesLike,
    Seed,
    as_samples,
    check_choice,
)
from ..data.samples import check_replicated
from ..display import datum, listed
from ..null import ChiSquare, Method, ShuffleAll, Spread, judge
from .common.calls import public
from .common.results import EffectSize, TestResult


class MedianTestResult(TestResult):
    data: Samples
    ties: str
    middle: tuple[float, float]  # the two middle values, which are one if N is odd
    median: float
    equal: int  # how many values equal it
    observed: Integers  # a row for above, and one for below
    expected: Floats


@public
def median_test(
    data: SamplesLike,
    *more: Column,
    values: Names | None = None,
    groups: Column | Label | None = None,
    order: Column | None = None,
    method: str = "asymptotic",
    ties: str = "below",
    n_resamples: int = 9999,
    rng: Seed = None,
    alpha: float = 0.05,
) -> MedianTestResult:
    """Test whether k independent groups of the same shape and spread share one median.

    Count each group's values above and below the median of all values, and compare the observed
    counts O of that 2 × k table with the expected counts E, with no continuity correction:

        X² = Σ (O − E)² / E, on k − 1 df.

    `ties` says where values equal to the median go: "below", "above", or "ignore" to leave them
    out. The other options are as for `kruskal_wallis`.

    >>> from nptests import datasets
    >>> result = median_test(datasets.load("medicine"))
    >>> round(result.statistic, 4), round(result.pvalue, 4)
    (5.2541, 0.1541)
    """
    how = Method(method, n_resamples, rng)
    check_choice("ties", ties, ("below", "above", "ignore"))
    samples = as_samples(data, more, values, groups, order)
    check_replicated(samples.sizes)
    x, k = samples.pooled, len(samples)

    # Compare with the two middle values, not their mean, which round-off can move onto either.
    middle = [(len(x) - 1) // 2, len(x) // 2]
    low, high = np.partition(x, middle)[middle]
    median = low / 2 + high / 2
    is_above, is_below = x > low, x < high
    equal = len(x) - int(np.count_nonzero(is_above | is_below))
    if ties == "below":
        is_below = ~is_above
    elif ties == "above":
        is_above = ~is_below

    observed = np.array([samples.sums(is_above), samples.sums(is_below)]).astype(np.int64)
    _check_margins(samples, observed, median, ties)
    (A, B), n, N = observed.sum(axis=1).tolist(), observed.sum(axis=0), int(observed.sum())
    expected = np.outer([A, B], n) / N
    X2 = np.sum((observed - expected) ** 2 / expected)

    null, p = judge(
        X2,
        how,
        curve=ChiSquare(k - 1),
        shuffles=lambda: ShuffleAll(is_above[is_above | is_below], n),
        statistic=Spread(N**2 / (A * B)),
    )
    V = EffectSize(min(np.sqrt(X2 / N), 1), "Cramér's V")
    return MedianTestResult(
        samples, X2, p, null, V, alpha, ties, (low, high), median, equal, observed, expected
    )


def _check_margins(samples: Samples, observed: Integers, median: float, ties: str) -> None:
    for side, total in zip(("above", "below"), observed.sum(axis=1), strict=True):
        if not total:
            raise DataError(
                f"No value lies {side} the median, {datum(median)}, so with ties={ties!r} a row "
                f"of the table is empty. Count the values equal to the median with ties={side!r}, "
                "or use kruskal_wallis."
            )
    if emptied := [samples.names[i] for i in np.flatnonzero(observed.sum(axis=0) == 0)]:
        raise DataError(
            f"Every value of {listed(emptied)} equals the median, {datum(median)}, so "
            "ties='ignore' leaves nothing to count there. Use ties='below' or ties='above'."
        )
