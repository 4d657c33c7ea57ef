"""What the classroom commands write: files, and a count of the work done."""

import sys
from collections.abc import Container, Iterator, Mapping, Sequence
from pathlib import Path
from typing import TypeVar

from nptests.display import listed
from nptests.files.sources import typed_path

_Item = TypeVar("_Item")


def counting(items: Sequence[_Item], label: str) -> Iterator[_Item]:
    """On one line of a terminal; elsewhere, a line at every quarter of a long job."""
    is_live, total = sys.stderr.isatty(), len(items)
    for done, item in enumerate(items, 1):
        yield item
        if is_live or (total >= 20 and 4 * done % total < 4):
            end = "\r" if is_live and done < total else "\n"
            print(f"{label}: {done:,} of {total:,}", end=end, file=sys.stderr, flush=True)


def out_folder(typed: str) -> Path:
    folder = typed_path(typed)
    if folder.exists() and not folder.is_dir():
        raise ValueError(f"{folder} is a file; name a folder to write in")
    return folder


def write_all(
    folder: Path, files: Mapping[str, str], force: bool, free: Container[str] = ()
) -> None:
    """Write nothing if anything would be overwritten, other than by `force` or among the `free`."""
    taken = [name for name in files if (folder / name).exists() or (folder / name).is_symlink()]
    if folders := [name for name in taken if (folder / name).is_dir()]:
        raise ValueError(f"{folder / folders[0]} is a folder, so nothing was written")
    if not force and (kept := [name for name in taken if name not in free]):
        raise ValueError(
            f"{folder} already has {listed(kept, most=3)}, so nothing was written; "
            "name another folder, or add --force to overwrite"
        )
    for name, text in files.items():
        (path := folder / name).parent.mkdir(parents=True, exist_ok=True)
        # Renamed into place, so that a key is never left half written.
        (draft := path.with_name(f".{path.name}.part")).write_bytes(text.encode("utf-8", "replace"))
        try:
            draft.replace(path)
        except PermissionError:  # as on Windows, while a spreadsheet shows the file
            draft.unlink()
            raise ValueError(f"{path} cannot be replaced; close it, and run this again") from None
