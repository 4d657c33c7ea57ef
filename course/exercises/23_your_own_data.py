"""Exercises on reading, checking and reporting one's own data."""

import numpy as np

from nptests import Blocks, Samples, friedman, kruskal_wallis
from nptests.practice.exercise_kinds import choice, numeric, prediction, right, wrong

# The lesson holds the same weights as pasted text.
_loaves = Samples(
    {
        "Old oven": [1210, 1185, 1240, 1195, 1220],
        "New oven": [1305, 1260, 1290, 1235],
        "Stone oven": [1150, 1225, 1170, 1130, 1205],
    }
)
_medians = np.array([np.median(weights) for weights in _loaves.values()])
_ovens = kruskal_wallis(_loaves)
# The sheet "Rehearsal" of course/data/bread.xlsx.
_marks = {"Rye": [11, 15, 8], "Spelt": [12, 14, 10], "Wheat": [12, 16, 9]}
_rehearsal = friedman(Blocks(_marks))

EXERCISES = [
    numeric(
        "Read the pasted weights, and settle the reader's question. Find the median weight in "
        "grams for the old oven, the new oven and the stone oven.",
        _medians,
        labels=_loaves.names,
        slips={
            "Those loaves would weigh about a gram. The comma marks thousands.": _medians / 1000,
            "Those are the means.": [weights.mean() for weights in _loaves.values()],
            "You counted n/a as 0. That loaf was not weighed, so it is left out.": [
                1210,
                1260,
                1170,
            ],
        },
        hints=[
            "The panel asks what the comma means. Each loaf weighs a little over 1,000 grams.",
            "The result of the Kruskal-Wallis test shows each group's median.",
        ],
        solution=[
            'The comma marks thousands, so the decimal mark is a point: in code, decimal=".". '
            "The medians are the middle values of these groups.",
            _loaves,
        ],
    ),
    numeric(
        "Find the Kruskal-Wallis statistic $H$ for the loaves. Before you open the solution, "
        "decide whether the other answer to the reader's question would have changed it.",
        _ovens.statistic,
        slips={
            "That is the p-value.": _ovens.pvalue,
            "You counted n/a as 0. Leave that loaf out.": kruskal_wallis(
                {**_loaves, "New oven": [*_loaves["New oven"], 0]}
            ).statistic,
        },
        hints=["Look at **Result** in the panel, or give the data to nptests.kruskal_wallis."],
        solution=[
            "Dividing every weight by 1,000 changes no rank, so $H$ is the same either way. Only "
            "the medians in your report would have been wrong.",
            _ovens,
        ],
    ),
    numeric(
        'Read the sheet "Rehearsal" of data/bread.xlsx, in which three tasters each marked all '
        "three breads. Find the statistic of the test that suits this design.",
        _rehearsal.statistic,
        slips={
            "That treats the marks as independent. Each row is one taster.": kruskal_wallis(
                _marks
            ).statistic,
            "That is the p-value.": _rehearsal.pvalue,
            "That leaves out the correction for ties.": friedman(
                Blocks(_marks), correct_ties=False
            ).statistic,
        },
        hints=[
            "The tasters are blocks. Which test is for blocks?",
            "In the panel, type data/bread.xlsx as the name of the file. Then choose the sheet and "
            "the **Design**.",
        ],
        solution=[
            "The design needs Friedman's test. In code, use read_blocks with that sheet, and "
            "then friedman.",
            _rehearsal,
        ],
    ),
    choice(
        "Suppose that you measured 30 plants, 10 in each of three groups. The reader shows groups "
        "of 11, 11 and 11. What is the likeliest cause?",
        wrong("Three values are missing.", "That would make the groups smaller, not larger."),
        wrong(
            "One group's name is spelt in two ways.",
            "That would give more groups, with the same number of values in all.",
        ),
        right(
            "A row of the sheet holds something else, such as each column's SD.",
            "One extra value in every group points to one extra row. Find it, and leave it out "
            "with skip=. Checking the counts finds mistakes that a reader cannot see.",
        ),
        hints=["What would add exactly one number to every column of a wide table?"],
    ),
    choice(
        "One value is far above the rest. It matches your notes, and nothing went wrong with that "
        "measurement. With it $p = 0.08$, and without it $p = 0.03$. What do you report?",
        wrong(
            "The result without it, since it is an outlier.",
            "Would you have removed it if that had raised the p-value? A rule that depends on "
            "the result gives too many type I errors.",
        ),
        right(
            "The result with it, and a remark on how much the result depends on that one value.",
            "It is a true measurement, so it belongs to the data. Your report should also say "
            "that the conclusion changes without it.",
        ),
        wrong(
            "The result after replacing it with its group's mean.",
            "That invents a measurement, and makes the group look less variable than it is.",
        ),
        hints=["Is there any evidence that the value is wrong?"],
    ),
    choice(
        "Three diets are compared on 6 mice each, and the Kruskal-Wallis test gives $p = 0.21$. "
        "Which sentence belongs in the report?",
        right(
            "Median gains were 4.1, 4.8 and 5.6 g, with too little evidence of a difference "
            "(Kruskal-Wallis test, 6 mice on each diet, $p = 0.21$).",
            "It gives the sizes, the test and the p-value, and claims no more than they show.",
        ),
        wrong(
            "The diets give the same gain (Kruskal-Wallis test, $p = 0.21$).",
            "With 6 mice on each diet the power is low, so a real difference could well be missed.",
        ),
        wrong(
            "The result was not significant ($p > 0.05$).",
            "Nobody can tell from this what was tested, on how many mice, or what was seen.",
        ),
        hints=["What would a reader need in order to plan a larger study?"],
    ),
]

PREDICTIONS = {
    "your_data": [
        prediction(
            "The panel opens the file of seedlings, and you tell it that the two spellings of "
            "compost are the same. Which p-value will its Kruskal-Wallis test give?",
            ["0.004, as in our paragraph", "A smaller one", "A larger one"],
            answer="A larger one",
            try_it="Under **Settle it**, press **They are the same**.",
            why="It is 0.017. The panel reads the file, in which pot 15 is still 115, and it "
            r"uses the $\chi^2$ curve unless you ask for the exact p-value. Look at **Figure** "
            "before you believe **Result**.",
        ),
        prediction(
            "You also tell the panel that the heights are roughly normal. What will it do?",
            [
                "Suggest ANOVA, and find a difference",
                "Suggest ANOVA, and find none",
                "Keep to the Kruskal-Wallis test",
            ],
            answer="Suggest ANOVA, and find none",
            try_it="Set **The values are** to “roughly normal”.",
            why="It suggests one-way ANOVA, which gives $p = 0.43$. The suggestion is only as "
            "good as your answers, and with that 115 the values are far from normal.",
        ),
        prediction(
            "You start again, and answer that the two spellings differ. How many degrees of "
            "freedom does the Kruskal-Wallis test have now?",
            ["2", "3", "4"],
            answer="3",
            try_it="Press **Reset**. Under **Settle it**, press **They differ**.",
            why="The test has three, not two: “compost” has become a fourth group, of two pots.",
        ),
    ],
}
