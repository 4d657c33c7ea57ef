"""Reading the numbers that a student types or computes. Nothing is run as code."""

import math
import re
from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from decimal import Decimal
from fractions import Fraction
from itertools import chain, islice, repeat
from numbers import Integral, Real
from typing import Any, NamedTuple

import numpy as np

from ..data import DataError
from ..display import counted
from .arithmetic import NUMBER, evaluate
from .brackets import Bracket, is_bound, read_bracket
from .named_values import is_label, places, split_named

_MOST_CHARACTERS = 5000
_MOST_NUMBERS = 1000
_DECIMAL = r"[+-]?(?:[0-9]{1,40}(?:\.[0-9]{0,40})?|\.[0-9]{1,40})(?:[eE][+-]?[0-9]{1,3})?"
_NUMBER = re.compile(rf"({_DECIMAL})(?:/({_DECIMAL})|(%))?")
_THOUSANDS = re.compile(r"[+-]?[1-9][0-9]{0,2}(?:,[0-9]{3})+(?:\.[0-9]*)?")
_NAME = re.compile(r"\A[^\W\d][\w*²^ ]{0,15}[=≈]")
_NAMED = re.compile(r" *([^\W\d][^:=<>]{0,60})[:=](.*)", re.DOTALL)
# Any word may be a unit, but for those that would change the number.
_NO_UNIT = "e|x|k|pi|π|or|to|not|and|times|plus|minus|half|squared|cubed|sqrt|hundred|thousand"
_UNIT = rf" ?(?!(?i:{_NO_UNIT}|[mb]illion)s?\b)[°A-Za-zµμÀ-ÖØ-öø-ÿ]{{1,20}}(?:²|\^2)?"
_RANGE = re.compile(r"(0?\.[0-9]+) ?(?:[-−–]|to) ?(0?\.[0-9]+)")
_POWER = re.compile(r" ?[x×*] ?10(?:\^|\*\*)")
_TYPOGRAPHY = str.maketrans("−–—‐[](){}", "----      ")


class Typed(NamedTuple):
    """A number, and how finely it was given."""

    value: float
    digits: int  # significant ones
    padded: bool = False  # Python drops the zero of 8.10, so a float may stand for more digits
    bracket: Bracket | None = None  # for a p-value from a table; the value is then its middle

    @property
    def slack(self) -> float:
        """How far it may be from what was rounded to give it."""
        if self.bracket or not self.value:
            return 0.0
        return 10.0 ** (math.floor(math.log10(abs(self.value))) + 1 - max(self.digits, 2)) / 2

    def is_near(self, low: float, high: float, least: int) -> bool:
        """Whether something from `low` to `high` is this, exactly or to `least` digits or more."""
        if self.bracket:
            return self.bracket.low <= high and low <= self.bracket.high
        slack = 1e-9 * max(abs(low), abs(high))
        if not self.value:
            slack = 1e-12 if least > 2 else 0.0  # round-off of a zero; a p-value is never that
        elif self.padded or self.digits >= least:
            last = math.floor(math.log10(abs(self.value))) + 1 - max(self.digits, least)
            slack += 10.0**last / 2
        return low - slack <= self.value <= high + slack


class Unmatched(list[Typed]):
    """Numbers in the order given, as their names cannot be matched; the `reason` says why."""

    def __init__(self, numbers: Sequence[Typed], reason: str) -> None:
        super().__init__(numbers)
        self.reason = reason


def is_blank(answer: Any) -> bool:
    """Whether the answer is still `...`, None or empty, or a list with such a gap."""
    if isinstance(answer, list | tuple):
        return not answer or any(item is ... or item is None for item in answer)
    if isinstance(answer, str):
        return answer.strip() in ("", "...", "…")
    return answer is ... or answer is None


