"""What choosing the order of the groups after seeing the data does to Jonckheere's test."""

from itertools import permutations
from typing import NamedTuple

import numpy as np

from ..data import Floats, Samples, Seed, generator
from ..methods.jonckheere_terpstra import jonckheere_terpstra
from ..methods.jonckheere_terpstra_counts import pair_count_table


class FalseAlarms(NamedTuple):
    """J in each shuffle of the data, and the share of them that the normal curve rejects at 5%."""

    statistics: Floats
    critical_value: float

    @property
    def rate(self) -> float:
        return float(np.mean(self.statistics >= self.critical_value))


def every_order(k: int) -> list[tuple[int, ...]]:
    """The orders of k groups. The first leaves them as they are, and the last reverses them."""
    return list(permutations(range(k)))


def best_order(samples: Samples) -> tuple[int, ...]:
    """The order of the groups that makes J largest."""
    U = pair_count_table([np.sort(x) for x in samples.values()], 0.5)
    U += np.tril(np.outer(samples.sizes, samples.sizes) - U.T, -1)
    return every_order(len(samples))[int(_statistic_in_every_order(U).argmax())]


def false_alarms(samples: Samples, shuffles: int, rng: Seed) -> dict[str, FalseAlarms]:
    """Shuffle the data, so that H₀ is true, and test them under three ways to choose the order."""
    k, x = len(samples), samples.pooled
    curve = jonckheere_terpstra(samples, order=samples.names).null
    critical = curve.rejection_region(0.05)[1]
    assert critical is not None

    groups = np.tile(np.repeat(np.arange(k), samples.sizes), (shuffles, 1))
    groups = generator(rng).permuted(groups, axis=1)
    member = (groups[:, None, :] == np.arange(k)[:, None]).astype(np.float32)
    rises = ((x[:, None] < x) + (x[:, None] == x) / 2).astype(np.float32)
    J = _statistic_in_every_order((member @ rises @ member.transpose(0, 2, 1)).astype(float))
    return {
        "nothing": FalseAlarms(J[:, 0], critical),
        "the direction": FalseAlarms(J[:, [0, -1]].max(axis=1), critical),
        "the order": FalseAlarms(J.max(axis=1), critical),
    }


def _statistic_in_every_order(U: Floats) -> Floats:
    """From full k × k tables of U_ij, which are the last two axes."""
    places = np.argsort(every_order(U.shape[-1]), axis=1)
    return np.tensordot(U, places[:, :, None] < places[:, None, :], axes=([-2, -1], [1, 2]))
