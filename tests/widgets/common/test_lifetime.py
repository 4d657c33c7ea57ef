import gc
import weakref

import pytest
from ipywidgets.widgets.widget import _instances

from nptests import datasets, kruskal_wallis, widgets

MEDICINE = datasets.load("medicine")
ARGUMENTS = {
    "by_hand": ["kruskal_wallis", MEDICINE],
    "exercise": ["02.1"],
    "predict": ["02.shuffle"],
    "walkthrough": [kruskal_wallis(MEDICINE)],
}


@pytest.mark.parametrize("name", widgets.__all__)
@pytest.mark.slow
def test_closing_a_panel_leaves_no_widget_and_no_figure(name):
    before = set(_instances)
    panel = getattr(widgets, name)(*ARGUMENTS.get(name, ()))
    figures = [weakref.ref(ax.figure) for ax in getattr(vars(panel).get("canvas"), "axes", ())]
    panel.close()
    assert [_instances[key] for key in set(_instances) - before] == []
    gc.collect()
    assert not any(figure() for figure in figures)
    assert "closed" in panel._repr_mimebundle_()["text/plain"]
