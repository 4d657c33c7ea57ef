import pytest
from pytest import approx

from nptests import DataError, log_odds_ratios, meta_analysis
from tests.cases import HOSTILE_LABELS, check_shows_itself


def test_zero_cells_are_corrected_as_metafors_escalc_does():
    ratios = log_odds_ratios([0, 3, 0, 10], [20, 25, 15, 10], [4, 6, 0, 7], [22, 24, 18, 12])
    assert ratios.effects == approx((-2.2998787314, -0.893817876022, 0.176930708159, 2.7343675094))
    assert ratios.variances == approx((2.32505676408, 0.60101010101, 4.11857018309, 2.41038961039))
    assert "0.5 was added to all four cells of 3 studies: 1, 3 and 4" in ratios.notes[0]
    assert "(here: 3)" in ratios.notes[1]
    pooled = meta_analysis(ratios, labels=HOSTILE_LABELS)
    assert pooled.notes[0].endswith(f"{HOSTILE_LABELS[3]}.")
    check_shows_itself(ratios)
    check_shows_itself(pooled)


@pytest.mark.parametrize(
    ("call", "words"),
    [
        (lambda: log_odds_ratios([5], [4], [1], [9]), "more cases than its total in the treated"),
        (lambda: log_odds_ratios([0.2], [4], [1], [9]), "not proportions"),
        (lambda: log_odds_ratios([1], [4], [-1], [9]), "control_cases"),
        (lambda: log_odds_ratios([1], [4], [0], [0]), "nobody in its control arm"),
    ],
)
def test_impossible_counts_are_refused_with_the_cause(call, words):
    with pytest.raises(DataError, match=words):
        call()
