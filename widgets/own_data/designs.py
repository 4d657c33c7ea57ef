"""The methods by design. These tables give the panel its choices, its calls and its Python."""

from collections.abc import Callable
from typing import Any, NamedTuple

from nptests.methods.adjustments import ADJUSTMENTS

from .script import Call, Named, Variable

DATA, TABLE = Variable("data"), Variable("table")


class Role(NamedTuple):
    """A column to be chosen: its control's label, and a pattern for headings that suggest it."""

    label: str
    hint: str = "$^"
    numeric: bool = True
    optional: bool = False


Arguments = tuple[tuple[Any, ...], dict[str, Any]]


class Design(NamedTuple):
    kind: str  # the answer to the question on the design
    reader: str
    tests: tuple[str, ...]
    pairs: tuple[str, ...] = ()
    roles: tuple[Role, ...] = ()
    # From the chosen columns: a call that makes the data, or the arguments of the test.
    prepare: Callable[..., Call] | None = None
    arguments: Callable[..., Arguments] = lambda *columns: ((DATA,), {})
    words: str = ""  # if the design's own words do not tell it from another


def _given(**keywords: Any) -> dict[str, Any]:
    return {key: value for key, value in keywords.items() if value is not None}


_RESPONSE = Role("Response", "value|response|score|^y$")
_NAMES = Role("Names", "name|group|study|trial", numeric=False, optional=True)
_MEANS = ("tukey_hsd", "pairwise_t")

DESIGNS = {
    "independent": Design(
        "independent",
        "read_samples",
        ("kruskal_wallis", "median_test", "jonckheere_terpstra", "trend_rank", "one_way_anova"),
        ("dunn", "conover", *_MEANS),
    ),
    "blocks": Design(
        "blocks",
        "read_blocks",
        (
            "friedman",
            "aligned_ranks",
            "durbin",
            "page",
            "cochran_q",
            "two_way_anova",
            "mixed_model",
        ),
        ("conover_blocks",),
    ),
    "two factors": Design(
        "two factors",
        "read_table",
        ("two_way_anova",),
        roles=(
            Role("First factor", numeric=False),
            Role("Second factor", numeric=False),
            _RESPONSE,
        ),
        arguments=lambda a, b, y: ((y,), {"rows": a, "columns": b, "names": [a.column, b.column]}),
    ),
    "random": Design("random", "read_samples", ("random_effects_anova",)),
    "clustered": Design(
        "clustered",
        "read_table",
        ("mixed_model",),
        roles=(
            Role("Subject", "subject|patient|student|block|batch|^id$", numeric=False),
            Role("Predictor", numeric=False, optional=True),
            Role("Second predictor", optional=True),
            Role("Third predictor", optional=True),
            _RESPONSE,
        ),
        arguments=lambda subject, *rest: (
            rest[-1:],
            {"fixed": {x.column: x for x in rest[:-1] if x}, "groups": subject},
        ),
    ),
    "summaries": Design(
        "summaries",
        "read_table",
        ("one_way_anova", "random_effects_anova"),
        _MEANS,
        (Role("Means", "mean|av"), Role("SDs", "^s.?d|dev"), Role("Sizes", "^n$|size"), _NAMES),
        prepare=lambda means, sds, n, names: Call(
            "Summaries", (means, sds, n), _given(names=names)
        ),
    ),
    "proportions": Design(
        "proportions",
        "read_table",
        ("chi_square_trend",),
        roles=(
            Role("Successes", "success|case|event|yes"),
            Role("Totals", "total|^n$"),
            Role("Scores", "score|dose", optional=True),
            _NAMES,
        ),
        arguments=lambda x, n, scores, names: ((x,), _given(totals=n, scores=scores, labels=names)),
    ),
    "studies": Design(
        "studies",
        "read_table",
        ("meta_analysis",),
        roles=(Role("Effects", "effect|^yi$"), Role("Variances", "var|^vi$"), _NAMES),
        arguments=lambda y, v, names: ((y,), _given(variances=v, labels=names)),
        words="Several studies: effects and variances",
    ),
    "trials": Design(
        "studies",
        "read_table",
        ("meta_analysis",),
        roles=(
            Role("Treated cases", "^(?!.*control).*(case|event)"),
            Role("Treated totals", "^(?!.*control).*total"),
            Role("Control cases", "control.*(case|event)|(case|event).*control"),
            Role("Control totals", "control.*total|total.*control"),
            _NAMES,
        ),
        prepare=lambda *columns: Call("log_odds_ratios", columns[:4], _given(labels=columns[4])),
        words="Several studies: cases and totals",
    ),
    "p-values": Design(
        "p-values",
        "read_table",
        ("adjust_pvalues", "qvalues"),
        roles=(Role("p-values", "^p$|^p.?val"), _NAMES),
        arguments=lambda p, names: ((Named(names, p) if names else p,), {}),
    ),
}

PAIRS = {
    "dunn": "Dunn",
    "conover": "Conover",
    "conover_blocks": "Conover, in blocks",
    "tukey_hsd": "Tukey",
    "pairwise_t": "t tests",
}
USUAL_PAIRS = {"kruskal_wallis": "dunn", "friedman": "conover_blocks", "one_way_anova": "tukey_hsd"}


class Option(NamedTuple):
    """A keyword of some `functions`. The first of its `choices` is their default."""

    keyword: str
    functions: tuple[str, ...]
    choices: dict[str, Any]


TRENDS = ("jonckheere_terpstra", "trend_rank", "page")
_SHUFFLED = ("kruskal_wallis", "median_test", "friedman", "aligned_ranks", "durbin", "cochran_q")
ADJUSTED = ("dunn", "conover", "conover_blocks", "pairwise_t")
_ADJUSTMENTS = {words: key for key, words in (ADJUSTMENTS | {"none": "none"}).items()}

OPTIONS = {
    "p-value": Option(
        "method",
        _SHUFFLED + TRENDS,
        {"approximate": "asymptotic", "exact": "exact", "simulated": "montecarlo"},
    ),
    "Direction": Option(
        "alternative", TRENDS, {way: way for way in ("increasing", "decreasing", "two-sided")}
    ),
    "At the median": Option(
        "ties", ("median_test",), {"count below": "below", "count above": "above", "drop": "ignore"}
    ),
    "Interaction": Option("interaction", ("two_way_anova",), {"tested": True, "left out": False}),
    "Sums of squares": Option("ss_type", ("two_way_anova",), {"II": 2, "I": 1, "III": 3}),
    "Model": Option(
        "model", ("meta_analysis",), {"REML": "reml", "DerSimonian-Laird": "dl", "fixed": "fixed"}
    ),
    "Adjust by": Option("method", ("adjust_pvalues",), {ADJUSTMENTS["bh"]: "bh"} | _ADJUSTMENTS),
    "Adjustment": Option("adjust", ADJUSTED, _ADJUSTMENTS),
}
