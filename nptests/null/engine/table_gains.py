"""Each statistic as a sum over the rows of the table of groups by distinct scores.

Shuffling fills that table at random, with its margins fixed. Either margin may serve as the rows.
"""

from abc import ABC, abstractmethod
from collections.abc import Iterator
from dataclasses import dataclass, replace
from fractions import Fraction
from functools import cached_property
from math import lcm

import numpy as np

from .designs import Array, ShuffleAll

MAX_VALUE = 2**61


@dataclass(frozen=True, eq=False)
class Table(ABC):
    """Row and column totals, and what each row adds to the statistic.

    Arrays of fillings, and of what the rows before have used, have a column for each case.
    """

    rows: Array
    columns: Array

    @property
    def first_alike(self) -> int:
        """From this row on, the rows are interchangeable."""
        return self.rows.size - 1

    @abstractmethod
    def gains(self, row: int, fillings: Array) -> Array:
        """What the row adds, for each way to fill it."""

    def rates(self, used: Array) -> Iterator[Array]:
        """Column by column, what each unit adds besides, if that depends on the rows before."""
        return iter(())

    @abstractmethod
    def gain_range(self, n_rows: int, used: Array) -> tuple[int, int]:
        """Bounds on the gain of the first rows, if they use this much of each column."""

    def n_values(self, n_rows: int, width: float, n_additions: float) -> float:
        """About how many distinct gains these additions give, in a range of this width."""
        return min(width, n_additions)

    def n_orders(self, row: int) -> int:
        """How many of the rows up to this one could take its place, and the gain be the same."""
        return 1

    @cached_property
    def largest_gain(self) -> int:
        return max(self.gain_range(self.rows.size, self.columns)[1], 1)

    def raw(self, totals: Array) -> Array:
        """The raw statistic, from the total gain."""
        return totals


@dataclass(frozen=True, eq=False)
class PairTable(Table):
    """Two units in different groups add 2 if their scores rise with the groups, and 1 if tied."""

    scores_in_rows: bool

    def gains(self, row: int, fillings: Array) -> Array:
        if not self.scores_in_rows:
            return np.zeros(fillings.shape[1], np.int64)
        squares = np.einsum("ij,ij->j", fillings, fillings, dtype=np.int64)
        return (self.rows[row] ** 2 - squares) // 2

    def rates(self, used: Array) -> Iterator[Array]:
        below = np.zeros(used.shape[1], np.int64)
        for column in used:
            yield 2 * below if self.scores_in_rows else 2 * below + column
            below += column

    def gain_range(self, n_rows: int, used: Array) -> tuple[int, int]:
        groups = used if self.scores_in_rows else self.rows[:n_rows]
        return 0, int(groups.sum() ** 2 - groups @ groups)


@dataclass(frozen=True, eq=False)
class ProductTable(Table):
    """Each unit adds its row's value times its column's; both rise from 0."""

    row_values: Array
    column_values: Array
    unit: int
    base: int

    def gains(self, row: int, fillings: Array) -> Array:
        return self.row_values[row] * np.einsum("i,ij->j", self.column_values, fillings)

    def gain_range(self, n_rows: int, used: Array) -> tuple[int, int]:
        across = np.repeat(self.column_values, used)
        down = np.repeat(self.row_values[:n_rows], self.rows[:n_rows])
        return int(down @ across[::-1]), int(down @ across)

    def raw(self, totals: Array) -> Array:
        return totals * self.unit + self.base


