"""Two-way analysis of variance."""

import math
from typing import Any

import numpy as np

from ...data import DataError, check_flag
from ...null import FisherF
from ..linear import Term, Terms, check_scale, f_test
from ..linear.groups import EPSILON
from ..results import EffectSize, again_on_columns
from .cells import gather
from .nested import Models
from .spreads import spread_notes
from .two_way_result import TwoWayResult
from .two_way_table import as_table


def two_way_anova(
    values: Any,
    *,
    rows: Any = None,
    columns: Any = None,
    interaction: bool = True,
    ss_type: int = 2,
    names: Any = None,
) -> TwoWayResult:
    """Test the effects of two factors, and their interaction, on the mean.

        y = μ + α_i + β_j + γ_ij + e

    `rows` and `columns` hold each value's two labels, and `names` what to call the two factors.
    `Blocks` need none of them. Each term's sum of squares is what it takes off the residual sum
    of squares when it joins a smaller model, and its F is its mean square over the error's.

    With unequal cells the smaller model matters. `ss_type=1` adds rows, then columns; 2 adds each
    after the other; 3 adds each after the other and the interaction.

    The three tests are in `terms`: "rows", "columns" and "interaction". The result's own
    `statistic` and `pvalue` are the overall F test, of all the effects together.

    >>> from nptests import datasets
    >>> kidney = datasets.load("kidney")
    >>> result = two_way_anova(
    ...     kidney["days"], rows=kidney["duration"], columns=kidney["weight_gain"]
    ... )
    >>> round(result.terms["rows"].statistic, 4), round(result.statistic, 3)
    (7.2147, 7.444)
    """
    if isinstance(ss_type, bool) or not np.isscalar(ss_type) or ss_type not in (1, 2, 3):
        raise DataError(f"ss_type must be the number 1, 2 or 3, not {ss_type!r}.")
    interaction, ss_type = check_flag("interaction", interaction), int(ss_type)
    data = as_table(values, rows, columns, names)

    cells = gather(data)
    models = Models(cells, "full" if interaction else "additive")
    error = models.residual(models.largest, "Error")
    _check(models, error, ss_type)

    if ss_type == 3 and interaction:
        for_rows, for_columns = map(models.unweighted_gain, (cells.rows, cells.columns))
    else:
        after = ("mean", "rows") if ss_type == 1 else ("columns", "additive")
        for_rows, for_columns = models.gain(*after), models.gain("rows", "additive")
    first, second = cells.titles
    terms = {
        "rows": f_test(first, *for_rows, error),
        "columns": f_test(second, *for_columns, error),
    }
    if interaction:
        terms["interaction"] = f_test("Interaction", *models.gain("additive", "full"), error)
    total = models.residual("mean", "Total")
    overall = f_test("Model", *models.gain("mean", models.largest), error)
    assert overall.ss is not None and overall.statistic is not None and overall.pvalue and error.ss

    return TwoWayResult(
        data=data,
        statistic=overall.statistic,
        pvalue=overall.pvalue,
        df=(overall.df, error.df),
        null=FisherF(overall.df, error.df),
        effect_size=EffectSize(overall.ss / (overall.ss + error.ss), "R²"),
        terms=Terms(terms | {"within": error, "total": total}),
        ss_type=ss_type,
        notes=data.notes + cells.notes + _notes(models, ss_type),
        _redo=again_on_columns(two_way_anova, data, interaction=interaction, ss_type=ss_type),
        _models=models,
    )


def _check(models: Models, error: Term, ss_type: int) -> None:
    cells, split = models.cells, models.cells.split
    if models.largest == "full":
        if not error.df:
            raise DataError(
                "No cell has more than one value, so the interaction cannot be told from error. "
                "Set interaction=False to test the two factors alone."
            )
        if split.k == models.parameters("additive"):
            raise DataError(
                f"{cells.empty_words()}. That leaves the interaction no degree of freedom. Set "
                "interaction=False to test the two factors alone."
            )
        if ss_type == 3 and not cells.complete:
            raise DataError(
                f"Type 3 sums of squares average over all the cells, but {cells.empty_words()}. "
                "Use ss_type=2."
            )
    if not error.df:
        raise DataError(
            f"The two factors fit these {split.N} values exactly, and leave no degree of freedom "
            "for error. More values are needed."
        )
    noise = math.sqrt(error.ms or 0)
    if not split.varies_within and noise <= 4 * EPSILON * np.abs(split.means).max():
        raise DataError(
            "The values do not vary within any cell, and the model fits them exactly. That leaves "
            "no error to judge the effects against, and no p-value. Check that these are the "
            "single measurements, and not each cell's mean repeated."
        )
    check_scale(np.array([noise]))


def _notes(models: Models, ss_type: int) -> tuple[str, ...]:
    cells, notes = models.cells, []
    if not cells.complete:
        cost = " Each costs the interaction a degree of freedom." * (models.largest == "full")
        notes.append(f"{cells.empty_words()}.{cost}")
    if not cells.balanced:
        effect = "depend on which factor is the rows" if ss_type == 1 else "need not add up"
        notes.append(
            f"The cells differ in size, so the sums of squares, here of type {ss_type}, {effect}"
            f"{'' if ss_type == 1 else ' to the total'}. Other types may give other p-values."
        )
    return (*notes, *spread_notes(cells.split, "cell"))
