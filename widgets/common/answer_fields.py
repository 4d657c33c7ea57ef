"""The radios, box or table of boxes in which a question is answered, as HTML."""

from collections.abc import Mapping
from html import escape
from typing import Any

import numpy as np

from nptests.display import number, say
from nptests.practice.answer_tables import AnswerTable, Entry, Slot
from nptests.practice.attempt import Work

from .form import HTML, part


def fields(work: Work, known: Mapping[str, Any], name: str) -> str:
    """`known` has the other answers that may be shown. `name` is unique in the page."""
    question, table = work.exercise.question, work.exercise.table
    if table:
        return _table(table, work, known)
    if not question.options:
        example = "such as 0.031, or 0.01 < p < 0.05" if question.takes_brackets else "a number"
        return f"<label data-mark>Answer {_box(work, 0, 'Answer', example)}</label>"
    radios = (
        f'<label><input type="radio" name="{name}" value="{letter}"'
        f"{' checked' * (work.typed == [letter])}><span>{HTML.inline(line)}</span></label>"
        for letter, line in zip(question.letters, question.option_lines(), strict=True)
    )
    return f'<fieldset aria-label="{escape(question.prompt)}">{"".join(radios)}</fieldset>'


def _box(work: Work, index: int, label: str, example: str = "") -> str:
    return (
        f'<input type="text" data-box="{index}" value="{escape(work.typed[index])}" '
        f'aria-label="{escape(label)}" placeholder="{escape(example)}" maxlength="200" '
        'autocomplete="off" spellcheck="false">'
    )


def _table(table: AnswerTable, work: Work, known: Mapping[str, Any]) -> str:
    question = work.exercise.question

    def cell(entry: Entry) -> str:
        if not isinstance(entry, Slot):
            return HTML.inline(entry)
        if entry.key != question.key:
            return number(np.ravel(known[entry.key])[entry.index]) if entry.key in known else ""
        label = question.labels[entry.index] if question.labels else f"Answer {entry.index + 1}"
        box = _box(work, entry.index, label if len(work.typed) > 1 else "Answer")
        beside = f' class="nptests-beside"><span>{escape(entry.beside)}</span' * bool(entry.beside)
        return f"<label data-mark{beside}>{box}</label>"

    head = "".join(f'<th scope="col">{cell(entry)}</th>' for entry in table.header)
    body = "".join(
        f'<tr><th scope="row">{cell(name)}</th>{"".join(f"<td>{cell(x)}</td>" for x in row)}</tr>'
        for name, *row in table.rows
    )
    sums = '<tfoot data-part="sums"></tfoot>' * bool(table.total)
    whole = f"<table><thead><tr>{head}</tr></thead><tbody>{body}</tbody>{sums}</table>"
    return f'<div class="nptests-answers">{whole}</div>{part("total")}'


def running_sums(work: Work) -> dict[str, str]:
    """Under a table of ranks: each column's sum so far, and the check on their total."""
    table = work.exercise.table
    if not (table and table.total):
        return {}
    values = [0.0 if x is None else x.value for x in work.numbers()]
    sums = [
        sum(values[entry.index] for entry in column if isinstance(entry, Slot))
        for column in list(zip(*table.rows, strict=True))[1:]
    ]
    cells = "".join(f'<td style="padding-right:1.4em">{number(total)}</td>' for total in sums)
    found, wanted = sum(sums), sum(work.exercise.question.answer)
    ending = "as it must be:" if found == wanted else "and must come to"
    check = say(f"The total is #1, {ending} ${table.total}$ = #2.", found, wanted)
    return {"sums": f'<tr><th scope="row">Sum</th>{cells}</tr>', "total": HTML.part(check)}
