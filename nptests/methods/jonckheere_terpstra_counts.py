"""Counting the pairs of values that rise with the order of their groups."""

import numpy as np

from ..data import Floats, Integers
from .common.ranking import Ranking


def rising_and_tied_pairs(ranking: Ranking, sizes: Integers) -> tuple[int, int]:
    """Of the pairs from two different groups: how many rise with the groups, and how many tie."""
    k, bits = len(sizes), (len(sizes) - 1).bit_length()
    keys = ranking.doubled << bits
    keys |= np.repeat(np.arange(k, dtype=np.min_scalar_type(k)), sizes)
    keys.sort()  # by value, and within a tie by group, so that a tied pair seems to rise
    tied = 0
    if ranking.has_ties:
        starts = np.flatnonzero(keys[1:] != keys[:-1]) + 1
        in_one_group = np.diff(starts, prepend=0, append=len(keys))
        tied = _pairs_within(ranking.counts) - _pairs_within(in_one_group)
    keys &= 2**bits - 1
    return _rising_pairs(keys.astype(np.min_scalar_type(k)), sizes, bits) - tied, tied


def _pairs_within(sizes: Integers) -> int:
    return int(sizes @ sizes - sizes.sum()) // 2


def _rising_pairs(groups: Integers, sizes: Integers, bits: int) -> int:
    """The pairs of places in which the later has the higher group number, in N log k steps.

    Halve the groups again and again. Each round counts the pairs across the two halves of every
    run of groups, and then parts the halves, keeping the order within each.
    """
    padded = np.pad(sizes, (0, 2**bits - len(sizes)))
    runs, total = np.zeros(1, np.int64), 0
    for bit in reversed(range(bits)):
        low, high = padded.reshape(-1, 2, 2**bit).sum(axis=2)[runs].T
        is_high = (groups & 2**bit) > 0
        places = np.flatnonzero(is_high)
        # A place counts all that stands before it: take off earlier runs, and its own half.
        starts = np.cumsum(low + high) - (low + high)
        total += int(places.sum() - high @ starts) - _pairs_within(high)
        if bit:
            groups = np.concatenate((groups.compress(~is_high), groups[places]))
            runs = np.concatenate((2 * runs, 2 * runs + 1))
    return total


def below_and_equal(earlier: Floats, later: Floats) -> tuple[Integers, Integers]:
    """For each later value, how many of the sorted `earlier` values are below it, and equal it."""
    below = np.searchsorted(earlier, later, "left")
    return below, np.searchsorted(earlier, later, "right") - below


def pair_count_table(groups: list[Floats], tie_weight: float) -> Floats:
    """U_ij above the diagonal, for sorted groups, where a tied pair counts `tie_weight`."""
    U = np.zeros((len(groups), len(groups)))
    for i, j in zip(*np.triu_indices(len(groups), 1), strict=True):
        below, equal = below_and_equal(groups[i], groups[j])
        U[i, j] = below.sum() + tie_weight * equal.sum()
    return U
