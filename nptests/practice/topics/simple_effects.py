"""Practice on simple effects, with equal cells."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np

from ...display import say
from ...methods.simple_effects import SimpleEffectsResult, simple_effects
from ...null import FisherF
from ..stream import Stream
from ..topic import Draw, Topic
from ..working import Ask, Item, Line, Shown, Slip, slips
from .common import anova, cells, testing


def _draw(stream: Stream, level: str) -> Draw | None:
    """The awkward level tests down the columns."""
    drawn, within = cells.draw(stream, level), "columns" if level == "awkward" else "rows"
    return drawn and replace(drawn, options={**drawn.options, "within": within})


def _squares(levels: Sequence[str], c: int, n: int) -> Iterator[Item]:
    """From the line `held`, which has a row of `c` cell means for each level."""
    yield Ask(
        "level_means",
        lambda held: held.mean(axis=1),
        r"Find the mean $\bar{y}_i$ of all the values at each level.",
        ["The cells are equal in size, so you may average the level's cell means."],
        labels=levels,
        called="means",
    )
    yield Line("distances", lambda held, level_means: held - level_means[:, None])
    yield Ask(
        "squares",
        lambda distances: n * np.sum(distances**2, axis=1),
        "Find the sum of squares between the cells at each level.",
        [
            "Square each cell mean's distance from the mean of its own level.",
            "Count each square once for each value in the cell.",
        ],
        labels=levels,
        called="sums of squares",
    )
    yield Slip(
        "distances from the grand mean",
        "A simple effect stays inside one level, so measure from that level's own mean.",
        distances=lambda held: held - held.mean(),
    )
    yield from slips(
        "squares",
        "A cell mean's squared distance counts once for each value in that cell.",
        {
            "squares not multiplied by the size of a cell": lambda squares: squares / n,
            "squares multiplied by the size of a whole level": lambda squares: squares * c,
        },
    )


def _error(y: np.ndarray) -> Iterator[Item]:
    N, k = y.size, y[..., 0].size
    yield from cells.error_squares(y)
    yield Line("error_df", lambda: N - k, called="error's degrees of freedom")
    yield Ask(
        "error",
        lambda ss_within, error_df: ss_within / error_df,
        "Find the mean square for error, MSE.",
        ["Divide SSE by its degrees of freedom.", "Those are $N$ minus the number of cells."],
        called="MSE",
    )
    yield from slips(
        "error_df",
        "Each cell's mean costs one degree of freedom, which leaves $N - rc$.",
        {"N − 1 for error": lambda: N - 1, "the cells counted for error": lambda: k - 1},
    )


def _f_tests(levels: Sequence[str], y: np.ndarray) -> Iterator[Item]:
    """Here `y` has a row for each level."""
    r, c, n = y.shape
    yield Ask(
        "df",
        lambda: [c - 1] * r,
        "Find the degrees of freedom of each level's sum of squares.",
        ["Count the cell means that are compared at one level, and subtract 1."],
        labels=levels,
        called="degrees of freedom",
    )
    yield from slips(
        "df",
        "A level has one df fewer than it has cells.",
        {"the cells counted": lambda df: df + 1, "the df of all cells": lambda: [r * c - 1] * r},
    )
    yield Ask(
        "statistics",
        lambda squares, df, error: squares / df / error,
        "Find $F$ at each level.",
        ["A mean square is a sum of squares over its df.", "Divide each by the same MSE."],
        labels=levels,
        called="$F$ ratios",
    )
    own_errors = y.var(axis=2, ddof=1).mean(axis=1)
    yield from slips(
        "statistics",
        "Divide each sum of squares by its df, and then by the MSE of the whole table.",
        {
            "each level's own error": lambda squares, df: squares / df / own_errors,
            "sums of squares in place of mean squares": lambda squares, error: squares / error,
            "divided by SSE, not by MSE": lambda squares, df, ss_within: squares / df / ss_within,
        },
    )
    yield Ask(
        "pvalues",
        lambda statistics, df, error_df: anova.f_areas(statistics, df, error_df),
        "Find the p-value at each level, with no adjustment.",
        anova.F_AREA_HINTS,
        digits=2,
        labels=levels,
        called="p-values",
        curves=[FisherF(c - 1, r * c * (n - 1))] * r,
    )
    yield Slip(
        "the error df of one level alone",
        "MSE comes from all the cells, and brings all their degrees of freedom.",
        pvalues=lambda statistics, df: anova.f_areas(statistics, df, c * (n - 1)),
    )
    yield from testing.right_tail_slips("F", "pvalues")


def _working(result: SimpleEffectsResult) -> Iterator[Item]:
    y, levels = cells.cell_values(result), result.side.names
    axis = 0 if result.within == "rows" else 1
    held, tested = result.cells.titles[axis], result.cells.titles[1 - axis]
    yield Shown(say("Test the effect of #1 at each level of #2.", tested, held))
    yield testing.null_choice(
        "the cells at that level have the same population mean.",
        "at least two cells at that level differ in their population means.",
        ("the factors do not interact.", "That is about all the levels at once."),
        subject="At one level, the null hypothesis $H_0$",
    )
    yield from cells.cell_means(result, y)
    yield from _error(y)
    yield Line("held", lambda table: table.swapaxes(0, axis))
    yield from _squares(levels, y.shape[1 - axis], y.shape[2])
    yield from _f_tests(levels, y.swapaxes(0, axis))
    yield Line("pvalue", lambda pvalues: pvalues[0])
    yield from testing.decision(
        _first_pvalue(result) <= result.alpha,
        f"the means differ by {tested} where {held} is {levels[0]}",
        result.alpha,
        prompt=say("What is your decision where #1 is #2?", held, levels[0]),
    )


def _first_pvalue(result: SimpleEffectsResult) -> float:
    return result.terms[result.side.names[0]].pvalue


TOPIC = Topic(
    "simple_effects",
    simple_effects,
    _draw,
    _working,
    _first_pvalue,
    shows_data=False,
    second_level="wider",
)
