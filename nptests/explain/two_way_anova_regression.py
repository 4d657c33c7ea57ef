"""The steps that show two-way analysis of variance as a regression."""

from collections.abc import Iterator

from ..display import Formula, frac, p_equals, say, tex
from ..methods.common.terms import Coefficients, Terms
from ..methods.two_way_anova import TwoWayResult
from ..methods.two_way_anova_models import Models
from ..steps import Step
from .common.partition import SST
from .two_way_anova_steps import DF, MS, SS

_SSE, _MSE = SS["within"], MS["within"]


def regression_steps(result: TwoWayResult) -> Iterator[Step]:
    if "interaction" in result.terms:
        yield _nested_step(result.nested, result.terms)
    yield _coefficients_step(result.nested, result.coefficients)
    yield from _fit_steps(result)


def _nested_step(models: Models, terms: Terms) -> Step:
    smaller, larger, term = models.residual("additive"), terms["within"], terms["interaction"]
    without, within = tex(smaller.ss), tex(larger.ss)
    symbols = frac(rf"(\mathrm{{RSS}} - {_SSE}) / {DF['interaction']}", _MSE)
    numbers = frac(f"({without} - {within}) / {term.df}", larger.ms)
    return Step(
        "nested",
        "See the interaction as a comparison of two models",
        say(
            "Without the interaction, the residual sum of squares is "
            rf"$\mathrm{{RSS}} = {without}$ "
            f"on ${smaller.df}$ df. With it, that falls to SSE. The fall gives the same $F$."
        ),
        (smaller.ss, larger.ss, term.statistic),
        Formula("F_I", symbols, numbers, term.statistic),
    )


def _coefficients_step(models: Models, coefficients: Coefficients) -> Step:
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


def _fit_steps(result: TwoWayResult) -> Iterator[Step]:
    """R², and the overall F."""
    error, total, (df, _) = result.terms["within"], result.terms["total"], result.df
    sse, sst, mse = error.ss, total.ss, error.ms
    symbols, numbers = frac(_MSE, f"{SST} / (N - 1)"), frac(mse, f"{tex(sst)} / {total.df}")
    yield Step.of(
        "r_squared",
        "Say how much the model explains",
        say(
            rf"The total sum of squares is ${SST} = \sum (y - \bar{{y}})^2 = {tex(sst)}$. $R^2$ is "
            "the share that the model explains. Its adjusted form allows for the model's size."
        ),
        Formula("R^2", f"1 - {frac(_SSE, SST)}", f"1 - {frac(sse, sst)}", result.r_squared),
        Formula(
            r"R^2_{\mathrm{adj}}", f"1 - {symbols}", f"1 - {numbers}", result.adjusted_r_squared
        ),
    )
    symbols = frac(rf"({SST} - {_SSE}) / \mathrm{{df}}_M", _MSE)
    yield Step.of(
        "overall",
        "Test all the effects together",
        say(
            rf"The model has $\mathrm{{df}}_M = {df}$ coefficients beyond one mean for all. The "
            "overall $F$ asks whether any of them is needed."
        ),
        Formula("F", symbols, frac(f"({tex(sst)} - {tex(sse)}) / {df}", mse), result.statistic),
        say("On the #1, #2.", result.null.name, p_equals(result.pvalue)),
    )
