"""Deal one score at a time, keeping for each hand a list of the vectors of sums that it reaches.

Slower than a grid for each vector, but it has far fewer of them when there are four groups or more.
"""

from functools import partial

import numpy as np

from .combinatorics import log_factorials
from .dealing import Course, Deal, Hand, deals, one_fewer, sorted_hands
from .designs import Array, ShuffleAll
from .limits import NANOSECOND, Advance, Plan, Weighted, cheapest
from .sum_vectors import (
    MAX_KEYS,
    Box,
    Vectors,
    VectorTotals,
    expected_vectors,
    runs_of,
    spreads,
    spreads_cost,
    sum_type,
    vector_bytes,
)
from .totals import totals_cost

SHARE_REACHED = 0.9  # of a box, for each group beyond three: two cannot both have the top scores
NANOSECONDS_A_SUM = 1.4
NANOSECONDS_A_LIST = 30_000


def plan_lists(design: ShuffleAll) -> Plan | None:
    """Counts the raw spread."""
    if (hands := sorted_hands(np.sort(design.sizes))) is None:
        return None
    course = Course(hands)
    return cheapest([_plan(design, deal, course) for deal in deals(design, design.sizes.max())])


def _plan(design: ShuffleAll, deal: Deal, course: Course) -> Plan | None:
    sizes = course.hands[-1]
    hands, dealt = course.hands, course.dealt
    vectors, keys = _expected(deal, hands, dealt)
    if keys.max() > MAX_KEYS:
        return None
    additions = 0.8 * sizes.size * vectors
    times, scratch = totals_cost(keys, additions, vectors)
    times += sizes.size * (NANOSECONDS_A_SUM * additions + NANOSECONDS_A_LIST)
    time, memory = spreads_cost(sizes, deal.spans(hands[-1:], dealt[-1:])[0], vectors[-1])
    held = vectors * vector_bytes(keys)
    memory = max((course.held(held) + scratch).max(), held[-1] + memory)

    def run(advance: Advance) -> Weighted:
        first, work_out = Vectors.of_zeros(sizes.size), partial(_next_list, deal)
        chunks = course.run(first, work_out, times * NANOSECOND, advance).chunks()
        places, bases = np.argsort(np.argsort(design.sizes)), design.sizes[:, None] * deal.base
        return spreads(design, ((s[places] * deal.steps[-1:] + bases, w) for s, w in chunks))

    return Plan("lists", (time + times.sum()) * NANOSECOND, memory, run)


def _expected(deal: Deal, hands: Array, dealt: Array) -> tuple[Array, Array]:
    places = np.ones_like(hands)
    for i in range(1, hands.shape[1]):
        places[:, i] += places[:, i - 1] * (hands[:, i] == hands[:, i - 1])
    totals = np.append(0, deal.scores.cumsum())[dealt]
    spare = (totals - deal.lows[hands, dealt[:, None]].sum(axis=1)) // deal.steps[dealt]
    vectors, keys = expected_vectors(deal.spans(hands, dealt), places, spare)
    log_deals = log_factorials(dealt) - log_factorials(hands).sum(axis=1)
    log_deals -= (np.log(places) * (hands > 0)).sum(axis=1)
    vectors *= SHARE_REACHED ** np.maximum((hands > 0).sum(axis=1) - 3, 0)
    return np.minimum(vectors, np.exp(log_deals)), keys


def _next_list(deal: Deal, hand: Hand, before: dict[Hand, Vectors]) -> Vectors:
    """Sums are in units of the round's step, and less the base."""
    dealt, runs = sum(hand), runs_of(hand)
    step = int(deal.steps[dealt])
    stretch, score = int(deal.steps[dealt - 1]) // step, int(deal.scores[dealt - 1]) // step
    lows, highs = ((ends[hand, dealt] // step).tolist() for ends in (deal.lows, deal.highs))
    box = Box(lows, highs, int(deal.scores[:dealt].sum()) // step, runs)
    wide = sum_type(int(np.abs(deal.scores).sum()) // step)
    sources = [(run, one_fewer(hand, run.start)) for run in runs if hand[run.start]]
    additions = sum(before[s].keys.size * s.count(s[run.start]) for run, s in sources)
    totals = VectorTotals(box, additions)
    for run, source in sources:
        # Any group of the run may be the one that took the score, and in the sorted source it may
        # stand at any place among those that hold as many.
        takers = range(source.index(source[run.start]), run.start + 1)
        for sums, ways in before[source].chunks(wide):
            rows = list(sums * stretch)
            shared = ways * (len(run) / len(takers))
            for taker in takers:
                others = rows[:taker] + rows[taker + 1 :]
                others.insert(run.start, rows[taker] + score)
                totals.add(others, shared)
    return totals.result()
