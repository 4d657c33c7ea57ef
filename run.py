#!/usr/bin/env python3
"""Use nptests from a checkout. Each command first installs what it needs into .venv/.

usage: python3 run.py COMMAND [ARGUMENT ...]

  lab [OPTION ...]        open your own copy of the course, my-course/, in JupyterLab
  edit [OPTION ...]       open the originals, course/, to change the lessons themselves
  test [OPTION ...]       run the unit, notebook and browser tests; options go to pytest
  quick [OPTION ...]      run the unit tests that are not slow, in about a minute
  check                   run the linter, the format check and the type check
  refresh [NOTEBOOK ...]  re-run the notebooks of course/ and tidy their saved outputs
  site [REPOSITORY_URL]   build the course and the manual as a web site, in site/
  bench [NAME ...]        run the benchmarks, or those named
"""

# Only the standard library, and syntax old enough for an old Python to reach the version check.
import hashlib
import os
import subprocess
import sys

if sys.version_info < (3, 11):  # noqa: UP036
    sys.exit(
        "nptests needs Python 3.11 or later, and this is Python " + sys.version.split()[0] + ".\n"
        "Install a newer one, and run this command with it, as in: "
        + ("py -3.13" if os.name == "nt" else "python3.13")
        + " run.py lab"
    )

import signal
from pathlib import Path

ROOT = Path(__file__).resolve().parent
VENV = ROOT / ".venv"
PYTHON = str(VENV / ("Scripts/python.exe" if os.name == "nt" else "bin/python"))
COURSE_PINS = ROOT / "binder" / "requirements.txt"
TEST_PINS = ROOT / "tools" / "requirements.txt"
SITE_PINS = ROOT / "tools" / "site" / "requirements.txt"
WHEELS_ONLY = "--only-binary=:all:"  # compiling SciPy takes long, and needs tools that few have
NO_WHEELS = """\
Some packages are not available ready-made for this Python on this computer.
Install 64-bit Python 3.13, delete the folder .venv, and run this command with that Python.
If that is the Python you have, check the network connection. docs/hosting.md has other ways."""


def lab(arguments: "list[str]") -> int:
    # A copy, so that neither `refresh` nor a `git pull` can touch a student's work.
    return open_course(ROOT / "my-course", arguments)


def edit(arguments: "list[str]") -> int:
    return open_course(ROOT / "course", arguments)


def test(arguments: "list[str]") -> int:
    install(COURSE_PINS, TEST_PINS)
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")  # the tests already run in parallel
    # loadscope keeps the cells of a notebook together, in one kernel.
    parallel = ["-n", "auto", "--maxprocesses", "4", "--dist", "loadscope"]
    return hand_over("pytest", "--nbval", *(parallel + arguments))


def quick(arguments: "list[str]") -> int:
    left_out = ["-o", "testpaths=tests", "-m", "not slow and not install"]
    left_out += ["--ignore=tests/browser", "--ignore=tests/site"]
    return test([*left_out, "--hypothesis-profile=quick", "--dist=worksteal", *arguments])


def check(arguments: "list[str]") -> int:
    install(COURSE_PINS, TEST_PINS)
    commands = [["ruff", "check"], ["ruff", "format", "--check"], ["mypy"]]
    return run_each([command + arguments for command in commands])


def refresh(arguments: "list[str]") -> int:
    install(COURSE_PINS, TEST_PINS)
    return hand_over("tools.refresh", *[str(Path(name).resolve()) for name in arguments])


def site(arguments: "list[str]") -> int:
    install(COURSE_PINS, SITE_PINS)
    return hand_over("tools.site", *arguments)


def bench(arguments: "list[str]") -> int:
    scripts = sorted((ROOT / "benchmarks").glob("*.py"))
    known = [script.stem for script in scripts if b"__main__" in script.read_bytes()]
    for name in set(arguments) - set(known):
        sys.exit("There is no benchmark " + repr(name) + ". Choose from: " + ", ".join(known))
    install(COURSE_PINS, TEST_PINS)
    return run_each([["benchmarks." + name] for name in arguments or known])


def open_course(folder: Path, options: "list[str]") -> int:
    install(COURSE_PINS)
    return hand_over("nptests", "course", "--", str(folder), *options)


