"""Fill a table row by row, keeping for each state the distribution of the gain so far.

Whole ties are dealt at once, so this is the quickest way where ties are heavy.
"""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from .combinatorics import ranges
from .designs import Array
from .limits import CHUNK, NANOSECOND, Advance, Plan, Weighted
from .table_costs import Ending, RowCost, row_costs
from .table_gains import MAX_VALUE, Table
from .table_links import Links, States, links, states_after
from .totals import new_totals


@dataclass(frozen=True)
class Layer:
    """For each state in turn, `lengths` rising gains, and the chance of the state with each."""

    states: States
    lengths: Array
    gains: Array
    chances: Array

    @cached_property
    def starts(self) -> Array:
        return self.lengths.cumsum() - self.lengths

    def extremes(self, along: Links) -> tuple[Array, Array]:
        """The least and the greatest gain that each link brings to its target."""
        first = self.starts[along.sources]
        last = first + self.lengths[along.sources] - 1
        return self.gains[first] + along.gains, self.gains[last] + along.gains

    def carried(self, along: Links, shifts: Array) -> Iterator[Weighted]:
        """Every gain of each link's source, plus the link's shift, with its chance."""
        lengths, starts = self.lengths[along.sources], self.starts[along.sources]
        if lengths.max() == 1:
            yield self.gains[starts] + shifts, self.chances[starts] * along.chances
            return
        ends = lengths.cumsum()
        cuts = sorted(set(ends.searchsorted(np.arange(0, ends[-1], CHUNK // 2), "right").tolist()))
        for some in map(slice, cuts, [*cuts[1:], None]):
            entries = ranges(starts[some], lengths[some])
            gains, chances = self.gains.take(entries), self.chances.take(entries)
            gains += shifts[some].repeat(lengths[some])
            chances *= along.chances[some].repeat(lengths[some])
            yield gains, chances


def plan_walk(table: Table) -> Plan | None:
    """Counts the raw statistic of the table."""
    costs = row_costs(table, table.rows.size - 1, Ending.VALUES)
    if costs is None:
        return None

    def run(advance: Advance) -> Weighted:
        if not costs:
            return table.raw(table.gains(0, table.columns[:, None])), np.ones(1)
        low, high = table.gain_range(table.rows.size, table.columns)
        totals = new_totals(high - low + 1, int(costs[-1].additions))
        for gains, chances in whole_tables(table, costs, advance):
            totals.add(gains - low, chances)
        gains, chances = totals.result()
        return table.raw(gains + low), chances

    seconds = sum(cost.nanoseconds for cost in costs) * NANOSECOND
    return Plan("table", seconds, max((cost.memory for cost in costs), default=0), run)


def walk(table: Table, costs: list[RowCost], advance: Advance) -> Layer:
    """The layer after as many rows as there are costs."""
    layer = Layer(states_after(table, 0), np.ones(1, np.int64), np.zeros(1, np.int64), np.ones(1))
    for row, cost in enumerate(costs):
        layer = _next_layer(table, row, layer, cost, advance)
    return layer


def _live_links(
    table: Table, row: int, layer: Layer, after: States, cost: RowCost, advance: Advance
) -> Iterator[Links]:
    at_once, done = min(max(4 * CHUNK // cost.keys_a_state, 1), MAX_VALUE // table.largest_gain), 0
    for some in links(table, row, layer.states, after, at_once):
        some = some.where(layer.lengths[some.sources] > 0)
        if some.targets.size:
            yield some
            share, done = (some.targets[-1] + 1 - done) / after.keys.size, some.targets[-1] + 1
            advance(share * cost.nanoseconds * NANOSECOND)


def _next_layer(table: Table, row: int, layer: Layer, cost: RowCost, advance: Advance) -> Layer:
    after = states_after(table, row + 1)
    lengths = np.zeros(after.keys.size, np.int64)
    gains, chances = bytearray(), bytearray()  # these grow in place, without a second copy
    for some in _live_links(table, row, layer, after, cost, advance):
        # The gains of each target get a stretch of keys to themselves.
        firsts = np.flatnonzero(np.append(True, some.targets[1:] != some.targets[:-1]))
        least, greatest = layer.extremes(some)
        lows = np.minimum.reduceat(least, firsts)
        widths = np.maximum.reduceat(greatest, firsts) - lows + 1
        ends = widths.cumsum()
        lifts, n_links = ends - widths - lows, np.append(firsts[1:], least.size) - firsts
        totals = new_totals(int(ends[-1]), int(layer.lengths[some.sources].sum()))
        for keys, weights in layer.carried(some, some.gains + lifts.repeat(n_links)):
            totals.add(keys, weights)
        keys, weights = totals.result()
        stops = keys.searchsorted(ends)
        lengths[some.targets[firsts]] = found = stops - np.append(0, stops[:-1])
        gains += (keys - lifts.repeat(found)).data
        chances += weights.data
    return Layer(after, lengths, np.frombuffer(gains, np.int64), np.frombuffer(chances))


def whole_tables(table: Table, costs: list[RowCost], advance: Advance) -> Iterator[Weighted]:
    """Total gains with their chances, not yet merged. The last row takes what is left."""
    layer = walk(table, costs[:-1], advance)
    row = table.rows.size - 2
    after = states_after(table, row + 1)
    rest = table.columns.astype(after.used.dtype)[:, None] - after.used
    last_gains = table.gains(row + 1, rest)
    for rate, column in zip(table.rates(after.used), rest, strict=False):
        last_gains += rate * column
    for some in _live_links(table, row, layer, after, costs[-1], advance):
        yield from layer.carried(some, some.gains + last_gains[some.targets])
