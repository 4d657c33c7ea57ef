"""Statistics that are sums of independent parts, or that depend on one group's sum alone."""

from math import factorial

import numpy as np

from .combinatorics import orders
from .convolution import Term, plan_sum
from .deal_grids import plan_grids
from .designs import Array, ShuffleAll, ShuffleWithinBlocks
from .limits import MAX_SECONDS, Advance, Plan, Weighted, cheapest
from .table_gains import weighted_sum_tables
from .table_walk import plan_walk

MAX_TERMS = 20_000
MAX_PLANNED_TERMS = 300  # planning a term takes about a millisecond
MAX_LISTED_WIDTH = 8


def plan_weighted_blocks(design: ShuffleWithinBlocks, weights: Array) -> Plan | None:
    """Counts Σ w_i S_i, to which each block adds its own weighted sum."""
    planned = sum(r.scores.size for r in design.kinds if r.scores.shape[1] > MAX_LISTED_WIDTH)
    if sum(len(r.repeats) for r in design.kinds) > MAX_TERMS or planned > 10 * MAX_PLANNED_TERMS:
        return None
    terms = []
    for rows in design.kinds:
        rising = np.sort(weights[rows.columns])
        spans = ((rising - rising[:, ::-1]) * rows.scores).sum(axis=1)
        steps = np.gcd.reduce(np.diff(rising), axis=1) * np.gcd.reduce(np.diff(rows.scores), axis=1)
        for i, scores in enumerate(rows.scores):
            if (plan := _plan_block(scores, rising[i])) is None:
                return None
            n_orders = factorial(min(scores.size, 20))
            terms.append(Term(plan, int(rows.repeats[i]), int(spans[i]), int(steps[i]), n_orders))
    return plan_sum(sorted(terms, key=lambda term: term.span))


def _plan_block(scores: Array, weights: Array) -> Plan | None:
    if scores.size > MAX_LISTED_WIDTH:
        block = ShuffleAll(scores, np.ones_like(scores))
        return cheapest(map(plan_walk, weighted_sum_tables(block, weights)))

    def run(_: Advance) -> Weighted:
        values = weights @ orders(scores)
        return values, np.ones(values.size)

    return Plan("orders", 2e-5 * scores.size + 1.5e-7 * factorial(scores.size), 1e7, run)


def plan_pairs_by_rank_sums(design: ShuffleAll) -> Plan | None:
    """Counts 2J as the pairs of each group with all before it.

    Each such part follows from a rank sum. Without ties the parts are independent.
    """
    ties, sizes = design.ties[1], design.sizes.tolist()
    if (len(sizes) > 2 and ties.max() > 1) or len(sizes) > MAX_PLANNED_TERMS:
        return None
    ranks = np.repeat(2 * ties.cumsum() - ties - 1, ties)  # doubled mid-ranks, from 0
    terms, seconds = [], 0.0
    for size, earlier in zip(sizes[1:], design.starts[1:].tolist(), strict=True):
        plan = plan_grids(ShuffleAll(ranks[: size + earlier], [size, earlier]), sums_only=True)
        if plan is None or (seconds := seconds + plan.seconds) > MAX_SECONDS:
            return None
        terms.append(Term(plan, 1, 2 * size * earlier, 1 if ties.max() > 1 else 2, np.inf))
    within = sum(size * (size - 1) for size in sizes[1:])
    return plan_sum(terms).then(lambda rank_sums: rank_sums - within)
