"""Log odds ratios in words and steps."""

from collections.abc import Iterator
from functools import partial
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ..display import Formula, Part, Table, counted, frac, listed, say, tex
from ..display.figures import Axes
from ..methods.log_odds_ratios import LogOddsRatios
from ..steps import Step
from .common import apa
from .common.forest import forest_plot
from .common.results import ResultExplanation


class Explanation(ResultExplanation):
    result: LogOddsRatios

    def design(self) -> Iterator[Part]:
        studies = counted(len(self.result.labels), "study", "studies")
        yield f"Design: {studies}, treated against controls."

    def findings(self) -> Iterator[Part]:
        labels, y, v = self.result.labels, self.result.effects, self.result.variances
        yield Table.of_columns(
            {"Study": labels, "Odds ratio": np.exp(y), "Log odds ratio": y, "Variance": v}
        )

    def conventions(self) -> str:
        return (
            "natural logarithms; below 0, the treated have the lower odds of being a case; "
            "0.5 is added to the cells of a study only if one of them is 0."
        )

    def statement(self) -> Iterator[str]:
        studies = self.result.studies

        def figures(i: int) -> str:
            y, margin = studies.effects[i], studies.margins[i]
            return odds_ratio_words(y, (y - margin, y + margin))

        if len(studies) == 1:
            yield f"For the treated against the controls, the one study gave {figures(0)}."
            return
        yield "Each odds ratio compares the treated with the controls."
        yield apa.groups("studies", studies.labels, studies.effects, figures)

    def columns(self) -> dict[str, Any]:
        result = self.result
        return {"label": result.labels, "effect": result.effects, "variance": result.variances}

    def notes(self) -> Iterator[str]:
        def named(which: NDArray[np.bool_]) -> str:
            return listed([self.result.labels[i] for i in np.flatnonzero(which)])

        yield from self.result.input_notes
        a, b, c, d = zero = self.result.observed == 0
        if (corrected := zero.any(axis=0)).any():
            yield apa.Caveat(
                "A zero cell leaves no log odds ratio, so 0.5 was added to all four cells of "
                f"{counted(int(corrected.sum()), 'study', 'studies')}: {named(corrected)}."
            )
        if (silent := a & c | b & d).any():
            yield apa.Caveat(
                "A study in which nobody, or everybody, is a case says almost nothing about the "
                f"odds ratio (here: {named(silent)}). It is kept.",
                "Some authors leave it out.",
            )

    def steps(self) -> Iterator[Step]:
        result = self.result
        first, cells, y, v = result.labels[0], result.cells, result.effects, result.variances
        halves = " Where one of them was 0, each has had 0.5 added." if (cells % 1).any() else ""
        why = say(
            "The treated are $a$ cases and $b$ others; the controls are $c$ cases and $d$ "
            f"others.{halves}"
        )
        columns = {f"${letter}$": row for letter, row in zip("abcd", cells, strict=True)}
        table = Table.of_columns({"Study": result.labels, **columns})
        yield Step("cells", "Set out each study's four counts", why, cells.T, table)

        a, b, c, d = shown = [tex(cell) for cell in cells[:, 0]]
        why = say(
            "The odds ratio is $a/b$ over $c/d$. Its log is 0 for no effect, and is close to "
            "normal. For study #1:",
            first,
        )
        numbers = frac(rf"{a} \times {d}", rf"{b} \times {c}")
        formula = Formula("y_1", r"\ln \frac{ad}{bc}", rf"\ln {numbers}", y[0])
        yield Step("log_odds_ratios", "Take the log of each odds ratio", why, y, formula)

        why = say("The smallest counts decide how precise a study is. For study #1:", first)
        symbols, numbers = (" + ".join(frac(1, cell) for cell in x) for x in ("abcd", shown))
        formula = Formula("v_1", symbols, numbers, v[0])
        yield Step("variances", "Find the variance of each", why, v, formula)

    def plot(self, ax: Axes | None) -> Axes:
        """Each study's log odds ratio with its 95% interval."""
        return forest_plot(self.result.studies, None, ax)


def odds_ratio_words(y: float, ends: tuple[float, float]) -> str:
    """For a report, from a log odds ratio and its 95% interval."""
    show = partial(apa.measured, spread=1)
    return f"OR = {show(np.exp(y))}, {apa.interval(np.exp(ends), show)}"
