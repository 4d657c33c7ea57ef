"""Lists of the vectors of group sums that can be reached, with a weight for each.

Groups that are interchangeable form a run, and a run's sums are kept sorted, so that one vector
stands for all its reorderings.
"""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from itertools import groupby
from math import lcm, prod

import numpy as np

from .designs import Array, Design
from .limits import CHUNK, Weighted
from .statistics import Spread, tolerance
from .totals import SORTING_BYTES, SORTING_NANOSECONDS, SortedTotals, new_totals

MAX_KEYS = 2.0**62


def runs_of(labels: Iterable[int]) -> list[range]:
    """The stretches of equal neighbours."""
    runs, start = [], 0
    for _, run in groupby(labels):
        runs.append(range(start, start := start + len(list(run))))
    return runs


@dataclass(frozen=True)
class Box:
    """Bounds on each sum of a vector whose sums add up to `total`."""

    lows: list[int]
    highs: list[int]
    total: int
    runs: list[range]

    def tightened(self) -> "Box":
        """Sorting narrows the bounds: the least of a run is at most the run's mean, and so on."""
        lows, highs = list(self.lows), list(self.highs)
        spare, lacking = self.total - sum(lows), sum(highs) - self.total
        for run in self.runs:
            for i in run:
                highs[i] = min(highs[i], self.lows[i] + spare // (run.stop - i))
                lows[i] = max(lows[i], self.highs[i] - lacking // (i - run.start + 1))
        return Box(lows, highs, self.total, self.runs)

    @property
    def shape(self) -> list[int]:
        """The last sum follows from the others, so it takes no part in a key."""
        return [high - low + 1 for low, high in zip(self.lows[:-1], self.highs, strict=False)]


@dataclass(frozen=True)
class Vectors:
    """Vectors of sums, each packed into its place in the box, with their weights."""

    box: Box
    keys: Array
    weights: Array

    @staticmethod
    def of_zeros(k: int) -> "Vectors":
        return Vectors(Box([0] * k, [0] * k, 0, []), np.zeros(1, np.int32), np.ones(1))

    def chunks(self, dtype: type = np.int64) -> Iterator[Weighted]:
        """Some vectors at a time, a column each."""
        shape, lows = self.box.shape, self.box.lows
        for start in range(0, self.keys.size, CHUNK):
            keys = self.keys[start : start + CHUNK]
            sums: Array = np.empty((len(lows), keys.size), dtype)
            for i in reversed(range(len(shape))):
                rest = keys // shape[i]
                sums[i] = keys - rest * shape[i]
                sums[i] += lows[i]
                keys = rest
            sums[-1] = self.box.total - sums[:-1].sum(axis=0, dtype=dtype)
            yield sums, self.weights[start : start + CHUNK]


class VectorTotals:
    """Adds up weights by vector of sums."""

    def __init__(self, box: Box, n_additions: int) -> None:
        self._box = box.tightened()
        self._shape = self._box.shape
        self._key_type = np.int32 if prod(self._shape) < 2**31 else np.int64
        self._totals = new_totals(prod(self._shape), n_additions)

    def add(self, sums: list[Array], weights: Array) -> None:
        """Takes an array of sums for each group."""
        for run in self._box.runs:
            for end in run[1:]:
                for i in range(end, run.start, -1):
                    pair = sums[i - 1], sums[i]
                    sums[i - 1], sums[i] = np.minimum(*pair), np.maximum(*pair)
        keys: Array = np.zeros(weights.size, self._key_type)
        for row, low, length in zip(sums, self._box.lows, self._shape, strict=False):
            keys *= length
            keys += row - low
        self._totals.add(keys.astype(np.intp, copy=False), weights)

    def result(self) -> Vectors:
        keys, weights = self._totals.result()
        return Vectors(self._box, keys.astype(self._key_type, copy=False), weights)


def vector_bytes(n_keys: Array) -> Array:
    return np.where(n_keys < 2**31, 12, 16)


def sum_type(total: int) -> type:
    return np.int16 if total < 2**15 else np.int32 if total < 2**31 else np.int64


def expected_vectors(spans: Array, places: Array, spare: Array) -> tuple[Array, Array]:
    """About how many vectors each of several boxes holds, and how many keys it has.

    A row is a box. `spans` are highs less lows, `places` count 1, 2, … along each run, and `spare`
    is the total less the lows. The vectors are counted whatever their total, and the normal curve
    gives the share of them that have the right one.
    """
    spans, spare = spans.astype(float), spare.astype(float)
    variance = (spans * (spans + 2 * places) / 12).sum(axis=1) + 1 / (2 * np.pi)
    log_share = -((spare - spans.sum(axis=1) / 2) ** 2) / (2 * variance)
    log_all = np.log1p(spans / places).sum(axis=1)
    log_vectors = log_all + log_share - np.log(2 * np.pi * variance) / 2
    from_end = np.ones_like(places)
    for i in reversed(range(places.shape[1] - 1)):
        from_end[:, i] += from_end[:, i + 1] * (places[:, i + 1] > 1)
    lacking = spans.sum(axis=1) - spare
    highs = np.minimum(spans, spare[:, None] // from_end)
    lows = np.maximum(0, spans - lacking[:, None] // places)
    log_keys = np.log1p(np.maximum(highs - lows, 0))[:, :-1].sum(axis=1)
    return np.exp(np.clip(log_vectors, 0, np.minimum(log_keys, 200))), np.exp(log_keys.clip(0, 200))


def spreads(design: Design, chunks: Iterable[Weighted]) -> Weighted:
    """The distribution of the raw spread, from vectors of sums in the design's order of groups."""
    measure = Spread(1).measure(design)
    totals = SortedTotals(tolerance(design, Spread(1)))
    for sums, weights in chunks:
        totals.add(measure(sums), weights)
    return totals.result()


def spreads_cost(sizes: Array, spans: Array, n_vectors: float) -> tuple[float, float]:
    """The nanoseconds and bytes of `spreads`, whose values lie at least 1 / lcm(sizes) apart."""
    largest = float((spans.astype(float) ** 2 / sizes).sum()) / 4
    distinct = min(n_vectors, min(lcm(*sizes.tolist()), 2**62) * largest + 1)
    return (SORTING_NANOSECONDS + 5 * sizes.size) * n_vectors, SORTING_BYTES * distinct
