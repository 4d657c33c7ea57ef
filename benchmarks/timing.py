"""Timing, peak memory and Markdown tables, for every benchmark."""

import shutil
import subprocess
import sys
import time
import tracemalloc
from collections.abc import Callable, Iterable, Sequence

Work = Callable[[], object]


def best_times(*works: Work, seconds: float = 1.0, rounds: int = 3) -> list[float]:
    """The shortest time of each work, over at least `rounds` rounds and `seconds` in all.

    The works take turns, so that a busy spell on the machine slows them alike.
    """
    best, began, done = [float("inf")] * len(works), time.perf_counter(), 0
    while done < rounds or time.perf_counter() - began < seconds:
        for i, work in enumerate(works):
            start = time.perf_counter()
            work()
            best[i] = min(best[i], time.perf_counter() - start)
        done += 1
    return best


def best_time(work: Work, seconds: float = 0.3, rounds: int = 3) -> float:
    return best_times(work, seconds=seconds, rounds=rounds)[0]


def peak_megabytes(work: Work) -> float:
    """The most memory that the work holds at once, NumPy's arrays included."""
    tracemalloc.start()
    try:
        work()
        return tracemalloc.get_traced_memory()[1] / 1e6
    finally:
        tracemalloc.stop()


def import_time(module: str, rounds: int = 5) -> float:
    """The shortest time that a new interpreter takes to import the module."""
    code = f"import time; t = time.perf_counter(); import {module}; print(time.perf_counter() - t)"
    return min(float(subprocess.check_output([sys.executable, "-c", code])) for _ in range(rounds))


def r_time(package: str, call: str, rounds: int = 1) -> float | None:
    """The shortest time of a call in R; None if R or the package is not installed."""
    if (rscript := shutil.which("Rscript")) is None:
        return None
    code = (
        f"if (suppressMessages(require({package}))) cat(min(replicate({rounds}, "
        f"{{t <- Sys.time(); {call}; as.numeric(Sys.time() - t, units = 'secs')}})))"
    )
    done = subprocess.run([rscript, "-"], input=code, capture_output=True, text=True, check=True)
    return float(done.stdout) if done.stdout.strip() else None


def duration(seconds: float) -> str:
    if seconds < 0.9995e-3:
        return f"{seconds * 1e6:.3g} µs"
    return f"{seconds * 1e3:.3g} ms" if seconds < 0.9995 else f"{seconds:.3g} s"


def ratio(times: float) -> str:
    return f"{times:,.0f}×" if times >= 100 else f"{times:.3g}×"


def verdict(met: bool) -> str:
    return "met" if met else "**missed**"


def print_table(header: Sequence[str], rows: Iterable[Sequence[str]]) -> None:
    """Print a Markdown table, each row as soon as it is known."""
    print("| " + " | ".join(header) + " |\n" + "|---" * len(header) + "|", flush=True)
    for row in rows:
        print("| " + " | ".join(row) + " |", flush=True)
    print()
