"""Numbers as people type them: either decimal mark, thousands separators, any minus sign."""

import math
import re

MISSING = frozenset(
    ["", "na", "n/a", "n.a.", "#n/a", "#nv", "<na>", "nan", "null", "missing", ".", "?", "--"]
    + ["#null!", "k.a.", "*"]  # from SPSS, in German, and from Minitab
    + list("-‐‑‒–—―−")
)

_PLAIN_FORMS = str.maketrans(
    dict.fromkeys("−‐‑‒–—－", "-")
    | {"’": "'", "．": ".", "，": ",", "＋": "+", "％": "%", "٫": ".", "٬": " "}
)


def _pattern(decimal: str, thousands: str) -> re.Pattern[str]:
    in_threes = rf"[1-9]\d{{0,2}}(?P<mark>[{thousands} '])\d{{3}}(?:(?P=mark)\d{{3}})*"
    in_lakhs = r"[1-9]\d?(?:,\d\d)+,\d{3}|" if thousands == "," else ""
    digits = rf"(?:(?:\d+|{in_lakhs}{in_threes})(?:[{decimal}]\d*)?|[{decimal}]\d+)"
    return re.compile(rf"(?:[-+] ?)?{digits}(?:[eE][-+]?\d+)?(?: ?%)?")


_NUMBER = {".": _pattern(".", ","), ",": _pattern(",", ".")}
_FOR_FLOAT = {
    ".": str.maketrans("", "", ", '%"),
    ",": str.maketrans(",", ".", ". '%"),
}


def parse(cell: str, decimal: str) -> float | None:
    """The number in `cell`, given its decimal mark, or None.

    >>> parse("−1.234,5", ","), parse("1,234", "."), parse("1,5", ".")
    (-1234.5, 1234.0, None)
    """
    plain = cell if cell.isascii() else cell.translate(_PLAIN_FORMS)
    if len(plain) > 400 or not _NUMBER[decimal].fullmatch(plain):
        return None
    value = float(plain.translate(_FOR_FLOAT[decimal]))
    return value if math.isfinite(value) else None


def either(cell: str) -> float | None:
    """The number in `cell`, with a decimal point if that fits, else with a decimal comma."""
    value = parse(cell, ".")
    return parse(cell, ",") if value is None else value


def is_number(cell: str) -> bool:
    return either(cell) is not None


def is_word(cell: str) -> bool:
    """Whether `cell` holds something other than a number or a mark for a missing one."""
    return cell.casefold() not in MISSING and not is_number(cell)


def mostly_numbers(cells: list[str]) -> bool:
    numbers = sum(map(is_number, cells))
    return numbers > 0 and numbers >= sum(map(is_word, cells))
