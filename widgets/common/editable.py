"""Any kind of data as lines of text that can be edited, and back again."""

import csv
import re
from io import StringIO
from typing import Any

import numpy as np

from nptests.data import Blocks, Columns, Data, DataError, Samples, Summaries, label_text
from nptests.data.values import is_missing
from nptests.display import datum

MOST_LINES, MOST_VALUES = 30, 2000
_NUMBER = re.compile(r"[-+]?(\d+\.?\d*|\.\d+)([eE][-+]?\d+)?")
_MISSING = ("-", "na", "nan")


def lines_of(data: Data) -> dict[str, Any]:
    """A labelled line of values for each group, treatment or column."""
    if isinstance(data, Summaries):
        return {"Means": data.means, "SDs": data.sds, "Sizes": data.sizes}
    if isinstance(data, Blocks):
        return dict(zip(data.names, data.table.T, strict=True))
    return dict(data)


def rebuilt(data: Data, lines: dict[str, Any]) -> Data:
    """Data of the same kind, with the same labels, from edited lines."""
    if isinstance(data, Summaries):
        return Summaries(*lines.values(), names=data.names)
    if isinstance(data, Blocks):
        blocks = Blocks(lines)
        same_blocks = len(blocks.table) == len(data.table)
        return blocks.replaced(block_labels=data.block_names) if same_blocks else blocks
    return Samples(lines) if isinstance(data, Samples) else Columns(lines)


def as_typed(values: Any) -> str:
    if _is_numeric(values):
        return ", ".join(datum(value) or "NA" for value in values.astype(float))
    line = StringIO()
    csv.writer(line).writerow("" if is_missing(item) else label_text(item) for item in values)
    return line.getvalue().removesuffix("\r\n")


def read_line(label: str, text: str, *, like: Any) -> Any:
    """The values typed on one line: numbers or labels, as the line `like` held."""
    if not _is_numeric(like):
        try:
            return next(csv.reader([text], skipinitialspace=True))
        except csv.Error:
            raise DataError(f"In {label}, separate the labels with commas.") from None
    words = re.split(r"[,;]?\s+|;", text.replace("−", "-").strip().rstrip(",;"))
    return [_number(word, label) for word in words if word]


def _is_numeric(values: Any) -> bool:
    return values.dtype.kind in "biuf" or all(
        item is None or isinstance(item, int | float) for item in values
    )


def _number(word: str, label: str) -> float:
    if word.lower() in _MISSING:
        return np.nan
    if _NUMBER.fullmatch(word):
        return float(word)
    if "," in word:
        raise DataError(
            f"In {label}, {word[:30]!r} could be one number or several. Write decimals with a "
            "point, and put a space after each comma between values."
        )
    raise DataError(f"In {label}, {word[:30]!r} is not a number. Write NA for a missing value.")
