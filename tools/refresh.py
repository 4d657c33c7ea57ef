"""Re-run notebooks and save them tidied. A notebook that fails is left as it was."""

import argparse
import sys
from collections.abc import Sequence
from pathlib import Path

import nbformat
from nbclient.exceptions import CellTimeoutError, DeadKernelError

from tools.notebooks import NotebookError, course_notebooks, execute, read
from tools.tidy import tidy


def refresh(path: Path) -> None:
    before = path.read_bytes()
    notebook = read(path)
    execute(notebook)
    tidy(notebook)
    nbformat.validate(notebook)
    if path.read_bytes() != before:
        raise NotebookError("It was saved by something else while it ran.")
    draft = path.with_name(f".{path.name}.new")
    draft.write_text(nbformat.writes(notebook) + "\n", encoding="utf-8", newline="\n")
    draft.replace(path)


def main(argv: Sequence[str] | None = None) -> int:
    parser = argparse.ArgumentParser(prog="python -m tools.refresh", description=__doc__)
    parser.add_argument("notebooks", nargs="*", type=Path, help="default: all of course/")
    failed = False
    for path in parser.parse_args(argv).notebooks or course_notebooks():
        try:
            refresh(path)
        except (NotebookError, CellTimeoutError, DeadKernelError, OSError, ValueError) as error:
            print(f"{path.name}: FAILED, and left as it was\n{error}", file=sys.stderr)
            failed = True
        else:
            print(f"{path.name}: {path.stat().st_size / 1000:.0f} kB", flush=True)
    return int(failed)


if __name__ == "__main__":
    sys.exit(main())
