"""Deal one score at a time, keeping for each hand a grid of the ways to reach each vector of sums.

The largest group has no axis, since its sum follows from the others. Best for few groups.
"""

from collections.abc import Callable, Iterator
from functools import lru_cache, partial
from math import lcm
from typing import NamedTuple

import numpy as np

from .dealing import MAX_HANDS, Course, Deal, Hand, deals, one_fewer, sorted_hands
from .designs import Array, ShuffleAll
from .limits import CHUNK, NANOSECOND, Advance, Plan, Weighted, cheapest
from .statistics import Spread, observed
from .sum_vectors import runs_of, spreads, spreads_cost

NANOSECONDS_A_CELL = 0.9
NANOSECONDS_A_GRID = 3000


def plan_grids(design: ShuffleAll, sums_only: bool = False) -> Plan | None:
    """Counts the raw spread; or, with `sums_only`, the sum of the first of two groups."""
    sizes = np.sort(design.sizes)
    axes = sorted_hands(sizes[:-1]) if 2 <= sizes.size <= 6 else None
    if axes is None or len(axes) * (sizes[-1] + 1) > MAX_HANDS:
        return None
    last = np.arange(sizes[-1] + 1)
    course = Course(np.column_stack((axes.repeat(last.size, axis=0), np.tile(last, len(axes)))))
    return cheapest([_plan(design, deal, course, sums_only) for deal in deals(design, sizes[-2])])


def _plan(design: ShuffleAll, deal: Deal, course: Course, sums_only: bool) -> Plan:
    sizes = course.hands[-1]
    spans = deal.spans(course.hands[:, :-1], course.dealt)
    cells = (spans + 1.0).prod(axis=1)
    times = sizes.size * (NANOSECONDS_A_CELL * cells + NANOSECONDS_A_GRID)
    reached = cells[-1] * 0.85 ** (sizes.size - 2)
    time, memory = spreads_cost(sizes, np.append(spans[-1], spans[-1].max()), reached)
    memory = max(8 * course.held(cells).max(), 8 * cells[-1] + memory) + 400 * cells.size

    def run(advance: Advance) -> Weighted:
        next_grid = partial(_next_grid, lru_cache(1)(partial(_axes, deal)))
        grid = course.run(np.ones((1,) * (sizes.size - 1)), next_grid, times * NANOSECOND, advance)
        if not sums_only:
            return _spreads(design, _vectors(design, deal, grid), most_slots=max(grid.size, CHUNK))
        sums, ways = zip(*_vectors(design, deal, grid), strict=True)
        return np.hstack(sums)[0], np.hstack(ways)

    return Plan("grids", (time + times.sum()) * NANOSECOND, memory, run)


class _Axis(NamedTuple):
    """The axis of a group's sums, and where its old sums lie on it."""

    length: int
    kept: slice  # if the score went to another group
    taken: slice  # if it came to this one


def _axes(deal: Deal, dealt: int) -> list[_Axis]:
    """The axis of a group that holds 0, 1, 2, … of the scores dealt."""
    step, score = int(deal.steps[dealt]), int(deal.scores[dealt - 1])
    stride = int(deal.steps[dealt - 1]) // step or 1
    (lows, old_lows), (highs, old_highs) = (
        ends[: dealt + 1, [dealt, dealt - 1]].T.tolist() for ends in (deal.lows, deal.highs)
    )

    def place(held: int, gained: int, low: int) -> slice:
        start, stop = old_lows[held] + gained - low, old_highs[held] + gained - low
        return slice(start // step, stop // step + 1, stride)

    return [
        _Axis((highs[c] - low) // step + 1, place(c, 0, low), place(c - 1, score, low))
        for c, low in enumerate(lows)
    ]


def _next_grid(
    axes_after: Callable[[int], list[_Axis]], hand: Hand, known: dict[Hand, Array]
) -> Array:
    axes, held = axes_after(sum(hand)), hand[:-1]
    grid, place = np.zeros([axes[c].length for c in held]), [axes[c].kept for c in held]
    if hand[-1]:
        grid[tuple(place)] = known[one_fewer(hand, len(held))]
    for run in runs_of(held):
        if c := held[run.start]:
            _add_run(grid, known[one_fewer(hand, run.start)], run, place, axes[c].taken)
    return grid


def _add_run(grid: Array, source: Array, run: range, place: list[slice], moved: slice) -> None:
    """Give the score to each group of a run in turn: one source serves, its axes swapped."""
    for group in run:
        target = grid[(*place[:group], moved, *place[group + 1 :])]
        target += source.swapaxes(run.start, group)


def _vectors(design: ShuffleAll, deal: Deal, grid: Array) -> Iterator[Weighted]:
    order = np.argsort(design.sizes)
    held = design.sizes[order[:-1], None]
    least = deal.lows[held, -1] + held * deal.base
    for start in range(0, grid.size, CHUNK):
        cells = start + np.flatnonzero(grid.ravel()[start : start + CHUNK] != 0)
        sums = np.empty((order.size, cells.size), np.int64)
        sums[order[:-1]] = least + np.array(np.unravel_index(cells, grid.shape)) * deal.steps[-1]
        sums[order[-1]] = design.sums.sum() - sums[order[:-1]].sum(axis=0)
        yield sums, grid.ravel()[cells]


def _spreads(design: ShuffleAll, chunks: Iterator[Weighted], most_slots: int) -> Weighted:
    """Spreads differ by multiples of 1 / lcm(sizes), so a slot for each can save the sorting."""
    per_unit = lcm(*design.sizes.tolist())
    n_slots = int(per_unit * design.scores.size * design.scores.var()) + 3
    if n_slots > most_slots:
        return spreads(design, chunks)
    measure, to_middle = Spread(1).measure(design), 1.5 - observed(design, Spread(1)) * per_unit % 1
    values, weights = np.zeros((2, n_slots))
    for sums, ways in chunks:
        reached = measure(sums)
        slots = (reached * per_unit + to_middle).astype(np.intp)
        values[slots] = reached
        np.add.at(weights, slots, ways)
    return values[weights > 0], weights[weights > 0]