def read_numbers(
    answer: Any, expected: Sequence[float], *, labels: Sequence[str] = (), brackets: bool = False
) -> list[Typed]:
    """As many numbers as are `expected`, whose count and size settle what a comma means.

    Numbers under names are put in the order of the `labels`. `brackets` are for p-values.

    >>> [[n.value for n in read_numbers("7,4", like)] for like in ([1], [1, 1])]
    [[7.4], [7.0, 4.0]]
    >>> [n.value for n in read_numbers("B: 17, A: 3*13", [1, 1], labels=["A", "B"])]
    [39.0, 17.0]
    """
    if isinstance(answer, str):
        return _from_text(answer, expected, labels, brackets)
    if len(expected) > 1 and (pairs := _pairs(answer)):
        try:
            return _by_name(pairs, expected, labels, brackets)
        except DataError as error:
            numbers = _in_order(answer, expected, brackets)
            is_named = isinstance(answer, Mapping | list | tuple)  # an index need not hold names
            return Unmatched(numbers, str(error)) if is_named else numbers
    return _in_order(answer, expected, brackets)


def _pairs(answer: Any) -> list[tuple[str, Any]]:
    """The names and values of a dict, of a Series with words in its index, or of named texts."""
    if isinstance(answer, Mapping):
        return [(str(name), value) for name, value in islice(answer.items(), _MOST_NUMBERS)]
    if isinstance(answer, list | tuple):
        items = answer[:_MOST_NUMBERS]
        found = [_NAMED.match(item) if isinstance(item, str) else None for item in items]
        pairs = [(name[1].strip(), name[2]) if name else ("", None) for name in found]
        return pairs if any(found) else []
    if getattr(answer, "ndim", 0) == 1 and hasattr(answer, "items"):
        pairs = list(islice(answer.items(), _MOST_NUMBERS))
        return pairs if all(isinstance(name, str) for name, _ in pairs) else []
    return []


def _by_name(
    pairs: Sequence[tuple[str, Any]],
    expected: Sequence[float],
    labels: Sequence[str],
    brackets: bool,
) -> list[Typed]:
    if not all(name for name, _ in pairs):
        raise DataError("Give a name to every number, or to none.")
    found: dict[int, Typed] = {}
    where = places([name for name, _ in pairs], labels, len(expected))
    for (name, values), own in zip(pairs, where, strict=True):
        try:
            numbers = read_numbers(values, [expected[i] for i in own], brackets=brackets)
        except DataError as error:
            raise DataError(f"Look at {name[:30]!r}. {error}") from None
        found.update(zip(own, numbers, strict=True))
    return [found[i] for i in range(len(expected))]


def _in_order(answer: Any, expected: Sequence[float], brackets: bool) -> list[Typed]:
    items = list(islice(_flat(answer, depth=0), _MOST_NUMBERS + 1))
    if len(items) > _MOST_NUMBERS:
        raise DataError(f"That is more than {_MOST_NUMBERS:,} numbers.")
    if any(isinstance(item, str) and not item.strip() for item in items):
        raise DataError("One of the numbers is still missing.")
    numbers = [
        _from_text(item, [like], (), brackets)[0] if isinstance(item, str) else _from_object(item)
        for item, like in zip(items, chain(expected, repeat(1)), strict=False)
    ]
    if len(numbers) != len(expected):
        raise _miscount(len(numbers), len(expected))
    return numbers


def _miscount(given: int, needed: int) -> DataError:
    return DataError(f"This needs {counted(needed, 'number')}, and you gave {given}.")


def _from_text(
    text: str, expected: Sequence[float], labels: Sequence[str], brackets: bool
) -> list[Typed]:
    if len(text) > _MOST_CHARACTERS:
        raise DataError("That is too long to be an answer. Give only the numbers.")
    try:
        plain = _plain(text, expected)
    except DataError:
        plain = None
    if plain is not None and len(plain) == len(expected):
        title = _NAME.match(text.strip())
        if title and len(expected) > 1 and is_label(title[0][:-1].strip(), labels):
            return Unmatched(plain, "Give a name to every number, or to none.")
        return plain
    text = " ".join(re.sub(r"(?<=[^\s,;:=])[ \r]{0,9}\n", "; ", text.strip()).split())
    text = text.rstrip(".…")
    if len(expected) > 1 and (plain is None or _NAME.match(text)):
        return _several(text, expected, labels, brackets)
    if plain is None or (len(expected) == 1 and re.search(r"\S ?[-+(]", text) and plain):
        return [_one(text, expected[0], brackets)]
    raise _miscount(len(plain), len(expected))


