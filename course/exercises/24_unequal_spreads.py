"""Exercises on comparing means when the spreads differ."""

from nptests import Samples, Summaries
from nptests.practice import problem
from nptests.practice.exercise_kinds import choice, from_problem, numeric, prediction, right, wrong

_clinics = Summaries([31, 33, 44], [5, 6, 17], [40, 35, 6], names=["North", "South", "Island"])
_ovens = Summaries([50, 53, 59], [2, 3, 6], [8, 9, 18], names=["Electric", "Gas", "Wood"])
_machines = Samples({"Old": [47, 58, 50, 41, 54], "New": [51, 49, 52, 50, 48]})
_F, _DF = 6.8 / 1.16, 15 / 1.8
_T, _PAIR_DF = 9 / 2.5**0.5, 2.5**2 / (0.5**2 / 7 + 2**2 / 17)

EXERCISES = [
    choice(
        "Suppose that these are waiting times, in minutes, at three clinics. The ordinary $F$ test "
        "gives $p < 0.001$. What should you think of that p-value?",
        wrong(
            "It can be trusted, because there are 81 values in all.",
            "Many values help when the data are not normal. They do not make pooling right.",
        ),
        right(
            "It is probably too small.",
            "The smallest group has the largest spread. The pooled variance comes mostly from the "
            "other two, so the Island's mean is taken to be far more precise than it is. Welch's "
            "test gives $p = 0.11$.",
        ),
        wrong(
            "It is probably too large.",
            "That happens when the pooled variance is too large for the small group. Is it here?",
        ),
        show=_clinics,
        hints=["Which groups decide the pooled variance? Does it suit the remaining group?"],
    ),
    from_problem(
        problem("welch_anova", data=_ovens),
        "between",
        "Suppose that these are the baking times, in minutes, of loaves in three ovens. Find "
        "Welch's $A$, the weighted variation between the means.",
        checkpoint="The weights are 2, 1 and 0.5, and the weighted mean is 52.143.",
    ),
    numeric(
        r"Another study has 4 groups of 5 values. Its working gives $A = 6.8$ and $\Lambda = 0.6$. "
        "Find Welch's $F$, and the second of its two degrees of freedom.",
        [_F, _DF],
        labels=["F", "second df"],
        slips={
            "Your first number is $A$. Divide it by $B$.": [6.8, _DF],
            "Divide $A$ by $B$. You multiplied.": [6.8 * 1.16, _DF],
            "$N - k$ belongs to the ordinary test. Welch's df come from $\\Lambda$.": [_F, 16],
            "With 4 groups, the factor $k - 2$ in $B$ is 2.": [6.8 / 1.08, _DF],
            "You used $(k - 1)^2 = 9$ in place of $k^2 - 1 = 15$.": [6.8 / (1 + 2.4 / 9), 9 / 1.8],
        },
        hints=[
            r"First find $B = 1 + 2(k - 2)\Lambda/(k^2 - 1)$.",
            r"$F = A/B$, and the second df is $(k^2 - 1)/(3\Lambda)$.",
        ],
        solution=r"$B = 1 + 2 \times 2 \times 0.6/15 = 1.16$, so $F = 6.8/1.16 = 5.862$. The "
        r"second df is $15/(3 \times 0.6) = 8.333$, about half of the ordinary test's 16.",
    ),
    numeric(
        "Return to the ovens. For the Games-Howell comparison of Wood with Electric, find $t$ "
        "(Wood minus Electric) and its degrees of freedom.",
        [_T, _PAIR_DF],
        labels=["t", "df"],
        show=_ovens,
        slips={
            "Take the square root of $v_i + v_j$ to get the standard error.": [9 / 2.5, _PAIR_DF],
            "Those df belong to a pooled variance. Use the formula with $v_i$ and $v_j$.": [_T, 24],
            "$N - k$ belongs to Tukey's method. Here each pair has its own df.": [_T, 32],
            "In the df, divide each $v_i^2$ by $n_i - 1$, not by $n_i$.": [
                _T,
                2.5**2 / (0.5**2 / 8 + 2**2 / 18),
            ],
        },
        hints=[
            "Find $v_i = s_i^2/n_i$ for these two ovens. The gas oven is not used.",
            "They are 2 for Wood and 0.5 for Electric.",
        ],
        solution=r"$v$ is $36/18 = 2$ for Wood and $4/8 = 0.5$ for Electric. So "
        r"$t = 9/\sqrt{2.5} = 5.692$, on $2.5^2/(2^2/17 + 0.5^2/7) = 23.06$ df.",
    ),
    from_problem(
        problem("levene", data=_machines),
        "statistic",
        "Suppose that two machines fill bags with these weights, in grams. Their means are equal, "
        "but is one more variable than the other? Find Levene's $F$, measuring from the medians.",
        checkpoint="Both medians are 50. The mean distances are 4.8 and 1.2, and SSW is 57.6.",
    ),
    choice(
        "Three groups have 18, 12 and 5 values. Levene's test gives $p = 0.21$. A friend writes: "
        '"The variances are equal, so the ordinary $F$ test is safe." What is wrong?',
        wrong(
            "Nothing. The p-value is above 0.05.",
            "A test that does not reject has not shown that its $H_0$ is true.",
        ),
        wrong(
            "A p-value of 0.21 shows that the variances differ.",
            "It is a small p-value that is evidence against equal spreads.",
        ),
        right(
            "With so few values, Levene's test often misses a difference that harms the $F$ test.",
            "Five values say little about a spread, and the spread of a small group is the one "
            "that matters. Welch's test does not need the answer.",
        ),
        wrong(
            "Levene's test can be used only on groups of equal size.",
            "It is a one-way ANOVA of distances, and that allows any sizes.",
        ),
        hints=["How often did Levene's test notice an SD that was twice the others?"],
    ),
    choice(
        "Three populations are symmetric and have the same centre, but very different spreads. "
        "Why is the Kruskal-Wallis test not a safe way to compare their centres?",
        wrong(
            "It assumes that the values are normal.",
            "It uses only the order of the values, and assumes no particular curve.",
        ),
        wrong(
            "A wide group has a higher mean rank, on average.",
            "A wide group takes the lowest ranks as well as the highest.",
        ),
        right(
            "Its p-value assumes that all the groups have the same distribution.",
            "A wide group takes the extreme ranks, so its mean rank varies more from study to "
            "study than shuffling would make it vary.",
        ),
        hints=["Which ranks does the widest group get? Would shuffling often give it those?"],
    ),
]

