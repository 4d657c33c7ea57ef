"""Levene's test of equal spreads."""

import numpy as np

from ..data import (
    Column,
    DataError,
    Floats,
    Label,
    Names,
    Samples,
    SamplesLike,
    as_samples,
    check_choice,
)
from ..data.values import frozen
from ..null import FisherF
from .common.calls import public
from .common.partition import EPSILON, Partition, check_scale, check_two_each, partition
from .common.results import EffectSize, TestResult


class LeveneResult(TestResult):
    """With each group's centre in `centres`, and the values' `distances` from it."""

    data: Samples
    center: str
    centres: Floats
    distances: Samples
    split: Partition  # of the distances


@public
def levene(
    data: SamplesLike,
    *more: Column,
    values: Names | None = None,
    groups: Column | Label | None = None,
    order: Column | None = None,
    center: str = "median",
    alpha: float = 0.05,
) -> LeveneResult:
    """Test whether k independent groups have the same spread.

    It is the one-way ANOVA of the distances d = |y − the median of its group|, which is Brown and
    Forsythe's form. With `center="mean"` it is Levene's own, which skewed data mislead.

    >>> from nptests import datasets
    >>> result = levene(datasets.load("medicine"))
    >>> round(result.statistic, 4), result.df, round(result.pvalue, 4)
    (1.2251, (3, 21), 0.3253)
    """
    check_choice("center", center, ["median", "mean"])
    samples = as_samples(data, more, values, groups, order)
    check_two_each(samples.names, samples.sizes)
    check_scale(samples.pooled)

    centre_of = _median if center == "median" else np.mean
    centres = np.array([centre_of(y) for y in samples.split(samples.pooled)])
    d = np.repeat(centres, samples.sizes)
    d -= samples.pooled
    distances = samples.replaced(pooled=frozen(np.abs(d, out=d)))
    split = partition(distances)
    if np.all(split.sds <= 4 * EPSILON * (np.abs(centres) + split.means)):
        raise DataError(
            f"In each group, all the values are equally far from the {center}, as they must be in "
            "a group of two. That leaves no noise to judge the spreads against. Levene's test "
            "needs more values, or values that differ more."
        )
    F = split.msb / split.msw

    null = FisherF(split.k - 1, split.N - split.k)
    effect = EffectSize(split.ssb / (split.ssb + split.ssw), "η²")
    return LeveneResult(
        samples, F, null.pvalue(F), null, effect, alpha, center, centres, distances, split
    )


def _median(y: Floats) -> float:
    """Faster than NumPy's, which selects both middle values and looks for NaN."""
    half = len(y) // 2
    y = np.partition(y, half)
    return y[half] if len(y) % 2 else (y[:half].max() + y[half]) / 2
