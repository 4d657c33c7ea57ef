"""Exercises on comparing pairs of means."""

from nptests import Summaries, adjust_pvalues, tukey_hsd
from nptests.practice import problem
from nptests.practice.exercise_kinds import choice, from_problem, numeric, right, wrong

_paints = Summaries([42, 47, 51], [4, 6, 5], [8, 8, 8], names=["Gloss", "Matt", "Satin"])
_holm = adjust_pvalues([0.004, 0.020, 0.024, 0.300], method="holm")
_tukey = tukey_hsd(_paints)
_hsd = _tukey.steps["errors"].value[0] * _tukey.critical_range / 2**0.5

EXERCISES = [
    numeric(
        r"Eight independent tests are made at $\alpha = 0.05$, and every null hypothesis is true. "
        "What is the chance of at least one false alarm?",
        1 - 0.95**8,
        digits=2,
        slips={
            "That is the chance of no false alarm.": 0.95**8,
            "Adding the chances gives only an upper bound: two alarms can come together.": 0.4,
            "That is Bonferroni's level for each test.": 0.05 / 8,
        },
        hints=["First find the chance that all eight stay quiet."],
        solution="Each stays quiet with chance 0.95, and all eight with chance $0.95^8 = 0.6634$. "
        "Take that from 1.",
    ),
    from_problem(
        problem("pairwise_t", data=_paints),
        "statistics",
        "Suppose that three paints take these times to dry, in minutes. With the pooled SD, list "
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
        "Four tests give the p-values 0.004, 0.020, 0.024 and 0.300. List Holm's adjusted values.",
        _holm.adjusted,
        digits=2,
        slips={
            "Those are Bonferroni's. Holm's multiplier falls at each step.": [
                0.016,
                0.08,
                0.096,
                1,
            ],
            "Those are the products. Are they still in order?": [0.016, 0.06, 0.048, 0.3],
            "Holm mends the order by raising a value, not lowering.": [0.016, 0.048, 0.048, 0.3],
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
]
