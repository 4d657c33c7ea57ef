"""Dunnett's comparisons with a control."""

from functools import cached_property

import numpy as np
from scipy import special

from ..data import Column, DataError, Floats, Label, Names, SamplesLike, check_choice
from ..data.labels import label_text, position
from ..data.values import is_sequence
from ..display import listed
from ..null import Curve, Tail
from .common import largest_t
from .common.calls import public
from .common.pairs import Adjustment, MeanPairsResult, compare_means
from .common.partition import as_groups, partition

_TAILS: dict[str, Tail] = {"two-sided": "both", "greater": "upper", "less": "lower"}
_FURTHEST_Z = 35.0  # a little further, and its tail would underflow


class DunnettResult(MeanPairsResult):
    alternative: str


@public
def dunnett(
    data: SamplesLike,
    *more: Column,
    values: Names | None = None,
    groups: Column | Label | None = None,
    order: Column | None = None,
    control: Label | None = None,
    alternative: str = "two-sided",
    alpha: float = 0.05,
) -> DunnettResult:
    """Compare each group's mean with that of the `control`, which must be named.

        t_i = (ȳ_i − ȳ_0) / √(MSW (1/n_i + 1/n_0)),  on N − k df.

    `adjusted` is the chance that the most extreme of the k − 1 statistics goes as far as t_i, and
    `interval` is simultaneous. With `alternative="greater"` or `"less"` it is open at one end.

    >>> from nptests import datasets
    >>> result = dunnett(datasets.load("lead"), control="control")
    >>> round(result["previously_exposed", "control"].adjusted, 4)
    0.1078
    """
    tail = _TAILS[check_choice("alternative", alternative, list(_TAILS))]
    data = as_groups(data, more, values, groups, order)
    if is_sequence(control) and label_text(control) not in data.names:
        raise DataError(
            "control= takes a group's name, not its values. Give the control among the samples, "
            "as in dunnett({'control': c, 'a': a, 'b': b}, control='control')."
        )
    if control is None:
        raise DataError(
            f"Dunnett's test needs a control. Name one of {listed(data.names, last='or')}, as in "
            f"control={data.names[0]!r}. For all pairs, use tukey_hsd."
        )
    split, place = partition(data).checked(), position(control, data.names)
    adjustment = Dunnett("dunnett", np.delete(split.sizes, place) / split.sizes[place], tail)
    pairs = compare_means(split, adjustment, alpha, control, tail)
    return DunnettResult(data, pairs, split, alternative)


class Dunnett(Adjustment):
    """The allowance for comparisons with one control. `ratios` are the sizes, over its size."""

    ratios: Floats
    tail: Tail

    @property
    def name(self) -> str:
        return "Dunnett"

    def adjusted(self, statistics: Floats, curve: Curve) -> Floats:
        return largest_t.pvalues(statistics, curve, self._multiplier, len(self.ratios))

    def critical_statistic(self, curve: Curve, alpha: float, m: int) -> float:
        return largest_t.critical(alpha, curve, self._multiplier, m)

    def _multiplier(self, z: Floats) -> Floats:
        fitted = self._fitted
        return np.exp(fitted(np.clip(np.arcsinh(z / 2), *fitted.domain)))

    @cached_property
    def _fitted(self) -> np.polynomial.Chebyshev:
        """The log of the multiplier, on a scale that is finest near 0, where it bends most."""
        ends = np.arcsinh(np.array([0 if self.tail == "both" else -8, _FURTHEST_Z]) / 2)
        degree = 48 if self.tail == "both" and len(self.ratios) < 10 else 128
        return np.polynomial.Chebyshev.interpolate(
            lambda x: np.log(self._integrated(2 * np.sinh(x))), degree, ends
        )

    def _integrated(self, z: Floats) -> Floats:
        """P(some comparison passes z) / P(one does), for a known σ.

        Given the control's standardized mean w, the comparisons are independent.
        """
        signs = (1, -1) if self.tail == "both" else (1,)
        z, sharpest = z[:, None], 1 / np.sqrt(1 + self.ratios.max())
        # Beside a small control, a comparison passes suddenly near w = z: crowd the nodes there.
        reach = np.arcsinh((_FURTHEST_Z + 9) / sharpest)
        v = np.arange(-reach, reach, 0.02)
        w = z + sharpest * np.sinh(v)
        weights = 0.02 * sharpest * np.cosh(v) * np.exp(-(w**2) / 2) / np.sqrt(2 * np.pi)
        if self.tail == "both":  # the side w < 0 is a mirror image: fold it over, smoothly
            weights *= 2 * special.expit(12 * w / np.maximum(z, sharpest))
        log_none = np.zeros(w.shape)
        for ratio, count in zip(*np.unique(self.ratios, return_counts=True), strict=True):
            passes = sum(
                special.ndtr(s * np.sqrt(ratio) * w - np.sqrt(1 + ratio) * z) for s in signs
            )
            log_none += count * np.log1p(-np.minimum(passes, 1 - 1e-16))
        return (weights * -np.expm1(log_none)).sum(axis=1) / len(signs) / special.ndtr(-z[:, 0])
