from itertools import combinations

import pytest

from nptests import widgets
from tests.widgets.driving import click, drive_to_both_ends, text_of, toggle


def design(name):
    panel = widgets.block_design()
    panel.controls["Start from"].label = name
    return panel


@pytest.mark.slow
def test_every_control_goes_to_both_ends():
    drive_to_both_ends(widgets.block_design(large=True))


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
    assert len(panel.canvas.frame["handles"]) == 12
    assert "Not balanced" in text_of(panel)
    panel.controls["Blocks"].value = 4
    assert len(panel.canvas.frame["handles"]) == 16
    assert "Balanced" in text_of(panel)