def _plain(text: str, expected: Sequence[float]) -> list[Typed]:
    """Bare numbers. They come first, so that 7 -4 is two numbers where two are asked for."""
    text = " ".join(text.translate(_TYPOGRAPHY).split())
    text = _POWER.sub("e", re.sub(" ?/ ?", "/", _NAME.sub("", text))).replace(" %", "%")
    words = [word.strip(",") for word in re.split("[ ;]", text) if word.strip(",")]
    if len(words) == len(expected):
        return [_with_comma(word, like) for word, like in zip(words, expected, strict=True)]
    return [_from_word(part) for word in words for part in word.split(",") if part]


def _several(
    text: str, expected: Sequence[float], labels: Sequence[str], brackets: bool
) -> list[Typed]:
    """A list with names, units, calculations or brackets in it."""
    text = text.replace("<=", "≤").replace(">=", "≥")
    pairs = split_named(text, labels)
    if len(pairs) == 1 and not is_label(pairs[0][0], labels):
        text = pairs[0][1]  # the name of the whole list
    elif pairs:
        try:
            return _by_name(pairs, expected, labels, brackets)
        except DataError as error:
            if labels or len({name for name, _ in pairs}) < len(pairs):
                raise
            values = "; ".join(values for _, values in pairs)
            return Unmatched(_from_text(values, expected, (), brackets), str(error))
    if not is_bound(text):
        text = re.sub(",? and ", ", ", text)
        # Words that differ may be names after their numbers, and must not be passed over.
        units = {unit.strip() for unit in re.findall(rf"(?<=[0-9]){_UNIT}(?=[,; ]|$)", text)}
        if len(units) > 1 or any(is_label(unit, labels) for unit in units):
            raise DataError("Put each name before its number, or leave out the words.")
        text = re.sub(rf"(?<=[0-9]){_UNIT}(?=[,; ]|$)", "", text)
    text = re.sub(r"^F ?(?=\()", "", text)  # degrees of freedom, as in F(2, 12)
    if text[:1] + text[-1:] in ("[]", "()", "{}") and not re.match(r".[^(\[]*[)\]].", text):
        text = text[1:-1]
    splits = [
        [part for part in re.split(gap, text) if part.strip(" ,")]
        for gap in (";", ";|, ", ";|,? ", "[;, ]")
    ]
    for parts in splits:
        if len(parts) == len(expected):
            each = zip(parts, expected, strict=True)
            return [_from_text(part, [like], (), brackets)[0] for part, like in each]
    parts = next((parts for parts in splits if len(parts) > 1), [text])
    raise _miscount(len([_one(part.strip(), 1, brackets) for part in parts]), len(expected))


def _one(text: str, like: float, brackets: bool) -> Typed:
    """A number with a name or a unit, a calculation, or a bracket."""
    if brackets and (ends := _RANGE.fullmatch(text)) and float(ends[1]) < float(ends[2]):
        text = f"{ends[1]} < p < {ends[2]}"  # as a difference it would be below 0
    if is_bound(text):
        if not brackets:
            raise DataError("Give the value itself, not a bound on it.")
        bracket = read_bracket(text, lambda end: _from_text(end, [0], (), False)[0].value)
        return Typed((bracket.low + bracket.high) / 2, 17, bracket=bracket)
    *before, text = re.split(r"[=≈~]|(?<=[^0-9]):| is |^about ", text)
    if any(re.search(r"[0-9][,; ] ?(?:and )?[^\W\d]\S* ?$", part) for part in before[1:]):
        raise DataError("This needs 1 number, and you gave more.")
    text = re.sub(" ?per ?cent$", "%", text.strip())
    if re.fullmatch("(?i)none(?: [a-z ]+)?|zero", text):
        return Typed(0.0, 17)
    text = re.sub(rf"(?<=[0-9)]){_UNIT}(?:[ /]{_UNIT}){{0,3}}$", "", text)
    with suppress(DataError):
        if len(plain := _plain(text, [like])) == 1:
            return plain[0]
    return _calculated(text, like)


