"""A mixed model in words."""

from __future__ import annotations

from collections.abc import Iterator
from typing import TYPE_CHECKING

from ...data import Blocks, Columns, Factor, Floats, Integers
from ...display import Part, number, p_equals, say
from ...steps import Step
from .. import overview
from ..linear import Coefficients, Terms
from ..results import Result, immutable
from .group_plots import shrinkage_plot
from .mixed_design import Design
from .mixed_steps import effects_table, mixed_steps, verdicts
from .reml import Likelihood
from .wording import variance_words

if TYPE_CHECKING:
    from matplotlib.axes import Axes


def mixed_notes(k: int, between: float) -> tuple[str, ...]:
    notes = []
    if between == 0:
        notes.append(
            "The variance between groups is estimated as 0: the groups differ no more than "
            "chance explains. The fit is then ordinary least squares, with its df. This does not "
            "show that the groups are alike."
        )
    if k < 5:
        notes.append(f"With only {k} groups, the variance between them is poorly known.")
    return tuple(notes)


@immutable
class MixedModelResult(Result):
    """The two variances, the `coefficients`, the F test of each of the `terms`."""

    title = "Mixed model"

    data: Blocks | Columns
    variance_between: float
    variance_within: float
    icc: float
    coefficients: Coefficients
    terms: Terms
    _layout: Design
    _likelihood: Likelihood
    _sizes: Integers
    _mean_residuals: Floats
    _reliabilities: Floats

    @property
    def group_effects(self) -> dict[str, float]:
        """Each group's predicted effect: its mean residual, shrunk towards 0."""
        return dict(zip(self._layout.groups.names, self._predictions.tolist(), strict=True))

    @property
    def _predictions(self) -> Floats:
        return self._reliabilities * self._mean_residuals + 0.0

    def plot(self, *, ax: Axes | None = None) -> Axes:
        """How far each group's mean residual is shrunk to give its predicted effect."""
        names, own = self._layout.groups.names, self._mean_residuals
        return shrinkage_plot(names, own, self._predictions, self.data.quantity, ax)

    def _size_words(self) -> str:
        n = self._sizes
        sizes = f"{n.min():,}" if n.min() == n.max() else f"{n.min():,} to {n.max():,}"
        unit = "blocks" if isinstance(self.data, Blocks) else "groups"
        return f"{n.sum():,} values in {len(n):,} {unit} of {sizes}"

    def _design(self) -> Iterator[Part]:
        if isinstance(self.data, Blocks):
            yield from overview.design(self.data, means=True)
            yield "The treatments have fixed effects. The blocks are the groups, with random ones."
            return
        yield f"Design: {self._size_words()}, with a random intercept for each group."
        if self.terms:
            yield effects_table(self._layout)

    def _findings(self) -> Iterator[Part]:
        words = variance_words(self.variance_between, self.variance_within)
        yield say("**Components:** #1.", words)
        yield self.coefficients.table()
        if self.terms:
            yield say("$H_0$ for each term: it has no effect, given the other terms.")
            yield self.terms.table()
            yield verdicts(self.terms)

    def _conventions(self) -> str:
        has_factor = any(isinstance(effect, Factor) for effect in self._layout.effects.values())
        coding = "; a factor's first level is its reference" if has_factor else ""
        return f"variances by REML; Satterthwaite's degrees of freedom{coding}."

    def _report(self) -> str:
        tests = "".join(
            f"; {name}: F({term.df}, {number(round(term.denominator_df or 0, 2))}) = "
            f"{number(term.statistic or 0)}, {p_equals(term.pvalue or 1)}"
            for name, term in self.terms.items()
        )
        return (
            f"Mixed model with a random intercept (REML, Satterthwaite's df) on "
            f"{self._size_words()}: {variance_words(self.variance_between, self.variance_within)}"
            f"{tests}."
        )

    def _steps(self) -> Iterator[Step]:
        return mixed_steps(self)
