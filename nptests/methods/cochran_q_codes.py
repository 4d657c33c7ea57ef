"""Reading any two codes as yes and no."""

from collections.abc import Sequence
from typing import Any

import numpy as np

from ..data import Blocks, BlocksLike, Column, DataError, Floats, Label, Names, as_numbers, factor
from ..data.block_forms import block_table
from ..data.forms import take_apart
from ..data.values import as_column, frozen
from ..data.whole_tables import Wanted
from ..display import counted, listed

_YES = "yes y true t success pass passed present positive correct right agree like hit + on"
_NO = "no n false f failure fail failed absent negative incorrect wrong disagree dislike miss - off"


class _Codes:
    """Numbers each distinct code as it is first read."""

    def __init__(self) -> None:
        self.seen: dict[str, int] = {}

    def read(self, data: Any, what: str) -> Floats:
        column = as_column(data, what)
        if not (column.dtype.kind in "OUT" and any(isinstance(item, str) for item in column)):
            column = as_numbers(column, what)
            if len(column) and _is_zero_or_one(column):  # the usual codes need no sorting
                low, high = (self._number(str(int(x))) for x in (column.min(), column.max()))
                return np.where(column == 0, float(low), float(high))
        found = factor(column, "answer")
        return np.array([*map(self._number, found.names), np.nan])[found.codes]

    def _number(self, code: str) -> int:
        return self.seen.setdefault(code, len(self.seen))


def _is_zero_or_one(column: Floats) -> bool:
    return bool(np.all((column == 0) | (column == 1)))


def yes_no_blocks(
    data: BlocksLike,
    more: Sequence[Column],
    values: Names | None,
    groups: Column | Label | None,
    blocks: Column | Label | None,
) -> Blocks:
    """The answers as 1 for yes and 0 for no, with a note if they were coded in another way."""
    codes = _Codes()
    if isinstance(data, Blocks) and not more and values is groups is blocks is None:
        given, table = data, codes.read(data.table.ravel(), "the table").reshape(data.table.shape)
    else:
        form = take_apart(data, more, values, groups, blocks, Wanted(blocks=True, measured=False))
        given = Blocks(block_table(form, codes.read))
        given = given.replaced(notes=(*form.notes, *given.notes))
        table = given.table
    names = list(codes.seen)
    if len(names) > 2:
        raise _too_many_codes(names, table)
    no, yes = min(names, key=_yesness), max(names, key=_yesness)
    notes = given.notes
    if (no, yes) != ("0", "1"):
        notes += (
            f"{yes!r} is counted as yes (1), and {no!r} as no (0). The other way round, Q and its "
            "p-value would be the same.",
        )
    answers = 1 - table if names.index(yes) == 0 else table
    return given.replaced(table=frozen(answers), notes=notes)


def _yesness(code: str) -> tuple[int, float, str]:
    """Yes is a word such as "pass", else the larger number, else the later in the alphabet."""
    word = code.strip().casefold()
    try:
        size = float(word)
    except ValueError:
        size = 0.0
    return (word in _YES.split()) - (word in _NO.split()), size, code


def _too_many_codes(names: list[str], table: Floats) -> DataError:
    counts = np.bincount(table[~np.isnan(table)].astype(np.int64))
    found = [
        f"{names[i]!r} ({counted(int(counts[i]), 'time')})"
        for i in np.argsort(-counts, kind="stable")
    ]
    return DataError(
        f"Cochran's Q needs two codes, for yes and no, but the data have {len(names):,}: "
        f"{listed(found)}. Correct the others or mark them as missing with None. For scores or "
        "measurements, use friedman."
    )
