"""Log odds ratios in words and steps."""

from __future__ import annotations

from collections.abc import Iterator
from typing import TYPE_CHECKING, Any

import numpy as np

from ...data import Columns, Floats
from ...display import Formula, Part, Table, counted, listed, number, say, tex
from ...steps import Step
from ..results import Result, immutable
from .forest import forest_plot
from .studies import Studies

if TYPE_CHECKING:
    from matplotlib.axes import Axes

LOG_ODDS_RATIO = "log odds ratio"


def zero_cell_notes(labels: tuple[str, ...], cells: Floats) -> tuple[str, ...]:
    def named(which: Any) -> str:
        return listed([labels[i] for i in np.flatnonzero(which)])

    a, b, c, d = zero = cells == 0
    notes = []
    if (corrected := zero.any(axis=0)).any():
        notes.append(
            "A zero cell leaves no log odds ratio, so 0.5 was added to all four cells of "
            f"{counted(int(corrected.sum()), 'study', 'studies')}: {named(corrected)}."
        )
    if (silent := a & c | b & d).any():
        notes.append(
            "A study in which nobody, or everybody, is a case says next to nothing about the odds "
            f"ratio (here: {named(silent)}). It is kept; some authors leave it out."
        )
    return tuple(notes)


@immutable
class LogOddsRatios(Result):
    """The `labels`, `effects` and `variances` of the studies."""

    title = "Log odds ratios"

    data: Columns
    labels: tuple[str, ...]
    effects: tuple[float, ...]
    variances: tuple[float, ...]
    _cells: Floats  # rows a, b, c and d, with ½ added where needed

    @property
    def _studies(self) -> Studies:
        effects, variances = np.array(self.effects), np.array(self.variances)
        return Studies(self.labels, effects, variances, LOG_ODDS_RATIO)

    def plot(self, *, ax: Axes | None = None) -> Axes:
        """Each study's log odds ratio with its 95% interval."""
        return forest_plot(self._studies, None, ax)

    def _design(self) -> Iterator[Part]:
        yield f"Design: {counted(len(self.labels), 'study', 'studies')}, treated against controls."

    def _findings(self) -> Iterator[Part]:
        y, v = self.effects, self.variances
        yield Table.build(
            ["Study", "Odds ratio", "Log odds ratio", "Variance"],
            len(y),
            lambda i: [self.labels[i], float(np.exp(y[i])), y[i], v[i]],
        )

    def _conventions(self) -> str:
        return (
            "natural logarithms; below 0, the treated have the lower odds of being a case; "
            "0.5 is added to the cells of a study only if one of them is 0."
        )

    def _report(self) -> str:
        low, high = (number(np.exp(end(self.effects))) for end in (min, max))
        if len(self.labels) == 1:
            return f"The odds ratio of the one study is {low}."
        return f"The odds ratios of the {len(self.labels):,} studies run from {low} to {high}."

    def _steps(self) -> Iterator[Step]:
        labels, cells, y, v = self.labels, self._cells, self.effects, self.variances
        halves = " Where one of them was 0, each has had 0.5 added." if (cells % 1).any() else ""
        yield Step(
            "cells",
            "Set out each study's four counts",
            say(
                "The treated are $a$ cases and $b$ others; the controls are $c$ cases and $d$ "
                f"others.{halves}"
            ),
            cells.T,
            Table.build(
                ["Study", *(say(f"${cell}$") for cell in "abcd")],
                len(y),
                lambda i: [labels[i], *cells[:, i]],
            ),
        )
        a, b, c, d = shown = [tex(cell) for cell in cells[:, 0]]
        yield Step(
            "log_odds_ratios",
            "Take the log of each odds ratio",
            say(
                "The odds ratio is $a/b$ over $c/d$. Its log is 0 for no effect, and is close to "
                "normal. For study #1:",
                labels[0],
            ),
            y,
            Formula(
                "y_1", r"\ln \frac{ad}{bc}", rf"\ln \frac{{{a} \times {d}}}{{{b} \times {c}}}", y[0]
            ),
        )
        yield Step(
            "variances",
            "Find the variance of each",
            say("The smallest counts decide how precise a study is. For study #1:", labels[0]),
            v,
            Formula(
                "v_1",
                " + ".join(rf"\frac{{1}}{{{cell}}}" for cell in "abcd"),
                " + ".join(rf"\frac{{1}}{{{cell}}}" for cell in shown),
                v[0],
            ),
        )
