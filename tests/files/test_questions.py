"""What could be read two ways is refused, and the error names the argument that settles it."""

import pytest

from nptests import DataError, read_blocks, read_samples, read_table
from nptests.data.errors import Ambiguous

CODES = "x,y\n1,5\n1,7\n2,6\n2,9\n"
CASES = "g,y\nControl,1\nControl,2\ncontrol,3\nB,4\n"


@pytest.mark.parametrize(
    "text, arguments, expected",
    [
        ("A;B\n1,234;5\n", {"decimal": ","}, {"A": [1.234], "B": [5]}),
        ('A,B\n"1,234",5\n', {"decimal": "."}, {"A": [1234], "B": [5]}),
        ("A;B\n1.234;5\n", {"decimal": ","}, {"A": [1234], "B": [5]}),
        ("A\tB\n1.234\t987\n", {"decimal": "."}, {"A": [1.234], "B": [987]}),
        (CODES, {"values": "y", "groups": "x"}, {"1": [5, 7], "2": [6, 9]}),
        (CODES, {"values": ["x", "y"]}, {"x": [1, 1, 2, 2], "y": [5, 7, 6, 9]}),
        ("dose,y\n1,5\n2,7\n", {"values": "y", "groups": "dose"}, {"1": [5], "2": [7]}),
        (CASES, {"ignore_case": True}, {"Control": [1, 2, 3], "B": [4]}),
        (CASES, {"ignore_case": False}, {"Control": [1, 2], "control": [3], "B": [4]}),
        ("g,y\nAb,1\nAb,2\nAb.,3\n", {"ignore_case": True}, {"Ab": [1, 2, 3]}),
        ("10,20\n1,2\n3,5\n", {"header": 1}, {"10": [1, 3], "20": [2, 5]}),
        ("10,20\n1,2\n", {"header": False}, {"column 1": [10, 1], "column 2": [20, 2]}),
        ("g,y\nNA,1\nNA,2\nEU,3\n", {"missing": []}, {"NA": [1, 2], "EU": [3]}),
        ("A,B\n1,2\n3,5\n9,4\n13,11\n", {"skip": [5]}, {"A": [1, 3, 9], "B": [2, 5, 4]}),
        ("A,B\n1,2\n3,5\n9,4\n4.33,3.67\n", {"skip": 5}, {"A": [1, 3, 9], "B": [2, 5, 4]}),
        (
            "A,B\n1,2\n3,5\n9,4\n13,11\n4.3,3.7\n",
            {"skip": [5, 6]},
            {"A": [1, 3, 9], "B": [2, 5, 4]},
        ),
        (
            "id,A,B\n1,1,2\n2,3,5\n3,9,4\nRazem,13,11\n",
            {"skip": 5},
            {"A": [1, 3, 9], "B": [2, 5, 4]},
        ),
        ("g,y\nA,1\nA,2\nB,4\nAll,7\n", {"skip": 5}, {"A": [1, 2], "B": [4]}),
        ("g,y\nA,1\nA,2\nB,4\nGroup mean,9\n", {"skip": 5}, {"A": [1, 2], "B": [4]}),
        (
            "Fish,A,B\n101,5,6\n102,3,4\n103,4,8\n",
            {"values": ["A", "B"]},
            {"A": [5, 3, 4], "B": [6, 4, 8]},
        ),
        ("age,A,B\n33,5,6\n21,3,4\n", {"values": ["A", "B"]}, {"A": [5, 3], "B": [6, 4]}),
        ("oven,y\n2,51\n1,72\n2,63\n", {"groups": "oven"}, {"1": [72], "2": [51, 63]}),
        ("g,y\nTotal,3\nA,1\nA,2\n", {"totals": False}, {"Total": [3], "A": [1, 2]}),
        ("g,y\nA,1\nA,3\nMean,2\nB,4\nB,8\nMean,6\n", {"skip": [4, 7]}, {"A": [1, 3], "B": [4, 8]}),
        ("g,y\nA,1\nA,3\nA total,4\nB,4\nB,8\n", {"skip": [4]}, {"A": [1, 3], "B": [4, 8]}),
        ("g,y,z\nA,1,2\nA,3,4\nB,5,6\n", {"values": "z"}, {"A": [2, 4], "B": [6]}),
        (
            "group,rep1,rep2\nA,1,2\nB,4,3\n",
            {"groups": "group", "values": ["rep1", "rep2"]},
            {"A": [1, 2], "B": [4, 3]},
        ),
    ],
)
def test_the_named_argument_settles_it(text, arguments, expected):
    with pytest.raises(Ambiguous) as asked:
        read_samples(text)
    assert all(f"{name}=" in str(asked.value) for name in arguments)
    assert {name: x.tolist() for name, x in read_samples(text, **arguments).items()} == expected
    for choice in asked.value.choices.values():
        assert len(read_samples(text, **choice)) > 0


