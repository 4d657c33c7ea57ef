"""Exercises on Page's test."""

import numpy as np

from nptests import Blocks, friedman, page
from nptests.practice.exercise_kinds import choice, numeric, prediction, right, wrong

_errors = Blocks(
    {
        "40 dB": [4, 9, 6, 12, 3],
        "55 dB": [6, 7, 5, 15, 8],
        "70 dB": [5, 11, 9, 19, 6],
        "85 dB": [9, 14, 8, 17, 7],
    }
)
_result = page(_errors)
_S = np.array(_result.steps["rank_sums"].value)
_excess = _result.statistic - _result.expected
_two = [[1, 2]] * 7 + [[2, 1]]

EXERCISES = [
    numeric(
        "Suppose that five people each proofread at four levels of noise, and miss this many "
        "errors. We predicted that they would miss more as the noise rose. Find $L$.",
        _result.statistic,
        show=_errors,
        slips={
            "You weighted by the decibels. The weights are the places 1 to 4.": (
                _S @ [40, 55, 70, 85]
            ),
            "Either the ranks or the weights run backwards. Both start from the smallest.": (
                _S @ [4, 3, 2, 1]
            ),
            "You weighted the sums of the errors. Rank within each person first.": (
                _errors.table.sum(axis=0) @ [1, 2, 3, 4]
            ),
        },
        hints=["Rank along each row, and add down each column.", "The rank sums add up to 50."],
        solution=_result.steps[1:4],
    ),
    numeric(
        "Now find $z$ for the same proofreaders.",
        _result.z,
        show=_errors,
        slips={
            "You divided by the variance. Divide by its square root.": _excess / _result.variance,
            "The sign is reversed. Subtract $E(L)$ from $L$.": -_result.z,
            "That uses the variance of one block. Multiply it by $b$.": _result.z * np.sqrt(5),
        },
        hints=["Here $b = 5$ and $k = 4$, and no row has a tie.", "$E(L) = 125$."],
        solution=_result.steps[3:7],
    ),
    choice(
        "In ten blocks, five rising temperatures have the rank sums 18, 36, 42, 36 and 18. What "
        "will the tests find at the 5% level?",
        wrong("Both Page's and Friedman's reject.", "Work out $L$, and compare it with $E(L)$."),
        wrong("Only Page's rejects.", "Do the large rank sums come late in the order?"),
        right(
            "Only Friedman's rejects.",
            "The rise and the fall cancel, so $L = E(L) = 450$. But $T = 20.16$ on 4 df.",
        ),
        wrong("Neither rejects.", "Chance would put each sum near 30. Work out Friedman's $T$."),
        hints=["Sketch the five sums. Are they unequal? Do they rise?"],
    ),
    choice(
        "A student has no prediction about four brands. She sorts them by their rank sums, runs "
        "Page's test in that order, and gets $p = 0.02$. What should she report?",
        right(
            "Friedman's test instead, since the order came from the data.",
            "She has picked the best of 24 orders, and the p-value allows for only one.",
        ),
        wrong(
            "A rising trend, since 0.02 is below 0.05.",
            "Would sorted rank sums also rise if the brands were all alike?",
        ),
        wrong(
            "A trend with $p = 0.04$, to allow for both directions.",
            "Doubling allows for two orders. From how many did she choose?",
        ),
        hints=["In how many ways can four brands be put in order?"],
    ),
    numeric(
        "Eight people are each measured at a low dose and a high one. Seven rise, and one falls. "
        "Find the exact p-value of Page's test for a rise.",
        page(_two, method="exact").pvalue,
        digits=2,
        slips={
            "That is the chance of exactly seven rises. Add the chance of eight.": 8 / 256,
            "That is the chance of eight rises. Add the chance of seven.": 1 / 256,
            "That is two-sided, but we predicted a rise.": friedman(_two, method="exact").pvalue,
            "That is from the normal curve. Count the arrangements instead.": page(_two).pvalue,
        },
        hints=[
            "With two treatments, Page's test is the sign test.",
            "What is the chance of seven or more heads in eight tosses of a coin?",
        ],
        solution=(
            "Under $H_0$ the $2^8 = 256$ patterns of rises and falls are equally likely. Eight of "
            "them have seven rises, and one has eight, so $p = 9/256$."
        ),
    ),
    choice(
        "Page's test on doses of 10, 20, 30 and 40 mg gives $p = 0.001$. What has it shown?",
        wrong(
            "Each dose gives a larger response than the one before.",
            "Three equal doses and a high fourth can also make $L$ large.",
        ),
        wrong(
            "The response rises in a straight line with the dose.",
            "The test uses neither the sizes of the responses nor those of the doses.",
        ),
        wrong(
            "The response rises in nearly every block.",
            "With many blocks, a slight tendency is enough to give a small p-value.",
        ),
        right(
            "There is evidence that higher doses tend to give larger responses.",
            "It does not say where along the order the rise comes, or how large it is.",
        ),
        hints=["Think of several patterns of rank sums that would give a large $L$."],
    ),
]

PREDICTIONS = {
    "block_effects": [
        prediction(
            "The treatments truly rise from A to D, and at first both tests reject. We make the "
            "rise smaller and smaller. Which test stops rejecting first?",
            ["Friedman's", "Page's", "Both at the same point"],
            answer="Friedman's",
            try_it="Lower **Effect** from 4, a step at a time, and watch the two p-values.",
            why="At an effect of 2.5, Friedman's p-value is 0.066, while Page's is 0.0055. "
            "Page's test goes on rejecting until the effect is down to 1.5. Other samples "
            "differ in detail: at an effect of 4, Page's test rejects in all 20 samples, and "
            "Friedman's in 11.",
        ),
        prediction(
            "The treatments differ as much as they did at first, but now they go up from A to B, "
            "and then down to D. What will the two tests say?",
            [
                "Both tests reject.",
                "Only Page's rejects.",
                "Only Friedman's rejects.",
                "Neither of the tests rejects.",
            ],
            answer="Only Friedman's rejects.",
            try_it="Press **Reset**, and set **Pattern** to **up, then down**.",
            why="Friedman's test gives $p = 0.0056$, and Page's gives 0.90. A large p-value from "
            "Page's test means that there is no sign of a rise. It never means that there are no "
            "differences.",
        ),
        prediction(
            "The trend is as strong as it was at first, but it falls from A to D. Where will "
            "Page's p-value be?",
            ["Near 0", "Near 0.5", "Near 1"],
            answer="Near 1",
            try_it="Set **Pattern** to **falling**.",
            why="$L$ is far **below** its expected value, and we count only the right tail. It "
            "is too late to switch tails once you have seen the data. If either direction would "
            "matter, choose alternative='two-sided' from the start.",
        ),
    ],
}
