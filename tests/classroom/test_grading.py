"""One slip costs one mark."""

import numpy as np
import pytest
from hypothesis import given, strategies as st

from nptests import datasets, practice
from nptests.classroom.grading import marks_of
from nptests.classroom.hand_ins import HandIn, place_of
from nptests.classroom.matching import Script
from nptests.classroom.sheets import Sheet
from tests.classroom.week import worked

MEDICINE = Sheet(1, (practice.problem("kruskal_wallis", data=datasets.load("medicine")),))


def marked(sheet, answers):
    hand_in = HandIn("", {place_of(label): answer for label, answer in answers.items()})
    return {mark.question.key: mark for mark in marks_of(Script(sheet, hand_in))}


def medicine(**changes):
    labels = {q.key: f"answer_1_{j}" for (_, j), _, q in MEDICINE.questions()}
    return marked(MEDICINE, worked(MEDICINE) | {labels[key]: x for key, x in changes.items()})


def losses(marks):
    return {key: mark.points for key, mark in marks.items() if mark.points < 1}


def test_an_error_is_carried_forward():
    # P(χ² > 8.0721) on 4 df is 0.0890, from SciPy.
    marks = medicine(df="4", pvalue="0.089", decision="do not reject")
    assert losses(marks) == {"df": 0}
    assert marks["df"].slip == "k in place of k − 1"
    assert losses(medicine(df="4", pvalue="0.3", decision="do not reject")) == {
        "df": 0,
        "pvalue": 0,
    }


@pytest.mark.parametrize(
    ("sums", "points", "look"),
    [
        ("104, 16, 117, 98", 0.75, False),
        (["104", "", "117", "88"], 0.75, False),
        (["104", "", "about S", "89"], 0.25, True),
        (["104", "14", "118"], 0, True),
        (["104", "", "118"], 0, True),
        (["", "", "", ""], 0, False),
    ],
)
def test_a_list_gets_part_credit(sums, points, look):
    marks = medicine(rank_sums=sums)
    assert losses(marks) == {"rank_sums": points}
    assert marks["rank_sums"].needs_a_look == look


def test_work_may_go_on_with_more_digits_than_were_given():
    # From S_k = 4702.4: H = 12 × 4702.4 / 650 − 78 = 8.8135, and p = 0.03188 by SciPy.
    assert losses(medicine(s_k="4702", statistic="8.8135", pvalue="0.03188")) == {"s_k": 0}
    assert losses(medicine(s_k="4702.4", statistic="8.81", pvalue="0.03188")) == {"s_k": 0}


def test_too_few_digits_get_half():
    assert losses(medicine(statistic="8.1", pvalue="0.01 < p < 0.1")) == {
        "statistic": 0.5,
        "pvalue": 0.5,
    }


@pytest.mark.slow
@pytest.mark.parametrize("topic", practice.topics())
def test_in_every_topic_sound_work_gets_all_and_one_slip_costs_one_mark_at_most(topic):
    for level in practice.LEVELS:
        sheet = Sheet(1, (problem := practice.problem(topic, seed=3, level=level),))
        assert losses(marked(sheet, worked(sheet))) == {}
        for slip in problem.scheme.slips:
            values = problem.scheme.working_with(slip).values
            if all(np.isfinite(values[q.key]).all() for q in problem.questions if not q.options):
                marks = marked(sheet, worked(sheet, slip.name))
                assert len(losses(marks)) <= 1, (level, slip.name, losses(marks))


ODD = ["0", "-1", "1e300", "1e-300", "2.5", "1", "", "a", "p < 0.05", None, True, {}, [[]], 1e999]


@pytest.mark.slow
@given(st.sampled_from(practice.topics()), st.randoms())
def test_any_answers_can_be_marked(topic, random):
    sheet = Sheet(1, (practice.problem(topic, seed=1, level="ties"),))
    answers = {
        label: random.choice([boxes, [random.choice(ODD)] * len(boxes), random.choice(ODD)])
        for label, boxes in worked(sheet).items()
    }
    assert all(0 <= mark.points <= 1 for mark in marked(sheet, answers).values())


def as_the_sheet_asks(problem, slip=None):
    """Worked to four digits, and written to three, or a p-value to two."""
    working = problem.scheme.working_with(slip) if slip else problem._working
    answers = worked(Sheet(1, (problem,)))
    for j, question in enumerate(problem.questions, 1):
        value = working._all_rounded[question.key]
        if question.options:
            answers[f"answer_1_{j}"] = value
        elif np.isfinite(value).all():
            answers[f"answer_1_{j}"] = [f"{x:#.{question.digits}g}" for x in np.ravel(value)]
    return answers


@pytest.mark.slow
@pytest.mark.parametrize("topic", ["kruskal_wallis", "friedman", "one_way_anova", "meta_analysis"])
def test_answers_rounded_as_the_sheet_asks_cost_nothing_more(topic):
    for seed in range(40):
        sheet = Sheet(1, (problem := practice.problem(topic, seed=seed),))
        assert losses(marked(sheet, as_the_sheet_asks(problem))) == {}
        slip = problem.scheme.slips[seed % len(problem.scheme.slips)]
        lost = losses(marked(sheet, as_the_sheet_asks(problem, slip)))
        assert len(lost) <= 1, (seed, slip.name, lost)


def test_work_with_four_digits_and_a_printed_normal_table_is_right():
    assert practice.problem("kruskal_wallis", seed=908440416).check("s_k", "562.6").correct
    meta = practice.problem("meta_analysis", seed=903598867)  # z = 2.61 has the tail 0.00453
    assert [meta.check("pvalue", p).correct for p in ("0.0091", "0.0098")] == [True, False]
