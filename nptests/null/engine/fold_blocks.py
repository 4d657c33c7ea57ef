"""Fold in one block at a time, keeping a list of the vectors of column sums that are reached."""

from dataclasses import dataclass

import numpy as np

from .combinatorics import orders
from .designs import Array, ShuffleWithinBlocks
from .limits import CHUNK, NANOSECOND, Advance, Plan, Weighted
from .sum_vectors import (
    MAX_KEYS,
    Box,
    Vectors,
    VectorTotals,
    expected_vectors,
    spreads,
    spreads_cost,
    sum_type,
    vector_bytes,
)
from .totals import totals_cost

MAX_CELLS = 200_000
NANOSECONDS_A_SUM = 0.8
NANOSECONDS_A_BLOCK = 40_000  # for each column


@dataclass(frozen=True)
class _Blocks:
    """The blocks that vary, in the order folded, each less its least score."""

    scores: Array
    present: Array
    n_orders: Array
    steps: Array  # the greatest common divisor of the scores so far
    spans: Array  # the greatest sum of each column so far, in steps
    totals: Array  # the sum of the scores so far, in steps
    bases: Array  # what was taken off each column
    symmetric: bool


def plan_fold(design: ShuffleWithinBlocks) -> Plan | None:
    """Counts the raw spread."""
    k, blocks = design.sizes.size, _prepare(design)
    if blocks is None:
        return None
    places = np.broadcast_to(np.arange(1, k + 1) if blocks.symmetric else 1, blocks.spans.shape)
    vectors, keys = expected_vectors(blocks.spans, places, blocks.totals)
    if keys.max() > MAX_KEYS:
        return None
    additions, reached = blocks.n_orders.copy(), 1.0
    for i in range(len(vectors)):
        additions[i] *= reached
        vectors[i] = reached = min(vectors[i], additions[i])
    times, scratch = totals_cost(keys, additions, vectors)
    times += k * ((NANOSECONDS_A_SUM + k / 20) * additions + NANOSECONDS_A_BLOCK)
    times += 15 * k * blocks.n_orders
    time, memory = spreads_cost(design.sizes, blocks.spans[-1], reached)
    held = vectors * vector_bytes(keys)
    memory = max((2 * held + scratch + (40 + 5 * k) * blocks.n_orders).max(), held[-1] + memory)

    def run(advance: Advance) -> Weighted:
        state = Vectors.of_zeros(k)
        for i, nanoseconds in enumerate(times.tolist()):
            state = _fold(blocks, i, state, advance, nanoseconds * NANOSECOND)
        bases, step = blocks.bases[:, None], blocks.steps[-1:]
        return spreads(design, ((sums * step + bases, w) for sums, w in state.chunks()))

    return Plan("fold", (time + times.sum()) * NANOSECOND, memory, run)


def _prepare(design: ShuffleWithinBlocks) -> _Blocks | None:
    least = design.scores.min(axis=1, where=design.present, initial=design.scores.max())
    scores = (design.scores - least[:, None]) * design.present
    varies = scores.any(axis=1)
    varies[0] |= not varies.any()
    scores, present = scores[varies], design.present[varies]
    if scores.size > MAX_CELLS:
        return None
    n_orders, divisors = _count_orders(scores, present), np.gcd.reduce(scores, axis=1).clip(1)
    symmetric = bool(design.present.all())
    # Coarse and narrow blocks go first, which keeps the lists short for longest.
    coarse = divisors % (2 * np.gcd.reduce(divisors)) == 0
    order = np.lexsort((-n_orders, scores.max(axis=1), ~coarse))
    if not symmetric:
        order = np.argsort(~coarse, kind="stable")
    scores, present, n_orders = scores[order], present[order], n_orders[order]
    if symmetric:
        n_orders[0] = 1  # every order of the first block sorts to the same vector
    steps = np.gcd.accumulate(divisors[order])
    spans = (scores.max(axis=1)[:, None] * present).cumsum(axis=0) // steps[:, None]
    totals = scores.sum(axis=1).cumsum() // steps
    bases = least @ design.present
    return _Blocks(scores, present, n_orders, steps, spans, totals, bases, symmetric)


def _count_orders(scores: Array, present: Array) -> Array:
    rising = np.sort(np.where(present, scores, -1))
    at = np.arange(rising.shape[1])
    tie_starts = np.maximum.accumulate(at * (np.diff(rising, prepend=-2) > 0), axis=1)
    factors = (rising >= 0).cumsum(axis=1) / (at - tie_starts + 1)
    return np.exp(np.log(np.where(rising >= 0, factors, 1)).sum(axis=1).clip(0, 100)).round()


def _fold(blocks: _Blocks, i: int, state: Vectors, advance: Advance, seconds: float) -> Vectors:
    k, wide = blocks.bases.size, sum_type(int(blocks.totals[i]))
    row = (blocks.scores[i, blocks.present[i]] // blocks.steps[i]).astype(wide)
    moves: Array = np.zeros((k, int(blocks.n_orders[i])), wide)
    moves[blocks.present[i]] = orders(row) if blocks.n_orders[i] > 1 else row[:, None]
    stretch = int(blocks.steps[max(i - 1, 0)] // blocks.steps[i])
    runs = [range(k)] if blocks.symmetric else [range(j, j + 1) for j in range(k)]
    box = Box([0] * k, blocks.spans[i].tolist(), int(blocks.totals[i]), runs)
    additions = state.keys.size * moves.shape[1]
    totals = VectorTotals(box, additions)
    for sums, chances in state.chunks(wide):
        at_once = CHUNK // chances.size
        sums, chances = sums * stretch, chances / moves.shape[1]
        for start in range(0, moves.shape[1], at_once):
            moved = sums[:, None] + moves[:, start : start + at_once, None]
            totals.add(list(moved.reshape(k, -1)), np.tile(chances, moved.shape[1]))
            advance(seconds * moved[0].size / additions)
    return totals.result()
