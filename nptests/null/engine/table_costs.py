"""What filling each row of a table is expected to cost, judged from a typical state."""

from typing import NamedTuple

import numpy as np

from .combinatorics import count_splits
from .designs import Array
from .limits import MAX_BYTES, MAX_SECONDS, NANOSECOND
from .table_gains import Table
from .table_links import key_type, surely_used
from .totals import SORTING_BYTES, totals_cost

MAX_PLANNING = 4e7  # cells that the estimate itself may touch
NANOSECONDS_AN_ADDITION = 5
NANOSECONDS_A_LINK = 60
NANOSECONDS_A_COMPARISON = 0.3
NANOSECONDS_A_COLUMN = 50_000


class RowCost(NamedTuple):
    nanoseconds: float
    memory: float
    additions: float
    keys_a_state: int
    states: float
    entries: float


def row_costs(table: Table, n_rows: int, merge_last: bool) -> list[RowCost] | None:
    """The costs of the first rows; None as soon as they are seen to be too great."""
    width = table.columns.size
    if n_rows * width * (table.columns.sum() + 2000) > MAX_PLANNING:
        return None
    slowness = 1 if key_type(table) is np.int64 else 8
    costs, sources, entries, time = [], 1.0, 1.0, 0.0
    for row, size in enumerate(table.rows[:n_rows].tolist()):
        floor, typical = surely_used(table, row + 1), _typical_state(table, row + 1)
        targets = count_splits(int((typical - floor).sum()), table.columns - floor)
        fillings = count_splits(size, table.columns)
        room = typical - surely_used(table, row)
        n_links = min(targets * count_splits(size, room), sources * fillings)
        additions = n_links * entries / sources
        if row >= table.first_alike:
            additions *= _share_holding_first(room, size)
        last = merge_last and row == n_rows - 1
        filled = (table.rows.size, table.columns) if last else (row + 1, typical)
        low, high = table.gain_range(*filled)
        kept = 1 if last else targets
        found = min(additions, kept * ((high - low) / table.spacing(filled[0]) + 1))
        adding, scratch = totals_cost(high - low + 1, additions / kept, found / kept)
        nanoseconds = (
            kept * float(adding)
            + NANOSECONDS_AN_ADDITION * (additions + found)
            + slowness * (NANOSECONDS_A_LINK * n_links + 20 * width * (targets + fillings))
            + NANOSECONDS_A_COMPARISON * width * targets * fillings
            + NANOSECONDS_A_COLUMN * (width + 2)
        )
        memory = (
            16 * entries
            + (max(SORTING_BYTES * found, float(scratch)) if last else 32 * found + float(scratch))
            + (6 * width + 50 * slowness) * (sources + targets + 2 * fillings)
        )
        keys = 1 if last else high - low + 1
        costs.append(RowCost(nanoseconds, memory, additions, keys, targets, found))
        sources, entries, time = targets, max(found, targets), time + nanoseconds
        if time * NANOSECOND > MAX_SECONDS or memory > MAX_BYTES:
            return None
    return costs


def _typical_state(table: Table, n_rows: int) -> Array:
    """Every column used in proportion."""
    floor = surely_used(table, n_rows)
    free = (table.columns - floor).cumsum()
    running = (free * (table.rows[:n_rows].sum() - floor.sum()) + free[-1] // 2) // free[-1]
    return floor + running - np.append(0, running[:-1])


def _share_holding_first(room: Array, size: int) -> float:
    less = room - (np.arange(room.size) == np.flatnonzero(room)[0])
    return count_splits(size - 1, less) / count_splits(size, room)
