"""Labels of groups and blocks, and the order that they stand in."""

import re
from collections import Counter
from collections.abc import Container, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from datetime import date, timedelta
from typing import Any, ClassVar, TypeVar, cast

import numpy as np

from ..display import datum, listed
from . import words
from .errors import DataError, MissingKey, is_number, suggest
from .values import Integers, as_column, is_missing

_Item = TypeVar("_Item")
_DITTO = re.compile(r"""\s*(-? ?["“”„〃″] ?-?|''|,,|ditto|dito|idem)\s*""", re.IGNORECASE)
_ISO_DATE = re.compile(r"\d{4}-\d\d(-\d\d( [\d:.+]+)?)?")
_NUMERAL = re.compile(r"[-+]?(\d+\.?\d*|\.\d+)")


def label_text(label: object) -> str:
    """A label as it is shown and looked up: 20, 20.0 and "20" are all "20"."""
    if isinstance(label, float):
        return datum(label) if float(datum(label) or 0) == label else repr(float(label))
    if isinstance(label, date | np.datetime64):
        return re.sub(r"[ T]00:00:00(\.0+)?$|\.0+$", "", str(label)).replace("T", " ")
    return str(label)


def distinct_names(labels: Iterable[object], what: str) -> tuple[str, ...]:
    names = tuple(map(label_text, labels))
    if len(set(names)) < len(names):
        twice = Counter(names).most_common(1)[0][0]
        raise DataError(f"More than one {what} is called {twice!r}. Give each its own name.")
    return names


class AlsoNumbered(tuple[str, ...]):
    """The names of samples that came in a list, which can also be called 1, 2, …."""

    @property
    def numbers(self) -> list[str]:
        return [str(i + 1) for i in range(len(self))]


def position(label: object, names: Sequence[str], what: str = "group") -> int:
    name = label_text(label)
    if name not in names:
        if isinstance(names, AlsoNumbered) and name in names.numbers:
            return int(name) - 1
        raise MissingKey(f"There is no {what} {name!r}. {suggest(name, names)}")
    return names.index(name)


def arrangement(
    names: Sequence[str], order: Any, what: str = "group", *, empty: Container[str] = ()
) -> list[int]:
    """The positions in `names` of the labels in `order`. It may leave out only `empty` ones."""
    wanted = distinct_names(as_column(order, "order=").tolist(), f"{what} in order=")
    places = {name: i for i, name in enumerate(names)}
    if unknown := [name for name in wanted if name not in places]:
        raise DataError(
            f"order= names {unknown[0]!r}, but there is no such {what}. "
            + suggest(unknown[0], names)
        )
    unnamed = sorted(set(names) - set(wanted), key=places.__getitem__)
    if absent := [name for name in unnamed if name not in empty]:
        raise DataError(f"order= must name every {what}, but it leaves out {listed(absent)}.")
    return [places[name] for name in (*wanted, *unnamed)]


@dataclass(frozen=True)
class Factor:
    """A column of labels as `codes` into `names`; the code is -1 where the label is missing."""

    codes: Integers
    names: tuple[str, ...]
    ordered: bool  # False if the order is an accident of the rows or of the alphabet

    def arranged(self, places: Sequence[int], *, ordered: bool = True) -> "Factor":
        recode = np.full(len(self.names) + 1, -1)
        recode[list(places)] = np.arange(len(places))
        return Factor(recode[self.codes], tuple(self.names[i] for i in places), ordered)

    def led_by(self, levels: Sequence[str]) -> "Factor":
        """With `levels` first, used or not, and then any others."""
        names = tuple(dict.fromkeys((*levels, *self.names)))
        place = {name: i for i, name in enumerate(names)}
        recode = np.array([*(place[name] for name in self.names), -1])
        return Factor(recode[self.codes], names, ordered=True)

    def on_rows(self, kept: np.ndarray[Any, Any]) -> tuple["Factor", list[str]]:
        """The factor on the `kept` rows, less the levels that have none, and those levels."""
        left = Factor(self.codes[kept], self.names, self.ordered)
        counts = np.bincount(left.codes, minlength=len(self.names))
        unused = [self.names[i] for i in np.flatnonzero(counts == 0)]
        return left.arranged(np.flatnonzero(counts).tolist()), unused


