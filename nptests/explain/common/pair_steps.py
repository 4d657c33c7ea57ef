"""The steps and tables that all comparisons of pairs share."""

from collections.abc import Mapping
from typing import Any, NamedTuple

import numpy as np

from ...data import Floats
from ...display import (
    Cell,
    Formula,
    Marked,
    Part,
    Table,
    Text,
    counted,
    frac,
    root,
    say,
    tex,
    tex_factor,
)
from ...methods.common.adjustments import multipliers
from ...methods.common.pairs import Comparisons
from ...steps import Step


class Notation(NamedTuple):
    """What a method calls its centres, in words, and its quantities in TeX."""

    centre: str
    centre_symbol: str
    variance_symbol: str
    statistic_symbol: str
    null_words: str = "the two groups have the same distribution"
    alternative_words: str = "one of the two tends to give larger values"
    size_symbols: tuple[str, str] = ("n_i", "n_j")


IN_BLOCKS = Notation(
    "mean rank",
    r"\bar{R}",
    "S^2",
    "z",
    null_words="within each block, the two treatments have the same distribution",
    size_symbols=("b", "b"),
)

_HOW = {
    "none": "No allowance is made for the number of tests, so a type I error becomes more likely.",
    "bonferroni": "Bonferroni's rule multiplies every p-value by $m$, and stops at 1.",
    "holm": "Holm's rule multiplies the smallest p-value by $m$, the next by $m - 1$, and so on. "
    "No adjusted value may be below the one before it, or above 1.",
    "bh": "Benjamini and Hochberg's rule multiplies the $i$th smallest p-value by $m/i$. "
    "No adjusted value may be above the one after it, or above 1.",
    "by": "Benjamini and Yekutieli's rule multiplies the $i$th smallest p-value by $m/i$ and by "
    r"$1 + 1/2 + \cdots + 1/m$. No adjusted value may be above the one after it, or above 1.",
}


def hypotheses_step(pairs: Comparisons, notation: Notation) -> Step:
    k, m = len(pairs.names), len(pairs)
    if pairs.control is None:
        why = say(f"With $k = {k}$ groups there are $m = k(k-1)/2 = {m}$ pairs, each with a test.")
    else:
        why = say(
            f"Each other group is compared with #1, which makes $m = {m}$ tests.", pairs.control
        )
    claims = (notation.null_words, notation.alternative_words)
    sentence = say("For each pair, $H_0$: #1; $H_1$: #2.", *claims)
    return Step("hypotheses", "State the hypotheses", why, claims, sentence)


def pooled_errors_step(pairs: Comparisons, notation: Notation) -> Step:
    def pooled(variance: str, n_i: float | str, n_j: float | str) -> str:
        return rf"{variance} \left({frac(1, n_i)} + {frac(1, n_j)}\right)"

    symbols = pooled(notation.variance_symbol, *notation.size_symbols)
    numbers = pooled(tex(pairs.variance), pairs.sizes[pairs.first[0]], pairs.sizes[pairs.second[0]])
    return errors_step(pairs, notation, symbols, numbers)


def errors_step(pairs: Comparisons, notation: Notation, symbols: str, numbers: str) -> Step:
    """`symbols` and `numbers` are the variance of the first pair's difference."""
    pair = pairs.pair(0)
    why = say(
        "It says how far apart two #1s tend to fall by chance. For #2 and #3:",
        *(notation.centre, pair.first, pair.second),
    )
    formula = Formula(r"\mathrm{SE}", root(symbols), root(numbers), pair.se)
    return Step("errors", "Find each pair's standard error", why, pairs.errors, formula)


def statistics_step(pairs: Comparisons, notation: Notation) -> Step:
    """The first pair in full, then the same for all."""
    i, j, pair = pairs.first[0], pairs.second[0], pairs.pair(0)
    centre, statistic = notation.centre_symbol, notation.statistic_symbol
    curve = say("$t$ curve with the pair's df") if has_own_df(pairs) else pairs.curve.name
    tails = "both tails" if pairs.curve.tail == "both" else f"the {pairs.curve.tail} tail"
    symbols = frac(f"{centre}_i - {centre}_j", r"\mathrm{SE}")
    numbers = frac(f"{tex(pairs.centres[i])} - {tex_factor(pairs.centres[j])}", pair.se)
    columns = {"Difference": pairs.differences, "SE": pairs.errors}
    return Step(
        "statistics",
        "Divide each difference by its standard error",
        say(
            f"The p-value is the area in {tails} of the #1. First #2 and #3, then every pair.",
            *(curve, pair.first, pair.second),
        ),
        pairs.statistics,
        Formula(statistic, symbols, numbers, pair.statistic),
        pair_table(pairs, columns | {f"${statistic}$": pairs.statistics, "$p$": pairs.pvalues}),
    )


