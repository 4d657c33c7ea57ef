"""The working of a meta-analysis."""

import math
from collections.abc import Iterator

from ..display import (
    Formula,
    Part,
    Table,
    frac,
    p_equals,
    root,
    say,
    span,
    tex,
    tex_factor,
    tex_interval,
    tex_sum,
)
from ..methods.common.pooling import Pool
from ..methods.common.studies import Studies
from ..methods.meta_analysis import MetaAnalysisResult
from ..steps import Step
from .common.variances import share_formula


def pooling_steps(result: MetaAnalysisResult) -> Iterator[Step]:
    studies, fixed, pooled = result.studies, result.fixed, result.pooled
    random = result.model != "fixed"
    if result.ratios:
        yield from result.ratios.steps
    yield _weights(studies, fixed, random=False)
    yield _mean(studies, fixed, "fixed_estimate" if random else "estimate", random=False)
    yield _q(result)
    if random:
        yield _growth(fixed, result.C)
        yield _reml(result) if result.model == "reml" else _dersimonian_laird(result)
    yield _i2(result)
    if random:
        yield _weights(studies, pooled, random=True)
        yield _mean(studies, pooled, "estimate", random=True)
    yield from _uncertainty(result, "w_i^*" if random else "w_i")


def _mu(random: bool) -> str:
    return r"\hat\mu" if random else r"\bar y"


def _weights(studies: Studies, pooled: Pool, *, random: bool) -> Step:
    y, v, w = studies.effects, studies.variances, pooled.weights
    name, variance = ("w_i^*", r"v_i + \tau^2") if random else ("w_i", "v_i")
    table = Table.build(
        ["Study", *(say(f"${x}$") for x in ("y_i", variance, name, f"{name} y_i")), "Share"],
        len(y),
        lambda i: [
            studies.labels[i],
            *(y[i], v[i] + pooled.between, w[i], w[i] * y[i]),
            f"{pooled.shares[i]:.1%}",
        ],
        footer=[["Total", None, None, float(w.sum()), float(w @ y), "100%"]],
    )
    if random:
        why = (
            r"An effect differs from the mean for two reasons, so $w_i^* = 1/(v_i + \tau^2)$. "
            r"The larger $\tau^2$ is, the more alike the weights are."
        )
        return Step("random_weights", "Weigh the studies again", say(why), w, table)
    why = "A precise study counts for more: an effect $y_i$ of variance $v_i$ gets $w_i = 1/v_i$."
    return Step("weights", "Weigh the studies", say(why), w, table)


def _mean(studies: Studies, pooled: Pool, key: str, *, random: bool) -> Step:
    w, name = pooled.weights, "w_i^*" if random else "w_i"
    numbers = frac(float(w @ studies.effects), w.sum())
    return Step.of(
        key,
        "Pool with the new weights" if random else "Take the weighted mean",
        "This estimates the mean of the true effects, over all studies like these."
        if random
        else "This is the best estimate if all the studies share one true effect.",
        Formula(_mu(random), frac(rf"\sum {name} y_i", rf"\sum {name}"), numbers, pooled.estimate),
    )


def _q(result: MetaAnalysisResult) -> Step:
    y, w, mean = result.studies.effects, result.fixed.weights, result.fixed.estimate
    terms = tex_sum(len(y), lambda i: rf"{tex(w[i])}\,({tex(y[i])} - {tex_factor(mean)})^2", most=2)
    return Step.of(
        "q",
        "Measure how far the studies disagree",
        say(
            rf"If the $k = {len(y)}$ studies share one true effect, Cochran's $Q$ follows the "
            rf"$\chi^2$ curve with $k - 1 = {len(y) - 1}$ df, and is about {len(y) - 1}."
        ),
        Formula("Q", r"\sum w_i (y_i - \bar y)^2", terms, result.q),
        f"The test of one common effect has {p_equals(result.q_pvalue)}.",
    )


def _moment_formula(result: MetaAnalysisResult, name: str) -> Formula:
    numbers = frac(f"{tex(result.q)} - {len(result.studies) - 1}", result.C)
    return Formula(name, r"\frac{Q - (k - 1)}{C}", numbers, result.by_moments)


def _dersimonian_laird(result: MetaAnalysisResult) -> Step:
    body: list[Part] = [_moment_formula(result, r"\tau^2")]
    if result.by_moments < 0:
        body.append(say(r"A variance cannot be negative, so $\tau^2$ is set to 0."))
    why = say(r"DerSimonian and Laird choose the $\tau^2$ for which $Q$ is just what we expect.")
    return Step("tau2", "Estimate the variance between studies", why, result.tau2, *body)


