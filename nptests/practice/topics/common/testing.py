"""The questions with which every test opens and closes."""

from collections.abc import Iterator, Sequence

from ....data import Blocks, DataError
from ....display import Text, say, tex
from ....methods.common.results import TestResult
from ....null import ChiSquare, Curve
from ...questions import Words
from ...working import Ask, Choose, Item, Rule, Shown, Slip, slips

NOT_THE_SAMPLES = (
    "A hypothesis is about the populations. Samples differ by chance even when $H_0$ is true."
)


def level_words(alpha: float) -> Text:
    return say(rf"Test at the level $\alpha = {tex(alpha)}$.")


def hypotheses(result: TestResult, *others: tuple[Words, Words]) -> Iterator[Item]:
    """Pick the null hypothesis from the alternative and `others`: (text, why it is wrong)."""
    if not isinstance(result.null, Curve):
        raise DataError("Practice marks the calculation by hand, with a curve. Leave out method=.")
    yield Shown(level_words(result.alpha))
    yield null_choice(*result.explanation.hypotheses()[:2], *others)


def null_choice(
    null: Words,
    alternative: Words,
    *others: tuple[Words, Words],
    subject: str = "The null hypothesis $H_0$",
) -> Choose:
    options: dict[str, tuple[Words, Words]] = {
        "null": (say("#1", null), ""),
        "alternative": (
            say("#1", alternative),
            "That is what the test looks for evidence of: the alternative, $H_1$.",
        ),
        **{f"other {i}": other for i, other in enumerate(others)},
    }
    return Choose(
        "hypotheses",
        lambda: "null",
        f"{subject} says that …",
        ["$H_0$ is the claim of no effect. It is about the populations, not about these data."],
        answer="null",
        options=options,
    )


def right_tail_slips(symbol: str, key: str = "pvalue") -> Iterator[Item]:
    """The wrong areas under a χ² or F curve, for the line `pvalue` or `pvalues`."""
    left, doubled, halved = {
        "pvalue": (lambda pvalue: 1 - pvalue, lambda pvalue: 2 * pvalue, lambda pvalue: pvalue / 2),
        "pvalues": (
            lambda pvalues: 1 - pvalues,
            lambda pvalues: 2 * pvalues,
            lambda pvalues: pvalues / 2,
        ),
    }[key]
    advice = f"You took the area to the left of ${symbol}$. Which values speak against $H_0$?"
    yield Slip("the wrong tail", advice, **{key: left})
    advice = f"A difference in any direction makes ${symbol}$ large, so the area is not doubled."
    yield Slip("two tails for one", advice, **{key: doubled})
    advice = f"The whole area to the right of ${symbol}$ counts, so it is not halved."
    yield Slip("the area halved", advice, **{key: halved})


def df_factor_slips(k: int, symbol: str) -> Iterator[Slip]:
    """For a `statistic` that is a ratio times its degrees of freedom."""
    return slips(
        "statistic",
        f"The factor $k - 1$ scales ${symbol}$ to the degrees of freedom.",
        {
            "the factor k − 1 left out": lambda statistic: statistic / (k - 1),
            "the factor k in place of k − 1": lambda statistic: statistic * k / (k - 1),
        },
    )


def conclusion(result: TestResult) -> Iterator[Item]:
    """From the line `pvalue` to the `decision` and its `meaning`."""
    return decision(result.reject, result.explanation.hypotheses().finding, result.alpha)


def decision(
    rejected: bool,
    finding: str,
    alpha: float,
    *,
    prompt: Words = "What is your decision?",
    adjusted: bool = False,
) -> Iterator[Item]:
    """As `conclusion`, for any result. `finding` follows "there is evidence that"."""
    which = "adjusted p-value" if adjusted else "p-value"
    rule = rf"Set the {which} beside $\alpha$: it is a small one that speaks against $H_0$."
    yield Choose(
        "decision",
        lambda pvalue: "reject" if pvalue <= alpha else "do not reject",
        prompt,
        [rule],
        answer="reject" if rejected else "do not reject",
        options={
            "reject": ("Reject $H_0$.", "" if rejected else rule),
            "do not reject": ("Do not reject $H_0$.", rule if rejected else ""),
        },
        shuffle=False,
    )
    mismatch = "That does not go with the right decision about $H_0$."
    yield Choose(
        "meaning",
        lambda decision: "evidence" if decision == "reject" else "too little",
        "What does that mean?",
        ["A test weighs the evidence against $H_0$. It proves nothing, either way."],
        answer="evidence" if rejected else "too little",
        options={
            "evidence": (say("There is evidence that #1.", finding), "" if rejected else mismatch),
            "too little": (
                say("There is too little evidence that #1.", finding),
                mismatch if rejected else "",
            ),
            "proof": (
                "The data show that $H_0$ is true.",
                "No test can show that. A real effect is easily missed in a small study.",
            ),
            "chance": (
                "The p-value is the chance that $H_0$ is true.",
                "The p-value is found by assuming $H_0$, so it cannot be the chance of $H_0$.",
            ),
        },
    )


def ask_pvalue(
    rule: Rule, curve: Curve, name: str, hints: Sequence[Words], *, sides: str = ""
) -> Ask:
    prompt = f"Find the {sides}p-value from the {name} curve."
    return Ask("pvalue", rule, prompt, hints, digits=2, called="p-value", curves=[curve])


def chi_square_conclusion(result: TestResult) -> Iterator[Item]:
    """From the line `statistic`, through k − 1 degrees of freedom, to the decision."""
    k, things = result.df + 1, "treatments" if isinstance(result.data, Blocks) else "groups"
    yield Ask(
        "df",
        lambda: k - 1,
        r"How many degrees of freedom has the $\chi^2$ curve?",
        [f"They depend only on the number of {things}, $k$.", "One is lost to the fixed total."],
        called="degrees of freedom",
    )
    yield Slip(
        "k in place of k − 1",
        f"The totals of the {things} have a fixed sum, so one of them is not free.",
        df=lambda: k,
    )
    yield from chi_square_area(result.explanation.symbol, k - 1)
    yield from conclusion(result)


def chi_square_area(symbol: str, df: int) -> Iterator[Item]:
    """From the lines `statistic` and `df` to `pvalue`."""
    hints = [
        f"Only a large ${symbol}$ speaks against $H_0$, so take the area to its right.",
        "In Python: scipy.stats.chi2.sf(statistic, df). In R: 1 - pchisq(statistic, df).",
    ]
    yield ask_pvalue(
        lambda statistic, df: ChiSquare(df).pvalue(statistic), ChiSquare(df), r"$\chi^2$", hints
    )
    yield Slip(
        "the height of the curve for its area",
        "The p-value is an area under the curve.",
        pvalue=lambda statistic, df: ChiSquare(df).density(statistic),
    )
    yield from right_tail_slips(symbol)
