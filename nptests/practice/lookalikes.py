"""Slips that any topic's working allows: another of its numbers, or a wrong count in it."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import permutations, takewhile
from typing import Any

import numpy as np

from ..data import Blocks, Samples, Summaries
from ..display import Text, listed, say
from ..null import Curve
from .general_slips import is_telling
from .marking import Mistake, Span
from .questions import own
from .working import Ask, Choose, Line, Slip, Variant, Working

_Found = Iterator[tuple[str, Text, Any]]  # a name, what to say, and the value that it gives
_WRONG_COUNT = "df from the wrong count"
_COUNT_WORDS = re.compile(r"\b(?:sizes?|number|count|df|degrees|many)\b", re.IGNORECASE)
# Counts that are put for each other, the likeliest first.
_CONFUSED = (
    *(("k", "k - 1"), ("b", "k"), ("n", "n - 1"), ("b", "b - 1"), ("N", "N - 1"), ("N", "n")),
    *(("N - 1", "N - k"), ("N", "N - k"), ("N", "N + 1"), ("k", "k + 1"), ("n", "k"), ("N", "k")),
    *(("N", "b"), ("b - 1", "k - 1"), ("k + 1", "k - 1"), ("N + 1", "N - 1"), ("h", "k")),
)
_FEW = 6  # among more entries than this, one would often match by chance
_FOUR_DIGITS = 5e-4  # the share by which rounding to four digits can move a value


def lookalikes(
    line: Ask, working: Working, solution: Any, variants: Sequence[Variant]
) -> Iterator[Mistake]:
    """What each gives for this line, the likeliest first."""
    right, data = np.ravel(working.values[line.key]).tolist(), solution.data
    with np.errstate(all="ignore"):
        sure = [*_variants(line, working, variants), *_wrong_df(line, data)]
        likely = [
            *_from_the_table(line, working, getattr(solution, "alpha", 0.05)),
            *_other_steps(line, working),
            *_sums_and_means(line, working, data),
            *_with_other_df(line, working),
        ]
        guesses = [
            *_terms_left_out(line, working),
            *_other_inputs(line, working),
            *_with_far_df(line, working, data),
            *_rescaled_inputs(line, working, data),
            *_wrong_factors(line, working, data),
        ]
    seen = set()
    for found in (sure, likely, guesses):
        for name, words, value in found:
            value = np.ravel(value).astype(float)
            if value.size != len(right) or not np.isfinite(value).all():
                continue
            # Small whole numbers fit by chance: a guess needs more than a large right answer.
            telling = is_telling(value.tolist()) or (found is likely and is_telling(right))
            mark = name, *(f"{x:.9g}" for x in value.tolist())
            if (found is sure or telling) and mark not in seen:
                seen.add(mark)
                margin = np.where(2 * value % 1 == 0, 0, _FOUR_DIGITS * np.abs(value))
                span = Span.around(value, value - margin, value + margin)
                yield Mistake(name, words, span, general=True, guess=found is guesses)


def _variants(line: Ask, working: Working, variants: Sequence[Variant]) -> _Found:
    for key, name, advice, rule in variants:
        if key == line.key:
            words = Slip(name, advice).diagnosis
            for value in np.reshape(working.by_rule(rule), (-1, np.size(working.values[key]))):
                yield name, words, value


def _name(line: Line) -> Text | None:
    """What a student knows a line of numbers by, if by anything."""
    if isinstance(line, Choose) or not (isinstance(line, Ask) or line.called):
        return None
    return own(line.called or line.key.replace("_", " "))


def _other_steps(line: Ask, working: Working) -> _Found:
    inputs = {other.key for other in working.step_inputs(line.key)}
    sources = working.sources(line.key)
    nearest_first = sorted(working.lines, key=lambda other: other.key in sources)[::-1]
    for other in nearest_first:
        called, value = _name(other), working.values[other.key]
        if other is line or called is None:
            continue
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
    if line.key == "df":
        for formula, count in _df_counts(data).items():
            words = say(
                f"That is ${formula}$. The degrees of freedom come from another count here."
            )
            yield _WRONG_COUNT, words, count


def _df_counts(data: Any) -> dict[str, Any]:
    """What might be taken for degrees of freedom, by its formula."""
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
        counts |= {"k - 1, n - 1": [k - 1, n - 1], "n - 1, N - n": [n - 1, N - n]}
        counts |= {"N - k, k - 1": [N - k, k - 1]}
    elif isinstance(data, Blocks):
        (b, k), N = data.table.shape, np.sum(~np.isnan(data.table))
        counts = {"b - 1": b - 1, "b": b, "(b-1)(k-1)": (b - 1) * (k - 1), "N - 1": N - 1}
        counts |= {"N - k": N - k, "N": N}
        if (h := N // b) < k:
            counts = {"h - 1": h - 1, "h": h, **counts}
    return counts


def _from_the_table(line: Ask, working: Working, alpha: float) -> _Found:
    if not line.curves:
        return
    words = say("That is a critical value. The p-value is an area, from 0 to 1.")
    for tail in (None, "upper", "both"):
        curves: list[Curve] = [replace(curve, tail=tail or curve.tail) for curve in line.curves]
        yield "the critical value for p", words, [curve.critical_value(alpha) for curve in curves]
    words = say(r"That is the level $\alpha$. The p-value comes from your statistic.")
    yield "α for p", words, alpha


def _uses_df(line: Ask, working: Working) -> bool:
    return any(other.key == "df" for other in working.step_inputs(line.key))


def _worked_with_df(line: Ask, working: Working, df: Any) -> _Found:
    if np.shape(df) != np.shape(working.values["df"]) or np.min(df) < 1:
        return
    name, what = ("p from the wrong df", "area") if line.curves else ("the wrong df used", "result")
    shown = listed([f"{x:g}" for x in np.ravel(df)])
    words = say(f"That is the {what} for other degrees of freedom: #1. Which did you use?", shown)
    yield name, words, working.given(line.key, {"df": np.asarray(df, dtype=float)[()]})


def _with_other_df(line: Ask, working: Working) -> _Found:
    if not _uses_df(line, working):
        return
    df = working.values["df"]
    others = [df + 1, df - 1]
    if np.ndim(df):  # those of an ANOVA: the error's come last, and all add up to N − 1
        tops, total = df[:-1], df.sum()
        others += [[*tops, total], [*(tops + 1), df[-1]]]
        if not line.curves or len(df) > 2:  # one p-value is too coarse to tell more apart
            others += [[*top, last] for top in (tops, tops + 1) for last in (total, total + 1)]
            others += [[*[top] * len(tops), df[-1]] for top in (*tops, tops.sum())]
    for other in others:
        yield from _worked_with_df(line, working, other)


def _with_far_df(line: Ask, working: Working, data: Any) -> _Found:
    if _uses_df(line, working):
        for df in _df_counts(data).values():
            yield from _worked_with_df(line, working, df)


def _terms_left_out(line: Ask, working: Working) -> _Found:
    """Any list whose entries each add their own part to the answer is the list of its terms."""
    value = working.values[line.key]
    if np.ndim(value) or line.digits < 3:
        return
    for other in working.step_inputs(line.key):
        entries = working.values[other.key]
        if not 1 < np.size(entries) <= _FEW**2:
            continue
        masks = 1 - np.eye(entries.size).reshape(-1, *entries.shape)
        rests = np.array([working.given(line.key, {other.key: entries * mask}) for mask in masks])
        if np.isclose(np.sum(value - rests), value, atol=0):
            words = say("That is the sum without one of its terms. Add them all.")
            yield from (("a term left out", words, rest) for rest in rests)
            return


def _other_inputs(line: Ask, working: Working) -> _Found:
    """An earlier line used in place of the right one. The nearer in size, the likelier."""
    values, found = working.values, []
    earlier = list(takewhile(lambda other: other is not line, working.lines))
    for used in working.step_inputs(line.key):
        for other in earlier:
            right, wrong = values[used.key], values[other.key]
            if other is used or "df" in (used.key, other.key) or np.shape(right) != np.shape(wrong):
                continue
            if (name := _name(used)) is None or (other_name := _name(other)) is None:
                continue
            gap = abs(np.log(np.abs(wrong).sum() / np.abs(right).sum()))
            if line.digits < 3 and np.ndim(right) == 0 and not gap < 1:
                continue  # a p-value fits too much by chance to try the far-fetched
            words = say(
                "That is what you get by using one step (#1) in place of another (#2).",
                *(other_name, name),
            )
            found.append((gap, words, working.given(line.key, {used.key: wrong})))
    for _, words, value in sorted(found, key=lambda each: each[0]):
        yield "the wrong step used", words, value


def _rescaled_inputs(line: Ask, working: Working, data: Any) -> _Found:
    """The right line, but as means, or squared, or rooted."""
    for used in working.step_inputs(line.key):
        name, value = _name(used), working.values[used.key]
        if name is None or used.key == "df" or line.digits < 3:
            continue
        if used.key == "rank_sums":
            sizes = np.sum(~np.isnan(data.table), 0) if isinstance(data, Blocks) else data.sizes
            words = say("That is what the mean ranks give. This step needs the rank sums.")
            means = working.given(line.key, {used.key: value / sizes})
            yield "mean ranks used for rank sums", words, means
        elif np.ndim(value) == 0:
            for how, wrong in (("square", value**2), ("square root", np.sqrt(value))):
                words = say(f"That is what you get by using the {how} of a step (#1).", name)
                words += " Check the squares and roots."
                yield f"the {how} of a step used", words, working.given(line.key, {used.key: wrong})


def _design_counts(data: Any) -> dict[str, Any]:
    if isinstance(data, Samples | Summaries):
        k, N = len(data.sizes), data.sizes.sum()
        n = data.sizes if np.ptp(data.sizes) else data.sizes[0]
        counts = {"n": n, "n - 1": n - 1, "N - k": N - k}
    elif isinstance(data, Blocks):
        (b, k), N = data.table.shape, np.sum(~np.isnan(data.table))
        counts = {"b": b, "b - 1": b - 1} | ({"h": N / b} if b * k > N else {})
    else:
        return {}
    return counts | {"k": k, "k - 1": k - 1, "k + 1": k + 1, "N": N, "N - 1": N - 1, "N + 1": N + 1}


def _wrong_factors(line: Ask, working: Working, data: Any) -> _Found:
    """One of the design's counts left out, or put for another, where the hints speak of it."""
    if line.digits < 3 or line.key in ("df", "ranks"):
        return
    told = " ".join(map(str, (line.prompt, *line.hints)))
    letters = re.sub(r"\\[a-z]+|_\w", "", "".join(told.split("$")[1::2]))
    counts = _design_counts(data)
    spoken = {name for name in counts if name[0] in letters or _COUNT_WORDS.search(told)}
    factors = []
    for name, count in counts.items():
        if name in spoken:
            advice = f"${name}$. Check where that count comes into the formula."
            factors.append(("a count left out or put in", f"multiplied by {advice}", count))
            factors.append(("a count left out or put in", f"divided by {advice}", 1 / count))
    for pair in _CONFUSED:
        if counts.keys() >= set(pair) and spoken.intersection(pair):
            for top, bottom in permutations(pair):
                how = f"multiplied by ${top}$ and divided by ${bottom}$. Is one put for the other?"
                factors.append(("one count put for another", how, counts[top] / counts[bottom]))
    step = working.step(line.key)
    inner = [other.key for other in working.step_inputs(line.key) if other.key in step]
    for key in (line.key, *inner):
        value = working.values[key]
        what = "That is the answer" if key == line.key else "That comes of a part of the formula"
        for name, how, factor in factors:
            if key != "df" and np.shape(factor) in ((), np.shape(value)):
                yield name, say(f"{what} {how}"), working.given(line.key, {key: value * factor})
