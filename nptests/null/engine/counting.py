"""The exact null distribution, by whichever way of counting suits the problem."""

from collections.abc import Iterator

import numpy as np

from .deal_grids import plan_grids
from .deal_lists import plan_lists
from .designs import Design, ShuffleAll, ShuffleWithinBlocks
from .fold_blocks import plan_fold
from .independent_parts import plan_pairs_by_rank_sums, plan_weighted_blocks
from .limits import Plan, TooLarge, Weighted, cheapest
from .progress import Progress
from .statistics import PairCount, Spread, Statistic, WeightedSum, check, observed, tolerance
from .table_gains import pair_tables, spread_tables, weighted_sum_tables
from .table_tails import plans_for_tails
from .table_walk import plan_walk
from .tally import Tally, make_tally, merge, tails


def count(design: Design, statistic: Statistic) -> Tally:
    """The distribution of the statistic over every arrangement.

    Raises `TooLarge`, before any counting, if that would take too long or too much memory.
    """
    check(design, statistic)
    if plan := cheapest(plans(design, statistic), good_enough=0.02):
        return tally_by(plan, design, statistic)
    if isinstance(design, ShuffleAll) and isinstance(statistic, Spread):
        plan = cheapest(plans_for_tails(design))
    if plan is None:
        raise TooLarge("there are too many arrangements to count in about 30 s and 500 MB")
    sides, chances = _run(plan)
    upper, lower = np.minimum(tails(sides, chances, 0, 0) / chances.sum(), 1).tolist()
    return Tally(None, upper, lower)


def tally_by(plan: Plan, design: Design, statistic: Statistic) -> Tally:
    seen, slack = observed(design, statistic), tolerance(design, statistic)
    values, weights = merge(*_run(plan), slack)
    return make_tally(values, weights, tails(values, weights, seen, slack), statistic.scale)


def _run(plan: Plan) -> Weighted:
    with Progress("Counting", plan.seconds) as progress, np.errstate(under="ignore"):
        return plan.run(progress.advance)


def plans(design: Design, statistic: Statistic) -> Iterator[Plan | None]:
    """Every way to count the whole distribution; None for one that is out of reach."""
    if isinstance(design, ShuffleAll):
        return _plans_for_groups(design, statistic)
    assert not isinstance(statistic, PairCount)
    return _plans_for_blocks(design, statistic)


def _plans_for_groups(design: ShuffleAll, statistic: Statistic) -> Iterator[Plan | None]:
    if isinstance(statistic, Spread):
        yield plan_grids(design)
        yield from map(plan_walk, spread_tables(design))
        yield plan_lists(design)
    elif isinstance(statistic, PairCount):
        yield plan_pairs_by_rank_sums(design)
        yield from map(plan_walk, pair_tables(design))
    else:
        if design.sizes.size == 2:
            yield _from_first_sum(plan_grids(design, sums_only=True), design, statistic)
        yield from map(plan_walk, weighted_sum_tables(design, statistic.weights))


def _plans_for_blocks(
    design: ShuffleWithinBlocks, statistic: Spread | WeightedSum
) -> Iterator[Plan | None]:
    if isinstance(statistic, WeightedSum):
        yield plan_weighted_blocks(design, statistic.weights)
        return
    if design.sizes.size == 2:
        yield _from_first_sum(plan_weighted_blocks(design, np.array([1, 0])), design, statistic)
    yield plan_fold(design)


def _from_first_sum(
    plan: Plan | None, design: Design, statistic: Spread | WeightedSum
) -> Plan | None:
    """With two groups, the first sum settles the second."""
    measure, total = statistic.measure(design), design.sums.sum()
    return plan and plan.then(lambda first: measure(np.array([first, total - first])))
