"""What every method returns.

A method's function does the arithmetic. Its result class, in a module beside it, holds the values
that the arithmetic went through and puts them into words.
"""

from __future__ import annotations

from abc import abstractmethod
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from functools import cached_property, partial
from typing import TYPE_CHECKING, Any, ClassVar, NamedTuple, Self, TypeVar, dataclass_transform

import numpy as np

from ..data import Blocks, Columns, Data, Samples, Summaries
from ..data.values import FrozenWhenCopied
from ..display import Displayable, Heading, Note, Part, Sentence, Text, number, p_equals, say
from ..display.mathtext import math_as_text
from ..display.plain import printable
from ..null import Discrete, NullDistribution
from ..steps import Step, Steps
from . import overview

if TYPE_CHECKING:
    from matplotlib.axes import Axes

ALPHA = 0.05  # the level at which a test's steps and report decide
_Class = TypeVar("_Class")


@dataclass_transform(kw_only_default=True, eq_default=False)
def immutable(cls: type[_Class]) -> type[_Class]:
    """The kind of dataclass that every result is."""
    return dataclass(frozen=True, kw_only=True, repr=False, eq=False)(cls)


class EffectSize(float):
    """A number with a `name`, such as ε² or Kendall's W."""

    name: str

    def __new__(cls, value: float, name: str = "") -> Self:
        effect = super().__new__(cls, value)
        effect.name = name
        return effect

    @property
    def value(self) -> float:
        return float(self)

    def __repr__(self) -> str:
        return printable(self._words())

    def _words(self) -> str:
        return f"{self.name} = {number(self)}"


@immutable
class Result(FrozenWhenCopied, Displayable):
    """An answer with its `data`, its `notes` and its worked `steps`."""

    title: ClassVar[str]
    data: Data
    notes: tuple[str, ...]
    _redo: Callable[[Any], Result]

    def __post_init__(self) -> None:
        for name, value in self.__dict__.items():
            if isinstance(value, np.generic):
                self.__dict__[name] = value.item()
            elif isinstance(value, np.ndarray):
                value.flags.writeable = False

    @cached_property
    def steps(self) -> Steps:
        """The worked solution, built from the values that gave this result."""
        return Steps(self.title, self._steps())

    def with_data(self, data: Any) -> Result:
        """The same method with the same options, on other data of the same form as `data`."""
        return self._redo(data)

    def report(self) -> str:
        """A sentence for a paper."""
        return Sentence(self._report())

    @abstractmethod
    def plot(self, *, ax: Axes | None = None) -> Axes:
        """The picture that goes with this result."""

    @abstractmethod
    def _steps(self) -> Iterable[Step]: ...

    @abstractmethod
    def _report(self) -> str: ...

    @abstractmethod
    def _findings(self) -> Iterable[Part]:
        """What the display shows between the design and the conventions."""

    @abstractmethod
    def _conventions(self) -> Text | str:
        """The choices on which books and packages differ, as made here."""

    def _design(self) -> Iterable[Part]:
        """The layout of the data, with sizes and centres."""
        return overview.design(self.data)

    def _parts(self) -> Iterator[Part]:
        yield Heading(self.title)
        yield from self._design()
        yield from self._findings()
        yield say("Conventions: #1", self._conventions())
        yield from map(Note, self.notes)


def again(
    method: Callable[..., Result], data: Samples | Blocks | Summaries, order: Any, /, **options: Any
) -> Callable[[Any], Result]:
    """`method` with its options, for other data. If an order was stated, it holds for them too."""
    return partial(method, order=None if order is None else data.names, **options)


def again_on_columns(
    method: Callable[..., Result], data: Columns, /, **options: Any
) -> Callable[[Any], Result]:
    """`method` with its options, for another table that has the columns of `data`."""
    return partial(_on_columns, partial(method, **options), data)


def _on_columns(method: Callable[[Columns], Result], data: Columns, other: Any) -> Result:
    return method(data._refilled(other))


class Hypotheses(NamedTuple):
    null: Text | str
    alternative: Text | str
    finding: str  # the alternative in plain words, to follow "there is evidence that"


@immutable
class TestResult(Result):
    """The outcome of one test: its `statistic`, `pvalue`, `df`, `effect_size` and `null`."""

    __test__ = False  # not a class of tests, whatever pytest makes of the name
    _symbol: ClassVar[str]  # the statistic, in TeX

    statistic: float
    pvalue: float
    df: Any  # a number, a pair for F, or None for a normal curve
    effect_size: EffectSize
    null: NullDistribution

    @property
    def method(self) -> str:
        """How the p-value was found: "asymptotic" (from a curve), "exact" or "montecarlo"."""
        if not isinstance(self.null, Discrete):
            return "asymptotic"
        return "exact" if self.null.n_resamples is None else "montecarlo"

    @property
    def pvalue_interval(self) -> tuple[float, float] | None:
        """For a simulated p-value, a 95% interval for the exact one. Otherwise None."""
        return self.null._interval if isinstance(self.null, Discrete) else None

    def plot(self, *, ax: Axes | None = None) -> Axes:
        """The null distribution, its rejection region and the observed statistic."""
        return self.null.plot(ax=ax, observed=self.statistic, label=math_as_text(self._symbol))

    @abstractmethod
    def _hypotheses(self) -> Hypotheses: ...

    def _conclusion(self) -> Text:
        finding, level = self._hypotheses().finding, say(rf"$H_0$ at $\alpha = {ALPHA}$")
        if self.pvalue <= ALPHA:
            return say("**Reject** #1: there is evidence that #2.", level, finding)
        return say("**Do not reject** #1: there is too little evidence that #2.", level, finding)

    def _pvalue_words(self) -> str:
        words = p_equals(self.pvalue)
        if isinstance(self.null, Discrete) and (interval := self.pvalue_interval):
            low, high = map(number, interval)
            return f"{words} from {self.null.n_resamples:,} shuffles, 95% interval {low} to {high}"
        return f"exact {words}" if self.method == "exact" else words

    def _figures(self) -> Text:
        df = self.df if isinstance(self.df, tuple) else () if self.df is None else (self.df,)
        shown = [say(f"${self._symbol}$ = #1", self.statistic)]
        if df and self.method == "asymptotic":
            shown.append(say("df = #1", " and ".join(map(number, df))))
        return say("#1, #2, #3", _joined(shown), self._pvalue_words(), self.effect_size._words())

    def _findings(self) -> Iterator[Part]:
        yield say("$H_0$: #1", self._hypotheses().null)
        yield say("$H_1$: #1", self._hypotheses().alternative)
        yield say("**Result:** #1", self._figures())
        yield self._conclusion()

    def _report(self) -> str:
        evidence = "evidence" if self.pvalue <= ALPHA else "too little evidence"
        sized = isinstance(self.data, Samples | Blocks | Summaries)
        size = f" on {overview.size_words(self.data)}" if sized else ""
        return (
            f"{self.title}{size}: at the {ALPHA:.0%} level there is {evidence} that "
            f"{self._hypotheses().finding} ({self._figures()})."
        )


def _joined(texts: list[Text]) -> Text:
    return sum((", " + text for text in texts[1:]), texts[0])
