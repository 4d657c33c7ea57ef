"""Settings and small whole-number data. A change here changes the problems of every seed."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ...data import Samples
from ..stream import Stream


class Setting(NamedTuple):
    story: str  # to follow "Suppose that"
    names: Sequence[str]
    centre: int  # of the values; at least 40, so that none is negative

    @property
    def text(self) -> str:
        return f"Suppose that {self.story}. (The data are simulated.)"


GROUPS = (
    Setting(
        "seedlings are grown in different soils, and their heights are measured in mm",
        ("Clay", "Loam", "Peat", "Sand"),
        60,
    ),
    Setting(
        "students are assigned at random to ways of revising, and then sit the same test",
        ("Cards", "Notes", "Quiz", "Video"),
        55,
    ),
    Setting(
        "batteries of several makes are run until they are flat, and their hours are noted",
        ("Make A", "Make B", "Make C", "Make D"),
        45,
    ),
    Setting(
        "a courier picks a route at random each day, and notes the minutes that it takes",
        ("Bridge", "Centre", "Ring road", "Tunnel"),
        50,
    ),
    Setting(
        "chicks are given different feeds, and their gains in weight are measured in grams",
        ("Barley", "Maize", "Oats", "Wheat"),
        80,
    ),
    Setting(
        "joints are made with different glues, and the load that breaks each is measured in kg",
        ("Casein", "Epoxy", "Hide", "Resin"),
        70,
    ),
)


def group_sizes(stream: Stream, level: str, k: int, smallest: int = 4) -> list[int]:
    """Equal sizes, except at the awkward level."""
    if level == "awkward":
        return stream.shuffled(range(smallest - 1, smallest + 3))[:k]
    return [stream.between(smallest, smallest + 1 if k < 4 else smallest)] * k


def values(stream: Stream, centres: Sequence[int], *, tied: bool) -> list[int]:
    """A value around each centre: on a coarse scale if `tied`, and else all different."""
    found: list[int] = []
    for centre in centres:
        value = centre + stream.bell(6)
        while not tied and value in found:
            value = centre + stream.bell(7)
        found.append((value + 2) // 5 * 5 if tied else value)
    return found


def samples(
    stream: Stream, setting: Setting, sizes: Sequence[int], shifts: Sequence[int], *, tied: bool
) -> Samples | None:
    """Groups moved by `shifts`; None if they are to be `tied` and the correction would not show."""
    centres = [
        setting.centre + shift for shift, n in zip(shifts, sizes, strict=True) for _ in range(n)
    ]
    pooled, N = values(stream, centres, tied=tied), len(centres)
    tie_sum = sum(pooled.count(value) ** 2 - 1 for value in pooled)
    if tied and not N**3 - N <= 40 * tie_sum <= 5 * (N**3 - N):
        return None
    return Samples(dict(zip(setting.names, np.split(pooled, np.cumsum(sizes)[:-1]), strict=False)))
