"""A calculation by hand, line by line, that can be run again with something changed.

A line's rule names the earlier lines that it uses by its parameters, as in `lambda ranks: ...`.
A slip changes a rule, a student's own answer replaces one, and a pocket calculator rounds them.
"""

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import KW_ONLY, dataclass, field
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np

from ..display import Part, Text, say
from ..null import Curve
from .marking import Span
from .questions import Words, own

Rule = Callable[..., Any]
Values = dict[str, Any]
WORKING_DIGITS = 4


@dataclass(frozen=True)
class Line:
    """A number or an array found on the way, and not asked for.

    If it is `called` something, a student who gives it for another line is told so.
    """

    key: str
    rule: Rule
    called: Words = field(default="", kw_only=True)  # follows "your" or "the"


@dataclass(frozen=True)
class Ask(Line):
    """A line that is asked for. Unless given, its `answer` is the step of its key, else its own.

    Unless it is `called` something else, it goes by its key.
    """

    prompt: Words
    hints: Sequence[Words]
    _: KW_ONLY
    answer: Any = None
    digits: int = 3  # 2 for p-values
    labels: Sequence[str] = ()  # of the entries of a list
    curves: Sequence[Curve] = ()  # of a p-value, or of each in a list: for the printed table
    bracket_scale: int = 0  # as in a Question; 1 if there are curves


@dataclass(frozen=True)
class Choose(Ask):
    """A line whose rule gives a name in `options`, which maps it to (text, why it is wrong)."""

    _: KW_ONLY
    options: Mapping[str, tuple[Words, Words]]
    shuffle: bool = True
    also: tuple[str, ...] = ()  # other words for the right option


class Slip:
    """The same calculation with the rules of some lines changed.

    A changed rule may name its own line, for the value by the right rule: `df=lambda df: df + 1`.
    """

    def __init__(self, name: str, advice: Words, /, **changes: Rule) -> None:
        self.name, self.advice, self.changes = name, advice, changes

    @cached_property
    def diagnosis(self) -> Text:
        return say("That is what this slip gives: #1. #2", self.name, own(self.advice))


def slips(key: str, advice: Words, rules: Mapping[str, Rule]) -> Iterator[Slip]:
    """Several slips in one line, by name, that the same advice mends."""
    return (Slip(name, advice, **{key: rule}) for name, rule in rules.items())


class Variant(NamedTuple):
    """A slip that is looked for only in the answer to `key`, and after the topic's `Slip`s.

    This suits one that often moves the answer too little to show, or that can be made in several
    places: its rule then gives a list of answers, one for each place.
    """

    key: str
    name: str
    advice: Words
    rule: Rule


def variants(key: str, advice: Words, rules: Mapping[str, Rule]) -> Iterator[Variant]:
    """Several variants of one answer, by name, that the same advice mends."""
    return (Variant(key, name, advice, rule) for name, rule in rules.items())


class Shown:
    """Something to print below the data: an instruction, or output to read."""

    def __init__(self, *parts: Part) -> None:
        self.parts = parts


Item = Line | Slip | Variant | Shown


def _uses(rule: Rule) -> tuple[str, ...]:
    code = rule.__code__
    return code.co_varnames[: code.co_argcount - len(rule.__defaults__ or ())]


def _apply(rule: Rule, values: Mapping[str, Any]) -> Any:
    value = rule(*(values[name] for name in _uses(rule)))
    return value if isinstance(value, str) else np.asarray(value, dtype=float)[()]


def _rounded(value: Any, digits: int = WORKING_DIGITS) -> Any:
    """With halves rounded up. A value that does not change is returned itself."""
    if isinstance(value, str):
        return value
    entries = value.ravel().tolist()
    if all((2 * x).is_integer() and abs(x) < 1000 for x in entries):
        return value
    return np.array([float(f"{x * (1 + 1e-13):.{digits}g}") for x in entries]).reshape(value.shape)[
        ()
    ]


