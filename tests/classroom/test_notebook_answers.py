import pytest

from nptests.classroom.notebook_answers import Code, read_cells


def answer(*cells):
    return read_cells(cells)[0].get("answer_1_2")


@pytest.mark.parametrize(
    ("source", "value"),
    [
        ("answer_1_2 = -8.07  # H", -8.07),
        ("%matplotlib inline\n!ls\nanswer_1_2: str = 'b'\nprint(answer_1_2)", "b"),
        ("answer_1_2 = np.array([1, 2.5, 7/2])", [1, 2.5, "7 / 2"]),
        ("answer_1_2 = {'A': 3, 'B': (1, 2)}", {"A": 3, "B": [1, 2]}),
        ("answer_1_2 = 12 * math.sqrt(2e-3) - np.log(3)**2", "12 * sqrt(0.002) - ln(3) ** 2"),
        ("answer_1_2 = 1\nanswer_1_2 = 2\nanswer_1_2 = ...", 2),
        ("answer_1_2 = ...", None),
    ],
)
def test_plain_values_and_arithmetic_are_read(source, value):
    assert answer(source) == value


@pytest.mark.parametrize(
    "source",
    [
        "answer_1_2 = H",
        "answer_1_2 = [1, x]",
        "answer_1_2 = 7 // 2 % 3",
        "answer_1_2 += 1",
        "answer_1_2[0] = 5",
        "answer_1_2.append(5)",
        "if x:\n    answer_1_2 = 5",
        "answer_1_1, answer_1_2 = 4, 5",
        "answer_1_2 = 8,07",
        pytest.param("answer_1_2 = " + "1+" * 5000 + "1", id="deep"),
    ],
)
def test_anything_else_needs_a_look(source):
    assert isinstance(answer("answer_1_2 = [3]", source), Code)


@pytest.mark.parametrize("source", ["answer_1_2 = ...\n5", "answer_1_2 == 5", "# answer_1_2 = 5"])
def test_a_changed_cell_is_never_taken_for_a_blank(source):
    assert answer(source) == read_cells([], [source])[0]["answer_1_2"] == Code(source)