def categories(column: Any) -> tuple[list[Any], bool]:
    """Those of a pandas categorical or a polars enum, and whether they are declared as ordered."""
    kind = getattr(column, "dtype", None)
    if type(kind).__name__ not in ("CategoricalDtype", "Enum"):
        return [], False
    return list(cast(Any, kind).categories), bool(getattr(kind, "ordered", True))


def factor(labels: Any, what: str = "group") -> Factor:
    """In a categorical's order, else rising if numbers or dates, else as they first appear."""
    levels, is_declared = categories(labels)
    if levels:
        names = distinct_names(levels, what)
        # Left to itself, pandas sorts the categories by the alphabet, which is nobody's hypothesis.
        stated = is_declared or all(map(_has_own_order, levels)) or list(names) != sorted(names)
        codes = getattr(getattr(labels, "cat", labels), "codes", None)
        if codes is None:
            codes = labels.to_physical().cast(int).fill_null(-1)
        found = Factor(np.asarray(codes, dtype=np.int64), names, stated)
    else:
        found = _as_they_come(as_column(labels, f"the {what} labels"), what)
    if ditto := next(filter(_DITTO.fullmatch, found.names[1:]), None):
        raise DataError(f"The {what} labels have ditto marks ({ditto}). Write out every label.")
    if not found.ordered and all(map(_ISO_DATE.fullmatch, found.names)):
        return found.arranged(np.argsort(found.names).tolist())
    if not found.ordered and all(map(_NUMERAL.fullmatch, found.names)):
        numbers = [float(name) for name in found.names]
        if len(set(numbers)) == len(numbers):
            return found.arranged(np.argsort(numbers).tolist())
    return found


def _as_they_come(column: np.ndarray[Any, Any], what: str) -> Factor:
    if column.dtype.kind == "i" and len(column) and 0 <= column.min() <= column.max() < 10_000:
        used = np.bincount(column) > 0  # small codes need no sorting
        names = distinct_names(np.flatnonzero(used).tolist(), what)
        return Factor((np.cumsum(used) - 1)[column], names, ordered=True)
    if column.dtype.kind in "iuf":
        levels, codes = np.unique(column, return_inverse=True)
        levels = levels[levels == levels]
        codes = np.where(codes < len(levels), codes, -1)
        return Factor(codes, distinct_names(levels.tolist(), what), ordered=True)
    items = list(column) if column.dtype.kind in "mM" else column.tolist()
    try:
        seen = dict.fromkeys(items)
    except TypeError:
        raise DataError(f"Each {what} label must be a name or a number, not a list.") from None
    present = [label for label in seen if not is_blank(label)]
    numeric = all(map(_has_own_order, present))
    if numeric:
        present.sort()
    code_of = dict.fromkeys(seen, -1) | {label: i for i, label in enumerate(present)}
    codes = np.fromiter(map(code_of.__getitem__, items), dtype=np.int64, count=len(items))
    return Factor(codes, distinct_names(present, what), ordered=numeric)


def _has_own_order(label: object) -> bool:
    return is_number(label) or isinstance(label, timedelta | np.timedelta64)


def is_blank(label: object) -> bool:
    return not label.strip() if isinstance(label, str) else is_missing(label) or str(label) == "NaT"


def lookalike_notes(names: Sequence[str], what: str = "group") -> list[str]:
    """A note on labels that differ only in spaces or letter case, which are never merged."""
    alike: dict[str, list[str]] = {}
    for name in names:
        alike.setdefault(" ".join(name.casefold().split()), []).append(repr(name))
    return [
        f"{listed(group)} differ only in spaces or capitals, and are kept as separate {what}s."
        for group in alike.values()
        if len(group) > 1
    ][:3]


def margin_notes(rows: Sequence[Any]) -> tuple[str, ...]:
    """A note on a last row called Total or All, as a crosstab or a printed table has."""
    last = label_text(rows[-1]) if len(rows) else ""
    if words.SUMMARY.fullmatch(last) or words.ALL.fullmatch(last):
        return (f"The row {last!r} is taken as data. If it sums up the others, drop it.",)
    return ()


class Named(Mapping[str, _Item]):
    """A read-only mapping whose missing key gets an error that suggests the likely one."""

    _items: dict[str, _Item]
    _what: ClassVar[str]  # what an item is called there

    def __getitem__(self, name: object) -> _Item:
        if label_text(name) not in self._items:
            position(name, list(self._items), self._what)
        return self._items[label_text(name)]

    def __iter__(self) -> Iterator[str]:
        return iter(self._items)

    def __len__(self) -> int:
        return len(self._items)
