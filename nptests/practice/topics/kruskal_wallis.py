"""Practice on the Kruskal-Wallis test."""

from collections.abc import Iterator

from ...methods.kruskal_wallis import KruskalWallisResult, kruskal_wallis
from ..stream import Stream
from ..topic import Draw, Topic
from ..working import Item, Line, Slip, slips
from .common import drawing, ranking, testing


def _draw(stream: Stream, level: str) -> Draw | None:
    return drawing.independent_groups(stream, level, stream.choice((3, 3, 4)))


def _working(result: KruskalWallisResult) -> Iterator[Item]:
    n, N, k = result.data.sizes, len(result.data.pooled), len(result.data)
    yield from testing.hypotheses(result, ranking.SAME_MEAN_RANKS, ranking.NORMAL_MEANS)
    yield from ranking.rank_sums(result.data)
    yield from ranking.squared_sums(n)
    yield Line("scale", lambda: 12 / (N * (N + 1)))
    yield Line("scaled", lambda scale, s_k: scale * s_k, called="the first term of the formula")
    yield Slip(
        "N − 1 in place of N + 1", "The divisor is $N(N+1)$.", scale=lambda: 12 / (N * (N - 1))
    )
    yield from slips(
        "scale",
        "The divisor is $N(N+1)$, where $N$ counts all the values.",
        {
            "N² in place of N(N + 1)": lambda: 12 / N**2,
            "N + 1 left out of the divisor": lambda: 12 / N,
            "N left out of the divisor": lambda: 12 / (N + 1),
            "k in place of N in the divisor": lambda: 12 / (k * (k + 1)),
        },
    )
    offsets = {
        "3N in place of 3(N + 1)": 3 * N,
        "3N + 1 in place of 3(N + 1)": 3 * N + 1,
        "3(N − 1) in place of 3(N + 1)": 3 * (N - 1),
        "3(k + 1) in place of 3(N + 1)": 3 * (k + 1),
    }
    hint = r"Rank all $N$ values together, and find $S_k = \sum S_i^2/n_i$."
    yield from ranking.rescaled(result, 3 * (N + 1), r"12\,S_k/(N(N+1)) - 3(N+1)", hint, offsets)
    yield from testing.chi_square_conclusion(result)


TOPIC = Topic("kruskal_wallis", kruskal_wallis, _draw, _working)
