"""Exercises on exact, simulated and approximate p-values."""

from math import comb, factorial, sqrt

from nptests import jonckheere_terpstra
from nptests.practice.exercise_kinds import choice, numeric, prediction, right, wrong

_arrangements = comb(7, 3) * comb(4, 2)
_one_swap = jonckheere_terpstra([[1, 3], [2, 4], [5, 6]], method="exact")

EXERCISES = [
    numeric(
        "In how many ways can 7 different values be arranged in groups of 3, 2 and 2?",
        _arrangements,
        slips={
            "That is $7!$. The order within a group does not matter.": factorial(7),
            "That fills the first group. Now fill the second.": comb(7, 3),
            "Multiply the groups' choices, rather than adding them.": comb(7, 3) + comb(4, 2),
            "The groups have names, so swapping the two small ones counts.": _arrangements / 2,
        },
        hints=["Choose 3 of the 7 for the first group, then 2 of the rest for the second."],
        solution=f"There are $7!/(3! \\times 2! \\times 2!) = 5040/24 = {_arrangements}$.",
    ),
    numeric(
        "Three ordered groups hold these ranks, so 11 of the 12 pairs rise, and $J = 11$. Find the "
        "exact p-value for a rising trend, by hand.",
        _one_swap.pvalue,
        show=_one_swap.data,
        digits=2,
        slips={
            "That counts only a larger $J$. Include the arrangements that equal ours.": 1 / 90,
            "Count all with $J = 11$, and the one with $J = 12$ too.": 2 / 90,
            "That is the share of the pairs that rise. Count arrangements, not pairs.": 11 / 12,
            "That is two-sided. Only a rise was predicted.": 2 * _one_swap.pvalue,
        },
        hints=[
            "There are 90 arrangements. How many have no falling pair?",
            "To make just one pair fall, swap two neighbouring ranks across a boundary.",
        ],
        solution="One arrangement has $J = 12$. Swapping its ranks 2 and 3, or its ranks 4 and 5, "
        "gives $J = 11$, and nothing else does. So $p = 3/90$.",
    ),
    numeric(
        "In 999 shuffles, 7 give a statistic at least as large as yours. Find the p-value.",
        (7 + 1) / (999 + 1),
        within=0.00005,
        slips={
            "The real data count as one more hit, and one more shuffle.": 7 / 999,
            "That is the share on the other side.": 1 - 7 / 999,
        },
        hints=["The real data are an arrangement too."],
        solution="$p = (7 + 1)/(999 + 1) = 0.008$.",
    ),
    numeric(
        "A p-value is near 0.05. How many shuffles give it a standard error of 0.001?",
        round(0.05 * 0.95 / 0.001**2),
        within=100,
        slips={
            "Square the standard error before you divide by it.": 0.05 * 0.95 / 0.001,
            "You left out the factor $1 - p$.": 0.05 / 0.001**2,
            r"That is $\sqrt{M}$. Now square it.": sqrt(0.05 * 0.95) / 0.001,
        },
        hints=[r"Solve $\mathrm{SE} = \sqrt{p(1-p)/M}$ for $M$."],
        solution=r"$M = p(1-p)/\mathrm{SE}^2 = 0.05 \times 0.95/0.001^2 = 47500$.",
    ),
    choice(
        "With 999 shuffles you get $p = 0.054$, with a 95% interval from 0.040 to 0.069. You need "
        "a decision at the 5% level. What is the best next step?",
        wrong(
            "Try other seeds until one gives less than 0.05.",
            "That selects a simulation whose error happens to suit you, and raises the type I "
            "error rate.",
        ),
        wrong(
            "Reject $H_0$, since the interval reaches below 0.05.",
            "It reaches above 0.05 as well. What is it an interval for?",
        ),
        right(
            "Count exactly, or make one much longer simulation, and accept its answer.",
            "The interval is the error of the simulation, and more shuffles make it narrower. "
            "Whichever side the answer falls on, the evidence is borderline.",
        ),
        hints=["Does this uncertainty come from the data, or from the shuffles?"],
    ),
    choice(
        r"An exact test at $\alpha = 0.05$ has a true size of 2.1%. How can that be?",
        wrong(
            "Too few shuffles were drawn.",
            "An exact test draws no shuffles. It counts every arrangement.",
        ),
        right(
            "The statistic takes few values, and rejecting at one more of them would take the "
            "size above 5%.",
            "The area in the tail grows in jumps, so the test uses the largest area that is not "
            "above 5%. It is the p-value that is exact, not the size.",
        ),
        wrong(
            r"The groups are too small for the $\chi^2$ curve.",
            "They may be, but an exact test makes no use of the curve.",
        ),
        hints=["In the tiny case of this lesson, which p-values were possible at all?"],
    ),
]

PREDICTIONS = {
    "three_pvalues": [
        prediction(
            "Three groups of 3 do not overlap at all, so $H$ is as large as it can be. How will "
            r"the p-value from the $\chi^2$ curve compare with the exact one?",
            ["About half as large", "About a quarter larger", "Over 5 times as large"],
            answer="Over 5 times as large",
            try_it="Drag the diamond, which is the observed $H$, far to the right.",
            why="The largest possible $H$ is 7.2, where the exact p-value is 0.0036 and the "
            "curve says 0.027. The curve's tail continues over values that $H$ cannot reach. "
            r"That makes the $\chi^2$ test very conservative here: its true size is only 1.1%.",
        ),
        prediction(
            "With three groups of 5 and no ties, what is the true size of the “5%” test that "
            r"uses the $\chi^2$ curve?",
            ["About 1%", "A little under 5%", "A little above 5%", "About 10%"],
            answer="A little under 5%",
            try_it="Raise all three group sizes to 5, and then to 10. Read the curve's **True "
            "size** each time.",
            why="It climbs from 1.1% with groups of 3 to 4.4% with groups of 5, and to 4.6% "
            "with groups of 10. This is the reason for the rule of thumb that every group "
            "should have at least 5 values.",
        ),
        prediction(
            "Three groups of 5 hold yes-or-no data, so there are only 2 different values. What "
            r"will the $\chi^2$ test be?",
            ["Liberal", "Almost exactly right", "Conservative"],
            answer="Liberal",
            try_it="Set all three group sizes to 5, and set **Ties** to “2 distinct values”.",
            why="Its true size is 6.8%, although the rule of thumb is met. The exact test's is "
            "2.1%: $H$ has only six values, and none has a tail of just 5%. An exact test is "
            "never liberal, but it can be conservative.",
        ),
        prediction(
            "The exact p-value is 0.05. You estimate it from 99 shuffles, several times over. "
            "Which range holds about 9 in 10 of them?",
            ["From 0.049 to 0.051", "From 0.04 to 0.06", "From 0.02 to 0.09"],
            answer="From 0.02 to 0.09",
            try_it="Press **Reset**, set **Shuffles** to 99, and press **Simulate again** "
            "several times.",
            why="The simulated p-value lands on either side of 0.05, with a standard error of "
            "about 0.02, so the decision at 5% keeps changing. When the p-value is near the "
            "level, you need many shuffles.",
        ),
    ],
}
