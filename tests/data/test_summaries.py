import pytest
from matplotlib.figure import Figure

from nptests import DataError, Summaries, one_way_anova


def test_groups_are_numbered_and_one_value_needs_no_sd():
    data = Summaries([1, 2], [None, 3], [1, 5.0])
    assert (data.names, data.sds.tolist(), data.sizes.tolist()) == (("1", "2"), [0, 3], [1, 5])


def test_they_cannot_be_changed():
    data = Summaries([1, 2], [1, 1], [3, 3])
    with pytest.raises(AttributeError):
        data.means = [0, 0]
    with pytest.raises(ValueError, match="read-only"):
        data.means[0] = 0


@pytest.mark.parametrize(
    ("means", "sds", "sizes", "words"),
    [
        ([1, 2], [1], [3, 3], "1 sds"),
        ([], [], [], "0 means"),
        ([1, None], [1, 1], [3, 3], "'2' needs a mean"),
        ([1, 2], [-1, 1], [3, 3], "'1' needs a standard deviation"),
        ([1, 2], [None, 1], [3, 3], "'1' needs a standard deviation"),
        ([1, 2], [1, 1], [3, 2.5], "whole size"),
        ([1, 2], [1, 1], [0, 3], "whole size"),
        ([1, 2], [4, 1], [1, 3], "one value"),
        ({"a": 1, "b": 2}, [1, 1], [3, 3], "must be a list"),
    ],
)
def test_refusals(means, sds, sizes, words):
    with pytest.raises(DataError, match=words):
        Summaries(means, sds, sizes)


def test_order_moves_each_group_whole():
    data = Summaries([1, 2], [3, 4], [5, 6], names=["a", "b"])
    moved = one_way_anova(data, order=["b", "a"]).data
    assert moved.names == ("b", "a")
    assert [*moved.means, *moved.sds, *moved.sizes] == [2, 1, 4, 3, 6, 5]


def test_the_plot_shows_t_intervals():
    ax = Summaries([10, 20], [2, 2], [4, 4]).plot(ax=Figure().add_subplot())
    (_, low), (_, high) = ax.collections[0].get_segments()[0]
    assert (low, high) == pytest.approx((10 - 3.182, 10 + 3.182), abs=1e-3)
