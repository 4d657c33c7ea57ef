"""What the topics on means share: data with whole means, and the area under an F curve."""

from typing import Any, NamedTuple

import numpy as np

from ...null import FisherF
from ..stream import Stream
from ..working import Ask
from . import Draw, _data

_SHAPES = {"plain": (2, 2, 3), "ties": (2, 3, 2), "awkward": (2, 3, 3)}  # rows, columns, cell size
F_AREA_HINTS = (
    "Only a large $F$ speaks against $H_0$, so take the area to its right.",
    "In Python: scipy.stats.f.sf(F, df1, df2). In R: 1 - pf(F, df1, df2).",
)


def around(stream: Stream, mean: int, n: int) -> list[int]:
    """`n` whole numbers, not all equal, whose mean is exactly `mean`."""
    while True:
        deviations = [stream.bell(3) for _ in range(n - 1)]
        if any(deviations) and abs(sum(deviations)) <= 6:
            return [mean + deviation for deviation in (*deviations, -sum(deviations))]


class _Crossed(NamedTuple):
    setting: _data.Setting  # its names are those of the columns
    rows: tuple[str, str]
    factors: tuple[str, str]


_SETTINGS = (
    _Crossed(
        _data.Setting(
            "seedlings are grown in different soils, in sun or shade, and are measured in mm",
            ("Clay", "Loam", "Peat"),
            40,
        ),
        ("Sun", "Shade"),
        ("Light", "Soil"),
    ),
    _Crossed(
        _data.Setting(
            "joints in two woods are made with different glues, and their breaking loads noted",
            ("Casein", "Epoxy", "Hide"),
            50,
        ),
        ("Oak", "Pine"),
        ("Wood", "Glue"),
    ),
    _Crossed(
        _data.Setting(
            "batteries of several makes are run flat, cold or warm, and their hours are noted",
            ("Make A", "Make B", "Make C"),
            45,
        ),
        ("Cold", "Warm"),
        ("Room", "Make"),
    ),
)


def table(stream: Stream, level: str) -> Draw | None:
    """Two factors, with whole effects that add to 0, so that every mean is whole."""
    crossed, (r, c, n) = stream.choice(_SETTINGS), _SHAPES[level]

    def effects(count: int, reach: int) -> list[int]:
        free = [stream.between(-reach, reach) for _ in range(count - 1)]
        return [*free, -sum(free)]

    alpha, beta, gamma = effects(r, 3), effects(c, 3), effects(c, 4)
    if not all(map(any, (alpha, beta, gamma))):
        return None  # a sum of squares of 0 would hide a wrong multiplier
    values, rows, columns = [], [], []
    for i, j in np.ndindex(r, c):
        mean = crossed.setting.centre + alpha[i] + beta[j] + (-1) ** i * gamma[j]
        values += around(stream, mean, n)
        rows += [crossed.rows[i]] * n
        columns += [crossed.setting.names[j]] * n
    options = {"rows": rows, "columns": columns, "names": crossed.factors}
    return Draw(crossed.setting.text, values, options)


def f_areas(statistics: Any, dfs: Any, error_df: float) -> list[float]:
    """The area above each F, on its own df and the error's."""
    pairs = zip(np.ravel(statistics), np.ravel(dfs), strict=True)
    return [float(FisherF(df, error_df).pvalue(F)) for F, df in pairs]


def f_pvalue() -> Ask:
    """From the line `statistic`, and `df`, which holds its two degrees of freedom."""
    return Ask(
        "pvalue",
        lambda statistic, df: f_areas(statistic, *df)[0],
        "Find the p-value from the $F$ curve.",
        F_AREA_HINTS,
        digits=2,
        called="p-value",
    )
