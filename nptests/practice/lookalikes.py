"""Slips that any topic's working allows: another of its numbers, or a wrong count in it."""

import re
from collections.abc import Iterator
from dataclasses import replace
from typing import Any

import numpy as np

from ..data import Blocks, Samples, Summaries
from ..display import Text, say
from ..null import Curve
from .general_slips import is_telling
from .marking import Mistake, Span
from .questions import own
from .working import Ask, Choose, Working

_Found = Iterator[tuple[str, Text, Any]]  # a name, what to say, and the value that it gives
_WRONG_COUNT = "df from the wrong count"
_FEW = 6  # among more entries than this, one would often match by chance
_FOUR_DIGITS = 5e-4  # the share by which rounding to four digits can move a value


def lookalikes(line: Ask, working: Working, solution: Any) -> Iterator[Mistake]:
    """What each gives for this line, the likeliest first."""
    right = np.ravel(working.values[line.key]).tolist()
    with np.errstate(all="ignore"):
        found = [
            *_wrong_df(line, solution.data),
            *_from_the_table(line, working, getattr(solution, "alpha", 0.05)),
            *_other_steps(line, working),
            *_sums_and_means(line, working, solution.data),
        ]
    for name, words, value in found:
        value = np.ravel(value).astype(float)
        if value.size != len(right) or not np.isfinite(value).all():
            continue
        if name == _WRONG_COUNT or is_telling(right) or is_telling(value.tolist()):
            margin = np.where(2 * value % 1 == 0, 0, _FOUR_DIGITS * np.abs(value))
            span = Span.around(value, value - margin, value + margin)
            yield Mistake(name, words, span, general=True)


def _other_steps(line: Ask, working: Working) -> _Found:
    inputs, sources = working.inputs(line.key), working.sources(line.key)
    nearest_first = sorted(working.lines, key=lambda other: other.key in sources)[::-1]
    for other in nearest_first:
        asked = isinstance(other, Ask)
        if other is line or isinstance(other, Choose) or not (asked or other.called):
            continue
        called, value = own(other.called or other.key.replace("_", " ")), working.values[other.key]
        advice = "Go on from there." if other.key in sources else "Read the question again."
        words = say("That is the value of another step: #1. #2", called, advice)
        yield "another step", words, value
        is_next = other.key in inputs or line.key in working.inputs(other.key)
        if isinstance(other, Ask) and is_next and len(other.labels) <= _FEW:
            for label, entry in zip(other.labels, np.ravel(value), strict=False):
                words = say("That belongs to another step: #1 (#2). #3", called, label, advice)
                yield "another step", words, entry


def _sums_and_means(line: Ask, working: Working, data: Any) -> _Found:
    value, prompt = working.values[line.key], str(own(line.prompt))
    counts: list[Any] = []
    if isinstance(data, Samples | Summaries):
        counts = [data.sizes, data.sizes.sum(), len(data.sizes)]
    elif isinstance(data, Blocks):
        counts = [*data.table.shape, data.table.size]
    counts = [count for count in counts if np.shape(count) in ((), np.shape(value))]
    mean = say("That is a mean, and the question asks for a sum. Do not divide at the end.")
    for key in working.inputs(line.key):
        entries = np.ravel(working.values[key])
        for terms in (entries, entries**2):
            if np.ndim(value) == 0 and len(terms) > 1 and np.isclose(terms.sum(), value, atol=0):
                yield "a mean for a sum", mean, terms.mean()
                for i, term in enumerate(terms if len(terms) <= _FEW else []):
                    words = say("That is the sum without term #1. Add them all.", i + 1)
                    yield "a term left out", words, value - term
    if re.search(r"\b(?:sum|totals?)\b|[Σ∑]", prompt):
        yield from (("a mean for a sum", mean, value / count) for count in counts)
    elif re.search(r"\bmeans?\b(?! under| squares)", prompt):
        words = say("That is a sum, and the question asks for a mean. Divide by the count.")
        yield from (("a sum for a mean", words, value * count) for count in counts)


def _wrong_df(line: Ask, data: Any) -> _Found:
    if line.key != "df":
        return
    counts: dict[str, Any] = {}
    if isinstance(data, Samples | Summaries):
        N, k, n = data.sizes.sum(), len(data.sizes), data.sizes.min()
        counts = {
            "N - 1": N - 1,
            "N - k": N - k,
            "N": N,
            "n - 1": n - 1,
            "n": n,
            "2k - 1": 2 * k - 1,
        }
        counts |= {"k, N": [k, N], "k, N - 1": [k, N - 1]}
    elif isinstance(data, Blocks):
        (b, k), N = data.table.shape, np.sum(~np.isnan(data.table))
        counts = {"b - 1": b - 1, "b": b, "(b-1)(k-1)": (b - 1) * (k - 1), "N - 1": N - 1}
        counts |= {"N - k": N - k, "N": N}
    for formula, count in counts.items():
        words = say(f"That is ${formula}$. The degrees of freedom come from another count here.")
        yield _WRONG_COUNT, words, count


def _from_the_table(line: Ask, working: Working, alpha: float) -> _Found:
    if not line.curves:
        return
    words = say("That is a critical value. The p-value is an area, from 0 to 1.")
    for tail in (None, "upper", "both"):
        curves: list[Curve] = [replace(curve, tail=tail or curve.tail) for curve in line.curves]
        yield "the critical value for p", words, [curve.critical_value(alpha) for curve in curves]
    words = say(r"That is the level $\alpha$. The p-value comes from your statistic.")
    yield "α for p", words, alpha
    if "df" in working.sources(line.key):
        words = say("That is the area for other degrees of freedom. Check which ones you used.")
        for change in (lambda df: df + 1, lambda df: df - 1):
            yield "p from the wrong df", words, working.changed({"df": change}).values[line.key]
