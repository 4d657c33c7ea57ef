"""Simulated gene expression, in which the truth about every gene is known."""

from collections.abc import Callable, Iterator
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ..data import DataError, Floats, Seed, as_numbers, check_count, generator
from ..data.errors import is_number
from ..display import Displayable, Heading, Part, Table, counted, number
from ..display.figures import BLUE, ORANGE, PVALUE_BINS, Axes, legend, new_axes
from ..display.frames import as_frame
from ..methods.common.records import Record
from ..null import StudentT
from ..null.distribution import plain
from .changed_genes import density_ratio, tail_ratio
from .outcomes import Outcomes

_MOST_VALUES = 20_000_000  # 160 MB
_SHOWN_GENES = 6


class SimulatedGenes(Record, Displayable):
    """`control` and `treated` (a row a gene), the t `statistics`, `pvalues`, and `is_null`."""

    effect: float
    control: Floats
    treated: Floats
    is_null: NDArray[np.bool_]
    statistics: Floats
    pvalues: Floats

    @property
    def m(self) -> int:
        return len(self.pvalues)

    @property
    def n(self) -> int:
        return self.control.shape[1]

    @property
    def pi0(self) -> float:
        """The true share of unchanged genes."""
        return float(self.is_null.mean())

    def first(self, m: int) -> "SimulatedGenes":
        """The smaller study that the first `m` genes make."""
        columns = {name: value[:m] for name, value in vars(self).items() if name != "effect"}
        return SimulatedGenes(effect=self.effect, **columns)

    def outcomes(self, reject: Any) -> Outcomes:
        """The table of V, S, U and T, for True or False a gene, or a result that has `reject`."""
        decisions = as_numbers(getattr(reject, "reject", reject), "the decisions")
        if len(decisions) != self.m or not np.isin(decisions, (0, 1)).all():
            raise DataError(
                f"Give True or False for each of the {self.m:,} genes, such as "
                "genes.pvalues <= 0.05, or the result of adjust_pvalues(genes.pvalues)."
            )
        T, S, U, V = np.bincount(2 * self.is_null + (decisions == 1), minlength=4).tolist()
        return Outcomes(V=V, S=S, U=U, T=T)

    def true_fdr(self, x: Any) -> Any:
        """The tail-area FDR of the model behind these genes: π₀F₀(x)/F(x) = P(H₀ | p ≤ x)."""
        return self._null_share(self._against_null(x, tail_ratio))

    def true_local_fdr(self, x: Any) -> Any:
        """The local fdr of the model behind these genes: π₀f₀(x)/f(x) = P(H₀ | p = x)."""
        return self._null_share(self.true_density(x))

    def true_density(self, x: Any) -> Any:
        """The density of the p-values in that model: f(x) = π₀ + (1 − π₀)f₁(x)."""
        return self._against_null(x, density_ratio)

    def _null_share(self, whole: Any) -> Any:
        return plain(self.pi0 / whole if self.pi0 else np.zeros(np.shape(whole)))

    def _against_null(self, x: Any, ratio: Callable[[Floats, int, float], Floats]) -> Any:
        """The mixture's tail or density over the null's, from the changed genes' `ratio`."""
        p = as_numbers(np.ravel(x), "the p-values").reshape(np.shape(x))
        if not np.all((p >= 0) & (p <= 1)):
            raise DataError("A p-value lies between 0 and 1. Check the value given.")
        if not self.effect:
            return plain(np.ones(p.shape))
        p = np.maximum(p, 1e-100)  # 0/0 at the very end
        changed = ratio(p, 2 * self.n - 2, self.effect * (self.n / 2) ** 0.5)
        return plain(self.pi0 + (1 - self.pi0) * changed)

    def to_frame(self) -> Any:
        """A pandas frame, with a row for each gene."""
        truth = {"gene": np.arange(1, self.m + 1), "is_null": self.is_null}
        return as_frame(truth | {"statistic": self.statistics, "pvalue": self.pvalues})

    def plot(self, *, ax: Axes | None = None) -> Axes:
        """The histogram of the p-values, split by the truth."""
        return _draw(self, ax)

    def parts(self) -> Iterator[Part]:
        yield Heading("Simulated gene expression")
        yield (
            f"{counted(self.m, 'simulated gene')} in {self.n} control and {self.n} treated "
            f"subjects, with one t test a gene. Treatment moves {np.sum(~self.is_null):,} of them "
            f"up or down by {number(self.effect)} SD, and leaves {self.is_null.sum():,} unchanged."
        )
        yield Table.build(
            ["Gene", "Truth", "Control mean", "Treated mean", "t", "p"],
            min(self.m, _SHOWN_GENES),
            lambda i: [
                i + 1,
                "unchanged" if self.is_null[i] else "changed",
                *(float(group[i].mean()) for group in (self.control, self.treated)),
                self.statistics[i],
                self.pvalues[i],
            ],
            caption=f"The first {_SHOWN_GENES} genes are shown." if self.m > _SHOWN_GENES else "",
            text_columns=2,
        )


