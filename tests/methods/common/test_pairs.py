"""What the comparisons of pairs share: adjustments, letters and displays."""

from itertools import combinations

import numpy as np
import pytest
from hypothesis import given, strategies as st
from pytest import approx
from statsmodels.stats.multitest import multipletests

from nptests import conover, datasets, dunn
from tests.cases import check_shows_itself, hostile

MEDICINE = datasets.load("medicine")
OCULAR = datasets.load("ocular")


@pytest.mark.parametrize(("ours", "theirs"), [("holm", "holm"), ("bh", "fdr_bh"), ("by", "fdr_by")])
def test_stepwise_adjustments_agree_with_statsmodels(ours, theirs):
    pairs = list(conover(OCULAR, adjust=ours))
    expected = multipletests([pair.pvalue for pair in pairs], method=theirs)[1]
    assert [pair.adjusted for pair in pairs] == approx(expected)
    assert all(pair.critical_difference is None for pair in pairs)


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


@pytest.mark.parametrize("test", [dunn, conover])
@pytest.mark.parametrize(
    ("data", "options"),
    [
        (MEDICINE, {"adjust": "none"}),
        (hostile(OCULAR), {"adjust": "by", "control": "=1+1"}),
        (list(np.arange(1000).reshape(200, 5)), {}),
    ],
)
@pytest.mark.slow
def test_shows_itself(test, data, options):
    check_shows_itself(test(data, **options))
