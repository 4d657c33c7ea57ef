import numpy as np
import pytest

from nptests import DataError
from nptests.methods.common.balance import balance

FANO = [np.roll([1, 1, 0, 1, 0, 0, 0], i) for i in range(7)]
PAIRS = [[1, 1, 0, 0], [1, 0, 1, 0], [1, 0, 0, 1], [0, 1, 1, 0], [0, 1, 0, 1], [0, 0, 1, 1]]


@pytest.mark.parametrize(
    ("grid", "counts"),
    [(FANO, (7, 7, 3, 3, 1)), (PAIRS, (4, 6, 2, 3, 1)), (np.ones((2, 5)), (5, 2, 5, 2, 2))],
)
def test_balanced_designs(grid, counts):
    design = balance(grid)
    assert (design.k, design.b, design.h, design.r, design.lam) == counts
    assert design.problem is None


def test_the_counts_of_an_unbalanced_grid():
    design = balance([[1, 1, 0], [1, 0, 1]])
    assert (design.h, design.r, design.lam) == (2, None, None)
    assert design.meetings.tolist() == [[2, 1, 1], [1, 1, 0], [1, 0, 1]]
    assert "treatment 1 is in 2" in design.problem
    assert "two or more treatments" in balance(np.zeros((3, 3))).problem


def test_a_very_wide_grid_is_settled_without_listing_its_pairs():
    assert "as many blocks as treatments" in balance(np.repeat(np.eye(2), 50_000, axis=1)).problem


def test_a_grid_must_be_a_table():
    with pytest.raises(DataError, match="row for each block"):
        balance([1, 0, 1])
