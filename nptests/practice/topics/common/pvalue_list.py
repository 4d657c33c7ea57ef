"""What the topics on lists of p-values share."""

from typing import Any

import numpy as np

from ....methods.common.pvalue_list import PValueListResult
from ...stream import Stream
from ...topic import Draw

SHARED_OUT = "Row $i$ has $i$ discoveries among which to share the expected false ones."
CARRY_UP = "Work from the last row upwards, and carry the smallest value so far."

_STORIES = (
    ("genes are each tested for a change in activity under a drug", "gene"),
    ("foods are each tested for a link with migraine", "food"),
    ("changes to a web page are each tested for an effect on sales", "change"),
    ("compounds are each tested for an effect on the growth of yeast", "compound"),
)


def thousandths(stream: Stream, small: int, middling: int, above: int, *, tied: bool) -> list[int]:
    """Rising p-values: `small` ones, `middling` ones, and some `above` any λ."""
    reach = stream.choice((20, 40, 80))
    p = sorted(stream.between(1, reach) for _ in range(small))
    if tied:
        place = stream.between(1, small - 1)
        p[place] = p[place - 1]
    p += [10 * stream.between(4, 39) for _ in range(middling)]
    return sorted(p + [10 * stream.between(61, 99) for _ in range(above)])


def as_draw(stream: Stream, p: list[int], m: int, remark: str, /, **options: Any) -> Draw:
    story, thing = stream.choice(_STORIES)
    data = {f"{thing} {letter}": x / 1000 for letter, x in zip("ABCDEFGHIJKL", p, strict=False)}
    return Draw(f"Suppose that {m} {story}. {remark}(The data are simulated.)", data, options)


def third_smallest(result: PValueListResult) -> float:
    """With this on either side of α, both long and short lists of discoveries come up."""
    return float(np.sort(result.adjusted)[2])
