"""The Jonckheere-Terpstra test in words and steps."""

from collections.abc import Callable, Iterator

import numpy as np

from ..data import Floats, Integers
from ..display import Cell, Formula, Table, counted, datum, frac, number, root, say, tex, tex_sum
from ..methods.jonckheere_terpstra import JonckheereResult, SizeSums, size_terms, variance_terms
from ..methods.jonckheere_terpstra_counts import below_and_equal, pair_count_table
from ..steps import Step
from .common.apa import Caveat
from .common.trend import TrendExplanation

_MOST_TABULATED = 200  # J needs no table, and one for k groups has k² cells


class Explanation(TrendExplanation):
    result: JonckheereResult
    symbol = "J"

    def conventions(self) -> str:
        rule = f"{tie_rule(self.result)}; " if self.result.ranking.has_ties else ""
        return rule + super().conventions()

    def notes(self) -> Iterator[str]:
        yield from super().notes()
        if (tied := self.result.tied) and not self.result.tie_weight:
            yield Caveat(
                f"J counts {counted(tied, 'tied pair')} as 0, but E(J) assumes ½ "
                f"for each. J is {number(tied / 2)} too small, so the test is biased toward a "
                "falling trend.",
                "Leave out count_ties=False to mend that.",
            )

    def statistic_steps(self) -> Iterator[Step]:
        result, samples = self.result, self.result.data
        groups = [np.sort(x) for x in samples.split(samples.pooled)[:_MOST_TABULATED]]
        U = pair_count_table(groups, result.tie_weight)
        yield _first_pair_step(result, groups, U[0, 1])
        yield (table := _pair_counts_step(result, U))
        terms = tex_sum(len(table.value), lambda i: tex(table.value[i]), most=10)
        if len(samples) > _MOST_TABULATED:
            terms += r" + \cdots"
        yield Step.of(
            "statistic",
            "Add up the counts",
            say(f"$J$ is 0 if every pair falls, and {result.pairs:,} if every pair rises."),
            Formula("J", r"\sum_{i < j} U_{ij}", terms, result.statistic),
        )
        squares = tex_sum(len(samples), lambda i: f"{samples.sizes[i]}^2")
        yield self.expected_step(
            f"With no trend, half of the {result.pairs:,} pairs would rise.",
            r"\frac{N^2 - \sum n_i^2}{4}",
            frac(f"{len(samples.pooled)}^2 - ({squares})", 4),
        )

    def plain_variance_working(self, name: str) -> list[Formula]:
        n, N = self.result.data.sizes, len(self.result.data.pooled)
        total = sum(size**2 * (2 * size + 3) for size in n.tolist())
        terms = tex_sum(len(n), lambda i: rf"{n[i]}^2 \times {2 * n[i] + 3}", most=5)
        symbols = r"\frac{N^2 (2N + 3) - \sum n_i^2 (2n_i + 3)}{72}"
        numbers = frac(rf"{N}^2 \times {2 * N + 3} - {tex(total)}", 72)
        return [
            Formula(r"\sum n_i^2 (2n_i + 3)", "", terms, total),
            Formula(name, symbols, numbers, self.result.moments.plain_variance),
        ]

    def tie_steps(self) -> Iterator[Step]:
        result, samples, ranking = self.result, self.result.data, self.result.ranking
        why = say("With ties, the variance needs three sums over the group sizes $n$.")
        table = _size_table(
            "Group", samples.names.__getitem__, "n", samples.sizes, result.group_sums
        )
        yield Step("group_terms", "Make three sums over the groups", why, result.group_sums, table)
        values, t = ranking.distinct[ranking.counts > 1], ranking.counts[ranking.counts > 1]
        why = say("A tie is $t$ equal values, in whichever groups they lie.")
        table = _size_table("Value", lambda i: datum(values[i]), "t", t, result.tie_sums)
        yield Step("tie_terms", "Make the same sums over the ties", why, result.tie_sums, table)
        yield from _tied_variance_steps(result)

    def afterwards(self) -> Iterator[Step]:
        result = self.result
        P, Q, M, unequal = result.rising, result.falling, result.pairs, result.unequal_pairs
        why = (
            rf"Kendall's $\tau$, from $-1$ to 1, sets the $P = {P}$ rising pairs against the "
            f"$Q = {Q}$ falling ones. Of all pairs of values, $M_g = {M}$ differ in group and "
            f"$M_v = {unequal}$ differ in value."
        )
        numbers = frac(f"{P} - {Q}", root(rf"{M} \times {unequal}"))
        yield self.effect_step(why, r"\tau", r"\frac{P - Q}{\sqrt{M_g M_v}}", numbers)


