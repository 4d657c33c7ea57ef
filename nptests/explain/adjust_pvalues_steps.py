"""The working of an adjustment, both ways: p-values against limits, and adjusted values."""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from ..display import (
    Cell,
    Formula,
    Marked,
    Table,
    TableColumns,
    frac,
    say,
    tex,
    tex_factor,
    tex_sum,
)
from ..methods.adjust_pvalues import AdjustedPValues
from ..methods.common.adjustments import at_most, harmonic_number
from ..steps import Step
from .common.pvalue_list import sorted_table


class Recipe(NamedTuple):
    """A method in TeX. In its formulas @i, @m, @a, @c, @p and @x stand for i, m, α, c, pᵢ, ×."""

    limit: str
    product: str
    limit_title: str
    adjusted: str
    idea: str


RECIPES = {
    "none": Recipe("@a", "@p", r"\alpha", "", "With no adjustment, every test has the same limit."),
    "bonferroni": Recipe(
        r"\frac{@a}{@m}",
        "@m @x @p",
        r"\alpha/m",
        r"\tilde{p}_i",
        r"Bonferroni shares $\alpha$ equally among the $m$ tests.",
    ),
    "holm": Recipe(
        r"\frac{@a}{@m - @i + 1}",
        "(@m - @i + 1) @x @p",
        r"\alpha/(m - i + 1)",
        r"\tilde{p}_i",
        r"Holm shares $\alpha$ among the $m - i + 1$ tests that are still undecided at row $i$.",
    ),
    "bh": Recipe(
        r"\frac{@i @x @a}{@m}",
        r"\frac{@m @x @p}{@i}",
        r"i\alpha/m",
        r"\mathrm{FDR}_i",
        r"The limits rise in a straight line from Bonferroni's $\alpha/m$ to $\alpha$.",
    ),
    "by": Recipe(
        r"\frac{@i @x @a}{@c @x @m}",
        r"\frac{@c @x @m @x @p}{@i}",
        r"i\alpha/(cm)",
        r"\mathrm{FDR}_i",
        "These are the Benjamini-Hochberg limits, divided by $c$.",
    ),
}
_SYMBOLS = {"@i": "i", "@m": "m", "@a": r"\alpha", "@c": "c", "@p": "p_i", " @x ": r"\,"}


def adjustment_steps(result: AdjustedPValues) -> Iterator[Step]:
    if result.method == "by":
        yield _harmonic_step(result.m)
    yield _thresholds_step(result)
    yield _cutoff_step(result)
    if result.method != "none":
        yield _products_step(result)
        yield _adjusted_step(result)


def textbook_table(result: AdjustedPValues) -> Table:
    recipe = RECIPES[result.method]
    columns = {f"${recipe.limit_title}$": result.limits}
    if result.method != "none":
        columns["$q_i$"] = result.products
        columns[f"${recipe.adjusted}$"] = result.adjusted[result.tests.order]
    return sorted_table(result, columns, decided=True)


def _worked(result: AdjustedPValues, name: str, template: str, i: int, value: float) -> Formula:
    numbers = {
        "@i": str(i + 1),
        "@m": str(result.m),
        "@a": tex(result.alpha),
        "@c": tex(harmonic_number(result.m)),
        "@p": tex_factor(result.tests.rising[i]),
        "@x": r"\times",
    }
    return Formula(name, _filled(template, _SYMBOLS), _filled(template, numbers), value)


def _filled(template: str, values: dict[str, str]) -> str:
    for slot, value in values.items():
        template = template.replace(slot, value)
    return template


def _example_row(result: AdjustedPValues) -> int:
    """The second row, as in the first every i is 1 and the methods look alike."""
    return min(1, len(result.tests) - 1)


def _harmonic_step(m: int) -> Step:
    c = harmonic_number(m)
    terms = tex_sum(m, lambda j: frac(1, j + 1))
    return Step.of(
        "harmonic",
        "Find the price of any dependence",
        say("Limits that are smaller by this factor are safe however the tests are related."),
        Formula("c", r"\sum_{j=1}^{m} \frac{1}{j}", terms, c),
    )