PREDICTIONS = {
    "unequal_spreads": [
        prediction(
            "The groups have 20, 10 and 5 values. We raise the SD of the **smallest** group from "
            "1 to 4. The population means stay equal. How often will the ordinary $F$ test reject?",
            ["In about 1% of studies", "Still in about 5%", "In about 10%", "In about 30%"],
            answer="In about 30%",
            try_it="In the left picture, drag the diamond of group C up to 4.",
            why="It rejects in 28.9% of the studies, nearly six times as often as it should. "
            "Welch's test rejects in 5.6%.",
        ),
        prediction(
            "The smallest group keeps its 5 values and its SD of 4. We give each of the other two "
            "groups 25 values. What does that do to how often the ordinary $F$ test rejects?",
            ["It rejects less often.", "Nothing changes.", "It rejects more often."],
            answer="It rejects more often.",
            try_it="Keep the SD of C at 4. In the middle picture, drag the sizes of A and B to 25.",
            why="It now rejects in 37.3%. The new values all have a small spread, so the pooled "
            "variance suits group C even less than before.",
        ),
        prediction(
            "Return to groups of 20, 10 and 5, and give the SD of 4 to the **largest** group. "
            "How often will the ordinary $F$ test reject?",
            ["In about 1% of studies", "In about 5%", "In about 30%", "In more than 50%"],
            answer="In about 1% of studies",
            try_it="Press **Reset**, and drag the SD of group A up to 4.",
            why="It rejects in only 1.0%. The SDs are the same three numbers as before, but the "
            "error now goes the other way.",
        ),
        prediction(
            "We give the SD of 4 to group C again, but make all three groups the **same size**, "
            "10. How often will the ordinary $F$ test reject?",
            ["In about 1% of studies", "In exactly 5%", "In about 9%", "In about 30%"],
            answer="In about 9%",
            try_it="Press **Reset**. Drag the SD of C up to 4. In the middle picture, drag the "
            "sizes of A and C to 10.",
            why="It rejects in 8.6%. Equal sizes remove most of the harm, but not all of it. "
            "Larger groups do not remove the rest: with 25 in each, it is still 7.9%.",
        ),
    ],
}
