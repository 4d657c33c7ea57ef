"""Practice on repeated-measures analysis of variance."""

from collections.abc import Iterator
from itertools import combinations

import numpy as np

from ...data import Blocks
from ...display import tex
from ...methods.repeated_measures_anova import RepeatedMeasuresResult, repeated_measures_anova
from ...methods.repeated_measures_anova_sphericity import CORRECTIONS
from ...null import FisherF
from ..stream import Stream
from ..topic import Draw, Topic
from ..working import Ask, Item, Line, Shown, Slip, Variant, slips
from .common import anova, drawing, testing

_SETTINGS = (
    drawing.Setting(
        "each typist (a block) tries keyboards in a random order, and words a minute are counted",
        ("Flat", "Split", "Soft", "Tall"),
        60,
    ),
    drawing.Setting(
        "each volunteer (a block) does a memory test with each kind of sound, in a random order",
        ("Silence", "Music", "Speech", "Traffic"),
        55,
    ),
    drawing.Setting(
        "each runner (a block) tries shoes in a random order, and a lap is timed in seconds",
        ("Light", "Padded", "Spiked", "Stiff"),
        80,
    ),
)
_SIDES = ("treatments", "error")


def _draw(stream: Stream, level: str) -> Draw | None:
    """Effects and residuals that add to 0, so that every mean is whole."""
    setting, k = stream.choice(_SETTINGS), 4 if level == "awkward" else 3
    b = stream.between(k + 1, 5)
    rows = [anova.around(stream, 0, k) for _ in range(b - 1)]
    residuals = np.array([*rows, -np.sum(rows, axis=0)])
    effects, levels = (np.array(anova.around(stream, 0, n)) for n in (k, b))
    if abs(residuals).max() > 7:
        return None
    if level == "ties":
        squares = [np.sum((x - y) ** 2) for x, y in combinations(residuals.T, 2)]
        if not 0 < 3 * min(squares) <= max(squares):
            return None  # the correction would hardly show
    table = setting.centre + 2 * levels[:, None] + effects + residuals
    options = {"correction": "none"} if level == "plain" else {}
    return Draw(setting.text, drawing.as_table(setting, table.tolist()), options)


def _means(data: Blocks) -> Iterator[Item]:
    y, (b, k) = data.table, data.table.shape
    advice = "Add down each column, and divide by the number of blocks, $b$."
    yield Ask(
        "means", lambda: y.mean(axis=0), "Find each treatment's mean.", [advice], labels=data.names
    )
    yield Slip("totals in place of means", advice, means=lambda means: means * b)
    yield Slip("column totals divided by k", advice, means=lambda means: means * b / k)
    advice = "Add along each row, and divide by the number of treatments, $k$."
    yield Ask(
        "block_means",
        lambda: y.mean(axis=1),
        "Find each block's mean.",
        [advice],
        labels=[f"block {name}" for name in data.block_names],
    )
    yield Slip("row totals in place of means", advice, block_means=lambda: y.sum(axis=1))
    yield Slip("row totals divided by b", advice, block_means=lambda: y.sum(axis=1) / b)
    yield Line("grand_mean", lambda: y.mean(), called="the grand mean")


