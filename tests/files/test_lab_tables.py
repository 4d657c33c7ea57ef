"""Tables from lab books and printed pages, in which a label looks like a value."""

import pytest

from nptests import DataError, Samples, read_blocks, read_samples, read_table
from nptests.data.errors import Ambiguous

ROWS = [[12, 15, 14], [18, 17, 19], [10, 9, 13]]


def lines(*labels, mark=" "):
    pairs = zip(labels, ROWS, strict=True)
    return "".join(mark.join(map(str, [label, *row])) + "\n" for label, row in pairs)


@pytest.mark.parametrize(
    "text",
    [
        lines("Group 1", "Group 2", "Group 3"),
        lines("10 mg", "20 mg", "30 mg"),
        "pH,Trial 1,Trial 2,Trial 3\n" + lines(4, 7, 10, mark=","),
        "Dose,Rep 1,Rep 2,Rep 3,Average\n1,12,15,14,13.7\n2,18,17,19,18\n5,10,9,13,10.7\n",
    ],
)
def test_numbers_that_name_the_rows_are_offered_as_groups(text):
    with pytest.raises(Ambiguous, match="If each row is a group") as asked:
        read_samples(text)
    samples = read_samples(text, **asked.value.choices["Each row is a group"])
    assert [x.tolist() for x in samples.values()] == ROWS


@pytest.mark.parametrize(("heading", "cells"), [("Age", (21, 25, 34)), ("Tag", (101, 102, 103))])
def test_what_may_describe_a_subject_is_not(heading, cells):
    with pytest.raises(Ambiguous) as asked:
        read_blocks(f"{heading},t1,t2,t3\n" + lines(*cells, mark=","))
    assert "groups=" not in str(asked.value)


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("Diet A: 12 15 14\nDiet B: 18 17\n", {"Diet A": [12, 15, 14], "Diet B": [18, 17]}),
        ("Diet 1: 12 15\nDiet 2: 18 17\n", {"Diet 1": [12, 15], "Diet 2": [18, 17]}),
        ("A: 12, 15 and 14\nB: 18, 17, and 9\n", {"A": [12, 15, 14], "B": [18, 17, 9]}),
        (
            "Dose,y\nControl,12\nControl,14\n0.1,15\n0.1,17\n1,11\n1,9\n",
            {"Control": [12, 14], "0.1": [15, 17], "1": [11, 9]},
        ),
        ("Shop,Market\n$1.2,$1.25\n$2.1,$1.99\n", {"Shop": [1.2, 2.1], "Market": [1.25, 1.99]}),
    ],
)
def test_read_without_arguments(text, expected):
    assert read_samples(text) == Samples(expected)


@pytest.mark.parametrize("headings", ["Salinity,Tank A,Tank B,Tank C", "pH,R1,R2,R3"])
def test_a_rising_first_column_unlike_the_rest_is_noted(headings):
    name, text = headings.split(",")[0], f"{headings}\n" + lines(5.5, 6, 7.5, mark=",")
    assert f"groups={name!r}" in read_samples(text).notes[0]
    assert not read_samples(text.replace(name, "Control")).notes


@pytest.mark.parametrize(
    ("last", "is_noted"), [([6, 3, 8, -1], True), ([18, 17, 19, 13], True), ([6, 3, 8, 1], False)]
)
def test_a_column_that_follows_from_the_others_is_noted(last, is_noted):
    rows = zip([12, 14, 11, 13], [18, 17, 19, 12], last, strict=True)
    blocks = read_blocks("one,other,third\n" + "".join(f"{a},{b},{c}\n" for a, b, c in rows))
    assert any("values=['one', 'other']" in note for note in blocks.notes) == is_noted


def test_the_footer_of_a_field_trial_is_asked_about():
    text = "Variety,I,II,III\n" + lines("V1", "V2", "V3", mark=",") + "CV (%),8.2\nLSD (0.05),1.4\n"
    with pytest.raises(Ambiguous, match=r"skip=\[5, 6\]"):
        read_samples(text, groups="Variety")


def test_pass_and_fail_are_answers():
    blocks = read_blocks("Rater,A,B\n1,Pass,Fail\n2,Fail,Fail\n3,Pass,Pass\n")
    assert blocks.table.tolist() == [[1, 0], [0, 0], [1, 1]]


def test_lines_of_one_length_can_still_be_blocks():
    assert read_blocks(lines("Judge A:", "Judge B:", "Judge C:")).table.tolist() == ROWS


def test_a_row_of_doses_under_the_headings_is_noted():
    text = ",a,b,c\nDose (mg),0,10,50\n" + lines("Rat 1", "Rat 2", "Rat 3", mark=",")
    assert "skip=[2]" in read_blocks(text).notes[0]
    assert read_blocks(text, skip=[2]).table.tolist() == ROWS
    assert not read_blocks(",a,b,c\n" + lines("Day 1", "Day 2", "Day 3", mark=",")).notes


def test_a_label_of_two_words_does_not_shift_the_headings():
    with pytest.raises(DataError, match="no heading.*spaces also stand inside labels"):
        read_table("Study Effect SE\nAlpha 2001 0.32 0.11\nBeta 2004 0.15 0.09\n")


@pytest.mark.parametrize(
    ("text", "advice"),
    [
        ("Group,Weight,Mean\nA,12,13\nA,14,\nB,15,16\nB,17,\n", "values='Weight', groups='Group'"),
        (
            "Done,Q1,Q2\n" + "".join(f"100,{'AB'[i % 2]},{i * 3 % 7}\n" for i in range(7)),
            "groups='Q1'",
        ),
        ("x,Rep 1,Rep 2,Mean,CV%\nu,1,3,2,71\nv,4,8,6,47\n", r"values=\['Rep 1', 'Rep 2'\]"),
        ("A\tB\n12.1 ± 0.3\t15.1 ± 0.3\n14.1 ± 0.3\t17.1 ± 0.2\n", "bare number"),
    ],
)
def test_the_advice_names_the_likely_cure(text, advice):
    with pytest.raises(DataError, match=advice):
        read_samples(text)
