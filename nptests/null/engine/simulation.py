"""The null distribution from random shuffles, in bounded memory."""

from collections.abc import Iterator

import numpy as np

from .designs import Array, Design, ShuffleAll
from .limits import Advance
from .progress import Progress
from .shuffle_blocks import draw_blocks
from .shuffle_groups import draw_groups
from .statistics import PairCount, Statistic, check, observed, tolerance
from .tally import Tally, make_tally, merge, tails

MAX_DISTINCT = 2**18


def simulate(
    design: Design, statistic: Statistic, n_resamples: int, rng: np.random.Generator
) -> Tally:
    """The distribution of the statistic over `n_resamples` random arrangements."""
    check(design, statistic)
    if n_resamples < 1:
        raise ValueError("there must be at least one resample")
    seen, slack = observed(design, statistic), tolerance(design, statistic)
    histogram, hits = _Histogram(slack), np.zeros(2, np.int64)
    with Progress("Simulating", n_resamples) as progress:
        for drawn in _pooled(_draws(design, statistic, int(n_resamples), rng, progress.advance)):
            values, counts = _distinct(drawn)
            hits += tails(values, counts, seen, slack)
            histogram.add(values, counts)
    return make_tally(histogram.values, histogram.counts, hits, statistic.scale, histogram.binned)


def _draws(
    design: Design, statistic: Statistic, n: int, rng: np.random.Generator, advance: Advance
) -> Iterator[Array]:
    if isinstance(design, ShuffleAll):
        return draw_groups(design, statistic, n, rng, advance)
    assert not isinstance(statistic, PairCount)
    return draw_blocks(design, statistic.measure(design), n, rng, advance)


def _pooled(batches: Iterator[Array]) -> Iterator[Array]:
    """Join small batches, so that merging takes little of the time."""
    pool, size = [], 0
    for batch in batches:
        pool.append(batch)
        size += batch.size
        if size >= MAX_DISTINCT or len(pool) >= 4096:
            yield np.concatenate(pool)
            pool, size = [], 0
    if pool:
        yield np.concatenate(pool)


def _distinct(drawn: Array) -> tuple[Array, Array]:
    """As `np.unique` with counts, but in place, since fresh memory is a third of the cost."""
    drawn.sort()
    bounds = np.flatnonzero(np.concatenate(([True], drawn[1:] != drawn[:-1], [True])))
    return drawn[bounds[:-1]], np.diff(bounds)


class _Histogram:
    """Counts each distinct value, until there are too many; from then on, bins of one width."""

    def __init__(self, slack: float) -> None:
        self.values: Array = np.zeros(0, np.int64)
        self.counts: Array = np.zeros(0, np.int64)
        self._slack, self._width = slack, 0.0

    @property
    def binned(self) -> bool:
        return self._width > 0

    def add(self, values: Array, counts: Array) -> None:
        self._merge(np.append(self.values, values), np.append(self.counts, counts))
        if self.values.size > MAX_DISTINCT:
            # A power of two, so that wider bins are unions of the old ones.
            width = 4 * float(self.values[-1] - self.values[0]) / MAX_DISTINCT
            self._width = 2.0 ** np.ceil(np.log2(width))
            self._merge(self.values, self.counts)

    def _merge(self, values: Array, counts: Array) -> None:
        if self.binned:
            values = (np.floor(values.astype(float) / self._width) + 0.5) * self._width
        self.values, self.counts = merge(values, counts, 0 if self.binned else self._slack)
