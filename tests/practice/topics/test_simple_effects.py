import pytest

from nptests import DataError, datasets, practice
from tests.practice.topics.marking import check_can_be_marked, check_slip_is_named, odd_values
from tests.practice.topics.pinning import fingerprint


def kidney(order=slice(None), **options):
    days, rows, columns = (
        datasets.load("kidney")[name][order] for name in ("days", "duration", "weight_gain")
    )
    return practice.problem("simple_effects", data=days, rows=rows, columns=columns, **options)


@pytest.mark.slow
def test_pinned_seeds_give_pinned_problems():
    assert fingerprint("simple_effects") == "3ce8897fd485"


@pytest.mark.parametrize(
    ("within", "key", "answer"),
    [
        ("rows", "squares", "720.2 149.27"),
        ("rows", "df", "2 2"),
        ("rows", "statistics", "12.427 2.576"),
        ("rows", "pvalues", "3.6e-05 0.085"),
        ("rows", "decision", "reject H0"),
        ("columns", "df", "1 1 1"),
        ("columns", "pvalues", "0.836 0.141 0.0047"),
        ("columns", "decision", "do not reject"),
    ],
)
def test_figures_from_r_are_marked_right(within, key, answer):
    """From emmeans::joint_tests, and the sums of squares from anova on each row."""
    assert kidney(within=within).check(key, answer).verdict == "right"


@pytest.mark.parametrize(
    ("key", "answer", "slip"),
    [
        ("squares", "72.02 14.93", "squares not multiplied by the size of a cell"),
        ("error", 26.52, "N − 1 for error"),
        ("statistics", "7.616 6.992", "each level's own error"),  # R's anova on each row
    ],
)
def test_slips_made_on_paper_are_named(key, answer, slip):
    check_slip_is_named(kidney(), key, answer, slip)


def test_unequal_cells_are_refused():
    with pytest.raises(DataError, match="equal size"):
        kidney(slice(1, None))


@odd_values
@pytest.mark.parametrize("within", ["rows", "columns"])
@pytest.mark.slow
def test_odd_data_of_ones_own_can_be_marked(data, within):
    factors = {"rows": list("aaaabbbb"), "columns": [1, 1, 2, 2] * 2}
    check_can_be_marked("simple_effects", data, within=within, **factors)
