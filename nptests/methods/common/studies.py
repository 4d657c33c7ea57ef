"""The studies of a meta-analysis, and the checks on the way in."""

import re
from collections.abc import Iterator

import numpy as np
from numpy.typing import NDArray

from ...data import Column, Columns, DataError, Floats, as_numbers, check_same_rows, label_text
from ...data.frames import row_labels
from ...data.labels import margin_notes
from ...data.values import as_column, is_missing
from ...display import counted, listed
from .pooling import Z_95
from .records import Record

_RATIO = re.compile(r"or|rr|hr|(odds|risk|hazard)[ _.]?ratio", re.IGNORECASE)
_ERROR = re.compile(r"se[im]?|se[ _.].*|.*[ _.]se|sd|st(andar)?d[ _.]*err(or)?", re.IGNORECASE)


class Studies(Record):
    """Each study's label, effect and variance."""

    labels: tuple[str, ...]
    effects: Floats
    variances: Floats
    quantity: str = "effect"

    def __len__(self) -> int:
        return len(self.labels)

    @property
    def margins(self) -> Floats:
        """Half the width of each study's own 95% interval."""
        return Z_95 * np.sqrt(self.variances)


def study_table(labels: Column | None, **columns: Column) -> Columns:
    """The columns as numbers, after a column "study" of labels: else the index, or 1, 2, …."""
    check_same_rows(**columns, labels=labels)
    labels = row_labels(*columns.values()) if labels is None else labels
    numbers = {name: as_numbers(column, f"the {name}") for name, column in columns.items()}
    count = len(next(iter(numbers.values())))
    given = [None] * count if labels is None else as_column(labels, "the labels").tolist()
    names = [str(i) if is_missing(x) else label_text(x) for i, x in enumerate(given, 1)]
    Columns(numbers | {"labels": names})  # so that unequal lengths are refused in the user's terms
    return Columns({"study": names} | numbers)


def complete_studies(table: Columns) -> tuple[tuple[str, ...], list[Floats], tuple[str, ...]]:
    """The labels and columns of the studies that lack nothing, and a note on the others."""
    labels, *columns = table.values()
    gaps = np.isnan(columns).any(axis=0)
    if gaps.all():
        raise DataError("There are no studies: the data are empty, or each has a missing value.")
    left_out = counted(int(gaps.sum()), "study", "studies")
    note = f"Left out {left_out} with a missing value: {listed(labels[gaps].tolist())}."
    names, kept = tuple(labels[~gaps].tolist()), [column[~gaps] for column in columns]
    return names, kept, ((note,) if gaps.any() else ()) + margin_notes(names)


def heading_notes(effects: object, variances: object) -> Iterator[str]:
    """Where a column is named for something else. A Series keeps its name when it is squared."""
    if isinstance(effects, str) and _RATIO.fullmatch(effects):
        yield f"{effects!r} is pooled as it is. If it holds ratios, pool their logarithms."
    if isinstance(variances, str) and _ERROR.fullmatch(variances):
        yield f"{variances!r} is taken as variances. If it holds standard errors, square them."


def refuse_first(faulty: NDArray[np.bool_], labels: tuple[str, ...], problem: str) -> None:
    if faulty.any():
        raise DataError(f"Study {labels[faulty.argmax()]!r} {problem}")
