"""Drawing data sets with and without an effect, and counting how often each test rejects."""

from collections import Counter
from collections.abc import Callable
from typing import Any

import numpy as np

from ..data import (
    Column,
    DataError,
    Floats,
    Seed,
    as_numbers,
    check_alpha,
    check_choice,
    check_count,
    generator,
)
from .simulate_power_batches import block_pvalues, independent_pvalues
from .simulate_power_rates import PowerStudy, Rate

# Each has median 0 and standard deviation 1.
NOISE: dict[str, Callable[[np.random.Generator, tuple[int, ...]], Floats]] = {
    "normal": lambda rng, shape: rng.standard_normal(shape),
    "skewed": lambda rng, shape: (rng.lognormal(size=shape) - 1) / np.sqrt(np.e * (np.e - 1)),
    "heavy-tailed": lambda rng, shape: rng.standard_t(3, shape) / np.sqrt(3),
}
_BATCH_VALUES = 250_000


def simulate_power(
    shifts: Column,
    *,
    n: int | Column = 10,
    distribution: str = "normal",
    sds: float | Column = 1.0,
    block_sd: float | None = None,
    alpha: float = 0.05,
    n_datasets: int = 2000,
    rng: Seed = None,
) -> PowerStudy:
    """How often each test rejects with the groups' medians at `shifts` (power), and equal (level).

    `n` and `sds` are the groups' sizes and standard deviations: one for all, or one each.
    `distribution` is "normal", "skewed" (lognormal) or "heavy-tailed" (t with 3 df). With
    `block_sd`, the data come in `n` blocks whose levels vary by that much. The trend tests look for
    a rise, and every test uses its curve.

    >>> study = simulate_power([0, 0, 1], n=10, rng=1)
    >>> study.power["Kruskal-Wallis"].share > study.power["Median test"].share
    True
    """
    noise = NOISE[check_choice("distribution", distribution, list(NOISE))]
    alpha, count = check_alpha(alpha), check_count("n_datasets", n_datasets)
    centres = as_numbers(shifts, "the shifts")
    k = len(centres)
    if k < 2 or np.isnan(centres).any():
        raise DataError("Give a shift for each group, two or more, as in [0, 0.5, 1].")
    sizes = np.array([check_count("n", size, least=2) for size in _each(n, k, "n").tolist()])
    spreads = _each(sds, k, "sds")
    if not (spreads > 0).all() or sizes.sum() > _BATCH_VALUES:
        raise DataError(f"The sds must be above 0, and the sizes total {_BATCH_VALUES:,} at most.")
    if block_sd is not None and (np.ptp(sizes) or k < 3 or not _each(block_sd, 1, "block_sd") >= 0):
        raise DataError("Blocks need 3 or more treatments, a single n, and block_sd of 0 or more.")

    stream, batch = generator(rng), _BATCH_VALUES // sizes.sum()

    def pvalues(rows: int, medians: Floats) -> dict[str, Floats]:
        if block_sd is None:
            errors = noise(stream, (rows, sizes.sum())) * np.repeat(spreads, sizes)
            return independent_pvalues(errors + np.repeat(medians, sizes), sizes)
        errors = noise(stream, (rows, sizes[0], k)) * spreads
        return block_pvalues(errors + medians + block_sd * stream.normal(size=(rows, sizes[0], 1)))

    def rates(medians: Floats) -> dict[str, Rate]:
        rejections: Counter[str] = Counter()
        for start in range(0, count, batch):
            for test, p in pvalues(min(batch, count - start), medians).items():
                rejections[test] += int(np.sum(p <= alpha))
        return {test: Rate(hits, count) for test, hits in rejections.items()}

    return PowerStudy(level=rates(np.zeros(k)), power=rates(centres), alpha=alpha)


def _each(given: Any, k: int, option: str) -> Floats:
    values = as_numbers([given] * k if np.ndim(given) == 0 else given, f"{option}=")
    if len(values) != k:
        raise DataError(f"{option}= needs one number, or one for each of the {k} groups.")
    return values
