"""What the linear models share: least squares, the partition of groups, and their tables."""

from .coding import dummies, dummy_names
from .fitting import Fit, least_squares
from .groups import Partition, as_groups, check_scale, partition, without_round_off
from .tables import Coefficients, Term, Terms, f_test

__all__ = [
    "Coefficients",
    "Fit",
    "Partition",
    "Term",
    "Terms",
    "as_groups",
    "check_scale",
    "dummies",
    "dummy_names",
    "f_test",
    "least_squares",
    "partition",
    "without_round_off",
]
