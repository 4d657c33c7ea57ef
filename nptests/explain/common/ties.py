"""What is said of ties, whether the values are ranked all together or within blocks."""

from collections.abc import Iterable, Iterator
from dataclasses import replace

import numpy as np

from ...data import Integers
from ...display import Formula, Table, Text, frac, say, tex_sum
from ...methods.common.block_ranking import BlockRanking
from ...methods.common.ranking import Ranking
from ...steps import Step

_MOST_CHECKED_FOR_ROUND_OFF = 10_000

NOT_CORRECTED = "As asked, ties are not corrected for. That would give #1."

Tied = Ranking | BlockRanking


def round_off_notes(ranking: Tied) -> list[str]:
    """A warning of neighbours in a ranking so close that only round-off can have parted them."""
    rising = ranking.distinct[None] if isinstance(ranking, Ranking) else ranking.rising
    if rising.size > _MOST_CHECKED_FOR_ROUND_OFF:
        return []
    low, high = rising[:, :-1], rising[:, 1:]
    gaps, size = high / 2 - low / 2, np.abs(high)  # halved, or it overflows
    # Differences of large values keep their round-off, which is then far beyond the last digit.
    inherited = 5e-11 * np.minimum(size, np.ptp(rising / 2))
    close = (low != high) & (gaps < np.maximum(5e-14 * size, inherited))
    return [
        f"{low[i, j].item()!r} and {high[i, j].item()!r} are ranked as different. If round-off has "
        "made equal values differ, round the data first."
        for i, j in np.argwhere(close)[:1]
    ]


def correction_words(corrected: bool) -> str:
    treatment = "corrected" if corrected else "not corrected"
    return f"tied values share their mid-rank, and the statistic is {treatment} for ties."


def tie_sum_step(ranking: Tied, t: Integers, table: Table, why: str) -> Step:
    """The `table` of the ties, whose sizes are `t`, and the sum of t³ − t."""
    terms = tex_sum(len(t), lambda i: f"({t[i]}^3 - {t[i]})", most=5)
    reason = say(f"{why} A tie of $t$ values counts $t^3 - t$.")
    formula = Formula(r"\sum (t^3 - t)", "", terms, ranking.tie_sum)
    return Step.of("ties", "Measure the ties", reason, table, formula)


def correction_step(ranking: Tied, symbols: str, numbers: str) -> Step:
    """D, whose denominator is given in TeX, in `symbols` and with the `numbers` put in."""
    symbols, numbers = frac(r"\sum (t^3 - t)", symbols), frac(ranking.tie_sum, numbers)
    why = "$D$ is the share of the ranks' variance that the ties leave. With no ties it is 1."
    formula = Formula("D", f"1 - {symbols}", f"1 - {numbers}", ranking.tie_correction)
    return Step.of("tie_correction", "Find the tie correction", say(why), formula)


def corrected_statistic_steps(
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
        asked = say(NOT_CORRECTED, after)
        remark = asked if ranking.has_ties else f"{without_ties}, so no correction is needed."
        yield Step("statistic", "Compute the statistic", why, plain, before_ties, remark)
        return
    starred = replace(before_ties, name=f"{name}^*")
    yield Step("uncorrected", "Compute the statistic before ties", why, plain, starred)
    yield from correction
    why = say(f"Ties made ${name}^*$ too small. Dividing by $D$ restores its scale.")
    formula = Formula(name, frac(f"{name}^*", "D"), frac(plain, ranking.tie_correction), after)
    yield Step.of("statistic", "Correct the statistic for ties", why, formula)
