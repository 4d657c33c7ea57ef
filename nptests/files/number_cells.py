"""A column of cells as numbers: which decimal mark it uses, and what is wrong with a cell."""

import math
import re
from functools import cached_property, partial
from typing import Any

import numpy as np

from ..data import DataError, Floats, words
from ..data.errors import Ambiguous, quoted
from ..data.fields import Field
from ..data.scales import common_unit
from ..data.words import YES_OR_NO
from ..display import datum
from .grid import Cells
from .numbers import either, mostly_numbers, parse
from .sheet import Sheet

_NOT_PLAIN = {".": re.compile(r"[^-+0-9.eE\n]"), ",": re.compile(r"[^-+0-9,eE\n]")}
_WITH_MARK = re.compile(r"^.*[.,．，].*$", re.MULTILINE)
_WITH_COMMA = re.compile(r"^.*[,，].*$", re.MULTILINE)
_PERCENT_SIGN = re.compile(r"[%％](?<=[^\n].)$", re.MULTILINE)
_LARGEST_EXACT = 2**53
_CODES = (-9999, -999, -99, 99, 999, 9999)


class NumberSheet(Sheet):
    """A sheet whose columns can be had as numbers."""

    @property
    def in_workbook(self) -> bool:
        return self.separator is None

    def fields(self) -> list[Field]:
        def typed(name: str, cells: list[str]) -> Field:
            figures = np.array([x for x in map(either, cells) if x is not None])
            read, whole = partial(self.numbers, name), self.columns[name]
            return Field(name, cells, figures, whole, len(self.rows), read, name != self.unheaded)

        return [typed(name, cells) for name, cells in self.samples.items()]

    def drop_unit(self, names: list[str]) -> None:
        """Take off a unit or currency sign, if one and the same stands by all of these values."""
        cells = [cell for name in names for cell in self.samples[name]]
        if not (unit := common_unit(cells)) or unit == "%":
            return
        beside = re.compile(
            rf"(?m)^([-−]?){re.escape(unit)} ?(?=[-+−\d])|(?<=\d) ?{re.escape(unit)}$"
        )
        for name in names:
            self.columns[name] = Cells([beside.sub(r"\1", x) for x in self.columns[name].pieces])
        del self.samples
        self.note(f"The values were read without their unit, {unit}.")

    def numbers(self, name: str, advice: str = "") -> Floats:
        sample = self.samples[name]
        is_yes_or_no = bool(sample) and all(cell.casefold() in YES_OR_NO for cell in sample)
        decimal = self.options.decimal or self._decimal_mark(name)
        numbers = np.empty(len(self.rows))
        start = percentages = 0
        for piece in self.columns[name].pieces:
            bare, signs = (
                _PERCENT_SIGN.subn("", piece) if "%" in piece or "％" in piece else (piece, 0)
            )
            percentages += signs
            values = None if is_yes_or_no else self._all_at_once(bare, decimal)
            if values is None:
                cells = piece.split("\n")
                read = {
                    cell: self._one(cell, decimal, is_yes_or_no) for cell in dict.fromkeys(cells)
                }
                for cell, value in read.items():
                    if value is None:
                        raise self._refusal(name, start + cells.index(cell), cell, decimal, advice)
                values = np.array([read[cell] for cell in cells])
            numbers[start : start + len(values)] = values
            start += len(values)
        if is_yes_or_no:
            self.note("Yes, true and pass were read as 1, and no, false and fail as 0.")
        for code in _likely_codes(numbers):
            self.note(f"{code} was read as a value. If it marks a gap, pass missing={code}.")
        if percentages:
            self._check_percentages(name, numbers)
        return numbers

    def _all_at_once(self, piece: str, decimal: str) -> Floats | None:
        if self.options.missing is not None or _NOT_PLAIN[decimal].search(piece):
            return None
        cells = piece.replace(",", ".").split("\n")
        try:
            values = np.array([cell or "nan" for cell in cells] if "" in cells else cells, float)
        except ValueError:
            return None
        return None if (np.abs(values) >= _LARGEST_EXACT).any() else values

    def _one(self, cell: str, decimal: str, is_yes_or_no: bool) -> float | None:
        if self.is_missing(cell):
            return math.nan
        if is_yes_or_no:
            return YES_OR_NO.get(cell.casefold())
        value = parse(cell, "." if self.in_workbook and "," not in cell else decimal)
        if value is None or _loses_digits(cell, value):
            return None
        return math.nan if value in self._missing_numbers else value

    @cached_property
    def _missing_numbers(self) -> set[float | None]:
        return set(map(either, self.options.missing or ()))

    def _evidence(self, name: str) -> tuple[str | None, str | None]:
        """The decimal mark of the first cell that shows it, else a cell that fits either."""
        doubtful = None
        for piece in self.columns[name].pieces:
            if piece.isascii() and "," not in piece and (self.in_workbook or "." not in piece):
                continue
            for found in (_WITH_COMMA if self.in_workbook else _WITH_MARK).finditer(piece):
                point, comma = parse(found[0], "."), parse(found[0], ",")
                if (point is None) != (comma is None):
                    return "." if comma is None else ",", None
                if point != comma:
                    doubtful = doubtful or found[0]
        return None, doubtful

    @cached_property
    def _marks_in_use(self) -> set[str]:
        numeric = [name for name, cells in self.samples.items() if mostly_numbers(cells)]
        return {mark for name in numeric if (mark := self._evidence(name)[0])}

    def _decimal_mark(self, name: str) -> str:
        pieces = self.columns[name].pieces
        if self.separator == "," and not any("," in piece for piece in pieces):
            return "."
        mark, doubtful = self._evidence(name)
        if doubtful is None:
            return mark or "."
        if len(self._marks_in_use) == 1:
            (mark,) = self._marks_in_use
            if mark not in doubtful:
                self.note(
                    f"Read {doubtful} as {datum(parse(doubtful, mark) or 0)}, since other cells "
                    f"have {mark!r} as their decimal mark. If that is wrong, pass decimal=."
                )
            return mark
        if "." in doubtful and self.separator != ";" and not self._has_hundreds:
            if self.separator == "\t":  # pasted, from a spreadsheet in any language
                self.note("Points were read as decimal. For thousands, pass decimal=','.")
            return "."
        point, comma = (datum(parse(doubtful, mark) or 0) for mark in ".,")
        raise Ambiguous(
            f"{quoted(doubtful)} in column {quoted(name)} is ambiguous: its mark could separate "
            f"thousands or decimals. Pass decimal='.' to read {point}, or decimal=',' for {comma}.",
            {
                f"{doubtful} is {point}": {"decimal": "."},
                f"{doubtful} is {comma}": {"decimal": ","},
            },
        )

    @cached_property
    def _has_hundreds(self) -> bool:
        """Beside 987, the number 1.234 may well be a thousand and more."""
        return any(
            len(cell) == 3 and cell.isdecimal()
            for name, cells in self.samples.items()
            if not words.names_labels(name)
            for cell in cells
        )

    def _check_percentages(self, name: str, numbers: Floats) -> None:
        for place, cell in enumerate(self.columns[name]):
            if not cell.endswith(("%", "％")) and abs(numbers[place]) > 0:
                raise DataError(
                    f"Row {self.rows[place]}, column {quoted(name)} holds {quoted(cell)} "
                    "among percentages. Write all of them with %, or none."
                )
        self.note("Percentages were read as they are shown: 12% is 12.")

    def _refusal(self, name: str, place: int, cell: str, decimal: str, advice: str) -> DataError:
        row = int(self.rows[place])
        where = f"Row {row}, column {quoted(name)} holds {quoted(cell)}"
        if parse(cell, decimal) is not None:
            return DataError(
                f"{where}, too many digits to hold exactly. Subtract a constant.{advice}"
            )
        if either(cell) is not None:
            return DataError(
                f"{where}, which is not a number if the decimal mark is {decimal!r}. "
                "Use one mark throughout, or pass decimal=."
            )
        if words.DATE.fullmatch(cell):
            return DataError(
                f"{where}, a date or a time, not a number. If the spreadsheet changed what you "
                f"typed, format the column as numbers and type it again.{advice}"
            )
        choices: dict[str, dict[str, Any]] = {f"Leave out row {row}": {"skip": [row]}}
        message = (
            f"{where}, which is not a number. Correct it, or pass skip=[{row}] to drop the row."
        )
        if words.DECORATED_NUMBER.fullmatch(cell):
            message = message.replace("Correct it", "Write it with no unit or sign around it")
        elif not any(map(str.isdigit, cell)) and len(cell) <= 40:
            marks = [*self.missing_marks(), cell]
            message += f" If it marks a missing value, pass missing={marks}."
            choices[f"{cell} is missing"] = {"missing": marks}
        if place < 10 and cell[0].isalpha():
            message += f" If that row holds the headings, pass header={row}."
            choices[f"Row {row} holds headings"] = {"header": row}
        return Ambiguous(message + advice, choices)


def _likely_codes(numbers: Floats) -> list[int]:
    """Codes for a missing value, such as 99, where they lie far from the other values."""
    is_code = np.isin(numbers, _CODES)
    if not is_code.any():
        return []
    rest = numbers[~is_code & ~np.isnan(numbers)]
    low, high = rest.min(initial=np.inf), np.abs(rest).max(initial=0)
    found = map(int, np.unique(numbers[is_code]).tolist())
    return [code for code in found if code <= -999 or code < 0 <= low or abs(code) / 2 > high > 0]


def _loses_digits(cell: str, value: float) -> bool:
    return abs(value) >= _LARGEST_EXACT and cell.lstrip("+-").isdecimal() and int(cell) != value
