"""Adding up weights by key, as they stream in."""

import numpy as np

from .designs import Array
from .limits import Weighted
from .tally import merge

MAX_SLOTS = 12_000_000
MAX_BUSY_SLOTS = 32_000_000  # where there are more additions than slots
SORTING_NANOSECONDS = 45
SORTING_BYTES = 72  # for each distinct key, at the height of a merge


class SlotTotals:
    """A slot for every possible key: quickest when a fair share of them occur."""

    def __init__(self, n_keys: int) -> None:
        self._slots = np.zeros(n_keys)

    def add(self, keys: Array, weights: Array) -> None:
        np.add.at(self._slots, keys, weights)

    def result(self) -> Weighted:
        keys = np.flatnonzero(self._slots != 0)
        return keys, self._slots[keys]


class SortedTotals:
    """Only the keys that occur, merged whenever the new ones outnumber half the old."""

    def __init__(self, tolerance: float = 0) -> None:
        self._tolerance = tolerance
        self._keys: list[Array] = []
        self._weights: list[Array] = []
        self._room = 2**19

    def add(self, keys: Array, weights: Array) -> None:
        self._keys.append(keys)
        self._weights.append(weights)
        self._room -= keys.size
        if self._room < 0:
            self._merge()

    def _merge(self) -> None:
        keys, weights = np.concatenate(self._keys), np.concatenate(self._weights)
        self._keys, self._weights = [], []
        keys, weights = merge(keys, weights, self._tolerance)
        self._keys, self._weights = [keys], [weights]
        self._room = max(keys.size // 2, 2**19)

    def result(self) -> Weighted:
        self._merge()
        return self._keys[0], self._weights[0]


def use_slots(n_keys: float | Array, n_additions: float | Array) -> bool | Array:
    busy = (n_keys <= MAX_BUSY_SLOTS) & (n_keys <= n_additions)
    return busy | (n_keys <= MAX_SLOTS) & (n_keys <= 30 * n_additions)


def new_totals(n_keys: int, n_additions: int) -> SlotTotals | SortedTotals:
    """Totals for keys from 0 up to `n_keys`."""
    return SlotTotals(n_keys) if use_slots(n_keys, n_additions) else SortedTotals()


def totals_cost(
    n_keys: float | Array, n_additions: float | Array, n_distinct: float | Array
) -> tuple[Array, Array]:
    """The nanoseconds and bytes that `new_totals` is expected to take."""
    slots = use_slots(n_keys, n_additions)
    return (
        np.where(slots, 2 * n_additions + 1.5 * n_keys, SORTING_NANOSECONDS * n_additions),
        np.where(slots, 9 * n_keys + 16 * n_distinct, SORTING_BYTES * n_distinct),
    )
