"""A name that starts with ~ and is no user's folder is an ordinary name."""

import os
from pathlib import Path

import pytest

from nptests.cli import main


@pytest.mark.skipif(os.name == "nt", reason="there, any ~name is a user's folder")
def test_the_classroom_commands_take_such_names(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    Path("~data.csv").write_text("a,b,c\n1,4,7\n2,5,9\n3,8,6\n")
    Path("~typed.csv").write_text("version,answer_1_1\n1,0\n")
    assert main(["worksheet", "kruskal_wallis", "--data", "~data.csv", "--out", "~week"]) == 0
    assert main(["mark", "~week", "~typed.csv", "--out", "~marks"]) == 0
    assert (tmp_path / "~marks" / "grades.csv").exists()
