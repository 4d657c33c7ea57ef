"""Null distributions from listing every arrangement, in exact fractions; and small tied data."""

from collections import Counter
from fractions import Fraction
from itertools import combinations, permutations, product

import numpy as np
from hypothesis import strategies as st

from nptests.null.engine import PairCount, ShuffleAll, ShuffleWithinBlocks, Spread, WeightedSum


def deals(scores, sizes):
    if not sizes:
        yield []
        return
    for chosen in combinations(range(len(scores)), sizes[0]):
        rest = [score for i, score in enumerate(scores) if i not in chosen]
        for others in deals(rest, sizes[1:]):
            yield [[scores[i] for i in chosen], *others]


def shuffles_within(design):
    rows = [row[mask].tolist() for row, mask in zip(design.scores, design.present, strict=True)]
    for shuffled in product(*(dict.fromkeys(permutations(row)) for row in rows)):
        columns = [[] for _ in design.sizes]
        for row, mask in zip(shuffled, design.present, strict=True):
            for score, column in zip(row, np.flatnonzero(mask), strict=True):
                columns[column].append(score)
        yield columns


def enumerate_null(design, statistic):
    """Values, probabilities, upper tail and lower tail. The first arrangement is the observed."""
    if isinstance(design, ShuffleAll):
        arrangements = list(deals(design.scores.tolist(), design.sizes.tolist()))
    else:
        arrangements = list(shuffles_within(design))
    sums = [tuple(map(sum, groups)) for groups in arrangements]
    if isinstance(statistic, PairCount):
        values = [
            sum((x < y) + (x <= y) for a, b in combinations(groups, 2) for x in a for y in b)
            for groups in arrangements
        ]
    elif isinstance(statistic, WeightedSum):
        values = [sum(map(int.__mul__, statistic.weights.tolist(), row)) for row in sums]
    else:
        means = [Fraction(sum(column), len(sums)) for column in zip(*sums, strict=True)]
        sizes = design.sizes.tolist()
        spreads = {
            row: sum((s - e) ** 2 / n for s, e, n in zip(row, means, sizes, strict=True))
            for row in set(sums)
        }
        values = [spreads[row] for row in sums]
    ways = dict(sorted(Counter(values).items()))
    return (
        np.array(list(ways), float) * statistic.scale,
        np.array(list(ways.values())) / len(values),
        sum(n for value, n in ways.items() if value >= values[0]) / len(values),
        sum(n for value, n in ways.items() if value <= values[0]) / len(values),
    )


def score_lists(n):
    pools = st.lists(st.integers(0, 14), min_size=2, max_size=9, unique=True)
    tied = pools.flatmap(lambda pool: st.lists(st.sampled_from(pool), min_size=n, max_size=n))
    return tied | st.permutations(range(n))


@st.composite
def groups(draw):
    sizes = draw(st.lists(st.integers(1, 4), min_size=2, max_size=5))
    while sum(sizes) > (8 if len(sizes) < 5 else 7):
        sizes[sizes.index(max(sizes))] -= 1
    return ShuffleAll(np.array(draw(score_lists(sum(sizes)))) * draw(st.integers(1, 3)), sizes)


@st.composite
def blocks(draw):
    b, k = draw(st.sampled_from([(3, 3), (2, 4), (4, 3), (1, 4), (2, 2), (7, 2)]))
    present = np.ones((b, k), bool)
    if draw(st.booleans()):
        present.flat = draw(st.lists(st.integers(0, 3), min_size=b * k, max_size=b * k))
        present[0] |= ~present.any(axis=0)
    return ShuffleWithinBlocks(np.reshape(draw(score_lists(b * k)), (b, k)), present)


@st.composite
def problems(draw):
    design = draw(groups() | blocks())
    k = design.sizes.size
    weights = st.lists(st.integers(-3, 9), min_size=k, max_size=k)
    statistics = st.just(Spread(0.7)) | weights.map(lambda w: WeightedSum(w, 0.5))
    if isinstance(design, ShuffleAll):
        statistics |= st.just(PairCount())
    return design, draw(statistics)
