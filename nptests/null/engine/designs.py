"""The two ways in which the null hypothesis shuffles the scores."""

from dataclasses import dataclass
from fractions import Fraction
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import ArrayLike, NDArray

Array = NDArray[Any]


def whole_numbers(values: ArrayLike, name: str) -> Array:
    """The values as int64; a fraction is refused, never rounded."""
    given = np.asarray(values)
    with np.errstate(invalid="ignore"):
        whole = given.astype(np.int64)
    if not np.array_equal(whole, given):
        raise ValueError(f"{name} must be whole numbers")
    return whole


@dataclass(frozen=True, eq=False)
class ShuffleAll:
    """Any score may fall in any group. `scores` lists them group after group."""

    scores: Array
    sizes: Array

    def __init__(self, scores: ArrayLike, sizes: ArrayLike) -> None:
        object.__setattr__(self, "scores", whole_numbers(scores, "scores"))
        object.__setattr__(self, "sizes", whole_numbers(sizes, "sizes"))
        if self.scores.shape != (self.sizes.sum(),) or self.sizes.min() < 1:
            raise ValueError("sizes must be positive and add up to the number of scores")
        if self.scores.min() < 0:
            raise ValueError("scores must not be negative")

    @cached_property
    def starts(self) -> Array:
        return np.cumsum(self.sizes) - self.sizes

    @cached_property
    def sums(self) -> Array:
        return np.add.reduceat(self.scores, self.starts)

    @cached_property
    def expected_sums(self) -> tuple[Array, int]:
        """The null expectations of the sums, exactly: numerators and their one denominator."""
        mean = Fraction(int(self.scores.sum()), self.scores.size)
        return self.sizes.astype(object) * mean.numerator, mean.denominator

    @cached_property
    def ties(self) -> tuple[Array, Array]:
        """The distinct scores, rising, and how often each occurs."""
        return np.unique(self.scores, return_counts=True)


@dataclass(frozen=True, eq=False)
class ShuffleWithinBlocks:
    """The scores of each row are shuffled among the cells that are `present` in that row."""

    scores: Array
    present: Array

    def __init__(self, scores: ArrayLike, present: ArrayLike | None = None) -> None:
        given = np.asarray(scores)
        mask = np.ones(given.shape, bool) if present is None else np.asarray(present, bool)
        if given.ndim != 2 or mask.shape != given.shape or not mask.any(axis=0).all():
            raise ValueError("scores must be blocks by treatments, with a score in every column")
        object.__setattr__(self, "scores", whole_numbers(np.where(mask, given, 0), "scores"))
        object.__setattr__(self, "present", mask)
        if self.scores.min() < 0:
            raise ValueError("scores must not be negative")

    @cached_property
    def sizes(self) -> Array:
        return self.present.sum(axis=0)

    @cached_property
    def sums(self) -> Array:
        return self.scores.sum(axis=0)

    @cached_property
    def expected_sums(self) -> tuple[Array, int]:
        """The null expectations of the sums, exactly: numerators and their one denominator."""
        widths, totals = self.present.sum(axis=1), self.scores.sum(axis=1)
        distinct = np.unique(widths[widths > 0]).tolist()
        denominator = int(np.lcm.reduce(np.array(distinct, object)))
        numerators = np.zeros(self.sizes.size, object)
        for width in distinct:
            rows = widths == width
            numerators += (totals[rows] @ self.present[rows]).astype(object) * (
                denominator // width
            )
        return numerators, denominator

    @cached_property
    def kinds(self) -> list["Rows"]:
        """The distinct rows, whatever the order of their scores, by number of cells present."""
        widths, kinds = self.present.sum(axis=1), []
        for width in np.unique(widths[widths > 0]).tolist():
            cells = self.present & (widths == width)[:, None]
            scores = np.sort(self.scores[cells].reshape(-1, width))
            rows = np.hstack((np.nonzero(cells)[1].reshape(-1, width), scores))
            as_bytes = rows.view(f"V{rows.itemsize * 2 * width}").ravel()
            _, first, repeats = np.unique(as_bytes, return_index=True, return_counts=True)
            kinds.append(Rows(rows[first, :width], rows[first, width:], repeats))
        return kinds


class Rows(NamedTuple):
    """Rows of one width: their columns, their rising scores, and how often each row occurs."""

    columns: Array
    scores: Array
    repeats: Array


Design = ShuffleAll | ShuffleWithinBlocks
