import numpy as np
import pytest

from nptests.null.engine import (
    PairCount,
    ShuffleAll,
    ShuffleWithinBlocks,
    Spread,
    WeightedSum,
    count,
)


@pytest.mark.parametrize(
    ("attempt", "cause"),
    [
        (lambda: ShuffleAll([1, 2.5], [1, 1]), "whole numbers"),
        (lambda: ShuffleAll([1, -2], [1, 1]), "negative"),
        (lambda: ShuffleAll([1, 2, 3], [1, 1]), "add up"),
        (lambda: ShuffleWithinBlocks([[1, np.nan]]), "whole numbers"),
        (lambda: ShuffleWithinBlocks([[1, 2]], [[True, False]]), "every column"),
        (lambda: count(ShuffleWithinBlocks([[1, 2]]), PairCount()), "independent groups"),
        (lambda: count(ShuffleAll([1, 2], [1, 1]), WeightedSum([1])), "one weight"),
        (lambda: count(ShuffleAll([1, 2], [1, 1]), Spread(0)), "positive"),
    ],
)
def test_what_would_be_misread_is_refused(attempt, cause):
    with pytest.raises(ValueError, match=cause):
        attempt()


def test_absent_cells_may_hold_anything():
    scores = np.array([[2, 4, np.nan], [np.nan, 4, 2]])
    assert ShuffleWithinBlocks(scores, ~np.isnan(scores)).sums.tolist() == [2, 8, 2]


@pytest.mark.parametrize("statistic", [Spread(1), WeightedSum([1, 2, 3])])
@pytest.mark.parametrize(
    "design", [ShuffleAll([7] * 6, [1, 2, 3]), ShuffleWithinBlocks([[7, 7, 7], [0, 0, 0]])]
)
def test_scores_all_alike_give_one_value(design, statistic):
    tally = count(design, statistic)
    assert (tally.probabilities.tolist(), tally.upper, tally.lower) == ([1], 1, 1)
