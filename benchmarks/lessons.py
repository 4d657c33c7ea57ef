"""Each notebook's running time and its kernel's peak memory, from a cold start."""

import json
import sys
import time
from pathlib import Path

from nbformat.v4 import new_code_cell

from tools.notebooks import course_notebooks, execute, read

TARGET_SECONDS = 15
TARGET_MB = 400

# Run as one more cell, so that the kernel reports on itself.
_USAGE = """
import sys, time, psutil
if sys.platform == "win32":
    peak = psutil.Process().memory_info().peak_wset
else:
    import resource
    unit = 1 if sys.platform == "darwin" else 1024
    peak = unit * resource.getrusage(resource.RUSAGE_SELF).ru_maxrss
print([time.time(), time.process_time(), peak / 1e6])
"""


def measure(path: Path) -> tuple[float, float, float]:
    """Seconds from starting the kernel to the last cell, the kernel's CPU seconds, and peak MB."""
    notebook = read(path)
    notebook.cells.append(new_code_cell(_USAGE))
    start = time.time()
    execute(notebook)
    end, cpu_seconds, megabytes = json.loads(notebook.cells[-1].outputs[0].text)
    return end - start, cpu_seconds, megabytes


def main() -> None:
    print(
        f"| notebook | time (s) | CPU (s) | peak (MB) | within {TARGET_SECONDS} s, {TARGET_MB} MB |"
    )
    print("|---|--:|--:|--:|---|")
    for path in [Path(name) for name in sys.argv[1:]] or course_notebooks():
        seconds, cpu_seconds, megabytes = measure(path)
        verdict = "yes" if seconds < TARGET_SECONDS and megabytes < TARGET_MB else "**no**"
        figures = f"{seconds:.1f} | {cpu_seconds:.1f} | {megabytes:.0f}"
        print(f"| {path.stem} | {figures} | {verdict} |", flush=True)


if __name__ == "__main__":
    main()
