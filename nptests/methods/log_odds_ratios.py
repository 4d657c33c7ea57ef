"""Log odds ratios, from the counts of each study."""

from collections.abc import Mapping
from typing import Any, Self

import numpy as np

from ..data import Column, Columns, Floats, TableLike
from ..data.columns import columns_called
from ..data.frames import picked
from .common.calls import public
from .common.results import Result
from .common.studies import Studies, complete_studies, refuse_first, study_table

_COUNTS = ("cases", "totals", "control_cases", "control_totals")


class LogOddsRatios(Result):
    """The `labels`, `effects` and `variances` of the studies."""

    data: Columns
    input_notes: tuple[str, ...]
    labels: tuple[str, ...]
    observed: Floats  # rows a, b, c and d
    cells: Floats  # the same, with ½ added where needed
    effects: tuple[float, ...]
    variances: tuple[float, ...]

    @property
    def studies(self) -> Studies:
        effects, variances = np.array(self.effects), np.array(self.variances)
        return Studies(self.labels, effects, variances, "log odds ratio")

    def with_data(self, data: Mapping[str, Column]) -> Self:
        return self.again(**count_arguments(data))


@public
def log_odds_ratios(
    cases: Column,
    totals: Column,
    control_cases: Column,
    control_totals: Column,
    *,
    data: TableLike | None = None,
    labels: Column | None = None,
) -> LogOddsRatios:
    """Each study's log odds ratio and its variance, ready for `meta_analysis`.

    With a cases and b others among the treated, and c cases and d others among the controls,

        y = ln(ad / bc),    v = 1/a + 1/b + 1/c + 1/d.

    In a study with a zero cell, and in no other, ½ is added to all four cells. A note says so.
    With a table as `data`, any column may be given by its name.

    >>> ratios = log_odds_ratios([4, 6], [123, 306], [11, 29], [139, 303])
    >>> [round(y, 4) for y in ratios.effects], [round(v, 4) for v in ratios.variances]
    ([-0.9387, -1.6662], [0.3571, 0.2081])
    """
    given = dict(zip(_COUNTS, (cases, totals, control_cases, control_totals), strict=True))
    labels, *columns = picked(data, labels=labels, **given)
    table = study_table(labels, **dict(zip(_COUNTS, columns, strict=True)))
    names, counts, notes = complete_studies(table)
    _check_counts(names, counts)
    a, n1, c, n2 = counts
    observed = np.array([a, n1 - a, c, n2 - c])
    a, b, c, d = cells = observed + 0.5 * (observed == 0).any(axis=0)
    y, v = np.log(a * d / (b * c)), 1 / a + 1 / b + 1 / c + 1 / d
    return LogOddsRatios(table, notes, names, observed, cells, tuple(y.tolist()), tuple(v.tolist()))


def count_arguments(table: Mapping[str, Column]) -> dict[str, Any]:
    """The arguments of `log_odds_ratios`, from a table like its result's `data`."""
    return columns_called(_COUNTS, table) | {"labels": table.get("study")}


def _check_counts(labels: tuple[str, ...], counts: list[Floats]) -> None:
    for name, column in zip(_COUNTS, counts, strict=True):
        refuse_first(
            (column < 0) | (column % 1 != 0) | (column > 2**53),
            labels,
            f"needs a whole number, 0 or more, in {name}. Give counts, not proportions.",
        )
    for arm, (cases, totals) in {"treated": counts[:2], "control": counts[2:]}.items():
        refuse_first(totals == 0, labels, f"has nobody in its {arm} arm. Take it out.")
        refuse_first(
            cases > totals,
            labels,
            f"has more cases than its total in the {arm} arm. The order is cases, totals, "
            "control_cases, control_totals, and a total includes its cases.",
        )
