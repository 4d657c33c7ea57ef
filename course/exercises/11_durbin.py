"""Exercises on balanced incomplete blocks and Durbin's test."""

import numpy as np

from nptests import Blocks, durbin
from nptests.display import Formula, Table
from nptests.null import ChiSquare
from nptests.practice import problem
from nptests.practice.exercise_kinds import choice, from_problem, numeric, prediction, right, wrong

_teas = Blocks(
    {
        "Assam": [62, 81, 45, 70, None],
        "Ceylon": [55, 74, 49, None, 58],
        "Keemun": [71, 88, None, 79, 66],
        "Nilgiri": [48, None, 38, 61, 60],
        "Uva": [None, 77, 52, 73, 69],
    }
)
_result = durbin(_teas)
_rank_sums = np.array(_result.steps["rank_sums"].value)
_plan = ["A, B, C", "D, E, F", "A, B, D", "C, E, F"]

EXERCISES = [
    choice(
        "Six treatments are put in these four blocks. Is the design balanced?",
        wrong(
            "Yes: the blocks are of one size, and every treatment is in two of them.",
            "Both are true, but balance has a third condition.",
        ),
        right(
            "No: some pairs of treatments meet more often than others.",
            "A meets B twice, C once, and E never.",
        ),
        wrong(
            "No: the number of blocks must equal the number of treatments.",
            "It need not. All six pairs of four treatments make a balanced design with $b = 6$.",
        ),
        show=Table.of(["Block", "Treatments"], list(enumerate(_plan, 1)), text_columns=2),
        hints=["Pick one treatment, and list the other treatments that it meets."],
    ),
    numeric(
        "You want to compare 9 treatments in blocks of 3, with every pair meeting once. Find $r$ "
        "and then $b$.",
        [4, 12],
        labels=["r", "b"],
        slips={
            "Those are the right counts in the wrong order.": [12, 4],
            "A treatment meets $h - 1$ others in each of its blocks, not just one.": [8, 24],
            "$r$ is right, but $kr$ counts the values. Each block holds $h$ of them.": [4, 36],
        },
        hints=[
            "A treatment has 8 others to meet. How many does it meet in one block?",
            r"Get $r$ from $r(h-1) = \lambda(k-1)$, and then $b$ from $bh = kr$.",
        ],
        solution=[
            "A treatment meets the 8 others 2 at a time, and the values fill blocks 3 at a time.",
            Formula("r", r"\frac{\lambda(k-1)}{h-1}", r"\frac{1 \times 8}{2}", 4),
            Formula("b", r"\frac{kr}{h}", r"\frac{9 \times 4}{3}", 12),
        ],
    ),
    numeric(
        "Suppose that five tasters (the blocks) each score four of five teas. Find the rank sum "
        "of each tea.",
        _rank_sums,
        labels=_teas.names,
        show=_teas,
        slips={
            "Those are the sums of the scores. Add up their ranks.": np.nansum(_teas.table, axis=0),
            "You ranked from the top. Rank 1 goes to the lowest score.": 20 - _rank_sums,
            "You ranked the empty cells too. They get no rank.": _rank_sums + 5,
        },
        hints=[
            "Rank each row from 1 to 4, skipping its empty cell.",
            "The five sums must add up to $bh(h+1)/2$.",
        ],
        solution=_result.steps[2:4],
    ),
    from_problem(problem("durbin", data=_teas), "statistic", "Now find $T$ for the same teas."),
    numeric(
        "Four treatments are compared in six blocks of two, one block for each pair, with no "
        "ties. What is the largest that $T$ can be?",
        durbin(
            {
                "A": [1, 1, 1, None, None, None],
                "B": [2, None, None, 1, 1, None],
                "C": [None, 2, None, 2, None, 1],
                "D": [None, None, 2, None, 2, 2],
            }
        ).statistic,
        slips={
            r"That is $\sum S_j^2$. Now put it into the formula for $T$.": 86,
            "That is the critical value. Can $T$ reach it?": ChiSquare(3).critical_value(0.05),
        },
        hints=[
            "Let D beat all the others, C beat A and B, and B beat A. A win has rank 2, a loss 1.",
            "Here $h = 2$ and $r = 3$.",
        ],
        solution=[
            "The rank sums are furthest apart when the treatments win 0, 1, 2 and 3 of their "
            "meetings. They are then 3, 4, 5 and 6, and their squares add up to 86.",
            Formula(
                "T",
                "",
                r"\frac{12 \times 3 \times 86}{3 \times 4 \times 3}"
                r" - \frac{3 \times 3 \times 3 \times 3}{1}",
                5,
            ),
            "That is below the critical value, 7.8147. The design is balanced, but too small to "
            "show anything: it needs repeating with new blocks.",
        ],
    ),
    choice(
        "Twelve people each try all of four treatments, but one reading is lost. Which of these "
        "is correct?",
        wrong(
            "Use Durbin's test, since one block is now incomplete.",
            "Check the three conditions of balance on this table.",
        ),
        wrong(
            "Enter 0 for the lost reading, and use Friedman's test.",
            "The 0 would be ranked like a real reading, and count against its treatment.",
        ),
        right(
            "Use Friedman's test on the other eleven people, and say that one was left out.",
            "Eleven complete blocks remain. This is fair so long as the loss had nothing to do "
            "with what the reading would have been.",
        ),
        hints=["Durbin's test is for gaps that were planned. What must the plan achieve?"],
    ),
    from_problem(
        problem("dunn_blocks", data=_teas),
        "errors",
        "Back to the five teas. For Dunn's test, find the standard error of a difference of two "
        "mean ranks.",
        checkpoint="There are no ties, so $V = 25$. Here $r = 4$ and $k = 5$.",
    ),
]

PREDICTIONS = {
    "block_design": [
        prediction(
            "Block 1 of our design holds A, C and D. We replace its A by B. Which of the three "
            "conditions of balance now fail?",
            ["Only condition 2", "Only condition 3", "Conditions 2 and 3", "All three conditions"],
            answer="Conditions 2 and 3",
            try_it="In block 1, click A to remove its tick, and click B to tick it.",
            why="Every block still holds three treatments. But B is now in four blocks and A in "
            "only two, and A meets C and D just once each.",
        ),
        prediction(
            "Four blocks of two hold A and B, B and C, C and D, and A and D. How many more "
            "blocks of two are needed, at the least, for a balanced design?",
            ["None: it is balanced already", "Two", "Four"],
            answer="Two",
            try_it="Set **Start from** to **A ring of pairs**. If the design is not balanced, "
            "raise **Blocks**, and tick pairs in the new blocks until it is.",
            why="A never meets C, and B never meets D. With those two pairs added, $h = 2$, "
            r"$r = 3$ and $\lambda = 1$, with $b = 6$ and $k = 4$. So $b$ need not equal $k$: in "
            "our data that is a coincidence, as is $h = r$.",
        ),
        prediction(
            "Can five treatments be balanced in five blocks of three? The two equations will help.",
            ["No", r"Yes, with $\lambda = 1$", r"Yes, with $\lambda = 2$"],
            answer="No",
            try_it="Set **Treatments** and **Blocks** to 5, and press **Clear**. Tick three "
            "treatments in each block, and try to make all the meetings equal.",
            why="The first equation gives $r = 3$, and the second then gives "
            r"$\lambda = 3 \times 2/4 = 1.5$. Two treatments cannot meet one and a half times. "
            "You can make the rows equal and the columns equal, but the meetings will always "
            "vary.",
        ),
    ],
}
