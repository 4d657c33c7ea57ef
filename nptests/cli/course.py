"""`nptests course`: copy the course to a working folder, and open it."""

import argparse
from pathlib import Path
from typing import Any

from nptests.cli._jupyter import launch
from nptests.course_folder import EXERCISES, course_folder
from nptests.files.sources import typed_path

_DEFAULT_FOLDER = "nptests-course"
_NAMES_SHOWN = 5


def add_parser(subparsers: Any) -> None:
    parser = subparsers.add_parser(
        "course",
        usage="%(prog)s [-h] [DIR] [--no-launch] [-- OPTION ...]",
        help="copy the course to a working folder and open it",
        description="Copy the course to a working folder and open it in JupyterLab. "
        "A file that is already there is never overwritten.",
    )
    parser.add_argument(
        "folder",
        nargs="?",
        default=_DEFAULT_FOLDER,
        metavar="DIR",
        help="the working folder (default: %(default)s)",
    )
    parser.add_argument("--no-launch", action="store_true", help="only copy")
    parser.add_argument("options", nargs="*", metavar="OPTION", help="passed on to JupyterLab")
    parser.set_defaults(run=_run)


def _run(arguments: argparse.Namespace) -> int:
    name, options = arguments.folder, arguments.options
    if name.startswith("-"):  # `course -- --port=8890` names no folder
        name, options = _DEFAULT_FOLDER, [name, *options]
    if options and not options[0].startswith("-"):
        raise ValueError("give one folder; if its name has spaces, put it in quotes")
    folder = typed_path(name).absolute()
    _copy_course(folder)
    if not arguments.no_launch:
        launch(folder, options)
    return 0


def _copy_course(folder: Path) -> None:
    if folder.exists() and not folder.is_dir():
        raise ValueError(f"{folder} is a file; name a folder to hold the course")
    folder.mkdir(parents=True, exist_ok=True)
    source = course_folder()
    copied, kept, changed = [], [], []
    for name in _course_files(source):
        content = (source / name).read_bytes()
        if _create(folder / name, content):
            copied.append(name)
            continue
        kept.append(name)
        if not (folder / name).is_file() or (folder / name).read_bytes() != content:
            changed.append(name)
    print(f"The course is in {folder}")
    if copied:
        print(f"Copied {_listing(copied)}")
    if kept:
        print(f"Kept {_count(kept)} already there")
    if changed:
        print(f"Yours differ from the originals in {_listing(changed)}")
        print("For a fresh copy of one, rename yours and run this command again.")


def _course_files(source: Path) -> list[Path]:
    names = sorted(path.relative_to(source) for path in source.rglob("*") if path.is_file())
    visible = (n for n in names if not any(part.startswith((".", "__")) for part in n.parts))
    return [name for name in visible if name.parts[0] != EXERCISES]


def _create(path: Path, content: bytes) -> bool:
    """Write a new file, or return False if the name is taken."""
    path.parent.mkdir(parents=True, exist_ok=True)
    if path.is_dir():
        return False
    try:
        file = path.open("xb")
    except FileExistsError:
        return False
    try:
        with file:
            file.write(content)
    except BaseException:
        path.unlink()  # or the next run would keep half a notebook as the student's own
        raise
    return True


def _count(names: list[Path]) -> str:
    return "1 file" if len(names) == 1 else f"{len(names)} files"


def _listing(names: list[Path]) -> str:
    shown = ", ".join(name.as_posix() for name in names[:_NAMES_SHOWN])
    return f"{_count(names)}: {shown}{', ...' if len(names) > _NAMES_SHOWN else ''}"
