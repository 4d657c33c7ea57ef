"""Exercises on the median test."""

from nptests import Samples, median_test
from nptests.null import ChiSquare
from nptests.practice import problem
from nptests.practice.exercise_kinds import choice, from_problem, numeric, right, wrong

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
        "Suppose that 15 patients wait for these minutes at three clinics. List each clinic's "
        "count above the median, and then each clinic's count at or below it: six numbers in all.",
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
            "The median is known, and every lamp still burning is above it. The test asks no more.",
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
            "A large p-value is a lack of evidence, and proves nothing equal.",
        ),
        hints=["What does each test keep of a value?"],
    ),
]
