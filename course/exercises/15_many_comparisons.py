"""Exercises on comparing pairs of means."""

from nptests import Summaries, adjust_pvalues, tukey_hsd
from nptests.practice import problem
from nptests.practice.exercise_kinds import choice, from_problem, numeric, prediction, right, wrong

_paints = Summaries([42, 47, 51], [4, 6, 5], [8, 8, 8], names=["Gloss", "Matt", "Satin"])
_holm = adjust_pvalues([0.004, 0.020, 0.024, 0.300], method="holm")
_tukey = tukey_hsd(_paints)
_hsd = _tukey.steps["errors"].value[0] * _tukey.critical_range / 2**0.5

EXERCISES = [
    numeric(
        r"Eight independent tests are made at $\alpha = 0.05$, and every null hypothesis is "
        "true. What is the chance of at least one type I error (false alarm)?",
        1 - 0.95**8,
        digits=2,
        slips={
            "That is the chance of no false alarm.": 0.95**8,
            "Adding the chances gives only an upper bound: two false alarms can happen in one "
            "study.": 0.4,
            "That is Bonferroni's level for each test.": 0.05 / 8,
        },
        hints=["First find the chance that none of the eight gives a false alarm."],
        solution="Each avoids a false alarm with chance 0.95, and all eight with chance $0.95^8 "
        "= 0.6634$. Subtract that from 1.",
    ),
    from_problem(
        problem("pairwise_t", data=_paints),
        "statistics",
        "Suppose that three paints take these times to dry, in minutes. With the pooled SD, find "
        "$t$ for Gloss − Matt, Gloss − Satin and Matt − Satin.",
    ),
    numeric(
        f"For 3 means and 21 df, the tables give $q^* = {_tukey.critical_range:.3f}$. Find the "
        "honestly significant difference for the same paints.",
        _hsd,
        show=_paints,
        slips={
            r"Divide $q^*$ by $\sqrt{2}$ before you multiply by the SE.": _hsd * 2**0.5,
            "That is $t^*$. Now multiply by the standard error.": _tukey.critical_range / 2**0.5,
            r"You divided by $\sqrt{2}$ once too often.": _hsd / 2**0.5,
        },
        hints=[
            "The groups are equal in size, so all three pairs have the same standard error.",
            r"The HSD is $t^* \times \mathrm{SE}$, with $t^* = q^*/\sqrt{2}$.",
        ],
        solution=[_tukey.steps[key] for key in ("errors", "adjusted", "decision")],
    ),
    numeric(
        "Four tests give the p-values 0.004, 0.020, 0.024 and 0.300. Find Holm's adjusted "
        "value for each.",
        _holm.adjusted,
        labels=["p = 0.004", "p = 0.020", "p = 0.024", "p = 0.300"],
        digits=2,
        slips={
            "Those are Bonferroni's. Holm's multiplier falls at each step.": [
                0.016,
                0.08,
                0.096,
                1,
            ],
            "Those are the products. Are they still in order?": [0.016, 0.06, 0.048, 0.3],
            "Holm's method restores the order by raising a value, not by lowering one.": [
                0.016,
                0.048,
                0.048,
                0.3,
            ],
        },
        hints=["Multiply by 4, 3, 2 and 1.", "No value may be below the one before it."],
        solution="The products are 0.016, 0.060, 0.048 and 0.300. The third is raised to 0.060. "
        "So it is not rejected at 0.05: the procedure had already stopped at the second.",
    ),
    choice(
        "Tukey's method gives three groups these letters: X has **a**, Y has **ab** and Z has "
        "**b**. What follows?",
        wrong(
            "Something is wrong: if X equals Y and Y equals Z, then X equals Z.",
            "Sharing a letter does not mean that two population means are equal.",
        ),
        wrong(
            "Y differs from both of the others.",
            "Y shares a letter with each of them. What does sharing a letter mean?",
        ),
        right(
            "X and Z differ, and Y is not shown to differ from either.",
            "Y must in truth differ from at least one of them, but the data cannot say which.",
        ),
        hints=["Look for the pairs that have no letter in common."],
    ),
    choice(
        "A researcher plots the means of 8 groups, picks the highest and the lowest, and makes one "
        "$t$ test, which gives $p = 0.03$. Is an adjustment needed?",
        wrong(
            "No, since only one test was made.",
            "How was that pair chosen? Would it be the same pair in another sample?",
        ),
        right(
            "Yes, for all 28 pairs.",
            "Picking the widest gap is a search of all the pairs. Tukey's method is made for it.",
        ),
        wrong("Yes, for 8 tests.", "It is comparisons that must be counted, not groups."),
        hints=["If all 8 populations were alike, how would the widest gap in a sample look?"],
    ),
    choice(
        "A 95% confidence interval for the difference between two population means runs from −1 "
        "to 12. What follows?",
        wrong(
            "The two population means are equal, since the interval contains 0.",
            "It also contains 5 and 10. Do the data rule those out?",
        ),
        wrong(
            "95% of the differences between two individuals lie from −1 to 12.",
            "Individuals vary much more than means do. What does the interval estimate?",
        ),
        right(
            "The data fit a difference of 0, but they also fit one as large as 12.",
            r"The test does not reject at $\alpha = 0.05$, and a large difference is still "
            "possible. More data would give a narrower interval.",
        ),
        hints=["The interval holds every true difference that the test would not reject."],
    ),
    numeric(
        "Suppose that four new paints are each to be compared with a standard one. There are 8 "
        "boards for each of the five paints, and MSW = 25. Dunnett's table gives $t^* = 2.56$. "
        "How far must a new paint's mean be from the standard's to be shown to differ?",
        2.56 * (25 * 2 / 8) ** 0.5,
        slips={
            r"The SE needs $1/8 + 1/8$, and Dunnett's $t^*$ is not divided by $\sqrt{2}$.": 4.525,
            "That is the standard error. Multiply it by $t^*$.": 2.5,
            "The pooled SD is the square root of MSW.": 2.56 * 25 / 2,
        },
        hints=["Find the standard error of a difference, as for any pooled $t$ test."],
        solution=r"$\mathrm{SE} = 5 \sqrt{1/8 + 1/8} = 2.5$, so the critical difference is "
        r"$2.56 \times 2.5 = 6.4$.",
    ),
]

