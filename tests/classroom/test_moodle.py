"""The export, read by the rules of Moodle's cloze importer and numerical grader."""

import html
import re
from xml.etree import ElementTree

import numpy as np
import pytest

from nptests import Samples, datasets, practice
from nptests.classroom.boxes import boxes
from nptests.classroom.moodle import as_moodle
from nptests.classroom.sheets import Sheet
from nptests.display import Html
from tests.classroom.week import run

NUMBER = r"-?[0-9]+\.?[0-9]*(?:e[-+]?[0-9]+)?"


def gaps_of(problem):
    """Each gap's weight, and its alternatives as (is right, answer, feedback)."""
    quiz = ElementTree.fromstring(as_moodle([Sheet(1, (problem,))]))
    text = quiz.findtext("question[@type='cloze']/questiontext/text")
    found = []
    for weight, body in re.findall(r"\{([0-9]*):(?:NUMERICAL|MULTICHOICE_V|SA):([^}\n]*)\}", text):
        parts = [re.fullmatch(r"(=|%0%)(.+?)(?<!&)#(.+)", x).groups() for x in body.split("~")]
        found.append((int(weight), [(x == "=", *map(html.unescape, rest)) for x, *rest in parts]))
    return found


def graded(alternatives, value):
    for is_right, answer, feedback in alternatives:
        if answer == "*":
            return is_right, ""
        middle, reach = map(float, re.fullmatch(f"({NUMBER}):({NUMBER})", answer).groups())
        if abs(value - middle) <= reach + 1e-14 * abs(middle):
            return is_right, html.unescape(re.sub("<[^>]*>", "", feedback))
    raise AssertionError("the last alternative must catch the rest")


def roundings(value, least):
    return [float(f"{value:.{digits}g}") for digits in (*range(least, 8), 17)]


@pytest.mark.slow
@pytest.mark.parametrize("topic", practice.topics())
def test_right_answers_and_slips_land_in_their_own_spans(topic):
    for seed, level in enumerate(practice.LEVELS * 2):
        problem = practice.problem(topic, seed=seed, level=level)
        gaps, weights = iter(gaps_of(problem)), set()
        for question in problem.questions:
            own = [next(gaps) for _ in np.ravel(question.answer)]
            weights.add(sum(weight for weight, _ in own))
            if question.options:
                accepted = [
                    problem.afresh().check(question.key, x).correct for x in question.letters
                ]
                assert [is_right for is_right, *_ in own[0][1]] == accepted
                continue
            for i, (_, gap) in zip(places(problem, question), own, strict=True):
                check_gap(problem, question, i, gap)
        assert (len(weights), list(gaps)) == (1, [])


def places(problem, question):
    """The entries of an answer, in the order of their gaps."""
    return map(int, re.findall("@([0-9]+)", boxes(problem, question, Html(), "@{}".format)))


def check_gap(problem, question, i, gap):
    right, span = np.ravel(question.answer)[i], problem.scheme.accepted(question)
    assert all(graded(gap, x)[0] for x in roundings(right, question.digits))
    far = span.high[i] + 0.11 * abs(span.high[i]) + 1e-6
    assert not graded(gap, far)[0]
    slips = [slip for slip in problem.scheme.mistakes(question) if not slip.guess]
    for slip in slips:
        gap_to_right = max(slip.span.low[i] - span.high[i], span.low[i] - slip.span.high[i])
        if gap_to_right < 0.11 * abs(right) + 1e-6:
            continue  # in this entry it may be within rounding of the right answer
        said = [slip.name, *(x.diagnosis for x in slips if x.name == slip.name)]
        for value in roundings(slip.span.value[i], question.digits):
            is_right, feedback = graded(gap, value)
            assert not is_right
            assert any(letters(words)[:45] in letters(feedback) for words in said)


def letters(text):
    return re.sub("[^a-z]", "", str(text))


def test_the_printed_figures_and_a_slip():
    problem = practice.problem("kruskal_wallis", data=datasets.load("medicine"))
    *_, (_, statistic), (_, df), (_, p), _, _ = gaps_of(problem)
    assert [graded(statistic, x)[0] for x in (8.07, 8.0721, 8.086, 8.2)] == [True] * 3 + [False]
    assert [graded(p, x)[0] for x in (0.045, 0.0445, 0.04455, 0.05)] == [True] * 3 + [False]
    assert "k in place of k − 1" in graded(df, 4)[1]


def test_labels_can_neither_open_nor_close_a_gap():
    values = list(datasets.load("medicine").values())
    labels = ["{1:SA:=x}", "a}~b#c", "<b>x</b> ]]>", r"\(x\) $$"]
    hostile, plain = (
        practice.problem("dunn", data=Samples(dict(zip(names, values, strict=True))))
        for names in (labels, "ABCD")
    )
    assert [len(gap) for _, gap in gaps_of(hostile)] == [len(gap) for _, gap in gaps_of(plain)]
    texts = ElementTree.fromstring(as_moodle([Sheet(1, (hostile,))])).itertext()
    assert not re.search(r"<b>x|\\\(x\\\)|\$\$", "".join(texts))


def test_each_topic_is_a_category_of_variants_with_solutions(tmp_path):
    options = ["--versions", 3, "--format", "moodle", "--out", tmp_path]
    assert run("worksheet", "friedman", "dunn", *options) == 0
    quiz = ElementTree.parse(tmp_path / "moodle.xml").getroot()
    assert [question.get("type") for question in quiz] == ["category", *["cloze"] * 3] * 2
    assert quiz[0].findtext("category/text") == "$course$/top/nptests/friedman"
    assert r"\(" in quiz[1].findtext("generalfeedback/text")
