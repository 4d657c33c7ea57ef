"""The steps from the variances of the differences to the corrected degrees of freedom."""

from collections.abc import Iterator

import numpy as np

from ..display import Formula, Table, frac, say, tex, tex_factor
from ..methods.repeated_measures_anova import RepeatedMeasuresResult
from ..steps import Step

_MOST_PAIRED = 8


def sphericity_steps(result: RepeatedMeasuresResult) -> Iterator[Step]:
    yield _differences_step(result)
    if result.correction == "none":
        return
    yield _epsilon_step(result)
    df = (result.terms[name].df for name in ("treatments", "within"))
    yield Step.of(
        "corrected_df",
        "Correct the degrees of freedom",
        say("$F$ stays as it is. With fewer df, a large $F$ is less surprising."),
        *(
            Formula(
                rf"\mathrm{{df}}_{i}^*",
                rf"\varepsilon \times \mathrm{{df}}_{i}",
                rf"{tex(result.epsilon)} \times {plain}",
                corrected,
            )
            for i, plain, corrected in zip((1, 2), df, result.df, strict=True)
        ),
    )


def _differences_step(result: RepeatedMeasuresResult) -> Step:
    e, names = result.residuals, result.data.names[:_MOST_PAIRED]
    pairs = list(zip(*np.triu_indices(len(names), 1), strict=True))
    variances = [np.var(e[:, i] - e[:, j], ddof=1) for i, j in pairs]
    caption = f"The first {len(names)} treatments are shown." * (len(names) < e.shape[1])
    return Step(
        "sphericity",
        "Look at the differences between treatments",
        say(
            "The $F$ curve with these df assumes sphericity: that the difference between two "
            "treatments has the same variance, over the blocks, for every pair. Mauchly's $W$ is 1 "
            "if those variances are equal, and a small p-value is evidence that they are not."
        ),
        variances,
        Table.of_columns(
            {"Pair": [f"{names[i]} − {names[j]}" for i, j in pairs], "Variance": variances},
            caption=caption,
        ),
        *(result.sphericity.parts() if result.sphericity else ()),
    )


def _epsilon_step(result: RepeatedMeasuresResult) -> Step:
    (b, k), SSE = result.residuals.shape, result.terms["within"].ss
    GG, trace = result.epsilons["greenhouse-geisser"], SSE / (b - 1)
    numbers = frac(
        f"{tex_factor(trace)}^2", rf"{k - 1} \times {tex_factor(trace**2 / (k - 1) / GG)}"
    )
    name = r"\varepsilon" if result.correction == "greenhouse-geisser" else r"\varepsilon_G"
    body = [Formula(name, r"\frac{(\sum c_{jj})^2}{(k - 1) \sum c_{jl}^2}", numbers, GG)]
    why = (
        r"Let $c_{jl}$ be the covariance of columns $j$ and $l$ of the residuals. Greenhouse and "
        rf"Geisser's ${name}$ is 1 under sphericity, and at least $1/(k-1) = {tex(1 / (k - 1))}$."
    )
    if k == 3:  # the form for work on paper
        why += r" With three treatments, the variances $v$ of the differences give it too."
        body.append(Formula(name, r"\frac{1}{1 + \frac{2}{3} \sum (v/\bar{v} - 1)^2}", "", GG))
    if result.correction == "huynh-feldt" and b > 2:
        why += " It tends to be too low, so Huynh and Feldt raise it, but never above 1."
        forms = (
            rf"\min\left(1,\; {frac(f'{n} {x} - 2', f'{q} ({m} - {x})')}\right)"
            for n, m, q, x in (
                ("b", "b - 1", "(k-1)", rf"(k-1) {name}"),
                (rf"{b} \times", b - 1, rf"{k - 1} \times", tex((k - 1) * GG)),
            )
        )
        body.append(Formula(r"\varepsilon", next(forms), next(forms), result.epsilon))
    return Step("epsilon", "Measure the departure from sphericity", say(why), result.epsilon, *body)
