"""Random arrangements of independent groups, a batch at a time."""

from collections.abc import Iterator
from functools import partial
from itertools import chain
from math import log2

import numpy as np

from .designs import Array, ShuffleAll
from .limits import Advance
from .statistics import PairCount, Statistic, doubled_pair_counts

DEALT_AT_ONCE = 2**15
PERMUTED_AT_ONCE = 2**18  # scores
NANOSECONDS_TO_PERMUTE = 10
NANOSECONDS_TO_DRAW_A_TIE = 120  # for each group


def draw_groups(
    design: ShuffleAll, statistic: Statistic, n: int, rng: np.random.Generator, advance: Advance
) -> Iterator[Array]:
    """Batches of the raw statistic, `n` in all."""
    n_scores, k = design.scores.size, design.sizes.size
    pairs = isinstance(statistic, PairCount)
    batch = max(1, min(n, DEALT_AT_ONCE, 2**20 // k))
    one, whole_tie = _dealing_costs(design, batch)
    dealing = (np.minimum(design.ties[1][:-1] * one, whole_tie) + (3 if pairs else 1) * one).sum()
    permuting = n_scores * (NANOSECONDS_TO_PERMUTE + (40 * log2(k) if pairs else 0))
    if deals := dealing < permuting:
        batch = -(-n // -(-n // batch))
    else:
        batch = max(1, PERMUTED_AT_ONCE // n_scores)
    if isinstance(statistic, PairCount):
        draw = partial(_dealt_pairs if deals else _permuted_pairs, design, rng, advance)
        return (draw(min(batch, n - done)) for done in range(0, n, batch))
    draw = partial(_dealt_sums if deals else _permuted_sums, design, rng, advance)
    measure = statistic.measure(design)
    return (measure(draw(min(batch, n - done))) for done in range(0, n, batch))


def _dealing_costs(design: ShuffleAll, batch: int) -> tuple[float, float]:
    """Nanoseconds a resample to deal one score, and to deal a whole tie at once."""
    boundaries, width = design.sizes.size - 1, np.min_scalar_type(design.scores.size).itemsize
    one = 2 + 0.15 * width * boundaries + 10_000 / batch
    return one, boundaries * (NANOSECONDS_TO_DRAW_A_TIE + 30_000 / batch)


def _permuted(design: ShuffleAll, rng: np.random.Generator, advance: Advance, batch: int) -> Array:
    rows = np.tile(design.scores, (batch, 1))
    advance(batch)
    return rng.permuted(rows, axis=1, out=rows)


def _permuted_sums(
    design: ShuffleAll, rng: np.random.Generator, advance: Advance, batch: int
) -> Array:
    return np.add.reduceat(_permuted(design, rng, advance, batch), design.starts, axis=1).T


def _permuted_pairs(
    design: ShuffleAll, rng: np.random.Generator, advance: Advance, batch: int
) -> Array:
    return doubled_pair_counts(_permuted(design, rng, advance, batch), design.sizes)


def _deal(
    design: ShuffleAll, rng: np.random.Generator, advance: Advance, batch: int
) -> Iterator[Array]:
    """Deal the scores in rising order, each to a free place chosen at random.

    After each distinct score but the last, gives the places still free in the first 1, 2, …, k − 1
    groups together: one array, changed in place, with a column for each resample.
    """
    left, narrow = design.scores.size, np.min_scalar_type(design.scores.size)
    free = design.starts[1:, None].astype(narrow).repeat(batch, axis=1)
    one, whole_tie = _dealing_costs(design, batch)
    for tie in design.ties[1][:-1].tolist():
        if tie * one > whole_tie:
            _deal_tie(free, left, tie, rng)
        else:
            for places in range(left, left - tie, -1):
                drawn = rng.integers(places, size=batch, dtype=np.promote_types(narrow, np.uint16))
                free -= (drawn.astype(narrow, copy=False) < free).view(np.uint8)
        left -= tie
        advance(batch * tie / (design.scores.size - design.ties[1][-1]))
        yield free


def _deal_tie(free: Array, left: int, tie: int, rng: np.random.Generator) -> None:
    within, taken = np.array(left), np.array(tie)
    for row in free[::-1]:
        earlier = row.astype(np.int64)
        within, taken = earlier, rng.hypergeometric(earlier, within - earlier, taken)
        row[:] = earlier - taken


def _dealt_sums(
    design: ShuffleAll, rng: np.random.Generator, advance: Advance, batch: int
) -> Array:
    """A place that is still free will get at least the next score, so it gains the rise to it."""
    scores, total = design.ties[0], int(design.sums.sum())
    narrow = np.min_scalar_type(total) if total < 2**32 else np.dtype(np.int64)
    running = (design.starts[1:, None] * scores[0]).astype(narrow).repeat(batch, axis=1)
    for rise, free in zip(np.diff(scores), _deal(design, rng, advance, batch), strict=True):
        running += np.multiply(free, narrow.type(rise), dtype=narrow)  # or NumPy 1 overflows
    sums = np.empty((design.sizes.size, batch), narrow)
    sums[:-1], sums[-1] = running, total
    sums[1:] -= running
    return sums


def _dealt_pairs(
    design: ShuffleAll, rng: np.random.Generator, advance: Advance, batch: int
) -> Array:
    """A score pairs twice with each place of an earlier group that is filled before its own tie,
    and once with each that its tie fills."""
    n_scores = design.scores.size
    narrow = np.min_scalar_type(-2 * n_scores**2)
    starts = design.starts[1:, None].astype(narrow)
    before, counts = starts.repeat(batch, axis=1), np.zeros((starts.size, batch), narrow)
    frees = chain(_deal(design, rng, advance, batch), [np.zeros_like(before)])
    for tie, free in zip(design.ties[1].tolist(), frees, strict=True):
        after = free.astype(narrow)
        earlier = before - after
        taken = -earlier
        taken[:-1] += earlier[1:]
        taken[-1:] += tie
        taken *= 2 * starts - before - after
        counts += taken
        before = after
    return counts.sum(axis=0, dtype=np.int64)
