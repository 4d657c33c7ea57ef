"""How a method is called: its result remembers the options, and a wrong call is shown ours."""

import inspect
from collections.abc import Callable
from functools import partial, wraps
from typing import Any, ParamSpec, TypeVar, cast

from ...data import Samples
from ...data.frames import is_table
from .results import Result
from .wrong_calls import OF_THE_DATA, wrong_call

_Arguments = ParamSpec("_Arguments")
_Result = TypeVar("_Result", bound=Result)


def public(method: Callable[_Arguments, _Result]) -> Callable[_Arguments, _Result]:
    signature = inspect.signature(method)
    first = next(iter(signature.parameters))

    @wraps(method)
    def called(*arguments: Any, **keywords: Any) -> _Result:
        if len(arguments) == 1 and first in keywords and is_table(table := arguments[0]):
            keywords, arguments = {"data": table, **keywords}, ()
        texts = [text for text in (*arguments, keywords.get("formula")) if isinstance(text, str)]
        if any("~" in text for text in texts) or (first == "data" and texts and len(arguments) > 1):
            raise wrong_call(method, "Columns are named by keyword here.", texts, keywords)
        try:
            result = method(*arguments, **keywords)
        except TypeError:
            try:
                signature.bind(*arguments, **keywords)
            except TypeError as fault:
                raise wrong_call(
                    method, f"The call does not fit: {fault}.", texts, keywords
                ) from None
            raise
        options = {name: x for name, x in keywords.items() if name not in OF_THE_DATA}
        if options.get("order") is not None:  # as it was understood: it may have been an iterator
            options["order"] = cast(Samples, result.data).names
        vars(result)["again"] = partial(called, **options)
        return result

    return called
