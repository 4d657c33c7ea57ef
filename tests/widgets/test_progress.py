import shutil
from pathlib import Path

from nptests import widgets
from nptests.practice.progress import FILE
from tests.widgets.driving import act, form_text
from tools import ROOT

SAMPLE = ROOT / "tests" / "practice" / "progress_v1.jsonl"


def test_version_1_opens_whole():
    shutil.copy(SAMPLE, FILE)
    panel = widgets.progress()
    text = form_text(panel)
    assert not panel.problem
    assert "Kruskal-Wallis test 1 of 5" in text and "exercise 02.2 is the first one open" in text
    assert "k in place of k − 1 (1 time)" in text
    assert widgets.exercise("02.1").form.state["marks"] == [True] * 3
    assert "You said: About 0" in form_text(widgets.predict("02.shuffle"))
    assert widgets.practice_panel("kruskal_wallis").attempt.work.typed == ["3"]
    assert Path(FILE).read_bytes() == SAMPLE.read_bytes()
    act(panel, "0")
    assert panel.practising.current.topic == "kruskal_wallis"


def test_a_restored_file_is_added_to_what_is_here_and_a_wrong_one_is_refused():
    act(widgets.exercise("02.3"), "check", "c")
    panel = widgets.progress()
    act(panel, "restore", "a,b\n1,2")
    assert "no progress" in panel.problem
    act(panel, "restore", SAMPLE.read_text("utf-8"))
    assert "Kruskal-Wallis test 2 of 5" in form_text(panel)
    act(panel, "restore", SAMPLE.read_text("utf-8"))
    assert "Restored 0 entries" in form_text(panel)
