"""Problems as Moodle's cloze questions, with the slips as feedback."""

import math
import re
from collections.abc import Iterator, Sequence
from html import escape
from xml.etree.ElementTree import Element, SubElement, indent, tostring

import numpy as np

from ..display import Html, Text, listed, say
from ..practice import Problem, Question
from ..practice.marking import Mistake, Span
from ..practice.topic import level_names
from ..practice.topics import find_topic
from .boxes import boxes
from .papers import INSTRUCTIONS
from .sheets import Sheet

Range = tuple[float, float]
_TYPING = " Type plain numbers, such as 4.95 or 2e-5: no decimal comma, fraction or bound."
# Moodle decodes entities in a gap once, after it has split the gap at these signs.
_IN_A_GAP = str.maketrans({sign: f"&#{ord(sign)};" for sign in "~{}#"} | {"\n": " "})


class _Moodle(Html):
    def words(self, words: str) -> str:
        return super().words(words).replace("{", "&#123;")  # or it could open a gap

    def math(self, tex: str) -> str:
        return rf"\({escape(tex, quote=False)}\)"


_HTML = _Moodle()


def as_moodle(sheets: Sequence[Sheet]) -> str:
    """A category for each topic, from which a quiz draws one variant at random."""
    quiz = Element("quiz")
    for variants in zip(*(sheet.problems for sheet in sheets), strict=True):
        topic, level = variants[0].topic, variants[0].level
        name = level_names(find_topic(topic))[level] if level else "own data"
        name = topic if level == "plain" else f"{topic} ({name})"
        _text(
            SubElement(quiz, "question", type="category"),
            "category",
            f"$course$/top/nptests/{name}",
        )
        for i, problem in enumerate(dict.fromkeys(variants), 1):
            question = SubElement(quiz, "question", type="cloze")
            _text(question, "name", f"{name} {i:03}")
            _text(question, "questiontext", _asked(problem), format="html")
            _text(
                question, "generalfeedback", _HTML.render(problem.reveal().parts()), format="html"
            )
    indent(quiz)
    return tostring(quiz, "unicode", xml_declaration=True) + "\n"


def _text(parent: Element, tag: str, text: str, **attributes: str) -> None:
    allowed = re.sub("[\x00-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]", "", text)
    SubElement(SubElement(parent, tag, attributes), "text").text = allowed


def _asked(problem: Problem) -> str:
    # Weights must be whole, and each question is to weigh the same however many gaps it has.
    weight = math.lcm(*(np.size(question.answer) for question in problem.questions))
    html = [_HTML.render(problem.statement())]
    if not all(question.options for question in problem.questions):
        html.append(_HTML.part(INSTRUCTIONS + _TYPING))
    for j, question in enumerate(problem.questions, 1):
        html.append(_HTML.part(say(f"**{j}.** #1", question.prompt_text)))
        html.append(_gaps(problem, question, weight))
    return "\n".join(html)


def _gaps(problem: Problem, question: Question, weight: int) -> str:
    def gap(i: int) -> str:
        answers = "~".join(_numbers(problem, question, i))
        return f"{{{weight // np.size(question.answer)}:NUMERICAL:{answers}}}"

    if question.options:
        return f"<div>{{{weight}:MULTICHOICE_V:{'~'.join(_options(problem, question))}}}</div>"
    return boxes(problem, question, _HTML, gap)


def _options(problem: Problem, question: Question) -> Iterator[str]:
    for letter, option in zip(question.letters, question.options, strict=True):
        feedback = problem.afresh().check(question.key, letter)
        yield f"{'=' if feedback.correct else '%0%'}{_in_gap(option.text)}#{_in_gap(feedback.text)}"


def _numbers(problem: Problem, question: Question, i: int) -> Iterator[str]:
    """The first match wins, so the right answer is first. Slips that overlap are told together."""
    accepted = problem.scheme.accepted(question)
    assert accepted
    right = _ranges(accepted, i, question.digits)
    yield from (f"={_written(each)}#Right." for each in right)
    groups: list[tuple[list[Range], list[Mistake]]] = []
    for mistake in problem.scheme.mistakes(question):
        ranges = _ranges(mistake.span, i, question.digits)
        if mistake.guess or _overlap(ranges[:1], right):
            continue
        alike = [group for group in groups if _overlap(ranges, group[0])]
        merged = [x for group in alike for x in group[0]] + ranges
        groups = [group for group in groups if not any(group is each for each in alike)]
        groups.append((merged, [x for group in alike for x in group[1]] + [mistake]))
    for ranges, (first, *others) in groups:
        names = listed(list(dict.fromkeys(x.name for x in others if x.name != first.name)), most=99)
        words = _in_gap(first.diagnosis + f" Much the same comes from: {names}." * bool(names))
        yield from (f"%0%{_written(each)}#{words}" for each in dict.fromkeys(ranges))
    yield "%0%*#Check your arithmetic against the worked solution."


def _ranges(span: Span, i: int, least: int) -> list[Range]:
    """What we accept for one entry: a range, and its ends rounded to the `least` digits."""
    low, high = span.low[i], span.high[i]
    ends = low - 1e-9 * abs(low), high + 1e-9 * abs(high)  # so that a half rounds either way
    finer = [float(f"{end:.{digits}g}") for end in ends for digits in range(least + 1, 8)]
    low, high = min(low, *finer), max(high, *finer)
    rounded = dict.fromkeys(float(f"{end:.{least}g}") for end in ends)
    return [(low, high), *((x, x) for x in rounded if not low <= x <= high)]


def _overlap(some: list[Range], others: list[Range]) -> bool:
    return any(a <= d and c <= b for a, b in some for c, d in others)


def _written(ends: Range) -> str:
    middle, reach = (ends[0] + ends[1]) / 2, (ends[1] - ends[0]) / 2
    # The margin covers what is lost in writing the two numbers.
    return f"{middle + 0.0:.10g}:{1.001 * reach + 1e-9 * abs(middle):.4g}"


def _in_gap(text: Text) -> str:
    """Math as plain HTML, since TeX's braces and backslashes do not survive in a gap."""
    return escape(Html.quick().inline(text), quote=False).translate(_IN_A_GAP)
