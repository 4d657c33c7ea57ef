"""From one's own file to a result, its working, its Python and a report."""

import os
from pathlib import Path
from typing import Any

import ipywidgets as widgets

from nptests import Blocks, DataError, Samples
from nptests.advice import QUESTIONS, Advice, advise, evident_answers
from nptests.catalogue import METHODS
from nptests.data import check_choice
from nptests.data.errors import Ambiguous
from nptests.display import Heading, Html, Note, listed

from .common import controls
from .common.controls import set_visible
from .common.panel import INVITATION, Panel
from .common.readout import MathReadout, Readout
from .which_test import question
from .your_data_designs import DATA, DESIGNS, OPTIONS, Design, as_counts, takes
from .your_data_opening import Opener
from .your_data_pages import PAGES, page_html, report_html
from .your_data_picking import ColumnPicker, OrderPicker, offer
from .your_data_readings import reading_taken
from .your_data_saving import save_new
from .your_data_script import Call, Script
from .your_data_wording import doubts_the_layout, in_plain_words

_SUGGESTED, _NO_PAIRS = "as suggested", "none"
_ASK_FIRST = Note(
    "This table can be read in more than one way, and the p-value depends on it. Press the "
    "button that is true of the table you gave. A subject is anything measured several times."
)


def your_data(
    path: str | os.PathLike[str] = "", *, design: str = "independent", large: bool = False
) -> Panel:
    """Upload, paste or name a file; choose the design and a test; save a report.

    `path` (a file, or pasted text) and `design` say how the panel starts.
    """
    if not isinstance(path, str | os.PathLike):
        raise DataError("your_data takes the name of a file or pasted text, or nothing at all.")
    return YourData(os.fspath(path), check_choice("design", design, list(DESIGNS)), large)


