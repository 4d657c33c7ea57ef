"""The tables in which answers are written, each shaped like the data or like the book's table."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import combinations, count, zip_longest
from typing import NamedTuple

import numpy as np

from ..data import Blocks, Samples
from ..display import Text, datum, say
from .problem import Problem
from .questions import Question


@dataclass(frozen=True)
class Slot:
    """The place of one entry of an answer, and the value that stands `beside` it."""

    key: str
    index: int = 0
    beside: str = ""


Entry = Slot | Text | str
Rows = Sequence[Sequence[Entry]]


class AnswerTable(NamedTuple):
    header: Sequence[Text | str]
    rows: Rows  # each begins with its own heading
    total: str = ""  # the formula for the sum of all entries, if the columns are to be added up
    shows_answers: bool = False  # an earlier question's, beside the slots


def answer_table(problem: Problem, key: str) -> AnswerTable | None:
    """The table that a question belongs in. It may hold the answers to other questions too."""
    question, data = problem.question(key), problem.data
    if key in ("ranks", "aligned") and isinstance(data, Blocks):
        return _in_blocks(problem, data, key)
    if key == "ranks" and isinstance(data, Samples):
        return _in_groups(data)
    if key == "pair_counts":
        return _pairs(data.names)
    if problem.topic == "median_test" and key in ("observed", "expected"):
        places = count()
        ties = problem.solution.ties
        sides = [f"at or {side}" if side == ties else side for side in ("above", "below")]
        return AnswerTable(
            ["", *data.names], [[x, *(Slot(key, next(places)) for _ in data.names)] for x in sides]
        )
    if (anova := _anova(problem)) and key in keys_in(anova):
        return anova
    if not isinstance(question.answer, list):
        return None
    # Lists with the same labels are the columns of one table, as in Benjamini and Hochberg's.
    earlier = problem.questions[: problem.questions.index(question) + 1]
    alike = [x.key for x in earlier if x.labels == question.labels and (x.labels or x is question)]
    return listing(question, {each: problem.called(each) for each in alike})


def alone(table: AnswerTable | None, question: Question) -> AnswerTable | None:
    """For a question that is asked by itself, where the table's other columns would stay empty."""
    if table and keys_in(table) != {question.key}:
        return listing(question) if isinstance(question.answer, list) else None
    return table


def listing(question: Question, columns: dict[str, Text] | None = None) -> AnswerTable:
    """A row for each entry of a list."""
    headed = columns or {question.key: say("answer")}
    labels = question.entry_names
    rows: Rows = [[label, *(Slot(key, i) for key in headed)] for i, label in enumerate(labels)]
    return AnswerTable(["", *headed.values()], rows)


def keys_in(table: AnswerTable) -> set[str]:
    return {entry.key for row in table.rows for entry in row if isinstance(entry, Slot)}


def _in_groups(samples: Samples) -> AnswerTable:
    places = count()
    columns: Rows = [
        [Slot("ranks", next(places), datum(x)) for x in own] for own in samples.values()
    ]
    rows: Rows = [["", *row] for row in zip_longest(*columns, fillvalue="")]
    return AnswerTable(["", *samples.names], rows, "N(N+1)/2")


def _in_blocks(problem: Problem, blocks: Blocks, key: str) -> AnswerTable:
    table, places = blocks.table, count()
    is_complete, total = not np.isnan(table).any(), ""
    if is_aligned := key == "ranks" and problem.topic == "aligned_ranks":
        table, total = np.reshape(problem.question("aligned").answer, table.shape), "N(N+1)/2"
        table = table.round(4)
    elif key == "ranks":
        total = "bk(k+1)/2" if is_complete else "bh(h+1)/2"
    rows: Rows = [
        [name, *("" if np.isnan(x) else Slot(key, next(places), datum(x)) for x in row)]
        for name, row in zip(blocks.block_names, table, strict=True)
    ]
    return AnswerTable(["", *blocks.names], rows, total, is_aligned)


def _pairs(names: Sequence[str]) -> AnswerTable:
    k = len(names)
    slots = {pair: Slot("pair_counts", i) for i, pair in enumerate(combinations(range(k), 2))}
    rows: Rows = [[names[i], *(slots.get((i, j), "") for j in range(1, k))] for i in range(k - 1)]
    return AnswerTable([say("$U_{ij}$"), *names[1:]], rows)


def _anova(problem: Problem) -> AnswerTable | None:
    rows: Rows
    if problem.topic == "one_way_anova":
        rows = [
            [
                name,
                Slot(f"ss_{name}"),
                Slot("df", i),
                Slot("mean_squares", i),
                "" if i else Slot("statistic"),
            ]
            for i, name in enumerate(["between", "within"])
        ]
        return AnswerTable(["Source", "SS", "df", "MS", "F"], rows)
    if problem.topic != "two_way_anova":
        return None
    asked = {question.key: np.size(question.answer) for question in problem.questions}

    def slot(key: str, index: int = 0) -> Entry:
        return Slot(key, index) if index < asked.get(key, 0) else ""

    rows = [
        [name, slot(f"ss_{name}"), slot("df", i), slot("statistics", i), slot("pvalues", i)]
        for i, name in enumerate(problem.question("df").labels)
    ]
    return AnswerTable(["Source", "SS", "df", "F", "p"], rows)
