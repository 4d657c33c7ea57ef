"""The files that the panel writes. None takes the place of another."""

import re
from itertools import count
from pathlib import Path

from nptests import DataError

_RESERVED = re.compile(r"con|prn|aux|nul|com\d|lpt\d", re.IGNORECASE)  # on Windows


def save_new(folder: Path, name: str, content: bytes) -> Path:
    """Write `content` under `name`, numbered if that is taken by a file that differs."""
    wanted = Path(re.sub(r"[^\w .-]", "_", name).strip(" .")[-60:] or "data")
    stem = wanted.stem + "_" * bool(_RESERVED.fullmatch(wanted.stem))
    try:
        folder.mkdir(exist_ok=True)
        for number in count(1):
            path = folder / f"{stem}{f'-{number}' * (number > 1)}{wanted.suffix}"
            if _write_or_find(path, content):
                break
    except (OSError, UnicodeError) as error:
        raise DataError(f"Nothing could be saved in {folder.resolve()}: {error}.") from None
    return path


def _write_or_find(path: Path, content: bytes) -> bool:
    try:
        with path.open("xb") as file:
            file.write(content)
    except FileExistsError:
        same_size = path.is_file() and path.stat().st_size == len(content)
        return same_size and path.read_bytes() == content
    return True
