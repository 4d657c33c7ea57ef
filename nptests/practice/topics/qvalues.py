"""Practice on q-values and the local false discovery rate."""

from collections.abc import Iterator

import numpy as np

from ...display import number, say
from ...methods.common.adjustments import keep_in_order
from ...methods.qvalues import QValues, qvalues
from ..stream import Stream
from ..topic import Draw, Topic
from ..working import Ask, Choose, Item, Line, Shown, Slip, Variant, slips
from .common import pvalue_list

_ASKED_ROWS = 4


def _draw(stream: Stream, level: str) -> Draw | None:
    lam = stream.choice((0.4, 0.6)) if level == "awkward" else 0.5
    m, above = 10, stream.between(2, 3 if lam == 0.6 else 4)
    small = stream.between(3, 5)
    p = pvalue_list.thousandths(stream, small, m - small - above, above, tied=level == "ties")
    if (len(set(p)) < m) != (level == "ties") or (lam, above) in ((0.6, 2), (0.4, 3)):
        return None  # the last two give π₀ = 1 − π₀
    if any(p[i - 1] <= p[0] * i for i in range(_ASKED_ROWS, m + 1)):
        return None  # the rows asked for would all have one q-value, equal to their local fdr
    remark = "So short a list is only for practice: real q-values need hundreds of tests. "
    return pvalue_list.as_draw(stream, p, m, remark, lam=lam)


def _null_share(result: QValues) -> Iterator[Item]:
    m, lam, above = result.m, result.lam, result.W
    yield Ask(
        "above",
        lambda: above,
        r"How many p-values, $W$, are above $\lambda$?",
        [r"Count those that are larger than $\lambda$."],
        answer=above,
        called="$W$",
    )
    yield Slip(
        "counted below λ",
        "It is the large p-values that come almost wholly from true null hypotheses.",
        above=lambda above: m - above,
    )
    yield Ask(
        "pi0",
        lambda above: min(above / (m * (1 - lam)), 1) if above else 1,
        r"Estimate $\pi_0$, the share of true null hypotheses.",
        [
            r"How many p-values would be above $\lambda$ if all $m$ null hypotheses were true?",
            r"$\hat{\pi}_0 = W/(m(1 - \lambda))$, or 1 if that is larger than 1 or $W$ is 0.",
        ],
        called=r"$\hat{\pi}_0$",
    )
    spread = r"Only a share $1 - \lambda$ of the null p-values lies above $\lambda$."
    yield from slips(
        "pi0",
        r"$\hat{\pi}_0 = W/(m(1 - \lambda))$.",
        {
            "multiplied by 1 − λ": lambda above: above / m * (1 - lam),
            "not divided by m": lambda above: above / (1 - lam),
        },
    )
    yield Slip("not divided by 1 − λ", spread, pi0=lambda above: above / m)
    yield Slip("λ in place of 1 − λ", spread, pi0=lambda above: above / (m * lam))
    yield Slip(
        "the share of real effects",
        r"$\pi_0$ is the share of the tests in which nothing is going on.",
        pi0=lambda pi0: 1 - pi0,
    )


def _tail_rates(result: QValues) -> Iterator[Item]:
    m, tests, rows = result.m, result.tests, min(_ASKED_ROWS, result.m)
    labels = [tests.name(place) for place in tests.order[:rows]]
    yield Line("products", lambda: m * tests.rising / np.arange(1, m + 1))
    yield Slip(
        "not multiplied by m",
        "Find $m p_i/i$, where $m$ counts all the tests.",
        products=lambda products: products / m,
    )
    yield Slip("not divided by i", pvalue_list.SHARED_OUT, products=lambda: m * tests.rising)
    yield Ask(
        "bh",
        lambda products: keep_in_order("bh", products)[:rows],
        rf"List the Benjamini-Hochberg values $\mathrm{{FDR}}_i$ of the {rows} smallest p-values.",
        ["Find $m p_i/i$ for every row.", pvalue_list.CARRY_UP],
        answer=result.bh[:rows],
        labels=labels,
        digits=2,
        called=r"$\mathrm{FDR}_i$",
    )
    yield Slip(
        "running minimum forgotten", pvalue_list.CARRY_UP, bh=lambda products: products[:rows]
    )
    yield Variant(
        "bh",
        "only the rows asked for counted",
        "$m$ counts all the tests.",
        lambda products: [
            products[:rows] * rows / m,
            keep_in_order("bh", products[:rows]) * rows / m,
        ],
    )
    scale = r"$\mathrm{FDR}_i$ counts all $m$ null hypotheses as true, but only a share of them is."
    yield Ask(
        "qvalues",
        lambda pi0, bh: pi0 * bh,
        "List the q-values of the same tests.",
        [scale, r"Multiply each $\mathrm{FDR}_i$ by $\hat{\pi}_0$."],
        answer=result.qvalues[tests.order[:rows]],
        labels=labels,
        digits=2,
        called="q-values",
    )
    yield Slip(
        "π₀ times the p-values",
        r"Multiply $\mathrm{FDR}_i$ by $\hat{\pi}_0$, not $p_i$.",
        qvalues=lambda pi0: pi0 * tests.rising[:rows],
    )
    yield Slip("π₀ left out", scale, qvalues=lambda bh: bh)
    yield Slip("divided by π₀", scale, qvalues=lambda pi0, bh: bh / pi0)


def _local_rate(result: QValues) -> Iterator[Item]:
    row = min(_ASKED_ROWS, result.m) - 1
    place, height = result.tests.order[row], result.density[row]
    ratio = "The local fdr is the null part of the density's height, over the whole height."
    yield Line("density", lambda: height)
    yield Ask(
        "local_fdr",
        lambda pi0, density: min(pi0 / density, 1),
        say(
            r"The estimated density at $p_{" + str(row + 1) + r"}$ is $\hat{f}$ = #1. "
            "Find that test's local fdr.",
            number(height),
        ),
        [ratio, r"It is $\hat{\pi}_0/\hat{f}$, or 1 if that is larger than 1."],
        answer=result.local_fdr[place],
    )
    yield Variant(
        "local_fdr",
        "the p-value put on top",
        r"The null density has the height 1 at every $p$, so the top is just $\hat{\pi}_0$.",
        lambda pi0, density: np.array([pi0, 1]) * result.tests.rising[row] / density,
    )
    yield Slip("multiplied by the density", ratio, local_fdr=lambda pi0, density: pi0 * density)
    yield Slip("the ratio upside down", ratio, local_fdr=lambda pi0, density: density / pi0)
    yield Slip("the null height taken as 1", ratio, local_fdr=lambda density: 1 / density)


def _working(result: QValues) -> Iterator[Item]:
    yield Shown(say(r"Use $\lambda$ = #1.", result.lam))
    yield from _null_share(result)
    yield from _tail_rates(result)
    yield from _local_rate(result)
    yield Choose(
        "meaning",
        lambda: "list",
        "A test's q-value estimates …",
        ["The q-value is about a list of tests, and the local fdr about one of them."],
        options={
            "list": ("the false share of the best list of discoveries that includes it.", ""),
            "local": (
                "the chance that its own null hypothesis is true.",
                "That is the local fdr. The q-value also counts the tests with smaller p-values.",
            ),
            "family": (
                "the chance of even one false discovery.",
                "That is the family-wise error rate, which Bonferroni and Holm control.",
            ),
            "pvalue": (
                "the share of true null hypotheses that give so small a p-value.",
                "That share is the p-value itself.",
            ),
        },
    )


TOPIC = Topic("qvalues", qvalues, _draw, _working, pvalue_list.third_smallest)