def simulate_genes(
    m: int = 2000, *, pi0: float = 0.8, effect: float = 1.5, n: int = 10, rng: Seed = None
) -> SimulatedGenes:
    """Simulate `m` independent genes in `n` control and `n` treated subjects, and test each.

    Expression is normal with SD 1. A share `pi0` of the genes, chosen at random, is unchanged;
    treatment moves each of the others up or down by `effect`. Every gene gets a two-sided pooled
    t test on 2n − 2 df. `rng` is a seed or a generator; one seed gives the same noise whatever
    `pi0` and `effect` are.

    >>> genes = simulate_genes(1000, pi0=0.9, rng=1)
    >>> found = genes.outcomes(genes.pvalues <= 0.05)
    >>> found.U + found.V, found.T + found.S
    (900, 100)
    """
    m, n = check_count("m", m), check_count("n", n, least=2)
    pi0, effect = _check_range("pi0", pi0, 1), _check_range("effect", effect, 100)
    if 2 * n * m > _MOST_VALUES:
        raise DataError(
            f"{m:,} genes in {2 * n:,} subjects are more than {_MOST_VALUES:,} values, which may "
            "not fit in memory. Make m or n smaller."
        )
    random = generator(rng)
    is_null = random.permutation(m) < round(pi0 * m)
    shifts = np.where(is_null, 0, effect * random.choice([-1, 1], m))
    control, treated = random.standard_normal((2, m, n))
    treated += shifts[:, None]

    pooled_variance = (control.var(axis=1, ddof=1) + treated.var(axis=1, ddof=1)) / 2
    t = (treated.mean(axis=1) - control.mean(axis=1)) / np.sqrt(pooled_variance * 2 / n)
    return SimulatedGenes(
        effect=effect,
        control=control,
        treated=treated,
        is_null=is_null,
        statistics=t,
        pvalues=StudentT(2 * n - 2, tail="both").pvalue(t),
    )


def _check_range(option: str, given: object, most: float) -> float:
    if not is_number(given) or not 0 <= given <= most:
        raise DataError(f"{option} must be a number from 0 to {most}, not {given!r}.")
    return float(given)


def _draw(genes: SimulatedGenes, ax: Axes | None) -> Axes:
    ax = ax or new_axes(
        f"A histogram of the p-values of {counted(genes.m, 'simulated gene')}, with the changed "
        "genes stacked on the unchanged."
    )
    null = np.histogram(genes.pvalues[genes.is_null], PVALUE_BINS)[0]
    both = np.histogram(genes.pvalues, PVALUE_BINS)[0]
    ax.stairs(both, PVALUE_BINS, baseline=null, fill=True, color=ORANGE, label="changed")
    ax.stairs(null, PVALUE_BINS, fill=True, color=BLUE, label="unchanged")
    ax.set(xlabel="p-value", ylabel="simulated genes", xlim=(0, 1), ylim=(0, None))
    return legend(ax, "upper right")
