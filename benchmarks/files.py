"""CPU time and peak memory of the readers, beside pandas on the same file.

Run `python -m benchmarks.files`. Memory is what Python and NumPy allocate, in a second run.
"""

import tempfile
import time
import tracemalloc
from collections.abc import Callable, Iterator
from functools import partial
from pathlib import Path

import numpy as np
import pandas as pd

from nptests import read_blocks, read_samples

Call = Callable[[], object]


def cases(folder: Path) -> Iterator[tuple[str, Path, Call, Call]]:
    rng = np.random.default_rng(1)
    path = folder / "data.csv"
    for rows in (40_000, 400_000, 3_900_000):
        groups = rng.choice(["low", "medium", "high"], rows)
        long = pd.DataFrame({"group": groups, "value": rng.normal(50, 9, rows).round(4)})
        long.to_csv(path, index=False)
        yield "long CSV", path, partial(read_samples, path), partial(pd.read_csv, path)
    wide = pd.DataFrame(rng.normal(50, 9, (150_000, 6)).round(2), columns=list("ABCDEF"))
    wide.to_csv(path, index=False, sep=";", decimal=",")
    peer = partial(pd.read_csv, path, sep=";", decimal=",")
    yield "wide, decimal commas", path, partial(read_blocks, path), peer
    path = folder / "data.xlsx"
    wide[:10_000].to_excel(path, index=False)
    yield "wide xlsx", path, partial(read_blocks, path), partial(pd.read_excel, path)


def cost(call: Call) -> tuple[float, float]:
    start = time.process_time()
    call()
    seconds = time.process_time() - start
    tracemalloc.start()
    call()
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    return seconds, peak / 2**20


def main() -> None:
    print("| file | MB | seconds | × pandas | peak MB | × pandas |\n|---|--:|--:|--:|--:|--:|")
    with tempfile.TemporaryDirectory() as folder:
        for name, path, ours, peer in cases(Path(folder)):
            (seconds, peak), (peer_seconds, peer_peak) = cost(ours), cost(peer)
            print(
                f"| {name} | {path.stat().st_size / 2**20:.1f} | {seconds:.2f} | "
                f"{seconds / peer_seconds:.1f} | {peak:.0f} | {peak / peer_peak:.1f} |",
                flush=True,
            )


if __name__ == "__main__":
    main()
