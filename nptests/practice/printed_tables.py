"""Tables of critical values, as the back of a textbook prints them."""

from collections.abc import Sequence
from dataclasses import replace

from ..display import Table, say
from ..null import ChiSquare, Curve, FisherF, Normal, StudentT
from .brackets import LEVELS, TWO_SIDED_LEVELS
from .problem import Problem

_ROWS = 6


def printed_table(problem: Problem, key: str) -> Table | None:
    """The table from which to bracket a question's p-values; None if there is no such table."""
    if not (curves := problem.curves(key)):
        return None
    first = curves[0]
    rows: dict[tuple[int, ...], Curve]
    if isinstance(first, FisherF):
        tops = [curve.numerator_df for curve in curves if isinstance(curve, FisherF)]
        rows = {
            (top, bottom): FisherF(top, bottom)
            for top in _around(tops, 3)
            for bottom in _around([first.denominator_df], 4)
        }
        name, heads = "$F$", ["df on top", "df below"]
    elif isinstance(first, ChiSquare | StudentT):
        rows = {(df,): replace(first, df=df) for df in _around([first.df], _ROWS)}
        name, heads = r"$\chi^2$" if isinstance(first, ChiSquare) else "$t$", ["df"]
    else:
        # One tail, whatever the test: how many tails count is part of the question.
        rows, name, heads = {(): Normal()}, "$z$", []
    both = first.tail == "both" and isinstance(first, StudentT)
    levels = TWO_SIDED_LEVELS if both else LEVELS
    area = "in both tails together" if both else "to the right of the value"
    return Table.of(
        [*heads, *(f"{level:g}" for level in levels)],
        [
            [*dfs, *(f"{curve.critical_value(level):.3f}" for level in levels)]
            for dfs, curve in rows.items()
        ],
        caption=say(f"Critical values of {name}. Each column is headed by the area {area}."),
        text_columns=len(heads),
    )


def _around(dfs: Sequence[float], count: int) -> range:
    """Whole blocks of `count` rows, so that the place of the right row gives nothing away."""
    first, last = ((round(df) - 1) // count for df in (min(dfs), max(dfs)))
    return range(first * count + 1, (last + 1) * count + 1)
