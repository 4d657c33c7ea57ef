"""Interactive panels. They arrange and draw; the library does the statistics."""

from .benjamini_hochberg import benjamini_hochberg
from .between_within import between_within
from .block_design import block_design
from .block_effects import block_effects
from .by_hand import by_hand
from .exercise import exercise
from .forest import forest
from .group_order import group_order
from .interaction import interaction
from .make_ties import make_ties
from .many_tests import many_tests
from .mixture import mixture
from .move_the_data import move_the_data
from .power import power
from .practice_panel import practice_panel
from .predict import predict
from .progress import progress
from .rejection_region import rejection_region
from .shrinkage import shrinkage
from .shuffle import shuffle
from .sphericity import sphericity
from .three_pvalues import three_pvalues
from .two_groups import two_groups
from .two_variances import two_variances
from .unequal_spreads import unequal_spreads
from .walkthrough import walkthrough
from .which_test import which_test
from .yes_or_no import yes_or_no
from .your_data import your_data

__all__ = [
    "benjamini_hochberg",
    "between_within",
    "block_design",
    "block_effects",
    "by_hand",
    "exercise",
    "forest",
    "group_order",
    "interaction",
    "make_ties",
    "many_tests",
    "mixture",
    "move_the_data",
    "power",
    "practice_panel",
    "predict",
    "progress",
    "rejection_region",
    "shrinkage",
    "shuffle",
    "sphericity",
    "three_pvalues",
    "two_groups",
    "two_variances",
    "unequal_spreads",
    "walkthrough",
    "which_test",
    "yes_or_no",
    "your_data",
]
