"""Mid-ranks within each block."""

from functools import cached_property

import numpy as np

from ...data import Blocks, DataError, Floats, Integers
from ...null import ShuffleWithinBlocks, Spread
from .records import Record
from .results import TestResult

_BATCH = 16_000  # values ranked at a time: so few stay in the processor's cache


class BlockRanking(Record):
    """The `ranks` of a table, NaN where it is empty, and each block's values in `rising` order."""

    ranks: Floats
    rising: Floats
    sums: Floats  # S_j, for each treatment
    variation: float  # Σ (rank − (h+1)/2)²
    tie_starts: Integers  # where each tie begins in rising.ravel()
    tie_sizes: Integers

    @property
    def has_ties(self) -> bool:
        return len(self.tie_sizes) > 0

    @cached_property
    def tie_sum(self) -> float:
        """The sum of t³ − t over the ties, where t is the size of a tie."""
        t = self.tie_sizes.astype(float)
        return float(np.sum(t**3 - t))

    @property
    def tie_correction(self) -> float:
        """1 − Σ(t³ − t)/(b(h³ − h)): the share of the ranks' variance that the ties leave."""
        b, h = self.rising.shape
        return 12 * self.variation / (b * (h**3 - h)) if self.has_ties else 1.0

    def shuffles(self) -> ShuffleWithinBlocks:
        """The null hypothesis, on doubled ranks, which are whole numbers."""
        return ShuffleWithinBlocks(2 * self.ranks, ~np.isnan(self.ranks))

    def spread(self, D: float) -> Spread:
        """Durbin's statistic for those shuffles, which with h = k is Friedman's."""
        k, h = len(self.sums), self.rising.shape[1]
        return Spread(3 * (k - 1) / (k * (h**2 - 1) * D))  # 3, not 12, as the ranks are doubled


class BlockRanksResult(TestResult):
    """What Friedman's and Durbin's tests both go through."""

    data: Blocks
    ranking: BlockRanking
    T_star: float  # the statistic before the tie correction
    correct_ties: bool


def check_blocks_vary(variation: float) -> None:
    if variation == 0:
        raise DataError(
            "Within every block all the values are equal, so nothing can tell the treatments "
            "apart and no p-value exists. Check that each row is a block, and each column a "
            "treatment."
        )


def rank_within_blocks(table: Floats) -> BlockRanking:
    """Rank along each row. Every row must have the same number of values, and some must vary."""
    present = ~np.isnan(table)
    complete = bool(present.all())
    values = table if complete else table[present].reshape(len(table), -1)
    b, h = values.shape

    ranks, rising, ties, variation = np.empty((b, h)), np.empty((b, h)), [], 0.0
    step = max(1, _BATCH // h)
    for first in range(0, b, step):
        rows = slice(first, first + step)
        order = np.argsort(values[rows], axis=1)
        order += np.arange(0, order.size, h)[:, None]
        rising[rows] = values[rows].take(order)
        mid_ranks, starts, sizes = _mid_ranks(rising[rows])
        ranks[rows].ravel()[order.ravel()] = mid_ranks
        variation += float(np.sum((mid_ranks - (h + 1) / 2) ** 2))
        ties.append((starts + first * h, sizes))
    starts, sizes = map(np.concatenate, zip(*ties, strict=True))
    check_blocks_vary(variation)

    if complete:
        return BlockRanking(ranks, rising, np.einsum("ij->j", ranks), variation, starts, sizes)
    spread_out = np.full(table.shape, np.nan)
    spread_out[present] = ranks.ravel()
    return BlockRanking(spread_out, rising, np.nansum(spread_out, axis=0), variation, starts, sizes)


def _mid_ranks(rising: Floats) -> tuple[Floats, Integers, Integers]:
    """The ranks of sorted rows, end to end, with the start and the size of each tie."""
    b, h = rising.shape
    ranks, flat = np.tile(np.arange(1.0, h + 1), b), rising.ravel()
    repeats = np.zeros(b * h + 1, dtype=bool)
    np.equal(flat[1:], flat[:-1], out=repeats[1:-1])
    repeats[::h] = False  # a tie ends with its block
    edges = np.flatnonzero(repeats[1:] != repeats[:-1])
    starts, sizes = edges[::2], edges[1::2] - edges[::2] + 1
    if len(starts):
        ranks[repeats[1:] | repeats[:-1]] = np.repeat(ranks[starts] + (sizes - 1) / 2, sizes)
    return ranks, starts, sizes
