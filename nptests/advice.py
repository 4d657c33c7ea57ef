"""Which test suits a design: a few questions, and the rule that answers them."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from .catalogue import METHODS
from .data import Blocks, DataError, check_choice
from .data.errors import suggest
from .display import Displayable, Part, say


class Question(NamedTuple):
    prompt: str
    answers: dict[str, str]  # each in words; the first is assumed if none is given


QUESTIONS = {
    "design": Question(
        "Design",
        {
            "independent": "Independent groups",
            "blocks": "Blocks, or each subject under each treatment",
            "two factors": "Two crossed factors",
            "random": "Groups drawn at random from many",
            "clustered": "Several values a subject, with predictors",
            "summaries": "Only each group's mean, SD and size",
            "counts": "Counts of successes, with no order predicted",
            "proportions": "Counts of successes in ordered groups",
            "studies": "Several studies of one effect",
            "p-values": "A long list of p-values",
        },
    ),
    "scale": Question(
        "The values are",
        {
            "ranks": "scores, or of unknown shape",
            "normal": "roughly normal",
            "coarse": "reliable only as high or low",
            "binary": "yes or no",
        },
    ),
    "about": Question(
        "You ask about", {"centres": "which groups are higher", "spreads": "which vary more"}
    ),
    "spreads": Question("The spreads", {"alike": "are alike", "unequal": "may differ"}),
    "gaps": Question(
        "Empty cells",
        {"none": "none", "balanced": "by a balanced plan", "irregular": "here and there"},
    ),
    "ordered": Question("Trend predicted", {"no": "no", "yes": "yes, before seeing the data"}),
    "control": Question("Compare", {"no": "all the groups", "yes": "each group with a control"}),
    "interaction": Question("An interaction", {"no": "has not been found", "yes": "was found"}),
    "comparable": Question(
        "Differences across blocks", {"no": "cannot be compared", "yes": "are on one scale"}
    ),
    "goal": Question(
        "You want", {"decisions": "a decision on each", "estimates": "the share of true nulls"}
    ),
}


@dataclass(frozen=True, repr=False)
class Advice(Displayable):
    """The function to call (`test`), the `reason`, and the questions that were `asked`."""

    test: str
    reason: str
    asked: tuple[str, ...]

    @property
    def title(self) -> str:
        return METHODS[self.test].title

    @property
    def lesson(self) -> str:
        """The file name of the lesson on this test."""
        return f"{METHODS[self.test].lesson}.ipynb"

    def parts(self) -> Iterator[Part]:
        yield say("**Suggested:** #1. #2", self.title, self.reason)
        if pairs := METHODS[self.test].followed_by:
            yield say("**Then, to compare pairs:** #1.", METHODS[pairs].title)


class _Interview:
    """Gives the answers, and keeps which of them mattered."""

    def __init__(self, answers: dict[str, str]) -> None:
        for key, answer in answers.items():
            if key not in QUESTIONS:
                raise DataError(f"There is no question {key!r}. {suggest(key, list(QUESTIONS))}")
            check_choice(key, answer, list(QUESTIONS[key].answers))
        self.answers = answers
        self.asked: dict[str, None] = {}

    def __call__(self, key: str) -> str:
        self.asked[key] = None
        return self.answers.get(key, next(iter(QUESTIONS[key].answers)))


def advise(**answers: str) -> Advice:
    """The test for a design, from answers to the `QUESTIONS`.

    >>> advice = advise(design="blocks", ordered="yes")
    >>> advice.test, advice.lesson
    ('page', '12_page.ipynb')
    """
    ask = _Interview(answers)
    design = ask("design")
    test, reason = _RULES[design](ask) if design in _RULES else _BY_DESIGN_ALONE[design]
    return Advice(test, reason, tuple(ask.asked))


def evident_answers(data: object) -> dict[str, str]:
    """The answers that the data themselves give."""
    if not isinstance(data, Blocks):
        return {}
    present = ~np.isnan(data.table)
    answers = {"gaps": _gaps(present[present.any(axis=1)])}
    return answers | ({"scale": "binary"} if np.isin(data.table[present], (0, 1)).all() else {})


def _gaps(present: NDArray[np.bool_]) -> str:
    if present.all():
        return "none"
    blocks, k = present.shape
    if blocks < k or np.ptp(present.sum(axis=1)):  # no balanced plan has fewer blocks than k
        return "irregular"
    meetings = (present.T.astype(float) @ present)[~np.eye(k, dtype=bool)]
    return "balanced" if meetings.min() == meetings.max() > 0 else "irregular"


def _for_groups(ask: _Interview) -> tuple[str, str]:
    scale = ask("scale")
    if scale == "coarse":
        return "median_test", (
            "It asks only whether each value is above the common median, so wild or cut-off "
            "values do no harm. The price is less power than a rank test."
        )
    if scale == "binary":
        return _BY_DESIGN_ALONE["proportions" if ask("ordered") == "yes" else "counts"]
    if ask("about") == "spreads":
        return "levene", (
            "It asks whether the values lie further from their centre in some groups than in "
            "others. Do not use it to choose a test of the means: in small groups it misses most "
            "differences."
        )
    # The trend test is no safer than ANOVA when the spreads differ.
    if not (scale == "normal" and ask("spreads") == "unequal") and ask("ordered") == "yes":
        return "jonckheere_terpstra", (
            "The groups are independent and you predicted their order, so a test aimed at that "
            "trend has more power than one that looks for any difference."
        )
    if scale == "normal":
        return _for_means(
            ask,
            "The groups are independent and roughly normal with like spreads, so their means "
            "can be compared directly.",
        )
    return "kruskal_wallis", (
        "The groups are independent, no order was predicted, and ranks need no normal curve."
    )


def _for_summaries(ask: _Interview) -> tuple[str, str]:
    return _for_means(
        ask, "Ranks need the single values, but means, SDs and sizes are enough for an F test."
    )


def _for_means(ask: _Interview, why_anova: str) -> tuple[str, str]:
    if ask("spreads") == "unequal":
        return "welch_anova", (
            "It judges each mean by its own group's variance. The ordinary F test pools the "
            "variances, and rejects too often when a small group has a large spread."
        )
    if ask("control") == "yes":
        return "dunnett", (
            "It allows only for the comparisons with the control, so it has more power for them "
            "than a test of all pairs. It needs no ANOVA first."
        )
    return "one_way_anova", why_anova


def _for_two_factors(ask: _Interview) -> tuple[str, str]:
    if ask("interaction") == "yes":
        return "simple_effects", (
            "The effect of one factor depends on the other, so its average effect can mislead. "
            "Test it at each level of the other factor."
        )
    return "two_way_anova", (
        "It tests each factor, and whether the effect of one depends on the other: their "
        "interaction. It assumes roughly normal values with like spreads."
    )


def _for_blocks(ask: _Interview) -> tuple[str, str]:
    scale, gaps = ask("scale"), ask("gaps")
    if gaps != "none" and scale == "normal":
        return (
            "mixed_model",
            "It uses every value of roughly normal data, even in blocks with gaps.",
        )
    if gaps == "balanced":
        return "durbin", (
            "Each block holds only some treatments, and every pair meets equally often, so ranks "
            "within blocks still compare them fairly."
        )
    test, reason = _for_complete_blocks(ask, scale)
    return test, reason + (" Blocks with empty cells are left out." if gaps != "none" else "")


def _for_complete_blocks(ask: _Interview, scale: str) -> tuple[str, str]:
    if scale == "binary":
        return "cochran_q", "Each block gives a yes or a no under every treatment."
    if ask("ordered") == "yes":
        return "page", (
            "The values are matched in blocks and you predicted the order of the treatments, so "
            "a test aimed at that trend has more power than Friedman's."
        )
    if scale == "normal":
        return "repeated_measures_anova", (
            "It takes the differences between subjects, or blocks, out of the error. It also "
            "corrects the df if some differences between treatments vary more than others."
        )
    if scale == "ranks" and ask("comparable") == "yes":
        return "aligned_ranks", (
            "Differences mean the same in every block, so all values can be ranked together once "
            "each block's level is taken off. With few treatments that gains power."
        )
    return "friedman", (
        "The values are matched in blocks. Ranking within each block removes the differences "
        "between blocks, and needs no normal curve."
    )


def _for_pvalues(ask: _Interview) -> tuple[str, str]:
    if ask("goal") == "estimates":
        return "qvalues", (
            "Hundreds of p-values show what share of the null hypotheses is true, and so how "
            "likely each discovery is to be false."
        )
    return "adjust_pvalues", (
        "Among many tests some p-values are small by chance. Adjusting keeps the false "
        "discoveries in check."
    )


_RULES = {
    "independent": _for_groups,
    "blocks": _for_blocks,
    "two factors": _for_two_factors,
    "summaries": _for_summaries,
    "p-values": _for_pvalues,
}
_BY_DESIGN_ALONE = {
    "random": (
        "random_effects_anova",
        "The groups stand for a larger population, so the question is how much groups vary, not "
        "which of these differ.",
    ),
    "clustered": (
        "mixed_model",
        "Values from one subject are not independent. A random effect for each subject allows "
        "for that.",
    ),
    "counts": (
        "chi_square_proportions",
        "The outcome is yes or no and no order was predicted, so it asks whether the proportion "
        "differs among the groups in any way.",
    ),
    "proportions": (
        "chi_square_trend",
        "The outcome is yes or no and the groups are in order, so it asks whether the proportion "
        "rises or falls.",
    ),
    "studies": (
        "meta_analysis",
        "It weights each study by its precision, and allows for real differences between them.",
    ),
}
