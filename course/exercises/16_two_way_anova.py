"""Exercises on two-way analysis of variance."""

from nptests.display import Table
from nptests.practice.exercise_kinds import choice, numeric, prediction, right, wrong

_HEAD = ["Watering", "No feed", "Feed"]
_yields = Table.of(_HEAD, [["Weekly", 10, 14], ["Daily", 12, 24]], caption="Cell means, in kg.")

EXERCISES = [
    numeric(
        "Suppose that tomato plants are watered weekly or daily, with or without a feed (a "
        "fertilizer). Three of the mean yields are shown. What would the fourth be if there "
        "were no interaction?",
        16,
        show=Table.of(_HEAD, [["Weekly", 10, 14], ["Daily", 12, "?"]]),
        slips={
            "That leaves out the effect of daily watering.": 14,
            "That leaves out the effect of the feed.": 12,
            "With no interaction the effects add. You multiplied them.": 16.8,
        },
        hints=["The feed would add as much in the second row as it does in the first."],
        solution="The feed adds 4 kg with weekly watering. Parallel lines need 12 + 4 = 16.",
    ),
    numeric(
        "In fact the fourth mean is 24, and each cell has 5 plants. Find SSR, SSC and SSI.",
        [180, 320, 80],
        labels=["SSR", "SSC", "SSI"],
        show=_yields,
        slips={
            "Count each square once for every plant that shares it.": [18, 32, 16],
            "A row or a column holds 10 plants, not 5.": [90, 160, 80],
            "Your SSI is all the variation between cells. Subtract SSR and SSC from it.": [
                180,
                320,
                580,
            ],
            "The rows are the watering, and the columns the feed.": [320, 180, 80],
        },
        hints=[
            "Find the row means, the column means and the grand mean.",
            r"For SSI, square each $\bar{y}_{ij} - \bar{y}_{i\cdot} - \bar{y}_{{\cdot}j} + "
            r"\bar{y}$.",
        ],
        solution=[
            "The row means are 12 and 18, the column means 11 and 19, and the grand mean 15.",
            r"$\mathrm{SSR} = 10 \times (3^2 + 3^2) = 180$, and "
            r"$\mathrm{SSC} = 10 \times (4^2 + 4^2) = 320$.",
            "The first cell's gap is 10 − 12 − 11 + 15 = 2, and the others are −2, −2 and 2. So "
            r"$\mathrm{SSI} = 5 \times 4 \times 2^2 = 80$.",
        ],
    ),
    numeric(
        "A 3 × 4 table has 5 values in each cell, with SSI = 90 and SSE = 240. Find $F$ for the "
        "interaction.",
        (90 / 6) / (240 / 48),
        slips={
            "You divided by SSE. Turn it into MSE first.": (90 / 6) / 240,
            "Divide each sum of squares by its df first.": 90 / 240,
            "The interaction has $(r-1)(c-1)$ df, not $rc - 1$.": (90 / 11) / (240 / 48),
            "The error has $N - rc$ df. It is the total that has $N - 1$.": (90 / 6) / (240 / 59),
        },
        hints=["There are 60 values in 12 cells. Find the two df first."],
        solution="The interaction has 2 × 3 = 6 df, and the error 60 − 12 = 48. The mean squares "
        "are 15 and 5, so $F = 3$.",
    ),
    choice(
        "A trial of a drug in young and old patients finds a strong interaction of drug and age, "
        "and $p = 0.8$ for the drug's main effect. What should it report?",
        wrong(
            "That the drug has no effect.",
            "A main effect is an average over the ages. What can an average hide?",
        ),
        right(
            "The drug's effect in each age group separately.",
            "These are its simple effects. The drug may help one group and harm the other.",
        ),
        wrong(
            "That there is a mistake, since an interaction needs main effects.",
            "Try to draw two lines that cross, with equal means in the margins.",
        ),
        hints=["Sketch an interaction plot that would give these two results."],
    ),
    numeric(
        "The tomatoes are fitted by a regression, with weekly watering and no feed as references. "
        "Find the four coefficients: the intercept, daily, feed, and their product.",
        [10, 2, 4, 8],
        labels=["intercept", "daily", "feed", "daily × feed"],
        show=_yields,
        slips={
            "Those are the cell means. Three coefficients are differences.": [10, 12, 14, 24],
            "In the last cell all the dummies are 1. Daily and feed add their part.": [
                10,
                2,
                4,
                14,
            ],
            "Those are the model's effects, measured from the grand mean.": [15, 3, 4, 2],
            "You used the margins. Compare with the reference cell alone.": [10, 6, 8, 8],
        },
        hints=[
            "The intercept is the reference cell's mean.",
            "All four coefficients together must add up to the last cell's mean.",
        ],
        solution="The intercept is 10. Daily adds 12 − 10 = 2, and feed 14 − 10 = 4. These predict "
        "16 for the last cell, so the product must supply the other 24 − 16 = 8.",
    ),
    choice(
        "Two students fit the same model to the same table. They agree on the interaction and the "
        "error, but get different sums of squares for the rows. What is the likely reason?",
        right(
            "The cells are unequal, and they used different types of sums of squares.",
            "With unequal cells, what the rows add depends on what is in the model already.",
        ),
        wrong(
            "The cells have unequal variances.",
            "That can make a p-value unreliable, but both would still get the same one.",
        ),
        wrong(
            r"They tested at different levels $\alpha$.",
            "The level affects the decision, and none of the arithmetic before it.",
        ),
        hints=["When do the two factors overlap in what they explain?"],
    ),
    numeric(
        "The tomatoes have 5 plants in each cell, and MSE = 20. Find $F$ for the simple effect of "
        "the feed, with weekly and with daily watering.",
        [2, 18],
        labels=["weekly", "daily"],
        show=_yields,
        slips={
            "Those are the sums of squares. Divide each by its df, and by MSE.": [40, 360],
            "Count each square once for every plant in its cell.": [0.4, 3.6],
            "Measure from the row's own mean, not from the grand mean.": [6.5, 22.5],
            "Two cells have 1 df between them, not 2.": [1, 9],
            "Those compare the waterings, down each column. Work along the rows.": [0.5, 12.5],
        },
        hints=[
            "Take one row at a time, and find its mean.",
            r"$\mathrm{SS}_i = n \sum_j (\bar{y}_{ij} - \bar{y}_{i\cdot})^2$, on $c - 1$ df.",
        ],
        solution=r"The row means are 12 and 18. The sums of squares are $5 \times (2^2 + 2^2) = "
        r"40$ and $5 \times (6^2 + 6^2) = 360$, each on 1 df. Divide them by 20.",
    ),
]

