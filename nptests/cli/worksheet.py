"""`nptests worksheet`: a different sheet for each student, with solutions and answers."""

import argparse
import re
import secrets
from collections.abc import Sequence
from dataclasses import replace
from datetime import datetime
from pathlib import Path
from typing import Any

from nptests.classroom.formats import FORMATS
from nptests.classroom.key import ANSWERS, KEY, PRIVATE, answers_csv, key_json, read_key
from nptests.classroom.moodle import as_moodle
from nptests.classroom.own_data import OwnData
from nptests.classroom.papers import for_instructor, for_student
from nptests.classroom.roster import read_roster
from nptests.classroom.sheets import Sheet, Worksheet
from nptests.classroom.tables import as_csv
from nptests.display import counted, listed
from nptests.files.limits import check_size
from nptests.practice.topic import find_level
from nptests.practice.topics import find_topic

from ._output import counting, out_folder, write_all

_MOST_VERSIONS = 9999
_SEED = 1
_HANDOUTS = "handouts"
_OURS = re.compile(r"(sheet|solution)-.+\.(html|tex|ipynb)")


def add_parser(subparsers: Any) -> None:
    parser = subparsers.add_parser(
        "worksheet",
        help="write a different worksheet for each student, with solutions",
        description="Write a different sheet for each student, the worked solution of each, and "
        "the key to mark them with. A sheet has one problem for each TOPIC.",
    )
    add, either = parser.add_argument, parser.add_mutually_exclusive_group().add_argument
    add("topics", nargs="+", metavar="TOPIC", help="a method, such as kruskal_wallis or friedman")
    either("--roster", metavar="FILE", help="a class list; run it again to add late students")
    either("--versions", type=int, default=1, metavar="N", help="how many sheets (default: 1)")
    add("--seed", type=int, help=f"it fixes the sheets (default: {_SEED}; with --roster, a secret)")
    add("--level", default="plain", help="plain (the default), harder or awkward")
    add("--format", choices=[*FORMATS, "moodle"], action="append", help="may be repeated")
    add("--data", metavar="FILE", help="your own data, the same on every sheet")
    add(
        "--set",
        action="append",
        default=[],
        metavar="NAME=VALUE",
        help="with --data: an argument of the method, such as values=height; may be repeated",
    )
    add("--title", default="Worksheet", help="the heading of each sheet")
    add("--out", default="worksheets", metavar="DIR", help="the folder (default: worksheets)")
    add("--force", action="store_true", help="overwrite files that are already there")
    parser.set_defaults(run=_run)


def _run(arguments: argparse.Namespace) -> int:
    if not 1 <= arguments.versions <= _MOST_VERSIONS:
        raise ValueError(f"--versions must be from 1 to {_MOST_VERSIONS}")
    folder, topics = out_folder(arguments.out), [find_topic(x) for x in arguments.topics]
    level, seed = find_level(arguments.level, *topics), arguments.seed
    if seed is None:
        seed = secrets.token_hex(16) if arguments.roster else _SEED
    names = [topic.name for topic in topics]
    worksheet = Worksheet(arguments.title, names, level, str(seed), _own_data(arguments))
    write = _write_apart if arguments.roster or arguments.data else _write_together
    written = {folder / name for name in write(worksheet, folder, arguments)}
    places = [folder, folder / _HANDOUTS, folder / PRIVATE]
    others = (path for place in places for path in place.glob("*") if path not in written)
    if written and (older := sorted(path.name for path in others if _OURS.fullmatch(path.name))):
        print(f"Left from an earlier run, so may not match the key: {listed(older, most=4)}")
    return 0


def _own_data(arguments: argparse.Namespace) -> OwnData | None:
    if not all("=" in each for each in arguments.set) or (arguments.set and not arguments.data):
        raise ValueError("--set goes with --data, as in: --data growth.csv --set values=height")
    if not arguments.data:
        return None
    check_size((path := Path(arguments.data).expanduser()).stat().st_size, "The file")
    return OwnData(path.read_bytes(), dict(each.split("=", 1) for each in arguments.set))


