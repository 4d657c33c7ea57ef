"""Compare three or more samples, with every step of the working shown."""
# ruff: noqa: F403

from . import datasets as datasets
from .data import Blocks as Blocks
from .data import DataError as DataError
from .data import Samples as Samples
from .data import Summaries as Summaries
from .display.figures import new_axes as new_axes
from .display.figures import new_axes_row as new_axes_row
from .files import *
from .methods.anova import *
from .methods.blocks import *
from .methods.independent import *
from .methods.multiple import *
from .methods.ordered import *
from .methods.power import *
from .methods.random_effects import *