def _sums_of_squares(y: np.ndarray) -> Iterator[Item]:
    b, k = y.shape
    yield Line("counts", lambda: [b, k])
    yield Ask(
        "ss_treatments",
        lambda means, grand_mean, counts: counts[0] * np.sum((means - grand_mean) ** 2),
        "Find the sum of squares for treatments, SSTr.",
        [
            "Square each treatment mean's distance from the grand mean.",
            r"A mean stands for $b$ values, so $\mathrm{SSTr} = b \sum (\bar{y}_j - \bar{y})^2$.",
        ],
        called="SSTr",
    )
    yield Ask(
        "ss_blocks",
        lambda block_means, grand_mean, counts: counts[1] * np.sum((block_means - grand_mean) ** 2),
        "Find the sum of squares for blocks (subjects), SSBl.",
        ["Work as for the treatments. How many values has a block?"],
        called="SSBl",
    )
    yield from slips(
        "counts",
        "Count each square once for every value behind its mean: $b$ times for a treatment, and "
        "$k$ times for a block.",
        {
            "squares not multiplied by the numbers of values": lambda: [1, 1],
            "b and k swapped": lambda: [k, b],
            "squares multiplied by bk": lambda: [b * k] * 2,
        },
    )
    yield Ask(
        "ss_total",
        lambda grand_mean: np.sum((y - grand_mean) ** 2),
        "Find the total sum of squares, SST.",
        ["Square every value's distance from the grand mean, and add up."],
        called="SST",
    )
    yield Ask(
        "ss_error",
        lambda ss_total, ss_treatments, ss_blocks: ss_total - ss_treatments - ss_blocks,
        "Find the sum of squares for error, SSE.",
        [
            "It is the part of SST that neither the treatments nor the blocks explain.",
            r"$\mathrm{SSE} = \mathrm{SST} - \mathrm{SSTr} - \mathrm{SSBl}$.",
        ],
        called="SSE",
    )
    yield from slips(
        "ss_error",
        "Take both SSTr and SSBl away from SST.",
        {
            "the blocks left in the error": lambda ss_error, ss_blocks: ss_error + ss_blocks,
            "the treatments left in the error": lambda ss_total, ss_blocks: ss_total - ss_blocks,
        },
    )


def _f_ratio(b: int, k: int) -> Iterator[Item]:
    yield Ask(
        "df",
        lambda: [k - 1, (b - 1) * (k - 1)],
        "List the degrees of freedom, before any correction: for treatments, then for error.",
        ["The total has $bk - 1$. The treatments take $k - 1$ of them, and the blocks $b - 1$."],
        labels=_SIDES,
        called="degrees of freedom",
    )
    yield from slips(
        "df",
        "The treatments have $k - 1$ df, the blocks $b - 1$, and the error $(b-1)(k-1)$.",
        {
            "the error df of a one-way ANOVA": lambda: [k - 1, b * k - k],
            "the total df for error": lambda: [k - 1, b * k - 1],
            "the blocks' df for error": lambda: [k - 1, b - 1],
            "the blocks' df for treatments": lambda df: [b - 1, df[1]],
            "k in place of k − 1": lambda df: [k, df[1]],
        },
    )
    yield Line("ss", lambda ss_treatments, ss_error: [ss_treatments, ss_error])
    yield from anova.f_ratio(_SIDES, "Tr", "E")
    yield Slip(
        "divided by the blocks' mean square",
        "$F$ is MSTr over MSE.",
        statistic=lambda mean_squares, ss_blocks: mean_squares[0] / (ss_blocks / (b - 1)),
    )
    yield Variant(
        "statistic",
        "the blocks ignored, as in a one-way ANOVA",
        "Take SSBl out of the error, and $b - 1$ out of its degrees of freedom.",
        lambda mean_squares, ss_error, ss_blocks: (
            mean_squares[0] / ((ss_error + ss_blocks) / (b * k - k))
        ),
    )


