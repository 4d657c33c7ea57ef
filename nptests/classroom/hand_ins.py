"""What students hand in: saved answers, notebooks, or a table typed from paper or a form."""

import json
import re
import zipfile
import zlib
from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from datetime import datetime
from functools import partial
from pathlib import Path, PurePosixPath
from typing import IO, Any, NamedTuple

from ..data import DataError
from ..files.grid import tidy
from ..files.limits import MEGABYTE
from .notebook_answers import Code, read_cells
from .papers import ANSWERS_FORMAT
from .roster import NEEDS, handles, names_students, student_in
from .sheets import Place
from .tables import Row, read_rows

LARGEST = 10 * MEGABYTE
_PLACE = re.compile(r"(?:answer|question|q)?[ _]*([0-9]{1,4})[ ._-]([0-9]{1,4})(?![0-9]).*", re.I)
_CLUTTER = re.compile(r"(^|/)(__MACOSX/|\.ipynb_checkpoints/|\._|\.DS_Store$|Thumbs\.db$)")
_MOODLE_FOLDER = re.compile(r"([^/]+)_[0-9]+_assignsubmission_")
_SHORTENED = r"-?(0|[1-9][0-9]{0,14})(\.[0-9]{1,20})?(?<!0)"
_LONG_FORM = {"problem", "question", "answer"}
_OTHER_SHAPE = (ValueError, LookupError, TypeError, AttributeError, RuntimeError)  # of the JSON


@dataclass
class HandIn:
    """Some answers, and whatever says whose they are."""

    source: str
    answers: dict[Place, Any]
    students: list[str] = field(default_factory=list)  # IDs or names
    version: str = ""
    name: str = ""
    codes: set[str] = field(default_factory=set)  # of the problems
    saved: float = 0.0
    otherwise: Any = None  # stands for an answer that is not there


class Refused(NamedTuple):
    source: str
    reason: str


def place_of(label: str) -> Place | None:
    """For answer_1_2, q1_2 or 1.2."""
    match = _PLACE.fullmatch(label)
    return (int(match[1]), int(match[2])) if match else None


def read_hand_ins(path: Path) -> Iterator[HandIn | Refused]:
    """A table counts only if it is named itself: a student's could answer for the whole class."""
    if not path.exists():
        raise DataError(f"There is no file or folder {str(path)!r}.")
    if path.is_dir():
        for file in sorted(x for x in path.rglob("*") if x.is_file() and not x.is_symlink()):
            yield from _in_file(file, file.relative_to(path).as_posix())
    elif path.suffix.lower() in (".zip", ".json", ".ipynb"):
        yield from _in_file(path, path.name)
    else:
        yield from _in_table(path)


def _in_file(path: Path, source: str) -> Iterator[HandIn | Refused]:
    if path.suffix.lower() != ".zip":
        yield from _read(source, lambda: path.open("rb"), path.stat().st_mtime)
        return
    try:
        archive = zipfile.ZipFile(path)
    except (zipfile.BadZipFile, OSError, ValueError, NotImplementedError):
        yield Refused(source, "broken: it is not a zip file that can be opened")
        return
    with archive:
        for member in (x for x in archive.infolist() if not x.filename.endswith("/")):
            name = f"{source}/{member.filename}"
            time = _time("{:04}-{:02}-{:02}T{:02}:{:02}:{:02}".format(*member.date_time))
            yield from _read(name, partial(archive.open, member), time)


def _read(source: str, opened: Callable[[], IO[bytes]], time: float) -> Iterator[HandIn | Refused]:
    if _CLUTTER.search(source):
        return
    try:
        with opened() as file:
            content = file.read(LARGEST + 1)
        if len(content) > LARGEST:
            raise DataError(f"oversized: the limit is {LARGEST // MEGABYTE} MB")
        if not re.match(rb"(\xef\xbb\xbf|\xff\xfe)?\s*\{", content):
            kind = PurePosixPath(source).suffix[:10] or "this kind of"
            raise DataError(f"unknown: a {kind} file that holds no saved answers and no notebook")
        stored = json.loads(content)
        hand_in = _from_notebook(source, stored) if "cells" in stored else _saved(source, stored)
        hand_in.saved = hand_in.saved or time
        if folder := _MOODLE_FOLDER.search(source):
            hand_in.name = hand_in.name or _name(folder[1])
        yield hand_in
    except DataError as error:
        yield Refused(source, str(error))
    except (*_OTHER_SHAPE, OSError, EOFError, zipfile.BadZipFile, zlib.error):
        yield Refused(source, "broken: it is cut short, locked, or not as a sheet saves it")


