"""Exercises on Friedman's test."""

from nptests import Blocks, friedman, kruskal_wallis
from nptests.practice.exercise_kinds import choice, numeric, right, wrong

_typing = Blocks(
    {"Flat": [52, 71, 38, 64, 45], "Split": [58, 69, 44, 70, 51], "Folding": [49, 62, 40, 61, 41]}
)
_typed = friedman(_typing)
_pooled = kruskal_wallis(_typing.as_samples())
_scores = Blocks({"Rye": [3, 2, 4, 1], "White": [3, 4, 4, 2], "Seeded": [5, 5, 4, 5]})
_tasted = friedman(_scores)
_before_ties = _tasted.steps["uncorrected"].value
_agreeing = friedman([[1, 2, 3]] * 4, method="exact")

EXERCISES = [
    choice(
        "Which of these studies calls for Friedman's test?",
        wrong(
            "Thirty runners are split at random into three groups, one for each of three shoes.",
            "Each runner gives one value, and nothing links it to a value in another group.",
        ),
        right(
            "Ten runners each run once in each of three shoes, in a random order.",
            "Each runner is a block, and gives a value for every treatment.",
        ),
        wrong(
            "Ten runners from each of three clubs are timed, and listed in three columns.",
            "Equal columns do not make blocks. Do the three runners in a row belong together?",
        ),
        hints=["Could you reorder one column, and not the others, without losing anything?"],
    ),
    numeric(
        "Suppose that five typists each try three keyboards, at these speeds in words a minute. "
        "Find the three rank sums, as a list in the order of the table.",
        _typed.steps["rank_sums"].value,
        show=_typing,
        slips={
            "You ranked all 15 speeds together. Rank each typist's three by themselves.": (
                _pooled.steps["rank_sums"].value
            ),
            "You ranked down the columns. Rank along each row.": [15, 15, 15],
            "You ranked from the top. Rank 1 goes to the smallest value in the row.": (
                friedman(-_typing.table).steps["rank_sums"].value
            ),
        },
        hints=["Each row gets the ranks 1, 2 and 3.", "The sums must add up to $bk(k+1)/2 = 30$."],
        solution=_typed.steps[1:3],
    ),
    numeric(
        "Now find $T$ for the same typists.",
        _typed.statistic,
        show=_typing,
        slips={
            "That is the Kruskal-Wallis $H$, which ignores the blocks.": _pooled.statistic,
            "You have still to subtract $3b(k+1)$.": _typed.statistic + 3 * 5 * 4,
            "That tests whether the typists differ. The keyboards are the treatments.": (
                friedman(_typing.table.T).statistic
            ),
            "That is Kendall's $W$.": _typed.effect_size.value,
        },
        hints=["Here $b = 5$ and $k = 3$.", r"Find $\sum S_j^2$ from your rank sums."],
        solution=_typed.steps[2:5],
    ),
    choice(
        "The second typist's speeds were mistimed: all three should be 20 higher. What does "
        "mending them do to $T$?",
        wrong(
            "It falls, since the typists now differ more.",
            "That can happen to a test that ranks all the values together. Does this one?",
        ),
        wrong(
            "It rises, since that typist now has more weight.",
            "Every block hands out the same ranks, 1 to $k$, however large its values are.",
        ),
        right("Nothing.", "The order within the block is the same, so no rank changes."),
        hints=["Rank that typist's row before the change, and after it."],
    ),
    numeric(
        "Suppose that four tasters each score three loaves from 1 to 5. Find $T$, corrected for "
        "ties.",
        _tasted.statistic,
        show=_scores,
        slips={
            "That is $T^*$. Now divide it by $D$.": _before_ties,
            "You multiplied by $D$. Divide by it.": (
                _before_ties * _tasted.steps["tie_correction"].value
            ),
            "You missed the third taster's tie, of three values.": _before_ties / (1 - 6 / 96),
        },
        hints=[
            "Three equal scores all get the mid-rank 2.",
            "There is a tie of two and a tie of three. Ties across tasters do not count.",
        ],
        solution=_tasted.steps[1:8],
    ),
    numeric(
        "Four judges each rank three wines, and all four give the same order. What is the exact "
        "p-value of Friedman's test?",
        _agreeing.pvalue,
        digits=2,
        slips={
            "That is the chance of one particular order. Agreeing on any order gives this $T$.": (
                1 / 6**4
            ),
            r"That is from the $\chi^2$ curve. Count the arrangements instead.": (
                friedman(_agreeing.data).pvalue
            ),
        },
        hints=[
            "Only perfect agreement gives a $T$ this large.",
            "Whatever the first judge says, what is the chance that the second says the same?",
        ],
        solution=(
            "Under $H_0$ each judge picks one of $3! = 6$ orders at random. The first may pick "
            "any, and the other three must match it, so $p = (1/6)^3 = 1/216$."
        ),
    ),
]
