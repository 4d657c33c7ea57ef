import pytest
from scipy import stats

from nptests import DataError, datasets, widgets
from tests.widgets.driving import act, form_text


def test_the_rank_sums_run_and_are_checked_against_their_total():
    medicine = datasets.load("medicine")
    panel, ranks = (
        widgets.by_hand("kruskal_wallis", medicine, "ranks"),
        stats.rankdata(medicine.pooled),
    )
    act(panel, "type", *ranks[:9], *[""] * 16)
    assert "Sum 104 3 0 0 The total is 107, and must come to" in form_text(panel)
    act(panel, "enter", *ranks)
    assert "Sum 104 16 117 88 The total is 325, as it must be" in form_text(panel)
    assert panel.form.state["marks"] == [True] * 25


def test_the_anova_table_fills_as_its_steps_are_settled():
    panel = widgets.by_hand("one_way_anova", [[1, 2, 3], [5, 6, 7]], "ss_within", "df", "statistic")
    assert "between 24" in form_text(panel) and "within 4" not in form_text(panel)
    act(panel, "enter", 4)
    act(panel, "enter", 4)
    assert "within 4" in form_text(panel)


def test_a_step_that_the_topic_lacks_is_refused():
    with pytest.raises(DataError, match="rank_sums"):
        widgets.by_hand("friedman", datasets.load("pulse"), "rank_sum")


def test_a_p_value_can_be_bracketed_from_the_table_beside_it():
    panel = widgets.by_hand("kruskal_wallis", datasets.load("medicine"), "pvalue")
    assert "7.815 9.348" in form_text(panel)
    act(panel, "check", "p < 0.1")
    assert "too wide" in form_text(panel) and panel.attempt.work.tries == []
    act(panel, "check", "0.025 < p < 0.05")
    assert panel.attempt.work.is_right_at_once
