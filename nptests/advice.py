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
            "proportions": "Counts of successes in ordered groups",
            "studies": "Several studies of one effect",
            "p-values": "A long list of p-values",
        },
    ),
    "scale": Question(
        "The values are",
        {
            "ranks": "scores, or of unknown shape",
            "normal": "roughly normal, with like spreads",
            "coarse": "reliable only as high or low",
            "binary": "yes or no",
        },
    ),
    "gaps": Question(
        "Empty cells",
        {"none": "none", "balanced": "by a balanced plan", "irregular": "here and there"},
    ),
    "ordered": Question("Trend predicted", {"no": "no", "yes": "yes, before seeing the data"}),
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
    rules = {"independent": _for_groups, "blocks": _for_blocks, "p-values": _for_pvalues}
    test, reason = rules[design](ask) if design in rules else _BY_DESIGN_ALONE[design]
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
    if ask("ordered") == "yes":
        if scale == "binary":
            return _BY_DESIGN_ALONE["proportions"]
        return "jonckheere_terpstra", (
            "The groups are independent and you predicted their order, so a test aimed at that "
            "trend has more power than one that looks for any difference."
        )
    if scale == "normal":
        return "one_way_anova", (
            "The groups are independent and roughly normal with like spreads, so their means "
            "can be compared directly."
        )
    if scale == "binary":
        return "kruskal_wallis", (
            "On ones and zeros its tie-corrected statistic is the χ² for equal proportions, "
            "times (N − 1)/N."
        )
    return "kruskal_wallis", (
        "The groups are independent, no order was predicted, and ranks need no normal curve."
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
        return "two_way_anova", (
            "The values are roughly normal, so blocks can be a second factor, which takes their "
            "differences out of the error."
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


_BY_DESIGN_ALONE = {
    "two factors": (
        "two_way_anova",
        "It tests each factor, and whether the effect of one depends on the other. It assumes "
        "roughly normal values with like spreads.",
    ),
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
    "summaries": (
        "one_way_anova",
        "Ranks need the single values, but means, SDs and sizes are enough for an F test.",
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
