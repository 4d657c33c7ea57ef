"""Exercises on ties."""

from nptests import Samples, kruskal_wallis
from nptests.practice import problem
from nptests.practice.exercise_kinds import choice, from_problem, numeric, prediction, right, wrong

_pain = Samples(
    {"Rest": [3, 4, 4, 5, 3], "Heat": [2, 3, 3, 4, 2], "Exercise": [1, 2, 3, 2, 1]},
)
_problem = problem("kruskal_wallis", data=_pain)
_steps = kruskal_wallis(_pain).steps
_D, _N = _steps["tie_correction"].value, len(_pain.pooled)
# The sums of a second, larger study: N, S_k and S_r.
_size, _s_k, _s_r = 20, 2490, 2835
_C = _size * (_size + 1) ** 2 / 4
_H = (_size - 1) * (_s_k - _C) / (_s_r - _C)
_H_star = 12 * (_s_k - _C) / (_size * (_size + 1))

EXERCISES = [
    from_problem(
        _problem,
        "rank_sums",
        "Suppose that 15 patients score their back pain from 1 to 5 after one of three "
        "treatments. Find the rank sums of Rest, Heat and Exercise.",
    ),
    numeric(
        "Find the tie correction $D$ for the same pain scores.",
        _D,
        show=_pain,
        slips={
            "That is the share that the ties take away. $D$ is the share that is left.": 1 - _D,
            r"That is $\sum (t^3 - t)$. Now use it to find $D$.": _steps["ties"].value,
            "You counted ties within each group. Pool all the values first.": 1 - 36 / (_N**3 - _N),
        },
        hints=[
            "Count the 1s, the 2s, and so on, in all three groups together: each count is a $t$."
        ],
        solution=[_steps["ties"], _steps["tie_correction"]],
    ),
    numeric(
        f"Another study has $N = {_size}$ values with many ties. Its mid-ranks give "
        f"$S_k = {_s_k}$ and $S_r = {_s_r}$. Find $H$, allowing for the ties.",
        _H,
        slips={
            "That is $H^*$, which makes no allowance for ties.": _H_star,
            "You corrected twice. This formula has already allowed for the ties.": _H**2 / _H_star,
            "The factor in front is $N - 1$, not $N$.": _size * (_s_k - _C) / (_s_r - _C),
            "Subtract $C$ from both sums first.": (_size - 1) * _s_k / _s_r,
        },
        hints=[
            "The sizes of the ties are not given, so use the second method.",
            "$C = N(N+1)^2/4$.",
        ],
        solution=r"$C = 20 \times 21^2/4 = 2205$, so "
        r"$H = 19 \times (2490 - 2205)/(2835 - 2205) = 19 \times 285/630 = 8.595$.",
    ),
    choice(
        "In a set of 20 values, which needs the largest correction?",
        wrong(
            "Ten ties of 2 values.", "Every value is tied, but each pair adds only $2^3 - 2 = 6$."
        ),
        wrong("Four ties of 4 values.", r"Each adds $4^3 - 4 = 60$. Work out the others too."),
        right(
            "One tie of 8 values.",
            "It adds $8^3 - 8 = 504$, against 60 and 240 in all for the others. The size of a tie "
            "matters more than the number of ties.",
        ),
        hints=[r"Work out $\sum (t^3 - t)$ for each."],
    ),
    choice(
        "You find $H^* = 6.3$ for three groups with ties, and the critical value is 5.99. You have "
        "lost the page with the tie correction. What can you say?",
        wrong(
            "Nothing, until the correction is worked out again.",
            "You do not know the size of the correction, but you know its direction.",
        ),
        right(
            "Reject $H_0$: the corrected $H$ is larger still.",
            "$H = H^*/D$, and $D$ is below 1. The correction can change the decision only when "
            "$H^*$ is below the critical value.",
        ),
        wrong(
            "Do not reject $H_0$: ties weaken the evidence, so $H$ is probably below 5.99.",
            "The ties have already had their effect on $H^*$. Which way does dividing by $D$ go?",
        ),
        hints=["Between which two numbers must $D$ lie?"],
    ),
]

PREDICTIONS = {
    "make_ties": [
        prediction(
            "Rounding to the nearest 50 leaves only 9 different values among the 25. About how "
            "large will $D$ be?",
            ["0.5", "0.75", "0.9", "0.99"],
            answer="0.99",
            try_it="Drag the diamond to the right, until it says **round to 50**.",
            why="It is 0.9862. Many small ties hardly matter. $D$ falls far only when one tie "
            "holds a large part of the data.",
        ),
        prediction(
            "Can rounding be so coarse that the corrected $H$ is smaller than $H^*$?",
            ["No, never", "Yes, when most values are tied", "Yes, when $H^*$ is small"],
            answer="No, never",
            try_it="Drag the diamond through all its settings, and compare the two rows of the "
            "table.",
            why=r"$D$ is at most 1, so $H \ge H^*$. A result that is significant before the "
            "correction is still significant after it.",
        ),
        prediction(
            "Before rounding, $H$ was 8.07. Where will the corrected $H$ be after very coarse "
            "rounding?",
            ["Always close to 8.07", "Either above or below 8.07", "Always a long way below 8.07"],
            answer="Either above or below 8.07",
            try_it="Drag the diamond to **round to 200**, and then to **round to 400**.",
            why="Rounded to 200, the data give $H = 3.40$, and rounded to 400 they happen to "
            "give 11.78. The correction puts $H$ on the right scale for the data as recorded. "
            "It cannot restore the order that rounding destroyed.",
        ),
    ],
}
