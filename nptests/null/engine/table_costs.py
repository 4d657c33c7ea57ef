"""What filling each row of a table is expected to cost, judged from a typical state."""

from enum import Enum, auto
from typing import NamedTuple

import numpy as np

from .combinatorics import count_splits
from .designs import Array
from .limits import MAX_BYTES, MAX_SECONDS, NANOSECOND
from .table_gains import Table
from .table_links import key_type, surely_used
from .totals import SORTING_BYTES, totals_cost

MAX_PLANNING = 4e7  # cells that the estimate itself may touch
NANOSECONDS_AN_ADDITION = 4
NANOSECONDS_A_LINK = 30
NANOSECONDS_A_COMPARISON = 0.2
NANOSECONDS_A_COLUMN = 50_000


class Ending(Enum):
    """What is kept of the last row that is filled."""

    STATES = auto()
    VALUES = auto()
    TAILS = auto()


class RowCost(NamedTuple):
    nanoseconds: float
    memory: float
    additions: float
    keys_a_state: int
    states: float
    entries: float


def row_costs(table: Table, n_rows: int, ending: Ending) -> list[RowCost] | None:
    """The costs of the first rows; None as soon as they are seen to be too great."""
    if n_rows * table.columns.size * (table.columns.sum() + 4000) > MAX_PLANNING:
        return None
    costs, time = [RowCost(0, 0, 0, 1, states=1, entries=1)], 0.0
    for row in range(n_rows):
        costs.append(_cost(table, row, costs[-1], ending if row == n_rows - 1 else Ending.STATES))
        time += costs[-1].nanoseconds
        if time * NANOSECOND > MAX_SECONDS or costs[-1].memory > MAX_BYTES:
            return None
    return costs[1:]


def _cost(table: Table, row: int, before: RowCost, ending: Ending) -> RowCost:
    size, width = int(table.rows[row]), table.columns.size
    floor, typical = surely_used(table, row + 1), _typical_state(table, row + 1)
    states = count_splits(int((typical - floor).sum()), table.columns - floor)
    fillings, room = count_splits(size, table.columns), typical - surely_used(table, row)
    n_links = min(states * count_splits(size, room), before.states * fillings)
    in_any_order = n_links * before.entries / before.states
    additions = in_any_order * (_share_holding_first(room, size) if row >= table.first_alike else 1)
    slowness = 1 if key_type(table) is np.int64 else 8
    time = (
        NANOSECONDS_AN_ADDITION * additions
        + slowness * (NANOSECONDS_A_LINK * n_links + 20 * width * (states + fillings))
        + NANOSECONDS_A_COMPARISON * width * states * (fillings if row else 1)
        + NANOSECONDS_A_COLUMN * (width + 2)
    )
    memory = 16 * before.entries + (4 * width + 40 * slowness) * (before.states + states + fillings)
    if ending is Ending.TAILS:
        return RowCost(time, memory, additions, 1, states, 0)
    # Gains are kept apart for each state, or else pooled once the last row is added.
    pools, n_rows, used = states, row + 1, typical
    distinct = min(additions, in_any_order / table.n_orders(row))
    if ending is Ending.VALUES:
        pools, n_rows, used = 1, row + 2, table.columns
        distinct = min(additions, in_any_order / table.n_orders(row) / table.n_orders(row + 1))
    low, high = table.gain_range(n_rows, used)
    entries = pools * max(table.n_values(n_rows, high - low + 1, distinct / pools), 1)
    adding, scratch = map(float, totals_cost(high - low + 1, additions / pools, entries / pools))
    time += pools * adding + 2 * NANOSECONDS_AN_ADDITION * entries
    if ending is Ending.VALUES:
        return RowCost(
            time, memory + max(SORTING_BYTES * entries, scratch), additions, 1, 1, entries
        )
    return RowCost(
        time, memory + 20 * entries + scratch, additions, high - low + 1, states, entries
    )


def _typical_state(table: Table, n_rows: int) -> Array:
    """Every column used in proportion."""
    floor = surely_used(table, n_rows)
    free = (table.columns - floor).cumsum()
    running = (free * (table.rows[:n_rows].sum() - floor.sum()) + free[-1] // 2) // free[-1]
    return floor + running - np.append(0, running[:-1])


def _share_holding_first(room: Array, size: int) -> float:
    less = room - (np.arange(room.size) == np.flatnonzero(room)[0])
    return count_splits(size - 1, less) / count_splits(size, room)
