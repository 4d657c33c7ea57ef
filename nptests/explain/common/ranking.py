"""The steps that rank pooled values, shared by the tests on independent groups."""

from collections.abc import Iterator

import numpy as np

from ...data import Floats, Samples
from ...display import Cell, Marked, Part, Table, datum, ends, say, tex
from ...methods.common.ranking import Ranking
from ...steps import Step
from .ties import correction_step, correction_words, tie_sum_step

_STRIP = 13
_SIDE_BY_SIDE = 8


def ranking_steps(samples: Samples, ranking: Ranking, S: Floats) -> list[Step]:
    """From the values to their rank sums `S`."""
    return [_order_step(ranking), _ranks_step(samples, ranking, S), _rank_sums_step(samples, S)]


def _rank_cell(ranking: Ranking, value: float, rank: float) -> Cell:
    tied = ranking.counts[np.searchsorted(ranking.distinct, value)] > 1
    return Marked(rank) if tied else rank


def _order_step(ranking: Ranking) -> Step:
    """All values in rising order, with the rank of each."""
    rising, ranks = np.repeat(ranking.distinct, ranking.counts), np.sort(ranking.ranks)
    places = ends(len(rising), 3 * _STRIP)
    strips = -(-len(places) // _STRIP)
    length = -(-len(places) // strips)

    def strip(part: list[int | None]) -> Table:
        columns: list[tuple[Cell, ...]] = [
            ("…",) * 3
            if i is None
            else (i + 1, datum(rising[i]), _rank_cell(ranking, rising[i], ranks[i]))
            for i in part
        ]
        header, *rows = zip(("Place", "Value", "Rank"), *columns, strict=True)
        return Table.of(header, rows)

    why = f"Forget the groups for a moment, and sort all $N = {len(rising)}$ values. "
    if ranking.has_ties:
        why += "Equal values are tied (marked): they share the mean of their places, a mid-rank."
    else:
        why += "No two are equal, so each value's rank is its place."
    tables = (strip(places[start : start + length]) for start in range(0, len(places), length))
    return Step("order", "Pool the values and rank them", say(why), rising, *tables)


def _ranks_step(samples: Samples, ranking: Ranking, S: Floats) -> Step:
    """The ranking table: each value beside its rank, group by group."""
    values, ranks = samples.split(samples.pooled), samples.split(ranking.ranks)

    def pair(group: int, i: int) -> list[Cell]:
        if i >= len(values[group]):
            return [None, None]
        value = values[group][i]
        return [datum(value), _rank_cell(ranking, value, ranks[group][i])]

    def table(groups: range) -> Table:
        return Table.build(
            [title for g in groups for title in (samples.names[g], "rank")],
            max(len(values[g]) for g in groups),
            lambda i: [cell for g in groups for cell in pair(g, i)],
            footer=[[cell for g in groups for cell in (say(f"$S_{{{g + 1}}}$"), S[g])]],
            caption="Tied ranks are marked." if ranking.has_ties else "",
            text_columns=0,
        )

    k = len(samples)
    body: list[Part] = [table(range(k))]
    if k > _SIDE_BY_SIDE:
        body = [table(range(_SIDE_BY_SIDE)), f"The first {_SIDE_BY_SIDE} of {k} groups are shown."]
    why = say("From here on only the ranks matter. $S_i$ is the sum of the ranks in group $i$.")
    return Step("ranks", "Put the ranks back in their groups", why, ranking.ranks, *body)


def _rank_sums_step(samples: Samples, S: Floats) -> Step:
    n, N = samples.sizes, len(samples.pooled)
    return Step(
        "rank_sums",
        "Compare the rank sums",
        say(
            r"A group of $n_i$ values has the mean rank $\bar{R}_i = S_i/n_i$. Under $H_0$ each "
            f"should be near the mean of all ranks, $(N+1)/2 = {tex((N + 1) / 2)}$."
        ),
        S,
        Table.of_columns(
            {"Group": samples.names, "$n_i$": n, "$S_i$": S, r"$\bar{R}_i$": S / n},
            numbered="i",
            footer=[[None, "All", N, S.sum(), (N + 1) / 2]],
            caption=say(f"Check: the sums must add up to $N(N+1)/2 = {N * (N + 1) // 2}$."),
        ),
    )


def ties_step(ranking: Ranking) -> Step:
    """Each tie with its size t, and the sum of t³ − t."""
    tied = np.flatnonzero(ranking.counts > 1)
    t, last = ranking.counts[tied], np.cumsum(ranking.counts)[tied]

    def row(i: int) -> list[Cell]:
        size, end = int(t[i]), int(last[i])
        places = f"{end - size + 1} to {end}"
        return [
            datum(ranking.distinct[tied[i]]),
            places,
            end - (size - 1) / 2,
            size,
            size**3 - size,
        ]

    table = Table.build(["Value", "Places", "Mid-rank", say("$t$"), say("$t^3 - t$")], len(t), row)
    return tie_sum_step(ranking, t, table, r"Mid-ranks vary less than $1, 2, \dots, N$ do.")


def tie_correction_steps(ranking: Ranking) -> Iterator[Step]:
    N = len(ranking.ranks)
    yield ties_step(ranking)
    yield correction_step(ranking, "N^3 - N", f"{N}^3 - {N}")


def tie_convention(ranking: Ranking, corrected: bool) -> str:
    if not ranking.has_ties:
        return "ranks rise from 1 for the smallest value, and there are no ties."
    return correction_words(corrected)
