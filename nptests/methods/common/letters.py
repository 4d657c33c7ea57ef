"""The compact letter display: two groups share a letter exactly when they do not differ."""

from collections.abc import Sequence
from string import ascii_letters

import numpy as np
from numpy.typing import NDArray

from ...data import Floats


def letters(names: Sequence[str], centres: Floats, alike: NDArray[np.bool_]) -> dict[str, str]:
    """Each group's letters, with "a" on the highest group."""
    order = np.argsort(-centres, kind="stable")
    cliques = _cover(alike[np.ix_(order, order)])
    if len(cliques) <= len(ascii_letters):
        signs, gap = list(ascii_letters), ""
    else:
        signs, gap = [f"{ascii_letters[i % 26]}{i // 26 + 1}" for i in range(len(cliques))], " "
    place = np.argsort(order)
    return {
        name: gap.join(signs[c] for c in np.flatnonzero(cliques[:, place[i]]))
        for i, name in enumerate(names)
    }


def _cover(alike: np.ndarray) -> np.ndarray:
    """Sets of groups that are all alike, a row each, which between them hold every alike pair."""
    uncovered, cliques = alike.copy(), []
    while uncovered.any():
        i = int(uncovered.any(axis=1).argmax())
        j = int(np.flatnonzero(uncovered[i])[-1])
        members = np.zeros(len(alike), dtype=bool)
        members[[i, j]] = True
        fitting = alike[i] & alike[j]
        while (candidates := fitting & ~members).any():
            added = candidates.argmax()
            members[added] = True
            fitting &= alike[added]
        uncovered[np.ix_(members, members)] = False
        cliques.append(members)
    return np.array(cliques)
