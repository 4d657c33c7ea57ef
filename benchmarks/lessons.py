"""Each notebook's time from a cold start, and whether it fits on Binder beside the server."""

import json
import re
import shutil
import sys
import time
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from tempfile import TemporaryDirectory

import psutil
from nbformat.v4 import new_code_cell
from playwright.sync_api import Browser

from nptests.cli._jupyter import CONFIG
from tools.browser import Lab, Server, chromium
from tools.browser.launch import serve_command
from tools.notebooks import copy_course_data, course_notebooks, execute, read

TARGET_SECONDS = 15
TARGET_MB = 450  # what mybinder.org guarantees, for the server and its kernels together

_CLOCKS = "import time; print([time.time(), time.process_time()])"


def seconds(path: Path) -> tuple[float, float]:
    """From starting the kernel to the last cell, with no browser: on the clock, and of CPU."""
    notebook = read(path)
    notebook.cells.append(new_code_cell(_CLOCKS))
    start = time.time()
    execute(notebook)
    end, cpu_seconds = json.loads(notebook.cells[-1].outputs[0].text)
    return end - start, cpu_seconds


def megabytes(path: Path, browser: Browser) -> tuple[float, float]:
    """The peaks of a new server and of its kernel, once the notebook is run and saved in a browser.

    Their sum is an upper bound: the peaks need not coincide, and shared libraries count twice.
    """
    others = set(psutil.Process().children())
    with _as_on_binder() as server, Lab(browser, server) as lab:
        (process,) = set(psutil.Process().children()) - others
        (server.folder / path.name).write_bytes(path.read_bytes())
        lab.open(path.name)
        lab.run_all()
        lab.page.evaluate("driver.panel.context.save()")
        return _peak(process), sum(map(_peak, process.children(recursive=True)))


@contextmanager
def _as_on_binder() -> Iterator[Server]:
    """A plain JupyterLab, with our extension and the settings that binder/postBuild installs."""
    with TemporaryDirectory(prefix="nptests-", ignore_cleanup_errors=True) as name:
        home = Path(name)
        shutil.copytree(CONFIG, home / "config")
        copy_course_data(home / "course")
        with serve_command([sys.executable, "-m", "jupyterlab"], home, home / "course") as server:
            yield server


def _peak(process: psutil.Process) -> float:
    if not psutil.LINUX:  # Windows keeps a peak too; macOS gives only the present size
        memory = process.memory_info()
        return getattr(memory, "peak_wset", memory.rss) / 1e6
    status = Path(f"/proc/{process.pid}/status").read_text(encoding="utf-8")
    return int(re.findall(r"VmHWM:\s*(\d+)", status)[0]) * 1024 / 1e6


def main(paths: list[Path]) -> int:
    print(
        f"| notebook | time (s) | CPU (s) | within {TARGET_SECONDS} s "
        f"| server (MB) | kernel (MB) | together | within {TARGET_MB} MB |"
    )
    print("|---|--:|--:|---|--:|--:|--:|---|")
    verdict, all_fit = {True: "yes", False: "**no**"}, True
    with chromium() as browser:
        for path in paths:
            wall, cpu = seconds(path)
            server, kernel = megabytes(path, browser)
            all_fit &= (fits := server + kernel < TARGET_MB)
            times = f"{wall:.1f} | {cpu:.1f} | {verdict[wall < TARGET_SECONDS]}"
            sizes = f"{server:.0f} | {kernel:.0f} | {server + kernel:.0f} | {verdict[fits]}"
            print(f"| {path.stem} | {times} | {sizes} |", flush=True)
    return int(not all_fit)  # times depend on the machine, so they fail nothing


if __name__ == "__main__":
    sys.exit(main([Path(name) for name in sys.argv[1:]] or course_notebooks()))
