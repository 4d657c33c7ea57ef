"""The variation of groups of values, split into between and within."""

from collections.abc import Sequence

import numpy as np

from ...data import (
    Column,
    DataError,
    Floats,
    Integers,
    Label,
    Names,
    Samples,
    SamplesLike,
    Summaries,
    as_samples,
)
from ...data.labels import arrangement
from ...data.samples import check_replicated
from ...display import listed
from .records import Record
from .terms import Term, Terms, f_test

EPSILON = float(np.finfo(float).eps)
_LONG = 5000  # groups of this size are faster one at a time, as each stays in the processor's cache
_WIDEST = 1e70  # then no square, and no ratio of squares, leaves the range of a float


class Partition(Record):
    """Groups' `sizes`, `means` and `squares` (each one's sum of squares about its own mean).

    `effects` are the means less the `grand_mean`. Take differences from these, as they keep the
    digits that the means lose when all values are large.
    """

    names: tuple[str, ...]
    sizes: Integers
    means: Floats
    grand_mean: float
    effects: Floats
    squares: Floats

    @property
    def k(self) -> int:
        return len(self.sizes)

    @property
    def N(self) -> int:
        return int(self.sizes.sum())

    @property
    def sds(self) -> Floats:
        """Each group's standard deviation; 0 for a group of one value."""
        return np.sqrt(self.squares / np.maximum(self.sizes - 1, 1))

    @property
    def ssb(self) -> float:
        return float(self.sizes @ self.effects**2)

    @property
    def ssw(self) -> float:
        return float(self.squares.sum())

    @property
    def msb(self) -> float:
        return self.ssb / (self.k - 1)

    @property
    def msw(self) -> float:
        return self.ssw / (self.N - self.k)

    @property
    def varies_within(self) -> bool:
        """Whether some group's values differ by more than round-off."""
        return bool(np.any(self.sds > 2 * EPSILON * np.abs(self.means)))

    def terms(self) -> Terms:
        """The one-way table: "between", "within" and "total"."""
        within = Term(label="Within groups", ss=self.ssw, df=self.N - self.k)
        between = f_test("Between groups", self.ssb, self.k - 1, within)
        total = Term(label="Total", ss=self.ssb + self.ssw, df=self.N - 1)
        return Terms({"between": between, "within": within, "total": total})

    def checked(self) -> "Partition":
        """Itself, if it has the variation within groups that every F and t divides by."""
        check_replicated(self.sizes)
        if not self.varies_within:
            raise DataError(
                "The values do not vary within any group, so there is no noise to judge the means "
                "against, and no p-value. Check that these are the single measurements, and not "
                "each group's mean repeated."
            )
        check_scale(self.sds)
        return self

    def own_variances(self) -> Floats:
        """Each group's variance, for the methods that divide by every one of them."""
        check_two_each(self.names, self.sizes)
        if len(flat := np.flatnonzero(self.sds <= 2 * EPSILON * np.abs(self.means))):
            raise DataError(
                f"The values do not vary within {_called(self.names, flat)}. This method needs a "
                "spread in every group, or a mean would count as exactly known. Check the values, "
                "or use kruskal_wallis."
            )
        check_scale(self.sds)
        check_scale(self.sds.min(keepdims=True))
        return self.squares / (self.sizes - 1)


def check_two_each(names: Sequence[str], sizes: Integers) -> None:
    if len(single := np.flatnonzero(sizes < 2)):
        raise DataError(
            f"There is only one value in {_called(names, single)}, and one value has "
            "no spread. This method needs two or more in every group: leave such groups out."
        )


def _called(names: Sequence[str], places: Integers) -> str:
    return f"group{'s' * (len(places) > 1)} {listed([names[i] for i in places])}"