def install(*pin_files: Path) -> None:
    """Bring .venv/ up to the pins. While they stay the same this needs no network."""
    if not environment_works():
        create_environment()
    for pins in pin_files:
        # The editable install records where the checkout is, and what pyproject.toml says.
        state = pins.read_bytes() + (ROOT / "pyproject.toml").read_bytes() + bytes(ROOT)
        digest = hashlib.sha256(state).hexdigest().encode()
        stamp = VENV / ("installed-" + pins.parent.name)
        if not stamp.exists() or stamp.read_bytes() != digest:
            install_pins(pins)
            shorten_link()
            stamp.write_bytes(digest)


def environment_works() -> bool:
    """False if there is none, its making was cut short, or its Python has since been removed."""
    try:
        return subprocess.run([PYTHON, "-c", "import pip"], capture_output=True).returncode == 0
    except OSError:
        return False


def create_environment() -> None:
    say("Making a Python environment in " + str(VENV))
    if subprocess.call([sys.executable, "-m", "venv", "--clear", str(VENV)]):
        sys.exit("That failed. On Debian or Ubuntu, first run: sudo apt install python3-venv")
    say("Installing uv, a fast installer")
    run_module("pip", "install", "--quiet", WHEELS_ONLY, "--constraint", str(TEST_PINS), "uv")


def install_pins(pins: Path) -> None:
    say("Installing the packages in " + str(pins.relative_to(ROOT)))
    uv = ["uv", "pip", "install", "--python", PYTHON]
    project = [WHEELS_ONLY, "--no-binary=nptests", "--editable", str(ROOT)]
    pinned = [*project, "--requirement", str(pins)]
    if run_module(*uv, *pinned) == 0:
        return
    say("Trying pip, which follows this machine's pip settings")
    if run_module("pip", "install", *pinned) == 0:
        return
    if run_module(*uv, *pinned, "--dry-run", "-qq") != 1:  # 1 says that nothing fits the pins
        sys.exit(
            "The install failed. Check the network connection, stop JupyterLab if it is running, "
            "and run this command again."
        )
    if pins != COURSE_PINS:  # the tests compare with outputs that the pins made
        sys.exit(NO_WHEELS)
    say("The pinned versions do not fit this Python on this computer. Trying other versions")
    if run_module(*uv, *project):
        sys.exit(NO_WHEELS)
    say("Installed. The course has not been tested with these versions")


def shorten_link() -> None:
    """On Windows, Python 3.11 misreads the editable install's path if it has a letter like é."""
    if not str(ROOT).isascii():
        for link in list(VENV.glob("**/site-packages/*nptests.pth")):
            link.unlink()  # uv's cache may share the file
            link.write_text(os.path.relpath(ROOT, link.parent), encoding="ascii")


def run_each(commands: "list[list[str]]") -> int:
    """Run them all, even after a failure, so that one run shows every fault."""
    failed = False
    for command in commands:
        say(" ".join(command))
        failed |= run_module(*command) != 0
    return int(failed)


def run_module(*arguments: str) -> int:
    return subprocess.call([PYTHON, "-m", *arguments], cwd=ROOT)


def hand_over(*arguments: str) -> int:
    """Become the command, so that Ctrl+C and other signals are its own to handle."""
    if os.name == "posix":
        os.chdir(ROOT)
        os.execv(PYTHON, [PYTHON, "-m", *arguments])
    signal.signal(signal.SIGINT, lambda number, frame: None)
    return run_module(*arguments)


def say(message: str) -> None:
    print("==> " + message, file=sys.stderr, flush=True)


def main(arguments: "list[str]") -> int:
    known = (lab, edit, test, quick, check, refresh, site, bench)
    commands = {command.__name__: command for command in known}
    if arguments and arguments[0] in commands:
        return commands[arguments[0]](arguments[1:])
    asked_for_help = arguments in (["-h"], ["--help"])
    print(__doc__, file=sys.stdout if asked_for_help else sys.stderr)
    return 0 if asked_for_help else 2


if __name__ == "__main__":
    try:
        sys.exit(main(sys.argv[1:]))
    except KeyboardInterrupt:
        sys.exit(130)
