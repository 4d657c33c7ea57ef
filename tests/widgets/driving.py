"""Driving a panel without a browser."""

import re
from html import unescape

import ipywidgets

from nptests.widgets.common.handles import Handle


def click(panel, label):
    """Press a button. `Button.click` would swallow an exception; this does not."""
    button = panel.controls[label]
    for callback in button._click_handlers.callbacks:
        callback(button)


def send(panel, kind, label=None, **move):
    """Make a move as the browser would report it."""
    handle = label and panel.canvas.handles.index(panel.controls[label])
    message = {"ticket": "t", "moves": [{"kind": kind, "handle": handle, **move}]}
    panel.canvas._receive(None, message, [])


def drag(panel, label, x, y):
    """Drag a handle to a point, given on the scales of its axes."""
    across, up = panel.controls[label].mark.axes.transData.transform((x, y))
    send(panel, "drag", label, to=[across, panel.canvas.backdrop["height"] - up])


def toggle(panel, *cells):
    """Toggle cells of a grid of blocks, such as "2A"."""
    for cell in cells:
        box = panel.controls[f"Block {cell[:-1]}, {cell[-1]}"]
        box.value = not box.value


def text_of(panel):
    """What the panel says, without its markup."""
    return " ".join(unescape(re.sub(r"<[^>]*>", " ", panel.static_html())).split())


def act(panel, action, *typed):
    """Work a form as the browser would."""
    message = {"page": panel.form.state["page"], "action": action, "typed": [*map(str, typed)]}
    panel._receive(None, message, [])


def form_text(panel):
    """What a live form says."""
    html = " ".join([panel.form.state["html"], *panel.form.state["parts"].values()])
    return " ".join(unescape(re.sub(r"<[^>]*>", " ", html)).split())


def _extremes(control):
    if isinstance(control, Handle):
        return [control.stops[0], control.stops[-1]]
    if control.has_trait("options"):
        values = list(control._options_values)
        return values if len(values) <= 12 else [values[0], values[-1]]
    if control.has_trait("max"):
        return [control.min, control.max]
    return [False, True] if isinstance(control.value, bool) else []


def drive_to_both_ends(panel):
    """Try every control alone, then all at their low and at their high ends, and reset."""
    start = panel.static_html()
    assert not panel.problem

    def set_to(control, value):
        control.value = value
        assert not re.search(r"\b(nan|inf)\b", text_of(panel)), (control.description, value)

    for label, control in list(panel.controls.items()):
        assert label
        if isinstance(control, ipywidgets.Button):
            click(panel, label)
            continue
        for value in _extremes(control):
            set_to(control, value)
        panel.reset()
    for end in (0, -1):
        for control in list(panel.controls.values()):
            if not isinstance(control, ipywidgets.Button) and (values := _extremes(control)):
                set_to(control, values[end])
    click(panel, "Reset")
    assert panel.static_html() == start
