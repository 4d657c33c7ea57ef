"""Exercises on the trend rank test."""

from nptests import Samples, trend_rank
from nptests.practice import problem
from nptests.practice.exercise_kinds import choice, from_problem, prediction, right, wrong

_loaves = Samples(
    {"1 hour": [61, 70, 66], "2 hours": [68, 75, 64, 79, 72], "3 hours": [77, 84, 71, 81]}
)
_problem, _steps = problem("trend_rank", data=_loaves), trend_rank(_loaves).steps

EXERCISES = [
    from_problem(
        _problem,
        "weights",
        "Suppose that 12 loaves are left to rise for 1, 2 or 3 hours, and reach these heights, in "
        "mm. We predict taller loaves after longer times. Find $w_1$, $w_2$ and $w_3$.",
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
            "For a rise, the p-value is the area to the right of $z$. The fall is worth "
            "reporting as a surprise, but to switch tails now would double your type I error "
            "rate.",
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
            "An order that is taken from the data gives far too many type I errors.",
        ),
        hints=["Recall the simulated power for a rise and for a peak."],
    ),
]

PREDICTIONS = {
    "group_order": [
        prediction(
            "The rise in the data is made weaker, a little at a time. Which test is the first "
            "to stop rejecting at the 5% level?",
            ["The trend rank test", "Jonckheere-Terpstra", "Kruskal-Wallis"],
            answer="Kruskal-Wallis",
            try_it="Lower **Tilt** one step at a time, and watch the three p-values.",
            why="At a tilt of $-0.1$ the p-value of Kruskal-Wallis is already 0.058, while both "
            "trend tests are near 0.01. They go on rejecting until the tilt reaches $-0.2$.",
        ),
        prediction(
            "The data are tilted further, until the levels clearly fall from group 1 to group "
            "3. Which tests reject now?",
            ["All three", "Only Kruskal-Wallis", "Only the two trend tests", "None"],
            answer="Only Kruskal-Wallis",
            try_it="Lower **Tilt** to $-0.75$.",
            why="Kruskal-Wallis gives $p = 0.008$. The trend tests give $p = 0.999$: they are "
            "looking for a rise, and a fall is no evidence of one.",
        ),
        prediction(
            "The real data are put in the order 1, 3, 2, so that the levels go up and then "
            "down. What will the two trend tests give?",
            ["About 0.001, as before", "About 0.01", "About 0.1", "About 0.9"],
            answer="About 0.1",
            try_it="Press **Reset**, and drag the ringed names sideways, into the order 1, 3, 2.",
            why="Both trend tests give about 0.12, although the groups differ as much as ever. "
            "Only Kruskal-Wallis rejects: its $p = 0.006$ has not moved.",
        ),
    ],
}
