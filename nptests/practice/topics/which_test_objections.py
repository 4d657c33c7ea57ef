"""Why a design or a test does not fit a story. A choice that can be defended is never offered."""

from collections.abc import Mapping
from typing import NamedTuple

from ...catalogue import METHODS


class Design(NamedTuple):
    sign: str  # by which it is known; follows "Here" and "That would mean that"
    unlike: str  # the designs that it certainly is not, the most tempting first
    rivals: str  # the tests that someone might reach for


DESIGNS = {
    "independent": Design(
        "each value comes from a separate subject or item, in one of a few chosen groups",
        "blocks, random, two factors, clustered",
        "kruskal_wallis one_way_anova jonckheere_terpstra median_test friedman page "
        "random_effects_anova",
    ),
    "blocks": Design(
        "the values in a row belong together, as one subject or batch under several treatments",
        "independent, summaries, studies, proportions",
        "friedman aligned_ranks page durbin cochran_q two_way_anova kruskal_wallis one_way_anova "
        "jonckheere_terpstra",
    ),
    "two factors": Design(
        "each subject gives one value, under a combination of two treatments that both matter",
        "blocks, random, clustered, summaries",
        "one_way_anova friedman kruskal_wallis random_effects_anova aligned_ranks",
    ),
    "random": Design(
        "the groups are a sample, and the question is about all the groups that they stand for",
        "blocks, two factors, summaries, studies",
        "one_way_anova kruskal_wallis two_way_anova friedman median_test",
    ),
    "clustered": Design(
        "each subject is measured several times, at its own values of a predictor",
        "independent, two factors, summaries, studies",
        "one_way_anova random_effects_anova friedman page jonckheere_terpstra",
    ),
    "summaries": Design(
        "the single values are gone, and only a mean, an SD and a size are left of each group",
        "studies, blocks, two factors, proportions",
        "kruskal_wallis median_test meta_analysis two_way_anova friedman",
    ),
    "proportions": Design(
        "each subject gives one yes or no, and these are counted in separate, ordered groups",
        "blocks, summaries, studies, two factors",
        "cochran_q page one_way_anova friedman meta_analysis",
    ),
    "studies": Design(
        "each row is a whole study's estimate of the same effect, with its own precision",
        "summaries, blocks, p-values, two factors",
        "one_way_anova adjust_pvalues kruskal_wallis friedman qvalues",
    ),
    "p-values": Design(
        "many separate hypotheses have been tested already, and each has its p-value",
        "studies, independent, summaries, proportions",
        "adjust_pvalues qvalues meta_analysis one_way_anova kruskal_wallis chi_square_trend",
    ),
}
SCALES = {
    "ranks": "the values can be put in order, but no normal curve can be assumed",
    "normal": "there is good reason to expect a bell curve, of one width throughout",
    "coarse": "not even the order of the values can be trusted, beyond high and low",
    "binary": "there are just two possible outcomes",
}
ORDERS = {
    "no": "nobody named an order of the groups before the data were seen",
    "yes": "the order of the groups was named before the data were seen",
}
_PURPOSES = {
    "kruskal_wallis": "ranks the single values of a few independent groups",
    "median_test": "counts high and low values in a few independent groups",
    "jonckheere_terpstra": "looks for a trend across independent groups",
    "one_way_anova": "compares the means of a few chosen, independent groups, along one factor",
    "friedman": "ranks within blocks that each get the same treatments",
    "aligned_ranks": "takes off each block's level, so it needs matched values",
    "page": "looks for a trend within blocks that each get the same treatments",
    "durbin": "ranks within blocks that each get some of the treatments",
    "cochran_q": "needs a yes or a no from the same subject under every treatment",
    "two_way_anova": "needs every value to be classed in two ways",
    "random_effects_anova": (
        "asks only how much groups vary, in a population from which they were drawn"
    ),
    "mixed_model": "allows for values that share a subject",
    "chi_square_trend": "needs counts of successes in ordered groups",
    "meta_analysis": "pools several estimates of one and the same effect",
    "adjust_pvalues": "judges many separate hypotheses from their p-values",
    "qvalues": "estimates the share of true nulls among hundreds of tests",
}
_BY_RANKS = "kruskal_wallis friedman aligned_ranks"
_BY_MEANS = "one_way_anova two_way_anova"
# A question, its answers, the tests that those answers speak against, and why. The first counts.
_OBJECTIONS = (
    (
        "gaps",
        "balanced irregular",
        "friedman aligned_ranks page cochran_q",
        "It needs complete blocks, so every row with an empty cell would be thrown away.",
    ),
    (
        "gaps",
        "irregular",
        "durbin",
        "It needs gaps by a balanced plan, in which every pair of treatments meets equally often.",
    ),
    (
        "ordered",
        "no",
        "jonckheere_terpstra page",
        "It needs an order that was predicted. One read off the data gives too many false alarms.",
    ),
    (
        "scale",
        "ranks normal",
        "cochran_q",
        "It takes only yes and no. Cutting these values down to that would waste most of them.",
    ),
    (
        "scale",
        "ranks coarse binary",
        _BY_MEANS,
        "It assumes roughly normal values, and the story gives reason to doubt that.",
    ),
    (
        "ordered",
        "yes",
        f"{_BY_RANKS} median_test",
        "It is valid, but it looks for any difference, so has less power for the predicted trend.",
    ),
    (
        "scale",
        "normal",
        _BY_RANKS,
        "It is valid, but for normal values ranks give up some power, and do not estimate means.",
    ),
    (
        "scale",
        "ranks normal",
        "median_test",
        "It is valid, but keeps only high or low of each value, which usually costs power.",
    ),
    (
        "scale",
        "coarse",
        "kruskal_wallis",
        "It is valid, but it leans on the full order of the values, which is not reliable here.",
    ),
    (
        "comparable",
        "no",
        "aligned_ranks",
        "It ranks differences from all the blocks together, so they must be on one scale.",
    ),
    (
        "comparable",
        "yes",
        "friedman",
        "It is valid, but it ignores the sizes of the differences, which can be compared here.",
    ),
    (
        "goal",
        "decisions",
        "qvalues",
        "It estimates the share of true nulls, which takes hundreds of p-values, not a dozen.",
    ),
    (
        "goal",
        "estimates",
        "adjust_pvalues",
        "That gives a decision on each test, but no estimate of how many nulls are true.",
    ),
)


def serves(test: str, design: str) -> bool:
    return design in METHODS[test].designs


def objection(test: str, facts: Mapping[str, str]) -> str | None:
    """Why `test` is not the best for a story with these `facts`; None if it could be."""
    if not serves(test, facts["design"]):
        return f"It {_PURPOSES[test]}. Here {DESIGNS[facts['design']].sign}."
    for question, answers, tests, why in _OBJECTIONS:
        if facts.get(question) in answers.split() and test in tests.split():
            return why
    return None
