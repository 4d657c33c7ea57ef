from itertools import permutations

import numpy as np
import pytest
from hypothesis import given, settings, strategies as st

from nptests import Samples
from nptests.simulations.hindsight import best_order, false_alarms


def J(groups):
    return sum(
        (x < y) + (x == y) / 2
        for i, earlier in enumerate(groups)
        for later in groups[i + 1 :]
        for x in earlier
        for y in later
    )


@settings(max_examples=40, deadline=None, derandomize=True)
@given(st.lists(st.lists(st.integers(0, 5), min_size=1, max_size=4), min_size=2, max_size=4))
def test_no_order_beats_the_best(groups):
    best = [groups[i] for i in best_order(Samples(groups))]
    assert J(best) == max(map(J, permutations(groups)))


def test_false_alarms_agree_with_a_list_of_every_shuffle():
    values = [1, 2, 2, 3, 4, 5, 6]
    deals = [(deal[:2], deal[2:4], deal[4:]) for deal in permutations(values)]
    every = np.array([[J(order) for order in permutations(deal)] for deal in deals])
    critical = every[:, 0].mean() + 1.644854 * every[:, 0].std()
    alarms = false_alarms(Samples(list(deals[0])), 40_000, 1)
    for chosen, orders in (("nothing", [0]), ("the direction", [0, 5]), ("the order", range(6))):
        assert alarms[chosen].critical_value == pytest.approx(critical)
        rate = np.mean(every[:, orders].max(axis=1) >= critical)
        assert alarms[chosen].rate == pytest.approx(rate, rel=0.07)
