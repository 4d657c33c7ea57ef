import pytest

from nptests.simulations.false_alarms import by_formula, by_simulation


def test_ten_tests_give_the_printed_chance():
    chance = by_formula(10, 0.05)
    assert round(chance.unadjusted[-1], 2) == 0.40
    assert chance.bonferroni[-1] == pytest.approx(0.04888987)


def test_independent_tests_follow_the_formula():
    simulated = by_simulation(30, 0.05, correlation=0, studies=20_000, rng=1)
    for seen, due in zip(simulated, by_formula(30, 0.05), strict=True):
        assert seen == pytest.approx(due, abs=0.012)


def test_copies_of_one_test_add_no_alarms():
    simulated = by_simulation(30, 0.05, correlation=1, studies=20_000, rng=1)
    assert simulated.unadjusted == pytest.approx([0.05] * 30, abs=0.005)
    assert simulated.bonferroni[-1] == pytest.approx(0.05 / 30, abs=0.001)
