"""Differences, their statistics and their adjusted p-values, for all pairs at once."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from ...data import DataError, Floats, Integers, check_alpha, check_choice
from ...data.labels import position
from ...display import Displayable, Part, p_equals, say
from ...null import Curve
from ..adjustments import ADJUSTMENTS, adjusted_pvalues, at_most

MOST_GROUPS = 200


@dataclass(frozen=True, repr=False)
class Pair(Displayable):
    """One comparison. `difference` and `statistic` are for `first` minus `second`."""

    first: str
    second: str
    difference: float
    se: float
    statistic: float
    pvalue: float
    adjusted: float
    critical_difference: float | None
    reject: bool

    @property
    def interval(self) -> tuple[float, float] | None:
        """The difference, give or take the critical difference; None for stepwise adjustments."""
        margin = self.critical_difference
        return None if margin is None else (self.difference - margin, self.difference + margin)

    def _parts(self) -> Iterator[Part]:
        yield say(
            "#1 minus #2: difference #3, statistic #4, #5, adjusted #6. #7",
            *(self.first, self.second, self.difference, self.statistic),
            *(p_equals(self.pvalue), p_equals(self.adjusted)),
            "They differ." if self.reject else "They are not shown to differ.",
        )


@dataclass(frozen=True)
class Adjustment:
    """How a family of comparisons allows for its size."""

    method: str

    @classmethod
    def chosen(cls, adjust: str) -> "Adjustment":
        return cls(check_choice("adjust", adjust, list(ADJUSTMENTS)))

    @property
    def name(self) -> str:
        return ADJUSTMENTS[self.method]

    def adjusted(self, statistics: Floats, pvalues: Floats) -> Floats:
        return adjusted_pvalues(pvalues, self.method)

    def critical_statistic(self, curve: Curve, alpha: float, m: int) -> float | None:
        """The size that a statistic must reach; None if that hangs on the other comparisons."""
        if self.method not in ("bonferroni", "none"):
            return None
        return curve._cut((alpha / m if self.method == "bonferroni" else alpha) / 2, upper=True)


@dataclass(frozen=True, eq=False)
class Comparisons:
    """Arrays with an entry for each pair (`first[i]`, `second[i]`) of the groups in `names`."""

    names: Sequence[str]
    centres: Floats
    sizes: Integers
    variance: float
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
    critical_statistic: float | None
    reject: np.ndarray

    def __len__(self) -> int:
        return len(self.first)

    def label(self, i: int) -> str:
        return f"{self.names[self.first[i]]} − {self.names[self.second[i]]}"

    def pair(self, i: int, *, flipped: bool = False) -> Pair:
        sign, error, critical = -1 if flipped else 1, float(self.errors[i]), self.critical_statistic
        first, second = (self.names[self.first[i]], self.names[self.second[i]])[::sign]
        return Pair(
            first,
            second,
            difference=sign * float(self.differences[i]) + 0.0,
            se=error,
            statistic=sign * float(self.statistics[i]) + 0.0,
            pvalue=float(self.pvalues[i]),
            adjusted=float(self.adjusted[i]),
            critical_difference=None if critical is None else critical * error,
            reject=bool(self.reject[i]),
        )


def compare_pairs(
    names: Sequence[str],
    centres: Floats,
    sizes: Integers,
    *,
    variance: float,
    curve: Curve,
    adjustment: Adjustment,
    alpha: float,
    control: Any = None,
) -> Comparisons:
    """Refer each difference of centres, over √(variance (1/nᵢ + 1/nⱼ)), to a two-tailed curve."""
    k, alpha = len(names), check_alpha(alpha)
    if k > MOST_GROUPS:
        raise DataError(
            f"There are {k:,} groups, and pairwise tests take at most {MOST_GROUPS}. Check that "
            "the group labels are not measurements, or compare fewer groups."
        )
    first, second = np.triu_indices(k, 1)
    if control is not None:
        place = position(control, names)
        first, second, control = np.delete(np.arange(k), place), np.full(k - 1, place), names[place]
    differences = centres[first] - centres[second]
    errors = np.sqrt(variance * (1 / sizes[first] + 1 / sizes[second]))
    statistics = differences / errors
    pvalues = curve.pvalue(statistics)
    adjusted = adjustment.adjusted(statistics, pvalues)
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
