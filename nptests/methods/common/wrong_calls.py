"""A call in the manner of SciPy, pingouin, scikit-posthocs, statsmodels or R, put into ours."""

import inspect
import re
from collections.abc import Callable, Container, Iterator
from typing import Any

from ...data import DataError
from ...data.frames import is_name
from ...display import listed
from .adjustments import ADJUSTMENTS

# The arguments that belong to one data set, each with a column's name to show in an example.
_COLUMNS = {"values": "score", "groups": "group", "blocks": "subject", "rows": "a", "columns": "b"}
_COLUMNS |= {"p": "p", "effects": "effect", "variances": "variance", "successes": "yes"}
_COLUMNS |= {"cases": "cases", "totals": "n", "control_cases": "cases0", "control_totals": "n0"}
OF_THE_DATA = {*_COLUMNS, "data", "fixed", "names", "labels", "scores"}

_ELSEWHERE = {
    "values": "dv depvar val_col y_col y x response value endog",
    "groups": "between within group_col group g by factor treatment",
    "blocks": "blocks subject block_col block id",
    "adjust": "p_adjust padjust correction method",
    "rng": "seed random_state",
    "n_resamples": "permutations n_permutations",
    "variances": "vi variance",
    "totals": "n nobs",
}
_OURS = {theirs: ours for ours, others in _ELSEWHERE.items() for theirs in others.split()}
_ADJUSTMENTS = {"fdr": "bh", "fdr_bh": "bh", "fdr_by": "by", "bonf": "bonferroni"}
_ADJUSTMENTS |= {name: name for name in ADJUSTMENTS}


class CallError(DataError, TypeError):
    """A call whose arguments are not ours."""


def wrong_call(
    method: Callable[..., Any], fault: str, texts: list[str], keywords: dict[str, Any]
) -> CallError:
    """Our call, with the caller's own columns, and with what it cannot carry over."""
    parameters = inspect.signature(method).parameters
    call, spare = _from_keywords(keywords, parameters)
    response, tilde, model = " ".join(texts).partition("~")
    terms = [response.strip(), *re.findall(r"[^\W\d][\w.]*(?![\w(])", model)] if tilde else texts
    names = [x for x in dict.fromkeys(terms + spare) if x not in call.values()]
    if "m" in parameters and names and names[-1].lower() in _ADJUSTMENTS:
        call["method"] = names.pop()
    if "fixed" in parameters and names:
        if "values" not in call:
            call["values"] = names.pop(0)
        if "groups" not in call and names and ("|" in model or not tilde):
            call["groups"] = names.pop()
        call, names = ({"fixed": names} if names else {}) | call, []
    for name in (x for x in parameters if x in _COLUMNS and x not in call):
        call[name] = names.pop(0) if names else _COLUMNS[name]
    if "interaction" in parameters and "+" in model and not re.search("[*:]", model):
        call["interaction"] = False
    for name in call.keys() & {"adjust", "method"}:
        call[name] = _ADJUSTMENTS.get(str(call[name]).lower(), call[name])
    written = ", ".join(f"{name}={call[name]!r}" for name in parameters if name in call)
    options = [name for name in parameters if name not in OF_THE_DATA and name != "more"]
    sentences = (
        f"{fault} With a table, write {method.__name__}(data=table, {written}).",
        *_differences(parameters, keywords, model, names),
        "A list can stand in place of a column's name.",
        f"The options go by keyword: {listed(options, most=12)}." * bool(options),
    )
    return CallError(" ".join(sentences).strip())


def _from_keywords(
    keywords: dict[str, Any], parameters: Container[str]
) -> tuple[dict[str, Any], list[str]]:
    """Those that have a place among our `parameters`, and the columns named by the others."""
    call, spare = {}, []
    for theirs, given in keywords.items():
        given = given.name if hasattr(given, "iloc") and given.ndim == 1 else given
        names = given if isinstance(given, list) else [given]
        if not 0 < len(names) <= 12 or not all(map(is_name, names)):
            continue
        ours = theirs if theirs in parameters else _OURS.get(theirs, "")
        if "fixed" in parameters and ours != theirs:  # in a mixed model, subjects are the groups
            ours = {"blocks": "groups", "groups": ""}.get(ours, ours)
        if ours == theirs:
            call[ours] = given
        elif ours in parameters and ours not in call and len(names) == 1:
            call[ours] = names[0]
        elif _OURS.get(theirs) == "groups":
            spare += names
    return call, spare


def _differences(
    parameters: Container[str], keywords: dict[str, Any], model: str, unplaced: list[str]
) -> Iterator[str]:
    if unplaced:
        yield f"That leaves out {listed(unplaced, repr)}, for which this method has no place."
    is_paired = "|" in model or any(_OURS.get(theirs) == "blocks" for theirs in keywords)
    if is_paired and "blocks" not in parameters and "fixed" not in parameters:
        yield (
            "But it takes the values as independent. If each subject gives several, use a method "
            "for blocks, such as repeated_measures_anova or friedman, and dunn_blocks for pairs."
        )
    if "fixed" in parameters and re.search(r"[*:]|[^\W\d]\s*\|", model):
        yield "That fits no interaction, and no random slope."
    if "fixed" in parameters and re.search(r"\b(C|factor)\(", model):
        yield "Numbers give a slope there: for a factor, make the column categorical."
    if "variances" in parameters:
        yield "A variance is a standard error, squared."
    if "successes" in parameters:
        yield "With a crosstab of 0 and 1, write (table[1], totals=table.sum(axis=1))."
    if keywords.get("equal_var") is False:
        yield "For unequal variances, use welch_anova, and games_howell for pairs."
