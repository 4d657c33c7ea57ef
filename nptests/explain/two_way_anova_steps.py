"""The steps of two-way analysis of variance, before and after its sums of squares."""

import math
from collections.abc import Iterator

from ..display import Formula, Part, Table, frac, number, say, tex
from ..methods.common.terms import Terms
from ..methods.two_way_anova_models import Models
from ..steps import Step
from .common.cells import cell_means_table
from .common.terms import decision_words, term_decision
from .common.testing import Hypotheses

_LETTERS = {"rows": "R", "columns": "C", "interaction": "I", "within": "E"}
SS = {term: rf"\mathrm{{SS{letter}}}" for term, letter in _LETTERS.items()}
MS = {term: rf"\mathrm{{MS{letter}}}" for term, letter in _LETTERS.items()}
DF = {term: rf"\mathrm{{df}}_{letter}" for term, letter in _LETTERS.items()}


def levels_words(title: str) -> str:
    is_plural = title in ("Rows", "Columns", "Blocks", "Treatments")
    return title.lower() if is_plural else f"levels of {title}"


def term_hypotheses(models: Models) -> dict[str, Hypotheses]:
    """The claims that each term tests."""
    claims = {}
    for term, greek, title in zip(
        ("rows", "columns"), (r"\alpha_i", r"\beta_j"), models.cells.titles, strict=True
    ):
        levels = f"the {levels_words(title)}"
        null = say(f"#1 have the same mean (every ${greek} = 0$)", levels)
        claims[term] = Hypotheses(null, "they differ", f"{levels} differ in mean")
    if models.largest == "full":
        null = say(r"each factor acts alike at all levels of the other (every $\gamma_{ij} = 0$)")
        claims["interaction"] = Hypotheses(null, "it does not", "the two factors interact")
    return claims


def model_step(models: Models) -> Step:
    claims, full = term_hypotheses(models), models.largest == "full"
    gamma = (r" + \gamma_{ij}", r", their interaction $\gamma_{ij}$") if full else ("", "")
    return Step(
        "hypotheses",
        "State the model and its hypotheses",
        say(
            rf"A value in row $i$ and column $j$ is $y = \mu + \alpha_i + \beta_j{gamma[0]} + e$: "
            rf"an overall mean, the row's effect, the column's effect{gamma[1]}, and error. "
            "Each kind of effect has its own test."
        ),
        [str(claim.null) for claim in claims.values()],
        *(say("$H_0$: #1; $H_1$: #2.", c.null, c.alternative) for c in claims.values()),
    )


def means_table(models: Models) -> Table:
    cells = models.cells
    return cell_means_table(cells, *map(models.margin_means, (cells.rows, cells.columns)))


def means_steps(models: Models) -> Iterator[Step]:
    cells = models.cells
    (r, c), means = cells.shape, cells.table(cells.split.means).tolist()
    yield Step(
        "cell_means",
        "Find the mean of each cell",
        say(
            f"The $N = {cells.split.N}$ values fall into $r = {r}$ rows and $c = {c}$ columns. "
            r"The cell in row $i$ and column $j$ has $n_{ij}$ values, with mean $\bar{y}_{ij}$."
        ),
        [[None if math.isnan(mean) else mean for mean in row] for row in means],
        cell_means_table(cells),
    )
    yield Step(
        "margin_means",
        "Find the means in the margins",
        say(
            r"All the values of row $i$ have the mean $\bar{y}_{i\cdot}$, and those of column $j$ "
            r"have $\bar{y}_{{\cdot}j}$. The grand mean $\bar{y}$ stands in the corner."
        ),
        [*map(models.margin_means, (cells.rows, cells.columns)), cells.split.grand_mean],
        means_table(models),
    )


def _df_forms(models: Models) -> dict[str, tuple[str, str]]:
    (r, c), N = models.cells.shape, models.cells.split.N
    forms = {"rows": ("r - 1", f"{r} - 1"), "columns": ("c - 1", f"{c} - 1")}
    if models.largest == "additive":
        return forms | {"within": ("N - r - c + 1", f"{N} - {r} - {c} + 1")}
    empty = r * c - models.cells.split.k
    word, count = (r"\text{empty cells}", str(empty))
    less, more = ((f" {s} {word}", f" {s} {count}") if empty else ("", "") for s in "-+")
    return forms | {
        "interaction": (f"(r - 1)(c - 1){less[0]}", rf"{r - 1} \times {c - 1}{less[1]}"),
        "within": (f"N - rc{more[0]}", rf"{N} - {r} \times {c}{more[1]}"),
    }


def terms_decision_step(models: Models, terms: Terms, alpha: float) -> Step:
    claims, level = term_hypotheses(models), f"α = {number(alpha)}"
    verdicts = [term_decision(terms[name], alpha) for name in claims]
    body: list[Part] = [
        decision_words(terms[name], claim.finding, alpha, level) for name, claim in claims.items()
    ]
    why = rf"Reject a term's $H_0$ when $p \le \alpha = {tex(alpha)}$."
    if "interaction" in terms and terms["interaction"].pvalue <= alpha:
        body.append(
            "As the factors interact, a main effect is only an average of effects that differ. "
            "Describe the cell means instead."
        )
    return Step("decision", "Decide", say(why), verdicts, *body)


def table_steps(models: Models, terms: Terms) -> Iterator[Step]:
    """The degrees of freedom, the mean squares, the F ratios and the table."""
    tested, error, forms = list(term_hypotheses(models)), terms["within"], _df_forms(models)

    def mean_square(name: str) -> Formula:
        ss, df = terms[name].ss, terms[name].df
        return Formula(MS[name], frac(SS[name], DF[name]), frac(ss, df), ss / df)

    def ratio(name: str) -> Formula:
        symbols, numbers = frac(MS[name], MS["within"]), frac(terms[name].ms, error.ms)
        return Formula(f"F_{_LETTERS[name]}", symbols, numbers, terms[name].statistic)

    why = say(
        "Each term has as many as it adds coefficients to the model. The error has the rest of "
        f"the total, $N - 1 = {terms['total'].df}$."
    )
    counts = (Formula(DF[name], *form, terms[name].df) for name, form in forms.items())
    yield Step.of("df", "Count the degrees of freedom", why, *counts)
    why = say(r"Divide each sum of squares by its df. MSE estimates the variance $\sigma^2$.")
    yield Step.of("mean_squares", "Find the mean squares", why, *map(mean_square, forms))
    why = say("A term with no effect has a ratio near 1. Divide by MSE, not by SSE.")
    yield Step.of(
        "statistics", "Compare each mean square with the error's", why, *map(ratio, tested)
    )
    why = say(
        "Each is the area above its $F$, under the $F$ curve with the term's df and the "
        f"error's ${error.df}$. The ANOVA table gathers the working."
    )
    pvalues = [terms[name].pvalue for name in tested]
    yield Step("pvalues", "Find the p-values", why, pvalues, terms.table())
