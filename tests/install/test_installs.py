"""Each way of installing nptests works in a fresh environment, outside the checkout."""

import os
import shutil
import subprocess
import sys
import sysconfig
import tomllib
from pathlib import Path

import pytest

from tools import COURSE, ROOT
from tools.browser import Lab, serve
from tools.browser.launch import private_jupyter, serve_command

pytestmark = pytest.mark.install

UV = Path(sysconfig.get_path("scripts"), "uv")
ASCII_LOCALE = {"LC_ALL": "C", "PYTHONUTF8": "0", "PYTHONCOERCECLOCALE": "0"}
PYTHONS = ["3.11", "3.12", "3.13", "3.14", "3.15"]
SYSTEMS = {
    "x86_64-manylinux_2_28": PYTHONS,
    "aarch64-manylinux_2_28": PYTHONS,
    "x86_64-apple-darwin": PYTHONS,
    "aarch64-apple-darwin": PYTHONS,
    "x86_64-pc-windows-msvc": PYTHONS,
    # PyYAML has no wheel for 3.11 here, and python-calamine none for 3.15.
    "aarch64-pc-windows-msvc": ["3.12", "3.13", "3.14"],
}
COVERED = [(system, python) for system, pythons in SYSTEMS.items() for python in pythons]


def run(*command, cwd=None):
    env = {name: value for name, value in os.environ.items() if name != "PYTHONPATH"}
    done = subprocess.run(command, cwd=cwd, env=env, capture_output=True)
    output = (done.stdout + done.stderr).decode("utf-8", "replace")
    assert done.returncode == 0, output[-8000:]
    return output


def new_environment(folder, *requirements):
    """Install into a new environment, and give the folder that holds its commands."""
    run(UV, "venv", "--seed", "--python", sys.executable, folder)
    run(UV, "pip", "install", "--python", folder, *requirements)
    return folder / ("Scripts" if os.name == "nt" else "bin")


@pytest.fixture(autouse=True)
def _away_from_the_checkout(monkeypatch, tmp_path):
    monkeypatch.delenv("PYTHONPATH", raising=False)
    monkeypatch.chdir(tmp_path)


@pytest.fixture(scope="module")
def repository(tmp_path_factory):
    """The working tree as a repository of its own, so that uncommitted work is tested too."""
    folder = tmp_path_factory.mktemp("repository") / "nptests"
    shutil.copytree(
        ROOT, folder, ignore=shutil.ignore_patterns(".git", ".venv", "__pycache__", ".*_cache")
    )
    run("git", "init", cwd=folder)
    run("git", "add", "--all", cwd=folder)
    run("git", "-c", "user.name=test", "-c", "user.email=", "commit", "-m", "Test", cwd=folder)
    return folder


@pytest.fixture(scope="module")
def wheel(repository, tmp_path_factory):
    folder = tmp_path_factory.mktemp("wheel")
    run(UV, "build", "--sdist", "--out-dir", folder, repository)
    (sdist,) = folder.glob("*.tar.gz")
    run(UV, "build", "--wheel", "--out-dir", folder, sdist)
    (built,) = folder.glob("*.whl")
    return new_environment(folder / "environment", built)


@pytest.fixture(scope="module")
def git_url(repository, tmp_path_factory):
    return new_environment(tmp_path_factory.mktemp("git"), f"git+{repository.as_uri()}")


@pytest.fixture(
    params=[("wheel", {}), ("wheel", ASCII_LOCALE), ("git_url", {})],
    ids=["wheel", "wheel-ascii-locale", "git-url"],
)
def nptests(request, monkeypatch):
    """The installed command."""
    source, variables = request.param
    commands = request.getfixturevalue(source)
    for name, value in variables.items():
        monkeypatch.setenv(name, value)
    if variables and sys.platform == "linux":
        ask = "import locale; print(locale.getpreferredencoding().upper())"
        assert "UTF" not in run(commands / "python", "-c", ask)
    return str(commands / "nptests")


@pytest.mark.parametrize(("system", "python"), COVERED)
def test_the_pins_are_complete_and_have_wheels(system, python, monkeypatch):
    monkeypatch.setenv("MACOSX_DEPLOYMENT_TARGET", "12.0")
    pins = ROOT / "binder" / "requirements.txt"
    target = ["--python-platform", system, "--python-version", python, "--target", "nowhere"]
    plan = run(UV, "pip", "install", "--dry-run", "--only-binary=:all:", "-r", pins, *target)
    planned = {line.removeprefix(" + ") for line in plan.splitlines() if line.startswith(" + ")}
    assert planned and planned <= set(pins.read_text(encoding="utf-8").split())


def test_run_py_installs_the_pins_with_uv_in_an_awkward_folder(repository, tmp_path):
    run("git", "clone", repository, checkout := tmp_path / "José Ω")
    said = run(sys.executable, checkout / "run.py", "lab", "--version")
    assert "Trying pip" not in said and "The course is in" in said
    python = checkout / ".venv" / ("Scripts" if os.name == "nt" else "bin") / "python"
    run(python, "-c", "import nptests.widgets")


