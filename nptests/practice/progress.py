"""What a student has done: a log in the course's folder, which is only ever added to.

docs/practice.md gives the format.
"""

import json
import secrets
import sys
import time
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from dataclasses import asdict, dataclass, field
from io import FileIO
from pathlib import Path

from ..data import DataError
from ..display import counted

FILE, VERSION = ".nptests-progress.jsonl", 1
_LOCKED_BYTE = 2**30  # far past the end, since Windows keeps readers from what is locked
_unsaved: dict[Path, list["Event"]] = {}  # for a folder that cannot be written to


@dataclass(frozen=True)
class Event:
    """An `action` on one `question` of an `item`, which is an exercise or a problem."""

    item: str
    action: str
    question: str = ""
    typed: list[str] = field(default_factory=list)
    verdict: str = ""
    slips: list[str] = field(default_factory=list)
    topic: str = ""
    level: str = ""
    id: str = field(default_factory=lambda: secrets.token_hex(8))
    time: int = field(default_factory=time.time_ns)

    def line(self) -> bytes:
        # The break comes first, so that a line left unfinished cannot spoil the next.
        return b"\n" + json.dumps({"version": VERSION, **asdict(self)}).encode()


class Progress:
    """The log of the folder that Python is working in. `note` tells of any trouble with it."""

    def __init__(self) -> None:
        self.path, self.note = Path.cwd() / FILE, ""

    def events(self) -> list[Event]:
        """All of them, oldest first."""
        try:
            found, unread = _parse(self.path.read_bytes())
        except FileNotFoundError:
            found, unread = [], 0
        except OSError as error:
            found, unread, self.note = [], 0, f"Your progress cannot be read ({error.strerror})."
        if unread:
            self.note = (
                f"{counted(unread, 'line')} of your progress file, {FILE}, could not be read. It "
                "is damaged, or from a newer nptests. The file is kept, and the rest is used."
            )
        distinct = {event.id: event for event in found + _unsaved.get(self.path, [])}
        return sorted(distinct.values(), key=lambda event: event.time)

    def add(self, *events: Event) -> None:
        """With any that could not be saved before, as when a backup program held the file."""
        waiting = _unsaved.pop(self.path, [])
        try:
            # One unbuffered write at the end, so that several lessons can share the file.
            with self.path.open("ab", buffering=0) as file, _sole_writer(file):
                content = _lines([*waiting, *events])
                if file.write(content) < len(content):
                    raise OSError(0, "The disk is full")
        except OSError as error:
            _unsaved[self.path] = [*waiting, *events]
            self.note = (
                f"Your progress cannot be saved in this folder ({error.strerror}), so it will last "
                "only until Python stops. To keep it, download it from widgets.progress() in this "
                "notebook."
            )
        else:
            self.note = "" if waiting else self.note

    def export(self) -> str:
        return _lines(self.events()).decode().lstrip() + "\n"

    def restore(self, content: str) -> str:
        """Add what a downloaded file has and this log lacks. Returns what to tell the student."""
        found, unread = _parse(content.encode(errors="replace"))
        if not found:
            raise DataError("That file holds no progress that this nptests can read.")
        known = {event.id for event in self.events()}
        self.add(*(new := [event for event in found if event.id not in known]))
        lost = f" {counted(unread, 'line')} could not be read." * bool(unread)
        return f"Restored {counted(len(new), 'entry', 'entries')}.{lost} Run open lessons again."


@contextmanager
def _sole_writer(file: FileIO) -> Iterator[None]:
    """Windows appends in two steps, seek and write, so one writer could overwrite another."""
    if sys.platform == "win32":
        import msvcrt

        file.seek(_LOCKED_BYTE)
        msvcrt.locking(file.fileno(), msvcrt.LK_LOCK, 1)
        try:
            yield
        finally:
            file.seek(_LOCKED_BYTE)
            msvcrt.locking(file.fileno(), msvcrt.LK_UNLCK, 1)
    else:
        yield


def _lines(events: Iterable[Event]) -> bytes:
    return b"".join(event.line() for event in events)


def _parse(content: bytes) -> tuple[list[Event], int]:
    """The events, and the number of lines that hold none."""
    events = [_event(line) for line in content.splitlines() if line.strip()]
    return [event for event in events if event], events.count(None)


def _event(line: bytes) -> Event | None:
    try:
        fields = json.loads(line)
        if fields.pop("version") != VERSION or not {"id", "time"} <= fields.keys():
            return None
        event = Event(**fields)
        *words, moment = event.item, event.action, event.question, event.verdict, event.time
        words += [event.topic, event.level, event.id, *event.typed + event.slips + []]
    except (ValueError, TypeError, KeyError, AttributeError, RecursionError):
        return None
    return event if isinstance(moment, int) and all(isinstance(x, str) for x in words) else None
