"""Exercises on the trend rank test."""

from nptests import Samples, trend_rank
from nptests.practice import problem
from nptests.practice.exercise_kinds import choice, from_problem, right, wrong

_loaves = Samples(
    {"1 hour": [61, 70, 66], "2 hours": [68, 75, 64, 79, 72], "3 hours": [77, 84, 71, 81]}
)
_problem, _steps = problem("trend_rank", data=_loaves), trend_rank(_loaves).steps

EXERCISES = [
    from_problem(
        _problem,
        "weights",
        "Suppose that 12 loaves are left to rise for 1, 2 or 3 hours, and reach these heights, in "
        "mm. We predict taller loaves after longer times. List the three weights.",
        solution=_steps["weights"],
    ),
    from_problem(_problem, "statistic", "Rank the same loaves, and find $T$."),
    from_problem(
        _problem,
        "z",
        r"Finish the test: find $E(T)$ and $\mathrm{Var}(T)$, and give $z$.",
        solution=[_steps[key] for key in ("expected", "variance", "z", "pvalue")],
    ),
    choice(
        "The last loaves were in fact left for 10 hours, not 3. What does that do to $T$?",
        wrong(
            "It grows, because the last group gets a larger weight.",
            "Look at the rule for the weights. Do the hours appear in it?",
        ),
        right(
            "Nothing.",
            "The weights depend on the sizes and the order of the groups, and neither has changed.",
        ),
        wrong(
            "It shrinks, because the rise is no longer a straight line.",
            "The test never asks for a straight line. What goes into $T$?",
        ),
        hints=["$T$ is made of weights and rank sums. Which of them would change?"],
    ),
    choice(
        "You predicted a rise, and find $z = -2.8$. What is the p-value of the test you planned?",
        wrong(
            "About 0.003.",
            "That is the area to the left of $z$. Which tail did your prediction choose?",
        ),
        wrong(
            "About 0.005.",
            "That is the two-sided p-value, for someone who had predicted no direction.",
        ),
        right(
            "About 0.997.",
            "For a rise, the p-value is the area to the right of $z$. The fall is worth reporting "
            "as a surprise, but to switch tails now would double your rate of false alarms.",
        ),
        hints=["Sketch the normal curve, mark $-2.8$, and shade the side that $H_1$ points to."],
    ),
    choice(
        "A crop will get four amounts of fertilizer. You expect that some helps, and that too much "
        "does harm, but cannot say where the peak lies. Which test should you plan?",
        right(
            "Kruskal-Wallis.",
            "It responds to any pattern of differences. The groups have an order, but your "
            "prediction is not a trend along it.",
        ),
        wrong(
            "The trend rank test, two-sided.",
            "That looks for a steady rise or a steady fall. What does a peak do to $T$?",
        ),
        wrong(
            "The trend rank test, with the groups sorted by their mean ranks.",
            "An order that is taken from the data gives far too many false alarms.",
        ),
        hints=["Recall the simulated power for a rise and for a peak."],
    ),
]