def _epsilon_of_three(data: Blocks) -> Iterator[Item]:
    """For three treatments, Greenhouse and Geisser's ε is short enough to find on paper."""
    pairs = list(combinations(data.names, 2))
    differences = np.array([data[first] - data[second] for first, second in pairs])
    v = differences.var(axis=1, ddof=1)
    advice = "Subtract one column from the other. Find the sample variance of these differences."
    yield Ask(
        "sphericity",
        lambda: v,
        "For each pair of treatments, find the variance $v$ of the differences.",
        [advice, "Square each one's distance from their mean, add up, and divide by $b - 1$."],
        labels=[f"{first} − {second}" for first, second in pairs],
        called="variances of the differences",
    )
    yield from slips(
        "sphericity",
        advice,
        {
            "divided by b, not b − 1": lambda: differences.var(axis=1),
            "standard deviations in place of variances": lambda sphericity: np.sqrt(sphericity),
            "the two columns' variances added": lambda: [
                data[first].var(ddof=1) + data[second].var(ddof=1) for first, second in pairs
            ],
        },
    )
    yield Line("ratios", lambda sphericity: sphericity / sphericity.mean())
    yield Line("unevenness", lambda ratios: 2 / 3 * np.sum((ratios - 1) ** 2))
    formula = r"$\varepsilon = 1/(1 + \frac{2}{3} \sum (v/\bar{v} - 1)^2)$"
    yield Ask(
        "epsilon",
        lambda unevenness: 1 / (1 + unevenness),
        rf"Find Greenhouse and Geisser's $\varepsilon$. With three treatments, {formula}.",
        [
            r"$\bar{v}$ is the mean of the three variances. The answer lies between 1/2 and 1.",
            rf"The three ratios $v/\bar{{v}}$ are {', '.join(f'{x:.3f}' for x in v / v.mean())}.",
        ],
        called=r"$\varepsilon$",
    )
    yield from slips(
        "epsilon",
        f"{formula}.",
        {
            "the factor 2/3 left out": lambda unevenness: 1 / (1 + 1.5 * unevenness),
            "the denominator alone": lambda unevenness: 1 + unevenness,
        },
    )


def _correction(result: RepeatedMeasuresResult) -> Iterator[Item]:
    given = ""
    if len(result.effects) == 3 and result.correction == "greenhouse-geisser":
        yield from _epsilon_of_three(result.data)
    else:
        yield Line("epsilon", lambda: result.epsilon)
        given = rf"A computer finds $\varepsilon = {tex(result.epsilon)}$. "
    advice = r"Multiply both degrees of freedom by $\varepsilon$, and keep the decimals."
    yield Ask(
        "corrected_df",
        lambda epsilon, df: epsilon * df,
        given + "List the corrected degrees of freedom.",
        [advice],
        labels=_SIDES,
        called="corrected degrees of freedom",
    )
    yield from slips(
        "corrected_df",
        advice,
        {
            "the df not corrected": lambda df: df,
            "only the error's df corrected": lambda epsilon, df: [df[0], epsilon * df[1]],
            "the df divided by ε": lambda epsilon, df: df / epsilon,
        },
    )


def _working(result: RepeatedMeasuresResult) -> Iterator[Item]:
    yield from testing.hypotheses(
        result,
        (
            "all the blocks have the same mean.",
            "Subjects are expected to differ. It is the treatments that are compared.",
        ),
        (
            "the differences between treatments all have the same variance.",
            "That is sphericity. It decides the degrees of freedom, but $F$ does not test it.",
        ),
    )
    yield from _means(result.data)
    yield from _sums_of_squares(result.data.table)
    yield from _f_ratio(*result.data.table.shape)
    if result.correction == "none":
        yield Shown("Assume sphericity, so that the degrees of freedom need no correction.")
        yield Line("corrected_df", lambda df: df)
    else:
        yield from _correction(result)
    name = CORRECTIONS[result.correction]
    yield testing.ask_pvalue(
        lambda statistic, corrected_df: anova.f_areas(statistic, *corrected_df)[0],
        FisherF(*result.df),
        "$F$",
        [*anova.F_AREA_HINTS, f"Use the degrees of freedom with {name} correction."],
    )
    yield Slip(
        "degrees of freedom swapped",
        "Those of the treatments come first.",
        pvalue=lambda statistic, corrected_df: anova.f_areas(statistic, *corrected_df[::-1])[0],
    )
    yield Slip(
        "F multiplied by ε",
        "The correction changes only the degrees of freedom. $F$ stays as it is.",
        pvalue=lambda statistic, corrected_df: anova.f_areas(
            statistic * result.epsilon, *corrected_df
        )[0],
    )
    yield from testing.right_tail_slips("F")
    yield from testing.conclusion(result)


TOPIC = Topic(
    "repeated_measures_anova", repeated_measures_anova, _draw, _working, second_level="corrected"
)
