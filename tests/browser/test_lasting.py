"""Panels that are saved, reopened, run again, or outlive their kernel."""

import nbformat
import pytest

from nptests_server import WIDGET_VIEW
from tools.browser import Lab

CELLS = ["from nptests import widgets", "widgets.rejection_region()", "widgets.which_test()"]
THEIRS = "import ipywidgets\nipywidgets.IntSlider()"
COUNT = "from ipywidgets.widgets.widget import _instances\nprint(len(_instances), 'widgets')"
KERNEL = "driver.panel.sessionContext"


def test_a_saved_lesson_reopens_with_stills_and_other_widgets_are_left_alone(browser, server):
    with Lab(browser, server) as lab:
        lab.run(*CELLS, THEIRS)
        lab.page.evaluate("driver.panel.context.save()")
        path = server.folder / lab.page.evaluate("driver.panel.context.path")
        lab.slide("Observed", 1)  # saving has not disturbed the live panel
        assert lab.value("Observed") == 8.1
    saved = nbformat.read(path, 4)
    bundles = [cell.outputs[0].data for cell in saved.cells[1:]]
    assert [WIDGET_VIEW in data for data in bundles] == [False, False, True]

    bundles[0][WIDGET_VIEW] = (
        saved.cells.pop().outputs[0].data[WIDGET_VIEW]
    )  # as if saved elsewhere
    nbformat.write(saved, path)
    written = path.read_bytes()
    with Lab(browser, server) as lab:
        lab.open(path.name)
        assert lab.image().startswith("data:image/png")
        assert lab.text().count("run the cells down to this one") == 2
        assert lab.problems() == []
    assert path.read_bytes() == written


@pytest.mark.parametrize(
    "ending",
    [
        f"{KERNEL}.restartKernel()",
        f"{KERNEL}.shutdown()",
        f"void {KERNEL}.session.kernel.requestExecute({{code: 'import os; os._exit(1)'}})",
    ],
)
def test_a_panel_says_how_to_wake_it(browser, server, ending):
    with Lab(browser, server) as lab:
        lab.run(*CELLS)
        assert "asleep" not in lab.text()
        lab.page.evaluate(ending)
        for call in CELLS[1:]:
            lab.output(call).wait_for("To wake it")


def test_running_again_leaves_no_widgets_and_keeps_a_panel_that_is_still_shown(lab):
    kept = "if 'kept' not in globals():\n    kept = widgets.interaction()"
    lab.run(*CELLS, kept, "kept", COUNT)
    count = lab.output("_instances").text()
    lab.run_all()
    lab.run_all()
    assert lab.output("_instances").text() == count
    lab.slide("Men, diet", -2)
    lab.wait_for("men by −16")
