"""Exercises on the false discovery rate and the test for trend."""

import numpy as np

from nptests import adjust_pvalues
from nptests.practice import problem
from nptests.practice.exercise_kinds import choice, from_problem, numeric, prediction, right, wrong

_foods = {"Cheese": 0.024, "Cocoa": 0.3, "Coffee": 0.004, "Nuts": 0.045, "Wine": 0.027}
_adjusted = adjust_pvalues(_foods)
_products = _adjusted.steps["products"].value
_seeds = problem(
    "chi_square_trend", data=[6, 9, 15], totals=[20, 20, 20], labels=["1 h", "2 h", "3 h"]
)

EXERCISES = [
    from_problem(
        _seeds,
        "statistic",
        "Suppose that three batches of 20 seeds are soaked for 1, 2 and 3 hours, and that a "
        "success is a seed that sprouts. Find $X^2$ for the trend.",
        checkpoint=r"On the way you should find $\bar{p} = 0.5$, $\bar{s} = 2$ and $A = 9$.",
    ),
    numeric(
        "In a simulation of 1,000 tests, 900 null hypotheses are true. A method rejects 80 null "
        "hypotheses, and 68 of those are real effects. Find $V/R$.",
        12 / 80,
        slips={
            "That is the share of the true null hypotheses that were rejected.": 12 / 900,
            "You divided by all the tests. Divide by the discoveries.": 12 / 1000,
            "That is the true share of the discoveries, $S/R$.": 68 / 80,
            "That is $V/S$. $R$ counts the false discoveries as well as the true.": 12 / 68,
        },
        hints=["Fill in the table of $U$, $V$, $T$ and $S$. Which two cells make up $R$?"],
        solution="$R = 80$ and $S = 68$, so $V = 12$ and $V/R = 12/80$. So 15% of the "
        "discoveries are false, although only 12 of the 900 true null hypotheses were rejected.",
    ),
    numeric(
        "Suppose that five foods are each tested for a link with migraine. How many null "
        r"hypotheses does Benjamini-Hochberg reject at $\alpha = 0.05$?",
        _adjusted.n_rejected,
        show=_adjusted.data,
        slips={
            "You stopped at the first row above its limit, or used Bonferroni's limit for all.": 1,
            "You judged each row alone. Every row before the last that passes is rejected too.": 2,
            r"You compared each p-value with $\alpha$, not with its own limit.": 4,
        },
        hints=[r"Sort the p-values, and write $i\alpha/m$ beside each."],
        solution=_adjusted.steps[1:3],
    ),
    numeric(
        "Find the five adjusted p-values for the same foods, from the smallest to the largest.",
        _adjusted.steps["adjusted"].value,
        labels=[f"row {i}" for i in range(1, 6)],
        digits=2,
        slips={
            "Those are the $q_i$. Now take their running minimum.": _products,
            "You carried the largest value down. Carry the smallest up.": np.maximum.accumulate(
                _products
            ),
            "Those are Bonferroni's values. Divide each by its rank $i$.": np.sort(
                adjust_pvalues(_foods, method="bonferroni").adjusted
            ),
        },
        hints=["Find $q_i = m p_i/i$ for each row.", "Adjusted values never fall as $i$ rises."],
        solution=_adjusted.steps[3:5],
    ),
    choice(
        r"Benjamini-Hochberg at $\alpha = 0.1$ gives a list of 200 genes. What can you say?",
        wrong(
            "At most 20 of the 200 are false.",
            "The false share of one list can be above α, as the 500 simulated studies showed.",
        ),
        wrong(
            "There is a 90% chance that none of them is false.",
            "That would be control of the family-wise error rate.",
        ),
        right(
            "On average, at most 10% of the genes on such a list are false.",
            "The FDR is the mean of $V/R$ over many studies. This list may be better or worse.",
        ),
        wrong(
            "Each of the 200 has a 10% chance of being false.",
            "The genes with the smallest p-values are far less likely to be false than the last "
            "ones on the list.",
        ),
        hints=["What does the $E$ in $E(V/R)$ stand for?"],
    ),
    choice(
        "A treatment does nothing at all to 5,000 independent genes. You test them all, and use "
        r"Benjamini-Hochberg at $\alpha = 0.05$. What should you expect?",
        wrong("About 250 discoveries.", "That is what testing with no adjustment would give."),
        right(
            "No discovery at all, 95 times in 100.",
            "With every null hypothesis true, the FDR equals the FWER. So the chance of any "
            "discovery is at most 5%.",
        ),
        wrong(
            "A short list, of which 5% is false.",
            "With no real effect, could any discovery be a true one?",
        ),
        hints=["Which values can $V/R$ take here? What must happen for its mean to be 0.05?"],
    ),
    numeric(
        "Suppose that three batches of 20 seeds are kept cold, warm and hot, and that 6, 18 and 6 "
        "of them sprout. Find $X^2$ for the test of equal proportions, and then for the trend, "
        "with the scores 1, 2 and 3.",
        [19.2, 0],
        labels=["equal proportions", "trend"],
        slips={
            r"Divide each squared excess by $n_i \bar{p} (1 - \bar{p})$, not by $n_i \bar{p}$.": [
                9.6,
                0,
            ],
            r"The tests differ. For the trend, multiply each excess by $s_i - \bar{s}$.": [
                19.2,
                19.2,
            ],
        },
        hints=[r"Find $\bar{p}$, and then each batch's excess. Both tests start from those."],
        solution=r"With $\bar{p} = 0.5$ the excesses are −4, 8 and −4, each with the variance 5. "
        "So the plain test has $X^2 = (16 + 64 + 16)/5 = 19.2$ on 2 df, which is strong evidence. "
        "But $A = 4 + 0 - 4 = 0$: the trend test cannot see a rise followed by a fall.",
    ),
]

