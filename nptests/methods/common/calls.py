"""How a method is called: its result remembers the options, and a wrong call is shown ours."""

import inspect
import re
from collections.abc import Callable
from functools import partial, wraps
from typing import Any, ParamSpec, TypeVar, cast

from ...data import DataError, Samples
from ...data.frames import is_name, is_table
from ...display import listed
from .results import Result

# The arguments that belong to one data set, each with a column's name to show in an example.
_COLUMNS = {"values": "score", "groups": "group", "blocks": "subject", "rows": "a", "columns": "b"}
_COLUMNS |= {"p": "p", "effects": "effect", "variances": "variance", "successes": "yes"}
_COLUMNS |= {"cases": "cases", "totals": "n", "control_cases": "cases0", "control_totals": "n0"}
_OF_THE_DATA = {*_COLUMNS, "data", "fixed", "names", "labels", "scores"}

# What SciPy, pingouin, scikit-posthocs, statsmodels and R call our arguments.
_ELSEWHERE = {
    "values": "dv val_col y_col y x response value endog",
    "groups": "between within group_col group g by factor treatment",
    "blocks": "subject block_col block id",
    "adjust": "p_adjust padjust correction method",
    "rng": "seed random_state",
    "n_resamples": "permutations n_permutations",
    "variances": "vi variance",
    "totals": "n nobs",
}

_Arguments = ParamSpec("_Arguments")
_Result = TypeVar("_Result", bound=Result)


class CallError(DataError, TypeError):
    """A call whose arguments are not ours."""


def public(method: Callable[_Arguments, _Result]) -> Callable[_Arguments, _Result]:
    signature = inspect.signature(method)
    first = next(iter(signature.parameters))

    @wraps(method)
    def called(*arguments: Any, **keywords: Any) -> _Result:
        if len(arguments) == 1 and first in keywords and is_table(table := arguments[0]):
            keywords, arguments = {"data": table, **keywords}, ()
        texts = [text for text in (*arguments, keywords.get("formula")) if isinstance(text, str)]
        if any("~" in text for text in texts) or (first == "data" and texts and len(arguments) > 1):
            raise _wrong_call(method, "Columns are named by keyword here.", texts, keywords)
        try:
            result = method(*arguments, **keywords)
        except TypeError:
            try:
                signature.bind(*arguments, **keywords)
            except TypeError as fault:
                raise _wrong_call(
                    method, f"The call does not fit: {fault}.", [], keywords
                ) from None
            raise
        options = {name: x for name, x in keywords.items() if name not in _OF_THE_DATA}
        if options.get("order") is not None:  # as it was understood: it may have been an iterator
            options["order"] = cast(Samples, result.data).names
        vars(result)["again"] = partial(called, **options)
        return result

    return called


def _wrong_call(
    method: Callable[..., Any], fault: str, texts: list[str], keywords: dict[str, Any]
) -> CallError:
    """Our call, with the caller's own columns where a formula or a keyword gave them."""
    parameters = inspect.signature(method).parameters
    call: dict[str, Any] = {name: _COLUMNS[name] for name in parameters if name in _COLUMNS}
    formula = " ".join(texts).partition("~")
    terms = re.findall(r"[^\W\d][\w.]*(?![\w(])", formula[2]) if formula[1] else texts[1:]
    named = [formula[0].strip() if formula[1] else text for text in texts[:1]] + terms
    if "fixed" in parameters and len(named) > 2:
        call["fixed"], named = named[1:-1], [named[0], named[-1]]
    call.update(zip(call.copy(), dict.fromkeys(named), strict=False))
    for theirs, given in keywords.items():
        ours = [name for name, others in _ELSEWHERE.items() if theirs in others.split()]
        name = theirs if theirs in parameters or not ours else ours[0]
        if name in parameters and is_name(given):
            call[name] = given
        elif theirs == "between" and "rows" in call and isinstance(given, list):
            call.update(zip(("rows", "columns"), given, strict=False))
    written = ", ".join(f"{name}={given!r}" for name, given in call.items())
    options = [name for name in parameters if name not in _OF_THE_DATA and name != "more"]
    return CallError(
        f"{fault} With a table, write {method.__name__}(data=table, {written}). A list can stand "
        "in place of a column's name."
        + f" The options go by keyword: {listed(options, most=12)}."
        * bool(options)
    )
