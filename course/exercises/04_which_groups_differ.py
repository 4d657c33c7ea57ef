"""Exercises on comparing pairs of groups."""

from nptests import datasets, dunn
from nptests.display import Table
from nptests.null import Normal
from nptests.practice.exercise_kinds import choice, numeric, prediction, right, wrong

_medicine = datasets.load("medicine")
_pair = dunn(_medicine)["B", "C"]
_tail = 0.05 / (5 * 4)
_z_beyond = Normal().critical_value
_areas = (0.05, 0.025, 0.01, 0.005, 0.0025, 0.001, 0.0005)
_normal_table = Table.of(
    ["Area to the right", *(f"{area:g}" for area in _areas)],
    [["z", *(f"{_z_beyond(area):.3f}" for area in _areas)]],
    caption="The standard normal curve.",
)

EXERCISES = [
    numeric(
        r"All pairs of 5 groups are to be compared by Dunn's test, at a family-wise $\alpha$ of "
        "0.05. What is the critical value $z^*$?",
        _z_beyond(_tail),
        show=_normal_table,
        slips={
            r"That is for a single test. Divide $\alpha$ among the pairs.": _z_beyond(0.025),
            r"Divide $\alpha$ by $k(k-1)$ for a tail, not by $k$.": _z_beyond(0.05 / 5),
            r"Each pair's $\alpha/m$ is split between two tails.": _z_beyond(2 * _tail),
            "That is the area of one tail. Find the $z$ with this area to its right.": _tail,
        },
        hints=[r"Each tail gets $\alpha/(k(k-1))$.", "Find that area in the table."],
        solution=r"Five groups make 10 pairs, so each tail gets $0.05/20 = 0.0025$, and "
        "$z^* = 2.807$.",
    ),
    numeric(
        "In the medicine data there are $N = 25$ values and no ties. B has 4 values with the rank "
        "sum 16, and C has 7 with the rank sum 117. Find Dunn's $z$ for C minus B.",
        -_pair.statistic,
        slips={
            "That is B minus C.": _pair.statistic,
            "That is the gap in mean rank. Now divide it by its standard error.": -_pair.difference,
            "Compare the mean ranks, not the rank sums.": (117 - 16) / _pair.se,
            "You divided by the variance. Take its square root.": -_pair.difference / _pair.se**2,
        },
        hints=["Find the two mean ranks.", "$S^2 = N(N+1)/12$, with the $N$ of all four groups."],
        solution=r"The mean ranks are 16.714 and 4. $S^2 = 25 \times 26/12 = 54.167$, so "
        r"$\mathrm{SE} = \sqrt{54.167\,(1/7 + 1/4)} = 4.613$ and $z = 12.714/4.613 = 2.756$.",
    ),
    numeric(
        "That $z$ has the two-sided p-value 0.005848. All pairs of the four medicines were "
        "compared. What is its Bonferroni-adjusted p-value?",
        _pair.adjusted,
        digits=2,
        slips={
            "Multiply by the number of pairs, not of groups.": 4 * _pair.pvalue,
            r"It is $\alpha$ that is divided. A p-value is multiplied.": _pair.pvalue / 6,
            "This p-value counts both tails already.": 12 * _pair.pvalue,
        },
        hints=["How many pairs do four groups make?"],
        solution=r"There are 6 pairs, and $6 \times 0.005848 = 0.035$. So B and C differ at the "
        "5% level.",
    ),
    choice(
        "Four diets get these letters: W has a, X has ab, Y has bc and Z has c. Which pairs are "
        "shown to differ?",
        wrong("Only W and Z.", "They do differ. Look for other pairs with no letter in common."),
        wrong("All six pairs.", "The labels need not be identical. One shared letter is enough."),
        wrong("W and X, X and Y, and Y and Z.", "Each of those pairs shares a letter."),
        right(
            "W and Y, W and Z, and X and Z.",
            "Those are the pairs with no letter in common. Neighbours cannot be told apart, but "
            "diets two steps apart can.",
        ),
        hints=["Go through the six pairs, and ask of each whether it shares a letter."],
    ),
    choice(
        "Kruskal-Wallis gives $p = 0.03$, but Dunn's test finds no pair that differs. What should "
        "the report say?",
        right(
            "There is evidence that the groups differ, but we cannot say which pair.",
            "The omnibus test adds up evidence that is too weak in any one pair.",
        ),
        wrong(
            "The groups are equal after all.",
            "Failing to show a difference in a pair is not showing that there is none.",
        ),
        wrong(
            "The highest and the lowest group differ, by an unadjusted test.",
            "That pair was picked as the widest of several, so an unadjusted p-value is too small.",
        ),
        hints=["Do the two tests ask the same question of the same amount of data?"],
    ),
    choice(
        "Five fertilizers are compared. Two give yields far above all the others, and the other "
        "three overlap. Conover's test, with Bonferroni's rule, finds that two of those three "
        "differ. Why should you doubt it?",
        wrong(
            "Bonferroni's rule allows for too few pairs.",
            "It allows for all ten. But it can only adjust the p-values that it is given.",
        ),
        wrong(
            "The two high groups make the standard error too large.",
            "That would hide differences. How much do the ranks vary in a group that lies far "
            "from the others?",
        ),
        right(
            "The two high groups make the standard error too small.",
            "Their ranks vary little, which lowers the one variance that all the pairs share. "
            "Dunn's test does not have this risk.",
        ),
        hints=["Conover's $s_w^2$ pools the variance of the ranks within all five groups."],
    ),
]

PREDICTIONS = {
    "walkthrough": [
        prediction(
            "BW755C loses its last three scores, and keeps 1, 0 and 0. It is still plainly the "
            "lowest group. How many pairs differ now?",
            ["None", "Still two", "Three"],
            answer="None",
            try_it="Move to step 11, **Decide, pair by pair**, and tick **Edit data**. Delete "
            "the last three scores of BW755C, and press Enter.",
            why="A mean of three ranks is uncertain, so comparisons with BW755C get a larger "
            "critical difference, 10.98, than the others, 8.97. With unequal groups, each pair "
            "has its own critical difference.",
        ),
        prediction(
            "Start again from the full data, and leave Piroxicam out. No score of Aspirin or "
            "BW755C changes. What happens to the adjusted p-value of that pair, which was "
            "0.0739?",
            ["It stays the same.", "It rises.", "It falls."],
            answer="It falls.",
            try_it="Press **Reset**, go back to step 11, and tick **Edit data**. Delete all of "
            "Piroxicam's scores, and press Enter.",
            why="It falls to 0.04161, so Aspirin and BW755C now differ. There are three "
            "comparisons to adjust for instead of six, and the ranks have changed too. A "
            "decision depends on the whole family of comparisons, so fix the family before you "
            "look at the data.",
        ),
    ],
}