PREDICTIONS = {
    "many_tests": [
        prediction(
            r"We make independent tests at $\alpha = 0.05$, with no adjustment. How many tests "
            "are needed before a false alarm is more likely than not?",
            ["11", "14", "20", "35"],
            answer="14",
            try_it="Drag the black diamond to the right, until the formula's unadjusted chance "
            "passes 0.5.",
            why="The formula gives 0.487 for 13 tests, and 0.512 for 14.",
        ),
        prediction(
            "We make 100 independent tests, and use Bonferroni's rule. What is the chance of at "
            "least one type I error (false alarm)?",
            ["About 0.0005", "About 0.005", "About 0.05"],
            answer="About 0.05",
            try_it="Drag the black diamond to 100 tests, and compare the two columns of the table.",
            why="Unadjusted, the chance is 0.994. With the rule it is still 0.049. But each test "
            r"must now reach $p \le 0.0005$, so real differences are harder to find too.",
        ),
        prediction(
            "Ten tests are so closely related that they always give the same answer. With no "
            "adjustment, what is the chance of at least one type I error (false alarm)?",
            ["About 0.05", "About 0.40", "About 0.50"],
            answer="About 0.05",
            try_it="Press **Reset**, and raise **Correlation** to 1. Watch both rows of dots.",
            why="Ten copies of a test are one test. The unadjusted dots fall to about 0.05, far "
            "below the formula. Bonferroni's fall to about 0.005: the rule is still safe, but "
            "ten times as strict as necessary.",
        ),
    ],
    "walkthrough": [
        prediction(
            "Suppose that 40 previously exposed children had been tested instead of 15, with the "
            "same mean and SD. Which pairs would Tukey's method show to differ?",
            ["Only pair 1-2, as before", "Pairs 1-2 and 1-3", "All three pairs"],
            answer="Pairs 1-2 and 1-3",
            try_it="Go to step 8, **Decide, pair by pair**, and tick **Edit data**. Change the "
            "third size from 15 to 40, and press Enter.",
            why="The gap of pair 1-3 is still 5.70, but its critical difference falls from 7.02 "
            "to 4.915. When a pair is not shown to differ, the reason may only be that there are "
            "too few data.",
        ),
        prediction(
            "Suppose instead that the SD of group 3 had been 20, about twice its real value. "
            "Groups 1 and 2 are unchanged. What happens to the adjusted p-value of pair 1-2?",
            ["It falls.", "It stays the same.", "It rises."],
            answer="It rises.",
            try_it="Press **Reset**, go back to step 8, and tick **Edit data**. Change the third "
            "SD to 20, and press Enter.",
            why="It rises from 0.024 to 0.070, so the decision changes. Every pair uses the "
            "pooled SD, so one noisy group weakens all the comparisons. Pooling is valid only "
            "if the spreads are alike.",
        ),
    ],
}