def assert_lesson_02_works(lab, name):
    lab.open(name)
    lab.run_all()
    assert "8.0721" in lab.text()
    assert "0.04455" in lab.text()
    lab.drag("B, value 2", right=60)
    lab.wait_for("The value is now")
    lab.page.evaluate("driver.panel.context.save()")
    saved = lab.server.folder / lab.page.evaluate("driver.panel.context.path")
    assert b"nptests-still" in saved.read_bytes() and b"widget-view" not in saved.read_bytes()
    assert lab.problems() == []


def test_the_whole_course_is_copied(nptests):
    run(nptests, "course", "work", "--no-launch")
    left_out = {".ipynb_checkpoints", "exercises"}
    originals = [path for path in COURSE.rglob("*.*") if left_out.isdisjoint(path.parts)]
    assert len(originals) > 1
    for original in originals:
        assert Path("work", original.relative_to(COURSE)).read_bytes() == original.read_bytes()


@pytest.mark.parametrize("source", ["wheel", "git_url"])
def test_every_script_style_sheet_and_exercise_is_installed(source, request):
    python = request.getfixturevalue(source) / "python"
    package = Path(run(python, "-c", "import nptests; print(*nptests.__path__)").strip())
    repository = request.getfixturevalue("repository")
    names = run("git", "ls-files", "nptests", "widgets", "course", cwd=repository).splitlines()
    assert {".js", ".css", ".py"} <= {Path(name).suffix for name in names}
    missing = [name for name in names if not (package / name.removeprefix("nptests/")).is_file()]
    assert missing == ["nptests/widgets.py"]  # whose place the folder takes


def test_the_exercises_are_installed(nptests):
    code = "from nptests import practice; print(practice.check('02.3', 'c').correct)"
    assert run(Path(nptests).with_name("python"), "-c", code).strip() == "True"


def test_worksheets_are_written(nptests):
    run(nptests, "worksheet", "kruskal_wallis", "--versions", "2", "--seed", "1", "--out", "sheets")
    pages = [page.read_text(encoding="utf-8") for page in Path("sheets").rglob("*.html")]
    assert len(set(pages)) >= 4  # two sheets and their solutions
    assert len(list(Path("sheets").rglob("*.csv"))) == 1
    sheet = Path("sheets/sheet-01.html").read_text(encoding="utf-8")
    for name in ("html_sheet.js", "html_sheet.css"):
        assert (ROOT / "nptests/classroom" / name).read_text(encoding="utf-8") in sheet


def test_a_lesson_and_its_panel_run(nptests, browser):
    with serve([nptests]) as server, Lab(browser, server) as lab:
        assert_lesson_02_works(lab, "02_kruskal_wallis")


@pytest.mark.skipif(os.name != "posix", reason="postBuild is a script for Binder's Linux")
def test_the_binder_steps(repository, browser, tmp_path, monkeypatch):
    runtime = (ROOT / "binder" / "runtime.txt").read_text(encoding="utf-8").strip()
    assert f">={runtime.removeprefix('python-')}" == project()["requires-python"]
    home = tmp_path / "home"
    run("git", "clone", repository, home)
    commands = new_environment(tmp_path / "environment", "-r", home / "binder" / "requirements.txt")
    monkeypatch.setenv("PATH", f"{commands}{os.pathsep}{os.environ['PATH']}")
    with monkeypatch.context() as build:
        for name, value in private_jupyter(tmp_path).items():
            build.setenv(name, value)
        run(home / "binder" / "postBuild", cwd=home)

    with serve_command([str(commands / "jupyter-lab")], tmp_path, home) as server:
        for entry in ("lab", ""):
            with Lab(browser, server) as lab:
                lab.page.goto(f"{server.url}{entry}?token={server.token}")
                lab.page.locator(".lm-mod-current", has_text="00_start_here").first.wait_for()
                if entry == "":
                    assert_lesson_02_works(lab, "course/02_kruskal_wallis")


def project():
    return tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))["project"]


def test_the_oldest_dependencies_pass_the_librarys_tests(repository, tmp_path, monkeypatch):
    everywhere = [wanted for wanted in project()["dependencies"] if ";" not in wanted]
    oldest = [requirement.replace(">=", "==") for requirement in everywhere]
    assert all("==" in requirement for requirement in oldest)
    tools = project()["optional-dependencies"]["test"]
    commands = new_environment(tmp_path / "environment", *oldest, *tools, "-e", repository)
    monkeypatch.setenv("NPTESTS_CHROMIUM", "none")
    monkeypatch.delenv("NPTESTS_REQUIRE_BROWSER", raising=False)
    pytest_options = ["-q", "-n", "2", "tests", "--ignore=tests/tools", "--ignore=tests/release"]
    pytest_options += ["-k", "not 200_seeds"]  # which takes as long as all the rest
    assert " passed" in run(commands / "python", "-m", "pytest", *pytest_options, cwd=repository)
