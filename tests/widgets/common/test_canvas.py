"""What holds for every picture."""

import json
import re
from base64 import b64decode
from io import BytesIO
from xml.etree import ElementTree

import numpy as np
import pytest
from ipywidgets import Widget
from PIL import Image
from scipy import ndimage

from benchmarks.panels import FORMS
from nptests import datasets, widgets
from nptests.widgets.common.handles import Handle
from tests.cases import HOSTILE_LABELS, hostile
from tests.widgets.driving import send, text_of

PICTURES = sorted(set(widgets.__all__) - FORMS - {"walkthrough"})


def shown(panel, label):
    states = panel.canvas.frame["handles"]
    return next(x for x in states if x["attributes"]["aria-label"] == label)


def backdrop(panel):
    png = b64decode(panel.canvas.backdrop["source"].partition(",")[2])
    return np.asarray(Image.open(BytesIO(png)))


@pytest.mark.parametrize("name", PICTURES)
@pytest.mark.slow
def test_handles_are_named_and_a_drag_goes_where_a_key_went(name):
    panel = getattr(widgets, name)()
    json.dumps(panel.canvas.frame, allow_nan=False)
    labels = [x["attributes"]["aria-label"] for x in panel.canvas.frame["handles"]]
    assert len(set(labels)) == len(labels)
    for label in labels[:3] + labels[-2:]:
        handle, start = panel.controls[label], text_of(panel)
        if not isinstance(handle, Handle):
            assert shown(panel, label)["attributes"]["aria-pressed"] == str(handle.value).lower()
            continue
        before = shown(panel, label)
        send(panel, "step", label, by=2)
        value, after = handle.value, shown(panel, label)
        if after["at"] == before["at"]:  # it began at the end of its track
            continue
        assert after["attributes"]["aria-valuetext"] != before["attributes"]["aria-valuetext"]
        assert after["at"][0] > before["at"][0] or after["at"][1] < before["at"][1]
        panel.reset()
        assert text_of(panel) == start
        send(panel, "drag", label, to=after["at"])
        assert handle.value == pytest.approx(value)
        panel.reset()


def test_a_move_is_answered_by_one_message_even_if_it_changes_nothing(monkeypatch):
    panel, sent = widgets.move_the_data(), []
    monkeypatch.setattr(Widget, "_send", lambda _, message, buffers=None: sent.append(message))
    send(panel, "step", "Mean of A", by=30)
    panel.canvas._receive(None, {"ticket": "next", "moves": []}, [])
    assert [list(message["state"]) for message in sent] == [["frame"], ["frame"]]
    assert [message["state"]["frame"]["ticket"] for message in sent] == ["t", "next"]


def test_the_backdrop_is_drawn_for_the_screen():
    panel = widgets.block_effects()
    light, wide = backdrop(panel), panel.canvas.backdrop
    send(panel, "screen", screen={"width": 280, "ratio": 2, "dark": True})
    dark, narrow = backdrop(panel), panel.canvas.backdrop
    assert (narrow["width"], dark.shape[1]) == (280, 560)
    assert narrow["height"] > wide["height"]
    assert light[light[..., 3] == 255][:, :3].mean() < 60 < 180 < dark[dark[..., 3] == 255].mean()


@pytest.mark.parametrize(
    "make",
    [
        lambda: widgets.group_order({"<b>": [1, 2], "$x$&": [3, 5]}),
        lambda: widgets.shuffle(hostile(datasets.load("medicine"))),
        lambda: widgets.yes_or_no(
            {"<b>": [0, 1, 1], "$x$&": [1, 0, 1], HOSTILE_LABELS[2]: [1] * 3}
        ),
    ],
)
def test_labels_stay_text_in_the_marks(make):
    panel = make()
    parts = [panel.canvas.frame["marks"], *(x["glyph"] for x in panel.canvas.frame["handles"])]
    drawn = ElementTree.fromstring(f"<svg>{''.join(parts)}</svg>")
    assert {node.tag for node in drawn.iter()} <= {"svg", "path", "circle", "text"}
    if panel.canvas.handles:
        assert {"<b>", "$x$&"} <= {node.text for node in drawn.iter("text")}


def test_a_still_picture_shows_every_handle_of_a_shared_mark():
    def patches(values):
        still = widgets.move_the_data({"A": values, "B": [30, 60]}).static_html()
        picture = Image.open(BytesIO(b64decode(re.search('base64,([^"]+)', still)[1])))
        return ndimage.label(np.abs(np.array(picture) - (0, 114, 178)).sum(axis=2) < 60)[1]

    assert patches([0, 20, 45, 70, 90]) >= patches([0, 90]) + 6  # as values, and again as ranks
