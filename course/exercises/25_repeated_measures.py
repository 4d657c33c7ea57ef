"""Exercises on repeated-measures analysis of variance."""

from nptests import Blocks
from nptests.practice import problem
from nptests.practice.exercise_kinds import choice, from_problem, numeric, prediction, right, wrong

_typists = problem(
    "repeated_measures_anova",
    data=Blocks({"Flat": [41, 47, 53, 47], "Split": [42, 50, 56, 48], "Soft": [49, 50, 56, 61]}),
)
_b, _k, _SST, _SSTr, _SSBl = 10, 4, 900, 135, 495
_df1, _df2, _SSE, _epsilon = _k - 1, (_b - 1) * (_k - 1), _SST - _SSTr - _SSBl, 0.6
_MSTr, _MSE = _SSTr / _df1, _SSE / _df2

EXERCISES = [
    numeric(
        "Suppose that 10 subjects are each measured under 4 treatments, and that SST = 900, "
        "SSTr = 135 and SSBl = 495. Complete the analysis.",
        [_SSE, _df2, _MSTr / _MSE],
        labels=["SSE", "df of the error", "F"],
        slips={
            "That is the one-way ANOVA. Take the subjects out of the error and of its df.": [
                _SSE + _SSBl,
                _b * _k - _k,
                _MSTr / ((_SSE + _SSBl) / (_b * _k - _k)),
            ],
            "SSE is right. Now take the subjects' $b - 1$ df out of the error too.": [
                _SSE,
                _b * _k - _k,
                _MSTr / (_SSE / (_b * _k - _k)),
            ],
            "Divide each sum of squares by its df before you compare them.": [
                _SSE,
                _df2,
                _SSTr / _SSE,
            ],
        },
        hints=[
            "The three sums of squares add up to SST.",
            "The treatments have $k - 1$ df, and the error has $(b-1)(k-1)$.",
        ],
        solution=r"SSE is $900 - 135 - 495 = 270$, with $9 \times 3 = 27$ df. So MSE is 10, MSTr "
        "is $135/3 = 45$, and $F = 45/10 = 4.5$.",
    ),
    numeric(
        r"In that study of 10 subjects and 4 treatments, $\varepsilon = 0.6$. Find the three "
        "numbers from which the corrected p-value is computed.",
        [_MSTr / _MSE, _epsilon * _df1, _epsilon * _df2],
        labels=["F", "first df", "second df"],
        slips={
            "The correction changes only the df. $F$ stays as it is.": [
                _epsilon * x for x in (_MSTr / _MSE, _df1, _df2)
            ],
            "Correct both df.": [_MSTr / _MSE, _df1, _epsilon * _df2],
            r"Multiply by $\varepsilon$. The correction must lower the df.": [
                _MSTr / _MSE,
                _df1 / _epsilon,
                _df2 / _epsilon,
            ],
            "Keep the decimals. An $F$ curve does not need whole df.": [_MSTr / _MSE, 2, 16],
        },
        hints=[
            r"Start from your answers to exercise 25.1. Which numbers does $\varepsilon$ multiply?"
        ],
        solution=r"$F$ is still 4.5. The df are $0.6 \times 3 = 1.8$ and $0.6 \times 27 = 16.2$.",
    ),
    from_problem(
        _typists,
        "statistic",
        "Suppose that four typists each try three keyboards, and type these numbers of words a "
        "minute. Find $F$ for the keyboards.",
        checkpoint="The grand mean is 50. You should find SSTr = 104, SSBl = 198 and SST = 370.",
    ),
    from_problem(
        _typists,
        "sphericity",
        "For the same typists, find the variance of the differences for each pair of keyboards.",
    ),
    choice(
        "The fourth typist takes a course, and becomes 20 words a minute faster on every keyboard. "
        "What happens to $F$?",
        wrong(
            "It falls, since the values in each column now vary more.",
            "That would happen in a one-way ANOVA. Which sum of squares takes this variation here?",
        ),
        wrong(
            "It rises, since every keyboard's mean is higher.",
            "The grand mean rises by the same amount. Do the keyboards move further apart?",
        ),
        right(
            "It stays exactly as it was.",
            r"No difference within a typist has changed, so SSTr, SSE and $\varepsilon$ stay the "
            "same. SSBl and SST grow by equal amounts.",
        ),
        hints=["What happens to that typist's differences between keyboards?"],
    ),
    choice(
        "In a study of 7 subjects and 4 treatments, Mauchly's test gives $p = 0.31$. For the "
        "treatments, $p = 0.03$ without a correction, and $p = 0.07$ with the Greenhouse-Geisser "
        "correction that was planned. What should the report say?",
        wrong(
            "Sphericity holds, so the treatments differ, with $p = 0.03$.",
            "A large p-value does not prove $H_0$. How much can Mauchly's test detect with 7 "
            "subjects?",
        ),
        right(
            "There is too little evidence that the treatments differ, with $p = 0.07$.",
            "With 7 subjects, Mauchly's test often misses unequal variances. And to change the "
            "method after seeing both p-values raises the type I error rate.",
        ),
        wrong(
            "The treatments have equal means, with $p = 0.07$.",
            "A test that does not reject has not shown that $H_0$ is true.",
        ),
        wrong(
            "There is too little evidence that the treatments differ, with $p = 0.31$.",
            "Mauchly's test is about the variances of differences. It says nothing about means.",
        ),
        hints=["What is the null hypothesis of each test? What was decided before the study?"],
    ),
    choice(
        "Thirty patients have their blood pressure taken at four visits. Twelve of them miss one "
        "visit each, for reasons that have nothing to do with their health. Which analysis uses "
        "all the readings, and allows for the differences between patients?",
        wrong(
            "Repeated-measures ANOVA",
            "It needs complete rows, so it would leave out all the readings of twelve patients.",
        ),
        wrong("Friedman's test", "It ranks each patient's four readings, so it needs all four."),
        wrong(
            "One-way ANOVA of the four visits",
            "It uses every reading, but treats readings from one patient as independent.",
        ),
        right(
            "A mixed model, with a random intercept for each patient",
            "It allows for the patients and accepts gaps. It does assume sphericity, so look at "
            "the variances of the differences too.",
        ),
        hints=["Which methods need a complete table? Which one ignores the patients?"],
    ),
]

