"""Exercises on q-values and the local false discovery rate."""

from nptests.practice.exercise_kinds import choice, numeric, prediction, right, wrong

EXERCISES = [
    numeric(
        r"Suppose that 5,000 genes are tested, and that 1,600 p-values are above $\lambda = 0.6$. "
        r"Estimate $\pi_0$.",
        1600 / (5000 * 0.4),
        slips={
            r"That counts only the null p-values above $\lambda$. Others lie below.": 1600 / 5000,
            r"You divided by $\lambda$. How wide is the interval from it to 1?": 1600
            / (5000 * 0.6),
            r"Doubling suits only $\lambda = 0.5$. How wide is the interval from $\lambda$ to 1 "
            "here?": 2 * 1600 / 5000,
            "That is the share of the genes that are changed.": 1 - 1600 / (5000 * 0.4),
        },
        hints=["How many p-values would be above 0.6 if no gene were changed?"],
        solution=r"With no gene changed, $5000 \times 0.4 = 2000$ would be above 0.6. There are "
        r"1,600, so $\hat{\pi}_0 = 1600/2000 = 0.8$.",
    ),
    numeric(
        "In the same study, 250 p-values are at or below 0.004. Estimate the FDR of that list.",
        0.8 * 5000 * 0.004 / 250,
        slips={
            r"That counts every null hypothesis as true. Use $\hat{\pi}_0$.": 5000 * 0.004 / 250,
            "That is the expected number of false discoveries. Now find their share.": 16,
            r"You used $1 - \hat{\pi}_0$, the share of changed genes.": 0.2 * 5000 * 0.004 / 250,
        },
        hints=[
            r"You need $\hat{\pi}_0$ from the last exercise. How many genes are unchanged?",
            "What share of those falls at or below 0.004? Divide their number by the length of "
            "the list.",
        ],
        solution=r"About $0.8 \times 5000 = 4000$ genes are unchanged, and "
        r"$4000 \times 0.004 = 16$ of them should be on the list. The estimate is "
        "$16/250 = 0.064$.",
    ),
    numeric(
        "Still in that study, 50 p-values lie between 0.003 and 0.005. Estimate the local fdr of a "
        "gene with $p = 0.004$.",
        0.8 / (50 / (5000 * 0.002)),
        slips={
            r"That is the height $\hat{f}$. What share of it is floor?": 5,
            r"The floor's height is $\hat{\pi}_0$, not 1.": 1 / 5,
            "That is the FDR of the whole list. Use only the genes near 0.004.": 0.064,
            "The ratio is upside down: the floor's height goes in the numerator.": 5 / 0.8,
        },
        hints=[
            "The bar's height is its share of all the genes, divided by its width.",
            r"The local fdr is $\hat{\pi}_0/\hat{f}$.",
        ],
        solution=r"The height is $\hat{f} = 50/(5000 \times 0.002) = 5$, so the local fdr is "
        r"$0.8/5 = 0.16$. Or count: of the 50 genes, $4000 \times 0.002 = 8$ should be unchanged.",
    ),
    choice(
        "A gene has a q-value of 0.05. What is the estimated chance that it is unchanged?",
        wrong(
            "Exactly 5%.",
            "The 5% is an average over this gene and all the genes with smaller p-values.",
        ),
        wrong("Below 5%.", "Is this gene among the best on its list, or among the worst?"),
        right(
            "Usually well above 5%.",
            "It stands at the end of a list whose local fdr values average 5%, and the genes "
            "before it have lower ones.",
        ),
        hints=["A list's FDR is the average of the local fdr of its members."],
    ),
    choice(
        "When do q-values find many more genes than Benjamini-Hochberg at the same level?",
        right(
            "When a large share of the genes is really changed.",
            r"Then $\hat{\pi}_0$ is well below 1, and it is the only difference between the two.",
        ),
        wrong(
            "When only a few of the genes are really changed.",
            r"What is $\hat{\pi}_0$ then, and what does multiplying by it do?",
        ),
        wrong(
            "When there are only a few tests.",
            r"Few tests make $\hat{\pi}_0$ unreliable. That does not produce real discoveries.",
        ),
        hints=["Write the q-value in terms of the Benjamini-Hochberg value."],
    ),
    numeric(
        "Four simulated studies give $(V, R)$ = (0, 0), (1, 2), (0, 4) and (1, 4). From these, "
        "estimate the FDR, the positive FDR and the marginal FDR.",
        [0.75 / 4, 0.75 / 3, 2 / 10],
        labels=["FDR", "positive FDR", "marginal FDR"],
        slips={
            "The first two are swapped. The positive FDR leaves out the empty study.": [
                0.75 / 3,
                0.75 / 4,
                2 / 10,
            ],
            "Leave out only the study with $R = 0$, not every one with $V = 0$.": [
                0.75 / 4,
                0.75 / 2,
                2 / 10,
            ],
        },
        hints=["Find $V/R$ for each study. For the marginal FDR, add up first and then divide."],
        solution="The shares are 0, 0.5, 0 and 0.25. Their mean is $0.75/4 = 0.1875$. Without the "
        "empty study it is $0.75/3 = 0.25$. In all, 2 of the 10 discoveries are false, or 0.2.",
    ),
]

PREDICTIONS = {
    "mixture": [
        prediction(
            r"The share of unchanged genes, $\pi_0$, rises from 0.7 to 0.95. One gene has $p = "
            "0.1$ in both cases. What happens to the chance that this gene is a false discovery?",
            ["It falls.", "It stays the same.", "It rises."],
            answer="It rises.",
            try_it=r"Keep the threshold at 0.1, and drag the blue diamond up to $\pi_0 = 0.95$. "
            "Watch the column **True**.",
            why="The true local fdr rises from 0.554 to 0.910, and the FDR from 0.252 to 0.733. "
            "How much a p-value tells us depends on how common real effects are.",
        ),
        prediction(
            "The real effects grow from 1 to 2 standard deviations. The threshold stays at 0.1. "
            "Which of the two rates at that threshold will fall?",
            ["Both of them", "Only the FDR", "Only the local fdr", "Neither of them"],
            answer="Only the FDR",
            try_it="Press **Reset**, and raise **Effect (SD)** to 2.",
            why="The FDR falls to 0.190, but the local fdr rises to 0.971. Such strong effects "
            "nearly always give tiny p-values, so a gene at 0.1 is almost surely unchanged. So "
            "a list can have a low FDR, although its last genes are nearly all false.",
        ),
        prediction(
            r"The real effects are weak, only 0.3 standard deviations. The true $\pi_0$ is 0.7. "
            "What will its **estimate** be?",
            ["About 0.45", "About 0.70", "About 0.75", "About 0.95"],
            answer="About 0.95",
            try_it="Press **Reset**, and lower **Effect (SD)** to 0.3. Read the column "
            "**Estimated**.",
            why="The estimate climbs to 0.939. Weak effects give nearly flat p-values, which "
            "look like part of the floor. The estimated rates are then too high, which is the "
            "safe direction.",
        ),
    ],
}
