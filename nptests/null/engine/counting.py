"""The exact null distribution."""

from itertools import permutations, product
from math import factorial, prod

import numpy as np

from .designs import Array, Design, ShuffleAll, ShuffleWithinBlocks
from .limits import TooLarge
from .statistics import PairCount, Statistic, WeightedSum, observed, tolerance
from .tally import Tally, make_tally, merge, tails


def _distinct(parts: list[tuple[Array, Array]]) -> tuple[Array, Array]:
    states, ways = (np.concatenate(column) for column in zip(*parts, strict=True))
    keys = np.ravel_multi_index(tuple(states.T), tuple(states.max(axis=0) + 1))
    _, first, inverse = np.unique(keys, return_index=True, return_inverse=True)
    return states[first], np.bincount(inverse, ways / ways.sum())


def _deal(design: ShuffleAll, statistic: Statistic) -> tuple[Array, Array]:
    k = design.sizes.size
    width = 1 if isinstance(statistic, PairCount | WeightedSum) else k
    states, ways = np.zeros((1, k + width), np.int64), np.ones(1)
    for score, tie in zip(*design.ties, strict=True):
        if (int(tie) + 1) ** k > 1e7 or len(states) > 4e6:
            raise TooLarge
        parts = []
        for move in np.array([m for m in product(range(tie + 1), repeat=k) if sum(m) == tie]):
            fits = (states[:, :k] + move <= design.sizes).all(axis=1)
            new = states[fits]
            if isinstance(statistic, PairCount):
                below = 2 * new[:, :k] + move
                new[:, k] += (below.cumsum(axis=1) - below) @ move
            elif isinstance(statistic, WeightedSum):
                new[:, k] += score * move @ statistic.weights
            else:
                new[:, k:] += score * move
            new[:, :k] += move
            parts.append((new, ways[fits] / float(prod(map(factorial, move)))))
        states, ways = _distinct(parts)
    if isinstance(statistic, PairCount | WeightedSum):
        return states[:, k], ways
    return statistic.measure(design)(states[:, k:].T), ways


def _fold(design: ShuffleWithinBlocks, statistic: Statistic) -> tuple[Array, Array]:
    assert not isinstance(statistic, PairCount)
    linear = isinstance(statistic, WeightedSum)
    states, ways = np.zeros((1, 1 if linear else design.sizes.size), np.int64), np.ones(1)
    for row, mask in zip(design.scores, design.present, strict=True):
        if factorial(mask.sum()) * len(states) > 2e7:
            raise TooLarge
        moves = np.zeros((factorial(mask.sum()), mask.size), np.int64)
        moves[:, mask] = list(permutations(row[mask]))
        if linear:
            moves = statistic.measure(design)(moves.T)[:, None]
        parts = [(states + move, ways) for move in moves]
        if design.present.all():
            parts = [(np.sort(new), chances) for new, chances in parts]
        states, ways = _distinct(parts)
    return (states[:, 0] if linear else statistic.measure(design)(states.T)), ways


def count(design: Design, statistic: Statistic) -> Tally:
    """The distribution of the statistic over every arrangement."""
    seen, slack = observed(design, statistic), tolerance(design, statistic)
    raw = _deal(design, statistic) if isinstance(design, ShuffleAll) else _fold(design, statistic)
    values, weights = merge(*raw, slack)
    return make_tally(values, weights, tails(values, weights, seen, slack), statistic.scale)
