"""The notes that a curve or an assumption may not suit the data."""

import numpy as np

from ...data import Floats, Integers
from ...display import number
from ...methods.common.partition import Partition
from ...methods.common.results import TestResult

_ADVICE = "Check it with method='exact' or method='montecarlo'."


def few_values_notes(result: TestResult, count: int, least: int, what: str = "values") -> list[str]:
    if result.method != "asymptotic" or count >= least:
        return []
    return [
        f"The curve is only a rough guide with fewer than {least} {what} (here: {count}). {_ADVICE}"
    ]


def few_blocks_notes(result: TestResult, varies: Floats | Integers, h: int) -> list[str]:
    """For blocks of `h` values, where `varies` is 0 for each block that is constant."""
    varied = int(np.count_nonzero(varies))
    few_values = few_values_notes(result, varied * h, 24, "values in blocks that vary")
    return few_values or few_values_notes(result, varied, 4, "blocks that vary")


def rough_curve_notes(result: TestResult, condition: str) -> list[str]:
    note = f"The χ² curve is only a rough guide when {condition}. {_ADVICE}"
    return [note] if result.method == "asymptotic" else []


def spread_notes(split: Partition, what: str = "group") -> tuple[str, ...]:
    """A warning if one SD is over twice another. Two values say too little about an SD to count."""
    judged, sds = np.flatnonzero(split.sizes >= 3), split.sds
    if len(judged) < 2:
        return ()
    wide, narrow = judged[sds[judged].argmax()], judged[sds[judged].argmin()]
    if sds[wide] <= 2 * sds[narrow] * (1 + 1e-9):
        return ()
    return (
        f"The spreads differ much: the SD of {split.names[wide]} ({number(sds[wide])}) is more "
        f"than twice that of {split.names[narrow]} ({number(sds[narrow])}). The method assumes "
        f"one variance in all {what}s, so its p-values may be off, above all if the {what}s differ "
        "in size. Logarithms or square roots of the values often even out the spreads.",
    )