def _calculated(text: str, like: float) -> Typed:
    readings = [re.sub("(?<=[0-9]),(?=[0-9])", ".", text)]
    if (large := re.sub(r"(?<=[0-9]),(?=[0-9]{3}(?![0-9]))", "", text)) != text:
        readings = [large] if "." in text else [*readings, large]
    value, text = min(((evaluate(x), x) for x in readings), key=lambda pair: abs(pair[0] - like))
    # It is as fine as the roughest decimal in it. A whole result is taken as it stands.
    decimals = [x.partition("e")[0] for x in re.findall(NUMBER, text) if "." in x]
    digits = min((len(x.replace(".", "").lstrip("0")) for x in decimals), default=17)
    return Typed(_in_range(value), 17 if 2 * value % 1 == 0 else max(digits, 3))


def _with_comma(word: str, like: float) -> Typed:
    """8,072 is eight and a bit in much of the world, and eight thousand in the rest."""
    if _THOUSANDS.fullmatch(word):
        large = _from_word(word.replace(",", ""))
        if "." in word or word.count(",") > 1 or abs(like) > abs(large.value) / 30:
            return large
    return _from_word(word.replace(",", "."), typed=word)


def _from_word(word: str, *, typed: str = "") -> Typed:
    if not (match := _NUMBER.fullmatch(word)):
        raise DataError(f"{(typed or word)[:30]!r} is not a number.")
    top, bottom, percent = match.groups()
    if bottom is not None:
        if not Decimal(bottom):
            raise DataError("A fraction cannot have 0 below the line.")
        return Typed(_in_range(Decimal(top) / Decimal(bottom)), 17)
    digits = top.lower().partition("e")[0].replace(".", "").lstrip("+-0")
    if top.lstrip("+-").isdigit():  # the zeros of 16400 may only hold the place
        digits = digits[:3] + digits[3:].rstrip("0")
    return Typed(_in_range(Decimal(top)) / (100 if percent else 1), len(digits))


def _in_range(value: Any) -> float:
    try:
        size = abs(float(value))
    except OverflowError:
        size = math.inf
    if value and not 1e-305 < size < 1e305:
        raise DataError("That number is too large or too small to be an answer.")
    return float(value)


def _flat(answer: Any, depth: int) -> Iterator[Any]:
    if isinstance(answer, Mapping):
        answer = list(answer.values())
    elif hasattr(answer, "__array__") and not isinstance(answer, np.generic | type):
        array = np.asarray(answer)
        answer = list(array.flat[: _MOST_NUMBERS + 1])
    if isinstance(answer, list | tuple | range) and depth < 3:
        for item in answer[: _MOST_NUMBERS + 1]:
            yield from _flat(item, depth + 1)
    else:
        yield answer


def _from_object(item: Any) -> Typed:
    if isinstance(item, bool) or not isinstance(item, Real | Decimal):
        raise DataError(f"This needs a number, not something of the type {type(item).__name__}.")
    if isinstance(item, Integral | Fraction):
        value = _in_range(item if isinstance(item, Fraction) else int(item))
    elif (isinstance(item, Decimal) and not item.is_finite()) or not math.isfinite(item):
        raise DataError(f"Your calculation gave {item}. Look for a division by 0 or a gap in it.")
    else:
        value = _in_range(float(str(item) if isinstance(item, np.floating) else item))
    digits = Decimal(repr(value)).normalize().as_tuple().digits
    # Single precision holds no more than six digits that are sure.
    return Typed(value, min(len(digits), 6 if isinstance(item, np.float32) else 17), padded=True)
