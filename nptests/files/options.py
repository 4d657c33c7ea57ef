"""The arguments that settle what a file leaves open."""

from collections.abc import Iterable
from dataclasses import dataclass, fields
from typing import Any, TypedDict

from ..data import DataError, check_choice, check_count, check_flag, label_text
from ..data.errors import suggest
from ..data.values import several


class Keywords(TypedDict, total=False):
    sheet: str | int | None
    encoding: str | None
    separator: str | None
    decimal: str | None
    header: int | bool | None
    skip: int | Iterable[int]
    totals: bool
    missing: str | float | Iterable[str | float] | None
    ignore_case: bool | None


@dataclass(frozen=True)
class Options:
    sheet: str | int | None = None
    encoding: str | None = None
    separator: str | None = None
    decimal: str | None = None
    header: int | bool | None = None
    skip: tuple[int, ...] = ()
    totals: bool = True
    missing: tuple[str, ...] | None = None
    ignore_case: bool | None = None


def checked(keywords: Keywords) -> Options:
    given: dict[str, Any] = {key: value for key, value in keywords.items() if value is not None}
    known = [field.name for field in fields(Options)]
    for key, value in given.items():
        if key not in known:
            raise DataError(f"There is no option {key}=. {suggest(key, known)}")
        if key in ("totals", "ignore_case"):
            given[key] = check_flag(key, value)
    if "decimal" in given:
        check_choice("decimal", given["decimal"], [".", ","])
    if "separator" in given:
        check_choice("separator", given["separator"], [",", ";", "\t", "|", " "])
    if not isinstance(given.get("header", True), bool):
        given["header"] = check_count("header (a row number, or False)", given["header"])
    if "skip" in given:
        given["skip"] = tuple(check_count("A row in skip=", row) for row in several(given["skip"]))
    if "missing" in given:
        given["missing"] = tuple(label_text(mark).strip() for mark in several(given["missing"]))
    return Options(**given)
