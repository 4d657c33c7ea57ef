"""The statistics. Each has a raw form, on which arrangements are compared, and a `scale`."""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from .designs import Array, Design, ShuffleAll, whole_numbers

# Takes score sums, a row for each group and a column for each arrangement.
Measure = Callable[[Array], Array]


@dataclass(frozen=True)
class Spread:
    """scale · Σ (S_i − E_i)² / n_i."""

    scale: float

    def measure(self, design: Design) -> Measure:
        # Taking off the nearest whole number first is exact, so no digits cancel afterwards.
        numerators, denominator = design.expected_sums
        nearest = (2 * numerators + denominator) // (2 * denominator)
        rest = ((numerators - nearest * denominator) / denominator).astype(float)[:, None]
        whole, shares = nearest.astype(np.int64)[:, None], 1 / design.sizes

        def spread(sums: Array) -> Array:
            gaps = np.subtract(sums, whole, out=np.empty(sums.shape), casting="unsafe")
            gaps -= rest
            gaps *= gaps
            return shares @ gaps

        return spread


@dataclass(frozen=True, eq=False)
class WeightedSum:
    """scale · Σ w_i S_i, with whole weights."""

    weights: Array
    scale: float

    def __init__(self, weights: ArrayLike, scale: float = 1.0) -> None:
        object.__setattr__(self, "weights", whole_numbers(weights, "weights"))
        object.__setattr__(self, "scale", scale)

    def measure(self, design: Design) -> Measure:
        largest = int(np.abs(self.weights).max()) * int(design.sums.sum())
        weights = self.weights.astype(np.int64 if largest < 2**63 else object)
        return lambda sums: weights @ sums.astype(weights.dtype, copy=False)


@dataclass(frozen=True)
class PairCount:
    """Jonckheere's J: the pairs that rise with the groups, a tied pair counting ½."""

    scale = 0.5  # the raw form is 2J, a whole number


Statistic = Spread | WeightedSum | PairCount


def doubled_pair_counts(scores: Array, sizes: Array) -> Array:
    """2J for each row of scores, by joining neighbouring groups two by two, like a merge sort."""
    groups = np.repeat(np.arange(sizes.size), sizes)
    firsts = np.arange(len(scores))[:, None] * sizes.size
    height, counts = int(scores.max()) + 1, np.zeros(len(scores), np.int64)
    while groups[-1]:
        later, groups = groups % 2 == 1, groups // 2
        # Each joined pair is lifted clear of the one before, so that one search serves them all.
        floors = (firsts + groups) * height
        lifted = floors + scores
        early, late = np.sort(lifted[:, ~later]).ravel(), np.sort(lifted[:, later])
        beneath = early.searchsorted(floors[:, later])
        counts += (early.searchsorted(late) + early.searchsorted(late, "right") - 2 * beneath).sum(
            1
        )
    return counts


def check(design: Design, statistic: Statistic) -> None:
    if isinstance(statistic, PairCount) and not isinstance(design, ShuffleAll):
        raise ValueError("pairs are counted between independent groups only")
    if isinstance(statistic, WeightedSum) and statistic.weights.shape != design.sizes.shape:
        raise ValueError("there must be one weight for each group")
    if not statistic.scale > 0:
        raise ValueError("the scale must be positive")


def observed(design: Design, statistic: Statistic) -> float:
    """The raw statistic of the arrangement that was seen."""
    if not isinstance(statistic, PairCount):
        return statistic.measure(design)(design.sums[:, None])[0]
    assert isinstance(design, ShuffleAll)
    return doubled_pair_counts(design.scores[None], design.sizes)[0]


def tolerance(design: Design, statistic: Statistic) -> float:
    """The relative gap within which two raw values are one value.

    A spread adds k terms, none negative and each good to 8 roundings, so two ways of reaching
    one value differ by less than (k + 8) eps. The other statistics are whole numbers.
    """
    if isinstance(statistic, Spread):
        return 2 * (design.sizes.size + 8) * float(np.finfo(float).eps)
    return 0
