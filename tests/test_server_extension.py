import copy
import subprocess
import sys

import pytest

from nptests import datasets, kruskal_wallis, widgets
from nptests_server import WIDGET_VIEW, leave_stills

VIEW = {WIDGET_VIEW: {"model_id": "1"}}


def model(*bundles):
    outputs = [{"output_type": "display_data", "data": data} for data in bundles]
    cells = [{"cell_type": "markdown"}, {"cell_type": "code", "outputs": [*outputs, {"text": ""}]}]
    return {"type": "notebook", "content": {"cells": cells}}


def test_a_panel_keeps_all_but_its_link_to_the_kernel():
    bundle = widgets.walkthrough(kruskal_wallis(datasets.load("medicine")))._repr_mimebundle_()
    still = {kind: value for kind, value in bundle.items() if kind != WIDGET_VIEW}
    assert still != bundle
    assert leave_stills(model(bundle)) == model(still)


def test_a_panel_saved_by_the_first_release_is_known_too():
    html = ["<div>To use the controls, ", "run the cells down to this one.</div>"]
    still = {"text/plain": ["Panel: Shuffle"], "text/html": html}
    assert leave_stills(model(still | VIEW)) == model(still)


@pytest.mark.parametrize(
    "other",
    [
        model(VIEW | {"text/plain": "IntSlider(value=0)"}),
        model(VIEW | {"text/plain": "Panel: theirs", "text/html": '<img alt="a plot">'}),
        {"type": "notebook", "content": None},
        {"type": "file", "content": "Panel: "},
    ],
)
def test_nothing_else_is_changed(other):
    assert leave_stills(copy.deepcopy(other)) == other


@pytest.mark.slow
def test_the_server_is_not_made_to_load_numpy():
    code = "import sys, nptests_server; sys.exit('numpy' in sys.modules)"
    assert subprocess.run([sys.executable, "-c", code]).returncode == 0
