"""What the topics on random effects share: a variance between units, and one within them."""

from collections.abc import Iterator

import numpy as np

from ...working import Ask, Item, Slip, Variant


def left_negative(key: str) -> Slip:
    """For a variance that is the line `excess`, cut off at 0."""
    return Slip(
        "a negative variance kept",
        "The formula is right, but can a variance be below 0?",
        **{key: lambda excess: excess},
    )


def icc(answer: float) -> Iterator[Item]:
    """From the lines `variance_between` and `variance_within`."""
    yield Ask(
        "icc",
        lambda variance_between, variance_within: (
            variance_between / (variance_between + variance_within)
        ),
        "Find the intraclass correlation.",
        [
            "It is the share of the variance of one value that lies between the groups.",
            r"$\rho = \sigma_B^2/(\sigma_B^2 + \sigma^2)$.",
        ],
        answer=answer,
        called="intraclass correlation",
    )
    yield Slip(
        "the share within groups", "The variance between goes on top.", icc=lambda icc: 1 - icc
    )
    yield Slip(
        "a ratio in place of a share",
        "Divide by the total of the two variances.",
        icc=lambda icc: icc / (1 - icc),
    )
    yield Variant(
        "icc",
        "the variances squared",
        "They are variances already, and not standard deviations.",
        lambda icc: icc**2 / (icc**2 + (1 - icc) ** 2),
    )
    yield Slip(
        "standard deviations for variances",
        "Variances add up; their roots do not.",
        icc=lambda icc: np.sqrt(icc) / (np.sqrt(icc) + np.sqrt(1 - icc)),
    )
