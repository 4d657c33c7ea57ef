import numpy as np
import pytest
from pytest import approx
from scipy import stats

from nptests import DataError, conover, datasets
from tests.methods.references import check_pair

MEDICINE = datasets.load("medicine")
OCULAR = datasets.load("ocular")
ENDS = ("Indomethacin", "BW755C")


@pytest.mark.parametrize(
    ("data", "pair", "statistic", "pvalue"),
    [
        (MEDICINE, ("A", "D"), -0.481470316808, 0.635161410149),
        (OCULAR, ENDS, 4.05406715989, 0.000619969451862),
    ],
)
def test_agrees_with_r(data, pair, statistic, pvalue):
    check_pair(conover, data, pair, statistic, pvalue)


def test_two_groups_give_a_t_test_on_ranks():
    two = [OCULAR["Aspirin"], OCULAR["BW755C"]]
    ranks = np.split(stats.rankdata(np.concatenate(two)), 2)
    assert conover(two)[1, 2].pvalue == approx(stats.ttest_ind(*ranks).pvalue)


@pytest.mark.parametrize(
    ("call", "words"),
    [
        (lambda: conover([[1, 1], [2, 2], [3, 3]]), "within groups"),
        (lambda: conover([[1], [2], [3]]), "within groups"),
    ],
)
def test_refusals_name_the_cause(call, words):
    with pytest.raises(DataError, match=words):
        call()
