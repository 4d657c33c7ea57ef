"""The questions on ranks and ties."""

from collections.abc import Callable, Iterator, Mapping
from typing import Any

import numpy as np

from ....data import Blocks, Floats, Integers, Samples
from ....display import datum
from ....methods.common.ranking import rank
from ...working import Ask, Item, Line, Slip, Variant, slips, variants
from .testing import NOT_THE_SAMPLES

SAME_MEAN_RANKS = ("the mean ranks in these samples are all equal.", NOT_THE_SAMPLES)
NORMAL_MEANS = (
    "the values are normal, with equal means.",
    "That belongs to the analysis of variance. This test assumes no normal curve.",
)
MID_RANKS = "Equal values share the mean of the places that they fill."


def ranking_slips(x: Floats) -> Iterator[Slip]:
    """The slips in the line `ranks`, which ranks along each row of `x`. NaN is an empty cell."""
    present = ~np.isnan(x)
    top = np.broadcast_to(present.sum(axis=-1, keepdims=True) + 1, x.shape)[present]
    in_order = np.argsort(np.argsort(x, axis=-1, kind="stable"), axis=-1)[present] + 1
    lowest = np.sum(x[..., None, :] < x[..., None], axis=-1)[present] + 1
    rows = (row[~np.isnan(row)] for row in np.atleast_2d(x))
    dense = np.concatenate([np.unique(row, return_inverse=True)[1] + 1 for row in rows])
    yield Slip(
        "ranked from the top", "Rank 1 goes to the smallest.", ranks=lambda ranks: top - ranks
    )
    yield Slip("ties not averaged", MID_RANKS, ranks=lambda: in_order)
    yield Slip("ties given their lowest place", MID_RANKS, ranks=lambda: lowest)
    yield Slip("ties given their highest place", MID_RANKS, ranks=lambda ranks: 2 * ranks - lowest)
    yield Slip("no places skipped after a tie", MID_RANKS, ranks=lambda: dense)
    yield Slip("ranks counted from 0", "The smallest has rank 1.", ranks=lambda ranks: ranks - 1)


def rank_sums(samples: Samples) -> Iterator[Item]:
    """The lines `ranks` and `rank_sums`."""
    x = samples.pooled
    ranks = rank(x).ranks
    yield Line("values", lambda: x, called="the data before ranking")
    yield Ask(
        "ranks",
        lambda: ranks,
        "Rank the values. List the ranks group after group, in the order of the table.",
        ["Sort all the values together, whatever their group. The smallest has rank 1.", MID_RANKS],
        labels=[f"{datum(v)} in {name}" for name, group in samples.items() for v in group],
    )
    within = np.concatenate([rank(group).ranks for group in samples.values()])
    yield Slip(
        "ranked within groups",
        "Ranks can compare the groups only if all the values are ranked together.",
        ranks=lambda: within,
    )
    yield from ranking_slips(x)
    yield from added_ranks(samples, samples.sums, x, "N(N+1)/2")


def added_ranks(
    data: Samples | Blocks, sums: Callable[[Floats], Floats], values: Floats, check: str
) -> Iterator[Item]:
    """From the line `ranks`, of these `values`, to their `sums`, which add up to `check`."""
    S, unit, how = "$S_i$", "group", "Add up the ranks in each group."
    if isinstance(data, Blocks):
        S, unit, how = "$S_j$", "treatment", "Add the ranks down each column."
    yield Ask(
        "rank_sums",
        lambda ranks: sums(ranks),
        f"Find the rank sum {S} of each {unit}.",
        [how, f"As a check, the sums must add up to ${check}$."],
        labels=data.names,
    )
    yield Slip(
        "values added in place of ranks",
        "Once the values are ranked, only their ranks are used.",
        rank_sums=lambda: sums(values),
    )
    yield Slip(
        "mean ranks in place of rank sums",
        f"{S} is the total of a {unit}'s ranks, not their mean.",
        rank_sums=lambda rank_sums: rank_sums / sums(np.ones(len(values))),
    )


