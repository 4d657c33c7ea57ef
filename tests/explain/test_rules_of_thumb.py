"""Notes appear where there is trouble, and seldom elsewhere."""

import numpy as np
import pytest

import nptests as nt
from tests.explain.examples import example


def says(words, result):
    return words in " ".join(result.notes)


def spread_rate(sizes, sds, form=list):
    rng = np.random.default_rng(1)
    spreads = np.broadcast_to(sds, len(sizes))
    drawn = ([rng.normal(0, s, n) for n, s in zip(sizes, spreads, strict=True)] for _ in range(200))
    return np.mean([says("spreads differ", nt.one_way_anova(form(groups))) for groups in drawn])


def summarized(groups):
    return nt.Summaries(*zip(*((x.mean(), x.std(ddof=1), len(x)) for x in groups), strict=True))


def rounded(groups):
    return [x.round() for x in groups]


@pytest.mark.parametrize("form", [list, summarized, rounded])
@pytest.mark.parametrize("sizes", [[5] * 5, [8, 8], [5] * 20, [3, 10, 40]])
@pytest.mark.slow
def test_equal_spreads_seldom_get_a_note(sizes, form):
    assert spread_rate(sizes, 1, form) <= 0.1


@pytest.mark.parametrize("sizes", [[2000] * 3, [2000, 2000, 3]])
def test_nor_does_a_trifling_difference_in_huge_groups(sizes):
    assert spread_rate(sizes, [1, 1.1, 1]) <= 0.1


@pytest.mark.parametrize("form", [list, summarized])
@pytest.mark.parametrize(
    ("sizes", "sds"), [([15] * 3, [1, 1, 4]), ([10] * 20, [4] + [1] * 19), ([40, 200], [1.7, 1])]
)
def test_unequal_spreads_get_one(sizes, sds, form):
    assert spread_rate(sizes, sds, form) >= 0.9


def test_cells_are_judged_as_groups_are():
    rng, cell = np.random.default_rng(1), np.arange(30) % 6
    results = (
        nt.two_way_anova(y, rows=cell % 2, columns=cell % 3) for y in rng.normal(size=(200, 30))
    )
    assert np.mean([says("spreads differ", result) for result in results]) <= 0.1
    assert says("Square roots", example("two_way_anova"))  # some patients spent 0 days


def test_logarithms_are_advised_only_where_they_can_help():
    low, high = np.array([1, 2, 3, 2, 1]), np.array([20, 60, 90, 40, 10])
    assert says("Logarithms", nt.one_way_anova([low, high]))
    for groups in ([low - 5, high], [low + 500, high]):
        [note] = nt.one_way_anova(groups).notes
        assert note.endswith("use welch_anova.")


def test_curves_are_doubted_for_heavy_ties_but_not_for_a_trend_in_fifteen_values():
    mostly_zero = [[0] * 9 + [1], [0] * 98 + [1, 2]]
    assert says("most values are equal", nt.kruskal_wallis(mostly_zero))
    assert says("most values are equal", nt.trend_rank(mostly_zero))
    table = np.random.default_rng(1).normal(size=(5, 3)).tolist()
    assert nt.jonckheere_terpstra(table).notes == nt.page(table).notes == ()


@pytest.mark.parametrize("method", [nt.welch_anova, nt.games_howell])
@pytest.mark.parametrize(
    ("sizes", "warned"),
    [([4] * 3, False), ([5, 20], False), ([20] * 30, False), ([3, 20, 20], True), ([6] * 20, True)],
)
def test_small_groups_matter_if_they_are_many_or_beside_large_ones(method, sizes, warned):
    assert says("poorly known", method([range(n) for n in sizes])) == warned


def test_levenes_notes_doubt_only_the_verdict_that_was_reached():
    alike, unlike = ([np.arange(8), scale * np.arange(8)] for scale in (1.1, 50))
    assert says("misses most", nt.levene(alike)) and not nt.levene(unlike).notes
    assert says("too often", nt.levene(unlike, center="mean"))
    assert not says("too often", nt.levene(alike, center="mean"))


def test_sphericity_is_seldom_doubted_where_it_holds():
    def rate(tables):
        results = (nt.repeated_measures_anova(y, correction="none") for y in tables)
        return np.mean([says("Sphericity is in doubt", result) for result in results])

    tables = np.random.default_rng(1).normal(size=(200, 10, 6))
    assert rate(tables) < 0.12 and rate(tables.cumsum(axis=2)) > 0.8


@pytest.mark.parametrize(("b", "warned"), [(10, True), (20, False)])
def test_mauchlys_test_is_doubted_with_few_blocks(b, warned):
    table = np.random.default_rng(1).normal(size=(b, 10)).cumsum(axis=1)
    assert says("Mauchly's p-value is too small", nt.repeated_measures_anova(table)) == warned


@pytest.mark.parametrize(
    ("method", "safer"), [("conover", "use dunn."), ("conover_blocks", "nemenyi or dunn_blocks.")]
)
def test_conovers_risk_is_named_when_there_is_a_third_group(method, safer):
    result = example(method)
    assert says(safer, result) and safer not in result.report()
    assert "two identical groups can be found to differ" in result.report()
    assert not getattr(nt, method)({"a": [1, 5, 3], "b": [2, 4, 6]}).notes


@pytest.mark.parametrize(
    ("method", "remedy"), [(nt.one_way_anova, "welch_anova"), (nt.tukey_hsd, "games_howell")]
)
def test_unequal_spreads_lead_to_a_method_that_allows_for_them(method, remedy):
    groups = [np.arange(9), np.arange(9), 9 * np.arange(9)]
    assert says(remedy, method(groups)) and not getattr(nt, remedy)(groups).notes


def test_round_off_is_noticed_in_differences_of_large_values():
    assert says("round-off", nt.kruskal_wallis([[5000.3 - 5000.1, 1], [9000.3 - 9000.1, 2]]))
    assert not nt.kruskal_wallis(np.random.default_rng(1).normal(size=(3, 3000)).tolist()).notes


def test_pi0_is_called_rough_by_its_standard_error():
    even = (np.arange(1000) + 0.5) / 1000
    assert says("rough", nt.qvalues(even, lam=0.95))
    assert not nt.qvalues([*even[::50], *[1e-4] * 180]).notes


@pytest.mark.parametrize(("k", "warned"), [(5, True), (9, True), (10, False)])
def test_few_studies(k, warned):
    assert says("poorly known", nt.meta_analysis(range(k), variances=[1] * k)) == warned


@pytest.mark.parametrize(
    ("options", "idle"),
    [
        ({"rng": 0}, True),
        ({"n_resamples": 99, "method": "exact"}, True),
        ({"rng": None, "n_resamples": 9999}, False),
        ({"rng": 0, "n_resamples": 99, "method": "montecarlo"}, False),
    ],
)
def test_options_of_a_simulation_that_was_not_asked_for(options, idle):
    result = example("friedman", **options)
    assert says("had no effect", result) == idle
    assert "had no effect" not in result.report()
