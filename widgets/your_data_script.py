"""An analysis as calls held as data. They are made directly, and only shown as Python."""

from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Any

import nptests
from nptests.data.labels import distinct_names

_LONGEST_LINE = 72


@dataclass(frozen=True)
class Variable:
    """What an earlier line made, or one `column` of it."""

    name: str
    column: str | None = None

    def __repr__(self) -> str:
        return self.name if self.column is None else f"{self.name}[{self.column!r}]"


@dataclass(frozen=True)
class Zipped:
    """A mapping made of two columns."""

    names: Variable
    values: Variable

    def __repr__(self) -> str:
        return f"dict(zip({self.names!r}, {self.values!r}))"


@dataclass(frozen=True)
class PerGroup:
    """A mapping from each group of the data to a built-in `function` of its values."""

    function: Callable[[Any], Any]

    def __repr__(self) -> str:
        return f"{{name: {self.function.__name__}(x) for name, x in data.items()}}"


@dataclass(frozen=True)
class Call:
    """A public function of nptests, with its arguments."""

    function: str
    arguments: tuple[Any, ...]
    keywords: dict[str, Any] = field(default_factory=dict)

    def __repr__(self) -> str:
        written = [*map(repr, self.arguments), *(f"{k}={v!r}" for k, v in self.keywords.items())]
        inside = ", ".join(written)
        if len(self.function) + len(inside) > _LONGEST_LINE - 20:
            inside = "".join(f"\n    {argument}," for argument in written) + "\n"
        return f"nptests.{self.function}({inside})"


class Script:
    """The lines so far, and their `values`. A line is not redone while it and those above stay."""

    def __init__(self) -> None:
        self.values: dict[str, Any] = {}
        self._lines: list[str] = []
        self._known: dict[tuple[str, ...], Any] = {}

    def start(self) -> None:
        done = [tuple(self._lines[: i + 1]) for i in range(len(self._lines))]
        self._known = {key: self._known[key] for key in done}
        self.values, self._lines = {}, []

    def run(self, name: str, call: Call) -> Any:
        lines = (*self._lines, f"{name} = {call!r}")
        if lines not in self._known:
            function = getattr(nptests, call.function)
            arguments = map(self._value, call.arguments)
            self._known[lines] = function(*arguments, **self._value(call.keywords))
        self._lines, self.values[name] = list(lines), self._known[lines]
        return self.values[name]

    def _value(self, argument: Any) -> Any:
        if isinstance(argument, dict):
            return {key: self._value(each) for key, each in argument.items()}
        if isinstance(argument, Zipped):
            names = self._value(argument.names).tolist()
            distinct_names(names, "row")  # or the mapping would lose the first of two
            return dict(zip(names, self._value(argument.values), strict=True))
        if isinstance(argument, PerGroup):
            return {name: argument.function(x) for name, x in self.values["data"].items()}
        if not isinstance(argument, Variable):
            return argument
        made = self.values[argument.name]
        return made if argument.column is None else made[argument.column]

    def python(self) -> str:
        shown = [f"print({name})" for name in ("result", "pairs") if name in self.values]
        return "\n".join(["import nptests", "", *self._lines, *shown])
