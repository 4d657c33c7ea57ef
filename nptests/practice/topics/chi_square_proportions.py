"""Practice on the chi-square test of equal proportions."""

from collections.abc import Iterator

from ...methods.chi_square_proportions import ChiSquareProportionsResult, chi_square_proportions
from ..stream import Stream
from ..topic import Draw, Topic
from ..working import Ask, Item, Line, Slip, slips
from .common import counts, testing


def _draw(stream: Stream, level: str) -> Draw | None:
    """Three groups, then four; awkward groups are unequal. The expected counts are round."""
    setting, k = stream.choice(counts.SETTINGS), 3 if level == "plain" else 4
    totals = [stream.choice((20, 30, 40, 50, 60, 80, 100))] * k
    if level == "awkward":
        totals = stream.shuffled(stream.choice(((20, 40, 60, 80), (20, 30, 50, 100))))
    N, percent = sum(totals), stream.choice((25, 30, 35, 40, 60, 65, 70, 75))
    x = [n * (percent + stream.bell(10)) // 100 for n in totals[1:]]
    x.insert(0, N * percent // 100 - sum(x))
    if N * percent % 100 or not all(0 < count < n for count, n in zip(x, totals, strict=True)):
        return None
    return Draw(setting.text, x, {"totals": totals, "labels": setting.names[:k]})


def _contributions(result: ChiSquareProportionsResult) -> Iterator[Item]:
    names, x, n = result.data.values()
    yield Ask(
        "expected",
        lambda overall: n * overall,
        "Find the number of successes that each group expects under $H_0$.",
        [r"Under $H_0$ every subject has the same chance, so group $i$ expects $n_i \bar{p}$."],
        labels=list(map(str, names)),
        called="expected successes",
    )
    yield from slips(
        "expected",
        r"Multiply each group's own total by $\bar{p}$.",
        {
            "half of each group expected": lambda: n / 2,
            "the failures expected": lambda expected: n - expected,
            "the successes shared out equally": lambda expected: expected.mean() + 0 * n,
        },
    )
    yield Line("excess", lambda expected: x - expected, called="excesses")
    yield Line("variances", lambda expected, overall: expected * (1 - overall))
    yield Ask(
        "contributions",
        lambda excess, variances: excess**2 / variances,
        "Find each group's contribution to $X^2$, for its successes and failures together.",
        [counts.EXCESS, r"Square the excess, and divide by $n_i \bar{p} (1 - \bar{p})$."],
        labels=list(map(str, names)),
    )
    yield Slip("proportions in place of counts", counts.EXCESS, excess=lambda excess: excess / n)
    yield from slips(
        "variances",
        rf"{counts.VARIANCE} Divide by $n_i$ times that.",
        {
            "the share of failures left out": lambda expected: expected,
            "the group sizes left out": lambda variances: variances / n,
            "each group's own proportion in its variance": lambda: x * (n - x) / n,
        },
    )
    yield Slip(
        "the excess not squared",
        "Square each excess first, so that a shortage counts as much as an excess.",
        contributions=lambda excess, variances: abs(excess) / variances,
    )


def _working(result: ChiSquareProportionsResult) -> Iterator[Item]:
    yield from counts.opening(result)
    yield from _contributions(result)
    yield Ask(
        "statistic",
        lambda contributions: contributions.sum(),
        "Find the statistic $X^2$.",
        ["It is the sum of all the groups' contributions."],
        called="$X^2$",
    )
    yield from testing.chi_square_conclusion(result)
    yield Slip(
        "1 df, as for a trend",
        "This test looks for a difference of any shape, not for one slope.",
        df=lambda: 1,
    )


TOPIC = Topic(
    "chi_square_proportions", chi_square_proportions, _draw, _working, second_level="larger"
)
