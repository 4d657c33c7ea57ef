"""Exercises on mixed models."""

from nptests import Blocks, mixed_model
from nptests.practice.exercise_kinds import Content, choice, numeric, prediction, right, wrong

_typing = mixed_model(
    Blocks(
        {
            "Flat": [52, 61, 47, 66, 58, 55],
            "Soft": [50, 57, 48, 61, 57, 51],
            "Split": [56, 64, 53, 67, 64, 59],
        }
    )
)
_flat, _soft, _split = _typing.coefficients.estimates
_, _p_soft, _p_split = _typing.coefficients.pvalues
_output: list[Content] = [_typing.coefficients, _typing.terms]

EXERCISES = [
    numeric(
        "Suppose that six typists each try three keyboards, Flat, Soft and Split, and their words "
        "a minute are counted. From this output, estimate an average typist's speed on Split.",
        _flat + _split,
        show=_output,
        slips={
            "That is the difference from the reference keyboard, not a speed.": _split,
            "That is the speed on the reference keyboard.": _flat,
            "You read the row for Soft.": _flat + _soft,
            "Only one dummy variable is 1 at a time.": _flat + _soft + _split,
        },
        hints=["Which keyboard has no row? The intercept is its mean."],
        solution=f"Flat is the reference, with the mean {_flat:g}. Add Split's coefficient, "
        f"{_split:g}.",
    ),
    numeric(
        "From the same output, give the p-value for the hypothesis that the keyboard makes no "
        "difference at all.",
        _typing.terms["treatment"].pvalue,
        show=_output,
        digits=2,
        slips={
            "That row compares only Soft with Flat.": _p_soft,
            "That row compares only Split with Flat.": _p_split,
        },
        hints=["The hypothesis is about two coefficients at once."],
        solution="The $F$ test of the term asks whether both of its coefficients are 0.",
    ),
    numeric(
        r"A model of marks in schools has $\sigma_B^2 = 20$ and $\sigma^2 = 180$. A school with 3 "
        "pupils has a mean residual of 12, and a school with 36 pupils has one of 6. Find the "
        "predicted effect of the small school, and then that of the large one.",
        [12 * 20 / (20 + 180 / 3), 6 * 20 / (20 + 180 / 36)],
        labels=["school with 3 pupils", "school with 36 pupils"],
        slips={
            "Those are the mean residuals. Shrink them.": [12, 6],
            "You used the ICC for both. The noise in a mean depends on the size.": [1.2, 0.6],
            "Those are the shares that are kept. Multiply each by its mean residual.": [0.25, 0.8],
            "Those are the parts that shrinkage removes. What is kept?": [9, 1.2],
        },
        hints=[r"Find $B_i = \sigma_B^2/(\sigma_B^2 + \sigma^2/n_i)$ for each school."],
        solution=r"The small school keeps $20/(20 + 60) = 0.25$ of its 12, and the large one "
        r"$20/(20 + 5) = 0.8$ of its 6. They change places: three pupils are weak evidence.",
    ),
    numeric(
        "Suppose that 8 people each try two treatments, and that "
        r"$\sigma_B^2 = 90$ and $\sigma^2 = 36$. Find the standard error of the difference between "
        "the two treatments' means.",
        (2 * 36 / 8) ** 0.5,
        slips={
            "That is for two separate groups of 8. Here each person's effect cancels.": (
                (2 * 126 / 8) ** 0.5
            ),
            "A difference includes the noise of two readings.": (36 / 8) ** 0.5,
            "That is the variance. Take its square root.": 2 * 36 / 8,
        },
        hints=["Subtract one person's two readings. What is left of $u_i$, and of the noise?"],
        solution=r"$u_i$ cancels, so the SE is $\sqrt{2 \times 36/8} = 3$. Two separate groups of "
        r"8 would give $\sqrt{2 \times 126/8} = 5.61$.",
    ),
    choice(
        "Three classes are taught by one method and three by another. Each class has 30 pupils. "
        "Why fit a random intercept for the class, and not just run a $t$ test on 180 marks?",
        wrong(
            "The marks may not be normal.",
            "The mixed model assumes normal distributions too, so it does not solve that problem.",
        ),
        wrong(
            "It will make the standard error of the difference smaller.",
            "That happens when treatments are compared within groups. Are they here?",
        ),
        right(
            "Classmates share their class's effect, so the $t$ test would make too many type I "
            "errors.",
            "The methods are compared between classes, and there are only six of those. The mixed "
            "model's test has about 4 degrees of freedom, not 178.",
        ),
        hints=["Does a class's effect cancel when the two methods are compared?"],
    ),
    choice(
        "Twenty patients are each to be measured at four visits. Six of them miss one visit, "
        "because of a bus strike. What does a mixed model do?",
        wrong(
            "It leaves out those six patients.",
            "Friedman's test would need that. Does a mixed model need a complete table?",
        ),
        right(
            "It uses all 74 readings, and allows for who is missing at each visit.",
            "A patient's other readings show whether that patient tends to be high or low. A "
            "strike has nothing to do with the values that were missed, so the gaps cause no "
            "bias.",
        ),
        wrong(
            "It fills each gap with the mean for that visit.",
            "Invented values would be counted as evidence, and would ignore the patient's level.",
        ),
        hints=["Think of what it did with the empty cells of the weight data."],
    ),
]

PREDICTIONS = {
    "shrinkage": [
        prediction(
            "The ICC is 0.5, so the two variances are equal. What share of its distance from the "
            "centre will a group of 1 keep, and what share will a group of 20 keep?",
            ["5% and 50%", "50% and 50%", "50% and 95%", "95% and 50%"],
            answer="50% and 95%",
            try_it="Drag the diamond on the bar under the picture, until the ICC is 0.5.",
            why="A group of 1 keeps 50%: for a single value, $B_i$ **is** the ICC. A group of 20 "
            "keeps $1/(1 + 1/20)$, or 95%. The less we know of a group, the more we rely on what "
            "the others tell us.",
        ),
        prediction(
            "Where will the shrunken means lie if the ICC is 0?",
            ["All at the centre", "At the groups' own means", "Halfway between those two"],
            answer="All at the centre",
            try_it="Drag the ICC to 0, and watch the blue diamonds. Then drag it to 0.99.",
            why="At 0 they all lie on the centre line, as if the groups were alike. At 0.99 "
            "they stay at the groups' own means, as with fixed effects. In the first sample "
            "these two choices are 5.22 and 5.70 away from the true means, while REML's "
            "compromise is only 3.45 away.",
        ),
        prediction(
            "We draw ten new samples. In how many will the shrunken means, taken together, be "
            "nearer the truth than the groups' own means?",
            ["0 to 2", "3 to 5", "6 to 8", "9 or 10"],
            answer="9 or 10",
            try_it="Press **Reset**, and then press **New sample** ten times. Each time, compare "
            "the two distances from the true means.",
            why="Here it happens all ten times. In the long run it is over nine times in ten. "
            "Shrinking makes the estimates for some groups worse, but it reduces the largest "
            "errors.",
        ),
    ],
}