class YourData(Panel):
    def __init__(self, path: str, design: str, large: bool) -> None:
        super().__init__("Your data", large=large)
        self.script = Script()
        self.advice: Advice | None = None
        self._opener = Opener(self, path)
        kinds = QUESTIONS["design"].answers
        designs = {each.words or kinds[each.kind]: key for key, each in DESIGNS.items()}
        self._design = self.add(controls.choice("Design", designs, design), slow=True)
        self._columns, self._order = ColumnPicker(self), OrderPicker(self)
        asked = [key for key in QUESTIONS if key not in ("design", "gaps")]
        self._questions = {key: self.add(question(key), slow=True) for key in asked}
        self._choices = self._add_choices()
        self._show = self.add(controls.toggles("Show", PAGES), slow=True)
        self._save = self.add(controls.button("Save report"), self._ask_to_save, slow=True)
        self._is_saving = False
        self.as_read, self.suggestion, self.saved = (
            Readout("auto"),
            Readout("auto"),
            Readout("auto"),
        )
        self.page = MathReadout("auto")
        self._lay_out()

    def _add_choices(self) -> dict[str, widgets.Widget]:
        made = [controls.choice(label, []) for label in ("Test", "Pairs by", "Control group")]
        made += [controls.choice(label, option.choices) for label, option in OPTIONS.items()]
        made.append(controls.text_box("Tests in all", width="14em"))
        made[-1].placeholder = "if more than these"
        return {control.description: self.add(control, slow=True) for control in made}

    def _lay_out(self) -> None:
        test, pairs, control, *options = self._choices.values()
        adjustment, side = self._choices["Adjustment"], self._choices["Look for means"]
        options = [option for option in options if option not in (adjustment, side)]
        form = [*self._opener.rows, self._opener.corrections, self._design]
        form += [controls.row(*self._columns.controls)]
        form += [self._order.row, *self._questions.values()]
        form += [controls.row(test, *options), controls.row(pairs, adjustment, control, side)]
        self._tools = controls.row(self._show, self._save, align="flex-end")
        shown = [self.as_read, self._opener.question, self.suggestion, self._tools, self.saved]
        for widget in (*form, *shown, self.page):
            widget.layout.flex = "0 0 auto"
        if self.large:
            self.as_read.layout.max_height, self.as_read.layout.overflow = "8em", "auto"
        column = {"max_height": "480px" if self.large else None, "overflow": "hidden auto"}
        self.arrange(
            widgets.VBox(
                form,
                layout=column
                | {"flex": f"0 1 {25 if self.large else 28}em", "margin": "0 1em 0 0"},
            ),
            widgets.VBox([*shown, self.page], layout=column | {"flex": "1 1 20em"}),
            bar=[],
            slow=True,
        )

    def forget(self) -> None:
        self._opener.forget()
        for label in ("Test", "Pairs by", "Control group"):
            self._choices[label].options = []

    def update(self) -> None:
        self._design.value = self._opener.settled.pop("design", self._design.value)
        design = DESIGNS[self._design.value]
        is_saving, self._is_saving = self._is_saving, False
        self._clear()
        try:
            if self._opener.look():
                self.script, self._order.stated = Script(), None
                self._columns.start(self._opener.headings or [])
            if not self._opener.headings:
                self.as_read.show(
                    "Upload a file, type its name, or paste cells from a spreadsheet."
                )
                return
            self._columns.show(design)
            read = self._read(design)
            if self._is_in_doubt(read):
                self.suggestion.show(_ASK_FIRST)
                return
            self._analyse(design, self._columns.columns(design, read) if design.roles else [])
        except DataError as error:
            if not self.script.values:
                self.as_read.show(*self._opener.first_rows)
                self._opener.ask(self._opener.ways_out(error))
            has_buttons = isinstance(error, Ambiguous) and bool(error.choices)
            raise DataError(in_plain_words(str(error), advice=not has_buttons)) from None
        finally:
            self._tidy()
        self.page.value = page_html(self._show.value, self.script, Html())
        if is_saving:
            self._save_report()

    def _clear(self) -> None:
        self.script.start()
        self._opener.ask({})
        self.advice = None
        self._wanted: list[widgets.Widget] = []  # the controls that matter now
        self.as_read.value = self.suggestion.value = self.saved.value = self.page.value = ""

    def _tidy(self) -> None:
        if not self._opener.headings:
            self._columns.show(None)
        for control in (self._order.row, *self._questions.values(), *self._choices.values()):
            set_visible(control, control in self._wanted)
        set_visible(self._opener.corrections, self._opener.source)
        set_visible(self._tools, "result" in self.script.values)

    def _read(self, design: Design) -> Any:
        """Read the data, and show them as they were understood."""
        keywords = self._columns.keywords(design, self._opener.settled)
        call = Call(design.reader, (self._opener.source,), keywords)
        read = self.script.run("table" if design.roles else "data", call)
        if isinstance(read, Samples | Blocks):
            self._wanted.append(self._order.row)
            if order := self._order.order_for(read.names):
                read = self.script.run("data", Call(type(read).__name__, (DATA,), {"order": order}))
        has_buttons = bool(self._opener.readings)
        notes = (
            in_plain_words(note, advice=not (has_buttons and doubts_the_layout(note)))
            for note in read.notes
        )
        self.as_read.show(read.description, read.tabulated(), *map(Note, filter(None, notes)))
        self.saved.show(self._opener.remark)
        return read

    def _is_in_doubt(self, read: Any) -> bool:
        """Offer the table's readings. True if the user must take one before any test is made."""
        if not (readings := self._opener.readings) or not isinstance(read, Samples | Blocks):
            return False
        is_in_doubt = any(map(doubts_the_layout, read.notes))
        taken = reading_taken(readings, read, self._columns.groups)
        self._opener.ask(readings, None if is_in_doubt else taken)
        return is_in_doubt

    def _analyse(self, design: Design, columns: list[Any]) -> None:
        if design.prepare:
            self.script.run("data", design.prepare(*columns))
        data: Any = self.script.values.get("data")
        test = self._chosen_test(design, data)
        is_trend = OPTIONS["Direction"].suits(test) or test == "chi_square_trend"
        if is_trend and data is not None and not data.ordered:
            raise DataError(
                f"A trend test needs the order of the groups. Now it is {listed(data.names)}, as "
                "in the rows. Press Keep order, or choose a group and press Move up."
            )
        must_count = data is not None and takes(test, "totals")
        arguments, keywords = as_counts(data) if must_count else design.arguments(*columns)
        keywords = {key: value for key, value in keywords.items() if takes(test, key)}
        self.script.run("result", Call(test, arguments, keywords | self._keywords(test, design)))
        if pairs := self._chosen_pairs(design, test):
            try:
                self.script.run("pairs", Call(pairs, (DATA,), self._keywords(pairs)))
            except DataError as error:  # the test itself still stands
                self.problem = in_plain_words(f"No pairs were compared. {error}")

    def _chosen_test(self, design: Design, data: object) -> str:
        evident = evident_answers(data)
        answers = {key: control.value for key, control in self._questions.items()} | evident
        self.advice = advice = advise(design=design.kind, **answers)
        self._wanted += [
            c for key, c in self._questions.items() if key in advice.asked and key not in evident
        ]
        self.suggestion.show(*advice.parts())
        return self._offer("Test", design.tests) or advice.test

    def _chosen_pairs(self, design: Design, test: str) -> str | None:
        if not design.pairs or test in design.pairs:
            return None
        names = design.pairs | {_NO_PAIRS: _NO_PAIRS}
        chosen = self._offer("Pairs by", names) or METHODS[test].followed_by
        return chosen if chosen in design.pairs else None

    def _offer(self, label: str, names: dict[str, str]) -> str | None:
        """Offer these functions by their names in words, and return the one chosen, if any."""
        control = self._choices[label]
        offer(control, list(names.values()), _SUGGESTED)
        self._wanted.append(control)
        return next((key for key, name in names.items() if name == control.value), None)

    def _keywords(self, function: str, design: Design | None = None) -> dict[str, Any]:
        """The options of `function` that are not at their defaults."""
        if function == "two_way_anova" and design is DESIGNS["blocks"]:
            return {"interaction": False}  # with one value to a cell, it is the error
        keywords: dict[str, Any] = {}
        for label, option in OPTIONS.items():
            if option.suits(function):
                self._wanted.append(control := self._choices[label])
                if control.index:
                    keywords[option.keyword] = control.value
        if keywords.get("method") == "montecarlo":
            keywords["rng"] = 1  # so that the Python repeats it
        if takes(function, "control"):
            self._wanted.append(control := self._choices["Control group"])
            is_needed = function == "dunnett"
            blank = "(choose)" if is_needed else "(all pairs)"
            offer(control, self.script.values["data"].names, blank)
            if is_needed and not control.value:
                raise DataError("Dunnett's test needs a control. Choose it under “Control group”.")
            keywords |= {"control": control.value} if control.value else {}
        if function == "adjust_pvalues":
            self._wanted.append(control := self._choices["Tests in all"])
            if typed := control.value.strip():
                keywords["m"] = int(typed) if typed.isdecimal() and len(typed) < 16 else typed
        return keywords

    def static_html(self) -> str:
        note = Note(self.problem or INVITATION)
        views = (self.as_read, self.suggestion, self.saved, self.page)
        return Html.quick().render([Heading(self.title), note]) + "".join(v.value for v in views)

    def _ask_to_save(self) -> None:
        self._is_saving = True

    def _save_report(self) -> None:
        followed = not self._choices["Test"].value
        content = report_html(self.script, self.advice if followed else None)
        path = save_new(Path(), "report.html", content.encode(errors="replace"))
        self.saved.show(
            Note(f"Saved as {path.name}. To keep it, right-click it in the file browser: Download.")
        )
