import pytest

from nptests import Samples


@pytest.mark.filterwarnings("error")
def test_labels_that_cannot_be_drawn_whole_leave_the_figure_readable():
    ax = Samples({"a" * 300 + "1": [1, 2], "a" * 300 + "2": [3, 4], "x\ud800": [5, 6]}).plot()
    ax.figure.canvas.draw()
    assert [label.get_text()[-2:] for label in ax.get_xticklabels()] == ["a1", "a2", "x?"]
