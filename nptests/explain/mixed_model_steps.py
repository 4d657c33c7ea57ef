"""The working of a mixed model."""

from collections.abc import Iterator

from ..data import Blocks, Factor
from ..display import Cell, Formula, Marked, Part, Table, Text, frac, listed, say, tex, tex_factor
from ..methods.common.terms import Terms
from ..methods.mixed_model import MixedModelResult
from ..methods.mixed_model_design import Design
from ..steps import Step
from .common.variances import BETWEEN, WITHIN, icc_step, share_formula


def group_size_words(result: MixedModelResult) -> str:
    n = result.n
    sizes = f"{n.min():,}" if n.min() == n.max() else f"{n.min():,} to {n.max():,}"
    unit = "blocks" if isinstance(result.data, Blocks) else "groups"
    return f"{n.sum():,} values in {len(n):,} {unit} of {sizes}"


def effects_table(design: Design) -> Table:
    def kind(effect: object) -> str:
        if not isinstance(effect, Factor):
            return "a slope: the change for each unit"
        return f"a factor: {listed(effect.names[1:], most=5)} against {effect.names[0]}"

    rows = [[term, kind(effect)] for term, effect in design.effects.items()]
    return Table.of(["Fixed effect", "Fitted as"], rows, text_columns=2)


def verdicts(terms: Terms, alpha: float) -> Text:
    found = [name for name, term in terms.items() if term.pvalue <= alpha]
    rest = [name for name in terms if name not in found]
    text = say(rf"At $\alpha = {tex(alpha)}$:")
    if found:
        text += say(" **Reject** $H_0$ for #1: there is evidence of an effect.", listed(found))
    if rest:
        text += say(" **Do not reject** $H_0$ for #1: there is too little evidence.", listed(rest))
    return text


def mixed_steps(result: MixedModelResult) -> Iterator[Step]:
    yield _model(result)
    yield _search(result)
    yield _variances(result)
    yield icc_step(result.variance_between, result.variance_within)
    yield _coefficients(result)
    yield _t_tests(result)
    if result.terms:
        yield _f_tests(result)
    yield _shrinkage(result)
    yield _group_effects(result)


def _model(result: MixedModelResult) -> Step:
    return Step(
        "model",
        "State the model",
        say(
            "Value $j$ of group $i$ is a fixed part, plus an effect $u_i$ that the whole group "
            r"shares, plus noise $e_{ij}$. Both are normal with mean 0: $u_i$ has variance "
            r"$\sigma_B^2$, and $e_{ij}$ has $\sigma^2$."
        ),
        result.coefficients.names,
        Formula("y_{ij}", "", "", _fixed_part(len(result.coefficients.names)) + " + u_i + e_{ij}"),
        *([effects_table(result.design)] if result.terms else []),
        f"There are {group_size_words(result)}.",
    )


def _fixed_part(p: int) -> str:
    terms = [r"\beta_0", *(rf"\beta_{{{j}}} x_{{{j}}}" for j in range(1, p))]
    return " + ".join(terms if p <= 4 else [*terms[:2], r"\cdots", terms[-1]])


def _search(result: MixedModelResult) -> Step:
    ratio, likelihood = result.variance_between / result.variance_within, result.likelihood
    least = likelihood.at(ratio).deviance
    tried = [0, ratio / 4, ratio / 2, ratio, 2 * ratio, 4 * ratio] if ratio else [0, 0.1, 0.5, 1, 2]

    def row(t: float) -> list[Cell]:
        trial = likelihood.at(t)
        cells = [t, t * trial.sigma2, trial.sigma2, round(trial.deviance - least, 4)]
        return [Marked(cell) if t == ratio else cell for cell in cells]

    header = [say(x) for x in (r"$\gamma$", r"$\sigma_B^2$", r"$\sigma^2$", "Extra deviance")]
    return Step(
        "reml",
        "Search for the ratio of the variances",
        say(
            r"No formula gives $\gamma = \sigma_B^2 / \sigma^2$ for all designs. REML tries "
            "values, fits the fixed part for each, and keeps the one under which the residuals "
            r"are most likely: where the deviance, $-2 \ln(\text{likelihood})$, is least."
        ),
        ratio,
        Table.of(header, [row(t) for t in tried], text_columns=0),
    )


