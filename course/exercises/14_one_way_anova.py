"""Exercises on one-way analysis of variance."""

from nptests import Samples, Summaries, one_way_anova
from nptests.practice import problem
from nptests.practice.exercise_kinds import choice, from_problem, numeric, prediction, right, wrong

_loaves = Samples({"Rye": [6, 8, 7, 11], "Spelt": [9, 12, 10, 13], "Wheat": [12, 15, 13, 16]})
_table = one_way_anova(_loaves)
_ssb, _ssw = (_table.steps[key].value for key in ("ss_between", "ss_within"))
_sleep = Summaries([7.5, 7.0, 6.0], [1.2, 1.5, 1.4], [20, 10, 10], names=["Day", "Late", "Night"])

EXERCISES = [
    numeric(
        "Suppose that loaves of three flours rise to these heights, in cm. Find SSB and SSW.",
        [_ssb, _ssw],
        labels=["SSB", "SSW"],
        show=_loaves,
        slips={
            "In SSB, each squared distance counts once for every loaf in the group.": [
                _ssb / 4,
                _ssw,
            ],
            "Your second number is SST. Measure each loaf from its own group's mean.": [
                _ssb,
                _ssb + _ssw,
            ],
            "Those are the mean squares. Do not divide by the df yet.": [_ssb / 2, _ssw / 9],
        },
        hints=[
            "Start with the three group means and the grand mean. All are whole numbers.",
            "SSB uses the means' distances from the grand mean, and SSW the loaves' distances from "
            "their own group's mean.",
        ],
        solution=_table.steps[1:5],
    ),
    from_problem(
        problem("one_way_anova", data=_sleep),
        "statistic",
        "Suppose that a paper gives only this table, of the hours that workers on three shifts "
        "sleep. Find $F$.",
    ),
    numeric(
        "An ANOVA of 4 groups of 6 has SST = 200 and SSB = 60. The rest of the table cannot be "
        "read. Find $F$.",
        (60 / 3) / (140 / 20),
        slips={
            "That is SSB over SSW. Divide each by its df first.": 60 / 140,
            r"That is $\eta^2$, the share that lies between the groups.": 60 / 200,
            "You used SST for SSW. Subtract SSB from it first.": (60 / 3) / (200 / 20),
            "SSW has $N - k$ degrees of freedom, not $N - 1$.": (60 / 3) / (140 / 23),
            "SSB has $k - 1$ degrees of freedom, not $k$.": (60 / 4) / (140 / 20),
        },
        hints=["The sums of squares add up, and so do the degrees of freedom."],
        solution="SSW = 200 − 60 = 140, on 24 − 4 = 20 df, so MSW = 7. SSB has 3 df, so MSB = 20. "
        "Then $F = 20/7$.",
    ),
    choice(
        "The loaves are measured again in mm, so that every value is 10 times as large. What "
        "happens to $F$?",
        wrong(
            "It is 10 times as large.",
            "The gaps between means grow. What about the distances within the groups?",
        ),
        wrong(
            "It is 100 times as large.",
            "MSB is 100 times as large. But what happens to the denominator, MSW?",
        ),
        right(
            "It does not change.",
            "Both mean squares are 100 times as large, and the factor cancels in their ratio.",
        ),
        hints=["What happens to a squared distance? Then what happens to MSB and MSW?"],
    ),
    numeric(
        "Three groups have the means 20, 26 and 17. They are fitted by a regression on dummy "
        "variables, with the first as reference. Find the intercept, and then the coefficients "
        "of the second and third groups.",
        [20, 6, -3],
        labels=["intercept", "second group", "third group"],
        slips={
            "Those are the means. Two of the coefficients are differences.": [20, 26, 17],
            "You measured from the average of the means, not from the reference.": [21, 5, -4],
            "Subtract the reference's mean from each of the others, not the reverse.": [20, -6, 3],
            "Compare the third group with the reference, not with the second.": [20, 6, -9],
        },
        hints=["What does the regression predict when both dummies are 0? And when one is 1?"],
        solution="With both dummies at 0 the prediction is the intercept, which must be 20. The "
        "other groups need 26 − 20 = 6 and 17 − 20 = −3 added to that.",
    ),
    choice(
        r"A study of 30,000 people in three groups finds $p < 0.001$ and $\eta^2 = 0.002$. What "
        "has it shown?",
        wrong(
            "The groups' means lie far apart.",
            "A p-value measures evidence, and that grows with the number of people.",
        ),
        right(
            "The means differ, but only a little, compared with the variation within the groups.",
            "A sample this large can reveal a very small effect. The groups account for 0.2% of "
            "the variation.",
        ),
        wrong(
            "Each of the three means differs from both of the others.",
            "$F$ can be large when two of the means are equal.",
        ),
        wrong(
            "The groups' variances differ.",
            "ANOVA uses variation to compare means. It assumes that the variances are equal.",
        ),
        hints=["One figure says how sure we are, and the other how large the effect is."],
    ),
]

PREDICTIONS = {
    "between_within": [
        prediction(
            "We halve the SD within the groups, from 5 to 2.5. The means stay as they are. By "
            "what number is $F$ multiplied?",
            ["0.5", "1", "2", "4"],
            answer="4",
            try_it="In the right-hand picture, drag the diamond down until the SD is 2.5. Watch "
            "SSB as well as $F$.",
            why="SSB stays at 148, since no mean has moved. MSW falls to a quarter, so $F$ is "
            "four times as large: 11.84.",
        ),
        prediction(
            "We double the size of each group, from 6 to 12. The means and the SD stay as they "
            "are. What happens to $F$?",
            ["It is halved.", "It stays the same.", "It doubles."],
            answer="It doubles.",
            try_it="Press **Reset**, and slide **Group size** to 12.",
            why="MSB doubles while MSW stays at 25, so $F$ doubles to 5.92, and we reject. The "
            r"same gaps are stronger evidence in larger groups. The effect size $\eta^2$ hardly "
            "moves.",
        ),
        prediction(
            "B's mean goes from 50 to 54, so that it **equals** C's. What happens to $F$?",
            ["It rises.", "It stays the same.", "It falls."],
            answer="It rises.",
            try_it="Press **Reset**, and drag B's diamond in the middle picture up to 54.",
            why="$F$ rises to 3.92, and we reject. B was near the grand mean, where it added "
            "almost nothing to SSB. So rejecting $H_0$ does not mean that **all** the means "
            "differ.",
        ),
    ],
}
