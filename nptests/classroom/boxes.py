"""Where the numbers of an answer go, when all the questions are in sight at once."""

from collections.abc import Callable

from ..display import Html, Table
from ..practice import Problem, Question
from ..practice.answer_tables import Entry, Slot, alone, answer_table


def boxes(problem: Problem, question: Question, html: Html, box: Callable[[int], str]) -> str:
    """HTML around `box(i)` for each number."""
    is_list = isinstance(question.answer, list)
    if not (is_list and (table := alone(answer_table(problem, question.key), question))):
        return html.paragraph(box(0))

    def cell(entry: Entry) -> str:
        if not isinstance(entry, Slot):
            return html.inline(entry)
        return f"{'' if table.shows_answers else html.words(entry.beside)} {box(entry.index)}"

    first = 0 if any(row[0] for row in table.rows) else 1
    header, *rows = (tuple(map(cell, row[first:])) for row in [table.header, *table.rows])
    return _Written().table(Table(header, tuple(rows), text_columns=1 - first))


class _Written(Html):
    """For cells that are HTML already."""

    def words(self, words: str) -> str:
        return words