def adjustment_step(pairs: Comparisons) -> Step:
    method, m = pairs.adjustment.method, len(pairs)
    order, times = np.argsort(pairs.pvalues, kind="stable"), multipliers(method, m, m)

    def row(place: int) -> list[Cell]:
        i, p = order[place], pairs.pvalues[order[place]]
        return [pairs.label(i), p, times[place], p * times[place], pairs.adjusted[i]]

    table = Table.build(["Pair", say("$p$"), "Multiplier", "Product", say("Adjusted $p$")], m, row)
    why = say(f"Each of the $m = {m}$ tests is a chance of a type I error. {_HOW[method]}")
    return Step("adjusted", "Allow for the number of tests", why, pairs.adjusted, table)


def has_own_df(pairs: Comparisons) -> bool:
    return np.ndim(pairs.critical_statistic) > 0


def decision_step(pairs: Comparisons, notation: Notation) -> Step:
    why = rf"A pair differs if its adjusted p-value is at most $\alpha = {tex(pairs.alpha)}$."
    body: list[Part] = []
    columns = {"Difference": pairs.differences}
    if (margins := pairs.critical_differences) is not None:
        symbol, error = notation.statistic_symbol, pairs.errors[0]
        critical = np.ravel(pairs.critical_statistic)[0]
        size = {"both": f"|{symbol}|", "upper": symbol, "lower": f"-{symbol}"}[pairs.curve.tail]
        bar = f"its own ${symbol}^*$" if has_own_df(pairs) else f"${symbol}^* = {tex(critical)}$"
        why += (
            f" That happens when ${size}$ reaches {bar}, so when the "
            "difference reaches the critical difference, CD. For the first pair:"
        )
        symbols = rf"{symbol}^* \times \mathrm{{SE}}"
        numbers = rf"{tex(critical)} \times {tex(error)}"
        body.append(Formula(r"\mathrm{CD}", symbols, numbers, margins[0]))
        columns["CD"] = margins
    body.append(_decided(pairs, columns))
    return Step("decision", "Decide, pair by pair", say(why), pairs.reject, *body)


def letters_step(pairs: Comparisons, notation: Notation, letters: dict[str, str]) -> Step:
    why = "List the groups from the highest down. Each set in which no two differ gets a letter."
    order = np.argsort(-pairs.centres, kind="stable")
    table = Table.of(
        ["Group", "Letters", notation.centre.capitalize()],
        [[pairs.names[i], letters[pairs.names[i]], pairs.centres[i]] for i in order],
        caption="Groups that share a letter are not shown to differ.",
        text_columns=2,
    )
    return Step("letters", "Sum up with letters", why, list(letters.values()), table)


def summary_table(pairs: Comparisons, notation: Notation) -> Table:
    columns = {"Difference": pairs.differences}
    if pairs.critical_differences is not None:
        columns["Critical difference"] = pairs.critical_differences
    columns[f"${notation.statistic_symbol}$"] = pairs.statistics
    return _decided(pairs, columns | {"$p$": pairs.pvalues})


def pair_table(pairs: Comparisons, columns: Mapping[str, Any], caption: Text | str = "") -> Table:
    """A row for each pair."""
    return Table.of_columns({"Pair": pairs.label, **columns}, caption=caption)


def _decided(pairs: Comparisons, columns: Mapping[str, Floats]) -> Table:
    verdicts = [Marked("yes") if reject else "no" for reject in pairs.reject]
    found = f"{int(pairs.reject.sum()):,} of {counted(len(pairs), 'pair')}"
    caption = say(rf"Shown to differ at $\alpha = {tex(pairs.alpha)}$: #1.", found)
    decision = {"Adjusted $p$": pairs.adjusted, "Differ?": verdicts}
    return pair_table(pairs, {**columns, **decision}, caption)
