"""Exercises on the false discovery rate and the test for trend."""

import numpy as np

from nptests import adjust_pvalues
from nptests.practice import problem
from nptests.practice.exercise_kinds import choice, from_problem, numeric, right, wrong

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
        checkpoint=r"On the way you should meet $\bar{p} = 0.5$, $\bar{s} = 2$ and $A = 9$.",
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
        solution="$R = 80$ and $S = 68$, so $V = 12$ and $V/R = 12/80$. The list is 15% false, "
        "though only 12 of the 900 true null hypotheses were rejected.",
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
        "List the five adjusted p-values for the same foods, from the smallest to the largest.",
        _adjusted.steps["adjusted"].value,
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
            "Lists made in this way are, on average, at most 10% false.",
            "The FDR is the mean of $V/R$ over many studies. This list may be better or worse.",
        ),
        wrong(
            "Each of the 200 has a 10% chance of being false.",
            "The genes with the smallest p-values are far safer than the last ones on the list.",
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
            "discovery is held to 5%.",
        ),
        wrong(
            "A short list, of which 5% is false.",
            "With no real effect, could any discovery be a true one?",
        ),
        hints=["Which values can $V/R$ take here? What must happen for its mean to be 0.05?"],
    ),
]
