"""The steps of the one-way partition, for every method that starts from it."""

from collections.abc import Iterator

from ...display import Cell, Formula, Table, say, tex, tex_factor, tex_sum
from ...steps import Step
from .groups import Partition

SSB, SSW, SST = r"\mathrm{SSB}", r"\mathrm{SSW}", r"\mathrm{SST}"
MSB, MSW = r"\mathrm{MSB}", r"\mathrm{MSW}"


def fraction(above: float, below: float) -> str:
    return rf"\frac{{{tex(above)}}}{{{tex(below)}}}"


def partition_steps(split: Partition) -> Iterator[Step]:
    """From the groups' means as far as F."""
    yield means_step(split)
    yield grand_mean_step(split)
    yield between_step(split)
    yield within_step(split)
    yield total_step(split)
    yield df_step(split)
    yield mean_squares_step(split)
    yield statistic_step(split)


def means_step(split: Partition) -> Step:
    n, sds = split.sizes, split.sds

    def row(i: int) -> list[Cell]:
        return [i + 1, split.names[i], n[i], split.means[i], sds[i] if n[i] > 1 else None]

    return Step(
        "means",
        "Summarize each group",
        say(
            r"Group $i$ has $n_i$ values, with mean $\bar{y}_i$ and standard deviation $s_i$ "
            "(divisor $n_i - 1$). Nothing else about the values is needed."
        ),
        split.means,
        Table.build(
            [say("$i$"), "Group", say("$n_i$"), say(r"$\bar{y}_i$"), say("$s_i$")],
            split.k,
            row,
            caption=say(f"There are $k = {split.k}$ groups and $N = {split.N}$ values."),
            text_columns=2,
        ),
    )


def grand_mean_step(split: Partition) -> Step:
    total = tex_sum(
        split.k, lambda i: rf"{split.sizes[i]} \times {tex_factor(split.means[i])}", most=4
    )
    return Step(
        "grand_mean",
        "Find the grand mean",
        "It is the mean of all the values, so each group's mean is weighted by the group's size.",
        split.grand_mean,
        Formula(
            r"\bar{y}",
            r"\frac{\sum n_i \bar{y}_i}{N}",
            rf"\frac{{{total}}}{{{split.N}}}",
            split.grand_mean,
        ),
    )


def between_step(split: Partition) -> Step:
    n, effects = split.sizes, split.effects
    symbols = r"n_i (\bar{y}_i - \bar{y})^2"
    terms = tex_sum(split.k, lambda i: rf"{n[i]} \times {tex_factor(effects[i])}^2", most=4)
    return Step(
        "ss_between",
        "Measure the variation between groups",
        "Square each mean's distance from the grand mean, and count it once for each value.",
        split.ssb,
        Table.build(
            ["Group", say("$n_i$"), say(r"$\bar{y}_i - \bar{y}$"), say(f"${symbols}$")],
            split.k,
            lambda i: [split.names[i], n[i], effects[i], n[i] * effects[i] ** 2],
        ),
        Formula(SSB, rf"\sum {symbols}", terms, split.ssb),
    )


def within_step(split: Partition) -> Step:
    n, sds = split.sizes, split.sds
    terms = tex_sum(split.k, lambda i: rf"{n[i] - 1} \times {tex_factor(sds[i])}^2", most=4)
    return Step(
        "ss_within",
        "Measure the variation within groups",
        say(
            "Square each value's distance from the mean of its own group. In group $i$ these "
            "squares add up to $(n_i - 1) s_i^2$."
        ),
        split.ssw,
        Table.build(
            ["Group", say("$n_i - 1$"), say("$s_i^2$"), say("$(n_i - 1) s_i^2$")],
            split.k,
            lambda i: [split.names[i], n[i] - 1, sds[i] ** 2 if n[i] > 1 else "", split.squares[i]],
        ),
        Formula(SSW, r"\sum (n_i - 1) s_i^2", terms, split.ssw),
    )


def total_step(split: Partition) -> Step:
    total = split.ssb + split.ssw
    return Step(
        "ss_total",
        "Add them up",
        say(
            "Between and within together make up the squared distances of all the values from "
            r"the grand mean, $\sum (y_{ij} - \bar{y})^2$."
        ),
        total,
        Formula(SST, f"{SSB} + {SSW}", f"{tex(split.ssb)} + {tex(split.ssw)}", total),
    )


def df_step(split: Partition) -> Step:
    k, N = split.k, split.N
    return Step(
        "df",
        "Count the degrees of freedom",
        say(
            "The $k$ means vary about one grand mean, and the $N$ values about $k$ group means. "
            "Each mean that is estimated costs one degree of freedom."
        ),
        (k - 1, N - k),
        Formula(r"\mathrm{df}_B", "k - 1", f"{k} - 1", k - 1),
        Formula(r"\mathrm{df}_W", "N - k", f"{N} - {k}", N - k),
    )


def msw_formula(split: Partition) -> Formula:
    numbers = fraction(split.ssw, split.N - split.k)
    return Formula(MSW, rf"\frac{{{SSW}}}{{N - k}}", numbers, split.msw)


def mean_squares_step(split: Partition) -> Step:
    return Step(
        "mean_squares",
        "Find the mean squares",
        say(
            r"Divide each sum of squares by its df. MSW estimates the variance $\sigma^2$ within "
            "groups. Under $H_0$ so does MSB; otherwise MSB tends to be larger."
        ),
        (split.msb, split.msw),
        Formula(MSB, rf"\frac{{{SSB}}}{{k - 1}}", fraction(split.ssb, split.k - 1), split.msb),
        msw_formula(split),
    )


def statistic_step(split: Partition) -> Step:
    terms = split.terms()
    F = split.msb / split.msw
    return Step(
        "statistic",
        "Compare the mean squares",
        say("Under $H_0$ their ratio is near 1. The ANOVA table gathers the working."),
        F,
        Formula("F", rf"\frac{{{MSB}}}{{{MSW}}}", fraction(split.msb, split.msw), F),
        terms.table(),
    )
