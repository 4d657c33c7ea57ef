"""The controls that say which column is which, and in what order the groups stand."""

import re
from collections.abc import Sequence
from typing import Any

import ipywidgets as widgets

from nptests import DataError
from nptests.data import Columns
from nptests.data.values import several
from nptests.display import listed
from nptests.files.sheet import EACH_ROW

from .common import controls
from .common.controls import set_visible
from .common.panel import Panel
from .your_data_designs import DESIGNS, Design, Role
from .your_data_script import Variable

MOST_CHOICES = 200


def offer(control: widgets.Dropdown, names: Sequence[str], blank: str | None = None) -> None:
    """Change the options, and keep the choice if it is still among them."""
    options = [(blank, "")] * bool(blank) + [(name[:40], name) for name in names[:MOST_CHOICES]]
    if list(control.options) != options:
        before, control.options = control.value, options
        values = [value for _, value in options]
        control.index = values.index(before) if before in values else 0 if values else None


class ColumnPicker:
    def __init__(self, panel: Panel) -> None:
        self._values = widgets.SelectMultiple(
            description="Values in",
            rows=3,
            tooltip="Leave empty to have them found. Hold Ctrl or ⌘ to choose several.",
            style={"description_width": "initial"},
            layout={"width": "98%", "height": "5em", "margin": "2px 0"},
        )
        self._labels = {
            key: controls.choice(f"{key.title()} in", []) for key in ("groups", "blocks")
        }
        roles = {role.label: None for design in DESIGNS.values() for role in design.roles}
        self._roles = {label: controls.choice(label, []) for label in roles}
        self.controls = [self._values, *self._labels.values(), *self._roles.values()]
        for control in self.controls:
            panel.add(control, slow=True)
        self._guessed_for: Design | None = None

    @property
    def groups(self) -> str:
        return self._labels["groups"].value or ""

    def start(self, headings: list[str]) -> None:
        self._values.value = ()
        self._values.options = headings[:MOST_CHOICES]
        for key, control in self._labels.items():
            rows = [EACH_ROW] * (key == "groups" and EACH_ROW not in headings)
            offer(control, headings + rows, "(find it)")
            control.index = 0
        self._guessed_for = None

    def show(self, design: Design | None) -> None:
        reader = design.reader if design else "read_table"
        set_visible(self._values, reader != "read_table")
        set_visible(self._labels["groups"], reader != "read_table")
        set_visible(self._labels["blocks"], reader == "read_blocks")
        wanted = [role.label for role in design.roles] if design else []
        for label, control in self._roles.items():
            set_visible(control, label in wanted and self._guessed_for is design)

    def keywords(self, design: Design, settled: dict[str, Any]) -> dict[str, Any]:
        """The reader's arguments. Columns that were `settled` move into the controls."""
        if max(len(several(settled.get("values"))), len(self._values.options)) < MOST_CHOICES:
            if "values" in settled:
                self._values.value = tuple(several(settled.pop("values")))
            for key in self._labels.keys() & settled.keys():
                self._labels[key].value = settled.pop(key)
        values = list(self._values.value)
        chosen = {"values": values[0] if len(values) == 1 else values}
        chosen |= {key: control.value for key, control in self._labels.items()}
        foreign = {
            "read_samples": ("blocks", "text"),
            "read_blocks": ("text",),
            "read_table": ("values", "groups", "blocks"),
        }[design.reader]
        given = settled | {key: value for key, value in chosen.items() if value}
        return {key: value for key, value in given.items() if key not in foreign and value != ""}

    def columns(self, design: Design, table: Columns) -> list[Variable | None]:
        if self._guessed_for is not design:
            guesses = _guesses(design.roles, table)
            for role in design.roles:
                offer(
                    self._roles[role.label], list(table), "(none)" if role.optional else "(choose)"
                )
                self._roles[role.label].value = guesses.get(role.label, "")
            self._guessed_for = design
            self.show(design)
        names = [self._roles[role.label].value for role in design.roles]
        pairs = zip(design.roles, names, strict=True)
        if lacking := [role.label for role, name in pairs if not name and not role.optional]:
            raise DataError(f"Choose a column for {listed(lacking)}.")
        if twice := [name for name in names if name and names.count(name) > 1]:
            raise DataError(f"Column {twice[0]!r} is chosen twice. Each can have only one role.")
        return [Variable("table", name) if name else None for name in names]


def _guesses(roles: Sequence[Role], table: Columns) -> dict[str, str]:
    """By heading; else text for a role of labels, and the one numeric column for the one left."""
    free = {name: table[name].dtype.kind != "O" for name in list(table)[:MOST_CHOICES]}
    guesses = {}
    for by_heading in (True, False):
        for role in (role for role in roles if role.label not in guesses):
            if by_heading:
                fits = [
                    n for n in free if re.search(role.hint, n, re.I) and free[n] >= role.numeric
                ]
            else:
                fits = [name for name, numeric in free.items() if numeric == role.numeric]
                fits = [] if role.numeric and (len(fits) > 1 or role.optional) else fits
            if fits:
                guesses[role.label] = fits[0]
                del free[fits[0]]
    return guesses


class OrderPicker:
    """`stated` is None until the user moves a group or accepts the order."""

    def __init__(self, panel: Panel) -> None:
        self.stated: list[str] | None = None
        self._names: list[str] = []
        self._group = panel.add(controls.choice("Order", []))
        earlier = panel.add(controls.button("Move up"), self._move_up, slow=True)
        keep = panel.add(controls.button("Keep order"), self._keep, slow=True)
        self.row = controls.row(self._group, earlier, keep)

    def order_for(self, names: Sequence[str]) -> list[str] | None:
        if self.stated and set(self.stated) != set(names):
            self.stated = None
        self._names = self.stated or list(names)
        before = self._group.value
        shown = self._names[:MOST_CHOICES]
        self._group.options = [(f"{i}. {name[:24]}", name) for i, name in enumerate(shown, 1)]
        self._group.value = before if before in shown else next(iter(shown), None)
        return self.stated

    def _keep(self) -> None:
        self.stated = list(self._names)

    def _move_up(self) -> None:
        self.stated = names = list(self._names)
        if i := self._group.index:
            names[i - 1], names[i] = names[i], names[i - 1]
