"""The step that finds a test's p-value: from a curve, by counting, or by simulation."""

from collections.abc import Iterator
from typing import cast

from ...data import Blocks
from ...display import Formula, Part, Text, frac, say, tex
from ...methods.common.results import TestResult
from ...null import Curve, Discrete, Normal, Tail
from ...steps import Step

_EXTREME = {
    "upper": "at least as large as ours.",
    "lower": "at least as small as ours.",
    "both": "at least as far out, on the same side, as ours. A two-sided test doubles it.",
}


def pvalue_step(result: TestResult, symbol: str) -> Step:
    if isinstance(result.null, Discrete):
        why, *body = _from_shuffles(result, result.null, symbol)
    else:
        why, *body = _from_curve(result, cast(Curve, result.null), symbol)
    return Step("pvalue", "Find the p-value", cast(Text, why), result.pvalue, *body)


def _tail_event(tail: Tail, variable: str, value: str) -> str:
    upper, lower = rf"P({variable} \ge {value})", rf"P({variable} \le {value})"
    return {"upper": upper, "lower": lower, "both": rf"2 \min\{{{upper},\; {lower}\}}"}[tail]


def _from_curve(result: TestResult, curve: Curve, symbol: str) -> Iterator[Part]:
    name, value = symbol, result.statistic
    if isinstance(curve, Normal):
        name, value = "z", curve.standardize(value)
    symbols, numbers = (_tail_event(curve.tail, curve.symbol, x) for x in (name, tex(value)))
    if curve.tail == "both":
        symbols, numbers = (
            rf"2\,P({curve.symbol} \ge {x})" for x in (f"|{name}|", tex(abs(value)))
        )
    yield say(
        f"Under $H_0$, ${symbol}$ is compared with the #1. The p-value is the area for values "
        + _EXTREME[curve.tail],
        curve.name,
    )
    yield Formula("p", symbols, numbers, result.pvalue)


def _from_shuffles(result: TestResult, null: Discrete, symbol: str) -> Iterator[Part]:
    n, extreme = null.n_resamples, f"${symbol}$ is {_EXTREME[null.tail]}"
    values = "values within each block" if isinstance(result.data, Blocks) else "values"
    if n is None:
        yield say(
            f"Under $H_0$ every arrangement of the {values}, ties and all, is equally likely. "
            f"The exact p-value is the share of arrangements whose {extreme}"
        )
        yield Formula("p", _tail_event(null.tail, symbol, tex(result.statistic)), "", result.pvalue)
    else:
        yield say(
            f"The {values} were shuffled {n:,} times, as $H_0$ allows. A hit is a shuffle "
            f"whose {extreme} The data count as one more shuffle, so the p-value is never 0."
        )
        hits = round(null.observed_share * n)
        forms = [r"\frac{\text{hits} + 1}{\text{shuffles} + 1}", frac(f"{hits} + 1", f"{n} + 1")]
        if null.tail == "both":
            forms = [rf"\min\left(1,\; 2 \times {form}\right)" for form in forms]
        yield Formula("p", forms[0], forms[1], result.pvalue)
        low, high = result.pvalue_interval or (0, 1)
        yield say("With 95% confidence the exact p-value lies between #1 and #2.", low, high)
    curve = null.approximation
    yield say("The #1 would give #2.", curve.name, curve.pvalue(result.statistic))