def tie_rule(result: JonckheereResult) -> str:
    return f"a tied pair counts {'½' if result.tie_weight else '0'}"


def _u(i: int, j: int) -> str:
    """U with the numbers of two groups, counted from 0."""
    return f"U_{{{i + 1}{',' if j > 8 else ''}{j + 1}}}"


def _first_pair_step(result: JonckheereResult, groups: list[Floats], U_12: float) -> Step:
    (first, second), later = result.data.names[:2], groups[1]
    below, equal = below_and_equal(groups[0], later)
    counts = below + result.tie_weight * equal
    return Step.of(
        "first_pair",
        "Compare the first two groups",
        say(
            "Pair each value in the first group, #1, with each in the second, #2. A pair "
            "counts 1 if the first is the smaller, and #3. The total is $U_{12}$.",
            *(first, second, tie_rule(result)),
        ),
        Table.build(
            [f"Value in {second}", f"Smaller in {first}", f"Equal in {first}", "Count"],
            len(later),
            lambda i: [datum(later[i]), below[i], equal[i], counts[i]],
            text_columns=0,
        ),
        Formula("U_{12}", "", tex_sum(len(counts), lambda i: tex(counts[i]), most=10), U_12),
    )


def _pair_counts_step(result: JonckheereResult, U: Floats) -> Step:
    names, n, k = result.data.names, result.data.sizes, len(U)
    first, second = np.triu_indices(k, 1)

    def row(place: int) -> list[Cell]:
        i, j = first[place], second[place]
        return [say(f"${_u(i, j)}$"), names[i], names[j], U[i, j], n[i] * n[j]]

    table = Table.build(
        ["", say("Group $i$"), say("Group $j$"), "Count", say("Out of $n_i n_j$")],
        len(first),
        row,
        footer=[["All", None, None, result.statistic, result.pairs]],
        caption=f"Only the first {k} groups are listed." if k < len(names) else "",
        text_columns=3,
    )
    why = say("$U_{ij}$ is the same count for group $i$ and any later group $j$.")
    return Step("pair_counts", "Compare every two groups", why, U[first, second], table)


def _size_table(
    title: str, label: Callable[[int], str], x: str, sizes: Integers, sums: SizeSums
) -> Table:
    """The terms of the three `sums` over `sizes`, whose symbol is `x`."""
    terms = (x, f"{x}({x}-1)(2{x}+5)", f"{x}({x}-1)({x}-2)", f"{x}({x}-1)")
    totals = (say(f"${name}_{x} = {tex(total)}$") for name, total in zip("ABC", sums, strict=True))
    return Table.build(
        [title, *(say(f"${term}$") for term in terms)],
        len(sizes),
        lambda i: [label(i), sizes[i], *size_terms(int(sizes[i]))],
        footer=[["Sum", None, *totals]],
    )


def _tied_variance_steps(result: JonckheereResult) -> Iterator[Step]:
    N, n, t = len(result.data.pooled), result.group_sums, result.tie_sums
    V = [float(term) for term in variance_terms(N, n, t)]
    pairs = rf"{N} \times {N - 1}"
    first = frac(rf"{pairs} \times {2 * N + 5} - {tex(n.a)} - {tex(t.a)}", 72)
    second = frac(rf"{tex(n.b)} \times {tex(t.b)}", rf"36 \times {pairs} \times {N - 2}")
    third = frac(rf"{tex(n.c)} \times {tex(t.c)}", rf"8 \times {pairs}")
    yield Step.of(
        "variance_terms",
        "Work out the three terms",
        say("Without ties, $V_1$ would be the variance already found, and the others 0."),
        Formula("V_1", r"\frac{N(N-1)(2N+5) - A_n - A_t}{72}", first, V[0]),
        Formula("V_2", r"\frac{B_n B_t}{36 N(N-1)(N-2)}", second, V[1]),
        Formula("V_3", r"\frac{C_n C_t}{8 N(N-1)}", third, V[2]),
    )
    yield Step.of(
        "variance",
        "Correct the variance for ties",
        say(
            "Ties make $J$ vary less. Without the correction, we had #1.",
            result.moments.plain_variance,
        ),
        Formula(r"\mathrm{Var}(J)", "V_1 + V_2 + V_3", " + ".join(map(tex, V)), result.variance),
    )
