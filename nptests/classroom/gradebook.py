"""The marks as tables: those that an instructor changes, and those for a gradebook."""

from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

from ..data import DataError
from ..data.errors import suggest
from .grading import Mark
from .hand_ins import place_of
from .matching import Index, Script
from .tables import as_csv, read_rows

_OVERRIDE = ["student", "question", "points", "comment"]


class Graded(NamedTuple):
    script: Script
    marks: list[Mark]
    counts: bool  # False if nothing was handed in, and no mark was given by hand

    @property
    def points(self) -> float:
        return round(sum(mark.points for mark in self.marks), 2)

    @property
    def percent(self) -> float:
        return round(100 * self.points / len(self.marks), 1)


def overrides_csv(everyone: Sequence[Graded]) -> str:
    """A row to fill in for each answer that needs a look."""
    rows = (
        [graded.script.handle, mark.label, "", "", mark.typed]
        for graded in everyone
        for mark in graded.marks
        if mark.needs_a_look
    )
    return as_csv([[*_OVERRIDE, "answer"], *rows])


def with_overrides(everyone: Sequence[Graded], path: Path) -> list[Graded]:
    found = {graded.script.handle: graded for graded in everyone}
    index = Index([graded.script.sheet for graded in everyone])
    needs = "student, question and points"
    for number, row in read_rows(path, set(_OVERRIDE[:3]).issubset, needs).items():
        if not row["points"]:
            continue
        try:
            script, marks, _ = found[_handle(row["student"], found, index)]
            places = [mark.place for mark in marks]
            if (place := place_of(row["question"])) is None or place not in places:
                raise DataError(f"there is no question {row['question']!r}. Name it like q1_2.")
            i = places.index(place)
            changed = marks[i].overridden(_points(row["points"]), row.get("comment", ""))
        except DataError as error:
            raise DataError(f"Row {number} of {path}: {error}") from None
        found[script.handle] = Graded(script, [*marks[:i], changed, *marks[i + 1 :]], True)
    return list(found.values())


def _handle(typed: str, found: dict[str, Graded], index: Index) -> str:
    if typed in found:
        return typed
    # Any ID, name or email will do; with no roster, so will a version that only one student had.
    versions = index.named(typed)
    scripts = (graded.script for graded in found.values())
    alike = [
        x.handle
        for x in scripts
        if (x.sheet.version in versions if x.sheet.student else str(x.sheet.version) == typed)
    ]
    if len(alike) != 1:
        raise DataError(f"no one student is called {typed!r}. {suggest(typed, list(found))}")
    return alike[0]


def _points(typed: str) -> float:
    try:
        if 0 <= (points := float(typed.replace(",", "."))) <= 1:
            return points
    except ValueError:
        pass
    raise DataError(f"the points for a question are from 0 to 1, not {typed!r}.")


def grades_csv(everyone: Sequence[Graded]) -> str:
    """A blank is no grade. Sheets can differ in their number of questions, hence `percent`."""
    places = {mark.place: mark.label for graded in everyone for mark in graded.marks}
    labels, headings = [places[place] for place in sorted(places)], _headings(everyone)

    def row(graded: Graded) -> list[object]:
        scores = {"points": graded.points, "percent": graded.percent}
        scores |= {mark.label: mark.points for mark in graded.marks}
        cells = {name: f"{score:g}" for name, score in scores.items() if graded.counts}
        cells |= {"version": str(graded.script.sheet.version), "out_of": str(len(graded.marks))}
        return [*_identity(graded, headings), *(cells.get(name, "") for name in columns)]

    columns = ["version", "points", "out_of", "percent", *labels]
    return as_csv([[*headings, *columns], *map(row, everyone)])


def canvas_csv(everyone: Sequence[Graded], title: str) -> str | None:
    """For a roster from Canvas, which would take each further column for a new assignment."""
    if "Section" not in (headings := _headings(everyone)) or "ID" not in headings:
        return None
    possible = ["Points Possible", *[""] * (len(headings) - 1), 100]
    rows = ([*_identity(x, headings), f"{x.percent:g}" * x.counts] for x in everyone)
    return as_csv([[*headings, title], possible, *rows])


def _headings(everyone: Sequence[Graded]) -> list[str]:
    students = (graded.script.sheet.student for graded in everyone)
    return list(dict.fromkeys(name for each in students if each for name in each.row)) or ["name"]


def _identity(graded: Graded, headings: list[str]) -> list[str]:
    student = graded.script.sheet.student
    return [student.row.get(name, "") for name in headings] if student else [graded.script.name]
