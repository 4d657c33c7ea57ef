"""run.py installs once, and passes its arguments on. The pins agree with one another."""

import shutil
import subprocess
import sys
import tomllib

import pytest
from packaging.requirements import Requirement

import run
from tools import ROOT


@pytest.fixture
def calls(tmp_path, monkeypatch):
    """Point run.py at a scratch checkout, and record what it would install and run."""
    record = []
    for name, pins in (("COURSE_PINS", "binder"), ("TEST_PINS", "tools")):
        (tmp_path / pins).mkdir()
        (tmp_path / pins / "requirements.txt").write_bytes(b"numpy==1\n")
        monkeypatch.setattr(run, name, tmp_path / pins / "requirements.txt")
    shutil.copy(ROOT / "pyproject.toml", tmp_path)
    monkeypatch.setattr(run, "ROOT", tmp_path)
    monkeypatch.setattr(run, "VENV", tmp_path)
    monkeypatch.setattr(run, "PYTHON", sys.executable)
    monkeypatch.setattr(run, "environment_works", lambda: True)
    monkeypatch.setattr(run, "run_module", lambda *command: record.append(command) or 0)
    monkeypatch.setattr(run, "hand_over", run.run_module)
    return record


def test_lab_opens_a_copy_and_installs_only_when_the_pins_change(calls, tmp_path):
    run.main(["lab"])
    run.main(["lab", "--port", "8890"])
    assert calls[-1] == ("nptests", "course", "--", str(tmp_path / "my-course"), "--port", "8890")
    run.COURSE_PINS.write_bytes(b"numpy==2\n")
    run.main(["lab"])
    assert [call[0] for call in calls] == ["uv", "nptests", "nptests", "uv", "nptests"]
    assert not any(str(run.TEST_PINS) in call for call in calls)


def test_a_failed_install_is_tried_again(calls, monkeypatch):
    with monkeypatch.context() as offline:
        offline.setattr(run, "run_module", lambda *command: 2)
        with pytest.raises(SystemExit, match="install failed. Check the network"):
            run.main(["lab"])
    run.main(["lab"])
    assert [call[0] for call in calls] == ["uv", "nptests"]


def nothing_fits(calls, monkeypatch, marker):
    """Fail each install that has `marker` in it, as uv and pip do when they find no wheel."""
    monkeypatch.setattr(
        run, "run_module", lambda *command: calls.append(command) or int(marker in command)
    )


def test_where_the_pins_do_not_fit_lab_says_so_and_takes_other_wheels(calls, monkeypatch, capsys):
    nothing_fits(calls, monkeypatch, str(run.COURSE_PINS))
    assert run.main(["lab"]) == 0
    *installs, launch = calls
    assert launch[0] == "nptests" and "--requirement" not in installs[-1]
    assert all("--only-binary=:all:" in command for command in installs)
    assert "pinned versions do not fit" in capsys.readouterr().err


@pytest.mark.parametrize("command", ["lab", "test"])
def test_without_wheels_another_python_is_advised(calls, monkeypatch, command):
    """The tests take only their pins."""
    nothing_fits(calls, monkeypatch, "install" if command == "lab" else str(run.TEST_PINS))
    with pytest.raises(SystemExit, match="Install 64-bit Python"):
        run.main([command])


def test_an_accent_in_the_checkouts_path_stays_out_of_the_link_to_it(tmp_path, monkeypatch):
    root = tmp_path / "José"
    link = root / ".venv/Lib/site-packages/_editable_impl_nptests.pth"
    link.parent.mkdir(parents=True)
    (cached := tmp_path / "cached").write_text(str(root), encoding="utf-8")
    link.hardlink_to(cached)
    monkeypatch.setattr(run, "ROOT", root)
    monkeypatch.setattr(run, "VENV", root / ".venv")
    run.shorten_link()
    assert (link.parent / link.read_text(encoding="ascii")).samefile(root)
    assert cached.read_text(encoding="utf-8") == str(root)


@pytest.mark.parametrize("failing", ["ruff", "mypy"])
def test_check_fails_if_any_part_does(calls, monkeypatch, failing):
    assert run.main(["check"]) == 0
    monkeypatch.setattr(run, "run_module", lambda *command: int(command[0] == failing))
    assert run.main(["check"]) == 1


def test_an_old_python_is_told_so():
    old = "import runpy, sys; sys.version_info = (3, 10, 0); runpy.run_path('run.py')"
    done = subprocess.run([sys.executable, "-c", old], cwd=ROOT, capture_output=True)
    assert done.returncode == 1
    assert done.stderr.startswith(b"nptests needs Python 3.11 or later")


def pinned(path):
    pins = map(Requirement, path.read_text(encoding="utf-8").splitlines())
    here = (pin for pin in pins if not pin.marker or pin.marker.evaluate())
    return {(pin.name, str(pin.specifier).removeprefix("==")) for pin in here}


def test_the_tests_run_on_the_students_pins_and_both_satisfy_pyproject():
    assert pinned(run.COURSE_PINS) < pinned(run.TEST_PINS)
    project = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))["project"]
    for path, wanted in (
        (run.COURSE_PINS, project["dependencies"]),
        (run.TEST_PINS, project["optional-dependencies"]["test"]),
    ):
        versions = dict(pinned(path))
        for requirement in map(Requirement, wanted):
            if not requirement.marker or requirement.marker.evaluate():
                assert versions[requirement.name] in requirement.specifier
