"""A panel that is a form: real radios, boxes and buttons, written here and worked by form.js."""

from collections.abc import Callable, Sequence
from pathlib import Path
from typing import Any

from anywidget import AnyWidget
from traitlets import Dict

from nptests.display.page import offline_html

from .panel import Panel

HTML = offline_html()  # MathML, since Jupyter typesets nothing inside a widget of ours


class Form(AnyWidget):
    _esm = Path(__file__).with_suffix(".js").read_text(encoding="utf-8")
    _css = Path(__file__).with_suffix(".css").read_text(encoding="utf-8")
    state = Dict().tag(sync=True)


class FormPanel(Panel):
    """A subclass defines `act`, and an `update` that calls `write`."""

    def __init__(self, title: str, large: bool) -> None:
        super().__init__(title, large=large)
        self.form, self._page = Form(), 0
        self.form.on_msg(self._receive)

    def act(self, action: str, typed: list[str]) -> None:
        """Do what a button's `data-action` says, or "enter", "check", "type" or "draft"."""
        raise NotImplementedError

    def turn_page(self) -> None:
        """Have the next `write` replace the whole form."""
        self._page += 1

    def write(
        self, page: Callable[[], str], marks: Sequence[bool | None] = (), **parts: str
    ) -> None:
        """Within a page, only the boxes' `marks` and the elements made by `part` change."""
        html = self.form.state["html"] if self.form.state.get("page") == self._page else page()
        self.form.state = {"page": self._page, "html": html, "parts": parts, "marks": list(marks)}

    def _receive(self, widget: object, message: dict[str, Any], buffers: object) -> None:
        if message["page"] == self._page:  # else it was typed on a page that has gone
            self._respond(lambda: self.act(message["action"], message["typed"]), slow=False)


def button(label: str, action: str, *, first: bool = False) -> str:
    """The `first` one takes the focus on a page that has no box."""
    return f'<button type="button" data-action="{action}"{" data-first" * first}>{label}</button>'


def part(name: str, *, spoken: bool = False) -> str:
    return f'<div data-part="{name}"{" aria-live=polite" * spoken}></div>'
