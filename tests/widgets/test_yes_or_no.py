import numpy as np
import pytest
from scipy import stats

from nptests import DataError, widgets
from nptests.display import number
from tests.widgets.driving import drive_to_both_ends, text_of, toggle


@pytest.mark.slow
def test_every_control_goes_to_both_ends():
    drive_to_both_ends(widgets.yes_or_no(large=True))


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
    for html in (panel.canvas.frame["words"], panel.static_html()):
        assert "<i>x</i>" not in html and "$y$" not in html


def test_a_table_too_large_to_tick_is_refused():
    with pytest.raises(DataError, match="room for 30 blocks"):
        widgets.yes_or_no([[0, 1]] * 31)