@dataclass(frozen=True, eq=False)
class SpreadTable(Table):
    """A row is a group, and adds S²/n times `multiple`; all the groups of one share a row."""

    scores: Array
    unit: int
    multiple: int
    singles: Array  # true for that shared row
    any_order: bool = True

    @cached_property
    def first_alike(self) -> int:
        alike = (self.rows == self.rows[-1]) & ~self.singles & self.any_order
        return int(min(np.flatnonzero(~alike).max(initial=-1) + 1, self.rows.size - 1))

    def gains(self, row: int, fillings: Array) -> Array:
        if self.singles[row]:
            return self.multiple * np.einsum("i,ij->j", self.scores**2, fillings)
        return self.multiple // self.rows[row] * np.einsum("i,ij->j", self.scores, fillings) ** 2

    def gain_range(self, n_rows: int, used: Array) -> tuple[int, int]:
        """From none of the scores' variation lying between the groups, to all of it."""
        level = int(self.scores @ used) ** 2 * self.multiple // int(used.sum())
        return level, level if n_rows == 1 and not self.singles[0] else self._all_between(used)

    def _all_between(self, used: Array) -> int:
        return int(self.scores**2 @ used) * self.multiple

    def n_values(self, n_rows: int, width: float, n_additions: float) -> float:
        sizes = set(np.where(self.singles, 1, self.rows)[:n_rows].tolist())
        # The squares of numbers with a fixed sum add up to a number of fixed parity.
        possible = width / self.multiple * lcm(*sizes) / (2 if len(sizes) == 1 else 1) + 1
        # A spread thins out about exponentially beyond its mean.
        usual = 2 * possible * n_rows / self.rows[:n_rows].sum()
        return min(possible, float(usual * np.log1p(n_additions / usual)) + 1)

    def n_orders(self, row: int) -> int:
        alike = (self.rows == self.rows[row]) & (self.singles == self.singles[row])
        return int(alike[: row + 1].sum())

    def raw(self, totals: Array) -> Array:
        total = int(self.scores @ self.columns)
        centre = self.multiple * Fraction(total**2, int(self.rows.sum()))
        nearest = round(centre)
        return (totals - nearest - float(centre - nearest)) * (self.unit**2 / self.multiple)

    def observed_gain(self, design: ShuffleAll) -> int:
        sums = (design.sums - design.sizes * design.ties[0][0]) // self.unit
        return int(self.multiple // design.sizes @ sums**2)

    def halves(self) -> list[tuple["SpreadTable", int]]:
        """The table from either end, with the number of rows that each end fills."""
        middle = (self.rows.size + 1) // 2
        forward = replace(self, any_order=False)
        backward = replace(forward, rows=self.rows[::-1], singles=self.singles[::-1])
        return [(forward, middle), (backward, self.rows.size - middle)]


def _reduced(rising: Array) -> tuple[Array, int]:
    """The values less the first, in their largest common unit; and that unit."""
    unit = int(np.gcd.reduce(rising - rising[0])) or 1
    return (rising - rising[0]) // unit, unit


def pair_tables(design: ShuffleAll) -> Iterator[Table]:
    yield PairTable(design.ties[1], design.sizes, True)
    yield PairTable(design.sizes, design.ties[1], False)


def weighted_sum_tables(design: ShuffleAll, weights: Array) -> Iterator[Table]:
    scores, ties = design.ties
    if 2 * int(np.abs(weights).max()) * int(design.sums.sum()) > MAX_VALUE:
        return
    distinct, which = np.unique(weights, return_inverse=True)
    sizes = np.bincount(which, design.sizes).astype(np.int64)
    base = int(distinct[0] * design.sums.sum() + scores[0] * ((distinct - distinct[0]) @ sizes))
    (by_score, score_unit), (by_group, weight_unit) = _reduced(scores), _reduced(distinct)
    yield ProductTable(ties, sizes, by_score, by_group, score_unit * weight_unit, base)
    yield ProductTable(sizes, ties, by_group, by_score, score_unit * weight_unit, base)


def spread_tables(design: ShuffleAll) -> Iterator[SpreadTable]:
    (scores, unit), ties = _reduced(design.ties[0]), design.ties[1]
    multiple = lcm(*np.unique(design.sizes).tolist())
    if multiple > MAX_VALUE / max(float(scores.astype(float) ** 2 @ ties), 1):
        return
    rows, n_singles = np.sort(design.sizes[design.sizes > 1]), int((design.sizes == 1).sum())
    singles = np.zeros(rows.size, bool)
    if not n_singles:
        yield SpreadTable(rows, ties, scores, unit, multiple, singles)
        return
    for at in (rows.size, 0):
        with_singles = np.insert(rows, at, n_singles)
        yield SpreadTable(with_singles, ties, scores, unit, multiple, np.insert(singles, at, True))