PREDICTIONS = {
    "benjamini_hochberg": [
        prediction(
            r"We raise $\alpha$ slowly from 0.05 to 0.2, so that six more SNPs become "
            "discoveries. How are they added to the list?",
            [
                "One by one, at six different levels",
                "Five together, and then one",
                "All six together, at one level",
            ],
            answer="Five together, and then one",
            try_it="Drag the red line up slowly by its diamond, and watch the number rejected.",
            why=r"There is one discovery up to $\alpha = 0.15$, then six at 0.175, and seven at "
            "0.2. Rows 2 to 6 share the adjusted value 0.158, so they come in together.",
        ),
        prediction(
            "Someone uses $m = 10$, as if the other 40 tests had never been made. How many "
            r"discoveries will there be at $\alpha = 0.05$?",
            ["1", "4", "7", "10"],
            answer="10",
            try_it="Press **Reset**, and slide **Tests, m** down to 10.",
            why="All ten pass, since $p_{10} = 0.048$ is within its limit of 0.05. This is a "
            r"serious mistake: if you first pick out the p-values below $\alpha$, and then "
            "adjust only those, they will **always** all pass.",
        ),
        prediction(
            r"With $m = 50$ and $\alpha = 0.05$, row 6 has the limit 0.006. Suppose that this "
            "SNP's p-value had been 0.003, and not 0.019. How many discoveries would there be?",
            ["1", "2", "6"],
            answer="1",
            try_it="Press **Reset**. Drag the sixth p-value down to 0.003. Then drag it lower, "
            "until it is rejected.",
            why="At 0.003 it has passed four other p-values, and takes rank 2. There its limit "
            r"is $2 \times 0.05/50 = 0.002$, so it is not a discovery until it goes down to "
            "0.002. A limit belongs to a rank, and not to a gene.",
        ),
    ],
    "simulated_genes": [
        prediction(
            r"We raise $\alpha$ from 0.05 to 0.2, and the list grows. About what share of the "
            "**added** genes will be false discoveries?",
            ["5%", "15%", "30%", "70%"],
            answer="30%",
            try_it=r"Note $V$ and $S$ in the table. Drag the red diamond up to $\alpha = 0.2$, "
            "and see how much each has grown.",
            why="The list gains 107 true discoveries and 49 false ones. So 31% of the added "
            "genes are false, although only 15% of the whole list is false. The last genes on a "
            "list are the most likely to be false.",
        ),
        prediction(
            r"We repeat the whole study many times, at $\alpha = 0.05$. Around which value will "
            "the false share $V/R$ vary?",
            ["0.01", "0.04", "0.05", "0.17"],
            answer="0.04",
            try_it="Press **Reset**, and then press **Simulate again** several times.",
            why=r"It varies around $0.8 \times 0.05 = 0.04$, since 80% of the null hypotheses are "
            "true. The next three studies give 0.026, 0.048 and 0.036.",
        ),
        prediction(
            "Among 2,000 genes, Bonferroni found 6% of the real effects. Now we test only 100 of "
            "the genes. What share of the real effects among them will it find?",
            ["A larger share", "About the same share", "A smaller share"],
            answer="A larger share",
            try_it="Press **Reset**, and slide **Tests, m** down to 100. Compare Bonferroni's "
            "$S$ with the number of real effects in the table.",
            why=r"It finds 6 of 21, or 29%. Its limit $\alpha/m$ is now 20 times as high. So "
            "every test that you add reduces the power of Bonferroni's rule. The BH limit "
            r"$i\alpha/m$ loses far less power, because the number of discoveries grows along "
            "with $m$.",
        ),
    ],
}
