"""The states of a table that is filled row by row, and the links from one row's states to the next.

A state is how much of each column the rows so far have used.
"""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from math import lgamma, prod

import numpy as np

from .combinatorics import log_factorials, splits
from .designs import Array
from .limits import CHUNK
from .table_gains import Table

MAX_LOOK_UP = 2**22


@dataclass(frozen=True)
class States:
    """The states after some rows, a column each, with rising keys."""

    used: Array
    keys: Array
    log_orders: Array  # Σ log(unused!), from which the chance of a filling follows


@dataclass(frozen=True)
class Links:
    """Ways to fill one row, each from a source state to a target, in order of target."""

    sources: Array
    targets: Array
    gains: Array
    chances: Array

    def where(self, keep: Array) -> "Links":
        if keep.all():
            return self
        return Links(self.sources[keep], self.targets[keep], self.gains[keep], self.chances[keep])


def surely_used(table: Table, n_rows: int) -> Array:
    """Interchangeable rows are taken in one order only: each holds the first unit still free."""
    forced = max(n_rows - table.first_alike, 0)
    return np.minimum(np.maximum(forced - table.columns.cumsum() + table.columns, 0), table.columns)


def key_type(table: Table) -> type:
    return np.int64 if prod((table.columns + 1).tolist()) < 2**63 else object


def _keys(table: Table, used: Array) -> Array:
    keys: Array = np.zeros(used.shape[1], key_type(table))
    for total, column in zip(table.columns.tolist(), used, strict=True):
        keys = keys * (total + 1) + column
    return keys


def _log_orders(parts: Array) -> Array:
    return sum((log_factorials(part) for part in parts if part.max() > 1), np.zeros(parts.shape[1]))


def states_after(table: Table, n_rows: int) -> States:
    floor = surely_used(table, n_rows)
    free = splits(int(table.rows[:n_rows].sum() - floor.sum()), table.columns - floor)
    narrow = np.min_scalar_type(-int(table.columns.max()) - 1)
    used = free + floor.astype(narrow)[:, None]
    unused = table.columns.astype(narrow)[:, None] - used
    return States(used, _keys(table, used), _log_orders(unused))


def links(table: Table, row: int, before: States, after: States, at_once: int) -> Iterator[Links]:
    """The links of one row, for at most `at_once` targets at a time."""
    size, left = int(table.rows[row]), int(table.rows[row:].sum())
    fillings = splits(size, table.columns)
    keys, gains = _keys(table, fillings), table.gains(row, fillings)
    log_choices = lgamma(left + 1) - lgamma(size + 1) - lgamma(left - size + 1)
    log_shares = -log_choices - _log_orders(fillings)
    rates = list(table.rates(before.used))
    floor = surely_used(table, row).astype(after.used.dtype)
    if forced := row >= table.first_alike:
        first_free = (before.used < table.columns[:, None]).argmax(axis=0)
        n_free = table.columns[first_free] - before.used[first_free, np.arange(first_free.size)]
    if row:
        pairs = _fitting(after.used - floor[:, None], fillings, at_once)
    else:
        pairs = _equal(after.keys, keys, min(at_once, CHUNK))
    find = _finder(before.keys)
    for targets, moves in pairs:
        sources = find(after.keys[targets] - keys[moves])
        chances = np.exp(log_shares[moves] + before.log_orders[sources] - after.log_orders[targets])
        if forced:  # given that the filling holds the first free unit
            chances *= left / size * fillings[first_free[sources], moves] / n_free[sources]
        gained = gains[moves]
        for rate, column in zip(rates, fillings, strict=False):
            gained += rate[sources] * column[moves]
        yield Links(sources, targets, gained, chances).where(chances > 0)


def _finder(keys: Array) -> Callable[[Array], Array]:
    """A function from keys to their places: a look-up where there is room for one."""
    if keys.dtype == object or keys[-1] > min(MAX_LOOK_UP, 1000 * keys.size):
        return keys.searchsorted
    places = np.zeros(keys[-1] + 1, np.intp)
    places[keys] = np.arange(keys.size)
    return places.take


def _fitting(rooms: Array, fillings: Array, at_once: int) -> Iterator[tuple[Array, Array]]:
    """The indices of each room and each filling that fits in it."""
    n_fillings = fillings.shape[1]
    at_once = max(1, min(at_once, 2 * CHUNK // n_fillings))
    for start in range(0, rooms.shape[1], at_once):
        some = rooms[:, start : start + at_once]
        fits = np.ones((some.shape[1], n_fillings), bool)
        for room, column in zip(some, fillings, strict=True):
            fits &= column <= room[:, None]
        pairs = np.flatnonzero(fits)
        which = pairs // n_fillings
        yield which + start, pairs - which * n_fillings


def _equal(keys: Array, filling_keys: Array, at_once: int) -> Iterator[tuple[Array, Array]]:
    """After the first row, each state is one filling."""
    for start in range(0, keys.size, at_once):
        which = np.arange(start, min(start + at_once, keys.size))
        yield which, filling_keys.searchsorted(keys[which])
