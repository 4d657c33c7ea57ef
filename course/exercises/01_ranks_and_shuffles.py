"""Exercises on ranks and shuffles."""

import numpy as np

from nptests import Samples, jonckheere_terpstra, kruskal_wallis
from nptests.methods.common.ranking import rank
from nptests.practice.exercise_kinds import choice, numeric, prediction, right, wrong

_scores = np.array([7.0, 3, 7, 10, 3, 7])
_times = Samples({"Old": [14, 19, 23, 30], "New": [17, 25, 28]})
_wins = jonckheere_terpstra(_times).statistic
_rank_sum = kruskal_wallis(_times).steps["rank_sums"].value[1]
_top_two = jonckheere_terpstra([[1, 2, 3, 4], [5, 6]], method="exact").pvalue

EXERCISES = [
    numeric(
        "Rank the scores 7, 3, 7, 10, 3, 7. Give the rank of each score, in that order.",
        rank(_scores).ranks,
        labels=["first 7", "first 3", "second 7", "10", "second 3", "third 7"],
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
            "That is the rank sum $S$. Now subtract $n(n+1)/2$ from it.": _rank_sum,
            "Those are the old design's wins.": _times.sizes.prod() - _wins,
        },
        hints=["For each new battery, count the old ones that last a shorter time."],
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
            "Shuffling removes any link between label and value, which is just what $H_0$ claims.",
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

PREDICTIONS = {
    "two_groups": [
        prediction(
            "All four values of B move below every value of A, so that $U = 0$. What is B's "
            "rank sum $S$ then?",
            ["0", "4", "10", "14"],
            answer="10",
            try_it="The black bar under B is its mean, and takes all four values with it. Drag "
            "it all the way to the left.",
            why="$U$ falls to 0, but $S$ stops at $1 + 2 + 3 + 4 = 10$. Even in last place, B "
            "must hold four ranks.",
        ),
        prediction(
            "One value of B moves up past one value of A, so that $U$ gains 1. What does $S$ gain?",
            ["Exactly 1", "Exactly 2", "It depends on which values they are."],
            answer="Exactly 1",
            try_it="Drag the bar slowly to the right, and watch $S$ and $U$.",
            why="Each time a value of B passes a value of A, it wins one more pair and goes up "
            "one rank. So $S - U$ is always 10.",
        ),
        prediction(
            "One value of B moves up until it is equal to the next value of A. What does that "
            "last step, into the tie, add to $S$?",
            ["Nothing", "A half", "One"],
            answer="A half",
            try_it="Press **Reset**, click the bar, and press → eleven times. Each press adds "
            "5, and the last one takes B's largest value from 230 to A's 235.",
            why="$S$ goes from 16 to 16.5, and $U$ from 6 to 6.5. Giving a tie its mid-rank has "
            "the same effect as counting it as half a win.",
        ),
    ],
}
