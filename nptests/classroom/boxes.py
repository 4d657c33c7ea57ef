"""Where the numbers of an answer go, when all the questions are in sight at once."""

from collections.abc import Callable

from ..display import Html, Table
from ..practice import Problem, Question
from ..practice.answer_tables import Entry, Slot, answer_table, keys_in, listing


def boxes(problem: Problem, question: Question, html: Html, box: Callable[[int], str]) -> str:
    """HTML around `box(i)` for each number."""
    if not isinstance(question.answer, list):
        return html.paragraph(box(0))
    table = answer_table(problem, question.key)
    if not table or keys_in(table) != {question.key}:
        table = listing(question)
    # Aligned values are ranked, but they are the answer to an earlier question.
    hides_values = problem.topic == "aligned_ranks" and question.key == "ranks"

    def cell(entry: Entry) -> str:
        if not isinstance(entry, Slot):
            return html.inline(entry)
        return f"{'' if hides_values else html.words(entry.beside)} {box(entry.index)}"

    first = 0 if any(row[0] for row in table.rows) else 1
    header, *rows = (tuple(map(cell, row[first:])) for row in [table.header, *table.rows])
    return _Written().table(Table(header, tuple(rows), text_columns=1 - first))


class _Written(Html):
    """For cells that are HTML already."""

    def words(self, words: str) -> str:
        return words
