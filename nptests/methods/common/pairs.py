"""Comparing groups two at a time: differences, their statistics and their adjusted p-values."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import cached_property
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ...data import (
    DataError,
    Floats,
    Integers,
    Label,
    Samples,
    Summaries,
    check_alpha,
    check_choice,
)
from ...data.errors import MissingKey
from ...data.labels import position
from ...display.explained import Explained
from ...null import Curve, StudentT, Tail
from .adjustments import ADJUSTMENTS, adjusted_pvalues, at_most
from .letters import letters
from .partition import Partition
from .records import Record
from .results import Result

MOST_GROUPS = 200
_MIRRORED: dict[Tail, Tail] = {"both": "both", "upper": "lower", "lower": "upper"}


class Pair(Record, Explained, eq=True):
    """One comparison. `difference` and `statistic` are for `first` minus `second`."""

    explained_by = "common.pairs:PairExplanation"

    first: str
    second: str
    difference: float
    se: float
    statistic: float
    pvalue: float
    adjusted: float
    critical_difference: float | None
    reject: bool
    tail: Tail = "both"  # where the statistic counts against the null hypothesis

    @property
    def interval(self) -> tuple[float, float] | None:
        """The difference, give or take the critical difference; None for stepwise adjustments."""
        if (margin := self.critical_difference) is None:
            return None
        low = -np.inf if self.tail == "lower" else self.difference - margin
        return low, np.inf if self.tail == "upper" else self.difference + margin


class Adjustment(Record):
    """How a family of comparisons allows for its size."""

    method: str

    @classmethod
    def chosen(cls, adjust: str) -> "Adjustment":
        return cls(check_choice("adjust", adjust, list(ADJUSTMENTS)))

    @property
    def name(self) -> str:
        return ADJUSTMENTS[self.method]

    def adjusted(self, statistics: Floats, curve: Curve) -> Floats:
        return adjusted_pvalues(curve.pvalue(statistics), self.method)

    def critical_statistic(self, curve: Curve, alpha: float, m: int) -> float | None:
        """The size that a statistic must reach; None if that hangs on the other comparisons."""
        if self.method not in ("bonferroni", "none"):
            return None
        return curve.cut((alpha / m if self.method == "bonferroni" else alpha) / 2, upper=True)


class Comparisons(Record):
    """Arrays with an entry for each pair (`first[i]`, `second[i]`) of the groups in `names`."""

    names: Sequence[str]
    centres: Floats
    sizes: Integers
    variance: Any  # one for all the groups, or one for each
    curve: Curve
    adjustment: Adjustment
    alpha: float
    control: str | None
    first: Integers
    second: Integers
    differences: Floats
    errors: Floats
    statistics: Floats
    pvalues: Floats
    adjusted: Floats
    critical_statistic: Any  # None, one for all the pairs, or one for each
    reject: np.ndarray

    def __len__(self) -> int:
        return len(self.first)

    @property
    def alike(self) -> NDArray[np.bool_]:
        """For each two groups, whether they are not shown to differ."""
        alike = np.eye(len(self.names), dtype=bool)
        alike[self.first, self.second] = alike[self.second, self.first] = ~self.reject
        return alike

    @cached_property
    def critical_differences(self) -> Floats | None:
        return None if self.critical_statistic is None else self.critical_statistic * self.errors

    def label(self, i: int) -> str:
        return f"{self.names[self.first[i]]} − {self.names[self.second[i]]}"

    def pair(self, i: int, *, flipped: bool = False) -> Pair:
        sign, margins, tail = -1 if flipped else 1, self.critical_differences, self.curve.tail
        first, second = (self.names[self.first[i]], self.names[self.second[i]])[::sign]
        return Pair(
            first,
            second,
            difference=sign * self.differences[i] + 0.0,
            se=self.errors[i],
            statistic=sign * self.statistics[i] + 0.0,
            pvalue=self.pvalues[i],
            adjusted=self.adjusted[i],
            critical_difference=None if margins is None else margins[i],
            reject=self.reject[i],
            tail=_MIRRORED[tail] if flipped else tail,
        )


def all_pairs(k: int) -> tuple[Integers, Integers]:
    if k > MOST_GROUPS:
        raise DataError(
            f"There are {k:,} groups, and pairwise tests take at most {MOST_GROUPS}. Check that "
            "the group labels are not measurements, or compare fewer groups."
        )
    first, second = np.triu_indices(k, 1)
    return first, second


def compare_pairs(
    names: Sequence[str],
    centres: Floats,
    sizes: Integers,
    *,
    variance: float | Floats,
    curve: Curve,
    adjustment: Adjustment,
    alpha: float,
    control: Label | None = None,
) -> Comparisons:
    """Refer each difference of centres, over √(varianceᵢ/nᵢ + varianceⱼ/nⱼ), to the curve."""
    k, alpha = len(names), check_alpha(alpha)
    first, second = all_pairs(k)
    if control is not None:
        place = position(control, names)
        first, second, control = np.delete(np.arange(k), place), np.full(k - 1, place), names[place]
    differences = centres[first] - centres[second]
    errors = np.sqrt((variance / sizes)[first] + (variance / sizes)[second])
    statistics = differences / errors
    pvalues = curve.pvalue(statistics)
    adjusted = adjustment.adjusted(statistics, curve)
    return Comparisons(
        names=names,
        centres=centres,
        sizes=sizes,
        variance=variance,
        curve=curve,
        adjustment=adjustment,
        alpha=alpha,
        control=control,
        first=first,
        second=second,
        differences=differences,
        errors=errors,
        statistics=statistics,
        pvalues=pvalues,
        adjusted=adjusted,
        critical_statistic=adjustment.critical_statistic(curve, alpha, len(first)),
        reject=at_most(adjusted, alpha),
    )


def compare_means(
    split: Partition,
    adjustment: Adjustment,
    alpha: float,
    control: Label | None = None,
    tail: Tail = "both",
) -> Comparisons:
    """Compare the means on the t curve, with the variance pooled over all the groups."""
    pairs = compare_pairs(
        split.names,
        split.effects,  # they differ as the means do, and keep more digits
        split.sizes,
        variance=split.msw,
        curve=StudentT(split.N - split.k, tail=tail),
        adjustment=adjustment,
        alpha=alpha,
        control=control,
    )
    return replace(pairs, centres=split.means)


class PairwiseResult(Result):
    """Comparisons of pairs: `result["A", "B"]` is A minus B, and a loop gives every pair."""

    pairs: Comparisons

    @property
    def alpha(self) -> float:
        return self.pairs.alpha

    @property
    def letters(self) -> dict[str, str] | None:
        """Groups that share a letter are not shown to differ. None if there is a `control`."""
        pairs = self.pairs
        return (
            None if pairs.control is not None else letters(pairs.names, pairs.centres, pairs.alike)
        )

    def __getitem__(self, pair: tuple[object, object]) -> Pair:
        pairs = self.pairs
        if not isinstance(pair, tuple) or len(pair) != 2:
            raise MissingKey(f"Name two groups, as in result[{pairs.names[0]!r}, ...].")
        i = self.place(*pair)
        return pairs.pair(i, flipped=pairs.first[i] != position(pair[0], pairs.names))

    def place(self, one: object, other: object) -> int:
        """Where two groups, in either order, stand among the pairs."""
        pairs = self.pairs
        a, b = (position(label, pairs.names) for label in (one, other))
        for i, j in ((a, b), (b, a)):
            if len(found := np.flatnonzero((pairs.first == i) & (pairs.second == j))):
                return int(found[0])
        why = "it is one group" if a == b else f"each was compared only with {pairs.control}"
        raise MissingKey(f"{pairs.names[a]} and {pairs.names[b]} were not compared: {why}.")

    def __iter__(self) -> Iterator[Pair]:
        return map(self.pairs.pair, range(len(self)))

    def __len__(self) -> int:
        return len(self.pairs)


class MeanPairsResult(PairwiseResult):
    data: Samples | Summaries
    split: Partition
