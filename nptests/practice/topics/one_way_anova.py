"""Practice on one-way analysis of variance."""

from collections.abc import Iterator

from ...methods.one_way_anova import OneWayResult, one_way_anova
from ..stream import Stream
from ..topic import Draw, Topic
from ..working import Item, Line
from .common import anova, testing


def _draw(stream: Stream, level: str) -> Draw | None:
    return anova.groups(stream, level, stream.choice((3, 3, 4)))


def _working(result: OneWayResult) -> Iterator[Item]:
    yield from testing.hypotheses(
        result,
        (
            "all groups have the same variance.",
            "The test assumes that. In spite of its name, it is not what it tests.",
        ),
        ("the means of these samples are equal.", testing.NOT_THE_SAMPLES),
    )
    yield from anova.group_means(result)
    yield from anova.between(result.split.sizes)
    yield from anova.within(result)
    yield Line(
        "ss_total",
        lambda ss_between, ss_within: ss_between + ss_within,
        called="the total sum of squares",
    )
    yield from anova.f_test(result.split.k, result.split.N)
    yield from testing.conclusion(result)


TOPIC = Topic("one_way_anova", one_way_anova, _draw, _working, second_level="summaries")
