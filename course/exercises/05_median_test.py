"""Exercises on the median test."""

from nptests import Samples, median_test
from nptests.null import ChiSquare
from nptests.practice import problem
from nptests.practice.exercise_kinds import choice, from_problem, numeric, prediction, right, wrong

_waits = Samples(
    {"North": [4, 9, 6, 13, 7], "Centre": [15, 11, 22, 18, 8], "South": [12, 5, 16, 10, 14]}
)
_problem = problem("median_test", data=_waits)
# Three groups of 10, with 2, 5 and 8 values above the median.
_split = median_test([[1] * above + [0] * (10 - above) for above in (2, 5, 8)])

EXERCISES = [
    from_problem(
        _problem,
        "observed",
        "Suppose that 15 patients at three clinics have these waiting times, in minutes. Find "
        "each clinic's count above the median, and then each clinic's count at or below it.",
    ),
    from_problem(_problem, "statistic", "Now find $X^2$ for the same waits."),
    numeric(
        "Three groups of 10 have 2, 5 and 8 values above the median of all 30. Find the p-value "
        r"from the $\chi^2$ curve.",
        _split.pvalue,
        digits=2,
        slips={
            "That is $X^2$. Now find its p-value.": _split.statistic,
            "You added only the top row of the table.": _split.null.pvalue(_split.statistic / 2),
            "You used $k$ degrees of freedom.": ChiSquare(3).pvalue(_split.statistic),
            "That is the area to the left of $X^2$.": 1 - _split.pvalue,
        },
        hints=[
            "Write out both rows of the table.",
            "Every expected count is 5, and there are 2 df.",
            "With 2 df, the area to the right of $x$ is $e^{-x/2}$, so a calculator is enough.",
        ],
        solution=[*_split.steps[3:7]],
    ),
    choice(
        "A trial of three kinds of lamp ends after 1,000 hours. By then 70% of the lamps have "
        "failed, and the rest are still burning. Can the median test compare their lifetimes?",
        wrong(
            "No: the median cannot be found until every lamp has failed.",
            "The median is the time by which half have failed. Has that time passed?",
        ),
        wrong(
            "Only if the lamps that are still burning are left out.",
            "That would throw away the best lamps, and so hide the best kind.",
        ),
        right(
            "Yes, and the unfinished lifetimes make no difference to it.",
            "The median is known, and every lamp still burning is above it. The test needs "
            "nothing else.",
        ),
        hints=["What does the test need to know about each lifetime?"],
    ),
    choice(
        "On one data set, Kruskal-Wallis gives $p = 0.01$ and the median test $p = 0.20$. What is "
        "the likeliest reason?",
        wrong(
            "One of them has been worked out wrongly.",
            "They are different statistics, and they need not agree.",
        ),
        right(
            "The groups differ in the order of their values within each half.",
            "Kruskal-Wallis uses that order, and the median test throws it away.",
        ),
        wrong(
            "The median test has shown that the medians are equal.",
            "A large p-value is a lack of evidence, and does not prove that the medians are equal.",
        ),
        hints=["What does each test keep of a value?"],
    ),
    choice(
        "A new machine fills 10 bags, whose weights vary very little. An old one fills 40, whose "
        "weights vary widely. The median test gives $p = 0.03$. What should the report say?",
        right(
            "The machines seem to differ, but the evidence about their medians is weaker than "
            "$p$ suggests.",
            "With such unequal spreads, the test rejects well over 5% of the time even when the "
            "true medians are equal.",
        ),
        wrong(
            "The medians differ at the 5% level, since this test does not depend on the spreads.",
            "The line $M$ is an estimate. What does a small error in it do to a narrow group?",
        ),
        wrong(
            "The medians are equal, and the unequal spreads alone made the p-value small.",
            "That is possible, but the data do not show it. The medians may differ too.",
        ),
        hints=["For which null hypothesis does the test keep its 5% level?"],
    ),
]

PREDICTIONS = {
    "walkthrough": [
        prediction(
            "B's responses are replaced by 1, 2, 3 and 4, far below all the others. What "
            "happens to $X^2$?",
            ["It rises a little.", "It stays the same.", "It rises a great deal."],
            answer="It stays the same.",
            try_it="Move to step 5, **Add up the discrepancies**, and tick **Edit data**. "
            "Replace B's responses by 1, 2, 3, 4, and press Enter.",
            why="It stays at 5.2541. B had four values below the line, and it still has. The "
            "test cannot see how far below they are.",
        ),
        prediction(
            "Start again from the real data. One response in D goes up a little, from 272 to "
            "290. How much does $X^2$ change?",
            ["Not at all", "By less than 0.1", "By more than 1"],
            answer="By more than 1",
            try_it="Press **Reset**, go back to step 5, and tick **Edit data**. Change D's 272 "
            "to 290, and press Enter.",
            why="The value crosses the line, the median moves to 284, and $X^2$ jumps from "
            "5.2541 to 6.4227. The median test notices only what happens at the middle of the "
            "data.",
        ),
    ],
}
