"""The three readers."""

import re
from collections.abc import Iterable
from functools import partial
from typing import Any, TypeVar, Unpack

import numpy as np
from numpy.typing import NDArray

from ..data import Blocks, Columns, DataError, Floats, Label, Names, Samples, words
from ..data.errors import Ambiguous, quoted
from ..data.forms import laid_out
from ..data.layouts import Layout, blocks_layout, samples_layout, stated_layout
from ..data.values import several
from ..display import counted, listed
from .label_cells import read_labels
from .number_cells import NumberSheet
from .numbers import mostly_numbers
from .options import Keywords, checked
from .sources import Source

_Read = TypeVar("_Read", Samples, Blocks, Columns)


def read_samples(
    path: Source,
    *,
    values: Names | None = None,
    groups: Label | None = None,
    order: Iterable[Label] | None = None,
    **options: Unpack[Keywords],
) -> Samples:
    r"""Independent groups from a text file or a workbook, from pasted text, or from bytes.

    A long table has a column of `values` and one of `groups`. A wide table has a column for each
    group, which `values` may list; or a row for each, whose names are in `groups` ("rows" if they
    have none). Name the columns if an error or a note asks. For `options`, see `read_table`.

    >>> samples = read_samples("diet;gain\nA;1,5\nA;2\nB;3,25")
    >>> samples.names, samples["A"].tolist()
    (('A', 'B'), [1.5, 2.0])
    """
    sheet = NumberSheet(path, checked(options))
    sheet.number_the_rows(groups)
    layout = samples_layout(sheet.fields(), stated_layout(sheet.name, values, groups, None))
    given = laid_out(_used_columns(sheet, layout, ragged=True), layout)
    samples = Samples(given.data, groups=given.groups, order=order)
    size = f"{counted(len(samples.pooled), 'value')} in {counted(len(samples), 'group')}"
    return _described(samples, sheet, size, layout)


def read_blocks(
    path: Source,
    *,
    values: Names | None = None,
    groups: Label | None = None,
    blocks: Label | None = None,
    order: Iterable[Label] | None = None,
    **options: Unpack[Keywords],
) -> Blocks:
    r"""Blocks by treatments from a text file or a workbook, from pasted text, or from bytes.

    A wide table has a row for each block, a column of `values` for each treatment, and perhaps one
    that names the `blocks`. A long table has columns of `values`, `groups` (the treatments) and
    `blocks`. `groups` alone names the rows of a table with a row for each treatment. Name the
    columns if an error or a note asks. For `options`, see `read_table`.

    >>> read_blocks("student,before,after\nAnn,72,120\nBo,96,124").block_names
    ('Ann', 'Bo')
    """
    sheet = NumberSheet(path, checked(options))
    sheet.number_the_rows(groups)
    layout = blocks_layout(sheet.fields(), stated_layout(sheet.name, values, groups, blocks))
    given = laid_out(_used_columns(sheet, layout, ragged=False), layout)
    read = Blocks(given.data, groups=given.groups, blocks=given.blocks, order=order)
    if given.row_names is not None:
        read = read.replaced(block_labels=given.row_names)
    size = f"{counted(len(read.table), 'block')} by {counted(len(read.names), 'treatment')}"
    return _described(read, sheet, size, layout)


def read_table(path: Source, *, text: Names = (), **options: Unpack[Keywords]) -> Columns:
    r"""Every column of a table, by its heading: as numbers, or as text if it is listed in `text`
    or is mostly words. A missing cell is NaN among numbers, and None among text.

    These `options` of all three readers settle what a file leaves open:

    - `sheet`: the name or number of a workbook's sheet
    - `encoding`, `separator`, `decimal`: such as "cp1250", ";" and ","
    - `header`: the row of the headings, counted from 1, or False if there are none
    - `skip`: rows to leave out; `totals=False`: no row is a total or a mean
    - `missing`: the marks for a missing cell, in place of NA, n/a, a dash and their like
    - `ignore_case`: whether labels that differ only in capitals are the same

    >>> read_table("snp\tp\ngene30\t0,011\ngene20\t0,2")["p"].tolist()
    [0.011, 0.2]
    """
    sheet = NumberSheet(path, checked(options))
    as_text = {sheet.name(name) for name in several(text)}
    table = Columns({name: _column(sheet, name, name in as_text) for name in sheet.columns})
    size = f"{counted(len(sheet.rows), 'row')} by {counted(len(table), 'column')}"
    return _described(table, sheet, size)