def as_groups(
    data: SamplesLike,
    more: Sequence[Column],
    values: Names | None,
    groups: Column | Label | None,
    order: Column | None,
) -> Samples | Summaries:
    """Two or more groups, known by their values or by their summaries."""
    if not isinstance(data, Summaries):
        return as_samples(data, more, values, groups, order)
    if more or values is not None or groups is not None:
        raise DataError("Summaries already name their groups. Leave out groups=.")
    if len(data.names) < 2:
        raise DataError(f"There is only the group {data.names[0]!r}. A comparison needs two.")
    if order is None:
        return data
    return data.arranged(arrangement(data.names, order))


def partition(data: Samples | Summaries) -> Partition:
    """Split the variation: SSB = Σ nᵢ (ȳᵢ − ȳ)² and SSW = Σ (nᵢ − 1) sᵢ².

    Take `.checked()` of it before dividing by MSW.

    >>> split = partition(Samples({"a": [1, 3], "b": [5, 7]}))
    >>> split.ssb, split.ssw
    (16.0, 4.0)
    """
    n = data.sizes
    if isinstance(data, Samples):
        return partition_values(data.names, n, data.pooled)
    check_scale(np.concatenate([data.means, data.sds]))
    return _assembled(data.names, n, data.means, np.zeros(len(n)), (n - 1) * data.sds**2)


def partition_values(names: tuple[str, ...], n: Integers, pooled: Floats) -> Partition:
    """The same, of values that lie group after group."""
    check_scale(pooled)
    starts = np.cumsum(n) - n
    # Measuring from a value of the same group drops shared leading digits exactly.
    anchors = pooled[starts]
    if len(pooled) >= _LONG * len(n):
        shifts, squares = np.transpose([_moments(y - y[0]) for y in np.split(pooled, starts[1:])])
    else:
        deviations = pooled - np.repeat(anchors, n)
        shifts = np.add.reduceat(deviations, starts) / n
        deviations -= np.repeat(shifts, n)
        squares = np.add.reduceat(deviations**2, starts)
    return _assembled(names, n, anchors, shifts, squares)


def _moments(scratch: Floats) -> tuple[float, float]:
    """The mean, and the sum of squares about it."""
    scratch -= (mean := scratch.mean())
    return mean, np.square(scratch, out=scratch).sum()


def _assembled(
    names: tuple[str, ...], n: Integers, anchors: Floats, shifts: Floats, squares: Floats
) -> Partition:
    """Each mean is given in two parts, `anchors + shifts`."""
    noise = np.sqrt(squares.sum() / n.sum())
    offsets = _merged(anchors - anchors[0] + shifts, noise)
    centre = n @ offsets / n.sum()
    return Partition(
        names=names,
        sizes=n,
        means=without_round_off(anchors + shifts, np.sqrt(squares / n)),
        grand_mean=float(without_round_off(anchors[0] + centre, noise)),
        effects=without_round_off(offsets - centre, noise),
        squares=squares,
    )


def check_scale(values: Floats) -> None:
    """Refuse values whose squares would overflow or vanish."""
    size = max(float(values.max()), -float(values.min()))
    if size and not 1 / _WIDEST < size < _WIDEST:
        raise DataError(
            f"Numbers near {size:.0e} are too {'large' if size > 1 else 'small'} for sums of "
            "squares. Change the unit of all the values: no F, t or p-value depends on it."
        )


def without_round_off(values: Floats | float, noise: Floats | float) -> Floats:
    """`values`, with 0 for those so far below the data's `noise` that they are 0 on paper."""
    return np.where(np.abs(values) <= 1e-11 * noise, 0.0, values)


def _merged(offsets: Floats, noise: float) -> Floats:
    """Make means that only round-off has parted exactly equal."""
    order = np.argsort(offsets)
    rising = offsets[order]
    is_new = np.concatenate([[True], without_round_off(np.diff(rising), noise) > 0])
    merged = np.empty(len(offsets))
    merged[order] = rising[is_new][np.cumsum(is_new) - 1]
    return merged
