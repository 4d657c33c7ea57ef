"""Exercises on the Jonckheere-Terpstra test."""

from nptests import Samples, jonckheere_terpstra
from nptests.null import Normal
from nptests.practice import problem
from nptests.practice.exercise_kinds import choice, from_problem, numeric, prediction, right, wrong

_words = Samples({"4 hours": [9, 14, 11], "6 hours": [12, 10, 16, 14], "8 hours": [18, 13, 17]})
_problem = problem("jonckheere_terpstra", data=_words)
_untied = jonckheere_terpstra([range(5), range(5, 10), range(10, 15)])
_J, _excess = 55, 55 - _untied.expected
_z = _excess / _untied.variance**0.5

EXERCISES = [
    from_problem(
        _problem,
        "pair_counts",
        "Suppose that ten students learn a list of words after 4, 6 or 8 hours of sleep. We "
        "predict that more sleep means more words recalled. Find $U_{12}$, $U_{13}$ and $U_{23}$.",
    ),
    from_problem(
        _problem, "expected", "For the same students, what $J$ would chance give, $E(J)$?"
    ),
    numeric(
        f"Another study has three groups of 5, no ties, and $J = {_J}$. Find $z$.",
        _z,
        slips={
            "You divided by the variance. Divide by its square root.": _excess / _untied.variance,
            "Subtract $E(J)$ from $J$ before you divide.": _J / _untied.variance**0.5,
            "That is the p-value. The question asks for $z$.": Normal().pvalue(_z),
            "The sign is wrong: $J$ is above its expected value.": -_z,
        },
        hints=[
            r"You need only the sizes to find $E(J)$ and $\mathrm{Var}(J)$.",
            r"Here $N = 15$, and $\sum n_i^2 = 75$.",
        ],
        solution=[
            _untied.steps["expected"],
            _untied.steps["variance"],
            rf"So $z = ({_J} - {_untied.expected})/\sqrt{{{_untied.variance:.4f}}} = {_z:.4f}$.",
        ],
    ),
    choice(
        "A grower compares four varieties of wheat, sorts them by their median yield, and tests "
        "for a trend in that order. The result is $p = 0.03$. What does it show?",
        wrong(
            "The varieties differ, at the 5% level.",
            "How often would four identical varieties, once sorted, give such a p-value?",
        ),
        wrong(
            "The varieties differ at the 10% level, since the p-value should be doubled.",
            "Doubling allows for a choice between two orders. How many were there to choose from?",
        ),
        right(
            "Very little, since the order was taken from the data.",
            "Sorted groups rise even when $H_0$ is true. With no order given in advance, the "
            "grower needs the Kruskal-Wallis test.",
        ),
        hints=["Where did the order come from? Recall the shuffles in the Order panel."],
    ),
    choice(
        "Three large groups of equal size get a low, a medium and a high dose. The medium group's "
        "values are far above the rest, and the other two groups are alike. What do you expect?",
        right(
            "$J$ near $E(J)$, and a large $H$.",
            "Every pair from low to medium rises, every pair from medium to high falls, and half "
            "of the rest rise. So half of all pairs rise, though the groups plainly differ.",
        ),
        wrong(
            "A large $J$, and a large $H$.",
            "$U_{12}$ is as large as it can be. But what about $U_{23}$?",
        ),
        wrong(
            "$J$ near $E(J)$, and $H$ near 0.",
            "$H$ squares each group's distance from the middle rank, so nothing cancels in it.",
        ),
        hints=["Estimate $U_{12}$, $U_{13}$ and $U_{23}$, each as a share of its pairs."],
    ),
    choice(
        "Pain is scored 0, 1 or 2, so many pairs are tied. An analyst counts a tied pair as 0, and "
        "uses the usual $E(J)$. If $H_0$ is true, what happens to $z$?",
        wrong(
            "It is still 0 on average.",
            "That needs $J$ to equal $E(J)$ on average. What does $E(J)$ give to a tied pair?",
        ),
        right(
            "It tends to be negative, as if pain were falling.",
            "$E(J)$ allows ½ for every pair, but the tied pairs now add nothing to $J$.",
        ),
        wrong(
            "It tends to be positive, as if pain were rising.",
            "Does counting a tie as 0, instead of ½, make $J$ larger or smaller?",
        ),
        hints=["Think of the extreme case, in which nearly every pair is tied."],
    ),
]

PREDICTIONS = {
    "group_order": [
        prediction(
            "The groups are put in the opposite order: 35, 30, 25, 20. What will $J$ be?",
            ["0", "2.5", "17.5", "32.5"],
            answer="2.5",
            try_it="Drag the ringed names sideways, into the order 35, 30, 25, 20. Watch $H$ as "
            "well as $J$.",
            why="Every rising pair now falls, so $J = 35 - 32.5 = 2.5$, and $p = 0.998$. $H$ "
            "stays at 7.26 in all 24 orders.",
        ),
        prediction(
            "Start again from the order 20, 25, 30, 35. Which swap of two neighbours lowers $J$ "
            "more?",
            ["Swapping 25 with 30", "Swapping 20 with 25", "Both lower it equally."],
            answer="Swapping 25 with 30",
            try_it="Press **Reset**, and swap 20 with 25. Press **Reset** again, and swap 25 "
            "with 30.",
            why="Swapping 20 with 25 turns $U_{12}$ from 2.5 into 1.5, so $J = 31.5$. Swapping "
            "25 with 30 turns 12 rising pairs into 12 falling ones, so $J = 20.5$, and the "
            "evidence is gone.",
        ),
        prediction(
            "An analyst looks at the data, puts the four groups in whichever order makes $J$ "
            "largest, and tests at 5%. When the groups do not really differ, how often will "
            "this find a trend?",
            ["About 5%", "About 10%", "About 45%", "About 90%"],
            answer="About 45%",
            try_it="Press **Reset**, and set **Chosen after looking** to “the order”.",
            why="Four groups can be put in 24 orders, and one of them will often look like a "
            "trend. Even choosing just the direction, up or down, doubles the rate from 5% to "
            "about 10%.",
        ),
    ],
}
