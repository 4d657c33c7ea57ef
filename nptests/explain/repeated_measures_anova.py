"""Repeated-measures analysis of variance in words and steps."""

from collections.abc import Iterator
from typing import Any

import numpy as np

from ..display import Formula, Part, datum, frac, say, tex, tex_factor, tex_sum
from ..methods.repeated_measures_anova import RepeatedMeasuresResult
from ..methods.repeated_measures_anova_sphericity import CORRECTIONS
from ..steps import Step
from .common import apa
from .common.block_ranking import block_table
from .common.partition import equal_means
from .common.testing import NOT_A_SIZE, AnovaExplanation, Hypotheses
from .repeated_measures_anova_sphericity import sphericity_steps

SSTR, SSBL, SSE, SST = (rf"\mathrm{{SS{part}}}" for part in ("Tr", "Bl", "E", "T"))
MSTR, MSE = r"\mathrm{MSTr}", r"\mathrm{MSE}"


class Explanation(AnovaExplanation):
    result: RepeatedMeasuresResult

    def hypotheses(self) -> Hypotheses:
        return equal_means(len(self.result.effects), "treatments")

    def findings(self) -> Iterator[Part]:
        yield from super().findings()
        yield from self.result.sphericity.parts() if self.result.sphericity else ()

    def conventions(self) -> str:
        correction = CORRECTIONS[self.result.correction]
        article = "the " * (self.result.correction != "none")
        return f"the values are taken to be normal; the df have {article}{correction} correction."

    def notes(self) -> Iterator[str]:
        result, (b, k) = self.result, self.result.residuals.shape
        if result.sphericity is None:
            yield apa.Caveat(
                f"With only {b} blocks for {k} treatments, Mauchly's test cannot be made, and ε is "
                "poorly known."
            )
        elif result.sphericity.pvalue <= result.alpha and b < 1.5 * k - 2:
            yield apa.Caveat(
                f"With only {b} blocks for {k} treatments, Mauchly's p-value is too small."
            )
        # Greenhouse and Geisser's ε is often this low under perfect sphericity.
        if result.correction == "none" and result.epsilons["huynh-feldt"] < 0.75:
            GG = result.epsilons["greenhouse-geisser"]
            yield apa.Caveat(
                f"Sphericity is in doubt (ε = {apa.bounded(GG)}), so the uncorrected p-value may "
                "be too small.",
                "The Greenhouse-Geisser correction allows for that.",
            )

    def statement(self) -> Iterator[str]:
        result, (verdict, summary) = self.result, super().statement()
        yield verdict
        if result.correction == "none":
            yield "The degrees of freedom were not corrected."
        else:
            name, epsilon = CORRECTIONS[result.correction], apa.bounded(result.epsilon)
            yield f"The degrees of freedom had the {name} correction, ε = {epsilon}."
        if (test := result.sphericity) and test.df:
            p = apa.p_value(test.pvalue, result.alpha)
            yield f"Mauchly's test gave W = {apa.bounded(test.statistic)}, {p}."
        yield summary

    def columns(self) -> dict[str, Any]:
        epsilon = [self.result.epsilon, *[np.nan] * 3]
        return super().columns() | {"epsilon": epsilon}

    def working(self) -> Iterator[Step]:
        yield _means_step(self.result)
        yield from _squares_steps(self.result)
        yield from _f_steps(self.result)
        yield from sphericity_steps(self.result)

    def afterwards(self) -> Iterator[Step]:
        ss, error = (self.result.terms[name].ss for name in ("treatments", "within"))
        why = (
            rf"{NOT_A_SIZE} Partial $\eta^2$ is the treatments' share of the variation that is "
            "left without the blocks."
        )
        yield self.effect_step(
            why, r"\eta_p^2", frac(SSTR, f"{SSTR} + {SSE}"), frac(ss, ss + error)
        )


def _means_step(result: RepeatedMeasuresResult) -> Step:
    (b, k), y = result.residuals.shape, result.data.table
    table = block_table(
        result.data,
        lambda i: [*map(datum, y[i]), result.grand_mean + result.block_effects[i]],
        extra=[say(r"$\bar{y}_i$")],
        footer=[[say(r"$\bar{y}_j$"), *result.means, result.grand_mean]],
    )
    why = say(
        rf"Each of the $b = {b}$ blocks (subjects) has a mean $\bar{{y}}_i$, and each of the "
        rf"$k = {k}$ treatments a mean $\bar{{y}}_j$. The grand mean $\bar{{y}}$ is in the corner."
    )
    return Step("means", "Find the means in the margins", why, result.means, table)


def _squares(values: Any) -> str:
    return tex_sum(len(values), lambda i: f"{tex_factor(values[i])}^2", most=5)


def _squares_steps(result: RepeatedMeasuresResult) -> Iterator[Step]:
    (b, k), e = result.residuals.shape, result.residuals
    treatments, blocks, error, total = (term.ss for term in result.terms.values())
    numbers = rf"{b} \times ({_squares(result.effects)})"
    yield Step.of(
        "ss_treatments",
        "Measure the variation between treatments",
        "Square each treatment mean's distance from the grand mean, once for each of its values.",
        Formula(SSTR, r"b \sum (\bar{y}_j - \bar{y})^2", numbers, treatments),
    )
    numbers = rf"{k} \times ({_squares(result.block_effects)})"
    yield Step.of(
        "ss_blocks",
        "Measure the variation between blocks",
        "Some subjects are high under every treatment. A one-way ANOVA would count that as error.",
        Formula(SSBL, r"k \sum (\bar{y}_i - \bar{y})^2", numbers, blocks),
    )
    yield Step(
        "ss_error",
        "Keep what is left as error",
        say(
            r"A residual, $e_{ij} = y_{ij} - \bar{y}_i - \bar{y}_j + \bar{y}$, is what neither the "
            "block nor the treatment explains."
        ),
        error,
        block_table(result.data, lambda i: list(e[i]), caption="The residuals."),
        Formula(SSE, r"\sum e_{ij}^2", _squares(e.ravel()), error),
        say(
            "Check: the three must add up to "
            rf"${SST} = \sum (y_{{ij}} - \bar{{y}})^2 = {tex(total)}$."
        ),
    )


def _f_steps(result: RepeatedMeasuresResult) -> Iterator[Step]:
    (b, k), terms = result.residuals.shape, result.terms
    ss, ms, sse, mse = (
        getattr(terms[name], part) for name in ("treatments", "within") for part in ("ss", "ms")
    )
    yield Step.of(
        "df",
        "Count the degrees of freedom",
        "The residuals add up to 0 along every row and down every column.",
        Formula(r"\mathrm{df}_1", "k - 1", f"{k} - 1", k - 1),
        Formula(r"\mathrm{df}_2", "(b - 1)(k - 1)", rf"{b - 1} \times {k - 1}", terms["within"].df),
    )
    yield Step.of(
        "mean_squares",
        "Find the mean squares",
        "Divide each sum of squares by its df.",
        Formula(MSTR, frac(SSTR, r"\mathrm{df}_1"), frac(ss, k - 1), ms),
        Formula(MSE, frac(SSE, r"\mathrm{df}_2"), frac(sse, terms["within"].df), mse),
    )
    yield Step.of(
        "statistic",
        "Compare the mean squares",
        say("Under $H_0$ their ratio is near 1."),
        Formula("F", frac(MSTR, MSE), frac(ms, mse), result.statistic),
    )
