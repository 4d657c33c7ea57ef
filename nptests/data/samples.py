"""Named independent groups."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from ..display import Table, counted, datum, listed
from ..display.figures import Axes
from . import plots
from .described import Described
from .errors import DataError, Seed, generator
from .forms import Given, take_apart
from .inputs import Column, Label, Names, SamplesLike
from .labels import (
    AlsoNumbered,
    arrangement,
    distinct_names,
    factor,
    label_text,
    lookalike_notes,
    position,
)
from .scales import Scale
from .values import Floats, Integers, as_column, check_same_rows, frozen, is_sequence
from .whole_tables import Wanted

MOST_SHOWN = 24  # values of a group


class Samples(Described, Mapping[str, Floats]):
    """Independent groups of values, as a read-only mapping of name to values.

    Give the samples one by one, or as a list, a mapping, a groupby or a table's columns. Or give
    one list of values with `groups=`, or a table with the names of its `values` and `groups`.
    `order=` lists the groups in the order wanted. Missing values, and groups left empty, are
    dropped and named in `notes`.

    >>> samples = Samples([5, 9, 7, 4], groups=["a", "b", "b", "a"])
    >>> samples.names, samples["b"].tolist()
    (('a', 'b'), [9.0, 7.0])
    """

    names: tuple[str, ...]
    sizes: Integers
    pooled: Floats  # all values, group after group
    ordered: bool  # False if the order of the groups is an accident
    order_stated: bool  # True if it was declared, and is not just that of a table

    def __init__(
        self,
        data: SamplesLike,
        *more: Column,
        values: Names | None = None,
        groups: Column | Label | None = None,
        order: Column | None = None,
    ) -> None:
        given = take_apart(data, more, values, groups, None, Wanted())
        scale = Scale(copy=False)  # pooling them makes the copy
        notes, ordered = given.notes, given.ordered
        if given.groups is not None:
            columns, ordered = _split(given, scale)
        else:
            columns = _named_columns(given.data, scale)
        self._set(quantity=given.quantity, order_stated=given.groups is not None and ordered)
        if isinstance(given.data, Samples):
            self._set(**given.data.__dict__)
            ordered, notes = given.data.ordered, list(given.data.notes)
        else:
            notes += scale.notes + lookalike_notes(list(columns))
        is_listed = not (more or isinstance(data, Mapping) or hasattr(data, "iloc"))
        in_list = is_listed and isinstance(given.data, Mapping)  # a polars frame lists its columns
        if order is not None:
            columns, ordered = _in_order(columns, order, in_list), True
            self._set(order_stated=True)
        numbered = in_list and order is None and len(columns)
        columns = _without_missing(columns, notes)
        self._set(
            names=AlsoNumbered(columns) if numbered == len(columns) else tuple(columns),
            sizes=frozen(np.array([len(values) for values in columns.values()])),
            pooled=frozen(np.concatenate(list(columns.values()))),
            notes=tuple(notes),
            ordered=ordered,
        )

    def __getitem__(self, name: object) -> Floats:
        i = position(name, self.names)
        start = self.sizes[:i].sum()
        return self.pooled[start : start + self.sizes[i]]

    def __iter__(self) -> Iterator[str]:
        return iter(self.names)

    def __len__(self) -> int:
        return len(self.names)

    def __eq__(self, other: object) -> bool:
        return (
            isinstance(other, Samples)
            and self.names == other.names
            and np.array_equal(self.sizes, other.sizes)
            and np.array_equal(self.pooled, other.pooled)
        )

    def split(self, scores: ArrayLike) -> list[Floats]:
        """`scores`, one for each pooled value, cut into the groups."""
        return np.split(np.asarray(scores), np.cumsum(self.sizes)[:-1])

    def sums(self, scores: ArrayLike) -> Floats:
        """Each group's total of `scores`, one for each pooled value."""
        return np.add.reduceat(scores, np.cumsum(self.sizes) - self.sizes, dtype=float)

    def shuffled(self, *, rng: Seed = None) -> Samples:
        """The same values dealt out again at random, into groups of the same sizes."""
        pooled = frozen(generator(rng).permutation(self.pooled))
        return self.replaced(pooled=pooled, description="", credit="")

    def plot(self, *, ax: Axes | None = None) -> Axes:
        """Each group's values over its box plot."""
        return plots.points_over_boxes(self.names, self.split(self.pooled), self.quantity, ax)

    def tidy(self) -> Mapping[str, Any]:
        return {"group": np.repeat(self.names, self.sizes), "value": self.pooled}

    def tabulated(self) -> Table:
        groups = self.split(self.pooled)

        def row(i: int) -> list[str | int]:
            values = [datum(value) for value in groups[i][:MOST_SHOWN]]
            if len(groups[i]) > MOST_SHOWN:
                values[12:] = ["…", *map(datum, groups[i][-3:])]
            return [self.names[i], ", ".join(values), len(groups[i])]

        return Table.build(["Group", "Values", "Size"], len(self), row, text_columns=2)


