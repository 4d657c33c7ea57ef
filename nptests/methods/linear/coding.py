"""A factor as dummy variables, with its first level as the reference."""

import numpy as np

from ...data import Factor, Floats


def dummies(factor: Factor) -> Floats:
    """A column for each level but the first: 1 in the rows of that level, else 0."""
    return (factor.codes[:, None] == np.arange(1, len(factor.names))).astype(float)


def dummy_names(factor: Factor, title: str) -> tuple[str, ...]:
    """The names of those columns, such as "dose[high]"."""
    return tuple(f"{title}[{level}]" for level in factor.names[1:])
