"""Blocks by treatments."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np

from ..display import Table, counted, datum, listed
from ..display.figures import Axes
from . import plots
from .block_forms import BlockTable, block_table
from .described import Described
from .errors import DataError
from .forms import take_apart
from .inputs import BlocksLike, Column, Label, Names
from .labels import arrangement, label_text, position
from .samples import Samples
from .scales import Scale
from .values import Floats, frozen
from .whole_tables import Wanted


class Blocks(Described):
    """A `table` with a row for each block and a column for each treatment, NaN where empty.

    Give a table whose rows are blocks (lists, an array or a frame), or the treatments one by one
    or as a mapping. Or give one list of values with `groups=` (the treatments) and `blocks=`, or a
    table with the names of those columns and of its `values`.

    >>> blocks = Blocks({"before": [72, 96, 88], "after": [120, 120, 132]})
    >>> blocks.names, blocks.block_names, blocks["after"].tolist()
    (('before', 'after'), ('1', '2', '3'), [120.0, 120.0, 132.0])
    """

    table: Floats
    names: tuple[str, ...]
    block_labels: Sequence[object]
    ordered: bool
    order_stated: bool = False

    def __init__(
        self,
        data: BlocksLike,
        *more: Column,
        values: Names | None = None,
        groups: Column | Label | None = None,
        blocks: Column | Label | None = None,
        order: Column | None = None,
    ) -> None:
        if isinstance(data, Blocks) and not more and values is groups is blocks is None:
            self._set(**data.__dict__)
            layout = BlockTable(data.table, data.names, data.block_labels, data.ordered, data.notes)
        elif isinstance(data, BlockTable):
            layout = data
        else:
            given, scale = (
                take_apart(data, more, values, groups, blocks, Wanted(blocks=True)),
                Scale(),
            )
            layout = block_table(given, scale)
            layout = layout._replace(notes=(*given.notes, *scale.notes, *layout.notes))
            self._set(
                quantity=given.quantity, order_stated=given.groups is not None and layout.ordered
            )
        table, names, block_labels, ordered, notes = layout
        if np.isnan(table).all():
            raise DataError("There are no values: the data are empty, or all are missing.")
        if order is not None:
            empty = {names[j] for j in np.flatnonzero(np.isnan(table).all(axis=0))}
            places = arrangement(names, order, "treatment", empty=empty)
            table, names, ordered = table[:, places], tuple(names[j] for j in places), True
            self._set(order_stated=True)
        self._set(
            table=frozen(np.ascontiguousarray(table)),
            names=names,
            notes=notes,
            block_labels=block_labels,
            ordered=ordered,
        )

    @property
    def block_names(self) -> tuple[str, ...]:
        return tuple(map(label_text, self.block_labels))

    def block_name(self, row: int) -> str:
        return label_text(self.block_labels[row])

    def __getitem__(self, treatment: object) -> Floats:
        return self.table[:, position(treatment, self.names, "treatment")]

    def __array__(self, dtype: Any = None, copy: bool | None = None) -> Floats:
        return np.array(self.table, dtype=dtype)

    def __eq__(self, other: object) -> bool:
        return (
            isinstance(other, Blocks)
            and (self.names, self.block_names) == (other.names, other.block_names)
            and np.array_equal(self.table, other.table, equal_nan=True)
        )

    def as_samples(self) -> Samples:
        """The treatments as independent groups, with the blocks forgotten."""
        columns = {name: x[~np.isnan(x)] for name, x in zip(self.names, self.table.T, strict=True)}
        return Samples(columns).replaced(
            quantity=self.quantity, ordered=self.ordered, order_stated=self.order_stated
        )

    def plot(self, *, ax: Axes | None = None) -> Axes:
        """A line for each block, across the treatments."""
        return plots.line_for_each_block(self.names, self.table, self.quantity, ax)

    def without(self, dropped: Any, kind: str) -> Blocks:
        """These blocks, less the rows where `dropped` is true, which a note names."""
        if not dropped.any():
            return self
        rows = np.flatnonzero(dropped).tolist()
        named = listed(rows, self.block_name)
        return self.replaced(
            table=frozen(self.table[~dropped]),
            block_labels=[self.block_labels[row] for row in np.flatnonzero(~dropped).tolist()],
            notes=(*self.notes, f"Left out {counted(len(rows), kind + ' block')}: {named}."),
        )

    def without_empty_treatments(self) -> Blocks:
        empty = np.isnan(self.table).all(axis=0)
        if not empty.any():
            return self
        names = [self.names[j] for j in np.flatnonzero(empty)]
        note = f"Left out {counted(len(names), 'treatment')} with no values: {listed(names)}."
        return self.replaced(
            table=frozen(np.ascontiguousarray(self.table[:, ~empty])),
            names=tuple(self.names[j] for j in np.flatnonzero(~empty)),
            notes=(*self.notes, note),
        )

    def tidy(self) -> Mapping[str, Any]:
        i, j = np.nonzero(~np.isnan(self.table))
        labels = {"block": np.array(self.block_names)[i], "treatment": np.array(self.names)[j]}
        return labels | {"value": self.table[i, j]}

    def tabulated(self) -> Table:
        return Table.build(
            ["Block", *self.names],
            len(self.table),
            lambda i: [self.block_name(i), *map(datum, self.table[i])],
        )


def as_blocks(
    data: BlocksLike,
    more: Sequence[Column] = (),
    values: Names | None = None,
    groups: Column | Label | None = None,
    blocks: Column | Label | None = None,
    order: Column | None = None,
    *,
    complete: bool = True,
) -> Blocks:
    """The blocks that a method is to compare: the complete ones, or all that are not empty."""
    kept = Blocks(data, *more, values=values, groups=groups, blocks=blocks, order=order)
    advice = ""
    if np.isnan(kept.table).any():
        kept = kept.without_empty_treatments()
        gaps = np.isnan(kept.table)
        dropped = gaps.any(axis=1) if complete else gaps.all(axis=1)
        kept = kept.without(dropped, "incomplete" if complete else "empty")
        advice = " For incomplete blocks, see durbin and mixed_model." if complete else ""
    if len(kept.names) < 2:
        raise DataError(
            f"Only one treatment, {kept.names[0]!r}, has values. A comparison needs two or more."
        )
    if len(kept.table) < 2:
        found = counted(len(kept.table), "complete block" if complete else "block")
        raise DataError(f"The data have {found}, and two or more are needed.{advice}")
    return kept
