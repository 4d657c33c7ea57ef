"""The answers in a notebook, read from its source. Nothing in it is run."""

import ast
import re
import warnings
from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple

from .sheets import code_of

_ANSWER = re.compile(r"answer_[0-9]{1,4}_[0-9]{1,4}")
_LONGEST_CELL = 50_000
# What the calculator for typed answers calls these.
_FUNCTIONS = re.compile(r"\b(?:(?:np|numpy|math)\.)?(sqrt|exp|log|abs)\(")


class Code(NamedTuple):
    """An answer that only running it would give."""

    source: str


def read_cells(cells: Sequence[str], texts: Sequence[str] = ()) -> tuple[dict[str, Any], set[str]]:
    """The last value of each answer, and the codes of the problems whose data are there."""
    answers: dict[str, Any] = {}
    codes = set()
    for cell in cells:
        for statement in _statements(cell):
            if isinstance(statement, Code):
                assigned = re.findall(rf"^\s*({_ANSWER.pattern})\s*=", statement.source, re.M)
                answers |= dict.fromkeys(assigned, statement)
                continue
            names, value = _assignment(statement)
            if names == ["data"] and _is_table(value):
                codes.add(code_of(value))
            if value is not ...:  # the sheet's own line may still stand below the student's
                answers |= dict.fromkeys(filter(_ANSWER.fullmatch, names), value)
    for cell in (*cells, *texts):
        for name in _ANSWER.findall(cell):
            # A cell that was changed may hold the answer in a form that Python would not take.
            if answers.get(name) is None:
                answers[name] = None if cell.strip() == f"{name} = ..." else Code(cell)
    return answers, codes


def _statements(cell: str) -> Iterator[ast.stmt | Code]:
    try:
        if len(cell) > _LONGEST_CELL:
            raise ValueError
        with warnings.catch_warnings(action="ignore"):
            yield from ast.parse(re.sub(r"(?m)^[%!].*", "", cell).strip()).body
    except (SyntaxError, ValueError, RecursionError, MemoryError):
        yield Code(cell)


def _assignment(statement: ast.stmt) -> tuple[list[str], Any]:
    """The names that a statement may change, and what to."""
    try:
        match statement:
            case ast.Assign(targets=[ast.Name(id=name)]) | ast.AnnAssign(target=ast.Name(id=name)):
                if statement.value and (value := _value(statement.value)) is not Code:
                    return [name], value
        source = ast.unparse(statement)
    except (RecursionError, ValueError):
        source = "(too long to show)"
    return [name for node in ast.walk(statement) for name in _changed(node)], Code(source)


def _changed(node: ast.AST) -> list[str]:
    match node:
        case ast.Name(id=name, ctx=ast.Store()):
            return [name]
        case ast.Subscript(value=ast.Name(id=name), ctx=ast.Store()):
            return [name]
        case ast.Expr(value=ast.Call(func=ast.Attribute(value=ast.Name(id=name)))):
            return [name]  # such as .append or .sort
    return []


def _value(node: ast.expr) -> Any:
    """A plain value; a calculation as text; or, for anything else, the class `Code`."""
    match node:
        case ast.Constant(value=value):
            return value
        case ast.UnaryOp(op=ast.USub(), operand=ast.Constant(value=int() | float() as value)):
            return -value
        case ast.Call(func=ast.Attribute(attr="array"), args=[ast.List() as items], keywords=[]):
            return _value(items)
        case ast.List(elts=items) | ast.Tuple(elts=items):
            values = [_value(item) for item in items]
            return Code if Code in values else values
        case ast.Dict(keys=keys, values=items) if all(isinstance(x, ast.Constant) for x in keys):
            values = [_value(item) for item in items]
            names = [str(_value(key)) for key in keys if key]
            return Code if Code in values else dict(zip(names, values, strict=True))
    text = _FUNCTIONS.sub(lambda call: call[1].replace("log", "ln") + "(", ast.unparse(node))
    rest = re.sub(r"sqrt|exp|ln|abs|(?<=[0-9])e", "", text)
    return text if re.fullmatch(r"[-+*/^(). 0-9]+", rest) else Code


def _is_table(value: Any) -> bool:
    return isinstance(value, dict) and all(isinstance(column, list) for column in value.values())