PREDICTIONS = {
    "interaction": [
        prediction(
            "Men have a mean blood pressure of 146 with no diet, and 132 with it. Women have 128 "
            "with the diet. Which mean for women with no diet would give no interaction?",
            ["114", "128", "142", "146"],
            answer="142",
            try_it="Drag only the mean of the women with no diet, until the interaction's SS is 0.",
            why="At 142, women fall by 14 too. The lines are parallel, and the interaction's sum "
            "of squares is 0. The lines need not lie on top of each other, and they need not be "
            "flat.",
        ),
        prediction(
            "Suppose that the diet lowers men's blood pressure by 12, and raises women's by 12. "
            "What will the test of the diet's main effect find?",
            ["No evidence", "Weak evidence", "Very strong evidence"],
            answer="No evidence",
            try_it="Under **Pattern**, choose **Interaction only**. Read the row for Diet.",
            why="It finds nothing at all: $F = 0$ and $p = 1$. The two changes cancel in the "
            "average, though the diet affects both sexes. So **look at the interaction first**, "
            "before you trust a main effect.",
        ),
        prediction(
            "The diet works for men only. With 10 people in each cell, the interaction has "
            "$p = 0.009$. What will $p$ be with the same four means, but 4 people in each cell?",
            ["Still 0.009", "Larger, but below 0.05", "Above 0.05"],
            answer="Above 0.05",
            try_it="Press **Reset**, and lower **Cell size** to 4.",
            why="The lines do not move, but $p$ rises from 0.009 to 0.106. Sample lines are "
            "hardly ever exactly parallel, and with small cells chance can make them far from "
            "parallel. That is why we need a test as well as a picture.",
        ),
    ],
}
