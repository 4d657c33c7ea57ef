from itertools import product

import pytest
from scipy import stats

import nptests
from nptests import Blocks, DataError, datasets
from nptests.advice import QUESTIONS, advise, evident_answers
from nptests.catalogue import METHODS


@pytest.mark.parametrize(
    "answers, test",
    [
        ({}, "kruskal_wallis"),
        ({"ordered": "yes"}, "jonckheere_terpstra"),
        ({"scale": "normal"}, "one_way_anova"),
        ({"scale": "normal", "spreads": "unequal"}, "welch_anova"),
        ({"scale": "normal", "spreads": "unequal", "ordered": "yes"}, "welch_anova"),
        ({"scale": "normal", "spreads": "unequal", "control": "yes"}, "welch_anova"),
        ({"scale": "normal", "control": "yes"}, "dunnett"),
        ({"about": "spreads"}, "levene"),
        ({"scale": "binary"}, "chi_square_proportions"),
        ({"design": "counts"}, "chi_square_proportions"),
        ({"design": "proportions"}, "chi_square_trend"),
        ({"design": "summaries"}, "one_way_anova"),
        ({"design": "summaries", "spreads": "unequal"}, "welch_anova"),
        ({"design": "summaries", "control": "yes"}, "dunnett"),
        ({"design": "two factors"}, "two_way_anova"),
        ({"design": "two factors", "interaction": "yes"}, "simple_effects"),
        ({"scale": "coarse"}, "median_test"),
        ({"scale": "binary", "ordered": "yes"}, "chi_square_trend"),
        ({"design": "blocks"}, "friedman"),
        ({"design": "blocks", "ordered": "yes"}, "page"),
        ({"design": "blocks", "comparable": "yes"}, "aligned_ranks"),
        ({"design": "blocks", "scale": "binary"}, "cochran_q"),
        ({"design": "blocks", "scale": "normal"}, "repeated_measures_anova"),
        ({"design": "blocks", "gaps": "balanced"}, "durbin"),
        ({"design": "blocks", "gaps": "irregular", "scale": "normal"}, "mixed_model"),
        ({"design": "random"}, "random_effects_anova"),
        ({"design": "studies"}, "meta_analysis"),
        ({"design": "p-values", "goal": "estimates"}, "qvalues"),
    ],
)
def test_the_design_gives_the_test(answers, test):
    assert advise(**answers).test == test


def test_only_the_questions_asked_matter_and_every_test_exists():
    for chosen in product(*(question.answers for question in QUESTIONS.values())):
        answers = dict(zip(QUESTIONS, chosen, strict=True))
        advice = advise(**answers)
        assert advise(**{key: answers[key] for key in advice.asked}) == advice
        assert advice.test in METHODS


@pytest.mark.parametrize(
    "answers, pairs",
    [
        ({}, "Dunn's test."),
        ({"scale": "normal", "spreads": "unequal"}, "Games-Howell test."),
        ({"design": "blocks"}, "Nemenyi's test."),
        ({"design": "blocks", "gaps": "balanced"}, "Dunn's test for blocks."),
    ],
)
def test_the_safer_test_of_pairs_follows(answers, pairs):
    assert advise(**answers).to_text().endswith(pairs)


def test_the_data_answer_what_they_can():
    assert evident_answers(datasets.load("brand")) == {"gaps": "none", "scale": "binary"}
    assert evident_answers(datasets.load("weight")) == {"gaps": "balanced"}
    assert evident_answers(Blocks([[1, 2], [3, None], [4, 5]])) == {"gaps": "irregular"}


def test_what_is_said_of_ones_and_zeros_is_true():
    pearson = stats.chi2_contingency([[3, 1], [1, 3], [2, 1]]).statistic
    result = nptests.kruskal_wallis([[1, 1, 1, 0], [1, 0, 0, 0], [1, 1, 0]])
    assert result.statistic == pytest.approx(pearson * 10 / 11)


def test_an_unknown_answer_is_refused():
    with pytest.raises(DataError, match="Did you mean 'blocks'"):
        advise(design="block")
