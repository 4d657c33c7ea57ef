"""The shapes that data come in, and the checks on the way in."""

from .blocks import Blocks, as_blocks
from .columns import Columns
from .errors import DataError, Seed, check_alpha, check_choice, check_count, check_flag, generator
from .inputs import BlocksLike, Column, Label, Names, PValuesLike, SamplesLike, TableLike
from .labels import Factor, factor, label_text
from .samples import Samples, as_samples
from .summaries import Summaries
from .values import Floats, Integers, as_numbers, check_same_rows

Data = Samples | Blocks | Summaries | Columns

__all__ = [
    "Blocks",
    "BlocksLike",
    "Column",
    "Columns",
    "Data",
    "DataError",
    "Factor",
    "Floats",
    "Integers",
    "Label",
    "Names",
    "PValuesLike",
    "Samples",
    "SamplesLike",
    "Seed",
    "Summaries",
    "TableLike",
    "as_blocks",
    "as_numbers",
    "as_samples",
    "check_alpha",
    "check_choice",
    "check_count",
    "check_flag",
    "check_same_rows",
    "factor",
    "generator",
    "label_text",
]
