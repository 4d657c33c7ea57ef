"""Mid-ranks of pooled values."""

from functools import cached_property

import numpy as np

from ...data import Floats, Integers
from .records import Record

_MOST_FOR_ARGSORT = 50_000


class Ranking(Record):
    """The `ranks` of some values, and their `distinct` values, rising, with `counts` of each."""

    ranks: Floats
    distinct: Floats
    counts: Integers

    @property
    def has_ties(self) -> bool:
        return len(self.counts) < len(self.ranks)

    @property
    def doubled(self) -> Integers:
        """Twice the mid-ranks: whole numbers, which can be counted exactly."""
        return (2 * self.ranks).astype(np.int64)

    @cached_property
    def tie_sum(self) -> float:
        """The sum of t³ − t over the ties, where t is the size of a tie."""
        t = self.counts[self.counts > 1].astype(float)
        return float(np.sum(t**3 - t))

    @cached_property
    def tie_correction(self) -> float:
        """1 − Σ(t³ − t)/(N³ − N): the share of the ranks' variance that the ties leave."""
        if not self.has_ties:
            return 1.0
        # Summed as t(N − t)(N + t), which loses no digits when nearly all values are tied.
        N, t = len(self.ranks), self.counts.astype(float)
        return float(np.sum(t * (N - t) * (N + t))) / (N**3 - N)


def rank(values: Floats) -> Ranking:
    """Rank from 1 for the smallest; equal values share the mean of their places."""
    order, rising = _sort(values)
    is_new = np.ones(len(values) + 1, dtype=bool)
    np.not_equal(rising[1:], rising[:-1], out=is_new[1:-1])
    ranks = np.empty(len(values))
    if is_new.all():
        ranks[order] = np.arange(1.0, len(values) + 1)
        return Ranking(ranks, rising, np.broadcast_to(np.int64(1), len(values)))
    bounds = np.flatnonzero(is_new)
    counts = bounds[1:] - bounds[:-1]
    ranks[order] = np.repeat(bounds[:-1] + (counts + 1) / 2, counts)
    return Ranking(ranks, rising[bounds[:-1]], counts)


def _sort(values: Floats) -> tuple[Integers, Floats]:
    """The places of the values from smallest to largest, and the values in that order."""
    if len(values) <= _MOST_FOR_ARGSORT:
        order = np.argsort(values)
        return order, values[order]
    # argsort jumps about in memory. It is quicker to sort the values' own bits, as whole numbers,
    # with each value's place written over its last few.
    bits = np.ascontiguousarray(values, dtype=float).view(np.int64)
    last_few = 2 ** (len(values) - 1).bit_length() - 1
    order = bits >> 63
    order &= 2**63 - 1
    order ^= bits  # or negative values would come in reverse
    order &= ~last_few
    order |= np.arange(len(values))
    order.sort()
    order &= last_few
    rising = values[order]
    if np.any(rising[1:] < rising[:-1]):  # values that differ only in those bits
        mended = np.argsort(rising, kind="stable")  # which is quick on what is nearly sorted
        return order[mended], rising[mended]
    return order, rising
