import pytest
from pytest import approx

from nptests import DataError, datasets, dunn, kruskal_wallis
from tests.methods.references import check_pair

MEDICINE = datasets.load("medicine")
OCULAR = datasets.load("ocular")
ENDS = ("Indomethacin", "BW755C")


@pytest.mark.parametrize(
    ("data", "pair", "statistic", "pvalue"),
    [
        (MEDICINE, ("A", "D"), -0.419313934689, 0.67498671397),
        (OCULAR, ENDS, 3.03322434412, 0.00241955650807),
    ],
)
def test_agrees_with_r(data, pair, statistic, pvalue):
    check_pair(dunn, data, pair, statistic, pvalue)


def test_reaches_the_printed_figures():
    result = dunn(OCULAR, correct_ties=False)
    printed = [2.083333, 1, 11.916667, 1.083333, 9.833333, 10.916667]
    assert [abs(pair.difference) for pair in result] == approx(printed, abs=1e-6)
    assert [pair.critical_difference for pair in result] == approx([10.77064] * 6, abs=1e-5)
    assert [(p.first, p.second) for p in result if p.reject] == [ENDS, ("Piroxicam", "BW755C")]
    assert result.letters == {"Indomethacin": "a", "Aspirin": "ab", "Piroxicam": "a", "BW755C": "b"}


def test_two_groups_give_kruskal_wallis():
    two = [OCULAR["Aspirin"], OCULAR["BW755C"]]
    assert dunn(two)[1, 2].pvalue == approx(kruskal_wallis(two).pvalue)


def test_a_control_makes_a_smaller_family():
    result = dunn(OCULAR, control="BW755C")
    assert result[ENDS].adjusted == approx(3 * 0.00241955650807)
    assert (len(result), result.letters) == (3, None)
    with pytest.raises(DataError, match="only with BW755C"):
        result["Aspirin", "Piroxicam"]


@pytest.mark.parametrize(
    ("call", "words"),
    [
        (lambda: dunn([[4, 4], [4, 4]]), "Every value is 4"),
        (lambda: dunn(OCULAR, adjust="Holm"), "Did you mean 'holm'"),
        (lambda: dunn(OCULAR, alpha=5), "between 0 and 1"),
        (lambda: dunn(OCULAR, control="asprin"), "Did you mean 'Aspirin'"),
        (lambda: dunn([[i, i] for i in range(201)]), "at most 200"),
    ],
)
def test_refusals_name_the_cause(call, words):
    with pytest.raises(DataError, match=words):
        call()
