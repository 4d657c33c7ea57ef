"""What every method returns: a record of its working, which explain/ puts into words."""

from collections.abc import Callable, Iterator
from dataclasses import field
from functools import cached_property
from typing import Any, Self

from ...data import Data, check_alpha
from ...display import Sentence, number
from ...display.explained import Explained
from ...display.figures import Axes
from ...display.frames import as_frame
from ...display.plain import printable
from ...null import Discrete, FisherF, NullDistribution
from ...steps import Steps
from .records import Record

ALPHA = 0.05  # the usual level


class Result(Record, Explained):
    """An answer with its `data`, its `notes` and its worked `steps`."""

    data: Data
    again: Callable[..., Any] = field(init=False)  # the method with its options

    def __init_subclass__(cls) -> None:
        super().__init_subclass__()
        cls.explained_by = cls.__module__.rpartition(".")[2] + ":Explanation"

    @property
    def title(self) -> str:
        return self.explanation.title

    @property
    def notes(self) -> tuple[str, ...]:
        """What was left out or assumed, and any rule of thumb that is broken."""
        return self.explanation.all_notes()

    @cached_property
    def steps(self) -> Steps:
        """The worked solution, built from the values that gave this result."""
        return Steps(self.title, self.explanation.steps())

    def report(self) -> str:
        """A paragraph for a paper, in APA style."""
        return Sentence(self.explanation.report())

    def to_frame(self) -> Any:
        """A pandas frame, with a row for the test, or for each pair, term, hypothesis or study."""
        return as_frame(self.explanation.columns())

    def plot(self, *, ax: Axes | None = None) -> Axes:
        """The picture that goes with this result."""
        return self.explanation.plot(ax)

    def with_data(self, data: Any) -> Self:
        """The same method with the same options, on other data of the same form as `data`."""
        return self.again(data)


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
        return printable(self.words())

    def words(self) -> str:
        return f"{self.name} = {number(self)}"


class TestResult(Result):
    """The outcome of one test: its `statistic`, `pvalue`, `df`, `effect_size` and `null`."""

    statistic: float
    pvalue: float
    null: NullDistribution
    effect_size: EffectSize
    alpha: float

    def __post_init__(self) -> None:
        vars(self)["alpha"] = check_alpha(self.alpha)
        super().__post_init__()

    def __iter__(self) -> Iterator[float]:
        """So that `statistic, pvalue = result` works."""
        return iter((self.statistic, self.pvalue))

    @property
    def reject(self) -> bool:
        return self.pvalue <= self.alpha

    @property
    def critical_value(self) -> float | None:
        """Where rejection begins (the upper end, of two); None if no outcome is rare enough."""
        return self.null.critical_value(self.alpha)

    @property
    def df(self) -> Any:
        """A number, a pair for F, or None for a normal curve."""
        curve = self.null.approximation if isinstance(self.null, Discrete) else self.null
        if isinstance(curve, FisherF):
            return curve.numerator_df, curve.denominator_df
        return getattr(curve, "df", None)

    @property
    def method(self) -> str:
        """How the p-value was found: "asymptotic" (from a curve), "exact" or "montecarlo"."""
        if not isinstance(self.null, Discrete):
            return "asymptotic"
        return "exact" if self.null.n_resamples is None else "montecarlo"

    @property
    def pvalue_interval(self) -> tuple[float, float] | None:
        """For a simulated p-value, a 95% interval for the exact one. Otherwise None."""
        return self.null.pvalue_interval if isinstance(self.null, Discrete) else None