TABLE = ["A,B,C", "11,25,33", "14,52,71", "22,21,90", "19,30,41", "17,28,35"]


def beside(*cells):
    return "".join(f"{row},{cell}\n" for row, cell in zip(TABLE, cells, strict=True))


def after(*cells):
    return "".join(f"{cell},{row}\n" for row, cell in zip(TABLE, cells, strict=True))


@pytest.mark.parametrize("reader", [read_samples, read_blocks])
@pytest.mark.parametrize(
    "text",
    [
        beside("Tube", 1, 2, 3, 4, 5),
        beside("Razem", 69, 137, 133, 90, 80),
        beside("SD", 11.1, 29, 39.6, 11, 9.1),
        beside("Rank of A", 1, 2, 5, 4, 3),
        beside(",Figure,Result", ",H,4.2", ",p,0.12", ",,", ",,", ",,"),
        beside("Run", 40, 38, 52, 47, 31),
        after("Day", 1, 3, 7, 14, 28),
        after("Matrikel", 4410231, 3920114, 4102877, 3000001, 4000002),
        "\n".join([*TABLE, "", "17,28,41"]),
        "\n".join([*TABLE, "", "4.28,12.11,25.28"]),
        "\n".join([*TABLE, "", "5,5,5"]),
        after("", 0, 1, 2, 3, 4) + "5,83,156,270\n",
        after("Rep", 1, 2, 3, 4, 5) + "Mean,16.6,31.2,54\nCV,26,39,47\n",
    ],
)
def test_what_may_not_be_data_is_asked_about_and_the_first_choice_leaves_it_out(reader, text):
    with pytest.raises(Ambiguous) as asked:
        reader(text)
    data = reader(text, **next(iter(asked.value.choices.values())))
    assert data.names == ("A", "B", "C")
    assert data["A"].tolist() == [11, 14, 22, 19, 17]


@pytest.mark.parametrize("reader", [read_samples, read_blocks])
@pytest.mark.parametrize(
    "text",
    [
        ",Plant 1,Plant 2,Plant 3\nsun,12,15,11\nshade,18,17,16\n",
        "Feed,a,b,c\nControl,12,15,11\nOats,18,17,16\n",
        "V1,V2,V3\n" + "".join(f"{i // 3 + 1},{i % 3 + 1},{20 + i * i}\n" for i in range(9)),
        "VAR01,VAR02,VAR03\n" + "".join(f"{i + 1},{i // 3 + 1},{20 + i * i}\n" for i in range(9)),
    ],
)
def test_rows_and_codes_are_not_taken_for_columns_of_values(reader, text):
    with pytest.raises(Ambiguous):
        reader(text)


def test_a_word_for_a_gap_can_join_the_marks_in_use():
    text = "A,B\n1,NA\n2,lost\n4,3\n5,8\n"
    with pytest.raises(Ambiguous, match=r"missing=\['NA', 'lost'\]") as asked:
        read_samples(text)
    assert read_samples(text, **asked.value.choices["lost is missing"]).sizes.tolist() == [4, 2]


@pytest.mark.parametrize(
    "text, names, first",
    [
        ("A;B\n1,234;0,5\n", ("A", "B"), 1.234),
        ("A\tB\n1.234\t2.345\n", ("A", "B"), 1.234),
        ("g,y\nAA,1\nAa,2\naa,3\nAA,4\n", ("AA", "Aa", "aa"), 1),
        ("g,y\npoor,1\npoor,5\naverage,2\naverage,7\n", ("poor", "average"), 1),
        ("poor,average,good\n1,7,3\n5,2,8\n", ("poor", "average", "good"), 1),
        ("Treatment,Control\n4,1\n4,2\n6,7\n", ("Treatment", "Control"), 4),
        ("low,mid,high\n1,4,7\n2,5,8\n3,6,9\n", ("low", "mid", "high"), 1),
        ("group,baseline\n1,5\n1,6\n2,7\n", ("1", "2"), 5),
        ("Control,Drug,Diet\n3,2,3\n1,5,4\n1,2,4\n", ("Control", "Drug", "Diet"), 3),
        (",g,y\n0,A,1.5\n1,A,2.5\n2,B,3.5\n3,B,nan\n", ("A", "B"), 1.5),
        ("Subject,A,B\n3,4,2\n1,5,1\n2,3,7\n", ("A", "B"), 4),
        ("group,plants\nA,3\nA,3\nB,4\n", ("A", "B"), 3),
        ("my group,my value\ndose 1,12\ndose 1,13\ndose 2,14\n", ("dose 1", "dose 2"), 12),
    ],
)
def test_what_the_file_settles_is_not_asked(text, names, first):
    samples = read_samples(text)
    assert (samples.names, samples.pooled[0]) == (names, first)


