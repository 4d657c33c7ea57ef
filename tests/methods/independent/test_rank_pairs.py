from itertools import combinations

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx
from scipy import stats
from statsmodels.stats.multitest import multipletests

from nptests import DataError, conover, datasets, dunn, kruskal_wallis
from tests.cases import check_shows_itself, hostile

MEDICINE, OCULAR = datasets.load("medicine"), datasets.load("ocular")
ENDS = ("Indomethacin", "BW755C")


@pytest.mark.parametrize(
    ("test", "data", "pair", "statistic", "pvalue"),
    [
        (dunn, MEDICINE, ("A", "D"), -0.419313934689, 0.67498671397),
        (dunn, OCULAR, ENDS, 3.03322434412, 0.00241955650807),
        (conover, MEDICINE, ("A", "D"), -0.481470316808, 0.635161410149),
        (conover, OCULAR, ENDS, 4.05406715989, 0.000619969451862),
    ],
)
def test_agrees_with_r(test, data, pair, statistic, pvalue):
    found = test(data)[pair]
    expected = (statistic, pvalue, min(1, 6 * pvalue))
    assert (found.statistic, found.pvalue, found.adjusted) == approx(expected, rel=1e-9)
    assert test(data)[pair[::-1]].statistic == -found.statistic


def test_reaches_the_printed_figures():
    result = dunn(OCULAR, correct_ties=False)
    printed = [2.083333, 1, 11.916667, 1.083333, 9.833333, 10.916667]
    assert [abs(pair.difference) for pair in result] == approx(printed, abs=1e-6)
    assert [pair.critical_difference for pair in result] == approx([10.77064] * 6, abs=1e-5)
    assert [(p.first, p.second) for p in result if p.reject] == [ENDS, ("Piroxicam", "BW755C")]
    assert result.letters == {"Indomethacin": "a", "Aspirin": "ab", "Piroxicam": "a", "BW755C": "b"}


@pytest.mark.parametrize(("ours", "theirs"), [("holm", "holm"), ("bh", "fdr_bh"), ("by", "fdr_by")])
def test_stepwise_adjustments_agree_with_statsmodels(ours, theirs):
    pairs = list(conover(OCULAR, adjust=ours))
    expected = multipletests([pair.pvalue for pair in pairs], method=theirs)[1]
    assert [pair.adjusted for pair in pairs] == approx(expected)
    assert all(pair.critical_difference is None for pair in pairs)


def test_two_groups_give_kruskal_wallis_and_a_t_test_on_ranks():
    two = [OCULAR["Aspirin"], OCULAR["BW755C"]]
    assert dunn(two)[1, 2].pvalue == approx(kruskal_wallis(two).pvalue)
    ranks = np.split(stats.rankdata(np.concatenate(two)), 2)
    assert conover(two)[1, 2].pvalue == approx(stats.ttest_ind(*ranks).pvalue)


def test_a_control_makes_a_smaller_family():
    result = dunn(OCULAR, control="BW755C")
    assert result[ENDS].adjusted == approx(3 * 0.00241955650807)
    assert (len(result), result.letters) == (3, None)
    with pytest.raises(DataError, match="only with BW755C"):
        result["Aspirin", "Piroxicam"]


@given(st.integers(0, 10**6), st.integers(2, 12), st.sampled_from(["bonferroni", "holm", "none"]))
def test_groups_share_a_letter_exactly_when_they_do_not_differ(seed, k, adjust):
    rng = np.random.default_rng(seed)
    groups = [rng.normal(rng.uniform(0, 4), size=rng.integers(2, 25)) for _ in range(k)]
    result = conover(groups, adjust=adjust)
    letters = result.letters
    for a, b in combinations(letters, 2):
        pair = result[a, b]
        assert bool(set(letters[a]) & set(letters[b])) != pair.reject
        if pair.critical_difference:
            assert pair.reject == (abs(pair.difference) >= pair.critical_difference)


@pytest.mark.parametrize(
    ("call", "words"),
    [
        (lambda: conover([[1, 1], [2, 2], [3, 3]]), "within groups"),
        (lambda: conover([[1], [2], [3]]), "within groups"),
        (lambda: dunn([[4, 4], [4, 4]]), "Every value is 4"),
        (lambda: dunn(OCULAR, adjust="Holm"), "Did you mean 'holm'"),
        (lambda: dunn(OCULAR, alpha=5), "between 0 and 1"),
        (lambda: dunn(OCULAR, control="asprin"), "Did you mean 'Aspirin'"),
        (lambda: dunn([[i] for i in range(201)]), "at most 200"),
    ],
)
def test_refusals_name_the_cause(call, words):
    with pytest.raises(DataError, match=words):
        call()


@pytest.mark.parametrize("test", [dunn, conover])
@pytest.mark.parametrize(
    ("data", "options"),
    [
        (MEDICINE, {"adjust": "none"}),
        (hostile(OCULAR), {"adjust": "by", "control": "=1+1"}),
        (list(np.arange(1000).reshape(200, 5)), {}),
    ],
)
def test_shows_itself(test, data, options):
    check_shows_itself(test(data, **options))
