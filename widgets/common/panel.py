"""What every panel has: a title, controls, a reset, a line for problems, and a static view."""

from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from typing import Any, TypeVar

import ipywidgets as widgets
from matplotlib.lines import Line2D

from nptests import DataError
from nptests.display import Heading, Html, Note, number
from nptests.display.html import with_plain_math
from nptests.display.printed import for_print
from nptests.null import quiet

from . import controls
from .canvas import Canvas
from .handles import Control, Handle, Point
from .lifetime import note_cell, parts_of
from .readout import Readout
from .title import Title

_Control = TypeVar("_Control", bound=widgets.Widget | Control)
Action = Callable[[], None]
INVITATION = "To use the controls, run the cells down to this one."


class Panel(widgets.VBox):
    """A subclass adds its controls, makes its views, calls `arrange`, and defines `update`."""

    hint = ""  # what to do with the picture

    def __init__(self, title: str, *, large: bool = False) -> None:
        super().__init__()
        self._inherited = {*vars(self), "_inherited", "title"}
        self.title = title
        self.controls: dict[str, Any] = {}
        self.problem = ""  # why the last change gave no result, if it gave none
        self._starting_values: dict[Any, Any] = {}
        self._status = Readout("auto")
        self._views: list[widgets.Widget] = []
        self._paused = False
        self.add_class("nptests-panel")
        self._set_large(large)
        note_cell(self)

    def update(self) -> None:
        """Bring the views into line with the controls. A DataError is shown as a sentence."""
        raise NotImplementedError

    def forget(self) -> None:
        """On a reset, clear whatever state the controls do not hold."""

    def add(self, control: _Control, then: Action | None = None, *, slow: bool = False) -> _Control:
        """Make a click or a change do `then` and update; if `slow`, on release and looking busy."""
        self.controls[control.description] = control
        if isinstance(control, widgets.Button):
            control.on_click(lambda _: self._respond(then, slow))
            return control
        if isinstance(control, Control):
            self.canvas.handles.append(control)
        if slow and control.has_trait("continuous_update"):
            control.set_trait("continuous_update", False)
        self._starting_values[control] = control.value
        control.observe(lambda _: self._respond(then, slow), "value")
        return control

    def handle(
        self,
        mark: Line2D,
        name: str,
        stops: Sequence[float],
        value: float,
        at: Callable[[Any], Point],
        then: Action | None = None,
    ) -> Handle:
        """`add` a handle to the picture."""
        return self.add(Handle(mark, name, stops, value, at), then)

    def arrange(
        self,
        *views: widgets.Widget,
        bar: list[widgets.Widget] | None = None,
        slow: bool = False,
        reset: str = "Reset",
    ) -> None:
        """Put the controls (or just `bar`) above the `views`, and show the first state."""
        if bar is None:
            bar = [x for x in self.controls.values() if not isinstance(x, Control)]
        again = self.add(controls.button(reset), self._start_again, slow=slow)
        heading = Title(title=self.title, hint=self.hint)
        self._views = list(views)
        self._status.layout.min_height = "1.5em"  # or the picture would jump when it is used
        self.children = [
            controls.row(heading, again, self._status),
            controls.row(*bar),
            controls.row(*views, align="flex-start"),
        ]
        self._respond(None, slow=False)

    def picture(self, description: str, **shape: Any) -> Canvas:
        """Make the panel's `canvas`."""
        self.canvas = Canvas(description, large=self.large, **shape)
        return self.canvas

    def arrange_beside(self, width: str = "15em") -> None:
        """`arrange` the canvas, with a `readout` of at least that width beside it."""
        self.readout, self.canvas.beside = self.canvas, width
        self.arrange(self.canvas)

    def reset(self) -> None:
        """Go back to how the panel began."""
        self._respond(self._start_again, slow=False)

    @contextmanager
    def paused(self) -> Iterator[None]:
        """Set controls from code without their responding."""
        before, self._paused = self._paused, True
        try:
            yield
        finally:
            self._paused = before

    def _start_again(self) -> None:
        for control, value in self._starting_values.items():
            if not isinstance(control, widgets.FileUpload) and _can_hold(control, value):
                control.value = value
        self.forget()

    def _respond(self, action: Action | None, slow: bool) -> None:
        if self._paused:
            return
        if slow:
            self._status.value = '<span role="status">Working…</span>'
        self.problem = ""
        try:
            with self.paused(), quiet():
                if action:
                    action()
                self.update()
        except DataError as error:
            self.problem = str(error)
        finally:
            for view in self._views:
                if isinstance(view, Canvas):
                    view.paint()
            sentence = Html.quick().part(Note(self.problem))
            self._status.value = f'<div role="alert">{sentence}</div>' if self.problem else ""

    def _set_large(self, large: bool) -> None:
        self.large = large
        (self.add_class if large else self.remove_class)("nptests-large")

    def static_html(self) -> str:
        """The panel as it stands, for a notebook that is read without being run."""
        html = Html.quick()
        settings = "; ".join(filter(None, map(_setting, self._starting_values)))
        invitation = INVITATION + (f" Shown: {settings}." * bool(settings))
        views = (
            f'<div style="display:inline-block;vertical-align:top;max-width:100%;'
            f'margin-right:1em">{content}</div>'
            for view in self._views
            for content in _static_views(view)
        )
        top = html.render([Heading(self.title), Note(self.problem or invitation)])
        return f"<div>{top}{''.join(views)}</div>"

    def _repr_mimebundle_(self, **options: Any) -> dict[str, Any]:
        if self.comm is None:
            return {"text/plain": f"{self!r}, closed. Run its cell again for a new one."}
        note_cell(self)
        still = f'<div class="nptests-still">{self.static_html()}</div>'
        static = {"text/html": with_plain_math(still), "text/plain": repr(self), **for_print(still)}
        return super()._repr_mimebundle_(**options) | static

    def close(self) -> None:
        """Close all its widgets, and let go of its data, since `Out` may still hold the panel."""
        if self.comm is None:
            return
        parts = set(parts_of([self, *vars(self).values(), *self.controls.values()]))
        super().close()
        for part in parts:
            part.close()
        self.children = []
        for name in vars(self).keys() - self._inherited:
            delattr(self, name)

    def __repr__(self) -> str:
        return f"Panel: {self.title}"


def _can_hold(control: widgets.Widget, value: Any) -> bool:
    """False if the control's options have changed, and no longer include `value`."""
    return not control.has_trait("options") or value in control._options_values  # noqa: SLF001


def _setting(control: widgets.Widget) -> str:
    if control.has_trait("label"):
        return f"{control.description} = {control.label}"
    if control.has_trait("readout"):
        return f"{control.description} = {number(control.value)}"
    return ""


def _static_views(view: widgets.Widget) -> Iterator[str]:
    if hasattr(view, "static_html"):
        yield view.static_html()
        yield from [view.words] if isinstance(view, Canvas) else []
    else:
        for child in getattr(view, "children", ()):
            yield from _static_views(child)
