"""A table for each kind of story, and its analysis by a given method.

Independent groups and blocks look much alike here, so that the story has to be read.
"""

from collections.abc import Sequence
from importlib import import_module
from itertools import accumulate
from typing import Any, NamedTuple

import numpy as np

from ...data import Blocks, Columns, Samples, Summaries
from ..stream import Stream
from .which_test_stories import Story

Table = dict[str, Sequence[Any]]


class Source(NamedTuple):
    """Draws the values of one story."""

    stream: Stream
    story: Story
    level: str
    scale: str
    rising: bool

    def shifts(self, k: int) -> list[int]:
        if self.rising:
            return list(accumulate(self.stream.between(1, 5) for _ in range(k)))
        return [self.stream.between(0, 12) for _ in range(k)]

    def value(self, centre: int) -> int:
        if self.scale == "binary":
            return int(self.stream.between(35, 75) < centre)
        if self.scale == "normal":
            value = centre + self.stream.bell(5)
        else:
            value = (
                centre - 8 + self.stream.between(0, 8) + self.stream.between(0, 30) ** 4 // 30**3
            )
        return (value + 2) // 5 * 5 if self.level == "ties" or self.scale == "coarse" else value


def _numbered(source: Source, count: int) -> Table:
    return {source.story.unit: [str(i + 1) for i in range(count)]}


def groups(source: Source) -> Table:
    """At the awkward level the columns are equally long, as they would be in blocks."""
    names, most = source.story.names, source.stream.between(5, 7)
    table: Table = {}
    for name, shift in zip(names, source.shifts(len(names)), strict=True):
        short = 0 if source.level == "awkward" or not table else source.stream.between(0, 2)
        table[name] = [*(source.value(45 + shift) for _ in range(most - short)), *[np.nan] * short]
    return table


def blocks(source: Source, count: int | None = None) -> Table:
    count = count or source.stream.between(5, 7) + 3 * (source.scale == "binary")
    names, levels = source.story.names, [source.stream.between(35, 58) for _ in range(count)]
    return _numbered(source, count) | {
        name: [source.value(level + shift) for level in levels]
        for name, shift in zip(names, source.shifts(len(names)), strict=True)
    }


def _emptied(table: Table, cells: Sequence[tuple[int, str]]) -> Table:
    return {
        name: [np.nan if (i, name) in cells else value for i, value in enumerate(column)]
        for name, column in table.items()
    }


def balanced_blocks(source: Source) -> Table:
    left_out = source.stream.shuffled([*source.story.names] * 2)
    return _emptied(blocks(source, len(left_out)), list(enumerate(left_out)))


def blocks_with_losses(source: Source) -> Table:
    rows = source.stream.shuffled(range(5))[:3]
    return _emptied(blocks(source), [(i, source.stream.choice(source.story.names)) for i in rows])


def two_factors(source: Source) -> Table:
    story = source.story
    table: Table = {story.unit: [level for level in story.levels for _ in range(3)]}
    for name in story.names:
        table[name] = [source.value(50 + shift) for shift in source.shifts(2) for _ in range(3)]
    return table


def clusters(source: Source) -> Table:
    stream, rows = source.stream, []
    slope = stream.between(0, 3)
    for subject, visits in enumerate(stream.shuffled([2, 3, 3, 4]), 1):
        start, weeks = stream.between(25, 55), sorted(stream.shuffled(range(1, 10))[:visits])
        rows += [(str(subject), week, source.value(start + slope * week)) for week in weeks]
    return dict(zip((source.story.unit, *source.story.names), zip(*rows, strict=True), strict=True))


def summaries(source: Source) -> Table:
    stream, names = source.stream, source.story.names
    return {
        source.story.unit: names,
        "Mean": [stream.between(560, 640) / 10 for _ in names],
        "SD": [stream.between(70, 90) / 10 for _ in names],
        "Size": [stream.between(12, 30) for _ in names],
    }


def proportions(source: Source) -> Table:
    story, stream = source.story, source.stream
    totals = [stream.between(40, 70) for _ in story.names]
    counts = [
        sum(stream.between(1, 100) <= 30 + 2 * shift for _ in range(total))
        for total, shift in zip(totals, source.shifts(len(totals)), strict=True)
    ]
    return {story.unit: story.names, story.levels[0]: counts, story.levels[1]: totals}


def studies(source: Source) -> Table:
    stream, (effect, error) = source.stream, source.story.names
    tenths = [stream.between(12, 50) for _ in range(stream.between(5, 8))]
    centre = stream.between(0, 80)
    return _numbered(source, len(tenths)) | {
        effect: [(centre + stream.bell(each + 10)) / 10 for each in tenths],
        error: [each / 10 for each in tenths],
    }


def pvalues(source: Source, fewest: int = 8) -> Table:
    stream = source.stream
    count = stream.between(fewest, fewest * 3 // 2)
    tops = [stream.choice((100, 9999, 9999, 9999)) for _ in range(count)]
    return _numbered(source, count) | {"p": [stream.between(1, top) / 10_000 for top in tops]}


def many_pvalues(source: Source) -> Table:
    return pvalues(source, 200)


def as_columns(table: Table) -> Columns:
    return Columns({name: np.array(column) for name, column in table.items()})


def analyse(test: str, design: str, table: Columns) -> Any:
    """The result of `test` for the table of a story of this design."""
    method = getattr(import_module(f"nptests.methods.{test}"), test)
    names, columns = list(table), list(table.values())
    rest = {name: table[name] for name in names[1:]}
    match design:
        case "independent" | "random":
            return method(Samples({name: x[~np.isnan(x)] for name, x in table.items()}))
        case "blocks" if test == "two_way_anova":
            return method(Blocks(rest), interaction=False)
        case "blocks":
            return method(Blocks(rest))
        case "two factors":
            rows, across = np.tile(columns[0], len(rest)), np.repeat(names[1:], len(columns[0]))
            return method(np.concatenate(columns[1:]), rows=rows, columns=across)
        case "clustered":
            return method(columns[2], fixed={names[1]: columns[1]}, groups=columns[0])
        case "summaries":
            return method(Summaries(*columns[1:], names=columns[0]))
        case "proportions":
            return method(columns[1], totals=columns[2], labels=columns[0])
        case "studies":
            return method(columns[1], variances=columns[2] ** 2)
    return method(table["p"])
