"""Practice on adjusting p-values, both ways: by limits, and by adjusted values."""

from collections.abc import Iterator
from typing import Any

import numpy as np

from ...data import DataError, Floats
from ...display import say
from ...explain.adjust_pvalues_steps import RECIPES
from ...methods.adjust_pvalues import AdjustedPValues, adjust_pvalues
from ...methods.common.adjustments import ADJUSTMENTS, at_most, keep_in_order, multipliers
from ..stream import Stream
from ..topic import Draw, Topic, check_by_hand
from ..working import Ask, Choose, Item, Line, Shown, Slip, Variant, slips
from .common import pvalue_list

_CARRY_DOWN = "Work from the first row downwards, and carry the largest value so far."
_STEP_UP = "Find the last row that is within its limit. Every row up to it is rejected."
_STEP_DOWN = "Go down the rows, and stop at the first that is above its limit."
_PRODUCTS = {"bonferroni": "m p_i", "holm": "(m - i + 1) p_i", "bh": "m p_i/i", "by": "c m p_i/i"}
_MOST_ROWS = 100


def _draw(stream: Stream, level: str) -> Draw | None:
    """An awkward problem is by Holm, or gives only the smallest of the p-values."""
    count = stream.choice((5, 5, 8))
    partial = level == "awkward" and stream.between(0, 2) > 0
    method = "holm" if level == "awkward" and not partial else "bh"
    small = count if partial else count // 2 + 1
    rest = count - small
    p = pvalue_list.thousandths(stream, small, rest - rest // 2, rest // 2, tied=level == "ties")
    if (len(set(p)) < count) != (level == "ties"):
        return None
    if p[1] > 50:
        return None  # with nothing below α, there would be nothing to adjust away
    if method == "bh" and all(p[i - 1] * (i + 1) <= p[i] * i for i in range(1, count)):
        return None  # the running minimum would have nothing to do
    m = stream.choice((10, 20)) if partial else count
    remark = f"Only the {count} smallest p-values are given. " if partial else ""
    return pvalue_list.as_draw(stream, stream.shuffled(p), m, remark, method=method, m=m)


def _working(result: AdjustedPValues) -> Iterator[Item]:
    if result.method == "none":
        raise DataError('With method="none" there is nothing to work out. Choose an adjustment.')
    check_by_hand(len(result.tests), _MOST_ROWS, "p-values")
    yield Shown(
        say(
            r"Use the #1 method, with $\alpha$ = #2 and $m$ = #3.",
            *(ADJUSTMENTS[result.method], result.alpha, result.m),
        )
    )
    labels = [f"row {i + 1}" for i in range(len(result.tests))]
    yield from _limits(result, labels)
    yield from _cutoff(result.method, result.alpha)
    yield from _adjusted(result.method, labels)
    yield _promise(result.method)


def _limits(result: AdjustedPValues, labels: list[str]) -> Iterator[Item]:
    method, m, alpha, tests = result.method, result.m, result.alpha, result.tests
    count, recipe = len(tests), RECIPES[method]
    yield Ask(
        "sorted",
        lambda: tests.rising,
        r"List the p-values in the order $p_1, p_2, \dots$ that the method needs.",
        ["Row 1 holds the smallest. Equal p-values take a row each."],
        labels=labels,
        called="sorted p-values",
    )
    order = "Row 1 holds the smallest p-value."
    yield Slip("not sorted", order, sorted=lambda: result.pvalues[np.sort(tests.order)])
    yield Slip("sorted from the top", order, sorted=lambda sorted: sorted[::-1])
    yield Line("factors", lambda: multipliers(method, count, m))
    yield Slip(
        "only the p-values given counted",
        "$m$ counts every test that was made, whether or not its p-value is shown.",
        factors=lambda: multipliers(method, count, count),
    )
    if method != "bonferroni":
        yield Slip(
            "Bonferroni's m in every row",
            "In this method the correction eases from each row to the next.",
            factors=lambda: np.full(count, m),
        )
    if method == "holm":
        yield Slip(
            "m − i in place of m − i + 1",
            "Row $i$ is itself still undecided, so it counts too.",
            factors=lambda factors: np.maximum(factors - 1, 1),
        )
    if method in ("bh", "holm"):
        other = "holm" if method == "bh" else "bh"
        limit = f"The limit of row $i$ is ${recipe.limit_title}$."
        yield Slip(
            "the limits of another method", limit, factors=lambda: multipliers(other, count, m)
        )
    if method == "bh":
        rows = np.arange(1, count + 1)
        yield from slips(
            "factors", limit, {"m left out": lambda: 1 / rows, "i and m swapped": lambda: rows / m}
        )
    harmonic = r", with $c = 1 + 1/2 + \dots + 1/m$" if method == "by" else ""
    yield Ask(
        "thresholds",
        lambda factors: alpha / factors,
        "List the limit with which each row's p-value is compared.",
        [f"The limit of row $i$ is ${recipe.limit_title}${harmonic}."],
        labels=labels,
        called="limits",
    )


def _cutoff(method: str, alpha: float) -> Iterator[Item]:
    def last_within(sorted: Floats, thresholds: Any) -> int:
        return int(np.flatnonzero(at_most(sorted, thresholds)).max(initial=-1)) + 1

    def before_first_above(sorted: Floats, thresholds: Any) -> int:
        return int(np.cumprod(at_most(sorted, thresholds)).sum())

    advice = _STEP_DOWN if method == "holm" else _STEP_UP
    yield Ask(
        "cutoff",
        before_first_above if method == "holm" else last_within,
        "How many null hypotheses are rejected?",
        ["Mark each row whose p-value is at or below its limit.", advice],
        called="number rejected",
    )
    yield Slip(
        "α not divided",
        r"Compare each p-value with its own limit, not with $\alpha$.",
        cutoff=lambda sorted: at_most(sorted, alpha).sum(),
    )
    yield Slip(
        "each row judged alone",
        advice,
        cutoff=lambda sorted, thresholds: at_most(sorted, thresholds).sum(),
    )
    yield Slip(
        "the rows not rejected counted",
        "Count the rows that are rejected.",
        cutoff=lambda cutoff, sorted: len(sorted) - cutoff,
    )
    if method != "holm":
        yield Slip("stopped at the first row above its limit", advice, cutoff=before_first_above)


def _sharing_rows(method: str, p: Floats, factors: Floats) -> list[Floats]:
    """The products if ties all get their first row's number, their last row's, or the mean."""
    first, last = factors[np.searchsorted(p, p)], factors[np.searchsorted(p, p, "right") - 1]
    # Holm's factor falls evenly with the row number; the others' is in inverse proportion to it.
    mean = (first + last) / 2 if method == "holm" else 2 / (1 / first + 1 / last)
    return [p * first, p * last, p * mean]


def _adjusted(method: str, labels: list[str]) -> Iterator[Item]:
    yield Ask(
        "products",
        lambda sorted, factors: sorted * factors,
        r"List each $q_i$, the $\alpha$ at which $p_i$ would just meet its limit. It may pass 1.",
        [f"$q_i = {_PRODUCTS[method]}$."],
        labels=labels,
        digits=2,
        called="$q_i$",
    )
    yield Slip(
        "p-values divided, not multiplied",
        f"$q_i = {_PRODUCTS[method]}$.",
        products=lambda sorted, factors: sorted / factors,
    )
    yield Variant(
        "products",
        "equal p-values given one row number",
        "Equal p-values take a row each, with its own $i$.",
        lambda sorted, factors: _sharing_rows(method, sorted, factors),
    )
    advice = {"holm": _CARRY_DOWN, "bonferroni": "Only a $q_i$ above 1 changes."}.get(
        method, pvalue_list.CARRY_UP
    )
    yield Ask(
        "adjusted",
        lambda products: np.minimum(keep_in_order(method, products), 1),
        "List the adjusted p-values, in the same order.",
        ["They never fall from one row to the next, and none is above 1.", advice],
        labels=labels,
        digits=2,
        called="adjusted p-values",
    )
    if method == "bonferroni":
        return
    running, other = ("maximum", "bh") if method == "holm" else ("minimum", "holm")
    yield Slip(
        f"running {running} forgotten", advice, adjusted=lambda products: np.minimum(products, 1)
    )
    yield Slip(
        "carried the wrong way",
        advice,
        adjusted=lambda products: np.minimum(keep_in_order(other, products), 1),
    )


def _promise(method: str) -> Choose:
    kept = "rate" if method in ("bh", "by") else "family"
    return Choose(
        "meaning",
        lambda: kept,
        "Which is the strongest promise that this method keeps?",
        ["Does it guard against any false rejection, or against too large a share of them?"],
        options={
            "rate": (
                r"On average, at most a share $\alpha$ of the rejections are false.",
                "" if kept == "rate" else "That follows, but this method promises something more.",
            ),
            "family": (
                r"The chance of even one false rejection is at most $\alpha$.",
                "" if kept == "family" else "That is the stricter promise of Bonferroni and Holm.",
            ),
            "certain": (
                r"In this very list, at most a share $\alpha$ of the rejections are false.",
                "No method can be sure of one list. Its promise is about many studies.",
            ),
            "kept": (
                "The null hypotheses that are not rejected are true.",
                "Real effects are easily missed, and more so after an adjustment.",
            ),
        },
    )


TOPIC = Topic("adjust_pvalues", adjust_pvalues, _draw, _working, pvalue_list.third_smallest)
