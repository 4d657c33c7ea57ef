"""Practice on the median test."""

from collections.abc import Iterator
from functools import partial
from typing import Any

import numpy as np

from ...explain.median_test import FATE
from ...methods.median_test import MedianTestResult, median_test
from ..topic import Topic
from ..working import Ask, Item, Line, Shown, Slip, slips, variants
from .common import drawing, ranking, testing


def _working(result: MedianTestResult) -> Iterator[Item]:
    samples, x = result.data, result.data.pooled

    def counts(median: Any, ties: str = result.ties) -> Any:
        above = (x > median) | (x == median) & (ties == "above")
        below = (x < median) | (x == median) & (ties == "below")
        return np.array([samples.sums(above), samples.sums(below)])

    cells = [f"{name} {side}" for side in ("above", "below") for name in samples.names]
    yield from testing.hypotheses(result, ranking.NORMAL_MEANS)
    yield Shown(f"A value equal to the median is {FATE[result.ties]}.")
    yield Ask(
        "median",
        lambda: np.median(x),
        "Find the median of all the values.",
        ["Sort all the values together.", "Take the middle one, or the mean of the middle two."],
    )
    yield Slip(
        "the mean in place of the median", "Sort, and go to the middle.", median=lambda: x.mean()
    )
    yield from slips(
        "median",
        "Sort all the values together, and go to the middle.",
        {
            "the middle of the unsorted values": lambda: (
                (x[len(x) // 2] + x[(len(x) - 1) // 2]) / 2
            ),
            "the median of the groups' medians": lambda: np.median(
                [np.median(g) for g in samples.values()]
            ),
            "the place of the median for its value": lambda: (len(x) + 1) / 2,
        },
    )
    yield from variants(
        "median",
        "Sort all the values together, and go to the middle.",
        {
            "the mean of the groups' medians": lambda: np.mean(
                [np.median(g) for g in samples.values()]
            ),
            "repeated values counted only once": lambda: np.median(np.unique(x)),
            "halfway between the extremes": lambda: (x.min() + x.max()) / 2,
        },
    )
    middle = np.sort(x)[(len(x) - 1) // 2 : len(x) // 2 + 1]
    yield from slips(
        "median",
        "With an even count, take the mean of the middle two.",
        {
            "only the lower middle value": lambda: middle[0],
            "only the upper middle value": lambda: middle[-1],
        },
    )
    yield Ask(
        "observed",
        lambda median: counts(median),
        "List each group's count above the median, and then each group's count below it.",
        ["Compare every value with the one median of all the values."],
        labels=cells,
        called="counts",
    )
    yield Slip(
        "values equal to the median put on the wrong side",
        f"Here such a value is {FATE[result.ties]}.",
        observed=lambda median: counts(median, "below" if result.ties == "above" else "above"),
    )
    yield Slip(
        "each group split at its own median",
        "All the groups are split at one value, the median of all the data.",
        observed=lambda: counts(np.repeat([np.median(g) for g in samples.values()], samples.sizes)),
    )
    yield from _pearson(cells)
    yield from testing.chi_square_conclusion(result)


def _pearson(cells: list[str]) -> Iterator[Item]:
    yield Ask(
        "expected",
        lambda observed: np.outer(observed.sum(axis=1), observed.sum(axis=0)) / observed.sum(),
        "List the expected counts, in the same order.",
        ["Each group would split as the whole does.", "Row total times column total, over $N$."],
        labels=cells,
        called="expected counts",
    )
    yield Slip(
        "half of each group expected on either side",
        "The two rows have different totals here. Use them.",
        expected=lambda observed: [observed.sum(axis=0) / 2] * 2,
    )
    yield Line("terms", lambda observed, expected: (observed - expected) ** 2 / expected)
    yield Ask(
        "statistic",
        lambda terms: terms.sum(),
        "Find the statistic $X^2$.",
        ["Set each observed count $O$ against its expected $E$.", r"$X^2 = \sum (O - E)^2/E$."],
        called="$X^2$",
    )
    yield Slip(
        "squares not divided by the expected counts",
        "Divide each $(O - E)^2$ by its $E$.",
        terms=lambda observed, expected: (observed - expected) ** 2,
    )
    yield from slips(
        "terms",
        r"$X^2 = \sum (O - E)^2/E$.",
        {
            "divided by the observed counts": lambda observed, expected: (
                (observed - expected) ** 2 / observed
            ),
            "differences not squared": lambda observed, expected: (
                abs(observed - expected) / expected
            ),
            "a continuity correction made": lambda observed, expected: (
                (abs(observed - expected) - 0.5) ** 2 / expected
            ),
        },
    )
    yield Slip("only one row added", "Both rows count.", statistic=lambda terms: terms[0].sum())


TOPIC = Topic("median_test", median_test, partial(drawing.independent_groups, smallest=7), _working)