def _column(sheet: NumberSheet, name: str, as_text: bool) -> NDArray[Any]:
    cells = sheet.samples[name]
    is_code = words.names_labels(name) and any(re.match(r"0\d|[^\W\d]|\d{16}", c) for c in cells)
    if as_text or is_code or (cells and not mostly_numbers(cells)):
        could_be_groups = 2 * len(set(cells)) <= len(cells) and not words.REMARK.fullmatch(name)
        is_numeric = all(map(words.DECORATED_NUMBER.fullmatch, cells))
        if is_numeric and not (as_text or is_code or words.SETTING.fullmatch(name)):
            sheet.note(f"Column {quoted(name)} was read as text: {quoted(cells[0])} is no number.")
        return read_labels(sheet, name, ask=could_be_groups and not as_text)
    try:
        numbers = sheet.numbers(name, f" If the column holds labels, pass text={name!r}.")
    except Ambiguous as error:
        error.choices[f"Column {name} holds labels"] = {"text": [name]}
        raise
    is_whole = (np.abs(numbers) < 2**53).all() and not (numbers % 1).any()
    return numbers.astype(np.int64) if is_whole else numbers


def _group(sheet: NumberSheet, name: str) -> Floats:
    """A column without the empty cells at its foot: a shorter group has no missing values."""
    length = len(sheet.rows)
    for piece in reversed(sheet.columns[name].pieces):
        kept = piece.rstrip("\n")
        length -= len(piece) - len(kept) + (not kept)
        if kept:
            break
    return sheet.numbers(name)[:length]


def _used_columns(sheet: NumberSheet, layout: Layout, *, ragged: bool) -> dict[str, Any]:
    """Less the rows that lack a label, which are noted by their rows in the file."""
    sheet.drop_unit(layout.values)
    if not layout.groups:
        read = partial(_group, sheet) if ragged else sheet.numbers
        named = {layout.blocks: _block_names(sheet, layout.blocks)} if layout.blocks else {}
        return {name: read(name) for name in layout.values} | named
    labels = layout.used[len(layout.values) :]
    columns = {name: read_labels(sheet, name) for name in labels}
    keep = np.logical_and.reduce([column.astype(bool) for column in columns.values()])
    columns |= {name: sheet.numbers(name) for name in layout.values}
    if keep.all():
        return columns
    rows = sheet.rows[~keep]
    where = listed(rows[:8]) + (", among others" if len(rows) > 8 else "")
    names = listed(labels, quoted, last="or")
    sheet.note(f"Left out {counted(len(rows), 'row')} with no label in {names}: row {where}.")
    return {name: column[keep] for name, column in columns.items()}


def _block_names(sheet: NumberSheet, name: str) -> list[str]:
    labels = read_labels(sheet, name, ask=False).tolist()
    rows: dict[str, int] = {}
    for label, row in zip(labels, sheet.rows.tolist(), strict=True):
        if rows.setdefault(label or f"row {row}", row) != row:
            raise DataError(
                f"Rows {rows[label]} and {row} are both block {quoted(label)}. Give each block one "
                "row; or, if each row is one value, pass values=, groups= and blocks=."
            )
    return list(rows)


def _described(data: _Read, sheet: NumberSheet, size: str, layout: Layout | None = None) -> _Read:
    description, quantity = f"Read {size} from {sheet.origin}.", data.quantity
    if layout:
        sheet.notes += layout.notes
        sheet.leave_out_all_but(layout.used)
        description += f" {_in_words(layout, isinstance(data, Blocks))}"
        quantity = layout.values[0] if len(layout.values) == 1 else quantity
    return data.replaced(
        description=description, quantity=quantity, notes=(*sheet.notes, *data.notes)
    )


def _in_words(layout: Layout, in_blocks: bool) -> str:
    group = "treatment" if in_blocks else "group"
    blocks = f", blocks in {quoted(layout.blocks)}" if layout.blocks else ""
    if not layout.groups:
        return f"Wide layout: a column for each {group}{blocks}."
    values = listed(layout.values, quoted)
    if len(layout.values) > 1:
        return f"A row for each {group}."
    return f"Long layout: values in {values}, {group}s in {quoted(layout.groups)}{blocks}."
