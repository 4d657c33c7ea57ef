"""What is kept to mark with: answers.csv (format 1) and key.json (format 2)."""

import json
from base64 import b64decode, b64encode
from collections.abc import Iterable
from dataclasses import replace
from pathlib import Path
from typing import Any

import numpy as np

from ..data import DataError
from ..practice import Problem, Question, problem
from .own_data import OwnData
from .roster import Student
from .sheets import Counting, Sheet, Worksheet
from .tables import Row, as_csv, read_rows

KEY, ANSWERS, PRIVATE = "key.json", "answers.csv", "private"
_FORMAT = 2
_COLUMNS = ["version", "problem", "topic", "level", "seed", "question", "key", "answer"]


def answers_csv(sheets: Iterable[Sheet]) -> str:
    """A row for each question."""
    rows = (
        [sheet.version, i, x.topic, x.level or "", x.seed or "", j, question.key, _cell(question)]
        for sheet in sheets
        for (i, j), x, question in sheet.questions()
    )
    return as_csv([_COLUMNS, *rows])


def _cell(question: Question) -> str:
    """A number, or text that opens with a bracket, so that it is never a formula or a date."""
    if question.options:
        return str(question.answer_text())
    numbers = ", ".join(f"{value + 0.0:.8g}" for value in np.ravel(question.answer))
    return f"[{numbers}]" if isinstance(question.answer, list) else numbers


def key_json(worksheet: Worksheet) -> str:
    data = worksheet.data
    sheets = [
        {
            "version": sheet.version,
            "student": sheet.student and sheet.student._asdict(),
            "seeds": [each.seed for each in sheet.problems],
            "problems": sheet.codes(),
        }
        for sheet in worksheet.sheets
    ]
    stored = {
        "nptests_key": _FORMAT,
        "title": worksheet.title,
        "topics": worksheet.topics,
        "level": worksheet.level,
        "seed": worksheet.seed,
        "data": data and {"file": b64encode(data.content).decode(), "arguments": data.arguments},
        "sheets": sheets,
    }
    return json.dumps(stored, ensure_ascii=False, indent=1) + "\n"


def read_key(place: Path, counting: Counting[Any]) -> Worksheet:
    """From a key, or the folder that has one."""
    tried = [place, place / PRIVATE / KEY, place / KEY, place / ANSWERS]
    if not (path := next(filter(Path.is_file, tried), None)):
        raise DataError(
            f"{place} has no {PRIVATE}/{KEY} or {ANSWERS}. Name the folder that "
            "`nptests worksheet` wrote."
        )
    try:
        return (_from_json if path.suffix == ".json" else _from_csv)(path, counting)
    except DataError:
        raise
    except (ValueError, LookupError, TypeError) as error:
        raise DataError(f"{path} is damaged ({error}). Restore it from a copy.") from None


def _from_json(path: Path, counting: Counting[Any]) -> Worksheet:
    stored = json.loads(path.read_bytes())
    if stored["nptests_key"] != _FORMAT:
        raise DataError(f"{path} is from a newer nptests. Update yours to read it.")
    data = stored["data"] and OwnData(
        b64decode(stored["data"]["file"]), stored["data"]["arguments"]
    )
    worksheet = Worksheet(stored["title"], stored["topics"], stored["level"], stored["seed"], data)
    same = data and data.problems(worksheet.topics)

    def sheet(entry: dict[str, Any]) -> Sheet:
        pairs = zip(worksheet.topics, entry["seeds"], strict=True)
        drawn = same or tuple(problem(t, seed=seed, level=worksheet.level) for t, seed in pairs)
        found = Sheet(entry["version"], drawn, entry["student"] and Student(**entry["student"]))
        if found.codes() != entry["problems"]:
            raise ValueError(f"it no longer gives the problems of {found.label}")
        return found

    return replace(
        worksheet, sheets=tuple(map(sheet, counting(stored["sheets"], "Reading the key")))
    )


def _from_csv(path: Path, counting: Counting[Any]) -> Worksheet:
    versions: dict[int, dict[int, Row]] = {}
    for row in read_rows(path, set(_COLUMNS).issubset, ", ".join(_COLUMNS)).values():
        versions.setdefault(int(row["version"]), {})[int(row["problem"])] = row

    def drawn(row: Row) -> Problem:
        return problem(row["topic"], seed=int(row["seed"]), level=row["level"])

    sheets = tuple(
        Sheet(version, tuple(drawn(rows[i + 1]) for i in range(len(rows))))
        for version, rows in counting(sorted(versions.items()), "Reading the key")
    )
    first = sheets[0].problems
    return Worksheet("Worksheet", [x.topic for x in first], str(first[0].level), "", None, sheets)
