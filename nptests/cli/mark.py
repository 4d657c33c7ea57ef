"""`nptests mark`: grades, a page for each student, and a report on the class."""

import argparse
import gc
from itertools import chain
from typing import Any

from nptests.classroom import gradebook
from nptests.classroom.gradebook import Graded
from nptests.classroom.grading import marks_of
from nptests.classroom.hand_ins import Refused, read_hand_ins
from nptests.classroom.key import read_key
from nptests.classroom.matching import match
from nptests.classroom.pages import class_page, student_page
from nptests.classroom.sheets import safe_name
from nptests.display import counted, listed
from nptests.files.sources import typed_path

from ._output import counting, out_folder, write_all

_OVERRIDES = "overrides.csv"


def add_parser(subparsers: Any) -> None:
    parser = subparsers.add_parser(
        "mark",
        help="mark what a class handed in",
        description="Mark the answers to a worksheet. To change a mark, put it in DIR/"
        f"{_OVERRIDES}, and mark again with --force.",
    )
    add = parser.add_argument
    add("sheets", metavar="SHEETS", help="the folder that `nptests worksheet` wrote")
    add(
        "handed_in",
        nargs="+",
        metavar="HANDED_IN",
        help="a folder or zip of saved answers or notebooks, or a table of typed answers",
    )
    add("--out", default="marks", metavar="DIR", help="the folder (default: marks)")
    add("--force", action="store_true", help=f"overwrite earlier marks, but never {_OVERRIDES}")
    parser.set_defaults(run=_run)


def _run(arguments: argparse.Namespace) -> int:
    gc.set_threshold(50_000)  # or it would search a large class for garbage again and again
    folder = out_folder(arguments.out)
    hand_ins = [*chain(*(read_hand_ins(typed_path(x)) for x in arguments.handed_in))]
    worksheet = read_key(typed_path(arguments.sheets), counting)
    scripts, refused = match(worksheet.sheets, hand_ins)
    everyone = [Graded(x, marks_of(x), bool(x.hand_in)) for x in counting(scripts, "Marking")]
    if has_overrides := (folder / _OVERRIDES).exists():
        everyone = gradebook.with_overrides(everyone, folder / _OVERRIDES)
    marked = [graded for graded in everyone if graded.counts]
    files = {
        "grades.csv": gradebook.grades_csv(everyone),
        "report.html": class_page(everyone, refused, worksheet.title),
    }
    for graded in counting(marked, "Writing"):
        files[f"students/feedback-{_file_name(graded)}.html"] = student_page(
            graded, worksheet.title
        )
    if canvas := gradebook.canvas_csv(everyone, worksheet.title):
        files["canvas.csv"] = canvas
    if not has_overrides:
        files[_OVERRIDES] = gradebook.overrides_csv(everyone)
    _tell(everyone, refused)
    if not marked:
        raise ValueError("no hand-in could be marked, so nothing was written")
    write_all(folder, files, arguments.force)
    print(f"Marked {counted(len(marked), 'hand-in')}. Begin with {folder / 'report.html'}")
    pages = (f"students/{path.name}" for path in (folder / "students").glob("feedback-*.html"))
    if older := sorted(page for page in pages if page not in files):
        print(f"Left from an earlier run: {listed(older, most=4)}")
    return 0


def _file_name(graded: Graded) -> str:
    sheet, name = graded.script.sheet, graded.script.name
    return sheet.file_name if sheet.student or not name else f"{sheet.file_name}-{safe_name(name)}"


def _tell(everyone: list[Graded], refused: list[Refused]) -> None:
    lines = [f"Not marked: {source}: {reason}" for source, reason in refused]
    if missing := [graded.script.label for graded in everyone if not graded.counts]:
        lines.append(f"Missing: {listed(missing, most=20)}")
    if looks := sum(mark.needs_a_look for graded in everyone for mark in graded.marks):
        lines.append(f"To look at by hand: {counted(looks, 'answer')}, listed in the report.")
    for line in lines:  # a file's name could hold commands for the terminal
        print("".join(x if x.isprintable() else "?" for x in line))