def _reml(result: MetaAnalysisResult) -> Step:
    pooled, studies = result.pooled, result.studies
    shares = pooled.shares**2 / (pooled.shares @ pooled.shares)
    excess = float(shares @ ((studies.effects - pooled.estimate) ** 2 - studies.variances))
    symbols = (
        r"\frac{\sum {w_i^*}^2 [(y_i - \hat\mu)^2 - v_i]}{\sum {w_i^*}^2} + \frac{1}{\sum w_i^*}"
    )
    numbers = f"{tex(excess)} + {tex(pooled.se**2)}"
    body: list[Part] = [Formula(r"\tau^2", symbols, numbers, result.tau2 or excess + pooled.se**2)]
    if not result.tau2:
        body.append(say(r"A variance cannot be negative: the best value allowed is $\tau^2 = 0$."))
    body += [
        "DerSimonian and Laird's formula needs no search. It gives",
        _moment_formula(result, r"\tau^2_{\mathrm{DL}}"),
    ]
    why = (
        r"REML searches for the $\tau^2$ that makes the differences between the studies most "
        r"likely. With $w_i^* = 1/(v_i + \tau^2)$ and their weighted mean $\hat\mu$, the answer "
        "can be checked, because this formula returns the same value:"
    )
    return Step("tau2", "Estimate the variance between studies", say(why), result.tau2, *body)


def _i2(result: MetaAnalysisResult) -> Step:
    df, Q, typical = len(result.studies) - 1, tex(result.q), result.typical_variance
    why = "$I^2$ is the share of the variation in the effects that is not sampling error."
    body: list[Part]
    if result.model == "reml":
        why += r" Here $\tilde v$ is the variance of a typical study."
        body = [
            Formula(r"\tilde v", r"\frac{k - 1}{C}", frac(df, result.C), typical),
            share_formula("I^2", (r"\tau^2", r"\tilde v"), result.tau2, typical),
        ]
    elif result.i2:
        body = [Formula("I^2", r"\frac{Q - (k - 1)}{Q}", frac(f"{Q} - {df}", Q), result.i2)]
    else:
        body = [say(f"$Q = {Q}$ is no more than $k - 1 = {df}$, so $I^2 = 0$.")]
    return Step("i2", "Say how much of the disagreement is real", say(why), result.i2, *body)


def _growth(fixed: Pool, C: float) -> Step:
    total, quotient = float(fixed.weights.sum()), float(fixed.weights @ fixed.shares)
    squares = quotient * total
    last = frac(squares, total) if 1e-290 < squares < 1e300 else tex(quotient)
    return Step.of(
        "c",
        "Find what to expect of Q",
        say(r"If the true effects have variance $\tau^2$, $Q$ is on average $k - 1 + C \tau^2$."),
        Formula("C", r"\sum w_i - \frac{\sum w_i^2}{\sum w_i}", f"{tex(total)} - {last}", C),
    )


def _uncertainty(result: MetaAnalysisResult, weight: str) -> Iterator[Step]:
    mu, estimate, se = _mu(result.model != "fixed"), tex(result.estimate), tex(result.se)
    symbols, numbers = frac(1, root(rf"\sum {weight}")), frac(1, root(result.pooled.weights.sum()))
    why = "The variance of the weighted mean is one over the total weight."
    formula = Formula(r"\mathrm{SE}", symbols, numbers, result.se)
    yield Step.of("se", "Find the standard error", why, formula)

    forms = (rf"{mu} \pm 1.96\, \mathrm{{SE}}", rf"{estimate} \pm 1.96 \times {se}")
    body: list[Part] = [Formula(r"\mathrm{CI}", *forms, tex_interval(result.interval))]
    if result.ratios:
        ratio, low, high = map(math.exp, (result.estimate, *result.interval))
        body.append(say("Undo the logs: the odds ratio is #1, from #2.", ratio, span((low, high))))
    why = "The middle 95% of a normal curve lies within 1.96 standard errors of its centre."
    yield Step("interval", "Give the confidence interval", why, result.interval, *body)

    why = "It counts the standard errors between the estimate and 0."
    formula = Formula("z", frac(mu, r"\mathrm{SE}"), frac(estimate, se), result.statistic)
    yield Step.of("statistic", "Compute the statistic", why, formula)


def prediction_step(pooled: Pool) -> Step:
    variance = f"{tex(pooled.between)} + {tex_factor(pooled.se)}^2"
    return Step(
        "prediction_interval",
        "Predict the true effect in a new study",
        "The confidence interval is about the mean. A new study also differs from that mean.",
        pooled.prediction_interval,
        Formula(
            r"\mathrm{PI}",
            r"\hat\mu \pm 1.96 \sqrt{\tau^2 + \mathrm{SE}^2}",
            rf"{tex(pooled.estimate)} \pm 1.96 \sqrt{{{variance}}}",
            tex_interval(pooled.prediction_interval),
        ),
    )
