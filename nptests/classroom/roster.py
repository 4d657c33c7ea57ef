"""A class list, as a learning platform exports it."""

import re
from collections.abc import Iterable
from pathlib import Path
from typing import NamedTuple

from ..data import DataError
from .tables import Row, read_rows

# Headings, without capitals or signs. A student's ID is the first of these kinds that they have.
_IDS = (
    r"(student|candidate|matriculation|registration)(id|number|no)|idnumber|matrikel(nummer|nr)",
    r"sisuserid|orgdefinedid|userid|idnummer|numérodidentification|númerodeid",
    r"id",
    r"username|(sis)?login(id)?|netid|anmeldename",
    r"e?mail(address|adresse)?|adressedecourriel|direccióndecorreo",
    r"identifier",
)
_GIVEN = r"(first|given|fore)names?|vorname|prénom|nombre"
_FAMILY = r"(last|family|sur)name|nachname|nom(defamille)?|apellidos?"
_WHOLE = r"(student|full|your)?name|students?"
_CARRIED = r"section|integrationid|rootaccount"  # Canvas wants these back
_NO_STUDENTS = ("Points Possible", "Student, Test", "Test Student")  # rows that Canvas adds
NEEDS = "a name or an ID, such as Name, First name, Student ID, Username or Email"


class Student(NamedTuple):
    id: str
    name: str
    row: Row  # the roster's cells by which a gradebook knows them

    def __str__(self) -> str:
        return self.id if self.name in ("", self.id) else f"{self.name} ({self.id})"


def read_roster(path: Path) -> tuple[list[Student], list[str]]:
    """The students, and a note on each row that holds none."""
    found: dict[str, tuple[int, Student]] = {}
    notes = []
    for number, row in read_rows(path, names_students, NEEDS).items():
        student = student_in(row)
        if not student.id or student.name in _NO_STUDENTS:
            said = next(filter(None, row.values()), "")
            notes.append(f"Left out row {number} of {path.name}, which is no student: {said!r}.")
        elif (first := found.setdefault(student.id.casefold(), (number, student))[0]) != number:
            raise DataError(
                f"Rows {first} and {number} of {path.name} are both {student.id!r}. Give each "
                "student one row, and an ID of their own."
            )
    if not found:
        raise DataError(f"{path.name} has headings, but no students below them.")
    return [student for _, student in found.values()], notes


def names_students(headings: Iterable[str]) -> bool:
    return any(_is(heading, *_IDS, _GIVEN, _FAMILY, _WHOLE) for heading in headings)


def student_in(row: Row) -> Student:
    """With their name as their ID, if they have no other."""
    if "Completion time" in row:  # in Microsoft's forms, ID only counts the rows
        row = {heading: cell for heading, cell in row.items() if heading.casefold() != "id"}
    parts = _cells(row, _GIVEN)[:1] + _cells(row, _FAMILY)[:1]
    whole = _cells(row, _WHOLE)[:1]
    is_family_name = len(parts) == 1 and whole and parts[0] not in whole[0]  # Vorname and Name
    name = " ".join(parts + whole if is_family_name else whole or parts)
    kept = {h: cell for h, cell in row.items() if names_students([h]) or _is(h, _CARRIED)}
    return Student([*_cells(row, *_IDS), name][0], name, kept)


def handles(student: Student) -> list[str]:
    """All that could stand for a student in a table, with the surest first."""
    return [*_cells(student.row, *_IDS), student.name]


def _is(heading: str, *kinds: str) -> bool:
    bare = re.sub(r"\(.*\)|[\W_]", "", heading.casefold())
    return any(re.fullmatch(kind, bare) for kind in kinds)


def _cells(row: Row, *kinds: str) -> list[str]:
    return [cell for kind in kinds for heading, cell in row.items() if cell and _is(heading, kind)]