def _thresholds_step(result: AdjustedPValues) -> Step:
    recipe, limits, i = RECIPES[result.method], result.limits, _example_row(result)
    within = at_most(result.products, result.alpha)
    verdicts: TableColumns = {"Within the limit?": lambda i: Marked("yes") if within[i] else "no"}
    return Step(
        "thresholds",
        "Compare each p-value with its limit",
        say(f"{recipe.idea} For $i = {i + 1}$:"),
        limits,
        _worked(result, r"\text{limit}", recipe.limit, i, limits[i]),
        sorted_table(result, {f"${recipe.limit_title}$": limits, **verdicts}),
    )


def _cutoff_step(result: AdjustedPValues) -> Step:
    k, p, limits = result.n_rejected, result.tests.rising, result.limits
    why = {
        "holm": "Go down the table, and stop at the first p-value that is above its limit. "
        "Reject the $k$ tests before it, and none after.",
        "bonferroni": "Reject the $k$ tests whose p-values are within the limit.",
        "none": "Reject the $k$ tests whose p-values are within the limit.",
    }.get(
        result.method,
        "Find the last row, $k$, whose p-value is within its limit. Reject every test up to that "
        "row, even one that is above its own limit.",
    )
    facts = [rf"$p_{{{k}}}$ = #1 is within its limit of #2"] if k else []
    if k < len(p):
        later = (
            ", as is every later one" if result.method in ("bh", "by") and k + 1 < len(p) else ""
        )
        facts.append(rf"$p_{{{k + 1}}}$ = #3 is above its limit of #4{later}")
    last, following = max(k - 1, 0), min(k, len(p) - 1)
    found = say(
        f"Here {', and '.join(facts)}. So $k = {k}$.",
        *(p[last], limits[last], p[following], limits[following]),
    )
    return Step("cutoff", "Find where rejection stops", say(why), k, found)


def _products_step(result: AdjustedPValues) -> Step:
    products, i = result.products, _example_row(result)
    return Step(
        "products",
        "Turn the comparison round",
        say(
            r"Instead of lowering the limit, raise the p-value: $q_i$ is the $\alpha$ at which "
            f"$p_i$ would just meet its limit. For $i = {i + 1}$:"
        ),
        products,
        _worked(result, "q_i", RECIPES[result.method].product, i, products[i]),
        sorted_table(result, {"$q_i$": products}),
    )


def _adjusted_step(result: AdjustedPValues) -> Step:
    symbol, tests = RECIPES[result.method].adjusted, result.tests
    products, adjusted = result.products, result.adjusted[tests.order]
    changed = ~np.isclose(products, adjusted, rtol=1e-12, atol=0)
    i = int(changed.argmax()) if changed.any() else _example_row(result)
    if result.method == "bonferroni":
        title, why = "Cap the values at 1", "A probability cannot be above 1."
        symbols, numbers = r"\min(q_i,\; 1)", rf"\min({tex(products[i])},\; 1)"
    elif result.method == "holm":
        title = "Take the running maximum"
        why = "A test is rejected only if all above it are, so carry the largest value down."
        terms = tex_sum(i + 1, lambda j: tex(products[j]), most=4, sign=",")
        symbols, numbers = r"\min(\max(q_1, \dots, q_i),\; 1)", rf"\min(\max({terms}),\; 1)"
    else:
        title = "Take the running minimum"
        why = "A test is rejected if any below it is, so carry the smallest value up from the end."
        least = i + int(products[i:].argmin())
        shown = sorted({i, least, len(tests) - 1})
        terms = "".join(
            (r"\dots, " if j > i and j - 1 not in shown else "") + f"{tex(products[j])}, "
            for j in shown
        )
        symbols, numbers = rf"\min(q_i, \dots, q_{{{len(tests)}}}, 1)", rf"\min({terms}1)"

    def cell(j: int) -> Cell:
        return Marked(adjusted[j]) if changed[j] else adjusted[j]

    marks = " Values that change are marked." if changed.any() else ""
    return Step(
        "adjusted",
        title,
        say(f"{why}{marks} For $i = {i + 1}$:"),
        adjusted,
        Formula(symbol, symbols, numbers.replace(" ,", ",").replace("cdots", "dots"), adjusted[i]),
        sorted_table(result, {"$q_i$": products, f"${symbol}$": cell}),
    )
