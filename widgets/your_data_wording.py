"""The library's errors and notes, for people who write no Python: arguments become controls."""

import re

from nptests.catalogue import METHODS
from nptests.files.options import Keywords

from .your_data_designs import OPTIONS, READ_WITH

_SETTINGS = {
    f"{option.keyword}={value!r}": f"“{label}: {words}”"
    for label, option in OPTIONS.items()
    for words, value in option.choices.items()
} | {
    f"{keyword}={value!r}": f"“Read with: {words}”"
    for words, setting in READ_WITH.items()
    for keyword, value in setting.items()
}
_SETTINGS["read_samples"] = "“Design: Independent groups”"
_CONTROLS = {
    "values": "Values in",
    "groups": "Groups in",
    "blocks": "Blocks in",
    "order": "Move up",
}
_CONTROLS |= {"missing": "Code for missing", "decimal": "Read with", "separator": "Read with"}
_KEYWORDS = {
    *_CONTROLS,
    *Keywords.__annotations__,
    "text",
    "m",
    *(x.keyword for x in OPTIONS.values()),
}

_QUOTED = r"""(?<!\w)(?:'(?:[^'\\]|\\.)*'|"(?:[^"\\]|\\.)*")"""  # as the user's words stand
_VALUE = rf"\[(?:{_QUOTED}|[^]])*\]|{_QUOTED}|\.\.\.|-?\w+(?:\.\d+)?"
_PYTHON = re.compile(
    rf"{_QUOTED}|\b(?P<keyword>{'|'.join(_KEYWORDS)})=(?:{_VALUE})?"
    r"|(?P<function>\bread_(?:samples|blocks|table)\b|\bSummaries\b)"
)
_SENTENCE = re.compile(rf"(?:{_QUOTED}|.)+?(?:[.?](?= [A-Z'\"])|$)", re.DOTALL)
_METHOD = re.compile(rf"(?<=[Uu]se |see |and | or |ue; )({'|'.join(METHODS)})\b(?![=(])")


def doubts_the_layout(note: str) -> bool:
    return any(found["keyword"] in ("values", "groups") for found in _PYTHON.finditer(note))


def in_plain_words(message: str, *, advice: bool = True) -> str:
    """Without `advice`, no controls are named: buttons beside the message take their place."""
    sentences = (_plain(sentence.strip(), advice) for sentence in _SENTENCE.findall(message))
    return " ".join(filter(None, sentences))


def _plain(sentence: str, advice: bool) -> str:
    for found in _PYTHON.finditer(sentence):
        if found.lastgroup and not (advice and _control(found) != found[0]):
            # What led up to the Python may stand alone, unless it was a condition.
            kept = re.sub(r"(?s)(^|[,;:] )((?![,;:] ).)*$", "", sentence[: found.start()])
            return "" if re.match("$|If |To |For ", kept) else f"{kept}."
    plain = _PYTHON.sub(_control, sentence)
    plain = re.sub(r"\b([Pp])ass (?=“)", lambda verb: "Use " if verb[1] == "P" else "use ", plain)
    plain = re.sub("(?<=with |.use )None", "a blank", plain)
    return _METHOD.sub(lambda name: f"“{METHODS[name[0]].title}”", plain)


def _control(found: re.Match[str]) -> str:
    label = _CONTROLS.get(found["keyword"])
    return _SETTINGS.get(found[0], f"“{label}”" if label else found[0])
