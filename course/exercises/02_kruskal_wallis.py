"""Exercises on the Kruskal-Wallis test."""

from nptests import Samples, kruskal_wallis
from nptests.methods.common.ranking import rank
from nptests.null import ChiSquare
from nptests.practice import problem
from nptests.practice.exercise_kinds import choice, from_problem, numeric, prediction, right, wrong

_seedlings = Samples(
    {"Clay": [12, 17, 9, 15, 20], "Loam": [24, 19, 28, 22, 16], "Sand": [11, 14, 8, 18]}
)
_height_sums = _seedlings.sums(_seedlings.pooled)
_rank_sums = _seedlings.sums(rank(_seedlings.pooled).ranks)
_sums_from_top = _seedlings.sums(rank(-_seedlings.pooled).ranks)
_apart = kruskal_wallis([[1, 2, 3], [4, 5, 6], [7, 8, 9]])

EXERCISES = [
    numeric(
        "Suppose that 14 seedlings grow in three soils to these heights, in cm. Find the three "
        "rank sums.",
        _rank_sums,
        labels=_seedlings.names,
        show=_seedlings,
        slips={
            "Those are the sums of the heights. Add up their ranks.": _height_sums,
            "Those are the mean ranks. Do not divide by the sizes.": _rank_sums / _seedlings.sizes,
            "You ranked each soil by itself. Rank all 14 heights together.": [15, 15, 10],
            "You ranked from the top. Rank 1 goes to the smallest height.": _sums_from_top,
        },
        hints=[
            "Write all the heights in one rising list, and note each one's soil.",
            "The three sums must add up to $N(N+1)/2$.",
        ],
        solution=[*kruskal_wallis(_seedlings).steps[1:4]],
    ),
    from_problem(
        problem("kruskal_wallis", data=_seedlings),
        "statistic",
        "Now find $H$ for the same seedlings.",
    ),
    choice(
        "The tallest seedling, 28 cm, is typed as 280 by mistake. What happens to $H$?",
        wrong(
            "It grows, since Loam now stands further from the others.",
            "Loam's mean does move away. But does $H$ use the means of the heights?",
        ),
        wrong(
            "It shrinks, since the spread within Loam is now larger.",
            "That could happen in a t test, which uses the spread of the values. Think of what $H$ "
            "is computed from.",
        ),
        right(
            "It stays exactly as it was.",
            "The largest value has rank 14 however large it is, so no rank sum changes.",
        ),
        hints=["Which rank did the value have before, and which does it have now?"],
    ),
    numeric(
        "Three groups have 3 values each, with no ties. What is the smallest p-value that the "
        r"$\chi^2$ curve can give?",
        _apart.pvalue,
        digits=2,
        slips={
            "That is the largest $H$. Now find its p-value.": _apart.statistic,
            "You used $k$ degrees of freedom.": ChiSquare(3).pvalue(_apart.statistic),
            "Even groups that lie far apart give only a limited $H$. Find it.": 0,
            "That is the area to the left of $H$.": 1 - _apart.pvalue,
        },
        hints=[
            "$H$ is largest when the groups do not overlap at all. Which ranks has each then?",
            "Make up such data, and give them to kruskal_wallis.",
        ],
        solution=[
            "With no overlap, the groups hold the ranks 1 to 3, 4 to 6 and 7 to 9. No data of this "
            "size can give stronger evidence, however far apart the groups lie.",
            *_apart.steps[4:8],
        ],
    ),
    choice(
        "A Kruskal-Wallis test of four groups gives $p = 0.02$. What has it shown?",
        wrong(
            "All four groups differ from each other.",
            "One group that stands apart from three equal ones is enough to make $H$ large.",
        ),
        right(
            "There is evidence that at least one group tends to give larger values than another.",
            "The test does not say which groups. That takes comparisons of pairs.",
        ),
        wrong(
            "The chance that the four distributions are the same is 2%.",
            "A p-value is computed by assuming $H_0$, so it cannot be the chance of $H_0$.",
        ),
        wrong(
            "The differences between the groups are large.",
            "With enough data a tiny difference gives a small p-value. The size of a difference "
            "is measured by an effect size.",
        ),
        hints=["Write down $H_0$. Rejecting it says only that some of the groups differ."],
    ),
]

PREDICTIONS = {
    "shuffle": [
        prediction(
            "On average, how large an $H$ will a shuffle give?",
            ["About 0", "About 3", "About 8"],
            answer="About 3",
            try_it="Press **Shuffle once** a few times. Watch the labels change places, and see "
            "where each $H$ lands.",
            why="Chance hardly ever makes the four mean ranks equal, so $H$ is not 0 even when "
            "$H_0$ is true. Over all shuffles its mean is exactly $k - 1 = 3$. Most fall below "
            "that, and a few far above.",
        ),
        prediction(
            "Out of 1,000 shuffles, about how many will give an $H$ of 8.07 or more?",
            ["None", "About 35", "About 250", "About 500"],
            answer="About 35",
            try_it="Press **Shuffle 1,000 times**, and look at the orange bars.",
            why="The count varies by about 12 either way. A result like ours is rare under "
            "$H_0$, but it does happen.",
        ),
    ],
    "rejection_region": [
        prediction(
            r"We change $\alpha$ from 0.05 to 0.01. What happens?",
            [
                "The p-value falls, and we still reject.",
                "The p-value stays, and we still reject.",
                "The p-value stays, and we no longer reject.",
            ],
            answer="The p-value stays, and we no longer reject.",
            try_it=r"Drag the red diamond to the right, until $\alpha = 0.01$.",
            why="The critical value moves out to 11.34. The p-value does not move at all: it comes "
            r"from the data, while $\alpha$ is our choice.",
        ),
        prediction(
            "Suppose that the same $H$ had come from five groups. How surprising would it be?",
            ["More surprising", "Just as surprising", "Less surprising"],
            answer="Less surprising",
            try_it="Press **Reset**, and raise **df** to 4.",
            why="More groups give chance more ways to make $H$ large. With 4 df the critical value "
            r"at $\alpha = 0.05$ is 9.49, and we would not reject.",
        ),
    ],
    "move_the_data": [
        prediction(
            "B's largest response goes up from 180 to 190. What happens to $H$?",
            ["It falls a little.", "It stays the same.", "It rises a little."],
            answer="It stays the same.",
            try_it="Click B's 180 in the upper picture, and press → five times.",
            why="At 190 it has not yet passed the next value, 194, so no rank has changed.",
        ),
        prediction(
            "That response goes on from 490 to 700. What changes?",
            ["Both B's mean and $H$", "Only B's mean", "Only $H$"],
            answer="Only B's mean",
            try_it="Drag it to 490, and then as far as it goes.",
            why="At 490 it is the largest value, with rank 25, and $H$ has fallen to 2.55. "
            "Beyond that, B's mean keeps rising but $H$ does not change. An outlier has only a "
            "limited effect on a rank test: a typing mistake of 18,000 would count the same as "
            "490.",
        ),
        prediction(
            "All of group B moves further and further up. What does $H$ do?",
            ["It keeps falling.", "It falls to 0, and stays there.", "It falls, and then rises."],
            answer="It falls, and then rises.",
            try_it="Press **Reset**, and drag the bar at B's mean to the right.",
            why="$H$ falls until B sits among the other groups, then rises again as B becomes "
            "the highest group. $H$ says that groups differ, and does not say in which "
            "direction.",
        ),
    ],
}
