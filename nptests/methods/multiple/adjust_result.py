"""Adjusted p-values in words."""

from __future__ import annotations

from collections.abc import Iterator
from typing import TYPE_CHECKING

from ...data import Floats
from ...display import Part, counted, number, say
from ...steps import Step
from ..adjustments import ADJUSTMENTS
from ..results import immutable
from . import adjust_steps
from .list_result import PValueListResult

if TYPE_CHECKING:
    from matplotlib.axes import Axes

_FAMILY = "The chance of even one false rejection is at most α, however the tests are related."
_RATE = "On average at most a share α of the rejections are false"
_PROMISES = {
    "bonferroni": _FAMILY,
    "holm": _FAMILY,
    "bh": f"{_RATE}, if the tests are independent or positively dependent.",
    "by": f"{_RATE}, however the tests are related.",
    "none": "Each true null hypothesis is rejected with chance α, so false rejections pile up.",
}


def unseen_notes(method: str, given: int, m: int) -> tuple[str, ...]:
    if given == m or method in ("bonferroni", "none"):
        return ()
    note = f"The {counted(m - given, 'unseen p-value')} must be no smaller than those given."
    if method != "holm":
        note += (
            " The running minimum cannot see past the last one given, so these adjusted values are "
            "upper bounds: the full list could lower them, and reject more."
        )
    return (note,)


@immutable
class AdjustedPValues(PValueListResult):
    """A list of p-values, adjusted by `method`."""

    method: str
    _multipliers: Floats

    @property
    def title(self) -> str:  # type: ignore[override]
        if self.method == "none":
            return "Unadjusted p-values"
        return f"{ADJUSTMENTS[self.method]} adjustment"

    @property
    def thresholds(self) -> Floats:
        """The limit that goes with each p-value, such as iα/m, in the order given."""
        return self._list.as_given(self._limits)

    @property
    def _limits(self) -> Floats:
        return self.alpha / self._multipliers

    @property
    def _promise(self) -> str:
        return _PROMISES[self.method]

    def plot(self, *, ax: Axes | None = None) -> Axes:
        """The sorted p-values against the method's limits."""
        from .plots import draw_sorted

        return draw_sorted(self, ax)

    def _steps(self) -> Iterator[Step]:
        return adjust_steps.steps(self)

    def _findings(self) -> Iterator[Part]:
        yield adjust_steps.textbook_table(self)
        yield say(r"**Result:** at $\alpha$ = #1, #2.", self.alpha, self._verdict())
        yield self._promise

    def _conventions(self) -> str:
        return "an adjusted value is at most 1, and one that equals α rejects."

    def _report(self) -> str:
        rates = {"bh": "false discovery rate", "by": "false discovery rate", "none": "level"}
        return (
            f"With {ADJUSTMENTS[self.method]} adjustment, at a "
            f"{rates.get(self.method, 'family-wise error rate')} of {number(self.alpha)}, "
            f"{self._verdict()}."
        )
