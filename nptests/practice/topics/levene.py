"""Practice on Levene's test of equal spreads."""

from collections.abc import Iterator

import numpy as np

from ...data import Samples
from ...display import datum
from ...methods.levene import LeveneResult, levene
from ..stream import Stream
from ..topic import Draw, Topic
from ..working import Ask, Item, Line, Slip, slips, variants
from .common import anova, drawing, testing

_CENTRES = {
    "median": "Sort the group. Take the middle value, or the mean of the middle two.",
    "mean": "Add up the group's values, and divide by its size.",
}


def _draw(stream: Stream, level: str) -> Draw | None:
    """The second level has groups of even size, whose medians lie between two values."""
    setting, groups = stream.choice(drawing.GROUPS), {}
    sizes = {"plain": [5] * 3, "ties": [6] * 3}.get(level) or stream.shuffled(range(4, 8))[:3]
    for name, n in zip(setting.names, sizes, strict=False):
        centre, reach = setting.centre + stream.between(-5, 5), stream.choice((2, 4, 9))
        groups[name] = [centre + stream.bell(reach) for _ in range(n)]
    if any(len(set(values)) < len(values) - 1 for values in groups.values()):
        return None
    return Draw(setting.text, Samples(groups))


def _distances(result: LeveneResult) -> Iterator[Item]:
    data, centre = result.data, result.center
    y, n, groups = data.pooled, data.sizes, data.split(data.pooled)
    how, other = _CENTRES[centre], "mean" if centre == "median" else "median"
    yield Ask(
        "centres",
        lambda: result.centres,
        f"Find each group's {centre}.",
        [how],
        labels=data.names,
        called=f"{centre}s",
    )
    yield Slip(
        f"{other}s in place of {centre}s", how, centres=lambda: [*map(getattr(np, other), groups)]
    )
    if centre == "median":
        yield Slip(
            "the middle of the unsorted values",
            how,
            centres=lambda: [(own[(len(own) - 1) // 2] + own[len(own) // 2]) / 2 for own in groups],
        )
        yield from variants(
            "centres",
            how,
            {
                "the lower of the middle two": lambda: [
                    np.sort(x)[(len(x) - 1) // 2] for x in groups
                ],
                "the upper of the middle two": lambda: [np.sort(x)[len(x) // 2] for x in groups],
            },
        )
    how = f"Take the group's own {centre} from each value, and drop the sign."
    yield Ask(
        "distances",
        lambda centres: abs(y - np.repeat(centres, n)),
        f"Find each value's distance from its group's {centre}, in the order of the data.",
        [how],
        labels=[f"{name} {j} ({datum(x)})" for name in data for j, x in enumerate(data[name], 1)],
    )
    yield from slips(
        "distances",
        how,
        {
            "the signs kept": lambda centres: y - np.repeat(centres, n),
            "the distances squared": lambda distances: distances**2,
            "measured from the median of all the values": lambda: abs(y - np.median(y)),
        },
    )


def _anova(result: LeveneResult) -> Iterator[Item]:
    data, n = result.data, result.data.sizes
    how = "Add up each group's distances, and divide by its size. A distance of 0 counts too."
    yield Ask(
        "means",
        lambda distances: data.sums(distances) / n,
        "Find each group's mean distance. From here on, the distances are the data.",
        [how],
        labels=data.names,
        called="mean distances",
    )
    yield from slips(
        "means",
        how,
        {
            "totals in place of means": lambda means: means * n,
            "totals divided by n − 1": lambda means: means * n / (n - 1),
        },
    )
    yield from anova.between(n)
    yield Line("residuals", lambda distances, means: distances - np.repeat(means, n))
    how = "Take from each distance the mean distance of its group. Square these, and add up."
    yield Ask(
        "ss_within",
        lambda residuals: residuals @ residuals,
        "Find the sum of squares within groups, SSW.",
        [how],
        called="SSW",
    )
    yield from slips(
        "ss_within",
        how,
        {
            "mean distances not taken away": lambda distances: distances @ distances,
            "measured from the grand mean": lambda ss_within, ss_between: ss_within + ss_between,
        },
    )
    yield from anova.f_test(result.split.k, result.split.N)


def _working(result: LeveneResult) -> Iterator[Item]:
    yield from testing.hypotheses(
        result,
        (
            f"all groups have the same {result.center}.",
            "Each value is measured from its own group's centre, so the centres play no part.",
        ),
        ("these samples have equal standard deviations.", testing.NOT_THE_SAMPLES),
    )
    yield from _distances(result)
    yield from _anova(result)
    yield from testing.conclusion(result)


TOPIC = Topic("levene", levene, _draw, _working, second_level="larger")