class Working:
    """The `values` of some lines, with `changes` to their rules."""

    def __init__(
        self,
        lines: Sequence[Line],
        changes: Mapping[str, Rule] | None = None,
        unchanged: "Working | None" = None,
    ) -> None:
        self.lines, self._changes, self._unchanged = lines, changes or {}, unchanged
        known = unchanged.values if unchanged else {}
        self.values: dict[str, Any] = self._run(known, redo=self._changes)

    def changed(self, changes: Mapping[str, Rule]) -> "Working":
        return Working(self.lines, changes, self)

    def moved(self, key: str, value: Any) -> Values:
        """The values if, beside the changes so far, one line has this value."""
        return Working(self.lines, {**self._changes, key: lambda: value}, self).values

    def by_rule(self, rule: Rule) -> Any:
        """What another rule makes of these lines."""
        return _apply(rule, self.values)

    def given(self, key: str, wrong: Mapping[str, Any]) -> Any:
        """A line's value if its step alone is worked with some `wrong` values, or else NaN."""
        step, values, stale = self.step(key), {**self.values, **wrong}, set(wrong)
        for line in self.lines:
            if line.key in step and line.key not in wrong and stale.intersection(_uses(line.rule)):
                stale.add(line.key)
                try:
                    values[line.key] = _apply(line.rule, values)
                except (ValueError, ArithmeticError):  # such as a curve with no degrees of freedom
                    return np.nan
        return values[key]

    def step_inputs(self, key: str) -> list[Line]:
        """The lines that any rule of this one's step names, the latest first."""
        used = {name for inner in self.step(key) for name in self.inputs(inner)}
        return [line for line in reversed(self.lines) if line.key in used]

    def sources(self, key: str) -> set[str]:
        """The lines from which this one is found, directly or not."""
        found = {key}
        for line in reversed(self.lines):
            if line.key in found:
                found.update(_uses(line.rule))
        return found - {key}

    def step(self, key: str) -> set[str]:
        """This line, and those worked out for it since the last ones that were asked for."""
        found = {key}
        for line in reversed(self.lines):
            if line.key == key or (line.key in found and not isinstance(line, Ask)):
                found.update(_uses(line.rule))
        return found - {line.key for line in self.lines if isinstance(line, Ask)} | {key}

    def inputs(self, key: str) -> tuple[str, ...]:
        """The lines that this one's rule names."""
        return next(_uses(line.rule) for line in self.lines if line.key == key)

    def span(self, key: str, *, thorough: bool = True) -> Span | None:
        """A line's value, and where four digits can lead; None if it is not a finite number.

        To be `thorough`, allow for rounding some lines and not others, and for keeping more digits.
        """
        value, rounded = self.values[key], self._all_rounded[key]
        if not np.isfinite(value).all():
            return None
        low, high = np.fmin(value, rounded), np.fmax(value, rounded)
        if thorough:
            moves = np.array([run[key] - value for run in self._each_rounded] or [0 * value])
            low = np.fmin(low, value + np.fmin(moves, 0).sum(axis=0))
            high = np.fmax(high, value + np.fmax(moves, 0).sum(axis=0))
            for run in self._finely_rounded:
                low, high = np.fmin(low, run[key]), np.fmax(high, run[key])
        return Span.around(value, low, high)

    @cached_property
    def _all_rounded(self) -> dict[str, Any]:
        known = self._unchanged._all_rounded if self._unchanged else {}  # noqa: SLF001
        return self._run(known, redo=self._changes, rounding=self.values)

    @cached_property
    def _finely_rounded(self) -> list[dict[str, Any]]:
        """A fifth or sixth digit can round the other way from the fourth."""
        return [self._run({}, rounding=self.values, digits=digits) for digits in (5, 6)]

    @cached_property
    def _each_rounded(self) -> list[dict[str, Any]]:
        inexact = [key for key, value in self.values.items() if _rounded(value) is not value]
        return [self._run(self.values, redo=[key], rounding=[key]) for key in inexact]

    def _run(
        self,
        known: Mapping[str, Any],
        redo: Iterable[str] = (),
        rounding: Iterable[str] = (),
        digits: int = WORKING_DIGITS,
    ) -> dict[str, Any]:
        """Every line's value; those `known` are kept unless they hang on one to `redo`."""
        values, stale = dict(known), set(redo)
        with np.errstate(all="ignore"):  # a slip may well divide by 0
            for line in self.lines:
                key, change = line.key, self._changes.get(line.key)
                uses = (key, *_uses(line.rule), *(_uses(change) if change else ()))
                if key in known and stale.isdisjoint(uses):
                    continue
                stale.add(key)
                values[key] = _apply(line.rule, values)
                if change:
                    values[key] = _apply(change, values)
                if key in rounding:
                    values[key] = _rounded(values[key], digits)
        return values
