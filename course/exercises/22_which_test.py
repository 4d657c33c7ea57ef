"""Exercises on choosing a test, and on level and power."""

from math import sqrt

from nptests import simulate_power
from nptests.display import Formula, Table
from nptests.practice.exercise_kinds import choice, numeric, prediction, right, wrong

_share = 1240 / 2000
_error = sqrt(_share * (1 - _share) / 2000)
_studies = {
    noise: simulate_power([0, 0, 0.6], n=12, distribution=noise, rng=1).power
    for noise in ("skewed", "normal")
}

EXERCISES = [
    choice(
        "Suppose that ten runners each try three drinks, in a random order, and rate their "
        "tiredness from 1 to 10. Nobody has predicted which drink is best. Which test?",
        wrong(
            "The Kruskal-Wallis test.",
            "It needs 30 independent ratings. How many people did these come from?",
        ),
        wrong("Page's test.", "It needs an order of the drinks, named beforehand."),
        right(
            "Friedman's test.",
            "Each runner is a block, the values are scores, and no order was predicted.",
        ),
        wrong("Cochran's Q test.", "It takes only yes and no, and these ratings say more."),
        hints=["Which ratings belong together?", "Then ask about their kind, and about an order."],
    ),
    numeric(
        "A test rejects in 1,240 of 2,000 simulated studies that have an effect. Find the standard "
        "error of its estimated power, as a proportion.",
        _error,
        digits=2,
        slips={
            "That is the estimated power, $f$. Now find its standard error.": _share,
            "That is the variance. Take its square root.": _error**2,
            "Divide by the number of studies, not of rejections.": _error * sqrt(2000 / 1240),
            "That is two standard errors.": 2 * _error,
        },
        hints=["First find the fraction $f$ that reject.", r"The formula is $\sqrt{f(1-f)/M}$."],
        solution=[
            "The estimated power is $f = 1240/2000 = 0.62$.",
            Formula(r"\mathrm{SE}", r"\sqrt{f(1-f)/M}", r"\sqrt{0.62 \times 0.38/2000}", _error),
            "So the power is very probably between 60% and 64%.",
        ],
    ),
    numeric(
        "You expect a test's true level to be near 0.05. How many studies must you simulate to "
        "estimate it with a standard error of 0.002?",
        round(0.05 * 0.95 / 0.002**2),
        within=125,
        slips={
            "Square the standard error before you divide by it.": 0.05 * 0.95 / 0.002,
            "You left out the factor $1 - f$.": 0.05 / 0.002**2,
            "That is for $f = 0.5$, the worst case. Here $f$ is near 0.05.": 0.25 / 0.002**2,
        },
        hints=["Square both sides of the formula for the standard error, and solve for $M$."],
        solution=[
            Formula("M", r"f(1-f)/\mathrm{SE}^2", r"0.05 \times 0.95/0.002^2", "11875"),
            "Halving the error takes four times as many studies.",
        ],
    ),
    choice(
        r"Suppose that three tests are simulated 10,000 times at $\alpha = 0.05$, with "
        "populations like those of your study. Which should you use?",
        wrong(
            "Test X.",
            "Look at how often it rejects with no effect. Its p-values cannot be believed.",
        ),
        right("Test Y.", "It is the more powerful of the two tests that keep their level."),
        wrong(
            "Test Z.",
            "It is valid, but a level far below 5% is not an advantage: the test misses more "
            "real effects.",
        ),
        show=Table.of(
            ["Test", "Level", "Power"],
            [["X", "17.2%", "81%"], ["Y", "4.9%", "66%"], ["Z", "1.1%", "43%"]],
        ),
        hints=["Which column must be read first?"],
    ),
    choice(
        "A student plots four independent groups, sees that their medians rise in the order C, A, "
        "D, B, and runs the Jonckheere-Terpstra test in that order. It gives $p = 0.03$. What "
        "does that show?",
        right(
            "Very little, because the order was taken from the same data.",
            "Four medians always rise in some order. She has in effect picked the smallest "
            "p-value among 24 trend tests. With no prediction, the test to use is "
            "Kruskal-Wallis.",
        ),
        wrong(
            "There is evidence of a trend, at the 5% level.",
            "That would need the test to be valid. How often would this procedure reject if the "
            "groups were all alike?",
        ),
        wrong(
            "There is evidence of a trend, once the p-value is doubled for two tails.",
            "Doubling allows for a choice between two orders. How many could she have found?",
        ),
        hints=["In how many orders can four groups be put?"],
    ),
    numeric(
        "Three groups of 12 have skewed noise, and the shifts 0, 0 and 0.6. In a new code cell, "
        "simulate the power of the Kruskal-Wallis test with rng=1. Give it as a proportion.",
        _studies["skewed"]["Kruskal-Wallis"].share,
        within=0.04,
        digits=2,
        slips={
            "That is a percentage. Divide by 100.": 100
            * _studies["skewed"]["Kruskal-Wallis"].share,
            "That is near the level. The power is the share that reject with the shifts.": 0.05,
            "That is near ANOVA's power. Read the line for Kruskal-Wallis.": _studies["skewed"][
                "One-way ANOVA"
            ].share,
            "That is what normal noise gives. Set the distribution.": _studies["normal"][
                "Kruskal-Wallis"
            ].share,
        },
        hints=['Call nptests.simulate_power with the shifts, n=12 and distribution="skewed".'],
        solution=[
            'Run nptests.simulate_power([0, 0, 0.6], n=12, distribution="skewed", rng=1).',
            "Other random numbers give a slightly different answer: its standard error is near "
            "0.01.",
        ],
    ),
    choice(
        "Suppose that you will compare the mean fill of three bottling machines, with 20, 20 and "
        "6 bottles. The fills are roughly normal, but the third machine is old and may vary much "
        "more. What is your plan?",
        wrong(
            "Levene's test first, and one-way ANOVA if it does not reject.",
            "With 6 bottles, Levene's test can easily miss a real difference in spread. What "
            "happens to the level of ANOVA then?",
        ),
        wrong(
            "The Kruskal-Wallis test, and then Dunn's test.",
            "Look again at its level when the smallest group has the largest spread.",
        ),
        right(
            "Welch's ANOVA, and then the Games-Howell test.",
            "Neither pools the variances. They lose only a little power if the spreads turn out "
            "to be equal, so no test of the spreads is needed first.",
        ),
        wrong(
            "Welch's ANOVA, and then Tukey's HSD.",
            "The first step is right. But Tukey's HSD pools the variances again.",
        ),
        hints=["Which test kept its level when the smallest group had the largest SD?"],
    ),
    choice(
        "Suppose that four new fertilizers and the usual one are each given to 8 separate "
        "plots. Yields are roughly normal, with similar spreads. You planned to ask only which "
        "of the new ones differ from the usual one. Which method has the most power, and is "
        "still valid?",
        wrong(
            "Tukey's HSD.",
            "It is valid, but it allows for all 10 pairs. How many of them do you need?",
        ),
        wrong(
            "Four t tests, with no adjustment.",
            "The chance of at least one type I error would be well above 5%.",
        ),
        wrong(
            "Repeated-measures ANOVA.",
            "It needs each plot to have every fertilizer, and does not say which ones differ.",
        ),
        right(
            "Dunnett's test.",
            "The usual fertilizer is the control, and the test allows for just the four "
            "comparisons with it.",
        ),
        hints=["One of the five groups has a special role. What is such a group called?"],
    ),
]

