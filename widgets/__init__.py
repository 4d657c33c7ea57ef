"""Interactive panels. They arrange and draw; the library does the statistics."""

from .anova import between_within, interaction
from .blocks import block_effects
from .designs import block_design, yes_or_no
from .multiple import benjamini_hochberg, many_tests, mixture
from .ordered import group_order, three_pvalues
from .own_data import which_test, your_data
from .power import power
from .practice import practice_panel
from .random_effects import forest, shrinkage, two_variances
from .ranks import make_ties, move_the_data, rejection_region, shuffle, two_groups
from .stepping import walkthrough

__all__ = [
    "benjamini_hochberg",
    "between_within",
    "block_design",
    "block_effects",
    "forest",
    "group_order",
    "interaction",
    "make_ties",
    "many_tests",
    "mixture",
    "move_the_data",
    "power",
    "practice_panel",
    "rejection_region",
    "shrinkage",
    "shuffle",
    "three_pvalues",
    "two_groups",
    "two_variances",
    "walkthrough",
    "which_test",
    "yes_or_no",
    "your_data",
]