def _write_together(worksheet: Worksheet, folder: Path, arguments: argparse.Namespace) -> list[str]:
    sheets = worksheet.versions(arguments.versions, counting)
    files = {ANSWERS: answers_csv(sheets), **_papers(worksheet.title, sheets, arguments, "", "")}
    files |= {"moodle.xml": as_moodle(sheets)} if "moodle" in _formats(arguments) else {}
    if (folder / PRIVATE / KEY).exists():
        raise ValueError(f"{folder} holds another worksheet, with its key; name another folder")
    write_all(folder, files, arguments.force)
    if _formats(arguments) == ["moodle"]:
        print(f"Wrote {counted(len(sheets), 'variant')} of each topic to {folder / 'moodle.xml'}")
    else:
        print(f"Wrote {counted(len(sheets), 'sheet')}, solutions and {ANSWERS} to {folder}")
        print("Hand out only the files whose names start with 'sheet'.")
    if worksheet.seed == str(_SEED):
        print("Anyone can remake these solutions. For graded work, give a --seed of your own.")
    return list(files)


def _write_apart(worksheet: Worksheet, folder: Path, arguments: argparse.Namespace) -> list[str]:
    """If the folder has this worksheet already, its students keep their sheets."""
    roster, notes = read_roster(Path(arguments.roster)) if arguments.roster else ([], [])
    key, files = folder / PRIVATE / KEY, {}
    old = read_key(key, counting) if key.exists() else None
    seed = old.seed if old and arguments.seed is None else worksheet.seed
    if (
        old
        and old.sheets[0].student
        and roster
        and replace(old, sheets=()) == replace(worksheet, seed=seed)
    ):
        worksheet = old
    elif old:  # work that is out cannot be marked without it
        files[f"{PRIVATE}/key-until-{datetime.now():%Y%m%d-%H%M%S}.json"] = key.read_text("utf-8")
    if roster:
        new = worksheet.for_newcomers(roster, counting)
    else:
        new = worksheet.versions(arguments.versions, counting)
    is_late = bool(worksheet.sheets and new) and not arguments.force
    worksheet = replace(worksheet, sheets=worksheet.sheets + new)
    shared = _for_the_class(worksheet, _formats(arguments))
    sheets = new if is_late else worksheet.sheets
    files |= shared | _papers(worksheet.title, sheets, arguments, f"{_HANDOUTS}/", f"{PRIVATE}/")
    if (folder / (typed := f"{PRIVATE}/typed.csv")).exists():
        del files[typed]  # it may have been filled in
    write_all(folder, files, arguments.force, free=shared if is_late else ())
    print(*notes, *_notes_on_data(worksheet), sep="\n", end="\n" * bool(notes or worksheet.data))
    print(f"Wrote {counted(len(sheets), 'sheet')} to {folder / _HANDOUTS}, and all in print.html.")
    print(f"Keep {folder / PRIVATE} to yourself. You need its {KEY} to mark.")
    if roster and arguments.seed is not None:
        print("A typed seed can be found from one sheet. For graded work, leave out --seed.")
    return [] if is_late else list(files)


def _formats(arguments: argparse.Namespace) -> list[str]:
    return list(dict.fromkeys(arguments.format or ["html"]))


def _papers(
    title: str, sheets: Sequence[Sheet], arguments: argparse.Namespace, public: str, private: str
) -> dict[str, str]:
    files, width = {}, len(str(arguments.versions))
    formats = [FORMATS[name] for name in _formats(arguments) if name in FORMATS]
    for sheet in counting(sheets if formats else [], "Writing"):
        papers = {
            f"{public}sheet": for_student(sheet, title),
            f"{private}solution": for_instructor(sheet, title),
        }
        for suffix, write in formats:
            for start, paper in papers.items():
                files[f"{start}-{sheet.file_name.zfill(width)}{suffix}"] = write(paper)
    return files


def _for_the_class(worksheet: Worksheet, formats: list[str]) -> dict[str, str]:
    sheets = worksheet.sheets
    places = sorted({place for sheet in sheets for place, _, _ in sheet.questions()})
    header = ["version", "id", "name", *(f"answer_{i}_{j}" for i, j in places)]
    rows = ([x.version, *(x.student or ("", ""))[:2], *[""] * len(places)] for x in sheets)
    files = {
        f"{PRIVATE}/{KEY}": key_json(worksheet),
        f"{PRIVATE}/{ANSWERS}": answers_csv(sheets),
        f"{PRIVATE}/typed.csv": as_csv([header, *rows]),
    }
    papers = [for_student(sheet, worksheet.title) for sheet in sheets]
    for suffix, write in (FORMATS[name] for name in {"html", "latex"} & {"html", *formats}):
        files[f"print{suffix}"] = write(*papers)
    return files | ({f"{PRIVATE}/moodle.xml": as_moodle(sheets)} if "moodle" in formats else {})


def _notes_on_data(worksheet: Worksheet) -> list[str]:
    own = [each.data for each in worksheet.sheets[0].problems if worksheet.data]
    return list(dict.fromkeys(x for data in own for x in (data.description, *data.notes) if x))
