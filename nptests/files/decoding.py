"""Bytes as text. A code page is not marked in a file, so a guess at one is always noted."""

import codecs
import re
from collections.abc import Callable

from ..data import DataError
from ..data.errors import Ambiguous, quoted
from ..display import listed

_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
    codecs.BOM_UTF8: "utf-8",
}
_CODE_PAGES = {
    "cp1252": "Western European",
    "cp1250": "Central European",
    "cp1251": "Cyrillic",
    "cp1253": "Greek",
    "cp1254": "Turkish",
    "cp1255": "Hebrew",
    "cp1256": "Arabic",
    "cp874": "Thai",
    "cp932": "Japanese",
    "gbk": "Simplified Chinese",
    "cp950": "Traditional Chinese",
    "cp949": "Korean",
    "mac_roman": "Western European, from a Mac",
    "cp850": "Western European, from DOS",
}
_WORD = re.compile(rb"[@-~\x80-\xff]+")
_CONTROL = re.compile(rb"[\x01-\x08\x0e-\x19]")
_EASTERN_AS_WESTERN = re.compile("[ÝýÞþÐð]|ì[a-z]|[À-ÿ]è|è[aiouáí]|ø[eií]")  # Czech, Turkish
_SIGNS = re.compile("[\xa0µ°±€£–—‘’“”²³½×§®™…‰]")


def decode(content: bytes, encoding: str | None) -> tuple[str, list[str]]:
    """The text, and a note if its encoding was guessed."""
    if encoding := _marked(content) or encoding:
        return _decoded(content, encoding), []
    if len(_CONTROL.findall(content[:4096])) > 2:
        raise DataError("This is neither text nor a workbook. Save the table as CSV or xlsx.")
    try:
        return content.decode("utf-8"), []
    except UnicodeDecodeError as error:
        nearby = content[max(0, error.start - 10_000) : error.start + 100_000]
    words = [word for word in dict.fromkeys(_WORD.findall(nearby)) if not word.isascii()][:200]
    if _is_damaged_utf8(words):
        return _decoded(content, "utf-8"), []
    guess = _code_page(words)
    example = quoted(words[0].decode(guess))
    return _decoded(content, guess), [
        f"The file does not state its encoding. It was read as {_CODE_PAGES[guess]} ({guess}), "
        f"which gives {example}. If that is wrong, pass encoding=."
    ]


def _marked(content: bytes) -> str | None:
    for mark, encoding in _MARKS.items():
        if content.startswith(mark):
            return encoding
    even, odd = content[:4000:2].count(0), content[1:4000:2].count(0)
    if max(even, odd) > max(len(content[:4000]) / 5, 4 * min(even, odd)):
        return "utf-16-le" if odd > even else "utf-16-be"
    return None


def _decoded(content: bytes, encoding: str) -> str:
    try:
        return content.decode(encoding)
    except UnicodeDecodeError as error:
        line = content.count(b"\n", 0, error.start) + 1
        raise DataError(
            f"Line {line} has a character that is not valid in the encoding {encoding}. "
            "Retype it and save the file as CSV UTF-8, or pass the right encoding=."
        ) from None
    except (LookupError, TypeError, ValueError):
        raise DataError(f"encoding={encoding!r} is not known. Try 'utf-8' or 'cp1252'.") from None


def _is_damaged_utf8(words: list[bytes]) -> bool:
    """Whether accented Latin letters in UTF-8 stand beside bytes that are not UTF-8."""
    return any(re.search(rb"[A-Za-z]\xc3[\x80-\xbf]|\xc3[\x80-\xbf][a-z]", word) for word in words)


def _code_page(words: list[bytes]) -> str:
    for encoding, is_plausible in _TESTS.items():
        if (read := _read_as(words, encoding)) and is_plausible(read):
            return encoding
    readings = {page: read[0] for page in _CODE_PAGES if (read := _read_as(words, page))}
    shown = [f"encoding={page!r} for {quoted(word, 12)}" for page, word in readings.items()]
    raise Ambiguous(
        "The file does not state its encoding, so its letters could be read in several ways. "
        f"Save it as CSV UTF-8, or pass {listed(shown, most=14, last='or') or 'encoding='}.",
        {
            f"{_CODE_PAGES[page]}: {word[:12]}": {"encoding": page}
            for page, word in readings.items()
        },
    )


def _read_as(words: list[bytes], encoding: str) -> list[str]:
    try:
        return [word.decode(encoding) for word in words]
    except UnicodeDecodeError:
        return []


def _is_western(words: list[str]) -> bool:
    """A few accents among plain letters, and everyday signs."""
    if any(re.search(r"[^\W\d][£³][a-z]|£[^\W\d]|[^\x00-\x7f]{4}", word) for word in words):
        return False
    if any(map(_EASTERN_AS_WESTERN.search, words)):
        return False
    letters = [part for word in words for part in _SIGNS.split(word) if not part.isascii()]
    return all(
        re.fullmatch("[@-~À-ÿŠšŒœŽžºª]+", word)
        and not re.search("[À-ÿ]{3}", word)
        and (re.search("[A-Za-z]", word) or word in ("à", "é", "è"))
        for word in letters
    )


def _is_cyrillic(words: list[str]) -> bool:
    """Words in ordinary capitals, with the share of vowels that Cyrillic words have."""
    parts = [part for word in words for part in word.split("_") if not part.isascii()]
    letters = "".join(parts).lower()
    vowels = len(re.findall("[аеиоуыяі]", letters))
    return (
        all(re.fullmatch("[А-ЯЁІЇЄ]?[а-яёіїє]*|[А-Я]{2,3}", part) for part in parts)
        and len(letters) >= 6
        and 0.3 <= vowels / len(letters) <= 0.6
        and "ъ" not in letters
    )


def _is_japanese(words: list[str]) -> bool:
    text = "".join(words)
    return bool(re.search("[ぁ-ヶ]", text)) and not re.search("[｡-ﾟ\ue000-\uf8ff]", text)


def _share_within(words: list[str], encoding: str, first: int, last: int, least: int = 4) -> float:
    """The share of the distinct characters that lie in these rows of a two-byte code page."""
    codes = [letter.encode(encoding, "replace") for letter in set("".join(words)) if letter > "~"]
    inside = [len(code) == 2 and first <= code[0] <= last and code[1] > 0xA0 for code in codes]
    return sum(inside) / len(inside) if len(inside) >= least else 0


# Korean bytes are also valid Chinese, but Chinese text does not keep to the rows of Hangul.
_TESTS: dict[str, Callable[[list[str]], bool]] = {
    "cp1252": _is_western,
    "cp1251": _is_cyrillic,
    "cp932": _is_japanese,
    "cp949": lambda words: _share_within(words, "cp949", 0xB0, 0xC8, least=7) == 1,
    "gbk": lambda words: (
        _share_within(words, "gbk", 0xB0, 0xD7) > 0.85
        and _share_within(words, "gbk", 0xB0, 0xC8) < 1
    ),
}
