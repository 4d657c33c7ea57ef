"""Who gets which problems."""

import re
import unicodedata
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from hashlib import sha256
from typing import Any, NamedTuple, TypeVar

import numpy as np

from ..data import Blocks, Data, DataError, Summaries
from ..practice import Problem, Question, problem
from ..practice.stream import Stream
from .own_data import OwnData
from .roster import Student

_Item = TypeVar("_Item")
Counting = Callable[[Sequence[_Item], str], Iterable[_Item]]  # shows progress under a label
Place = tuple[int, int]  # the numbers of a problem and of its question
_MOST_REPEATS = 100


class Sheet(NamedTuple):
    version: int
    problems: tuple[Problem, ...]
    student: Student | None = None

    @property
    def label(self) -> str:
        return str(self.student or f"version {self.version}")

    @property
    def file_name(self) -> str:
        """Safe on every system. A student's is theirs alone, whoever else is in the class."""
        if not self.student:
            return f"{self.version:02}"
        id, name, _ = self.student
        is_plain = re.fullmatch("[0-9A-Za-z]{1,20}", id)
        return safe_name(name, id if is_plain else _digest(id)[:6])

    def codes(self) -> list[str]:
        return [code_of(plain_columns(each.data)) for each in self.problems]

    def questions(self) -> Iterator[tuple[Place, Problem, Question]]:
        for i, each in enumerate(self.problems, 1):
            for j, question in enumerate(each.questions, 1):
                yield (i, j), each, question


@dataclass(frozen=True)
class Worksheet:
    """One problem on each of the `topics`, on each of the `sheets`."""

    title: str
    topics: list[str]
    level: str
    seed: str
    data: OwnData | None = None
    sheets: tuple[Sheet, ...] = ()

    def versions(self, count: int, counting: Counting[int]) -> tuple[Sheet, ...]:
        """No data come twice, and asking for more versions leaves the earlier ones as they were."""
        if self.data:
            same = self.data.problems(self.topics)
            return tuple(Sheet(version, same) for version in range(1, count + 1))
        seen = set()

        def fresh(i: int, version: int) -> Problem:
            stream = Stream("worksheet", self.seed, version, i)
            for _ in range(_MOST_REPEATS):
                drawn = self._drawn(i, stream)
                if (statement := tuple(drawn.shown)) not in seen:
                    seen.add(statement)
                    return drawn
            raise DataError(
                f"{drawn.topic} has too few different problems. Ask for fewer versions."
            )

        return tuple(
            Sheet(version, tuple(fresh(i, version) for i in range(len(self.topics))))
            for version in counting(range(1, count + 1), "Drawing")
        )

    def for_newcomers(
        self, roster: list[Student], counting: Counting[Student]
    ) -> tuple[Sheet, ...]:
        """Sheets for those who have none. Their problems hang on nobody else's."""
        known = {sheet.student.id.casefold() for sheet in self.sheets if sheet.student}
        new = [student for student in roster if student.id.casefold() not in known]
        same = self.data and self.data.problems(self.topics)

        def problems(student: Student) -> Iterator[Problem]:
            for i in range(len(self.topics)):
                yield self._drawn(i, Stream("roster", self.seed, self.title, student.id, i))

        numbered = enumerate(counting(new, "Drawing"), len(self.sheets) + 1)
        return tuple(Sheet(version, same or tuple(problems(x)), x) for version, x in numbered)

    def _drawn(self, i: int, stream: Stream) -> Problem:
        return problem(self.topics[i], seed=stream.between(1, 999_999_999), level=self.level)


def plain_columns(data: Data) -> dict[str, list[Any]]:
    """The data as a notebook sheet gives them."""
    columns: dict[str, Any]
    if isinstance(data, Summaries):
        columns = {"names": data.names, "means": data.means, "sds": data.sds, "sizes": data.sizes}
    else:
        columns = {name: data[name] for name in (data.names if isinstance(data, Blocks) else data)}

    def plain(item: Any) -> Any:
        if not isinstance(item, float):
            return item
        return None if np.isnan(item) else int(item) if item.is_integer() else item

    return {name: [*map(plain, np.asarray(column).tolist())] for name, column in columns.items()}


def code_of(columns: dict[str, list[Any]]) -> str:
    """Tells one problem from another by its data alone, which no release changes."""
    cells = (f"{x:.6g}" if isinstance(x, float) else str(x) for c in columns.values() for x in c)
    return _digest(" ".join([*columns, *cells]))[:10]


def safe_name(*words: str) -> str:
    """Letters, digits and hyphens, short enough for any file system."""
    parts = (
        re.sub(r"[\W_]+", "-", unicodedata.normalize("NFKC", x))[:40].strip("-") for x in words
    )
    return "-".join(dict.fromkeys(filter(None, parts)))


def _digest(text: str) -> str:
    return sha256(text.encode(errors="replace")).hexdigest()
