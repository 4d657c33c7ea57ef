"""Exercises on meta-analysis."""

from math import log, log10

from nptests import log_odds_ratios
from nptests.practice import problem
from nptests.practice.exercise_kinds import choice, from_problem, numeric, prediction, right, wrong

_trial = log_odds_ratios([10], [100], [25], [100])
_tutoring = problem("meta_analysis", data=[1, 4, 7], variances=[0.5, 1, 2], labels=list("ABC"))
_steps = _tutoring.solution.steps

EXERCISES = [
    numeric(
        "Suppose that a trial has 10 cases among 100 treated people, and 25 among 100 controls. "
        "Find its log odds ratio.",
        _trial.effects[0],
        slips={
            "That is the odds ratio. Now take its natural logarithm.": 1 / 3,
            "You compared risks. For odds, divide the cases by the others, not by the total.": log(
                10 / 25
            ),
            "You took the logarithm to base 10. Use ln.": log10(1 / 3),
            "The odds of the treated go in the numerator.": log(3),
        },
        hints=["How many people in each arm were not cases?", r"$y = \ln(ad/bc)$."],
        solution=_trial.steps[:2],
    ),
    from_problem(
        _tutoring,
        "fixed_estimate",
        "Suppose that three studies measure the marks gained by tutoring. Find the fixed-effect "
        "estimate.",
    ),
    from_problem(
        _tutoring,
        "tau2",
        r"For the same studies, find $Q$ and $C$, and give DerSimonian and Laird's $\tau^2$.",
        solution=[_steps["q"], _steps["c"], _steps["tau2"]],
        checkpoint="The weights are 2, 1 and 0.5. They lead to $Q = 16.71$ and $C = 2$.",
    ),
    from_problem(
        _tutoring,
        "estimate",
        "Now find the random-effects estimate. Before you start: which way will it move?",
        solution=[
            _steps["random_weights"],
            _steps["estimate"],
            "The weights are now nearly equal, so it has moved towards the plain mean, 4.",
        ],
        checkpoint=r"Study A's weight is now $1/(0.5 + \tau^2) = 0.1273$.",
    ),
    choice(
        "Forty trials give a pooled log odds ratio of −0.5, with a confidence interval of −0.7 to "
        "−0.3 and a prediction interval of −1.6 to 0.6. Below 0, the treatment helps. What "
        "follows?",
        wrong(
            "In 95% of settings the true effect lies from −0.7 to −0.3.",
            "The confidence interval is about the mean of the true effects, not about their range.",
        ),
        wrong(
            "There is no evidence of an effect, since one interval includes 0.",
            "Which of the two intervals goes with the test of the mean effect?",
        ),
        right(
            "The treatment helps on average, but in some settings it may not.",
            "The mean is clearly below 0, and the true effects spread widely around it.",
        ),
        hints=["One interval is about the mean effect. What is the other about?"],
    ),
    choice(
        "Imagine every study in a meta-analysis made 100 times as large, with its true effect "
        "unchanged. The true effects do differ. What would happen?",
        right(
            r"$I^2$ would rise towards 100%, and $\tau^2$ would stay about the same.",
            r"The $v_i$ shrink, so the same $\tau^2$ is a larger share of what we see.",
        ),
        wrong(
            r"$\tau^2$ would fall towards 0.",
            r"$\tau^2$ is the variance of the true effects, and those have not changed.",
        ),
        wrong(
            "The random-effects standard error would fall to a tenth.",
            "The fixed-effect one would. But a random-effects weight can never exceed "
            r"$1/\tau^2$.",
        ),
        hints=[r"Which of $v_i$ and $\tau^2$ depends on the size of a study?"],
    ),
]

PREDICTIONS = {
    "forest": [
        prediction(
            r"The diamond for the pooled effect stands at −0.75. We lower $\tau^2$ to 0. How will "
            "the diamond change?",
            [
                "It moves towards 0, and widens.",
                "It moves towards 0, and narrows.",
                "It moves away from 0, and widens.",
                "It moves away from 0, and narrows.",
            ],
            answer="It moves towards 0, and narrows.",
            try_it=r"In the row **A new study**, drag the handle marked $\tau^2$ as far left as "
            "it goes.",
            why="It moves right, to −0.44, and narrows. This is the fixed-effect model, in which "
            "Madras has 44.6% of the weight.",
        ),
        prediction(
            r"We make $\tau^2$ very large. What happens to the trials' shares of the weight?",
            [
                "The largest trials get nearly all of it.",
                "The smallest trials get the most.",
                "The shares become nearly equal.",
            ],
            answer="The shares become nearly equal.",
            try_it="Drag the same handle as far right as it goes, and watch the bars on the right.",
            why="The trial with the most weight has 8.7%, where equal shares would be 7.7%. "
            r"When $\tau^2$ is far larger than every $v_i$, the pooled effect is close to the "
            "plain mean of the $y_i$.",
        ),
        prediction(
            "We leave out the Madras trial. Which pooled estimate will move more?",
            ["The fixed-effect one", "The random-effects one", "Both about equally"],
            answer="The fixed-effect one",
            try_it="Press **Reset**. Click the tick beside the Madras trial, and read the pooled "
            r"estimate. Then drag $\tau^2$ to 0, and read it again.",
            why="The fixed-effect estimate jumps from −0.44 to −0.80. The random-effects "
            "estimate goes only from −0.75 to −0.83. It is always worth checking whether a "
            "conclusion depends on one study.",
        ),
    ],
}
