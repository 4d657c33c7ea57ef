"""A question, and what is said of an answer to it."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from functools import lru_cache
from string import ascii_lowercase
from typing import Any, Literal, NamedTuple

from ..data import DataError
from ..display import Displayable, Html, Note, Part, Text, listed, number, say

Words = Text | str  # a plain string is our own, and is read as a template of `say`
Verdict = Literal["right", "rounded", "digits", "slip", "follows", "wrong", "unread", "blank"]
_template = lru_cache(maxsize=4096)(say)  # every problem of a topic has the same prompts


def own(words: Words) -> Text:
    return _template(words) if isinstance(words, str) else words


class Option(NamedTuple):
    """One answer to choose, and `why` it is right or wrong."""

    name: str
    text: Text
    why: Text
    also: tuple[str, ...] = ()  # other words that count as choosing it


@dataclass(frozen=True, repr=False)
class Question(Displayable):
    """A `prompt`, with `hints`, whose `answer` is a number, a list of numbers or a choice."""

    key: str
    prompt_text: Text
    hint_texts: tuple[Text, ...]
    answer: Any
    options: tuple[Option, ...] = ()
    digits: int = 3  # the fewest significant digits that an answer may be rounded to
    labels: tuple[str, ...] = ()  # of the entries of a list
    # Above 0 if a bracket from a table may stand for it: 1, or what an adjustment multiplies it by.
    bracket_scale: int = 0

    @property
    def takes_brackets(self) -> bool:
        """A p-value from a curve does. One that is counted or read off has no printed table."""
        return self.bracket_scale > 0 or (self.digits == 2 and " curve" in self.prompt)

    @property
    def prompt(self) -> str:
        return str(self.prompt_text)

    @property
    def hints(self) -> tuple[str, ...]:
        return tuple(map(str, self.hint_texts))

    @property
    def entry_names(self) -> tuple[str, ...]:
        """The labels, or each number's place if there are none."""
        count = len(self.answer) if isinstance(self.answer, list) else 1
        return self.labels or tuple(f"number {i + 1}" for i in range(count))

    @property
    def letters(self) -> str:
        return ascii_lowercase[: len(self.options)]

    def chosen(self, answer: Any) -> Option:
        """The option that `answer` names, by its letter or in its words."""
        said = _bare(answer) if isinstance(answer, str) else "?"
        said = re.sub(r"^(?:option|answer):? \(?(?=[a-z]$)", "", said)
        for letter, option in zip(self.letters, self.options, strict=True):
            text = str(option.text)
            if said in map(_bare, (letter, option.name, text, f"({letter}) {text}", *option.also)):
                return option
        decisions = {_decision(_bare(str(option.text))): option for option in self.options}
        decisions.pop(None, None)
        if (decision := _decision(said)) in decisions:
            return decisions[decision]
        letters = listed(self.letters, repr, last="or")
        words = ", or with 'reject' or 'do not reject'" if len(decisions) == 2 else ""
        raise DataError(f"Answer with {letters}{words}.")

    def answer_text(self) -> Text:
        """The right answer, as an answer key prints it."""
        if self.options:
            option = self.chosen(self.answer)
            return f"({self.letters[self.options.index(option)]}) " + option.text
        values = self.answer if isinstance(self.answer, list) else [self.answer]
        return say("#1", ", ".join(map(number, values)))

    def hint_notes(self, count: int) -> Iterator[Note]:
        for i, hint in enumerate(self.hint_texts[:count], 1):
            yield Note(say(f"**Hint {i} of {len(self.hint_texts)}.** #1", hint))

    def option_lines(self) -> list[Text]:
        pairs = zip(self.letters, self.options, strict=True)
        return [say(f"**({letter})** #1", option.text) for letter, option in pairs]

    def parts(self) -> Iterator[Part]:
        yield self.prompt_text
        yield from self.option_lines()


def _bare(words: str) -> str:
    return " ".join(words[:2000].casefold().split()).strip("().'\" ")


_NULL = r"(?:the )?(?:h[_ ]?[0₀o]|null(?: hypothesis)?(?: h[0₀])?)"
_NOT = r"(?:fail(?:s|ed)? to|(?:do |does |can ?)?not|don['’]?t|can['’]?t)"
_DECISION = re.compile(
    rf"(?:we |i )?(?:{_NULL} (?:is )?)?"
    rf"(?:(?P<no>{_NOT} (?:be )?reject(?:ed)?|retain(?:ed)?|keep)|reject(?:ed)?)(?: {_NULL})?"
)


def _decision(said: str) -> bool | None:
    """Whether these words reject the null hypothesis; None if they are no decision."""
    match = _DECISION.fullmatch(said)
    return not match["no"] if match else None


_BLUE, _ORANGE, _GREY = "0,114,178", "213,94,0", "128,128,128"
_SIGNS = {"right": "✓", "rounded": "✓", "digits": "≈", "unread": "?", "blank": "✎"}


@dataclass(frozen=True, repr=False)
class Feedback(Displayable):
    """Whether an answer is `correct`, with a `message`, and the names of any `slips` behind it."""

    verdict: Verdict
    text: Text
    slips: tuple[str, ...] = ()

    @property
    def correct(self) -> bool:
        return self.verdict in ("right", "rounded")

    @property
    def attempted(self) -> bool:
        """Whether there was an answer to mark."""
        return self.verdict not in ("blank", "unread")

    @property
    def message(self) -> str:
        return str(self.text)

    def __bool__(self) -> bool:
        return self.correct

    def parts(self) -> Iterator[Part]:
        yield self.text

    def to_html(self, html: Html | None = None) -> str:
        colour = _BLUE if self.correct else _ORANGE if self.attempted else _GREY
        style = (
            "margin:0.4em 0;padding:0.35em 0.7em;max-width:50em;line-height:1.45;"
            f"border-left:4px solid rgb({colour});background-color:rgba({colour},0.12)"
        )
        words = (html or Html()).inline(self.text)
        return f'<div role="status" style="{style}">{_SIGNS.get(self.verdict, "✗")} {words}</div>'
