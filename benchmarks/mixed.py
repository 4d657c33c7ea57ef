"""The mixed model against statsmodels' mixedlm. Run: python -m benchmarks.mixed"""

from functools import partial

import numpy as np
import pandas as pd
from statsmodels.formula.api import mixedlm

from nptests import mixed_model

from .timing import best_times, duration, peak_megabytes, print_table, ratio, verdict

TARGET = 5  # times as fast, on 100,000 values in 1,000 groups


def simulated(size, groups):
    """Unequal groups, with a slope and a factor of three levels."""
    rng = np.random.default_rng(1)
    group, x, level = rng.integers(0, groups, size), rng.normal(size=size), rng.integers(0, 3, size)
    y = 0.5 * x + 0.2 * level + rng.normal(size=groups)[group] + rng.normal(0, 2, size)
    return pd.DataFrame({"y": y, "x": x, "kind": np.array(list("abc"))[level], "group": group})


def ours(table):
    return mixed_model(table["y"], fixed=table[["x", "kind"]], groups=table["group"])


def theirs(table):
    return mixedlm("y ~ x + kind", table, groups="group").fit(reml=True)


def row(size, groups):
    table = simulated(size, groups)
    works = partial(ours, table), partial(theirs, table)
    gap = abs(ours(table).variance_between / theirs(table).cov_re.iloc[0, 0] - 1)
    mine, peer = best_times(*works, rounds=2)
    return [
        f"{size:,} in {groups:,}",
        *map(duration, (mine, peer)),
        ratio(peer / mine),
        f"{TARGET}×: {verdict(peer / mine >= TARGET)}" if size == 100_000 else "",
        f"{peak_megabytes(works[0]):.3g} MB",
        f"{gap:.0e}",
    ]


def main():
    header = ["Values in groups", "nptests", "mixedlm", "Faster by", "Target", "Our peak memory"]
    rows = (row(*shape) for shape in [(200, 20), (100_000, 1000)])
    print_table([*header, "Relative gap in the variance between"], rows)


if __name__ == "__main__":
    main()
