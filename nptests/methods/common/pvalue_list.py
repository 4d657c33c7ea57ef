"""A list of p-values from whatever holds one, sorted once for every method that needs it."""

import re
from collections.abc import Mapping
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ...data import (
    Columns,
    DataError,
    Floats,
    Integers,
    PValuesLike,
    TableLike,
    as_numbers,
    label_text,
)
from ...data.fields import fields_of
from ...data.frames import is_frame, is_name, picked, row_labels, table_columns
from ...data.values import as_column, is_missing, is_sequence
from ...data.words import PLAIN_LABELS
from ...display import listed
from .records import Record
from .results import Result

_P_HEADER = re.compile(r"p([ _.-]?val(ue)?s?)?", re.IGNORECASE)
_ROUND_OFF = 1e-12  # a sum of probabilities can pass 1 by this much


class PValueList(Record):
    """The p-values as given (`data`), and those that are present in rising order (`rising`)."""

    data: Columns
    order: Integers  # where each of `rising` stands in `data`
    rising: Floats

    def __len__(self) -> int:
        return len(self.rising)

    def name(self, place: int) -> str:
        """The name of the test at `place` in the order given, or else its number from 1."""
        return label_text(self.data["test"][place]) if "test" in self.data else str(place + 1)

    def as_given(self, sorted_values: NDArray[Any], missing: Any = np.nan) -> NDArray[Any]:
        """Values that go with `rising`, put back in the order given."""
        values = np.full(len(self.data["p"]), missing)
        values[self.order] = sorted_values
        return values


class PValueListResult(Result):
    """`pvalues`, `adjusted` and `reject`, each in the order given, for `m` tests at `alpha`."""

    data: Columns
    tests: PValueList
    alpha: float
    m: int
    adjusted: Floats
    reject: NDArray[np.bool_]

    @property
    def pvalues(self) -> Floats:
        return self.data["p"]

    @property
    def n_rejected(self) -> int:
        return int(np.count_nonzero(self.reject))

    @property
    def rejected(self) -> tuple[str, ...]:
        """The names of the rejected tests, or their numbers from 1, smallest p-value first."""
        return tuple(map(self.tests.name, self.tests.order[: self.n_rejected]))


def as_pvalues(given: PValuesLike, data: TableLike | None) -> PValueList:
    """From a list, a mapping or Series of name to p-value, or a table with a column of them."""
    [chosen] = picked(data, p=given)
    if data is not None and is_name(given):
        names, column = _from_table(data, label_text(given))
    else:
        names, column = _from_table(chosen) if _is_table(chosen) else named_values(chosen)
    column = as_column(column, "the p-values")
    if isinstance(next((item for item in column if not is_missing(item)), None), bool | np.bool_):
        raise DataError("These are True and False, not p-values. Give the p-values themselves.")
    p = as_numbers(column, "the p-values")
    if len(outside := np.flatnonzero((p < 0) | (p > 1 + _ROUND_OFF))):
        first = outside[0]
        which = f"Value {first + 1}" if names is None else f"The value for {names[first]}"
        raise DataError(
            f"{which} is {float(p[first])!r}, but a p-value lies between 0 and 1. Check for "
            "percentages, logarithms or test statistics, and use None for a missing value."
        )
    p = np.minimum(p, 1) + 0.0
    order = _rising_order(p)[: np.count_nonzero(~np.isnan(p))]
    if not len(order):
        raise DataError("There are no p-values here. Give at least one that is not missing.")
    data = Columns({"p": p} if names is None else {"test": names, "p": p})
    return PValueList(data, order, p[order])


def _rising_order(p: Floats) -> Integers:
    """Ties keep the order given. A stable sort is several times slower, so only ties get one."""
    order = np.argsort(p)
    return order if np.diff(p[order]).all() else np.argsort(p, kind="stable")


def named_values(given: Any) -> tuple[list[Any] | None, Any]:
    """The names, if there are any, and the values of a mapping, a Series or a list."""
    if isinstance(given, Mapping):
        return list(given), list(given.values())
    return row_labels(given), given


def _is_table(given: Any) -> bool:
    return is_frame(given) or (
        isinstance(given, Mapping) and is_sequence(next(iter(given.values()), None))
    )


def _from_table(table: Any, chosen: str = "") -> tuple[Any, Any]:
    columns = Columns(table_columns(table))
    found = [chosen] if chosen else [name for name in columns if _P_HEADER.fullmatch(name.strip())]
    if len(found) != 1:
        raise DataError(
            f"It is unclear which of the columns {listed(list(columns))} holds the p-values. "
            "Give that one column, or a table in which it alone is called 'p'."
        )
    others = {name: column for name, column in columns.items() if name != found[0]}
    labels = (
        x.name
        for x in fields_of(others)
        if x.is_called(PLAIN_LABELS) or (x.cells and not len(x.figures))
    )
    label = "test" if "test" in others else next(labels, None)
    return row_labels(table) if label is None else columns[label], columns[found[0]]
