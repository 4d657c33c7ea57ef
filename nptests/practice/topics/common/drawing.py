"""Settings and small whole-number data. A change here changes the problems of every seed."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ....data import Blocks, Samples
from ...stream import Stream
from ...topic import Draw


class Setting(NamedTuple):
    story: str  # to follow "Suppose that"
    names: Sequence[str] = ()
    centre: int = 0  # of the values; at least 40, so that none is negative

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
ORDERED_GROUPS = (
    Setting(
        "plants get one of several doses of a fertilizer, and their heights are measured in cm",
        ("None", "Low", "Medium", "High"),
        60,
    ),
    Setting(
        "typists work in rooms of different loudness, and their words a minute are counted",
        ("40 dB", "55 dB", "70 dB", "85 dB"),
        55,
    ),
    Setting(
        "tiles are fired at different temperatures, and each one's breaking load is noted in kg",
        ("900 °C", "1000 °C", "1100 °C", "1200 °C"),
        80,
    ),
    Setting(
        "cheeses are stored for different times, and each is then scored for taste",
        ("2 weeks", "4 weeks", "6 weeks", "8 weeks"),
        55,
    ),
)
BLOCKS = (
    Setting(
        "each taster (a block) scores coffees out of 100, in a random order",
        ("Brazil", "Java", "Kenya", "Peru", "Yemen"),
        55,
    ),
    Setting(
        "each field (a block) is cut into plots for kinds of bean, whose yields are weighed in kg",
        ("Black", "Broad", "Lima", "Mung", "Pinto"),
        60,
    ),
    Setting(
        "each typist (a block) tries keyboards in a random order, and words a minute are counted",
        ("Flat", "Split", "Soft", "Tall", "Wide"),
        60,
    ),
)
ORDERED_BLOCKS = (
    Setting(
        "each volunteer (a block) does a memory test after each dose of caffeine, in random order",
        ("0 mg", "50 mg", "100 mg", "150 mg"),
        55,
    ),
    Setting(
        "each batch of dough (a block) is split, and its parts rise (in mm) at set temperatures",
        ("20 °C", "25 °C", "30 °C", "35 °C"),
        60,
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


def in_blocks(
    stream: Stream, setting: Setting, b: int, shifts: Sequence[int], *, tied: bool
) -> Blocks | None:
    """Treatments moved by `shifts`; None if they are to be `tied` and under two blocks are."""
    levels = [setting.centre + stream.between(-12, 12) for _ in range(b)]
    rows = [values(stream, [level + shift for shift in shifts], tied=tied) for level in levels]
    if tied and not 2 <= sum(len(set(row)) < len(row) for row in rows) < b:
        return None
    return as_table(setting, rows)


def as_table(setting: Setting, rows: Sequence[Sequence[float]]) -> Blocks:
    return Blocks(dict(zip(setting.names, zip(*rows, strict=True), strict=False)))


def independent_groups(stream: Stream, level: str, k: int = 3, smallest: int = 4) -> Draw | None:
    setting, sizes = stream.choice(GROUPS), group_sizes(stream, level, k, smallest)
    shifts = [stream.between(-8, 8) for _ in sizes]
    drawn = samples(stream, setting, sizes, shifts, tied=level != "plain")
    return None if drawn is None else Draw(setting.text, drawn)


def complete_blocks(stream: Stream, level: str, k: int = 3) -> Draw | None:
    setting, b = stream.choice(BLOCKS), stream.between(5, 7) if k == 3 else 5
    shifts = [stream.between(-8, 8) for _ in range(k)]
    blocks = in_blocks(stream, setting, b, shifts, tied=level != "plain")
    return None if blocks is None else Draw(setting.text, blocks)
