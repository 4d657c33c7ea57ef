"""The steps that find the sums of squares of a two-way table."""

from collections.abc import Iterator

import numpy as np

from ..display import Formula, Part, Table, Text, say, tex, tex_sum
from ..methods.common.terms import Terms
from ..methods.two_way_anova_models import Models
from ..steps import Step
from .common.cells import cell_table
from .common.partition import weighted_squares
from .two_way_anova_steps import SS

_INDEX = {"rows": "i", "columns": "j"}
_MARGIN = {"rows": r"\bar{y}_{i\cdot}", "columns": r"\bar{y}_{{\cdot}j}"}
_LEFTOVER = r"\bar{y}_{ij} - \bar{y}_{i\cdot} - \bar{y}_{{\cdot}j} + \bar{y}"
_MODEL = {"mean": "0", "rows": "R", "columns": "C", "additive": "R+C", "full": "full"}


def squares_steps(models: Models, terms: Terms, ss_type: int) -> Iterator[Step]:
    """From the means if the cells are equal; else by comparing models."""
    balanced, full = models.cells.balanced, models.largest == "full"
    if not balanced:
        yield _models_step(models)
    for side, other in (("rows", "columns"), ("columns", "rows")):
        ss = terms[side].ss
        if balanced:
            yield _margin_step(models, side, ss)
        elif ss_type == 3 and full:
            yield _unweighted_step(models, side, ss)
        elif ss_type == 1 and side == "rows":
            why = "Type 1 takes the rows first, with no allowance for the columns."
            yield _drop_step(models, side, "mean", "rows", why)
        else:
            why = f"Type {ss_type} asks what the {side} add to a model that has the {other}."
            yield _drop_step(models, side, other, "additive", why)
    if full and balanced:
        yield _leftover_step(models, "interaction")
    elif full:
        why = "In every type, it is what a mean for each cell adds to the two main effects."
        yield _drop_step(models, "interaction", "additive", "full", why)
    if not full and balanced and models.cells.split.k == models.cells.split.N:
        yield _leftover_step(models, "within")
    else:
        yield _error_step(models, terms["within"].ss)


def _ss_step(models: Models, term: str, why: Text | str, *body: Part) -> Step:
    first, second = models.cells.titles
    what = {"rows": first, "columns": second, "interaction": "the interaction", "within": "error"}
    return Step.of(f"ss_{term}", f"Find the sum of squares for {what[term]}", why, *body)


def _margin_step(models: Models, term: str, ss: float) -> Step:
    side, index, mean = getattr(models.cells, term), _INDEX[term], _MARGIN[term]
    n, effects = models.cells.margin_sizes(side), models.cleaned(models.cells.margin_effects(side))
    why = (
        f"Square the distance of each {term[:-1]}'s mean from the grand mean, and count it once "
        f"for each value in the {term[:-1]}."
    )
    columns = {f"$n_{index}$": n, rf"${mean} - \bar{{y}}$": effects}
    table = Table.of_columns({term[:-1].capitalize(): side.names, **columns})
    symbols = rf"\sum n_{index} ({mean} - \bar{{y}})^2"
    formula = Formula(SS[term], symbols, weighted_squares(n, effects), ss)
    return _ss_step(models, term, why, table, formula)


def _leftover_step(models: Models, term: str) -> Step:
    cells, ss = models.cells, models.gain("additive", "full")[0]
    leftovers = models.cleaned(models.fitted("full") - models.fitted("additive"))
    table = cells.table(leftovers)
    why = say(
        "If the effects of row and column simply added up, they would give each cell's mean. "
        f"The table shows what they leave over, ${_LEFTOVER}$."
    )
    numbers = weighted_squares(cells.split.sizes, leftovers)
    formula = Formula(SS[term], rf"\sum n_{{ij}} ({_LEFTOVER})^2", numbers, ss)
    return _ss_step(models, term, why, cell_table(cells, lambda i, j: table[i, j]), formula)


def _rss(model: str) -> str:
    return rf"\mathrm{{RSS}}_{{\mathrm{{{_MODEL[model]}}}}}"


def _models_step(models: Models) -> Step:
    residuals = models.residuals()
    return Step(
        "models",
        "Fit the nested models",
        "With unequal cells the two factors overlap, so the means alone do not give the sums of "
        "squares. Fit each model by least squares, and note what it leaves unexplained: its "
        "residual sum of squares, RSS.",
        [term.ss for term in residuals.values()],
        Table.of(
            ["Model", "Symbol", "RSS", "df"],
            [[t.label, say(f"${_rss(model)}$"), t.ss, t.df] for model, t in residuals.items()],
            text_columns=2,
        ),
    )


def _drop_step(models: Models, term: str, smaller: str, larger: str, why: str) -> Step:
    ss = models.gain(smaller, larger)[0]
    numbers = " - ".join(tex(models.residual(model).ss) for model in (smaller, larger))
    formula = Formula(SS[term], f"{_rss(smaller)} - {_rss(larger)}", numbers, ss)
    return _ss_step(models, term, why, formula)


def _unweighted_step(models: Models, term: str, ss: float) -> Step:
    side, index = getattr(models.cells, term), _INDEX[term]
    means, weights = models.unweighted(side)
    centre, grand = np.average(means, weights=weights), models.cells.split.grand_mean
    count = "c" if term == "rows" else "r"
    why = say(
        f"Type 3 gives every cell the same weight: $u_{index}$ is the plain average of the "
        f"${count}$ cell means in a {term[:-1]}. It is as precise as a mean of "
        rf"$w_{index} = {count}^2 / \sum (1/n_{{ij}})$ values. With these weights, the mean of "
        rf"the $u_{index}$ is $\bar{{u}} = {tex(grand + centre)}$."
    )
    columns = {f"$u_{index}$": grand + means, f"$w_{index}$": weights}
    table = Table.of_columns({term[:-1].capitalize(): side.names, **columns})
    numbers = weighted_squares(weights, models.cleaned(means - centre))
    formula = Formula(SS[term], rf"\sum w_{index} (u_{index} - \bar{{u}})^2", numbers, ss)
    return _ss_step(models, term, why, table, formula)


def _error_step(models: Models, ss: float) -> Step:
    cells, split = models.cells, models.cells.split
    if models.largest == "additive" and not cells.balanced:
        why = "The error is all that the two main effects leave unexplained."
        return _ss_step(models, "within", why, Formula(SS["within"], _rss("additive"), "", ss))
    squares = cells.table(split.squares)
    why = "Square each value's distance from the mean of its own cell. The table has the sums."
    symbols = r"\sum (y - \bar{y}_{ij})^2"
    numbers = tex_sum(split.k, lambda i: tex(split.squares[i]))
    if models.largest == "additive":
        why += " The model has no interaction, so that sum of squares counts as error too."
        symbols += rf" + \sum n_{{ij}} ({_LEFTOVER})^2"
        numbers = f"{tex(split.ssw)} + {tex(models.gain('additive', 'full')[0])}"
    table = cell_table(cells, lambda i, j: squares[i, j])
    return _ss_step(models, "within", why, table, Formula(SS["within"], symbols, numbers, ss))
