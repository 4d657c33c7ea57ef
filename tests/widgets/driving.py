"""Driving a panel without a browser."""

import re
from html import unescape

import ipywidgets


def click(panel, label):
    """Press a button. `Button.click` would swallow an exception; this does not."""
    button = panel.controls[label]
    for callback in button._click_handlers.callbacks:
        callback(button)


def toggle(panel, *cells):
    """Toggle cells of a grid of blocks, such as "2A"."""
    for cell in cells:
        box = panel.controls[f"Block {cell[:-1]}, {cell[-1]}"]
        box.value = not box.value


def text_of(panel):
    """What the panel says, without its markup."""
    return " ".join(unescape(re.sub(r"<[^>]*>", " ", panel.static_html())).split())


def _extremes(control):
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
