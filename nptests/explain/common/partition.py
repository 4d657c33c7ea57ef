"""The steps of the one-way partition, for every method that starts from it."""

from collections.abc import Iterator

import numpy as np

from ...data import Floats, Integers
from ...display import Formula, Table, frac, say, tex, tex_factor, tex_sum
from ...methods.common.partition import Partition
from ...steps import Step
from .testing import Hypotheses

SSB, SSW, SST = r"\mathrm{SSB}", r"\mathrm{SSW}", r"\mathrm{SST}"
MSB, MSW = r"\mathrm{MSB}", r"\mathrm{MSW}"


def equal_means(k: int, what: str = "groups") -> Hypotheses:
    means = [rf"\mu_{{{i}}}" for i in range(1, k + 1 if k <= 4 else 3)]
    means += [] if k <= 4 else [r"\cdots", rf"\mu_{{{k}}}"]
    return Hypotheses(
        say(f"all {what} have the same population mean, ${' = '.join(means)}$."),
        "at least two of the means differ.",
        f"the {what}' means differ",
    )


def partition_steps(split: Partition) -> Iterator[Step]:
    """From the groups' means as far as F."""
    yield means_step(split)
    yield _grand_mean_step(split)
    yield _between_step(split)
    yield within_step(split)
    yield from _f_steps(split)


def weighted_squares(weights: Floats | Integers, values: Floats) -> str:
    """The sum of each weight times the square of its value, in TeX."""
    return tex_sum(
        len(weights), lambda i: rf"{tex(weights[i])} \times {tex_factor(values[i])}^2", most=4
    )


def means_step(split: Partition) -> Step:
    n = split.sizes
    sds = np.where(n > 1, split.sds.astype(object), "")
    why = say(
        r"Group $i$ has $n_i$ values, with mean $\bar{y}_i$ and standard deviation $s_i$ "
        "(divisor $n_i - 1$). Nothing else about the values is needed."
    )
    table = Table.of_columns(
        {"Group": split.names, "$n_i$": n, r"$\bar{y}_i$": split.means, "$s_i$": sds},
        numbered="i",
        caption=say(f"There are $k = {split.k}$ groups and $N = {split.N}$ values."),
    )
    return Step("means", "Summarize each group", why, split.means, table)


def _grand_mean_step(split: Partition) -> Step:
    n, means = split.sizes, split.means
    total = tex_sum(split.k, lambda i: rf"{n[i]} \times {tex_factor(means[i])}", most=4)
    symbols = r"\frac{\sum n_i \bar{y}_i}{N}"
    return Step.of(
        "grand_mean",
        "Find the grand mean",
        "It is the mean of all the values, so each group's mean is weighted by the group's size.",
        Formula(r"\bar{y}", symbols, frac(total, split.N), split.grand_mean),
    )


def _between_step(split: Partition) -> Step:
    n, effects, symbols = split.sizes, split.effects, r"n_i (\bar{y}_i - \bar{y})^2"
    columns = {"$n_i$": n, r"$\bar{y}_i - \bar{y}$": effects, f"${symbols}$": n * effects**2}
    return Step.of(
        "ss_between",
        "Measure the variation between groups",
        "Square each mean's distance from the grand mean, and count it once for each value.",
        Table.of_columns({"Group": split.names, **columns}),
        Formula(SSB, rf"\sum {symbols}", weighted_squares(n, effects), split.ssb),
    )


def within_step(split: Partition) -> Step:
    df = split.sizes - 1
    variances = np.where(df > 0, (split.sds**2).astype(object), "")
    columns = {"$n_i - 1$": df, "$s_i^2$": variances, "$(n_i - 1) s_i^2$": split.squares}
    return Step.of(
        "ss_within",
        "Measure the variation within groups",
        say(
            "Square each value's distance from the mean of its own group. In group $i$ these "
            "squares add up to $(n_i - 1) s_i^2$."
        ),
        Table.of_columns({"Group": split.names, **columns}),
        Formula(SSW, r"\sum (n_i - 1) s_i^2", weighted_squares(df, split.sds), split.ssw),
    )


def eta_squared(split: Partition) -> tuple[str, str, str]:
    return r"\eta^2", frac(SSB, SST), frac(split.ssb, split.ssb + split.ssw)


def msw_formula(split: Partition) -> Formula:
    return Formula(MSW, frac(SSW, "N - k"), frac(split.ssw, split.N - split.k), split.msw)


def _f_steps(split: Partition) -> Iterator[Step]:
    k, N, ssb, ssw = split.k, split.N, split.ssb, split.ssw
    yield Step.of(
        "ss_total",
        "Add them up",
        say(
            "Between and within together make up the squared distances of all the values from "
            r"the grand mean, $\sum (y_{ij} - \bar{y})^2$."
        ),
        Formula(SST, f"{SSB} + {SSW}", f"{tex(ssb)} + {tex(ssw)}", ssb + ssw),
    )
    yield Step.of(
        "df",
        "Count the degrees of freedom",
        say(
            "The $k$ means vary about one grand mean, and the $N$ values about $k$ group means. "
            "Each mean that is estimated costs one degree of freedom."
        ),
        Formula(r"\mathrm{df}_B", "k - 1", f"{k} - 1", k - 1),
        Formula(r"\mathrm{df}_W", "N - k", f"{N} - {k}", N - k),
    )
    yield Step.of(
        "mean_squares",
        "Find the mean squares",
        say(
            r"Divide each sum of squares by its df. MSW estimates the variance $\sigma^2$ within "
            "groups. Under $H_0$ so does MSB; otherwise MSB tends to be larger."
        ),
        Formula(MSB, frac(SSB, "k - 1"), frac(ssb, k - 1), split.msb),
        msw_formula(split),
    )
    yield Step.of(
        "statistic",
        "Compare the mean squares",
        say("Under $H_0$ their ratio is near 1. The ANOVA table gathers the working."),
        Formula("F", frac(MSB, MSW), frac(split.msb, split.msw), split.msb / split.msw),
        split.terms().table(),
    )
