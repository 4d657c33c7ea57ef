"""Marking a class, against writing its sheets. Run: python -m benchmarks.classroom"""

import os
import random
import subprocess
import sys
import time
from collections.abc import Iterator
from pathlib import Path
from tempfile import TemporaryDirectory

from benchmarks.timing import duration, print_table, ratio, verdict
from tests.classroom.week import roster, saved, sheets_in, worked

TOPICS = ["kruskal_wallis", "dunn", "friedman"]


def command(*arguments: object) -> tuple[float, float]:
    """Seconds and peak megabytes, in a new process."""
    start = time.perf_counter()
    words = [sys.executable, "-m", "nptests", *map(str, arguments)]
    child = subprocess.Popen(words, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
    _, status, usage = os.wait4(child.pid, 0)
    assert status == 0
    return time.perf_counter() - start, usage.ru_maxrss / 1024


def hand_in(sheets: Path, box: Path) -> None:
    """Two students in three make a slip, and carry it through."""
    box.mkdir()
    for sheet in sheets_in(sheets):
        slip = random.Random(sheet.version).choice(sheet.problems[0].scheme.slips).name
        answers = worked(sheet, slip if sheet.version % 3 else None)
        (box / f"{sheet.version}.json").write_text(saved(sheets, sheet, answers))


def rows(folder: Path) -> Iterator[list[str]]:
    allowed = 0.0
    for count, rounds in ((120, 5), (1200, 1)):
        sheets, box = folder / f"sheets{count}", folder / f"in{count}"
        listed = roster(folder / "class.csv", range(1, count + 1))
        write = ["worksheet", *TOPICS, "--roster", listed, "--seed", 1, "--out"]
        runs = []
        for i in range(rounds):  # they take turns, so that a busy spell slows both
            written = command(*write, f"{sheets}-{i}" if i else sheets)
            if not i:
                hand_in(sheets, box)
            runs.append((written, command("mark", sheets, box, "--out", f"{box}-marks-{i}")))
        (writing, _), (marking, memory) = map(min, zip(*runs, strict=True))
        allowed = 10 * allowed or writing
        times = [duration(writing), duration(marking), ratio(marking / writing)]
        yield [f"{count:,}", *times, f"{memory:.0f} MB", verdict(marking <= allowed)]


if __name__ == "__main__":
    header = ["Students", "Writing", "Marking", "Marking / writing", "Marking's memory", "Target"]
    with TemporaryDirectory() as name:
        print_table(header, rows(Path(name)))
