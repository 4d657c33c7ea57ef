"""The notes that a sample is too small for its curve."""

import numpy as np

from ..data import Floats, Samples
from ..display import listed, number
from ..null import Method

_ADVICE = "Check it with method='exact' or method='montecarlo'."


def few_values_notes(count: int, least: int, method: Method, what: str = "values") -> list[str]:
    if not method.is_asymptotic or count >= least:
        return []
    return [
        f"The curve is only a rough guide with fewer than {least} {what} (here: {count}). {_ADVICE}"
    ]


def small_group_notes(samples: Samples, method: Method) -> list[str]:
    if not method.is_asymptotic or samples.sizes.min() >= 5:
        return []
    small = listed([samples.names[i] for i in np.flatnonzero(samples.sizes < 5)])
    return [_rough_when(f"a group has fewer than 5 values (here: {small})")]


def small_count_notes(expected: Floats, method: Method) -> list[str]:
    if not method.is_asymptotic or expected.min() >= 5:
        return []
    return [_rough_when(f"an expected count is below 5 (the smallest is {number(expected.min())})")]


def _rough_when(condition: str) -> str:
    return f"The χ² curve is only a rough guide when {condition}. {_ADVICE}"
