"""The steps with which every test opens and closes."""

from collections.abc import Iterator

from ..data import Blocks
from ..display import Formula, Part, Text, number, say, tex
from ..null import Curve, Discrete, Normal
from ..steps import Step
from .results import ALPHA, TestResult


def hypotheses_step(result: TestResult) -> Step:
    claims = result._hypotheses()
    return Step(
        "hypotheses",
        "State the hypotheses",
        say("A test asks how surprising the data would be if the null hypothesis $H_0$ were true."),
        (str(claims.null), str(claims.alternative)),
        say("$H_0$: #1", claims.null),
        say("$H_1$: #1", claims.alternative),
    )


def df_step(df: int, k: int, why: Text | str) -> Step:
    """The k − 1 degrees of freedom of a chi-square curve."""
    formula = Formula(r"\mathrm{df}", "k - 1", f"{k} - 1", df)
    return Step("df", "Count the degrees of freedom", why, df, formula)


def effect_step(result: TestResult, why: str, *, name: str, symbols: str, numbers: str) -> Step:
    """An effect size that is a share of the largest value that the statistic could have."""
    return Step(
        "effect_size",
        "Measure the effect",
        say(f"A p-value does not say how large a difference is. {why}"),
        result.effect_size.value,
        Formula(name, symbols, numbers, result.effect_size),
    )


def closing_steps(result: TestResult) -> Iterator[Step]:
    """The p-value and the decision, by whichever method the result used."""
    null = result.null
    if isinstance(null, Discrete):
        yield _counted_pvalue(result, null)
    elif isinstance(null, Curve):
        yield _curve_pvalue(result, null)
    yield _decision(result)


def _tail_event(result: TestResult, variable: str, value: str) -> str:
    upper, lower = rf"P({variable} \ge {value})", rf"P({variable} \le {value})"
    both = rf"2 \min\{{{upper},\; {lower}\}}"
    return {"upper": upper, "lower": lower, "both": both}[result.null.tail]


def _extreme(result: TestResult) -> str:
    words = {"upper": "at least as large as", "lower": "at least as small as"}
    return words.get(result.null.tail, "at least as far out, on the same side, as")


def _doubled(result: TestResult) -> str:
    return " A two-sided test doubles it." if result.null.tail == "both" else ""


def _curve_pvalue(result: TestResult, curve: Curve) -> Step:
    name, value = result._symbol, result.statistic
    if isinstance(curve, Normal):
        name, value = "z", curve._standardize(value)
    symbols, numbers = (_tail_event(result, curve._symbol, x) for x in (name, tex(value)))
    if curve.tail == "both":
        symbols, numbers = (
            rf"2\,P({curve._symbol} \ge {x})" for x in (f"|{name}|", tex(abs(value)))
        )
    return Step(
        "pvalue",
        "Find the p-value",
        say(
            f"Under $H_0$, ${result._symbol}$ is referred to the #1. The p-value is the area for "
            f"values {_extreme(result)} ours.{_doubled(result)}",
            curve.name,
        ),
        result.pvalue,
        Formula("p", symbols, numbers, result.pvalue),
    )


def _counted_pvalue(result: TestResult, null: Discrete) -> Step:
    symbol, n = result._symbol, null.n_resamples
    extreme = f"${symbol}$ is {_extreme(result)} ours.{_doubled(result)}"
    values = "values within each block" if isinstance(result.data, Blocks) else "values"
    body: list[Part]
    if n is None:
        why = (
            f"Under $H_0$ every arrangement of the {values}, ties and all, is equally likely. "
            f"The exact p-value is the share of arrangements whose {extreme}"
        )
        body = [Formula("p", _tail_event(result, symbol, tex(result.statistic)), "", result.pvalue)]
    else:
        why = (
            f"The {values} were shuffled {n:,} times, as $H_0$ allows. A hit is a shuffle "
            f"whose {extreme} The data count as one more shuffle, so the p-value is never 0."
        )
        hits = round(null._observed_share * n)
        forms = [r"\frac{\text{hits} + 1}{\text{shuffles} + 1}", rf"\frac{{{hits} + 1}}{{{n} + 1}}"]
        if null.tail == "both":
            forms = [rf"\min\left(1,\; 2 \times {form}\right)" for form in forms]
        low, high = result.pvalue_interval or (0, 1)
        body = [
            Formula("p", forms[0], forms[1], result.pvalue),
            say("With 95% confidence the exact p-value lies between #1 and #2.", low, high),
        ]
    curve = null.approximation
    body.append(say("The #1 would give #2.", curve.name, curve.pvalue(result.statistic)))
    return Step("pvalue", "Find the p-value", say(why), result.pvalue, *body)


def _region_words(result: TestResult) -> str:
    if isinstance(result.null, Discrete) and not result.null.listed:
        return ""
    symbol, (low, high) = result._symbol, result.null.rejection_region(ALPHA)
    sides = [rf"${symbol} \le {tex(low)}$"] if low is not None else []
    sides += [rf"${symbol} \ge {tex(high)}$"] if high is not None else []
    if not sides:
        return "No outcome is that rare here, so this test cannot reject."
    return f"That is the same as rejecting when {' or '.join(sides)}."


def _decision(result: TestResult) -> Step:
    symbol, rejected, region = result._symbol, result.pvalue <= ALPHA, _region_words(result)
    relation = "at most" if rejected else "above"
    return Step(
        "decision",
        "Decide",
        say(rf"At the level $\alpha = {ALPHA}$, reject $H_0$ when $p \le \alpha$. {region}"),
        "reject" if rejected else "do not reject",
        say(
            f"Here ${symbol} = {tex(result.statistic)}$, and its p-value, #1, is {relation} #2.",
            number(result.pvalue),
            ALPHA,
        ),
        result._conclusion(),
    )
