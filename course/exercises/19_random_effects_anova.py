"""Exercises on the random-effects ANOVA."""

from nptests import Samples, Summaries, random_effects_anova
from nptests.practice import problem
from nptests.practice.exercise_kinds import choice, from_problem, numeric, prediction, right, wrong

_eggs = Samples(
    {"Hen 1": [52, 55, 58], "Hen 2": [60, 61, 65], "Hen 3": [54, 58, 59], "Hen 4": [59, 63, 64]}
)
_hens = problem("random_effects_anova", data=_eggs)
_classes = random_effects_anova(Summaries([50, 56, 61], [8, 8, 8], [4, 6, 20]))

EXERCISES = [
    choice(
        "Which of these factors is best treated as random?",
        wrong(
            "Three doses of a drug, of which one will be put on sale.",
            "A repeat of the study would use the same doses, and each one's mean matters.",
        ),
        right(
            "Eight of a country's 200 laboratories, chosen at random to measure the same sample.",
            "They are a sample of all 200. We want to know how much laboratories vary.",
        ),
        wrong(
            "Two diets, to which volunteers are assigned at random.",
            "The assignment is random, but the diets themselves were chosen on purpose.",
        ),
        hints=["Would a repeat of the study use the same levels, or new ones?"],
    ),
    from_problem(
        _hens,
        "variance_between",
        "Suppose that four hens are picked from a flock, and three eggs of each are weighed in "
        r"grams. Find MSB and MSW, and give the estimate of $\sigma_B^2$.",
        solution=[_hens.solution.terms, _hens.solution.steps["variance_between"]],
        checkpoint="The hens' means are 55, 62, 57 and 62, and their variances 9, 7, 7 and 7. "
        "They lead to MSB = 38 and MSW = 7.5.",
    ),
    from_problem(
        _hens,
        "icc",
        "Now find the intraclass correlation for the same eggs.",
        solution=_hens.solution.steps["icc"],
    ),
    numeric(
        "Three classes of 4, 6 and 20 pupils take a test. Find $n_0$.",
        _classes.n0,
        slips={
            "That is the mean size. With unequal groups, $n_0$ is smaller.": 10,
            "You divided by $k$. The divisor is $k - 1$.": _classes.n0 * 2 / 3,
        },
        hints=[r"Find $N$ and $\sum n_i^2$ first.", r"$n_0 = (N - \sum n_i^2/N)/(k - 1)$."],
        solution=_classes.steps["n0"],
    ),
    choice(
        "Five groups of 4 give MSB = 12 and MSW = 20. What should you report?",
        wrong(
            "The variance between groups is −2.",
            "The formula does give that. But can a variance be below 0?",
        ),
        wrong(
            "The variance between groups is 2.",
            "Dropping the sign turns a lack of variation into evidence of it.",
        ),
        wrong(
            "The groups have been shown to have the same true mean.",
            "Five groups can easily hide a small variance. An estimate is not a proof.",
        ),
        right(
            "The estimate was negative, and is set to 0.",
            "The means are closer than chance usually puts them, as often happens when the true "
            "variance between is small.",
        ),
        hints=[r"Work out $(\mathrm{MSB} - \mathrm{MSW})/n$. What values can a variance take?"],
    ),
    numeric(
        r"Suppose that $\sigma_B^2 = 1800$ and $\sigma^2 = 2400$. A new study makes 2 preparations "
        "from each of 15 batches. What is the standard error of its grand mean?",
        (1800 / 15 + 2400 / 30) ** 0.5,
        slips={
            "That is the variance. Take its square root.": 1800 / 15 + 2400 / 30,
            "That treats the 30 values as independent. How many batch effects are averaged?": (
                (4200 / 30) ** 0.5
            ),
            "The noise is averaged over all the values, not only over the batches.": (
                (4200 / 15) ** 0.5
            ),
        },
        hints=["The grand mean averages $k$ batch effects and $N$ errors."],
        solution=r"$\sqrt{1800/15 + 2400/30} = \sqrt{200} = 14.14$. The same 30 values from 6 "
        r"batches would give $\sqrt{380} = 19.49$, so more batches give a more precise mean.",
    ),
]

PREDICTIONS = {
    "two_variances": [
        prediction(
            "We simulate 200 studies, each with 6 groups of 5 values. Which estimate will vary "
            "more from study to study?",
            ["The SD between", "The SD within", "Both about equally"],
            answer="The SD between",
            try_it="Press **200 samples**. Compare the width of the cloud of dots with its height.",
            why="The cloud is about twice as wide as it is tall. The SD between is estimated "
            "with 5 degrees of freedom, and the SD within with 24.",
        ),
        prediction(
            "You can afford 60 values. Which plan estimates the SD between more precisely?",
            ["5 groups of 12", "20 groups of 3", "Both are equally good"],
            answer="20 groups of 3",
            try_it="Press **Reset**. Set **Groups** to 5 and **Group size** to 12, and press "
            "**200 samples**. Then set them to 20 and 3, and press it again.",
            why="With 20 groups of 3 the cloud is clearly narrower. It stops at 2.4, where that "
            "of 5 groups of 12 reaches 3.3. It is also a little taller, since fewer df are left "
            "within. To learn how groups vary, you need many groups.",
        ),
        prediction(
            "Suppose that the true SD between is 0. How often will its estimate be 0 too?",
            ["Hardly ever", "About half the time", "About 19 times in 20", "Always"],
            answer="About half the time",
            try_it="Press **Reset**. Drag the upper diamond to the left, until the true SD "
            "between is 0. Then press **200 samples**.",
            why="In the other samples, chance spreads the means a little more than usual. The "
            "estimate can then be above 1, though the truth is 0. That is why we need the $F$ "
            "test.",
        ),
    ],
}
