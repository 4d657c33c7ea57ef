"""Exercises on Cochran's Q test."""

from nptests import Blocks, cochran_q
from nptests.display import Formula, Table
from nptests.practice import problem
from nptests.practice.exercise_kinds import choice, from_problem, numeric, prediction, right, wrong

_puzzles = Blocks(
    {
        "Knot": [1, 1, 0, 1, 1, 1, 1, 1],
        "Maze": [1, 0, 0, 1, 1, 0, 1, 1],
        "Riddle": [0, 0, 0, 1, 0, 1, 0, 0],
        "Tiles": [0, 0, 0, 1, 1, 0, 0, 0],
    }
)
_kits = cochran_q([[1, 1]] * 30 + [[1, 0]] * 12 + [[0, 1]] * 3 + [[0, 0]] * 15)

EXERCISES = [
    numeric(
        "Suppose that eight students (the blocks) each try four puzzles, and 1 means solved. How "
        "many of the blocks make a difference to $Q$?",
        sum(0 < total < 4 for total in _puzzles.table.sum(axis=1)),
        show=_puzzles,
        slips={
            "That is all of them. Does every student favour some puzzle?": 8,
            "There are two ways to give the same answer throughout.": 7,
            "Those are the blocks that drop out. How many are left?": 2,
        },
        hints=["Find the row totals $R_i$. For which of them is $R_i(k - R_i)$ zero?"],
        solution=cochran_q(_puzzles).steps[1:2],
    ),
    from_problem(
        problem("cochran_q", data=_puzzles), "statistic", "Now find $Q$ for the same puzzles."
    ),
    choice(
        "A classmate writes 1 for a puzzle that was **not** solved, and 0 for one that was. What "
        "happens to $Q$?",
        wrong("It changes sign.", "$Q$ is built from squares. Can it be negative?"),
        right(
            "It stays the same.",
            "Each distance $C_j - G/k$ only changes sign, and $R_i(k - R_i)$ only has its two "
            "factors swapped.",
        ),
        wrong(
            "It changes, unless exactly half of the answers are 1.",
            "The totals do change. Follow what happens to their distances from their mean.",
        ),
        hints=["$C_j$ becomes $b - C_j$, and $R_i$ becomes $k - R_i$."],
    ),
    numeric(
        "Suppose that 60 water samples are each tested for lead with two kits. The table counts "
        "the samples. Find $Q$, to compare the kits.",
        _kits.statistic,
        show=Table.of(
            ["", "Kit B: yes", "Kit B: no"], [["Kit A: yes", 30, 12], ["Kit A: no", 3, 15]]
        ),
        slips={
            "You used the samples on which the kits agree. Those drop out.": 15**2 / 45,
            "Divide by the number of samples on which the kits disagree, not by all 60.": 81 / 60,
            "Square the difference.": 9 / 15,
            "That has a continuity correction, which $Q$ does not use.": 64 / 15,
        },
        hints=[
            "A block is a sample, and $k = 2$. Which samples count?",
            "Use McNemar's form, $(u - v)^2/(u + v)$.",
        ],
        solution=[
            "Only A finds lead in $u = 12$ samples, and only B in $v = 3$. The other 45 drop out.",
            Formula("Q", r"\frac{(u - v)^2}{u + v}", r"\frac{(12 - 3)^2}{12 + 3}", _kits.statistic),
            "On 1 df the critical value is 3.8415, so there is evidence that A says yes more "
            "often. That does not tell us which kit is right.",
        ],
    ),
    choice(
        "Of 500 people who rate three brands, 496 give all three the same answer. Which p-value "
        "should you report?",
        wrong(
            r"That of the $\chi^2$ curve, since 500 blocks are plenty.",
            "How many of the 500 make any difference to $Q$?",
        ),
        wrong(
            "None: so much agreement proves that the brands are alike.",
            "It suggests that any difference is small, but no data prove $H_0$.",
        ),
        right(
            "The exact one, since only four blocks count.",
            "Four blocks have just $3^4 = 81$ arrangements, which give $Q$ too few values for a "
            "smooth curve to fit.",
        ),
        hints=["Imagine shuffling each person's answers. Whose rows can change?"],
    ),
    choice(
        "Which of these studies needs Cochran's $Q$?",
        wrong(
            "Three groups of 20 patients get one drug each, and each patient recovers or not.",
            "Nothing links a patient in one group to a patient in another, so there are no blocks.",
        ),
        wrong(
            "Twenty judges each score three wines from 1 to 10.",
            "There are blocks, but cutting the scores down to yes and no would waste information.",
        ),
        right(
            "Three doctors each read the same 20 X-rays, and say whether they see a fracture.",
            "Each X-ray is a block, and the doctors are the treatments. $Q$ asks whether some "
            "doctors say yes more often than others.",
        ),
        hints=["You need both blocks and a response with two values."],
    ),
]

PREDICTIONS = {
    "yes_or_no": [
        prediction(
            "Shopper 4 said yes to all three brands. Suppose that this shopper had said no to "
            "all three, so that every column total falls by 1. What happens to $Q$?",
            ["It becomes smaller.", "It stays the same.", "It becomes larger."],
            answer="It stays the same.",
            try_it="Click the three cells of shopper 4, to remove their ticks.",
            why="$Q$ changes with each click, but once all three ticks are gone it is back at "
            "8.2222. A block with only noes is just as unanimous as a block with only yeses.",
        ),
        prediction(
            "We add 90 shoppers who say yes to everything. What happens to $Q$?",
            ["It falls almost to 0.", "It falls a little.", "It stays the same.", "It rises."],
            answer="It stays the same.",
            try_it="Press **Reset**, and slide **Extra blocks, all yes** to 90. Watch the shares "
            "of yeses as well as $Q$.",
            why="The shares go from 0.2, 0.6 and 0.9 to 0.92, 0.96 and 0.99, which look almost "
            "equal. But $Q$ does not move: the same nine shoppers supply the same evidence.",
        ),
        prediction(
            "Shopper 10 said yes to A and B, and no to C. Suppose that this shopper had said yes "
            "to all three. What happens to the evidence that the brands differ?",
            ["It gets stronger.", "It stays the same.", "It gets weaker."],
            answer="It gets stronger.",
            try_it="Press **Reset**, and tick C for shopper 10.",
            why="Now $Q = 12$ and $p = 0.002479$. One block fewer counts, but the block that "
            "dropped out was the one that went against the rest.",
        ),
        prediction(
            "Just one of the thirty answers would, if changed, lift $p$ above 0.05. Which is it?",
            [
                "Shopper 1's no to A",
                "Shopper 3's yes to C",
                "Shopper 10's yes to A",
                "Shopper 4's yes to C",
            ],
            answer="Shopper 4's yes to C",
            try_it="Press **Reset**. Change the answer that you chose, and look at $p$. If it is "
            "still below 0.05, change that answer back and try another.",
            why="Without that yes, a block that did not count now counts against the favourite "
            "brand: $Q = 5.6$ and $p = 0.06081$. A decision based on ten shoppers can depend on "
            "one answer.",
        ),
    ],
}
