import matplotlib.pyplot as plt
import pytest

from nptests import Blocks, DataError, Samples, Summaries, datasets, one_way_anova


@pytest.mark.parametrize("name", datasets.names())
def test_each_displays_with_its_credit(name):
    data = datasets.load(name)
    assert data.description
    assert data.credit[:20] in data.to_text()
    assert "<table" in data._repr_html_()
    assert len(data.notes) == (name == "tapping")
    if isinstance(data, Samples | Blocks | Summaries):
        ticks = [label.get_text() for label in data.plot().get_xticklabels()]
        plt.close()
        assert tuple(ticks) == data.names


def test_shapes():
    assert datasets.load("braking").sizes.tolist() == [1, 4, 3, 2]
    assert datasets.load("dose").table.shape == (9, 6)
    assert datasets.load("lead").sizes.sum() == 95
    assert list(datasets.load("kidney")) == ["duration", "weight_gain", "days"]


def test_tapping_without_its_four_outliers_is_lead():
    tapping, lead = datasets.load("tapping"), datasets.load("lead")
    assert "25 missing" in tapping.notes[0]
    assert tuple(one_way_anova(tapping)) == pytest.approx((5.2773, 0.006692), rel=1e-4)
    kept = [scores[(scores > 14) & (scores != 83)] for scores in tapping.values()]
    assert (tapping.names, [len(x) for x in kept]) == (lead.names, lead.sizes.tolist())
    assert [x.mean() for x in kept] == pytest.approx(lead.means, abs=1e-5)
    assert [x.std(ddof=1) for x in kept] == pytest.approx(lead.sds, abs=1e-4)


def test_a_wrong_name_gets_a_suggestion():
    with pytest.raises(DataError, match="Did you mean 'medicine'"):
        datasets.load("medecine")
