"""What both topics on proportions share: their settings, and their first two questions."""

from collections.abc import Iterator

import numpy as np

from ....methods.common.counts import CountsResult
from ...working import Ask, Item, Slip
from . import drawing, testing

WEIGH = "A larger group must count for more."
EXCESS = "An excess is the observed count of successes minus the expected count."
VARIANCE = r"A yes-or-no outcome has the variance $\bar{p}(1 - \bar{p})$."

SETTINGS = (
    drawing.Setting(
        "seeds are sown after soaks of different lengths, and a success is a seed that sprouts",
        ("None", "Short", "Long", "Very long"),
    ),
    drawing.Setting(
        "patients get one of several doses at random, and a success is relief within an hour",
        ("Placebo", "Low", "Medium", "High"),
    ),
    drawing.Setting(
        "people get letters of different lengths at random, and a success is a reply",
        ("Brief", "Medium", "Long", "Very long"),
    ),
)


def opening(result: CountsResult) -> Iterator[Item]:
    """The null hypothesis, and the line `overall`: the proportion that it gives every group."""
    x, n = result.data["successes"], result.data["total"]
    yield from testing.hypotheses(
        result,
        ("a success is as likely as a failure.", "The chance may be anything, if all share it."),
        ("the groups are all of one size.", "The sizes are part of the design, and not tested."),
    )
    yield Ask(
        "overall",
        lambda: x.sum() / n.sum(),
        r"Find the overall proportion of successes, $\bar{p}$.",
        ["Divide all the successes by all the subjects."],
        answer=result.p_bar,
        called=r"$\bar{p}$",
    )
    yield Slip("the proportions averaged", WEIGH, overall=lambda: np.mean(x / n))
    yield Slip(
        "successes over failures",
        "Each total already counts the successes and the failures together.",
        overall=lambda: x.sum() / (n - x).sum(),
    )
