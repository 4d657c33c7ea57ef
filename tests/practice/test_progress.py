import subprocess
import sys
from pathlib import Path

import pytest

from nptests.practice.progress import FILE, Event, Progress


@pytest.fixture(autouse=True)
def in_an_empty_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


@pytest.mark.slow
def test_kernels_that_write_at_once_lose_nothing():
    code = (
        "from nptests.practice.progress import *\n"
        "for i in range(300): Progress().add(Event('a', 'draft', typed=['x' * 3000]))"
    )
    writers = [subprocess.Popen([sys.executable, "-c", code]) for _ in range(3)]
    assert [writer.wait() for writer in writers] == [0] * 3
    assert len(Progress().events()) == 900


@pytest.mark.parametrize(
    "damage",
    [
        Event("cut", "short").line()[:-9],
        b"\n\xff\x00",
        b"\n[1]",
        b"\n" + b"[" * 100_000,
        Event("newer", "check").line().replace(b'"version": 1', b'"version": 2'),
        Event("odd", "check", typed="text").line(),
        Event("odd", "check", slips=[1]).line(),
    ],
    ids=range(7),
)
def test_damage_is_kept_and_reported_and_spoils_nothing_else(damage):
    progress = Progress()
    Path(FILE).write_bytes(before := Event("first", "hint").line() + damage)
    progress.add(Event("second", "hint"))
    assert [event.item for event in progress.events()] == ["first", "second"]
    assert "1 line" in progress.note
    assert Path(FILE).read_bytes().startswith(before)


def test_where_nothing_can_be_written_progress_lasts_as_long_as_python():
    Path(FILE).mkdir()  # which stops root too, as permissions would not
    progress = Progress()
    progress.add(Event("kept", "hint"))
    assert "cannot be saved" in progress.note
    assert '"kept"' in Progress().export()


def test_what_could_not_be_saved_is_saved_with_the_next_event():
    Path(FILE).mkdir()
    progress = Progress()
    progress.add(Event("first", "hint"))
    Path(FILE).rmdir()
    progress.add(Event("second", "hint"))
    assert b'"first"' in Path(FILE).read_bytes()
    assert ([event.item for event in progress.events()], progress.note) == (["first", "second"], "")
