"""CPU time and peak memory of the readers, beside a peer on the same file.

Run `python -m benchmarks.files`. The peer is pandas for CSV, and for xlsx a read-only pass of
openpyxl. Memory is the growth of a fresh process, as tracemalloc does not see what Rust allocates.
"""

import multiprocessing
import os
import tempfile
import time
from collections import deque
from collections.abc import Callable, Iterator
from functools import partial
from pathlib import Path

import numpy as np
import openpyxl
import pandas as pd
import psutil

from nptests import read_blocks, read_samples, read_table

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
    broad = pd.DataFrame(rng.normal(50, 9, (10_000, 30)).round(2)).add_prefix("x")
    for name, table, reader, shown in [
        ("long xlsx", long[:100_000], read_samples, "General"),
        ("wide xlsx", wide[:100_000], read_blocks, "General"),
        ("long xlsx, percentages", long[:100_000], read_samples, "0%"),
        ("xlsx, 30 columns", broad, read_table, "General"),
    ]:
        save_workbook(table, shown, path)
        yield name, path, partial(reader, path), partial(pass_over, path)


def save_workbook(table: pd.DataFrame, number_format: str, path: Path) -> None:
    with pd.ExcelWriter(path, engine="openpyxl") as writer:
        table.to_excel(writer, index=False)
        for cell in writer.book.active["B"]:
            cell.number_format = number_format


def pass_over(path: Path) -> None:
    book = openpyxl.load_workbook(path, read_only=True, data_only=True)
    deque(book.active.values, maxlen=0)
    book.close()


def cpu_time(call: Call) -> float:
    start = time.process_time()
    call()
    return time.process_time() - start


def cost(call: Call) -> tuple[float, float]:
    with multiprocessing.get_context("spawn").Pool(1) as pool:
        worker = psutil.Process(pool.apply(os.getpid))
        peak = before = worker.memory_info().rss
        seconds = pool.apply_async(cpu_time, [call])
        while not seconds.ready():
            peak = max(peak, worker.memory_info().rss)
            seconds.wait(0.002)
        return seconds.get(), (peak - before) / 2**20


def main() -> None:
    print("| file | MB | seconds | × peer | peak MB | × peer |\n|---|--:|--:|--:|--:|--:|")
    with tempfile.TemporaryDirectory() as folder:
        for name, path, ours, peer in cases(Path(folder)):
            (seconds, peak), (peer_seconds, peer_peak) = (
                min(cost(call) for _ in range(3)) for call in (ours, peer)
            )
            print(
                f"| {name} | {path.stat().st_size / 2**20:.1f} | {seconds:.2f} | "
                f"{seconds / peer_seconds:.2f} | {peak:.0f} | {peak / peer_peak:.1f} |",
                flush=True,
            )


if __name__ == "__main__":
    main()
