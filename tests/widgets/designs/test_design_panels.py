from itertools import combinations

import numpy as np
import pytest
from scipy import stats

from nptests import DataError, widgets
from nptests.display import number
from tests.widgets.driving import click, drive_to_both_ends, text_of


def toggle(panel, *cells):
    """Toggle cells such as "2A"."""
    for cell in cells:
        box = panel.controls[f"Block {cell[:-1]}, {cell[-1]}"]
        box.value = not box.value


def design(name):
    panel = widgets.block_design()
    panel.controls["Start from"].label = name
    return panel


@pytest.mark.parametrize("make", [widgets.block_design, widgets.yes_or_no])
def test_every_control_goes_to_both_ends(make):
    drive_to_both_ends(make(large=True))


@pytest.mark.parametrize(
    ("name", "k", "b", "h", "r", "lam"),
    [
        ("Four blocks of three", 4, 4, 3, 3, 2),
        ("Seven blocks of three", 7, 7, 3, 3, 1),
        ("Complete blocks", 4, 3, 4, 3, 3),
    ],
)
def test_balanced_designs_show_their_counts(name, k, b, h, r, lam):
    text = text_of(design(name))
    for count in (f"k = {k}", f"b = {b}", f"h = {h}", f"r = {r}", f"λ = {lam}", "Balanced"):
        assert count in text
    assert ("Friedman's" in text) == (h == k)


def test_each_failed_condition_is_named():
    panel = widgets.block_design()
    toggle(panel, "1A")
    assert "block 1 holds 2 and block 2 holds 3" in text_of(panel)
    toggle(panel, "1B")
    assert "A is in 2 and C is in 3" in text_of(panel)
    assert "A and B meet in 2 blocks, while A and D meet in 0" in text_of(design("Two halves"))
    click(panel, "Clear")
    assert "each holds 0" in text_of(panel)


def test_two_more_blocks_mend_the_ring():
    panel = design("A ring of pairs")
    assert "A and C meet in 0 blocks" in text_of(panel)
    panel.controls["Blocks"].value = 6
    toggle(panel, "5A", "5C", "6B", "6D")
    assert "Balanced , with k = 4 and b = 6" in text_of(panel)


def test_there_is_room_for_every_pair_of_five():
    panel = widgets.block_design()
    click(panel, "Clear")
    panel.controls["Treatments"].value, panel.controls["Blocks"].value = 5, 10
    for block, pair in enumerate(combinations("ABCDE", 2), 1):
        toggle(panel, *(f"{block}{name}" for name in pair))
    assert "r = 4" in text_of(panel) and "Balanced" in text_of(panel)


def test_cells_out_of_sight_are_ignored_but_kept():
    panel = widgets.block_design()
    panel.controls["Blocks"].value = 3
    assert "row-4" in panel.controls["Block 4, A"]._dom_classes
    assert "no-row-4" in panel.grid._dom_classes
    assert "Not balanced" in text_of(panel)
    panel.controls["Blocks"].value = 4
    assert "no-row-4" not in panel.grid._dom_classes
    assert "Balanced" in text_of(panel)


def test_unanimous_blocks_change_the_shares_but_not_q():
    panel = widgets.yes_or_no()
    assert "9 of 10" in text_of(panel) and "Share of yeses 0.2 0.6 0.9" in text_of(panel)
    toggle(panel, "4A", "4B", "4C")
    panel.controls["Extra blocks, all yes"].value = 90
    text = text_of(panel)
    assert "9 of 100" in text and "Share of yeses 0.91 0.95 0.98" in text
    assert "0, drops out" in text and "8.2222" in text and "p = 0.01639" in text


def test_q_is_friedmans_statistic_after_any_toggles():
    panel, rng = widgets.yes_or_no(), np.random.default_rng(13)
    for _ in range(20):
        toggle(panel, f"{rng.integers(1, 11)}{rng.choice(list('ABC'))}")
        Q, p = stats.friedmanchisquare(*panel.grid.ticks.T.astype(float))
        assert f"= {number(Q)} " in text_of(panel) and f"p = {number(p)}" in text_of(panel)
        assert ("do not reject" in text_of(panel)) == (p > 0.05)


def test_with_no_block_that_counts_no_old_result_stays():
    panel = widgets.yes_or_no([[1, 1], [0, 1]])
    panel.controls["Block 2, 1"].value = True
    assert "no test" in text_of(panel) and "p =" not in text_of(panel)


def test_own_codes_are_explained_and_labels_stay_text():
    panel = widgets.yes_or_no({"<i>x</i>": ["pass", "fail"], "$y$": ["fail", "fail"]})
    assert panel.grid.ticks.tolist() == [[True, False], [False, False]]
    assert "'pass' is counted as yes" in text_of(panel)
    live = "".join(str(child.value) for child in panel.grid.children)
    for html in (live, panel.static_html()):
        assert "<i>x</i>" not in html and "$y$" not in html


def test_a_table_too_large_to_tick_is_refused():
    with pytest.raises(DataError, match="room for 30 blocks"):
        widgets.yes_or_no([[0, 1]] * 31)