PREDICTIONS = {
    "which_test": [
        prediction(
            "Twelve judges each give a score to the same four wines. No order of the wines is "
            "predicted. Which test fits?",
            ["Kruskal-Wallis", "Friedman", "Page", "One-way ANOVA"],
            answer="Friedman",
            try_it="Under **Design**, choose **Blocks, or each subject under each treatment**. "
            "Leave the other answers as they are.",
            why="The judges are blocks, and the values are scores.",
        ),
        prediction(
            "No judge can taste more than three of the four wines. So a plan has every pair of "
            "wines tasted together equally often. Which test fits now?",
            ["Aligned ranks", "Friedman", "Kruskal-Wallis", "Durbin"],
            answer="Durbin",
            try_it="Keep that design. Under **Empty cells**, choose **by a balanced plan**.",
            why="The judges are still blocks, but some cells are empty by a balanced plan.",
        ),
        prediction(
            "Each judge tastes all four wines, but says only whether they would buy each one. "
            "Which test fits?",
            ["Cochran's Q", "The median test", "Durbin", "Two-way ANOVA"],
            answer="Cochran's Q",
            try_it="Set **Empty cells** back to **none**. Under **The values are**, choose "
            "**yes or no**.",
            why="The blocks are complete, and each value is a yes or a no.",
        ),
        prediction(
            "Each judge tastes all four wines, and we measure for how many seconds the taste "
            "lasts. Such times are roughly normal. Which test fits?",
            ["One-way ANOVA", "Welch's ANOVA", "Repeated-measures ANOVA", "Levene's test"],
            answer="Repeated-measures ANOVA",
            try_it="Under **The values are**, choose **roughly normal**.",
            why="Each judge is measured four times. The other three tests need independent groups.",
        ),
    ],
    "power": [
        prediction(
            "When four groups rise steadily, Jonckheere-Terpstra has a power of 74%, and "
            "Kruskal-Wallis 40%. What will Jonckheere-Terpstra's power be if only the two middle "
            "groups are raised?",
            ["Below 5%", "About 20%", "About 40%", "About 70%"],
            answer="Below 5%",
            try_it="Under **Pattern**, choose **middle groups up**.",
            why="It falls from 74% to under 3%. A trend test has high power for one pattern, "
            "and very little for most others. (Earlier it did well when only the last group was "
            "raised, because that is a rise too.)",
        ),
        prediction(
            "A study has blocks, and the differences between the blocks grow. Which tests lose "
            "power?",
            ["All of the tests", "Only Friedman", "Only Kruskal-Wallis", "All of the rank tests"],
            answer="Only Kruskal-Wallis",
            try_it="Press **Reset**. Choose the pattern **last group up** and the design "
            "**blocks**. Slide **Block SD** from 0 to 2.",
            why="It is the only one that ignores the blocks. Its power falls from 51% to 1%, "
            "because the differences between blocks hide the effect. The other five tests remove "
            "those differences, and do not move: Friedman stays at 42%, and aligned ranks at 50%.",
        ),
        prediction(
            "ANOVA's true level was 26% when the smallest group had four times the SD of the "
            "others. What will it be with the same SDs, but four groups of equal size?",
            ["About 5%", "About 10%", "About 25%", "About 40%"],
            answer="About 10%",
            try_it="Press **Reset**, and drag the diamond marked **SD** up to 4. Read ANOVA's "
            "level.",
            why="Equal group sizes limit the harm, but the level is still twice the 5% that it "
            "should be.",
        ),
        prediction(
            "The last of four groups is one SD higher than the rest. With 10 values in each "
            "group, Kruskal-Wallis has a power of about 50%. How many in each group give it 80%?",
            ["About 12", "About 18", "About 28", "About 40"],
            answer="About 18",
            try_it="Press **Reset**, and choose the pattern **last group up**. Raise **n** until "
            "that power passes 80%.",
            why="The power is 78% at 16, and 83% at 18. This is how to choose the size of a "
            "study, before you run it.",
        ),
    ],
}
