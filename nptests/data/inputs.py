"""What the arguments of the public functions may be."""

from collections.abc import Iterable, Mapping
from typing import Any, Protocol

from .described import Described


class Frame(Protocol):
    """A DataFrame, known without importing its library."""

    @property
    def columns(self) -> Any: ...


Label = str | float  # the name of a group or a block; 20, 20.0 and "20" are one label
Names = Label | Iterable[Label]  # of one column, or of several
Column = Iterable[Any]  # numbers or labels, one to a row: a list, an array or a Series
TableLike = Mapping[Any, Column] | Frame  # columns by name

# A column for each group, a list of samples, or one column that goes with `groups=`.
SamplesLike = Described | TableLike | Iterable[Column] | Column
# A column for each treatment, a list of blocks, or one column with `groups=` and `blocks=`.
BlocksLike = Described | TableLike | Iterable[Column] | Column
# A column, a p-value for each name, or a table with a column "p".
PValuesLike = Described | Column | Mapping[Any, float] | TableLike