def as_samples(
    data: SamplesLike,
    more: Sequence[Column] = (),
    values: Names | None = None,
    groups: Column | Label | None = None,
    order: Column | None = None,
) -> Samples:
    """The samples that a method is to compare: two groups at least, and some variation."""
    if isinstance(data, Samples) and not more and values is groups is order is None:
        samples = data
    else:
        samples = Samples(data, *more, values=values, groups=groups, order=order)
    if len(samples) < 2:
        raise DataError(
            f"Only the group {samples.names[0]!r} has values. A comparison needs two or more."
        )
    if samples.pooled.min() == samples.pooled.max():
        raise DataError(
            f"Every value is {datum(samples.pooled[0])}, so nothing can tell the groups apart and "
            "no p-value exists. Check that these are the measurements you meant."
        )
    return samples


def check_replicated(sizes: Integers) -> None:
    if sizes.max() == 1:
        raise DataError(
            "Every group has just one value, so the variation within groups cannot be measured. "
            "Check that the labels name groups, not individuals."
        )


def _named_columns(data: Any, scale: Scale) -> dict[str, Floats]:
    if isinstance(data, Described) and not isinstance(data, Mapping):
        raise DataError(
            f"This needs the values of independent groups, but the data are {type(data).__name__}. "
            "Choose a method made for them; to ignore blocks on purpose, use blocks.as_samples()."
        )
    if getattr(data, "ndim", 1) > 1:
        raise DataError(
            "A 2-D array could hold a group in each row or in each column. "
            "Pass list(array) for rows, or list(array.T) for columns. If one column gives the "
            "groups, write (array[:, 1], groups=array[:, 0])."
        )
    if not isinstance(data, Mapping):
        data = _numbered(data)
    names = distinct_names(data, "group")
    return {
        name: scale(values, f"group {name!r}")
        for name, values in zip(names, data.values(), strict=True)
    }


def _numbered(data: Any) -> dict[str, Any]:
    samples = list(data) if is_sequence(data) else [data]
    if samples and not any(map(is_sequence, samples)):
        raise DataError(
            "The data do not say which group each value is in. Give a mapping such as "
            "{'A': [1, 2], 'B': [3, 4]}, a list of samples, or the values with groups=."
        )
    labels = data.index if hasattr(data, "iloc") else range(1, len(samples) + 1)
    return dict(zip(distinct_names(labels, "group"), samples, strict=True))


def _split(given: Given, scale: Scale) -> tuple[dict[str, Floats], bool]:
    """Values beside labels as a column for each group, and whether their order is meant."""
    data, groups = given.data, given.groups
    check_same_rows(values=data, groups=groups)
    values, labels = scale(data, "the values"), factor(groups)
    if len(values) != len(labels.codes):
        raise DataError(
            f"There are {counted(len(values), 'value')} but "
            f"{counted(len(labels.codes), 'group label')}. Each value needs one label."
        )
    codes = (labels.codes + 1).astype(np.min_scalar_type(len(labels.names)))
    counts = np.bincount(codes, minlength=len(labels.names) + 1)
    unlabelled, *columns = np.split(values[np.argsort(codes, kind="stable")], counts.cumsum()[:-1])
    if len(unlabelled):
        rows = listed(np.flatnonzero(codes == 0) + 1)
        lost = counted(len(unlabelled), "row")
        given.notes.append(f"Left out {lost} with no group label: {rows}.")
    return dict(zip(labels.names, columns, strict=True)), labels.ordered


def _in_order(columns: dict[str, Floats], order: Any, in_list: bool) -> dict[str, Floats]:
    order, numbers = as_column(order, "order="), AlsoNumbered(columns).numbers
    if in_list and set(map(label_text, order.tolist())) == set(numbers) != set(columns):
        columns = dict(zip(numbers, columns.values(), strict=True))
    names = list(columns)
    empty = {name for name, values in columns.items() if np.isnan(values).all()}
    return {names[i]: columns[names[i]] for i in arrangement(names, order, empty=empty)}


def _without_missing(columns: dict[str, Floats], notes: list[str]) -> dict[str, Floats]:
    gaps = {name: np.count_nonzero(np.isnan(values)) for name, values in columns.items()}
    if total := sum(gaps.values()):
        where = listed([f"{count} in {name}" for name, count in gaps.items() if count])
        notes.append(f"Left out {counted(int(total), 'missing value')}: {where}.")
        columns = {name: values[~np.isnan(values)] for name, values in columns.items()}
    empty = [name for name, values in columns.items() if not len(values)]
    if len(empty) == len(columns):
        raise DataError("There are no values: the data are empty, or all are missing.")
    if empty:
        notes.append(f"Left out {counted(len(empty), 'group')} with no values: {listed(empty)}.")
    return {name: values for name, values in columns.items() if len(values)}