@pytest.mark.parametrize(
    "text, message",
    [
        ("Title\n\nA,B\n1,2\n\n3,x7\n4,5\n", "Row 6, column 'B' holds 'x7'"),
        ("g,y\nA,oops\nA,2\nB,3\n", "Row 2, column 'y' holds 'oops'"),
        ("A,B\n<5,<5\n1,2\n3,4\n", "Row 2, column 'A' holds '<5'"),
        ("A,B,C\n1,2 kg,3\n4,5 kg,7\n", "Row 2, column 'B' holds '2 kg'"),
        ("A,B\n1,2\n3,inf\n", "Row 3, column 'B'"),
        ("A,B\n1,2\n3,1e999\n", "Row 3, column 'B'"),
        ("A,B\n1,2\n3,1_0\n", "Row 3, column 'B'"),
        ("A,B\n1,2\n3,9007199254740993\n", "too many digits"),
        ("A;B\n1;2\n3;01.05.2024\n", "a date"),
        ("A;B\n1,5;2\n2.5;3\n", "Row 3, column 'A'.*decimal mark"),
        ("A,B\n10%,2\n0.2,3\n", "Row 3.*among percentages"),
        ("A,B\n10%,2\n20%,4\n%,3\n", "Row 4.*'%', which is not a number"),
        ("A,B\n10%,2\n20%,4\n5%%,3\n", "Row 4.*'5%%', which is not a number"),
        ("g,y\nA,1,5\nA,2\nB,3\n", "Row 2 has '5' in column 3.*semicolons"),
        ('g,y\nA,1\n"B,2\nB,3\nC,4\n', "quotation mark.*row 3"),
        ("A B C\n1 2 3\n4 5 6\n7 8\n", "Row 4 has 2 cells"),
        ("g,y\nA,1\n,2\nB,3\n,4\n", "merged"),
        ("None Low dose\n1 2\n4 5\n", "more headings than columns"),
        ("A\tB\tC\n1\t\t2\t3\n4\t\t5\t6\n", "Row 2 has '3' in column 4"),
        ("A,B,C\n1,dead,3\n4,lost,7\n2,5,9\n", "Row 2, column 'B' holds 'dead'"),
        ("A,B\n11,25\n14,52\n22,77\n47,\n", "last number of each column.*totals=False"),
        ("A,A\n1,2\n", "heading 'A'"),
        ("A,B\n", "no data"),
        ("", "empty"),
        ("no such file.csv", "There is no file"),
        (b"\xd0\xcf\x11\xe0" + bytes(99), "damaged or has a password.*Save"),
        (b"caf\xc3\xa9,B\n1,2\n\xe9,3\n", "Line 3"),
        (42, "path of a file"),
    ],
)
def test_a_fault_is_named(text, message):
    with pytest.raises(DataError, match=message):
        read_samples(text)


@pytest.mark.parametrize(
    "arguments",
    [{"values": "z"}, {"decimals": ","}, {"header": 0}, {"skip": [99]}, {"encoding": "nope"}],
)
def test_a_wrong_argument_is_named(arguments):
    with pytest.raises(DataError, match="z|decimal|header|skip|encoding"):
        read_table(b"A,B\n1,2\n", **arguments)


def test_long_blocks_are_not_taken_for_wide():
    text = "p,q,score\n" + "".join(f"{i // 3},{i % 3},{i * i}\n" for i in range(9))
    with pytest.raises(Ambiguous, match="blocks="):
        read_blocks(text)
    assert read_blocks(text, groups="q", blocks="p")["1"].tolist() == [1, 16, 49]


def test_a_block_has_one_row():
    with pytest.raises(DataError, match="Rows 2 and 3"):
        read_blocks("id,A,B\n1,2,3\n1,4,5\n", blocks="id")


def test_a_student_called_max_is_no_summary():
    assert read_blocks("name,A,B\nAnn,1,2\nMax,3,5\nMean,2,3.5\n").block_names == ("Ann", "Max")


def test_codes_for_missing_values_and_columns_of_labels():
    assert read_samples("A,B\n1,-999\n2,3.5\n", missing=-999)["B"].tolist() == [3.5]
    text = "dose,y\n1,2\n2,3\nnone,4\n"
    with pytest.raises(DataError, match="text='dose'"):
        read_table(text)
    assert read_table(text, text="dose")["dose"].tolist() == ["1", "2", "none"]


def test_treatments_in_rows_are_not_taken_for_blocks():
    with pytest.raises(Ambiguous, match="each row is a treatment"):
        read_blocks(text := "treatment,b1,b2\nA,1,2\nB,4,5\n")
    assert read_blocks(text, groups="treatment")["B"].tolist() == [4, 5]


def test_one_column_with_decimal_commas():
    assert read_table("p\n0,011\n0,2\n1\n")["p"].tolist() == [0.011, 0.2, 1]
