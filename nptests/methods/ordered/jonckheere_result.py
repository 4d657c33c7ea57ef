"""The Jonckheere-Terpstra test in words and steps."""

from collections.abc import Iterator

import numpy as np

from ...data import Floats, Samples
from ...display import Cell, Formula, Part, Table, counted, datum, number, say, tex, tex_sum
from ...steps import Step
from ..ranking import Ranking
from ..results import immutable
from ..trend import TrendResult
from .jonckheere_variance import SizeSums, size_terms, variance_terms
from .pair_counts import below_and_equal, pair_count_table

_MOST_TABULATED = 200  # J needs no table, and one for k groups has k² cells


def uncounted_tie_notes(tied: int) -> list[str]:
    note = (
        f"count_ties=False counts {counted(tied, 'tied pair')} as 0, but E(J) assumes ½ for each. "
        f"J is {number(tied / 2)} too small, so the test is biased toward a falling trend."
    )
    return [note] if tied else []


def _u(i: int, j: int) -> str:
    """U with the numbers of two groups, counted from 0."""
    return f"U_{{{i + 1}{',' if j > 8 else ''}{j + 1}}}"


@immutable
class JonckheereResult(TrendResult):
    title = "Jonckheere-Terpstra test"
    _symbol = "J"

    data: Samples
    _ranking: Ranking
    _tie_weight: float
    _rising: int
    _falling: int
    _unequal_pairs: int
    _group_sums: SizeSums
    _tie_sums: SizeSums

    @property
    def _has_ties(self) -> bool:
        return self._ranking.has_ties

    @property
    def _pairs(self) -> int:
        return round(2 * self.expected)

    @property
    def _tie_rule(self) -> str:
        return f"a tied pair counts {'½' if self._tie_weight else '0'}"

    def _conventions(self) -> str:
        return (f"{self._tie_rule}; " if self._has_ties else "") + super()._conventions()

    def _statistic_steps(self) -> Iterator[Step]:
        groups = [np.sort(x) for x in self.data.split(self.data.pooled)[:_MOST_TABULATED]]
        U = pair_count_table(groups, self._tie_weight)
        yield self._first_pair_step(groups, U[0, 1])
        yield (table := self._pair_counts_step(U))
        yield self._sum_step(table.value)
        n, N = self.data.sizes, len(self.data.pooled)
        yield self._expected_step(
            f"With no trend, half of the {self._pairs:,} pairs would rise.",
            r"\frac{N^2 - \sum n_i^2}{4}",
            rf"\frac{{{N}^2 - ({tex_sum(len(n), lambda i: f'{n[i]}^2')})}}{{4}}",
        )

    def _first_pair_step(self, groups: list[Floats], U_12: float) -> Step:
        (first, second), later = self.data.names[:2], groups[1]
        below, equal = below_and_equal(groups[0], later)
        counts = below + self._tie_weight * equal
        return Step(
            "first_pair",
            "Compare the first two groups",
            say(
                "Pair each value in the first group, #1, with each in the second, #2. A pair "
                "counts 1 if the first is the smaller, and #3. The total is $U_{12}$.",
                *(first, second, self._tie_rule),
            ),
            U_12,
            Table.build(
                [f"Value in {second}", f"Smaller in {first}", f"Equal in {first}", "Count"],
                len(later),
                lambda i: [datum(later[i]), below[i], equal[i], counts[i]],
                text_columns=0,
            ),
            Formula("U_{12}", "", tex_sum(len(counts), lambda i: tex(counts[i]), most=10), U_12),
        )

    def _pair_counts_step(self, U: Floats) -> Step:
        names, n, k = self.data.names, self.data.sizes, len(U)
        first, second = np.triu_indices(k, 1)

        def row(place: int) -> list[Cell]:
            i, j = first[place], second[place]
            return [say(f"${_u(i, j)}$"), names[i], names[j], U[i, j], n[i] * n[j]]

        table = Table.build(
            ["", say("Group $i$"), say("Group $j$"), "Count", say("Out of $n_i n_j$")],
            len(first),
            row,
            footer=[["All", None, None, self.statistic, self._pairs]],
            caption=f"Only the first {k} groups are listed." if k < len(names) else "",
            text_columns=3,
        )
        why = say("$U_{ij}$ is the same count for group $i$ and any later group $j$.")
        return Step("pair_counts", "Compare every two groups", why, U[first, second], table)

    def _sum_step(self, counts: tuple[float, ...]) -> Step:
        terms = tex_sum(len(counts), lambda i: tex(counts[i]), most=10)
        if len(self.data) > _MOST_TABULATED:
            terms += r" + \cdots"
        return Step(
            "statistic",
            "Add up the counts",
            say(f"$J$ is 0 if every pair falls, and {self._pairs:,} if every pair rises."),
            self.statistic,
            Formula("J", r"\sum_{i < j} U_{ij}", terms, self.statistic),
        )

    def _plain_variance_working(self, name: str) -> list[Part]:
        n, N = self.data.sizes, len(self.data.pooled)
        total = sum(size**2 * (2 * size + 3) for size in n.tolist())
        terms = tex_sum(len(n), lambda i: rf"{n[i]}^2 \times {2 * n[i] + 3}", most=5)
        return [
            Formula(r"\sum n_i^2 (2n_i + 3)", "", terms, total),
            Formula(
                name,
                r"\frac{N^2 (2N + 3) - \sum n_i^2 (2n_i + 3)}{72}",
                rf"\frac{{{N}^2 \times {2 * N + 3} - {tex(total)}}}{{72}}",
                self._plain_variance,
            ),
        ]

    def _tie_steps(self) -> Iterator[Step]:
        names, n, ranking = self.data.names, self.data.sizes, self._ranking
        tied = np.flatnonzero(ranking.counts > 1)
        t = ranking.counts[tied]
        yield Step(
            "group_terms",
            "Make three sums over the groups",
            say("With ties, the variance needs three sums over the group sizes $n$."),
            self._group_sums,
            Table.build(
                ["Group", *_size_header("n")],
                len(n),
                lambda i: [names[i], n[i], *size_terms(int(n[i]))],
                footer=[_size_footer("n", self._group_sums)],
            ),
        )
        yield Step(
            "tie_terms",
            "Make the same sums over the ties",
            say("A tie is $t$ equal values, in whichever groups they lie."),
            self._tie_sums,
            Table.build(
                ["Value", *_size_header("t")],
                len(t),
                lambda i: [datum(ranking.distinct[tied[i]]), t[i], *size_terms(int(t[i]))],
                footer=[_size_footer("t", self._tie_sums)],
            ),
        )
        yield from self._tied_variance_steps()

    def _tied_variance_steps(self) -> Iterator[Step]:
        N, n, t = len(self.data.pooled), self._group_sums, self._tie_sums
        V = [float(term) for term in variance_terms(N, n, t)]
        pairs = rf"{N} \times {N - 1}"
        yield Step(
            "variance_terms",
            "Work out the three terms",
            say("Without ties, $V_1$ would be the variance already found, and the others 0."),
            V,
            Formula(
                "V_1",
                r"\frac{N(N-1)(2N+5) - A_n - A_t}{72}",
                rf"\frac{{{pairs} \times {2 * N + 5} - {tex(n.a)} - {tex(t.a)}}}{{72}}",
                V[0],
            ),
            Formula(
                "V_2",
                r"\frac{B_n B_t}{36 N(N-1)(N-2)}",
                rf"\frac{{{tex(n.b)} \times {tex(t.b)}}}{{36 \times {pairs} \times {N - 2}}}",
                V[1],
            ),
            Formula(
                "V_3",
                r"\frac{C_n C_t}{8 N(N-1)}",
                rf"\frac{{{tex(n.c)} \times {tex(t.c)}}}{{8 \times {pairs}}}",
                V[2],
            ),
        )
        yield Step(
            "variance",
            "Correct the variance for ties",
            say("Ties leave $J$ less room to vary. Before them, we had #1.", self._plain_variance),
            self.variance,
            Formula(r"\mathrm{Var}(J)", "V_1 + V_2 + V_3", " + ".join(map(tex, V)), self.variance),
        )

    def _effect_step(self) -> Step:
        P, Q, M, unequal = self._rising, self._falling, self._pairs, self._unequal_pairs
        return Step(
            "effect_size",
            "Measure the effect",
            say(
                rf"Kendall's $\tau$, from $-1$ to 1, sets the $P = {P}$ rising pairs against the "
                f"$Q = {Q}$ falling ones. Of all pairs of values, $M_g = {M}$ differ in group and "
                f"$M_v = {unequal}$ differ in value."
            ),
            self.effect_size.value,
            Formula(
                r"\tau",
                r"\frac{P - Q}{\sqrt{M_g M_v}}",
                rf"\frac{{{P} - {Q}}}{{\sqrt{{{M} \times {unequal}}}}}",
                self.effect_size,
            ),
        )


def _size_header(x: str) -> list[Cell]:
    terms = (x, f"{x}({x}-1)(2{x}+5)", f"{x}({x}-1)({x}-2)", f"{x}({x}-1)")
    return [say(f"${term}$") for term in terms]


def _size_footer(x: str, sums: SizeSums) -> list[Cell]:
    named = zip("ABC", sums, strict=True)
    return ["Sum", None, *(say(f"${name}_{x} = {tex(total)}$") for name, total in named)]
