"""Blocks by treatments."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np

from ..display import Table, counted, datum, listed
from ..display.figures import Axes
from . import plots
from .block_layouts import Layout, layout_of
from .described import Described
from .errors import DataError
from .inputs import BlocksLike, Column
from .labels import arrangement, label_text, position
from .samples import Samples
from .values import Floats, frozen


class Blocks(Described):
    """A `table` with a row for each block and a column for each treatment, NaN where empty.

    Give a table whose rows are blocks (lists, an array or a DataFrame), a mapping of treatment to
    values, or one list of values with `groups=` (the treatments) and `blocks=`.

    >>> blocks = Blocks({"before": [72, 96, 88], "after": [120, 120, 132]})
    >>> blocks.names, blocks.block_names, blocks["after"].tolist()
    (('before', 'after'), ('1', '2', '3'), [120.0, 120.0, 132.0])
    """

    table: Floats
    names: tuple[str, ...]
    block_labels: Sequence[object]
    ordered: bool

    def __init__(
        self,
        data: BlocksLike,
        *,
        groups: Column | None = None,
        blocks: Column | None = None,
        order: Column | None = None,
    ) -> None:
        if isinstance(data, Layout):
            layout = data
        elif isinstance(data, Blocks) and groups is None and blocks is None:
            self._set(**data.__dict__)
            layout = Layout(data.table, data.names, data.block_labels, data.ordered, data.notes)
        else:
            layout = layout_of(data, groups, blocks)
        table, names, block_labels, ordered, notes = layout
        if np.isnan(table).all():
            raise DataError("There are no values: the data are empty, or all are missing.")
        if order is not None:
            empty = {names[j] for j in np.flatnonzero(np.isnan(table).all(axis=0))}
            places = arrangement(names, order, "treatment", empty=empty)
            table, names, ordered = table[:, places], tuple(names[j] for j in places), True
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
        return Samples(columns).replaced(quantity=self.quantity, ordered=self.ordered)

    def plot(self, *, ax: Axes | None = None) -> Axes:
        """A line for each block, across the treatments."""
        return plots.line_for_each_block(self.names, self.table, self.quantity, ax)

    def without(self, dropped: Any, kind: str) -> Blocks:
        """These blocks, less the rows where `dropped` is true, which a note names."""
        if not dropped.any():
            return self
        rows = np.flatnonzero(dropped).tolist()
        named = listed([self.block_name(row) for row in rows])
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

    def tabulated(self) -> Table:
        return Table.build(
            ["Block", *self.names],
            len(self.table),
            lambda i: [self.block_name(i), *map(datum, self.table[i])],
        )


def as_blocks(
    data: BlocksLike,
    groups: Column | None = None,
    blocks: Column | None = None,
    order: Column | None = None,
    *,
    complete: bool = True,
) -> Blocks:
    """The blocks that a method is to compare: the complete ones, or all that are not empty."""
    kept = Blocks(data, groups=groups, blocks=blocks, order=order)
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
