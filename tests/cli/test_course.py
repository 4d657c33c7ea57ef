import os
import subprocess
import sys
from importlib.metadata import version
from pathlib import Path

import pytest

from nptests.cli import course, main
from tools import ROOT

NOT_ON_WINDOWS = pytest.mark.skipif(os.name == "nt", reason="there, any ~name is a user's folder")


@pytest.fixture(autouse=True)
def launches(tmp_path, monkeypatch):
    """A small course to copy from, and a record of each launch in place of a server."""
    left_out = (".ipynb_checkpoints/00-old.ipynb", "exercises/00.py")
    for name in ("00.ipynb", "01.ipynb", "data/pain.csv", *left_out):
        path = tmp_path / "source" / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(f"{name} χ²\r\n".encode())
    calls = []
    monkeypatch.setattr(course, "course_folder", lambda: tmp_path / "source")
    monkeypatch.setattr(course, "launch", lambda *arguments: calls.append(arguments))
    monkeypatch.chdir(tmp_path)
    return calls


def test_copies_notebooks_and_data_but_no_checkpoints_or_answers(launches, capsys):
    assert main(["course", "--no-launch", "a/b"]) == 0
    assert sorted(path.name for path in Path("a/b").iterdir()) == ["00.ipynb", "01.ipynb", "data"]
    assert Path("a/b/data/pain.csv").read_bytes() == "data/pain.csv χ²\r\n".encode()
    assert "Copied 3 files: 00.ipynb, 01.ipynb, data/pain.csv" in capsys.readouterr().out
    assert launches == []


def test_keeps_the_students_work_and_restores_what_is_missing(capsys):
    main(["course", "work", "--no-launch"])
    Path("work/00.ipynb").write_bytes(b"mine")
    Path("work/01.ipynb").unlink()
    capsys.readouterr()
    main(["course", "work", "--no-launch"])
    said = capsys.readouterr().out
    assert Path("work/00.ipynb").read_bytes() == b"mine"
    assert "Copied 1 file: 01.ipynb" in said
    assert "Kept 2 files" in said
    assert "differ from the originals in 1 file: 00.ipynb" in said


@pytest.mark.parametrize(
    ("arguments", "folder", "options"),
    [
        ([], "nptests-course", []),
        (["my work"], "my work", []),
        pytest.param(["~notes"], "~notes", [], marks=NOT_ON_WINDOWS),
        (["work", "--", "--port", "8890"], "work", ["--port", "8890"]),
        (["--", "--port", "8890"], "nptests-course", ["--port", "8890"]),
        (["--", "work", "--no-browser"], "work", ["--no-browser"]),
    ],
)
def test_options_reach_jupyterlab(launches, arguments, folder, options):
    assert main(["course", *arguments]) == 0
    assert launches == [(Path.cwd() / folder, options)]


@pytest.mark.parametrize(
    ("arguments", "words"),
    [(["taken"], "is a file"), (["taken/inside"], "taken"), (["my", "work"], "quotes")],
)
def test_a_bad_folder_gets_one_line(launches, capsys, arguments, words):
    Path("taken").write_bytes(b"mine")
    assert main(["course", *arguments]) == 1
    (line,) = capsys.readouterr().err.splitlines()
    assert words in line
    assert Path("taken").read_bytes() == b"mine"
    assert launches == []


def test_a_folder_name_that_the_terminal_cannot_show():
    done = subprocess.run(
        [sys.executable, "-m", "nptests", "course", "données", "--no-launch"],
        env=os.environ | {"PYTHONPATH": str(ROOT), "PYTHONIOENCODING": "ascii"},
        capture_output=True,
    )
    assert (done.returncode, done.stderr) == (0, b"")
    assert Path("données").is_dir()


def test_the_version_is_the_installed_one(capsys):
    with pytest.raises(SystemExit):
        main(["--version"])
    assert capsys.readouterr().out == f"nptests {version('nptests')}\n"
