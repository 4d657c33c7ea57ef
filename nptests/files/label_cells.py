"""A column of cells as labels, and the labels that could be one group or two."""

import re
import unicodedata
from collections import Counter
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ..data import DataError, label_text
from ..data.errors import Ambiguous, quoted
from ..display import listed
from .numbers import is_number, parse
from .sheet import Sheet

_GENOTYPE = re.compile(r"(?:([a-z])/?\1)+", re.IGNORECASE)
_WHOLE = re.compile(r"-?[0-9]+")


def read_labels(sheet: Sheet, name: str, *, ask: bool = True) -> NDArray[Any]:
    """The column as text, None where a label is missing. `ask` refuses doubtful labels."""
    counts = Counter(sheet.columns[name])
    marks = [label for label in counts if sheet.is_missing(label) and label != "Na"]  # sodium
    absent = {mark: counts.pop(mark) for mark in marks}
    if ask and counts:
        _check_absent(sheet, name, counts, absent)
    meaning: dict[str, str | None] = dict.fromkeys(absent)
    meaning |= _as_numerals(list(counts), sheet.options.decimal) or {c: c for c in counts}
    if sheet.options.ignore_case or (ask and sheet.options.ignore_case is None):
        meaning |= _merged_capitals(sheet, name, counts)
    return np.fromiter(map(meaning.__getitem__, sheet.columns[name]), object, len(sheet.rows))


def _check_absent(sheet: Sheet, name: str, counts: Counter[str], absent: dict[str, int]) -> None:
    if absent.get("", 0) >= len(counts) > 1 and max(counts.values()) == 1:
        raise DataError(
            f"Column {quoted(name)} has each label once, with empty cells between, as merged "
            "cells leave it. Fill in the label in every row."
        )
    for mark, count in absent.items():
        if mark and sheet.options.missing is None and count >= max(2, min(counts.values()) / 2):
            raise Ambiguous(
                f"{quoted(mark)} stands {count:,} times in column {quoted(name)}, and could be a "
                f"label or mark a missing one. Pass missing=[] if it is a label, or "
                f"missing=[{mark!r}] if it is not.",
                {f"{mark} is a label": {"missing": []}, f"{mark} is missing": {"missing": [mark]}},
            )


def _as_numerals(labels: list[str], decimal: str | None) -> dict[str, str]:
    """Numeric labels in one spelling, so that 0,5 sorts as 0.5, and 2.0 is the group 2."""
    if all(map(_WHOLE.fullmatch, labels)) or not all(map(is_number, labels)):
        return {}
    if any("%" in label for label in labels):
        return {}
    for mark in decimal or ".,":
        values = [parse(label, mark) for label in labels]
        is_doubtful = not decimal and mark == "." and all(parse(x, ",") is not None for x in labels)
        if None in values or (is_doubtful and any("," in label for label in labels)):
            if None not in values:
                return {}
            continue
        fractions = [value for value in values if value and value % 1]
        if len(set(fractions)) == len(fractions):  # else they are codes, like 1.1 and 1.10
            return dict(zip(labels, map(label_text, values), strict=True))
    return {}


def _folded(label: str) -> str:
    """A label without capitals, spaces, wide letters or a final full stop."""
    return unicodedata.normalize("NFKC", label).casefold().replace(" ", "").rstrip(".")


def _merged_capitals(sheet: Sheet, name: str, counts: Counter[str]) -> dict[str, str]:
    """The commonest spelling for each label that has several, if `ignore_case` allows."""
    if len(set(map(_folded, counts))) == len(counts):
        return {}
    alike: dict[str, list[str]] = {}
    for label, _ in counts.most_common():
        alike.setdefault(_folded(label), []).append(label)
    clashes = [spellings for spellings in alike.values() if len(spellings) > 1]
    shown = listed(clashes[0], quoted)
    if sheet.options.ignore_case:
        sheet.note(f"Labels that differ only in how they are typed were merged, such as {shown}.")
        return {label: spellings[0] for spellings in clashes for label in spellings}
    if len(alike) == 1 and all(map(_GENOTYPE.fullmatch, counts)):
        return {}  # AA, Aa and aa would otherwise be a single group
    how = "capitals" if len(set(map(str.casefold, clashes[0]))) == 1 else "how they are typed"
    raise Ambiguous(
        f"{shown} in column {quoted(name)} differ only in {how}, and could be one label or "
        "several. Pass ignore_case=True to merge them, or ignore_case=False to keep them apart.",
        {"They are the same": {"ignore_case": True}, "They differ": {"ignore_case": False}},
    )
