"""A first exercise, to show how they work."""

from nptests.data import as_numbers
from nptests.methods.common.ranking import rank
from nptests.practice.exercise_kinds import numeric

_heights = as_numbers([12, 17, 9, 15, 20], "the heights")

EXERCISES = [
    numeric(
        "Sort 12, 17, 9, 15 and 20 from smallest to largest. In which place is 17? "
        "Try a wrong answer too, such as 2.",
        rank(_heights).ranks[1],
        slips={"You counted from the largest, or did not sort.": rank(-_heights).ranks[1]},
        hints=["The smallest, 9, is in place 1."],
        solution="Sorted, the values are 9, 12, 15, 17 and 20, so 17 is in place 4: its rank is 4.",
    ),
]