PREDICTIONS = {
    "sphericity": [
        prediction(
            "The SD of treatment D goes up from 1 to 5. The four true means stay equal. How often "
            r"will the uncorrected test reject $H_0$ at $\alpha = 0.05$?",
            ["In about 2% of studies", "In about 5%, as before", "In about 10%", "In about 50%"],
            answer="In about 10%",
            try_it="Drag the diamond of D up to 5, and watch the first orange bar.",
            why="The three differences that involve D now have the variance 26, and the others "
            "still have 2. MSE is an average over all six, so it is too small for D. When D's "
            "mean is far from the others by chance, the test treats that as a real effect.",
        ),
        prediction(
            "The SDs stay at 1, 1, 1 and 5, and we take 100 subjects in place of 12. What happens "
            "to the uncorrected test's type I error rate?",
            ["It returns to 5%.", "It stays near 10%.", "It rises above 20%."],
            answer="It stays near 10%.",
            try_it="Leave D at 5, and move **Subjects** to 100.",
            why="More subjects do not repair a wrong assumption. The test still compares $F$ with "
            "the wrong curve.",
        ),
        prediction(
            "Now all four SDs are 5, so the data are noisier than ever. What is the uncorrected "
            "test's type I error rate?",
            ["About 5%", "About 10%", "About 20%"],
            answer="About 5%",
            try_it="Drag A, B and C up to 5 as well.",
            why="All six variances are 50. Sphericity needs them to be equal. They do not have "
            "to be small. More noise lowers the power, but does not change the type I error "
            "rate.",
        ),
    ],
}
