"""Labelled controls, all of which work from the keyboard."""

from collections.abc import Mapping, Sequence
from typing import Any

import ipywidgets as widgets

from nptests.display import number


def _labelled(label: str, width: str) -> dict[str, Any]:
    return {
        # MathJax reads every label, and one may hold a user's words.
        "description": label.replace("\\", "\\\u200b").replace("$", r"\$"),
        "style": {"description_width": "initial"},
        "layout": {"width": width, "max_width": "98%", "margin": "2px 1em 2px 0"},
    }


def slider(
    label: str, low: float, high: float, value: float, step: float = 1, *, width: str = "22em"
) -> widgets.IntSlider | widgets.FloatSlider:
    """A slider, of whole numbers if all four numbers are ints."""
    shape = {"min": low, "max": high, "step": step, **_labelled(label, width)}
    if all(isinstance(x, int) for x in (low, high, value, step)):
        return widgets.IntSlider(value, **shape)
    decimals = len(f"{step:.12f}".rstrip("0").partition(".")[2])
    return widgets.FloatSlider(value, readout_format=f".{decimals}f", **shape)


def stops(label: str, values: Sequence[float], value: float) -> widgets.SelectionSlider:
    """A slider that stops only at `values`, such as the usual levels of α."""
    options = [(number(each), each) for each in values]
    control = widgets.SelectionSlider(options=options, value=value, **_labelled(label, "22em"))
    control.label = number(value)  # ipywidgets leaves it empty when starting on the first stop
    return control


def choice(
    label: str,
    options: Sequence[str] | Sequence[tuple[str, Any]] | Mapping[str, Any],
    value: Any = None,
) -> widgets.Dropdown:
    """A drop-down list of names, or of names that stand for values."""
    pairs = list(options.items() if isinstance(options, Mapping) else options)
    chosen = {} if value is None else {"value": value}
    return widgets.Dropdown(options=pairs, **chosen, **_labelled(label, "max-content"))


def toggles(label: str, options: Sequence[str] = ()) -> widgets.ToggleButtons:
    style = {"button_width": "auto", "description_width": "initial"}
    return widgets.ToggleButtons(options=options, description=label, style=style)


def tick(label: str, value: bool = False) -> widgets.Checkbox:
    return widgets.Checkbox(value, indent=False, **_labelled(label, "max-content"))


def text_box(label: str, value: str = "", *, width: str = "22em") -> widgets.Text:
    """A line of text, which is read on Enter or on leaving the box."""
    return widgets.Text(value, continuous_update=False, **_labelled(label, width))


def button(label: str) -> widgets.Button:
    layout = {"width": "auto", "min_width": "5em", "margin": "2px 0.5em 2px 0", "flex": "0 0 auto"}
    return widgets.Button(description=label, layout=layout)


def row(*children: widgets.Widget, align: str = "center") -> widgets.Box:
    """Side by side, wrapping onto more lines in a narrow window."""
    return widgets.Box(children, layout={"flex_flow": "row wrap", "align_items": align})


def set_visible(widget: widgets.Widget, visible: object) -> None:
    widget.layout.display = None if visible else "none"
