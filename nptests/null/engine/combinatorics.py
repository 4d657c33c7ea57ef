"""Listing and counting small combinatorial objects, an array at a time."""

from math import lgamma

import numpy as np

from .designs import Array


def ranges(starts: Array, lengths: Array) -> Array:
    """The ranges start, start + 1, … of the given lengths, one after another."""
    ends = np.cumsum(lengths)
    joined = np.repeat(starts - ends + lengths, lengths)
    joined += np.arange(joined.size)
    return joined


def splits(total: int, caps: Array) -> Array:
    """Every way to split `total` into parts within `caps`: a column each, in dictionary order."""
    left, later, levels = np.array([total]), int(caps.sum()), []
    for cap in caps.tolist():
        later -= cap
        least = np.maximum(left - later, 0)
        choices = np.minimum(left, cap) - least + 1
        part = ranges(least, choices)
        left = np.repeat(left, choices) - part
        levels.append((part.astype(np.min_scalar_type(-cap - 1)), choices))
    table = np.empty((caps.size, left.size), np.min_scalar_type(-int(caps.max()) - 1))
    descendants = np.ones(left.size, np.int64)
    for row in table[::-1]:
        part, choices = levels.pop()
        row[:] = np.repeat(part, descendants)
        descendants = np.add.reduceat(descendants, np.cumsum(choices) - choices)
    return table


def count_splits(total: int, caps: Array) -> float:
    """How many columns `splits` would give; any number beyond 1e15 is given as that."""
    total = min(total, int(caps.sum()) - total)
    ways = np.zeros(total + 1)
    ways[0] = 1
    for cap in caps[caps > 0].tolist():
        ways = ways.cumsum()
        ways[cap + 1 :] -= ways[: -cap - 1].copy()
        if ways.max() > 1e15:  # the counts rise up to half of all, so the last is no smaller
            return 1e15
    return float(ways[total])


def orders(row: Array) -> Array:
    """Every distinct order of the row's values, a column each."""
    values, ties = np.unique(row, return_counts=True)
    left = ties.astype(np.min_scalar_type(row.size))[None]
    table = np.empty((0, 1), np.min_scalar_type(values.size))
    for _ in range(row.size):
        parents, chosen = np.nonzero(left)
        left = left[parents]
        left[np.arange(len(left)), chosen] -= 1
        table = np.vstack((table[:, parents], chosen.astype(table.dtype)))
    return values[table]


def log_factorials(numbers: Array) -> Array:
    top = int(numbers.max(initial=0))
    if top < numbers.size:
        return np.array([lgamma(n + 1) for n in range(top + 1)])[numbers]
    return np.array([lgamma(n + 1) for n in numbers.ravel().tolist()]).reshape(numbers.shape)


def log_multinomial(parts: Array) -> float:
    """The logarithm of the number of ways to deal things into groups of these sizes."""
    return lgamma(parts.sum() + 1) - float(log_factorials(parts).sum())
