"""The controls that bring data in: upload, paste or name a file, and settle what it leaves open."""

from pathlib import Path
from typing import Any

import ipywidgets as widgets

from nptests import DataError
from nptests.data.errors import Ambiguous
from nptests.display import Part
from nptests.files.limits import LARGEST_UPLOAD, MEGABYTE, check_size
from nptests.files.number_cells import NumberSheet
from nptests.files.options import checked

from .common import controls
from .common.controls import set_visible
from .common.panel import Panel
from .your_data_designs import READ_WITH
from .your_data_readings import Choices, first_rows, readings
from .your_data_saving import save_new

_LONGEST_INLINE = 2000  # longer pasted text would swamp the Python shown
_LIMIT = f"{LARGEST_UPLOAD // MEGABYTE} MB"
_LAYOUT_KEYS = {"values", "groups", "blocks", "design"}
_COLUMN_KEYS = {*_LAYOUT_KEYS, "text"}


class Opener:
    """Holds the `source`, and the `settled` arguments of the reader."""

    def __init__(self, panel: Panel, start: str) -> None:
        self._start = start
        self._upload = widgets.FileUpload(description="Upload", layout={"width": "9em"})
        self._path = controls.text_box("or file name", width="auto")
        self._path.layout.flex, self._path.layout.min_width = "1 1 0", "0"
        self._paste = widgets.Textarea(
            description="or paste",
            placeholder="Cells from a spreadsheet. Then press Read",
            rows=4,
            continuous_update=False,
            style={"description_width": "initial"},
            layout={"width": "98%", "margin": "2px 0"},
        )
        self.codes = controls.text_box("Code for missing", width="19em")
        self.codes.placeholder = "such as 999"
        self.way = controls.choice("Read with", READ_WITH)
        self.question = controls.toggles("Settle it")
        panel.add(self._upload, self._take_upload, slow=True)
        panel.add(self._path, lambda: self._open(self._path.value.strip(' "')), slow=True)
        panel.add(self._paste, self._take_paste, slow=True)
        panel.add(self.codes, self._take_codes, slow=True)
        panel.add(self.way, self._read_again, slow=True)
        panel.add(self.question, self._settle, slow=True)
        again = panel.add(controls.button("Read"), self._read_again, slow=True)
        limit = widgets.Label(f"CSV or a workbook, up to {_LIMIT}")
        self.rows = [
            controls.row(self._upload, limit),
            widgets.HBox([self._path, again]),
            self._paste,
        ]
        self.corrections = controls.row(self.codes, self.way)
        self.forget()

    def forget(self) -> None:
        self._open(self._start)

    def _open(self, source: str | bytes, keep_as: str = "") -> None:
        self.source, self._keep_as = source, keep_as
        self.settled: dict[str, Any] = {}
        self.remark = self._refusal = self.codes.value = ""
        self.headings: list[str] | None = None  # None until the source has been looked at
        self.readings: Choices = {}
        self.first_rows: list[Part] = []
        self.way.index = 0
        self.ask({})
        for box in (self._path, self._paste):
            if not isinstance(source, str) or box.value.strip(' "\n') != source.strip(' "\n'):
                box.value = ""

    def _take_upload(self) -> None:
        if not self._upload.value:
            return
        file, self._upload.value = self._upload.value[0], ()
        if len(file["content"]) <= LARGEST_UPLOAD:
            self._open(bytes(file["content"]), file["name"])
            return
        self._open("")
        self._refusal = (
            f"That file has {len(file['content']) / MEGABYTE:.1f} MB, and an upload may have "
            f"{_LIMIT}. Drag it into JupyterLab's file browser, and type its name here."
        )

    def _take_paste(self) -> None:
        text = self._paste.value
        self._open(text.rstrip("\n") + "\n" if text.strip() else "")
        self._keep_as = "pasted.txt" if len(text) > _LONGEST_INLINE else ""

    def _read_again(self) -> None:
        self.headings, self.settled, self.codes.value = None, dict(self.way.value), ""

    def _take_codes(self) -> None:
        self.settled.pop("missing", None)
        if self.headings and (codes := self.codes.value.replace(", ", " ").split()):
            self.settled["missing"] = [*self._sheet().missing_marks(), *codes]

    def _sheet(self) -> NumberSheet:
        options: Any = {k: v for k, v in self.settled.items() if k not in _COLUMN_KEYS}
        return NumberSheet(self.source, checked(options))

    def look(self) -> bool:
        """Find the headings, if the source or how it is read has changed. True if so."""
        if self._refusal:
            raise DataError(self._refusal)
        if self.headings is not None:
            return False
        if self.source == "":
            self.headings = []
            return True
        check_size(len(self.source), "The text")
        self.readings, self.first_rows = {}, []
        table = self._sheet().fields()
        self.readings, self.first_rows = readings(table), [first_rows(table)]
        if self._keep_as:
            self._keep_copy()
        self.headings = [column.name for column in table]
        return True

    def _keep_copy(self) -> None:
        """The Python that is shown must have a file to read."""
        content = self.source if isinstance(self.source, bytes) else self.source.encode()
        try:
            self.source = save_new(Path("uploads"), self._keep_as, content).as_posix()
            self.remark = f"A copy is kept as {self.source}, for the Python to read."
        except DataError:
            if len(content) > 50 * _LONGEST_INLINE:  # else the Python can hold the data itself
                raise
        self._keep_as = ""

    def ways_out(self, error: DataError) -> Choices:
        """Those that the reader's error offers; and the readings, unless it is about a cell."""
        choices = error.choices if isinstance(error, Ambiguous) else {}
        is_on_layout = all(choice.keys() <= _LAYOUT_KEYS for choice in choices.values())
        return choices | self.readings if is_on_layout else choices

    def ask(self, choices: Choices, taken: str | None = None) -> None:
        self._choices = choices
        self.question.options = list(choices)
        self.question.value = taken
        set_visible(self.question, choices)

    def _settle(self) -> None:
        for key, value in self._choices.get(self.question.value, {}).items():
            adds_up = key in ("skip", "text")
            self.settled[key] = [*self.settled.get(key, []), *value] if adds_up else value
            if key not in _COLUMN_KEYS:
                self.headings = None
