import pytest

from nptests import practice
from tests.practice.topics.marking import TEN, check_can_be_marked, odd_pvalues
from tests.practice.topics.pinning import columns_and_options, fingerprint


def ten(**options):
    return practice.problem("qvalues", data=TEN, **options)


@pytest.mark.slow
def test_pinned_seeds_give_pinned_problems():
    assert fingerprint("qvalues", columns_and_options) == "c4e8f17e04c0"


@pytest.mark.parametrize(("key", "answer"), [("pi0", "2/5"), ("qvalues", ".004 .016 .016 .03")])
def test_figures_worked_on_paper_are_marked_right(key, answer):
    assert ten().check(key, answer).verdict == "right"


@pytest.mark.parametrize(
    ("make", "key", "answer", "slip"),
    [
        (ten, "pi0", 0.2, "not divided by 1 − λ"),
        (lambda: ten(lam=0.4), "pi0", 0.75, "λ in place of 1 − λ"),
        (ten, "qvalues", ".01 .04 .04 .075", "π₀ left out"),
    ],
)
def test_slips_made_on_paper_are_named(make, key, answer, slip):
    assert slip in make().check(key, answer).slips


@pytest.mark.parametrize("level", practice.LEVELS)
def test_drawn_lists_leave_the_method_something_to_do(level):
    for seed in range(30):
        q = practice.problem("qvalues", seed=seed, level=level).question("qvalues").answer
        assert q[0] < q[-1]


def test_q_values_that_follow_from_a_wrong_share_are_told_so():
    problem = ten()
    problem.check("pi0", 0.3)
    assert problem.check("qvalues", ".003 .012 .012 .0225").verdict == "follows"


@odd_pvalues
def test_odd_lists_of_ones_own_can_be_marked(p):
    check_can_be_marked("qvalues", p)
