"""Random arrangements within blocks, a batch at a time."""

from collections.abc import Iterator
from functools import cache
from math import factorial

import numpy as np

from .combinatorics import orders
from .designs import Array, Rows, ShuffleWithinBlocks
from .limits import CHUNK, Advance
from .statistics import Measure
from .sum_vectors import sum_type

MAX_LISTED_WIDTH = 7
REPEATS_FOR_EACH_ORDER = 10  # beyond which it is quicker to draw how often each order occurs


def draw_blocks(
    design: ShuffleWithinBlocks,
    measure: Measure,
    n: int,
    rng: np.random.Generator,
    advance: Advance,
) -> Iterator[Array]:
    """Batches of the raw statistic, `n` in all."""
    k, narrow = design.sizes.size, sum_type(int(design.sums.sum()))
    at_once, share = max(1, 2 * CHUNK // k), 1 / design.present.any(axis=1).sum()
    for done in range(0, n, at_once):
        batch = min(at_once, n - done)
        sums: Array = np.zeros((batch, k), narrow)
        for rows in design.kinds:
            for columns, scores, n_blocks in _shuffled(rows, batch, narrow, rng):
                if columns.shape[1] == k:
                    sums += scores.sum(axis=0, dtype=narrow)
                else:
                    cells = columns[:, None] + k * np.arange(batch)[:, None]
                    np.add.at(sums.ravel(), cells.ravel(), scores.ravel())
                advance(batch * n_blocks * share)
        yield measure(np.ascontiguousarray(sums.T))


@cache
def _places(width: int) -> Array:
    return orders(np.arange(width)).T


def _shuffled(
    rows: Rows, batch: int, narrow: type, rng: np.random.Generator
) -> Iterator[tuple[Array, Array, int]]:
    """Pieces of (columns, scores by row, resample and column, the number of blocks in them)."""
    width = rows.scores.shape[1]
    scores: Array = rows.scores.astype(narrow)
    n_orders = factorial(width) if width <= MAX_LISTED_WIDTH else np.inf
    common = rows.repeats > REPEATS_FOR_EACH_ORDER * n_orders
    for i in np.flatnonzero(common):
        sums = _sums_of_repeats(scores[i, _places(width)], rows.repeats[i], batch, rng)
        yield rows.columns[i, None], sums[None], rows.repeats[i]
    rest = np.flatnonzero(~common).repeat(rows.repeats[~common])
    at_once = max(1, 2 * CHUNK // (batch * width))
    for start in range(0, rest.size, at_once):
        some = rest[start : start + at_once]
        if n_orders <= 2 * batch:
            listed = scores[some][:, _places(width)].reshape(-1, width)
            picks = rng.integers(int(n_orders), size=(some.size, batch), dtype=np.uint16)
            shuffled = listed.take(picks + int(n_orders) * np.arange(some.size)[:, None], axis=0)
        else:
            tiled = rows.scores[some, None].repeat(batch, axis=1)
            shuffled = rng.permuted(tiled, axis=2, out=tiled).astype(narrow)
        yield rows.columns[some], shuffled, some.size


def _sums_of_repeats(listed: Array, repeats: int, batch: int, rng: np.random.Generator) -> Array:
    chances, at_once = np.full(len(listed), 1 / len(listed)), max(1, CHUNK // len(listed))
    sizes = (min(at_once, batch - done) for done in range(0, batch, at_once))
    sums = [rng.multinomial(repeats, chances, size) @ listed for size in sizes]
    return np.concatenate(sums).astype(listed.dtype)
