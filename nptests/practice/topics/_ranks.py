"""The questions on ranking independent groups together."""

from collections.abc import Iterator
from typing import Any

import numpy as np

from ...data import Floats, Samples
from ...display import datum
from ...methods.ranking import rank
from ..working import Ask, Item, Line, Slip

SAME_MEAN_RANKS = (
    "the mean ranks in these samples are all equal.",
    "A hypothesis is about the populations. Samples differ by chance even when $H_0$ is true.",
)
NORMAL_MEANS = (
    "the values are normal, with equal means.",
    "That belongs to the analysis of variance. This test assumes no normal curve.",
)
MID_RANKS = "Equal values share the mean of the places that they fill."


def places(x: Floats) -> Floats:
    """Ranks with ties broken in the order of the data."""
    return np.argsort(np.argsort(x, axis=-1, kind="stable"), axis=-1).astype(float) + 1


def lowest_places(x: Floats) -> Floats:
    """Ranks with every tied value at the first place of its tie."""
    return np.sum(x[..., None, :] < x[..., None], axis=-1) + 1.0


def ranking(samples: Samples) -> Iterator[Item]:
    """The lines `ranks` and `rank_sums`."""
    x, N = samples.pooled, len(samples.pooled)
    ranks = rank(x).ranks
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
    yield Slip("ranked from the top", "Rank 1 goes to the smallest.", ranks=lambda: N + 1 - ranks)
    yield Slip("ties not averaged", MID_RANKS, ranks=lambda: places(x))
    yield Slip("ties given their lowest place", MID_RANKS, ranks=lambda: lowest_places(x))
    yield Ask(
        "rank_sums",
        lambda ranks: samples.sums(ranks),
        "Find the rank sum $S_i$ of each group.",
        ["Add up the ranks in each group.", "As a check, the sums must add up to $N(N+1)/2$."],
        labels=samples.names,
    )
    yield Slip(
        "values added in place of ranks",
        "Once the values are ranked, only their ranks are used.",
        rank_sums=lambda: samples.sums(x),
    )
    yield Slip(
        "mean ranks in place of rank sums",
        "$S_i$ is the total of a group's ranks, not their mean.",
        rank_sums=lambda rank_sums: rank_sums / samples.sizes,
    )


def tie_sum(sizes: Any, prompt: str = "") -> Iterator[Item]:
    """The line `ties`, for ties of these `sizes`."""
    t = np.asarray(sizes)[np.asarray(sizes) > 1]
    yield Ask(
        "ties",
        lambda: np.sum(t**3 - t),
        prompt or r"Find $\sum (t^3 - t)$ over the ties.",
        ["$t$ is the number of values in one tie.", "Find $t^3 - t$ for each tie, and add up."],
        answer=int(np.sum(t**3 - t)),
        called="sum over the ties",
    )
    yield Slip("t² in place of t³", "Each tie counts $t^3 - t$.", ties=lambda: np.sum(t**2 - t))
    yield Slip(
        "all ties taken as one",
        "Each tied value has a $t$ of its own. Cube first, then add.",
        ties=lambda: t.sum() ** 3 - t.sum(),
    )


def tie_correction(result: Any) -> Iterator[Item]:
    """The line `tie_correction`, which is asked for if the solution has that step."""
    if "tie_correction" not in result.steps:
        yield Line("tie_correction", lambda: 1)
        return
    N = len(result.data.pooled)
    yield from tie_sum(rank(result.data.pooled).counts)
    yield Ask(
        "tie_correction",
        lambda ties: 1 - ties / (N**3 - N),
        "Find the tie correction $D$.",
        ["It is a little below 1.", r"$D = 1 - \sum (t^3 - t)/(N^3 - N)$."],
    )
    yield Slip(
        "tie correction forgotten",
        "Ties make the ranks vary less, and $D$ allows for that.",
        tie_correction=lambda: 1,
    )


def squared_sums(n: Any, *, asked: bool = True) -> Iterator[Item]:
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
    hints = ["Square each rank sum, divide by the size of its group, and add up."]
    line = Ask(
        "s_k", lambda terms: terms.sum(), r"Find $S_k = \sum S_i^2/n_i$.", hints, called="$S_k$"
    )
    yield line if asked else Line(line.key, line.rule)
