"""Exercises on the aligned ranks test."""

import numpy as np

from nptests import Blocks, aligned_ranks, friedman, kruskal_wallis
from nptests.practice.exercise_kinds import choice, numeric, prediction, right, wrong

_yields = Blocks({"Early": [17, 33, 46, 24], "Middle": [19, 38, 44, 34], "Late": [24, 49, 60, 32]})
_x = _yields.table
_result = aligned_ranks(_yields)
_aligned = np.array(_result.steps["aligned"].value)
_ranks = np.array(_result.steps["ranks"].value)


def _spread(centre: np.ndarray | float) -> float:
    return float(np.sum((_ranks - centre) ** 2))


def _ranked_together(table: np.ndarray) -> list[float]:
    return list(kruskal_wallis(list(table.T)).steps["rank_sums"].value)


EXERCISES = [
    numeric(
        "Suppose that three varieties of potato give these yields, in kg, on four farms. Find the "
        "aligned values of the second farm, one for each variety.",
        _aligned[1],
        labels=_yields.names,
        show=_yields,
        slips={
            "You subtracted each variety's mean. Subtract the farm's.": _x[1] - _x.mean(axis=0),
            "You subtracted the mean of all 12 yields. Use this farm's own.": _x[1] - _x.mean(),
            "You subtracted the farm's median. Use its mean.": _x[1] - np.median(_x[1]),
            "The signs are reversed. Subtract the mean from the value.": -_aligned[1],
            "Keep the signs. A yield below the mean has a negative value.": np.abs(_aligned[1]),
        },
        hints=["The farms are the blocks.", "Your three numbers must add up to 0."],
        solution=_result.steps[1:3],
    ),
    numeric(
        "Align all four farms, and find the three varieties' sums of aligned ranks.",
        _result.steps["rank_sums"].value,
        labels=_yields.names,
        show=_yields,
        slips={
            "You ranked within each farm. Rank all 12 aligned values together.": (
                friedman(_yields).steps["rank_sums"].value
            ),
            "You ranked the yields as they stand. Align them first.": _ranked_together(_x),
            "You dropped the signs. The most negative value has rank 1.": (
                _ranked_together(np.abs(_aligned))
            ),
        },
        hints=[
            "Equal aligned values share their mid-rank, even on different farms.",
            "The sums must add up to $bk(bk+1)/2 = 78$.",
        ],
        solution=_result.steps[2:5],
    ),
    numeric(
        "Now find the aligned ranks statistic $T$ for the potatoes.",
        _result.statistic,
        show=_yields,
        slips={
            "That is Friedman's statistic.": friedman(_yields).statistic,
            "That is the Kruskal-Wallis $H$ of the aligned values. Compare SSB with $V$ instead.": (
                kruskal_wallis(list(_aligned.T)).statistic
            ),
            "You left out a $b$. There is one in SSB, and another in $T$.": _result.statistic / 4,
            "You multiplied by $k$, not $k - 1$.": _result.statistic * 3 / 2,
            "You subtracted a tie term from $V$. The mid-ranks have already allowed for the "
            "ties.": (aligned_ranks(_yields, subtract_tie_term=True).statistic),
            "For $V$ you measured the ranks from 6.5. Use each farm's own mean rank.": (
                _result.statistic * _spread(_ranks.mean(axis=1, keepdims=True)) / _spread(6.5)
            ),
        },
        hints=[
            "For SSB, measure each variety's mean rank from 6.5.",
            "For $V$, measure each rank from the mean rank of its own farm.",
        ],
        solution=_result.steps[3:8],
    ),
    choice(
        "Which change to a table of positive values can alter the aligned ranks statistic, but "
        "never Friedman's?",
        wrong(
            "Adding 100 to every value in one block.",
            "The block's mean rises by 100 too. What becomes of its aligned values?",
        ),
        wrong(
            "Turning all the values from kilograms into pounds.",
            "Every aligned value is multiplied by the same number. Does their order change?",
        ),
        right(
            "Multiplying every value in one block by 10.",
            "The order within the block stays, but its aligned values spread out past the others.",
        ),
        wrong(
            "Swapping two values within one block.",
            "That swaps two of Friedman's ranks as well.",
        ),
        hints=["Friedman's test sees only the order within each block. What else does ours see?"],
    ),
    choice(
        "Twelve patients each rate three inhalers as poor, fair, good or excellent, coded 1 to 4. "
        "Which test suits these data?",
        right(
            "Friedman's, since the ratings give only an order.",
            "Coding them 1, 2, 3, 10 would be just as true, and would change only aligned ranks.",
        ),
        wrong(
            "Aligned ranks, since there are only three treatments.",
            "Aligning subtracts. Is the step from poor to fair known to equal that from good to "
            "excellent?",
        ),
        wrong(
            "Whichever gives the smaller p-value.",
            "With two tests at the 5% level, the chance of a type I error is above 5%.",
        ),
        hints=["Would the answer change if the four ratings had other rising codes?"],
    ),
    choice(
        r"A friend works out $V$ from the mid-ranks, then subtracts $\sum (t^3 - t)/12$ from it. "
        "What does that do?",
        wrong(
            "It makes the allowance for ties that was missing.",
            "Compare the sum of squares of the mid-ranks 1.5, 1.5, 3 with that of 1, 2, 3.",
        ),
        right(
            "It makes $T$ too large, and the p-value too small.",
            "The mid-ranks have already made $V$ smaller. Reducing this divisor again makes $T$ "
            "too large.",
        ),
        wrong(
            "It makes $T$ too small, and the p-value too large.",
            "$V$ is the divisor. What does a smaller divisor do to a ratio?",
        ),
        hints=["Does the formula for $V$ assume anywhere that the ranks are untied?"],
    ),
]

PREDICTIONS = {
    "block_effects": [
        prediction(
            "We move the six blocks still further apart. What happens to the aligned values?",
            ["They spread out.", "They move closer together.", "They stay the same."],
            answer="They stay the same.",
            try_it="Slide **Block gap** from end to end, and watch the right-hand picture.",
            why="Whatever is added to a block is also added to its mean, and so is subtracted "
            "again. Only the Kruskal-Wallis p-value changes.",
        ),
        prediction(
            "One of the four values in a block goes up by 12. What happens to the **other "
            "three** aligned values of that block?",
            ["They stay the same.", "Each falls by 3.", "Each falls by 4.", "Each rises by 3."],
            answer="Each falls by 3.",
            try_it="Press **Reset**, and drag the ringed value up as far as it goes. Watch its "
            "block in the right-hand picture.",
            why="The outlier lifts the mean of its block of four by 12/4, and that mean is "
            "subtracted from them all. One bad value has changed all four aligned values.",
        ),
        prediction(
            "That outlier belongs to A, the lowest treatment, so it hides some of the effect. "
            "Whose p-value rises more?",
            ["The aligned ranks test's", "Friedman's test's", "Both rise by about the same amount"],
            answer="The aligned ranks test's",
            try_it="Press **Reset**, and drag the ringed value up slowly. Watch the two p-values "
            "in the table.",
            why="Both start near 0.008. Friedman's stops at 0.086 as soon as the value is top "
            "of its block, while the other goes on to 0.20. Set **Show** to **aligned ranks** "
            "to see the block's other values move towards the bottom.",
        ),
    ],
}
