import pytest

from nptests import DataError, datasets, kruskal_wallis


def test_steps_are_built_only_when_asked_for():
    result = kruskal_wallis(datasets.load("medicine"))
    result.to_html()
    assert "steps" not in vars(result)
    assert result.steps is result.steps


def test_steps_are_reached_by_key_position_or_slice():
    steps = kruskal_wallis(datasets.load("medicine")).steps
    assert steps["ranks"] is steps[2] is steps[2:4][0]
    assert "Step 3." in steps[2:4].to_text()
    assert steps["ranks"].table.header[:2] == ("A", "rank")
    assert steps["s_k"].formula.result == steps["s_k"].value
    with pytest.raises(DataError, match="Did you mean 'rank_sums'"):
        steps["rank_sum"]
