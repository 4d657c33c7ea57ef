"""How each design is read, and which options are offered for the methods that take them."""

import inspect
from collections.abc import Callable
from typing import Any, NamedTuple

import numpy as np

import nptests
from nptests import DataError, Samples
from nptests.catalogue import METHODS
from nptests.methods.common.adjustments import ADJUSTMENTS
from nptests.methods.repeated_measures_anova_sphericity import CORRECTIONS

from .your_data_script import Call, PerGroup, Variable, Zipped

DATA = Variable("data")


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
    roles: tuple[Role, ...] = ()
    # From the chosen columns: a call that makes the data, or the arguments of the test.
    prepare: Callable[..., Call] | None = None
    arguments: Callable[..., Arguments] = lambda *columns: ((DATA,), {})
    words: str = ""  # if the design's own words do not tell it from another

    @property
    def tests(self) -> dict[str, str]:
        """The functions that serve it, each with its name in words."""
        return {n: m.title for n, m in METHODS.items() if self.kind in m.designs and not m.pairs_by}

    @property
    def pairs(self) -> dict[str, str]:
        return {n: m.pairs_by for n, m in METHODS.items() if self.kind in m.designs and m.pairs_by}


def _given(**keywords: Any) -> dict[str, Any]:
    return {key: value for key, value in keywords.items() if value is not None}


_RESPONSE = Role("Response", "value|response|score|^y$")
_NAMES = Role("Names", "name|group|study|trial", numeric=False, optional=True)
_COUNTS = Role("Successes", "success|case|event|yes"), Role("Totals", "total|^n$")

DESIGNS = {
    "independent": Design("independent", "read_samples"),
    "blocks": Design("blocks", "read_blocks"),
    "two factors": Design(
        "two factors",
        "read_table",
        roles=(
            Role("First factor", numeric=False),
            Role("Second factor", numeric=False),
            _RESPONSE,
        ),
        arguments=lambda a, b, y: ((y,), {"rows": a, "columns": b, "names": [a.column, b.column]}),
    ),
    "random": Design("random", "read_samples"),
    "clustered": Design(
        "clustered",
        "read_table",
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
        (Role("Means", "mean|av"), Role("SDs", "^s.?d|dev"), Role("Sizes", "^n$|size"), _NAMES),
        prepare=lambda means, sds, n, names: Call(
            "Summaries", (means, sds, n), _given(names=names)
        ),
    ),
    "counts": Design(
        "counts",
        "read_table",
        roles=(*_COUNTS, _NAMES),
        arguments=lambda x, n, names: ((x,), _given(totals=n, labels=names)),
    ),
    "proportions": Design(
        "proportions",
        "read_table",
        roles=(*_COUNTS, Role("Scores", "score|dose", optional=True), _NAMES),
        arguments=lambda x, n, scores, names: ((x,), _given(totals=n, scores=scores, labels=names)),
    ),
    "studies": Design(
        "studies",
        "read_table",
        roles=(Role("Effects", "effect|^yi$"), Role("Variances", "var|^vi$"), _NAMES),
        arguments=lambda y, v, names: ((y,), _given(variances=v, labels=names)),
        words="Several studies: effects and variances",
    ),
    "trials": Design(
        "studies",
        "read_table",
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
        roles=(Role("p-values", "^p$|^p.?val"), _NAMES),
        arguments=lambda p, names: ((Zipped(names, p) if names else p,), {}),
    ),
}


def takes(function: str, keyword: str) -> bool:
    return keyword in inspect.signature(getattr(nptests, function)).parameters


def as_counts(data: Samples) -> Arguments:
    """The arguments of a test of proportions, from groups of ones and zeros."""
    if not np.isin(data.pooled, (0, 1)).all():
        raise DataError(
            "A test of proportions needs 1 for each yes and 0 for each no, and these data hold "
            "other values. If they are counts, choose a design that begins “Counts of successes”."
        )
    return (PerGroup(sum),), {"totals": PerGroup(len)}


class Option(NamedTuple):
    """A keyword of the functions that take it. The first of its `choices` is their default."""

    keyword: str
    choices: dict[str, Any]
    beside: str = ""  # another keyword, where this one alone has two meanings

    def suits(self, function: str) -> bool:
        return all(takes(function, keyword) for keyword in (self.keyword, self.beside) if keyword)


_ADJUSTMENTS = {words: key for key, words in (ADJUSTMENTS | {"none": "none"}).items()}
_WAYS = {"approximate": "asymptotic", "exact": "exact", "simulated": "montecarlo"}
_DIRECTIONS = {way: way for way in ("increasing", "decreasing", "two-sided")}
_SIDES = {
    "on either side": "two-sided",
    "above the control": "greater",
    "below the control": "less",
}
_CORRECTIONS = {words: key for key, words in (CORRECTIONS | {"none": "none"}).items()}

# Corrections of what the readers take for granted, as their arguments.
READ_WITH: dict[str, dict[str, Any]] = {
    "what it seems to have": {},
    "decimal commas": {"decimal": ","},
    "decimal points": {"decimal": "."},
    "no headings": {"header": False},
    "no totals": {"totals": False},
    "commas between cells": {"separator": ","},
    "spaces between cells": {"separator": " "},
}

OPTIONS = {
    "p-value": Option("method", _WAYS, beside="n_resamples"),
    "Direction": Option("alternative", _DIRECTIONS, beside="n_resamples"),
    "Look for means": Option("alternative", _SIDES, beside="control"),
    "Distances from": Option("center", {"the median": "median", "the mean": "mean"}),
    "Correction": Option("correction", _CORRECTIONS),
    "At each level of": Option(
        "within", {"the first factor": "rows", "the second factor": "columns"}
    ),
    "At the median": Option(
        "ties", {"count below": "below", "count above": "above", "drop": "ignore"}
    ),
    "Interaction": Option("interaction", {"tested": True, "left out": False}),
    "Sums of squares": Option("ss_type", {"II": 2, "I": 1, "III": 3}),
    "Model": Option("model", {"REML": "reml", "DerSimonian-Laird": "dl", "fixed": "fixed"}),
    "Adjust by": Option("method", {ADJUSTMENTS["bh"]: "bh"} | _ADJUSTMENTS, beside="m"),
    "Adjustment": Option("adjust", _ADJUSTMENTS),
}
