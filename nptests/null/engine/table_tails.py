"""The tails of a spread, without its whole distribution.

Groups of unequal size give a spread nearly as many values as there are tables. They may be too
many to list, though the chance of reaching one of them is easily found.
"""

from collections.abc import Iterator

import numpy as np

from .designs import Array, ShuffleAll
from .limits import NANOSECOND, Advance, Plan, Weighted
from .table_costs import Ending, row_costs
from .table_gains import SpreadTable, spread_tables
from .table_walk import Layer, walk, whole_tables

NANOSECONDS_A_STATE = 20_000
NANOSECONDS_AN_ENTRY = 30


def plans_for_tails(design: ShuffleAll) -> Iterator[Plan | None]:
    """Each gives the chances of a spread below, at and above the observed one, as −1, 0 and 1."""
    for table in spread_tables(design):
        yield _plan_stream(design, table)
        yield _plan_halves(design, table)


def _plan_stream(design: ShuffleAll, table: SpreadTable) -> Plan | None:
    """Compare each total with the observed one as it is reached, and keep none."""
    if not (costs := row_costs(table, table.rows.size - 1, Ending.TAILS)):
        return None

    def run(advance: Advance) -> Weighted:
        seen, sides = table.observed_gain(design), np.zeros(3)
        for gains, chances in whole_tables(table, costs, advance):
            sides += np.bincount(np.sign(gains - seen) + 1, chances, 3)
        return np.array([-1, 0, 1]), sides

    seconds = sum(cost.nanoseconds for cost in costs) * NANOSECOND
    return Plan("stream", seconds, max(cost.memory for cost in costs), run)


def _plan_halves(design: ShuffleAll, table: SpreadTable) -> Plan | None:
    """Count the two halves of the table apart, and join them."""
    halves = table.halves()
    first, second = (row_costs(half, n_rows, Ending.STATES) for half, n_rows in halves)
    if not first or not second:
        return None

    def run(advance: Advance) -> Weighted:
        layers = walk(halves[0][0], first, advance), walk(halves[1][0], second, advance)
        return np.array([-1, 0, 1]), _join(*layers, table.observed_gain(design))

    time = sum(cost.nanoseconds for cost in first + second)
    time += NANOSECONDS_A_STATE * first[-1].states + NANOSECONDS_AN_ENTRY * first[-1].entries
    memory = max(cost.memory for cost in first)
    memory = max(memory, 16 * first[-1].entries + max(cost.memory for cost in second))
    return Plan("halves", time * NANOSECOND, memory, run)


def _of_state(layer: Layer, state: int) -> Weighted:
    entries = slice(layer.starts[state], layer.starts[state] + layer.lengths[state])
    return layer.gains[entries], layer.chances[entries]


def _join(first: Layer, second: Layer, seen: int) -> Array:
    """One half leaves what the other uses, so their states match in reverse order."""
    sides = np.zeros(3)
    for state in range(first.lengths.size):
        (gains, chances), (others, shares) = _of_state(first, state), _of_state(second, -1 - state)
        if not shares.any():
            continue
        shares = shares / shares.sum()
        below, above = others.searchsorted(seen - gains), others.searchsorted(seen - gains, "right")
        sides += [
            chances @ np.append(0, shares.cumsum())[below],
            chances[above > below] @ shares[below[above > below]],
            chances @ np.append(shares[::-1].cumsum()[::-1], 0)[above],
        ]
    return sides
