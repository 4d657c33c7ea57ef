"""The walkthrough: any result's steps, one at a time."""

import ipywidgets as widgets

from nptests import DataError
from nptests.display import Html, Note, Part
from nptests.methods.common.results import Result

from .common import controls, editable
from .common.panel import Panel
from .common.readout import MathReadout, Readout


def walkthrough(result: Result, *, large: bool = False) -> Panel:
    """Reveal the steps of `result` one at a time, on data that can be edited in place.

    `large=True` starts in type that reads well on a projector.
    """
    if not isinstance(result, Result):
        raise DataError("walkthrough needs a result, as in walkthrough(kruskal_wallis(data)).")
    return Walkthrough(result, large)


class Walkthrough(Panel):
    def __init__(self, result: Result, large: bool) -> None:
        super().__init__(result.title, large=large)
        self.original = self.result = result
        bar = [
            self.add(controls.button("Back"), lambda: self._move(-1)),
            self.add(controls.button("Next"), lambda: self._move(1)),
            self.add(controls.slider("Step", 1, len(result.steps), 1, width="13em")),
            self.add(controls.tick("Earlier steps")),
            self.add(controls.tick("Edit data")),
            self.add(controls.tick("Large type", large)),
        ]
        self._lines = editable.lines_of(result.data)
        self._boxes: dict[str, widgets.Text] = {}
        self._edit_problem = ""
        self._editor = widgets.VBox(self._make_editor(), layout={"width": "100%"})
        self.page = MathReadout("100%")
        self.arrange(self._editor, self.page, bar=bar)

    def _make_editor(self) -> list[widgets.Widget]:
        advice, size = Readout("auto"), sum(map(len, self._lines.values()))
        if len(self._lines) > editable.MOST_LINES or size > editable.MOST_VALUES:
            advice.show("These data are too many to edit here. Change them in a code cell.")
            return [advice]
        advice.show("Change, add or delete values, then press Enter. NA marks a missing value.")
        longest = min(max(map(len, self._lines)), 24)
        for label, values in self._lines.items():
            box = controls.text_box(f"Data: {label}", editable.as_typed(values), width="98%")
            box.style.description_width = f"{0.62 * longest + 3.5:.1f}em"
            self._boxes[label] = self.add(box, self._recompute, slow=True)
        return [advice, *self._boxes.values()]

    def _move(self, by: int) -> None:
        self.controls["Step"].value += by

    def _recompute(self) -> None:
        lines = dict(self._lines)
        try:
            for label, box in self._boxes.items():
                if box.value != self._starting_values[box]:  # the others keep all their digits
                    lines[label] = editable.read_line(label, box.value, like=lines[label])
            self._show(self.original.with_data(editable.rebuilt(self.original.data, lines)))
        except DataError as error:
            self._edit_problem = f"{error} The steps are those of the last data that worked."

    def _show(self, result: Result) -> None:
        """Change to `result`, staying on the same step even if others come or go, as ties do."""
        slider, keys = self.controls["Step"], result.steps.keys()
        key = self.result.steps[slider.value - 1].key
        self.result, self._edit_problem, slider.max = result, "", len(keys)
        if key in keys:
            slider.value = keys.index(key) + 1

    def forget(self) -> None:
        self._show(self.original)
        self.controls["Step"].value = 1

    def update(self) -> None:
        self._set_large(self.controls["Large type"].value)
        self._editor.layout.display = None if self.controls["Edit data"].value else "none"
        steps, number = self.result.steps, self.controls["Step"].value
        first = 1 if self.controls["Earlier steps"].value else number
        parts: list[Part] = [p for i in range(first, number + 1) for p in steps[i - 1].parts(i)]
        if number == len(steps) or self.controls["Edit data"].value:
            parts += map(Note, self.result.notes)
        self.page.show(*parts)
        self.problem = self._edit_problem

    def static_html(self) -> str:
        invitation = Note("To step through it and edit the data, run the cells down to this one.")
        summary = f"<summary>All {len(self.result.steps)} steps</summary>"
        return (
            f"<div>{Html().part(invitation)}{self.page.value}"
            f"<details>{summary}{self.result.steps.to_html()}</details></div>"
        )
