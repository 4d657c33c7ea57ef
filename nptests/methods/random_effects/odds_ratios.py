"""Log odds ratios, from the counts of each study."""

from collections.abc import Mapping
from typing import Any

import numpy as np

from ...data.columns import columns_called
from .odds_ratios_result import LogOddsRatios, zero_cell_notes
from .studies import complete_studies, refuse_first, study_table

_COUNTS = ("cases", "totals", "control_cases", "control_totals")


def log_odds_ratios(
    cases: Any, totals: Any, control_cases: Any, control_totals: Any, *, labels: Any = None
) -> LogOddsRatios:
    """Each study's log odds ratio and its variance, ready for `meta_analysis`.

    With a cases and b others among the treated, and c cases and d others among the controls,

        y = ln(ad / bc),    v = 1/a + 1/b + 1/c + 1/d.

    In a study with a zero cell, and in no other, ½ is added to all four cells. A note says so.

    >>> ratios = log_odds_ratios([4, 6], [123, 306], [11, 29], [139, 303])
    >>> [round(y, 4) for y in ratios.effects], [round(v, 4) for v in ratios.variances]
    ([-0.9387, -1.6662], [0.3571, 0.2081])
    """
    given = (cases, totals, control_cases, control_totals)
    table = study_table(labels, **dict(zip(_COUNTS, given, strict=True)))
    names, counts, notes = complete_studies(table)
    _check_counts(names, counts)
    a, n1, c, n2 = counts
    observed = np.array([a, n1 - a, c, n2 - c])
    a, b, c, d = cells = observed + 0.5 * (observed == 0).any(axis=0)
    return LogOddsRatios(
        data=table,
        labels=names,
        effects=tuple(np.log(a * d / (b * c)).tolist()),
        variances=tuple((1 / a + 1 / b + 1 / c + 1 / d).tolist()),
        notes=notes + zero_cell_notes(names, observed),
        _redo=from_columns,
        _cells=cells,
    )


def from_columns(columns: Mapping[str, Any]) -> LogOddsRatios:
    return log_odds_ratios(**columns_called(_COUNTS, columns), labels=columns.get("study"))


def _check_counts(labels: tuple[str, ...], counts: list[Any]) -> None:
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
