"""A made-up class, and what it hands in."""

import csv
import html
import json
import re

import numpy as np

from nptests.classroom.key import read_key
from nptests.cli import main

MOODLE_HEADER = ["First name", "Last name", "ID number", "Email address", "Groups"]


def run(*arguments):
    return main(list(map(str, arguments)))


def write_csv(path, rows, **dialect):
    with path.open("w", encoding="utf-8", newline="") as file:
        csv.writer(file, **dialect).writerows(rows)
    return path


def rows_of(path):
    with path.open(encoding="utf-8-sig", newline="") as file:
        return list(csv.DictReader(file))


def roster(path, numbers):
    rows = (["Student", f"{i:03}", f"{i:05}", f"s{i}@example.org", "A"] for i in numbers)
    return write_csv(path, [MOODLE_HEADER, *rows])


def sheets_in(folder):
    return read_key(folder, lambda items, label: items).sheets


def contents(folder):
    files = (path for path in folder.rglob("*") if path.is_file())
    return {path.relative_to(folder).as_posix(): path.read_bytes() for path in files}


def worked(sheet, slip=None):
    """Each answer's boxes, filled by one who makes this slip in problem 1 and works on soundly."""
    first = sheet.problems[0]
    slipped = next(
        (first.scheme.working_with(x).values for x in first.scheme.slips if x.name == slip), None
    )
    answers = {}
    for (i, j), _, question in sheet.questions():
        answer = question.answer
        if slipped and i == 1:
            answer = slipped[question.key]
        if question.options:
            boxes = [question.letters[question.options.index(question.chosen(answer))]]
        else:
            boxes = [f"{x:#.5g}" for x in np.ravel(answer)]
        answers[f"answer_{i}_{j}"] = boxes
    return answers


def saved(folder, sheet, answers, **more):
    """As the sheet's button saves it."""
    page = next(folder.rglob(f"sheet-*{sheet.file_name}.html")).read_text(encoding="utf-8")
    stamp = json.loads(html.unescape(re.search('data-stamp="([^"]*)"', page)[1]))
    return json.dumps(stamp | {"answers": answers} | more)