def _variances(result: MixedModelResult) -> Step:
    between, within = result.variance_between, result.variance_within
    N, p = int(result.n.sum()), len(result.coefficients.names)
    numbers = frac(within * (N - p), f"{N} - {p}")
    product = rf"{tex(between / within)} \times {tex(within)}"
    body: list[Part] = [
        Formula(WITHIN, r"\frac{\mathrm{RSS}}{N - p}", numbers, within),
        Formula(BETWEEN, rf"\gamma\, {WITHIN}", product, between),
    ]
    if not between:
        body.append("The groups differ no more than chance explains, so the estimate is 0.")
    return Step(
        "variances",
        "Estimate the two variances",
        say(
            "RSS adds the squares of the residuals about their group's mean residual $r_i$, and "
            r"$r_i^2/(\gamma + 1/n_i)$ for each group of $n_i$ values. REML divides it by $N - p$, "
            "as $p$ coefficients were fitted to the $N$ values."
        ),
        (between, within),
        *body,
    )


def _coefficients(result: MixedModelResult) -> Step:
    table = result.coefficients
    return Step(
        "coefficients",
        "Estimate the fixed effects",
        say(
            "This is weighted least squares. As in a meta-analysis, a group's mean has the weight "
            r"$1/(\sigma_B^2 + \sigma^2/n_i)$. A deviation from that mean is free of $u_i$, and "
            r"has the weight $1/\sigma^2$."
        ),
        table.estimates,
        Table.of_columns(
            {"Coefficient": table.names, "Estimate": table.estimates, "SE": table.errors}
        ),
    )


def _t_tests(result: MixedModelResult) -> Step:
    table = result.coefficients
    numbers = frac(table.estimates[-1], table.errors[-1])
    return Step(
        "t_tests",
        "Test each coefficient",
        say(
            "An SE is itself an estimate, and Satterthwaite's df say how precise it is. They "
            "are few for a comparison between groups, and more for one within groups. For #1:",
            table.names[-1],
        ),
        table.pvalues,
        Formula("t", r"\frac{\text{estimate}}{\mathrm{SE}}", numbers, table.statistics[-1]),
        table.table(),
    )


def _f_tests(result: MixedModelResult) -> Step:
    return Step(
        "f_tests",
        "Test each term",
        say(
            "$H_0$ says that all the coefficients of a term are 0, with the other terms in the "
            "model. $F$ is the mean $t^2$ of uncorrelated mixtures of them; for a single "
            "coefficient, $F = t^2$."
        ),
        [term.pvalue for term in result.terms.values()],
        result.terms.table(),
        verdicts(result.terms, result.alpha),
    )


def _shrinkage(result: MixedModelResult) -> Step:
    noise = result.variance_within / result.n[0]
    return Step(
        "shrinkage",
        "Find how far to trust each group's mean",
        say(
            r"A group's mean residual is its effect plus noise of variance $\sigma^2/n_i$. $B_i$ "
            f"is the effect's share, and is lower in a small group. For group #1, with "
            f"$n_1 = {result.n[0]}$:",
            result.design.groups.names[0],
        ),
        result.B,
        share_formula("B_1", (BETWEEN, f"{WITHIN}/n_1"), result.variance_between, noise),
    )


def _group_effects(result: MixedModelResult) -> Step:
    names, n = result.design.groups.names, result.n
    r, B, u = result.r, result.B, result.u
    return Step(
        "group_effects",
        "Predict the group effects",
        say("Each mean residual $r_i$ is shrunk towards 0, keeping the share $B_i$."),
        u,
        Formula(r"\hat u_1", "B_1 r_1", rf"{tex(B[0])} \times {tex_factor(r[0])}", u[0]),
        Table.of_columns({"Group": names, "$n_i$": n, "$r_i$": r, "$B_i$": B, r"$\hat u_i$": u}),
    )
