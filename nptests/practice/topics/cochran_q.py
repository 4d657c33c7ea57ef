"""Practice on Cochran's Q test."""

from collections.abc import Iterator, Sequence
from typing import Any

import numpy as np

from ...data import Floats
from ...methods.cochran_q import CochranResult, cochran_q
from ..stream import Stream
from ..topic import Draw, Topic
from ..working import Ask, Item, Slip, Variant, slips
from .common import block_ranking, drawing, testing

_SETTINGS = (
    drawing.Setting(
        "each shopper (a block) tastes every jam, and would buy it (1) or not (0)",
        ("Cherry", "Fig", "Peach", "Plum"),
    ),
    drawing.Setting(
        "each student (a block) tries every puzzle, and solves it (1) or not (0)",
        ("Knot", "Maze", "Riddle", "Tiles"),
    ),
    drawing.Setting(
        "each water sample (a block) is tested with every kit, which finds lead (1) or not (0)",
        ("Kit A", "Kit B", "Kit C", "Kit D"),
    ),
)


def _draw(stream: Stream, level: str) -> Draw | None:
    """The ties of yes-or-no data are the blocks that give one answer throughout."""
    setting, k = stream.choice(_SETTINGS), 4 if level == "awkward" else 3
    percents = [stream.between(10, 90) for _ in range(k)]
    rows = [[int(stream.between(1, 100) <= p) for p in percents] for _ in range(12)]
    if level == "plain":
        rows = [row for row in rows if 0 < sum(row) < k][:10]
    if len(rows) < 8 or (level != "plain" and all(0 < sum(row) < k for row in rows)):
        return None
    return Draw(setting.text, drawing.as_table(setting, rows))


def _totals(line: str, symbol: str, totals: Floats, labels: Sequence[str]) -> Ask:
    hint = f"Count the 1s in each {line}."
    return Ask(
        f"{line}_totals",
        lambda: totals,
        f"List the {line} totals ${symbol}$.",
        [hint],
        labels=labels,
    )


def _working(result: CochranResult) -> Iterator[Item]:
    blocks, (b, k) = result.data, result.data.table.shape
    yield from testing.hypotheses(
        result,
        block_ranking.SAME_BLOCKS,
        ("a yes is as likely as a no.", "The chance may be anything, if the treatments share it."),
    )
    yield _totals(
        "row", "R_i", blocks.table.sum(axis=1), [f"block {n}" for n in blocks.block_names]
    )
    yield _totals("column", "C_j", blocks.table.sum(axis=0), blocks.names)
    yield Slip(
        "the noes counted",
        "A total counts the 1s.",
        row_totals=lambda row_totals: k - row_totals,
        column_totals=lambda column_totals: b - column_totals,
    )
    hint = "Square each total first, and then add."
    yield Ask(
        "column_squares",
        lambda column_totals: np.sum(column_totals**2),
        r"Find $\sum C_j^2$.",
        [hint],
        called=r"$\sum C_j^2$",
    )
    yield Slip(
        "added before squaring", hint, column_squares=lambda column_totals: column_totals.sum() ** 2
    )
    yield Ask(
        "row_squares",
        lambda row_totals: np.sum(row_totals**2),
        r"Find $\sum R_i^2$.",
        [hint],
        called=r"$\sum R_i^2$",
    )
    yield Slip(
        "column totals not squared", hint, column_squares=lambda column_totals: column_totals.sum()
    )
    yield Slip(
        "row totals added before squaring",
        hint,
        row_squares=lambda row_totals: row_totals.sum() ** 2,
    )
    yield Slip("row totals not squared", hint, row_squares=lambda row_totals: row_totals.sum())

    def statistic(
        column_totals: Any, column_squares: float, row_squares: float, k: int = k
    ) -> float:
        G = column_totals.sum()
        return (k - 1) * (k * column_squares - G**2) / (k * G - row_squares)

    yield Ask(
        "statistic",
        statistic,
        "Find the statistic $Q$.",
        ["$G$ is the number of 1s in all.", r"$Q = (k-1)(k \sum C_j^2 - G^2)/(kG - \sum R_i^2)$."],
        called="$Q$",
    )
    yield from testing.df_factor_slips(k, "Q")
    G = blocks.table.sum()
    yield from slips(
        "statistic",
        r"$Q = (k-1)(k \sum C_j^2 - G^2)/(kG - \sum R_i^2)$, for $k$ treatments.",
        {
            "b in place of k": lambda column_totals, column_squares, row_squares: statistic(
                column_totals, column_squares, row_squares, b
            ),
            "G not squared": lambda column_squares, row_squares: (
                (k - 1) * (k * column_squares - G) / (k * G - row_squares)
            ),
            "k left out on top": lambda column_squares, row_squares: (
                (k - 1) * (column_squares - G**2) / (k * G - row_squares)
            ),
            "k left out below": lambda column_squares, row_squares: (
                (k - 1) * (k * column_squares - G**2) / (G - row_squares)
            ),
        },
    )
    yield Variant(
        "row_squares",
        "the blocks with only 1s left out",
        "They may be dropped only from every total at once. Here, keep them in.",
        lambda row_totals: np.sum(row_totals[row_totals < k] ** 2),
    )
    yield Variant(
        "statistic",
        "b in place of one k",
        r"$Q = (k-1)(k \sum C_j^2 - G^2)/(kG - \sum R_i^2)$, for $k$ treatments.",
        lambda column_squares, row_squares: [
            (front - 1) * (top * column_squares - G**2) / (below * G - row_squares)
            for front, top, below in ((b, k, k), (k, b, k), (k, k, b))
        ],
    )
    yield from testing.chi_square_conclusion(result)


TOPIC = Topic("cochran_q", cochran_q, _draw, _working, second_level="unanimous")
