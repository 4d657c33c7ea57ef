"""Two-way analysis of variance."""

import math
from collections.abc import Mapping
from functools import partial
from typing import Any

import numpy as np

from ...data import Blocks, Columns, DataError, check_flag, check_same_rows, factor
from ...data.values import as_column
from ...display import listed
from ...null import FisherF
from ..linear import Term, Terms, check_scale, f_test
from ..linear.groups import EPSILON
from ..results import EffectSize
from .cells import Levels, gather
from .nested import Models
from .spreads import spread_notes
from .two_way_result import TwoWayResult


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
    data, levels = _as_columns(values, rows, columns, names)
    return _analyse(data, levels, check_flag("interaction", interaction), int(ss_type))


def _analyse(data: Columns, levels: Levels, interaction: bool, ss_type: int) -> TwoWayResult:
    cells = gather(data, levels)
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
        _redo=partial(
            _again, titles=tuple(data), levels=levels, interaction=interaction, ss_type=ss_type
        ),
        _models=models,
    )


def _again(data: Any, titles: tuple[str, ...], **options: Any) -> TwoWayResult:
    """The same analysis of another table, whose columns are found by their `titles`."""
    given = data if isinstance(data, Mapping) else getattr(data, "columns", ())
    if not all(title in given for title in titles):
        raise DataError(f"Give a table with the columns {listed(list(map(repr, titles)))}.")
    table = Columns({title: data[title] for title in titles})
    notes = data.notes if isinstance(data, Columns) else ()
    return _analyse(table._with(quantity=titles[0], notes=notes), **options)


def _as_columns(values: Any, rows: Any, columns: Any, names: Any) -> tuple[Columns, Levels]:
    titles = [_title(rows, "Rows"), _title(columns, "Columns")]
    quantity, notes = _title(values, "value"), tuple[str, ...]()
    if isinstance(values, Blocks) and rows is None and columns is None:
        titles, quantity, notes = ["Blocks", "Treatments"], values.quantity, values.notes
        levels = (values.block_names, values.names)
        i, j = np.nonzero(~np.isnan(values.table))
        values, rows, columns = values.table[i, j], np.array(levels[0])[i], np.array(levels[1])[j]
    elif rows is None or columns is None:
        raise DataError(
            "Give each value's two labels, as in two_way_anova(table['days'], "
            "rows=table['duration'], columns=table['weight_gain'])."
        )
    else:
        check_same_rows(values=values, rows=rows, columns=columns)
        levels = (_stated_order(rows), _stated_order(columns))
    if names is not None:
        titles = [str(name) for name in as_column(names, "names=")]
        if len(titles) != 2 or titles[0] == titles[1]:
            raise DataError("names= must hold two different names: for the rows and the columns.")
    if titles[0] == titles[1]:
        titles = ["Rows", "Columns"]
    if quantity in titles:
        quantity = next(name for name in ("value", "response", "y") if name not in titles)
    data = Columns(dict(zip([quantity, *titles], (values, rows, columns), strict=True)))
    return data._with(quantity=quantity, notes=notes), levels


def _title(column: Any, default: str) -> str:
    name = getattr(column, "name", None)
    return name if isinstance(name, str) and name else default


def _stated_order(labels: Any) -> tuple[str, ...]:
    """A categorical's order, which a plain column would forget."""
    is_categorical = hasattr(getattr(labels, "cat", labels), "categories")
    return factor(labels, "level").names if is_categorical else ()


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
