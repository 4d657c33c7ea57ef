import pytest
from pytest import approx
from scipy import stats

from nptests import DataError, datasets, dunn, kruskal_wallis, widgets
from tests.cases import hostile
from tests.widgets.driving import click, drive_to_both_ends

MEDICINE = datasets.load("medicine")


@pytest.fixture
def panel():
    return widgets.walkthrough(kruskal_wallis(MEDICINE))


@pytest.mark.slow
def test_every_control_goes_to_both_ends(panel):
    drive_to_both_ends(panel)
    drive_to_both_ends(widgets.walkthrough(dunn(hostile(MEDICINE)), large=True))
    drive_to_both_ends(widgets.walkthrough(kruskal_wallis([range(5000), range(9)])))


def test_steps_come_one_at_a_time_forward_and_back(panel):
    click(panel, "Back")
    click(panel, "Next")
    assert "Step 2." in panel.page.value
    assert "Step 1." not in panel.page.value
    panel.controls["Earlier steps"].value = True
    assert "Step 1." in panel.page.value
    assert "Step 3." not in panel.page.value


def test_an_edit_reaches_the_steps_and_keeps_the_place(panel):
    panel.controls["Step"].value = 6
    panel.controls["Data: B"].value = "80 180; 100, 160, NA, −2.5e1,"
    edited = dict(MEDICINE) | {"B": [80, 180, 100, 160, -25]}
    assert panel.result.statistic == approx(stats.kruskal(*edited.values()).statistic)
    assert "Step 9. Correct the statistic for ties" in panel.page.value


@pytest.mark.parametrize(
    ("typed", "words"),
    [
        ("1, <b>two</b>", "is not a number"),
        ("1,5 2,5", "one number or several"),
        ("1e999", "infinite"),
    ],
)
def test_bad_input_gets_a_sentence_and_is_kept(panel, typed, words):
    box = panel.controls["Data: B"]
    box.value = typed
    click(panel, "Next")
    assert words in panel.problem
    assert "<b>two" not in panel._status.value
    assert box.value == typed
    assert "Step 2." in panel.page.value
    box.value = "1, 2"
    assert not panel.problem
    assert panel.result.data["B"].tolist() == [1, 2]


def test_the_saved_view_holds_every_step(panel):
    assert "8.0721" in panel._repr_mimebundle_()["text/html"]


def test_data_in_place_of_a_result_are_refused():
    with pytest.raises(DataError, match="needs a result"):
        widgets.walkthrough(MEDICINE)
