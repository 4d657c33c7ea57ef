"""Exercises on Friedman's test."""

from nptests import Blocks, friedman, kruskal_wallis, nemenyi
from nptests.practice.exercise_kinds import choice, numeric, prediction, right, wrong

_typing = Blocks(
    {"Flat": [52, 71, 38, 64, 45], "Split": [58, 69, 44, 70, 51], "Folding": [49, 62, 40, 61, 41]}
)
_typed = friedman(_typing)
_widest = nemenyi(_typing)["Split", "Folding"]
_least = _widest.critical_difference or 0.0
_pooled = kruskal_wallis(_typing.as_samples())
_scores = Blocks({"Rye": [3, 2, 4, 1], "White": [3, 4, 4, 2], "Seeded": [5, 5, 4, 5]})
_tasted = friedman(_scores)
_before_ties = _tasted.steps["uncorrected"].value
_agreeing = friedman([[1, 2, 3]] * 4, method="exact")

EXERCISES = [
    choice(
        "Which of these studies needs Friedman's test?",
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
        "Find the rank sum of each keyboard.",
        _typed.steps["rank_sums"].value,
        labels=_typing.names,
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
        "correcting them do to $T$?",
        wrong(
            "It falls, since the typists now differ more.",
            "That can happen to a test that ranks all the values together. Does this one?",
        ),
        wrong(
            "It rises, since that typist now has more weight.",
            "Every block has the same ranks, 1 to $k$, however large its values are.",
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
    numeric(
        "Back to the five typists and their three keyboards. For 3 means and infinite df, a table "
        "gives $q^* = 3.3145$. Find Nemenyi's critical difference between two mean ranks.",
        _least,
        slips={
            r"Divide $q^*$ by $\sqrt{2}$ first.": _least * 2**0.5,
            "That is $z^*$. Now multiply it by the standard error.": (_least / _widest.se),
            "That is the standard error. Now multiply it by $z^*$.": _widest.se,
            "That is for rank sums. Divide it by $b$.": _least * 5,
        },
        hints=[
            "With $k = 3$, $S^2 = k(k+1)/12 = 1$. There are $b = 5$ blocks.",
            r"$\mathrm{CD} = z^* \times \mathrm{SE}$, with $z^* = q^*/\sqrt{2}$.",
        ],
        solution=r"$\mathrm{SE} = \sqrt{1/5 + 1/5} = 0.6325$ and $z^* = 2.3437$, so "
        r"$\mathrm{CD} = 1.482$. The mean ranks are 2 for Flat, 2.8 for Split and 1.2 for "
        "Folding, so only Split and Folding are shown to differ.",
    ),
    choice(
        "Twelve patients each try a placebo and two painkillers. Every one of them has the most "
        "pain on the placebo. Conover's test finds that the two painkillers differ, and Nemenyi's "
        "does not. You had planned to use Nemenyi's. What do you report?",
        wrong(
            "They differ, since Conover's test has more power.",
            "It also makes more type I errors. What does the placebo do to its $s^2$?",
        ),
        wrong(
            "They are equally good.",
            "A test that does not reject has not shown that two treatments are equal.",
        ),
        right(
            "They are not shown to differ.",
            "Keep to the test that you planned. Besides, the placebo's rank never varies, which "
            "makes Conover's standard error too small for the other pair.",
        ),
        hints=["Compare this study with the one in which X and Y were identical."],
    ),
]

PREDICTIONS = {
    "block_effects": [
        prediction(
            "At first there is no gap between the blocks, and both Kruskal-Wallis and Friedman "
            "find the effect. We then pull the blocks far apart. Which p-value changes?",
            ["Only Friedman's", "Only Kruskal-Wallis's", "Both of the p-values change", "Neither"],
            answer="Only Kruskal-Wallis's",
            try_it="Drag one block far up by its large dot, and another far down. Then press "
            "**Reset**, and slide **Block gap** up to 20, which pulls all six apart.",
            why="With the slider, the Kruskal-Wallis p-value climbs from 0.003 to 0.78, and is "
            "already above 0.05 at a gap of 5. Friedman's stays at 0.0081. Lifting a whole block "
            "changes no rank within it, so the right-hand picture does not move.",
        ),
        prediction(
            "The blocks are far apart, and we rank all 24 values together, as Kruskal-Wallis "
            "does. What does a value's rank mostly tell you?",
            [
                "Which treatment it had",
                "How large its random noise was",
                "Which block it came from",
            ],
            answer="Which block it came from",
            try_it="Leave **Block gap** at 20, and set **Show** to **ranks of all values**.",
            why="Every treatment has a value in every block, so each gets some low ranks and "
            "some high ones, and the mean ranks are nearly equal.",
        ),
        prediction(
            "The blocks are still far apart, but now the treatments are all alike. At the 5% "
            "level, how often will Kruskal-Wallis make a type I error?",
            ["Far less often than 5%", "About 5% of the time", "Much more often than 5%"],
            answer="Far less often than 5%",
            try_it="Leave **Block gap** at 20, set **Effect** to 0, and move **Sample** from 1 "
            "to 20.",
            why="Here it makes none: its p-value is above 0.8 in all 20 samples. The gaps make "
            "the treatments look **more** alike than independent groups would. The harm of "
            "ignoring the blocks is that real effects are missed.",
        ),
    ],
}
