"""Values that are given under names, as in "B: 17, A: 39", and where each belongs in a list."""

import re
import unicodedata
from collections.abc import Sequence
from itertools import combinations

from ..data import DataError
from ..display import listed

_SAME = {"lambda": "λ", "msb": "between", "msw": "within", "dfb": "between", "dfw": "within"}
_FILLERS = ("the", "with", "vs", "and")
_SYMBOL = re.compile(r"[^\W\d]|df|ms|se|group|mean|sum")  # as in S1, S_A and "group 2"


def split_named(text: str, labels: Sequence[str]) -> list[tuple[str, str]]:
    """Each name with the text of its values; nothing if the text has no names.

    >>> split_named("Vat 2: 7,5 Vat 1 = 3", ["Vat 1", "Vat 2"])
    [('Vat 2', '7,5'), ('Vat 1', '3')]
    """
    known = "|".join(map(re.escape, sorted(filter(None, labels), key=len, reverse=True)))
    if known and text[:1].isalpha() and not re.search("[:=]", text):
        # In "A - 3" the dash may or may not be a sign, so that is not read.
        text = re.sub(rf"(?i)(?<![^ ,;])(?:{known})(?= (?![-−–—] ))", r"\g<0>:", text)
    name, *pieces = re.split("[:=]", text)
    pairs = []
    for piece in pieces[:-1]:
        # The next name follows a comma, or is a label, or starts at a letter, or is one word.
        ends = (r"(?:;|, )([^,;]*)$", rf"(?i)[ ,]({known})$", r"[ ,]([^\W\d].*)", r"[ ,]([^ ,]+)$")
        found = next(filter(None, (re.search(end, piece.strip()) for end in ends)), None)
        if found is None and not re.search("[-+*/×÷−]", piece):
            raise DataError("Put a comma before each new name.")
        if found:  # else it is the working, as in A = 3+4 = 7
            pairs.append((name, piece.strip()[: found.start()]))
            name = found[1]
    pairs += [(name, piece) for piece in pieces[-1:]]
    return [(name.strip(" {\"'"), values.strip(" },;")) for name, values in pairs]


def places(names: Sequence[str], labels: Sequence[str], count: int) -> list[list[int]]:
    """For each name, the places that it stands for in a list of `count`. Each is filled once."""
    words = [_words(label) for label in labels]
    found = [_labelled(name, labels, words) for name in names]
    if not all(found) and (numbered := _numbered(names, count)):
        found = numbered
    filled: set[int] = set()
    for name, own in zip(names, found, strict=True):
        if not own:
            known = f"The names are {listed(labels)}." if labels else "Leave out the names."
            raise DataError(f"{name[:30]!r} is not a name in this question. {known}")
        if filled.intersection(own):
            raise DataError(f"{name[:30]!r} is given twice, or fits more than one name.")
        filled.update(own)
    if missing := [labels[i] if labels else f"number {i + 1}" for i in {*range(count)} - filled]:
        raise DataError(f"There is no number for {listed(missing, most=4)}.")
    return found


def is_label(name: str, labels: Sequence[str]) -> bool:
    return bool(_labelled(name, labels, [_words(label) for label in labels]))


def _words(name: str) -> list[str]:
    words = re.findall(r"[^\W\d_]+|[0-9]+", unicodedata.normalize("NFKC", name[:200]).casefold())
    return [_SAME.get(word, word) for word in words if word not in _FILLERS]


def _labelled(name: str, labels: Sequence[str], words: list[list[str]]) -> list[int]:
    """The labels that are this name; or else that hold it, as "53 in Cards" holds "Cards"."""
    if name in labels:
        return [i for i, label in enumerate(labels) if label == name]
    if not (said := _words(name)):
        return []
    same = [i for i, label in enumerate(words) if label == said]
    holding = [
        i for i, label in enumerate(words) if f" {' '.join(said)} " in f" {' '.join(label)} "
    ]
    after_symbol = [i for i, label in enumerate(words) if label == said[1:]]
    return same or holding or (after_symbol if _SYMBOL.fullmatch(said[0]) else [])


def _numbered(names: Sequence[str], count: int) -> list[list[int]]:
    """The places of S1, S2, ..., or of U12, U13, ... for pairs; nothing for other names."""
    said = [_words(name) for name in names]
    symbols = {" ".join(words[:-1]) for words in said}
    if not all(said) or len(symbols) != 1 or not _SYMBOL.fullmatch(symbols.pop() or "n"):
        return []
    pairs = ([f"{i}{j}" for i, j in combinations(range(1, k + 1), 2)] for k in range(3, 10))
    for numbers in ([str(i + 1) for i in range(count)], *pairs):
        if len(numbers) == count and all(words[-1] in numbers for words in said):
            return [[numbers.index(words[-1])] for words in said]
    return []
