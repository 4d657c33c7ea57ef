import matplotlib.pyplot as plt
import pytest

from nptests import Blocks, DataError, Samples, Summaries, datasets


@pytest.mark.parametrize("name", datasets.names())
def test_each_displays_with_its_credit(name):
    data = datasets.load(name)
    assert data.description
    assert data.credit[:20] in data.to_text()
    assert "<table" in data._repr_html_()
    assert data.notes == ()
    if isinstance(data, Samples | Blocks | Summaries):
        ticks = [label.get_text() for label in data.plot().get_xticklabels()]
        plt.close()
        assert tuple(ticks) == data.names


def test_shapes():
    assert datasets.load("braking").sizes.tolist() == [1, 4, 3, 2]
    assert datasets.load("dose").table.shape == (9, 6)
    assert datasets.load("lead").sizes.sum() == 95
    assert list(datasets.load("kidney")) == ["duration", "weight_gain", "days"]


def test_a_wrong_name_gets_a_suggestion():
    with pytest.raises(DataError, match="Did you mean 'medicine'"):
        datasets.load("medecine")