def tie_correction(result: Any) -> Iterator[Item]:
    """The line `tie_correction`, which is asked for if the solution has that step."""
    if "tie_correction" not in result.steps:
        yield Line("tie_correction", lambda: 1)
        return
    if isinstance(result.data, Samples):
        t, N = result.ranking.counts[result.ranking.counts > 1], len(result.data.pooled)
        most, symbols, where = N**3 - N, "(N^3 - N)", ""
        divisors = {"N² in place of N³": N**2 - N}
        n, k = result.data.sizes, len(result.data)
        others = {
            "N not subtracted in the divisor": N**3,
            "k in place of N": k**3 - k,
            "a group's size in place of N": np.unique(n**3 - n),
        }
    else:
        t, (b, h) = result.ranking.tie_sizes, result.ranking.rising.shape
        size = "k" if h == len(result.data.names) else "h"
        most, symbols, where = b * (h**3 - h), f"(b({size}^3 - {size}))", " within blocks"
        divisors = {"b left out of the tie correction": h**3 - h}
        k, N = len(result.data.names), b * h
        others = {
            "N³ − N as the divisor, as for independent groups": N**3 - N,
            f"b and {size} swapped in the divisor": h * (b**3 - b),
            f"{size}² in place of {size}³": b * (h**2 - h),
            f"{size} not subtracted in the divisor": b * h**3,
            "all k treatments in place of the h in a block": b * (k**3 - k),
        }
    yield Ask(
        "ties",
        lambda: np.sum(t**3 - t),
        rf"Find $\sum (t^3 - t)$ over the ties{where}.",
        ["$t$ is the number of values in one tie.", "Find $t^3 - t$ for each tie, and add up."],
        called="sum over the ties",
    )
    yield Slip("t² in place of t³", "Each tie counts $t^3 - t$.", ties=lambda: np.sum(t**2 - t))
    yield Slip(
        "all ties taken as one",
        "Each tied value has a $t$ of its own. Cube first, then add.",
        ties=lambda: t.sum() ** 3 - t.sum(),
    )
    yield from slips(
        "ties",
        "Each tie counts $t^3 - t$ once, where $t$ is the number of values in it.",
        {
            "t not subtracted": lambda: np.sum(t**3),
            "the tied values only counted": lambda: t.sum(),
            "the ties only counted": lambda: len(t),
            "a tie counted once for each of its values": lambda: np.sum(t * (t**3 - t)),
        },
    )
    yield Slip(
        "a tie of two missed",
        "Go through the sorted values again, and mark every tie.",
        ties=lambda ties: ties - 6 * np.any(t == 2),
    )
    yield from _miscounted_ties(t)
    formula = rf"$D = 1 - \sum (t^3 - t)/{symbols}$."
    yield Ask(
        "tie_correction",
        lambda ties: 1 - ties / most,
        "Find the tie correction $D$.",
        ["It is a little below 1.", formula],
    )
    yield from slips(
        "tie_correction",
        formula,
        {
            "the ties' share not taken from 1": lambda ties: ties / most,
            "the ties' share added to 1": lambda ties: 1 + ties / most,
        },
    )
    for name, divisor in divisors.items():
        yield Slip(name, formula, tie_correction=lambda ties, divisor=divisor: 1 - ties / divisor)
    for name, other in others.items():
        yield Variant("tie_correction", name, formula, lambda ties, other=other: 1 - ties / other)
    yield Slip(
        "tie correction forgotten",
        "Ties make the ranks vary less, and $D$ allows for that.",
        tie_correction=lambda: 1,
    )


def _miscounted_ties(t: Integers) -> Iterator[Variant]:
    terms = t**3 - t
    return variants(
        "ties",
        "Go through the sorted values again, and count the values in every tie.",
        {
            "one tie counted one short": lambda ties: ties - 3 * t * (t - 1),
            "a tie missed": lambda ties: ties - terms,
            "one tie counted one too long": lambda ties: ties + 3 * t * (t + 1),
            "a tie of two too many": lambda ties: ties + 6,
            "every tie taken for a pair": lambda: 6 * len(t),
            "only the largest tie counted": lambda: terms.max(initial=0),
            "ties of one size counted only once": lambda: np.unique(terms).sum(),
        },
    )


def rescaled(
    result: Any, offset: float, formula: str, first_hint: str, wrong_offsets: Mapping[str, float]
) -> Iterator[Item]:
    """From the line `scaled`, less the `offset` and corrected for any ties, to `statistic`.

    `wrong_offsets` holds what each slip, by name, subtracts in its place.
    """
    symbol, tied = result.explanation.symbol, "tie_correction" in result.steps
    key, name = ("uncorrected", f"${symbol}^*$") if tied else ("statistic", f"${symbol}$")
    yield Ask(
        key,
        lambda scaled: scaled - offset,
        f"Find the statistic {name}{', before the tie correction' if tied else ''}.",
        [first_hint, f"The formula is ${formula}$."],
        called=name,
    )
    yield Slip(
        "the last term not subtracted",
        "Without that term, equal mean ranks would not give 0.",
        **{key: lambda scaled: scaled},
    )
    advice = f"The formula is ${formula}$."
    yield Slip("the factor 12 left out", advice, scale=lambda scale: scale / 12)
    offsets = {"the last term added": -offset, "the factor 3 left out": offset / 3, **wrong_offsets}
    for slip, wrong in offsets.items():
        yield Slip(slip, advice, **{key: lambda scaled, wrong=wrong: scaled - wrong})
    if not tied:
        return
    yield from tie_correction(result)
    yield Ask(
        "statistic",
        lambda uncorrected, tie_correction: uncorrected / tie_correction,
        f"Find the statistic ${symbol}$, corrected for ties.",
        [f"Before the correction it is ${symbol}^* = {formula}$.", f"Divide {name} by $D$."],
        called=f"${symbol}$",
    )
    yield Slip(
        "multiplied by the tie correction",
        f"Ties make {name} too small, so the correction must enlarge it.",
        statistic=lambda uncorrected, tie_correction: uncorrected * tie_correction,
    )


def squared_sums(n: Integers, *, asked: bool = True) -> Iterator[Item]:
    """From the line `rank_sums` to `s_k`."""
    yield Line("terms", lambda rank_sums: rank_sums**2 / n)
    yield Slip(
        "rank sums not squared",
        "Square each $S_i$ before you divide it by $n_i$.",
        terms=lambda rank_sums: rank_sums / n,
    )
    yield Slip(
        "squares not divided by the group sizes",
        "Divide each $S_i^2$ by its own $n_i$ before you add.",
        terms=lambda rank_sums: rank_sums**2,
    )
    yield from slips(
        "terms",
        "Square each $S_i$, divide it by its own $n_i$, and only then add.",
        {
            "squares divided by N": lambda rank_sums: rank_sums**2 / n.sum(),
            "squares divided by n − 1": lambda rank_sums: rank_sums**2 / (n - 1),
            "mean ranks squared": lambda rank_sums: (rank_sums / n) ** 2,
            "added before squaring": lambda rank_sums: rank_sums * rank_sums.sum() / n.sum(),
        },
    )
    hints = ["Square each rank sum, divide by the size of its group, and add up."]
    line = Ask(
        "s_k", lambda terms: terms.sum(), r"Find $S_k = \sum S_i^2/n_i$.", hints, called="$S_k$"
    )
    yield line if asked else Line(line.key, line.rule)
