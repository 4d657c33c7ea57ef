"""The steps that show two-way analysis of variance as a regression."""

from __future__ import annotations

from collections.abc import Iterator
from typing import TYPE_CHECKING

from ...display import Formula, p_equals, say, tex
from ...steps import Step
from ..linear import Coefficients, Terms
from ..linear.steps import SST, fraction
from .nested import Models
from .two_way_steps import DF, MS, SS

if TYPE_CHECKING:
    from .two_way_result import TwoWayResult


def nested_step(models: Models, terms: Terms) -> Step:
    smaller, larger, term = models.residual("additive"), terms["within"], terms["interaction"]
    without, within = tex(smaller.ss or 0), tex(larger.ss or 0)
    return Step(
        "nested",
        "See the interaction as a comparison of two models",
        say(
            "Without the interaction, the residual sum of squares is "
            rf"$\mathrm{{RSS}} = {without}$ "
            f"on ${smaller.df}$ df. With it, that falls to SSE. The fall gives the same $F$."
        ),
        (smaller.ss, larger.ss, term.statistic),
        Formula(
            "F_I",
            rf"\frac{{(\mathrm{{RSS}} - {SS['within']}) / {DF['interaction']}}}{{{MS['within']}}}",
            rf"\frac{{({without} - {within}) / {term.df}}}{{{tex(larger.ms or 0)}}}",
            term.statistic or 0,
        ),
    )


def coefficients_step(models: Models, coefficients: Coefficients) -> Step:
    why = "Give each level but the first a dummy variable: 1 for its values, 0 for the rest. "
    if models.largest == "additive":
        why += "Each slope compares a level with the first, with the other factor held fixed."
    else:
        why += "Their products make the interaction."
        if models.cells.complete:
            why += (
                " The intercept is the first cell's mean. A level's slope compares it with the "
                "first level, at the first level of the other factor only."
            )
    title = "See the same model as a regression"
    return Step("coefficients", title, why, coefficients.estimates, coefficients.table())


def fit_steps(result: TwoWayResult) -> Iterator[Step]:
    """R², and the overall F."""
    error, total, (df, _) = result.terms["within"], result.terms["total"], result.df
    sse, sst, mse = error.ss or 0, total.ss or 0, error.ms or 0
    yield Step(
        "r_squared",
        "Say how much the model explains",
        say(
            rf"The total sum of squares is ${SST} = \sum (y - \bar{{y}})^2 = {tex(sst)}$. $R^2$ is "
            "the share that the model explains. Its adjusted form allows for the model's size."
        ),
        (result.r_squared, result.adjusted_r_squared),
        Formula(
            "R^2",
            rf"1 - \frac{{{SS['within']}}}{{{SST}}}",
            f"1 - {fraction(sse, sst)}",
            result.r_squared,
        ),
        Formula(
            r"R^2_{\mathrm{adj}}",
            rf"1 - \frac{{{MS['within']}}}{{{SST} / (N - 1)}}",
            rf"1 - \frac{{{tex(mse)}}}{{{tex(sst)} / {total.df}}}",
            result.adjusted_r_squared,
        ),
    )
    yield Step(
        "overall",
        "Test all the effects together",
        say(
            rf"The model has $\mathrm{{df}}_M = {df}$ coefficients beyond one mean for all. The "
            "overall $F$ asks whether any of them is needed."
        ),
        result.statistic,
        Formula(
            "F",
            rf"\frac{{({SST} - {SS['within']}) / \mathrm{{df}}_M}}{{{MS['within']}}}",
            rf"\frac{{({tex(sst)} - {tex(sse)}) / {df}}}{{{tex(mse)}}}",
            result.statistic,
        ),
        say("On the #1, #2.", result.null.name, p_equals(result.pvalue)),
    )
