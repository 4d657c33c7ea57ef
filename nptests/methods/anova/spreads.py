"""The check on the assumption that all groups have one variance."""

import numpy as np

from ...display import number
from ..linear import Partition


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