def _stamped(source: str, stamp: dict[str, Any], answers: dict[str, Any]) -> HandIn:
    if stamp.get("nptests_answers", ANSWERS_FORMAT) != ANSWERS_FORMAT:
        raise DataError("unknown: it is from a newer nptests")
    return HandIn(
        source,
        {place: answer for label, answer in answers.items() if (place := place_of(label))},
        [str(stamp["student"])] if "student" in stamp else [],
        str(stamp.get("version", "")),
        _name(str(stamp.get("name", ""))),
        set(map(str, stamp.get("problems", []))),
        _time(stamp.get("saved")),
    )


def _saved(source: str, stored: dict[str, Any]) -> HandIn:
    if "nptests_answers" not in stored:
        raise DataError("unknown: it holds no saved answers and no notebook")
    return _stamped(source, stored, stored["answers"])


def _from_notebook(source: str, notebook: dict[str, Any]) -> HandIn:
    """Some editors drop the stamp, and older sheets have none: the cells then tell whose it is."""

    def cells(kind: str) -> list[str]:
        return ["".join(cell["source"]) for cell in notebook["cells"] if cell["cell_type"] == kind]

    answers, codes = read_cells(cells("code"), cells("markdown") + cells("raw"))
    hand_in = _stamped(source, notebook.get("metadata", {}).get("nptests", {}), answers)
    top = "\n".join(cells("markdown")[:3])[:5000]
    if version := re.search(r"(?m)^## .*, version ([0-9]+)\s*$", top):
        hand_in.version = hand_in.version or version[1]
    if name := re.search(r"(?m)^Name:(.*)", top):
        hand_in.name = _name(re.sub(r"[\\_*]", " ", name[1]))
    hand_in.codes = hand_in.codes or codes
    hand_in.otherwise = Code("(its line is not in the notebook)")
    return hand_in


def _name(typed: str) -> str:
    return tidy(typed[:200].encode(errors="replace").decode())


def _time(written: Any) -> float:
    with suppress(ValueError, TypeError, OverflowError, OSError):
        return datetime.fromisoformat(written).timestamp()
    return 0.0


def _in_table(path: Path) -> Iterator[HandIn | Refused]:
    """With a row for each student, or, like answers.csv, for each answer."""

    def is_header(cells: Sequence[str]) -> bool:
        lower = {cell.casefold() for cell in cells}
        has_answers = lower >= _LONG_FORM or any(map(place_of, cells))
        return has_answers and ("version" in lower or names_students(cells))

    needs = f"answers, headed answer_1_1 and so on, and the version or {NEEDS}"
    found: dict[object, HandIn] = {}
    faults: dict[int, str] = {}
    for number, row in read_rows(path, is_header, needs, faults).items():
        student, lower = student_in(row), {key.casefold(): cell for key, cell in row.items()}
        is_long = lower.keys() >= _LONG_FORM
        cells = {f"{lower['problem']}.{lower['question']}": lower["answer"]} if is_long else row
        who, version = list(filter(None, handles(student))), lower.get("version", "")
        fresh = HandIn(f"{path.name}, row {number}", {}, who, version, student.name or student.id)
        fresh.saved = path.stat().st_mtime + number / 1e3  # a form's later row is a later try
        hand_in = found.setdefault((*who, version) if is_long else number, fresh)
        hand_in.answers |= _typed(cells, path)
    yield from (hand_in for hand_in in found.values() if hand_in.answers)
    yield from (Refused(f"{path.name}, row {i}", f"broken: it has {x}") for i, x in faults.items())


def _typed(cells: Row, path: Path) -> dict[Place, Any]:
    """A spreadsheet drops the last zero of 8.10, as Python does, so it is read as in Python."""
    places = {label: place for label in cells if (place := place_of(label))}
    if len(set(places.values())) < len(places):
        raise DataError(f"{path.name} has two columns for one question. Keep only one.")
    return {
        place: json.loads(cell) if re.fullmatch(_SHORTENED, cell) else cell
        for label, place in places.items()
        if (cell := cells[label])
    }
