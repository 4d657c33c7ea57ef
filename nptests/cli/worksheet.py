"""`nptests worksheet`: a different sheet for each student, with solutions and answers."""

import argparse
import re
from pathlib import Path
from typing import Any

from nptests.classroom.formats import FORMATS, answer_key
from nptests.classroom.sheets import draw_sheets, for_instructor, for_student
from nptests.display import counted, listed
from nptests.practice.topic import find_level
from nptests.practice.topics import find_topic

_MOST_VERSIONS = 999
_SEED = 1
_KEY = "answers.csv"
_OURS = re.compile(r"(sheet|solution)-[0-9]+\.(html|tex|ipynb)")


def add_parser(subparsers: Any) -> None:
    parser = subparsers.add_parser(
        "worksheet",
        help="write a different worksheet for each student, with solutions",
        description="Write a different sheet for each student, the worked solution of each, and "
        "one CSV file of all the answers. A sheet has one problem for each TOPIC.",
    )
    add = parser.add_argument
    add("topics", nargs="+", metavar="TOPIC", help="a method, such as kruskal_wallis or friedman")
    add("--versions", type=int, default=1, metavar="N", help="how many sheets (default: 1)")
    add("--seed", type=int, default=_SEED, help=f"it fixes the sheets (default: {_SEED})")
    add("--level", default="plain", help="plain (the default), harder or awkward")
    add("--format", choices=FORMATS, action="append", help="may be repeated (default: html)")
    add("--title", default="Worksheet", help="the heading of each sheet")
    add("--out", default="worksheets", metavar="DIR", help="the folder (default: worksheets)")
    add("--force", action="store_true", help="overwrite files that are already there")
    parser.set_defaults(run=_run)


def _run(arguments: argparse.Namespace) -> int:
    if not 1 <= arguments.versions <= _MOST_VERSIONS:
        raise ValueError(f"--versions must be from 1 to {_MOST_VERSIONS}")
    folder = Path(arguments.out).expanduser()
    if folder.exists() and not folder.is_dir():
        raise ValueError(f"{folder} is a file; name a folder to hold the sheets")
    files = _files(arguments)
    _check_free(folder, list(files), arguments.force)
    folder.mkdir(parents=True, exist_ok=True)
    for name, content in files.items():
        with (folder / name).open("wb" if arguments.force else "xb") as file:
            file.write(content)
    print(f"Wrote {counted(arguments.versions, 'sheet')}, solutions and {_KEY} to {folder}")
    print("Hand out only the files whose names start with 'sheet'.")
    if arguments.seed == _SEED:
        print("Anyone can remake these solutions. For graded work, give a --seed of your own.")
    others = (path.name for path in folder.iterdir() if path.name not in files)
    if older := sorted(filter(_OURS.fullmatch, others)):
        print(f"Left from an earlier run, so may not match {_KEY}: {listed(older, most=4)}")
    return 0


def _files(arguments: argparse.Namespace) -> dict[str, bytes]:
    """Everything is made before anything is written, so that a fault leaves no half set."""
    topics = [find_topic(topic).name for topic in arguments.topics]
    sheets = draw_sheets(
        topics,
        arguments.versions,
        arguments.seed,
        find_level(arguments.level, *map(find_topic, topics)),
    )
    files, width = {_KEY: answer_key(sheets)}, max(2, len(str(arguments.versions)))
    for suffix, write in (FORMATS[name] for name in arguments.format or ["html"]):
        for sheet in sheets:
            for kind, blocks in (("sheet", for_student), ("solution", for_instructor)):
                title = f"{arguments.title}: {kind} {sheet.version}"
                name = f"{kind}-{sheet.version:0{width}}{suffix}"
                files[name] = write(title, blocks(sheet, arguments.title))
    return {name: text.encode("utf-8", "replace") for name, text in files.items()}


def _check_free(folder: Path, names: list[str], force: bool) -> None:
    taken = [name for name in names if (folder / name).exists() or (folder / name).is_symlink()]
    if folders := [name for name in taken if (folder / name).is_dir()]:
        raise ValueError(f"{folder / folders[0]} is a folder, so nothing was written")
    if taken and not force:
        raise ValueError(
            f"{folder} already has {listed(taken, most=3)}, so nothing was written; "
            "name another folder, or add --force to overwrite"
        )
