"""Problems on an instructor's own file."""

import inspect
from collections.abc import Mapping
from contextlib import suppress
from itertools import chain
from typing import Any, NamedTuple

from ..catalogue import METHODS
from ..data import DataError
from ..data.errors import suggest
from ..data.samples import MOST_SHOWN
from ..display.parts import MOST_COLUMNS, MOST_ROWS, Part, Table
from ..files import read_blocks, read_samples, read_table
from ..practice.problem import Problem, problem_on
from ..practice.topics import find_topic

_READING = ("sheet", "encoding", "separator", "decimal", "header", "missing", "ignore_case")
_LAYOUT = ("values", "groups", "blocks", "order")
_LISTS = ("values", "order", "fixed")
_FLAGS = {"true": True, "false": False}


class OwnData(NamedTuple):
    """A file, and the `arguments` of its reader and of the methods, as they were typed."""

    content: bytes
    arguments: Mapping[str, str]

    def problems(self, topics: list[str]) -> tuple[Problem, ...]:
        if "which_test" in topics:
            raise DataError("which_test makes up its own studies, so it takes no data file.")
        known = {name for topic in topics for name in _taken(topic)} | {*_READING}
        for name in set(self.arguments) - known:
            raise DataError(f"Nothing here takes {name}=. {suggest(name, sorted(known))}")
        try:
            problems = tuple(map(self._problem, topics))
        except DataError as error:
            raise DataError(f"{error} (Here, give each argument as --with NAME=VALUE.)") from None
        if any(map(_is_cut_short, (part for each in problems for part in each.shown))):
            raise DataError(
                f"A sheet shows at most {MOST_ROWS} rows, {MOST_COLUMNS} columns and {MOST_SHOWN} "
                "values in a group. For work by hand, give a part of these data."
            )
        return problems

    def _problem(self, name: str) -> Problem:
        topic, taken = find_topic(name), _taken(name)
        given = {key: _value(key, text) for key, text in self.arguments.items()}
        reading = {key: given[key] for key in _READING if key in given}
        options = {key: given[key] for key in taken if key in given}
        if "more" not in taken:  # its arguments name columns
            table = read_table(self.content, **reading)
            return problem_on(topic, topic.method(data=table, **options))
        layout = {key: options.pop(key) for key in _LAYOUT if key in options}
        read = read_blocks if "blocks" in METHODS[name].designs else read_samples
        return problem_on(topic, topic.method(read(self.content, **layout, **reading), **options))


def _is_cut_short(part: Part) -> bool:
    cells = chain(*part.rows) if isinstance(part, Table) else ()
    return any(cell in ("⋮", "…") or ", …, " in str(cell) for cell in cells)


def _taken(topic: str) -> list[str]:
    return [
        name for name in inspect.signature(find_topic(topic).method).parameters if name != "data"
    ]


def _value(name: str, text: str) -> Any:
    if name in _LISTS and ("," in text or name == "fixed"):
        return [part.strip() for part in text.split(",")]
    for kind in () if name in (*_LAYOUT, "control") else (int, float):
        with suppress(ValueError):
            return kind(text)
    return _FLAGS.get(text.casefold(), text)
