"""The steps on ties, whether the values are ranked all together or within blocks."""

from collections.abc import Iterable, Iterator
from dataclasses import replace
from typing import Protocol

from ..data import Integers
from ..display import Formula, Table, Text, say, tex, tex_sum
from ..steps import Step


class Tied(Protocol):
    """A ranking of either kind."""

    @property
    def has_ties(self) -> bool: ...

    @property
    def tie_sum(self) -> float: ...

    @property
    def tie_correction(self) -> float: ...


def convention(corrected: bool) -> str:
    treatment = "corrected" if corrected else "not corrected"
    return f"tied values share their mid-rank, and the statistic is {treatment} for ties."


def sum_step(ranking: Tied, t: Integers, table: Table, why: str) -> Step:
    """The `table` of the ties, whose sizes are `t`, and the sum of t³ − t."""
    terms = tex_sum(len(t), lambda i: f"({t[i]}^3 - {t[i]})", most=5)
    return Step(
        "ties",
        "Measure the ties",
        say(f"{why} A tie of $t$ values counts $t^3 - t$."),
        ranking.tie_sum,
        table,
        Formula(r"\sum (t^3 - t)", "", terms, ranking.tie_sum),
    )


def correction_step(ranking: Tied, symbols: str, numbers: str) -> Step:
    """D, whose denominator is given in TeX, in `symbols` and with the `numbers` put in."""
    return Step(
        "tie_correction",
        "Find the tie correction",
        say("$D$ is the share of the ranks' variance that the ties leave. With no ties it is 1."),
        ranking.tie_correction,
        Formula(
            "D",
            rf"1 - \frac{{\sum (t^3 - t)}}{{{symbols}}}",
            rf"1 - \frac{{{tex(ranking.tie_sum)}}}{{{numbers}}}",
            ranking.tie_correction,
        ),
    )


def statistic_steps(
    ranking: Tied,
    before_ties: Formula,
    why: Text,
    *,
    corrected: bool,
    correction: Iterable[Step],
    without_ties: str,
) -> Iterator[Step]:
    """A statistic before ties and, if it is `corrected` for some, the `correction` and after."""
    name, plain = before_ties.name, float(before_ties.result)
    after = plain / ranking.tie_correction
    if not (ranking.has_ties and corrected):
        asked = say("As asked, ties are not corrected for. That would give #1.", after)
        remark = asked if ranking.has_ties else f"{without_ties}, so no correction is needed."
        yield Step("statistic", "Compute the statistic", why, plain, before_ties, remark)
        return
    starred = replace(before_ties, name=f"{name}^*")
    yield Step("uncorrected", "Compute the statistic before ties", why, plain, starred)
    yield from correction
    numbers = rf"\frac{{{tex(plain)}}}{{{tex(ranking.tie_correction)}}}"
    yield Step(
        "statistic",
        "Correct the statistic for ties",
        say(f"Ties made ${name}^*$ too small. Dividing by $D$ restores its scale."),
        after,
        Formula(name, rf"\frac{{{name}^*}}{{D}}", numbers, after),
    )
