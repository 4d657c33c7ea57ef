import pytest

from nptests import Samples, meta_analysis, tukey_hsd
from nptests.display.figures import shortened


@pytest.mark.filterwarnings("error")
def test_labels_that_cannot_be_drawn_whole_leave_the_figure_readable():
    ax = Samples({"a" * 300 + "1": [1, 2], "a" * 300 + "2": [3, 4], "x\ud800": [5, 6]}).plot()
    ax.figure.canvas.draw()
    assert [label.get_text()[-2:] for label in ax.get_xticklabels()] == ["a1", "a2", "x?"]


DOSES = [f"Plants that were given {dose} mg of fertiliser on every day" for dose in (5, 10, 20, 40)]


def test_long_labels_of_pairs_and_studies_show_where_they_differ():
    ax = tukey_hsd({name: [i, i + 1, i + 3] for i, name in enumerate(DOSES)}).plot()
    labels = [label.get_text() for label in ax.get_yticklabels()]
    assert len(set(labels)) == 6
    assert "5 mg" in labels[0] and "10 mg" in labels[0]
    ax = meta_analysis([1, 2, 3, 4], variances=[1] * 4, labels=DOSES).plot()
    assert len({label.get_text() for label in ax.get_yticklabels()}) == 6


def test_names_that_part_in_two_places_stay_distinct():
    names = [f"{'x' * 50}{a}{'y' * 50}{b}{'z' * 50}" for a in "12" for b in "12"]
    labels = shortened(names)
    assert len(set(labels)) == 4 and max(map(len, labels)) <= 40
    assert shortened(["5", "5"]) == ["5", "5"]
