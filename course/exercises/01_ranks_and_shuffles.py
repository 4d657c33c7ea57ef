"""Exercises on ranks and shuffles."""

import numpy as np

from nptests import Samples, jonckheere_terpstra, kruskal_wallis
from nptests.methods.common.ranking import rank
from nptests.practice.exercise_kinds import choice, numeric, right, wrong

_scores = np.array([7.0, 3, 7, 10, 3, 7])
_times = Samples({"Old": [14, 19, 23, 30], "New": [17, 25, 28]})
_wins = jonckheere_terpstra(_times).statistic
_rank_sum = kruskal_wallis(_times).steps["rank_sums"].value[1]
_top_two = jonckheere_terpstra([[1, 2, 3, 4], [5, 6]], method="exact").pvalue

EXERCISES = [
    numeric(
        "Rank the scores 7, 3, 7, 10, 3, 7. Give the six ranks as a list, in that order.",
        rank(_scores).ranks,
        slips={
            "You ranked from the top. Rank 1 goes to the smallest.": rank(-_scores).ranks,
            "Tied values share the mean of their places, not the first.": [3, 1, 3, 6, 1, 3],
            "A tie uses up as many places as it has values.": [2, 1, 2, 3, 1, 2],
            "Equal values must get equal ranks.": [3, 1, 4, 6, 2, 5],
            "Keep the ranks in the order of the scores as given.": np.sort(rank(_scores).ranks),
        },
        hints=["Sort the scores, and number the places 1 to 6.", "The ranks must add up to 21."],
        solution="The 3s hold places 1 and 2, and get 1.5 each. The 7s hold places 3, 4 and 5, and "
        "get 4 each. The 10 gets 6. In the order given, that is 4, 1.5, 4, 6, 1.5, 4.",
    ),
    numeric(
        "Suppose that seven batteries of two designs last for these hours. Find the Mann-Whitney "
        "count $U$ of wins for the new design.",
        _wins,
        show=_times,
        slips={
            "That is the rank sum $S$. Now take off the least that it could be.": _rank_sum,
            "Those are the old design's wins.": _times.sizes.prod() - _wins,
        },
        hints=["For each new battery, count the old ones that it outlasts."],
        solution="17 beats one old value, and 25 and 28 beat three each, so $U = 7$. Or by ranks: "
        r"$S = 2 + 5 + 6 = 13$, and $U = 13 - 3 \times 4/2 = 7$.",
    ),
    numeric(
        "Two treated plants and four untreated ones are measured, and the treated plants are the "
        "two tallest. What is the exact one-sided p-value?",
        _top_two,
        digits=2,
        slips={
            "That is the two-sided p-value.": 2 * _top_two,
            "A hand is a set of ranks: 5 and 6 is the same hand as 6 and 5.": _top_two / 2,
            "That is the share of the plants. Count the possible hands of two ranks.": 2 / 6,
            "The data themselves are one of the possible hands, so count them.": 0,
        },
        hints=[
            "In how many ways can two ranks be chosen out of six?",
            "How many of those hands have a sum as large as $5 + 6$?",
        ],
        solution=r"There are $6 \times 5/2 = 15$ hands, and only one has a sum of 11 or more. So "
        "$p = 1/15 = 0.067$. With so few plants, not even a perfect result reaches the 5% level.",
    ),
    choice(
        "Which of these could change the result of a rank test on positive measurements?",
        wrong("Converting them all from inches to cm.", "Would any two values change places?"),
        wrong(
            "Taking the square root of each.",
            "The gaps change, but a larger value still has the larger square root.",
        ),
        wrong("Doubling the largest value.", "It had the top rank before. Which has it now?"),
        right(
            "Rounding them all to the nearest ten.",
            "Rounding can turn different values into ties, and so it changes ranks.",
        ),
        hints=["The test sees nothing but the order of the values."],
    ),
    choice(
        "What does the histogram of shuffled rank sums show?",
        right(
            "How the rank sum would vary if the two groups did not differ.",
            "Shuffling cuts any link between label and value, which is just what $H_0$ claims.",
        ),
        wrong(
            "How the rank sum would vary if we repeated the real experiment.",
            "A repeat would keep any real difference between the groups. Does a shuffle keep it?",
        ),
        wrong(
            "That the responses follow a normal curve.",
            "Any twelve different responses have the ranks 1 to 12, and give this same histogram.",
        ),
        hints=["After a shuffle, can a value's label still tell you anything about its size?"],
    ),
]
