"""`nptests worksheet`: a different sheet for each student, with solutions and answers."""

import argparse
import re
import secrets
from dataclasses import replace
from datetime import datetime
from pathlib import Path
from typing import Any

from nptests.classroom.folder import (
    HANDOUTS,
    MOODLE,
    TYPED,
    apart,
    for_the_class,
    together,
    typed_csv,
)
from nptests.classroom.formats import FORMATS
from nptests.classroom.key import ANSWERS, KEY, PRIVATE, read_key
from nptests.classroom.own_data import OwnData
from nptests.classroom.roster import read_roster
from nptests.classroom.sheets import Worksheet
from nptests.display import counted, listed
from nptests.files.limits import check_size
from nptests.files.sources import typed_path
from nptests.practice.topic import find_level
from nptests.practice.topics import find_topic

from ._output import counting, out_folder, write_all

_MOST_VERSIONS = 9999
_SEED = 1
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
        "--with",
        dest="given",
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
    arguments.format = arguments.format or ["html"]
    names = [topic.name for topic in topics]
    worksheet = Worksheet(arguments.title, names, level, str(seed), _own_data(arguments))
    write = _write_apart if arguments.roster or arguments.data else _write_together
    written = {folder / name for name in write(worksheet, folder, arguments)}
    places = [folder, folder / HANDOUTS, folder / PRIVATE]
    others = (path for place in places for path in place.glob("*") if path not in written)
    if written and (older := sorted(path.name for path in others if _OURS.fullmatch(path.name))):
        print(f"Left from an earlier run, so may not match the key: {listed(older, most=4)}")
    return 0


def _own_data(arguments: argparse.Namespace) -> OwnData | None:
    if not all("=" in each for each in arguments.given) or (arguments.given and not arguments.data):
        raise ValueError("--with goes with --data, as in: --data growth.csv --with values=height")
    if not arguments.data:
        return None
    check_size((path := typed_path(arguments.data)).stat().st_size, "The file")
    return OwnData(path.read_bytes(), dict(each.split("=", 1) for each in arguments.given))


def _write_together(worksheet: Worksheet, folder: Path, arguments: argparse.Namespace) -> list[str]:
    if (folder / PRIVATE / KEY).exists():
        raise ValueError(f"{folder} holds another worksheet, with its key; name another folder")
    worksheet = replace(worksheet, sheets=worksheet.versions(arguments.versions, counting))
    files, count = together(worksheet, arguments.format, counting), len(worksheet.sheets)
    write_all(folder, files, arguments.force)
    if MOODLE in files:
        print(f"Wrote {counted(count, 'variant')} of each topic to {folder / MOODLE}")
    if set(arguments.format) != {"moodle"}:
        print(f"Wrote {counted(count, 'sheet')}, solutions and {ANSWERS} to {folder}")
        print("Hand out only the files whose names start with 'sheet'.")
    if worksheet.seed == str(_SEED):
        print("Anyone can remake these solutions. For graded work, give a --seed of your own.")
    return list(files)


def _write_apart(asked: Worksheet, folder: Path, arguments: argparse.Namespace) -> list[str]:
    roster, notes = read_roster(Path(arguments.roster)) if arguments.roster else ([], [])
    worksheet, files = _resumed(asked, folder / PRIVATE / KEY, arguments)
    if roster:
        new = worksheet.for_newcomers(roster, counting)
    else:
        new = worksheet.versions(arguments.versions, counting)
    only_adds = bool(worksheet.sheets) and not arguments.force
    if only_adds and not new:
        raise ValueError(f"everyone has a sheet in {folder}; to write them again, add --force")
    blank = typed_csv(worksheet.sheets).encode("utf-8", "replace")
    worksheet = replace(worksheet, sheets=worksheet.sheets + new)
    sheets = new if only_adds else worksheet.sheets
    shared = for_the_class(worksheet, arguments.format)
    if (folder / TYPED).exists() and (folder / TYPED).read_bytes() != blank:
        del shared[TYPED]  # it may have been filled in
    files |= shared | apart(replace(worksheet, sheets=sheets), arguments.format, counting)
    write_all(folder, files, arguments.force, free=shared if only_adds else ())

    own = [each.data for each in worksheet.sheets[0].problems if worksheet.data]
    for note in dict.fromkeys(notes + [x for data in own for x in (data.description, *data.notes)]):
        print(note)
    print(f"Wrote {counted(len(sheets), 'sheet')} to {folder / HANDOUTS}, and all in print.html.")
    print(f"Keep {folder / PRIVATE} to yourself. You need its {KEY} to mark.")
    if roster and arguments.seed is not None:
        print("A typed seed can be found from one sheet. For graded work, leave out --seed.")
    return [] if only_adds else list(files)


def _resumed(
    asked: Worksheet, key: Path, arguments: argparse.Namespace
) -> tuple[Worksheet, dict[str, str]]:
    """The `key`'s worksheet, if it is the one `asked` for; else that, and a copy of the key."""
    if not key.exists():
        return asked, {}
    old = read_key(key, counting)
    seed = old.seed if arguments.seed is None else asked.seed
    is_same = replace(old, sheets=()) == replace(asked, seed=seed)
    if is_same and arguments.roster and old.sheets[0].student:
        return old, {}
    copy = f"{PRIVATE}/key-until-{datetime.now():%Y%m%d-%H%M%S}.json"
    return asked, {copy: key.read_text("utf-8")}
