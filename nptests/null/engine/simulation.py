"""The null distribution from random shuffles."""

import numpy as np

from .designs import Array, Design, ShuffleAll
from .progress import Progress
from .statistics import PairCount, Statistic, doubled_pair_counts, observed, tolerance
from .tally import Tally, make_tally, merge, tails


def _draw(design: Design, statistic: Statistic, size: int, rng: np.random.Generator) -> Array:
    if isinstance(design, ShuffleAll):
        rows = rng.permuted(np.tile(design.scores, (size, 1)), axis=1)
        if isinstance(statistic, PairCount):
            return doubled_pair_counts(rows, design.sizes)
        return statistic.measure(design)(np.add.reduceat(rows, design.starts, axis=1).T)
    assert not isinstance(statistic, PairCount)
    sums = np.zeros((size, design.sizes.size), np.int64)
    for mask in np.unique(design.present, axis=0):
        rows = design.scores[(design.present == mask).all(axis=1)][:, mask]
        sums[:, mask] += rng.permuted(np.tile(rows, (size, 1, 1)), axis=2).sum(axis=1)
    return statistic.measure(design)(sums.T)


def simulate(
    design: Design, statistic: Statistic, n_resamples: int, rng: np.random.Generator
) -> Tally:
    """The distribution of the statistic over `n_resamples` random arrangements."""
    seen, slack = observed(design, statistic), tolerance(design, statistic)
    batch = max(1, 2**20 // design.scores.size)
    values, weights = np.array([seen])[:0], np.zeros(0)
    with Progress("Simulating", n_resamples) as progress:
        for done in range(0, n_resamples, batch):
            drawn = _draw(design, statistic, min(batch, n_resamples - done), rng)
            values, weights = merge(
                np.append(values, drawn), np.append(weights, np.ones(drawn.size)), slack
            )
            progress.advance(drawn.size)
    return make_tally(values, weights, tails(values, weights, seen, slack), statistic.scale)
