"""Past a limit comes a refusal, and any input at all gives data or a DataError."""

import contextlib
import csv
import io
import random
import tracemalloc

import pytest
from hypothesis import given, settings, strategies as st

from nptests import DataError, Samples, read_blocks, read_samples, read_table
from tests.files.test_forms import FORMS
from tests.files.test_workbooks import workbook

PIECES = [
    *',;\t|"\n\r -−.%0159eAa\0é٣²',
    *[
        "NA",
        "Total",
        "Mean",
        "sd",
        "id",
        "group",
        "dose",
        "1,234",
        "1e308",
        "yes",
        "9" * 30,
        "\n\n",
    ],
]
OPTIONS = [{}] * 8 + [{"header": h} for h in (True, False, 2)] + [{"skip": 1}, {"missing": []}]


def test_a_large_file_is_refused_unread(tmp_path):
    with (tmp_path / "large.csv").open("wb") as file:
        file.truncate(51 * 2**20)
    with pytest.raises(DataError, match="50 MB"):
        read_table(tmp_path / "large.csv")


@pytest.mark.parametrize("text", ["1," * 10**6 + "\n", "1,2\n" * 10**4 + "1," * 10**4], ids=len)
def test_too_many_cells_are_refused(text):
    with pytest.raises(DataError, match="limit"):
        read_table(text)


@pytest.mark.slow
def test_memory_and_display_stay_small():
    content = b"g,y\n" + b"".join(b"g%d,%d.5\n" % (i % 3, i) for i in range(60_000))
    tracemalloc.start()
    samples = read_samples(content)
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert peak < 15 * len(content)
    assert len(samples.to_html()) < 5000


def damaged(draw):
    original = draw.choice([form for form in FORMS.values() if isinstance(form, str)])
    text = list(original if draw.random() < 0.8 else "\n")
    for _ in range(draw.choice([1, 2, 5, 30])):
        place = draw.randrange(len(text) + 1)
        text[place : place + draw.choice([0, 1, 4])] = [draw.choice(PIECES)]
    return "".join(text).encode(draw.choice(["utf-8"] * 5 + ["utf-16", "cp1252"]), "replace")


@pytest.mark.filterwarnings("error")
def test_any_input_gives_data_or_a_data_error():
    draw, book, read = random.Random(1), workbook(), 0
    inputs = [damaged(draw) for _ in range(700)] + [draw.randbytes(n) for n in range(60)]
    inputs += [book[:i] + b"?" + book[i + 1 :] for i in range(0, len(book), 211)]
    for content in inputs:
        for reader in (read_samples, read_blocks, read_table):
            with contextlib.suppress(DataError):
                read += bool(reader(content, **draw.choice(OPTIONS)).to_html())
    assert read > 200


@settings(derandomize=True, deadline=None, max_examples=60)
@given(
    st.lists(st.floats(allow_nan=False, allow_infinity=False), min_size=2, max_size=12),
    st.sampled_from([(",", "."), (";", ","), ("\t", ","), ("\t", ".")]),
)
def test_numbers_come_back_exactly(values, marks):
    groups = ["low, dry" if i % 2 else 'the "high" one' for i in range(len(values))]
    text = io.StringIO()
    numbers = [repr(value).replace(".", marks[1]) for value in values]
    rows = [("group", "y"), *zip(groups, numbers, strict=True)]
    csv.writer(text, delimiter=marks[0]).writerows(rows)
    assert read_samples(text.getvalue(), decimal=marks[1]) == Samples(values, groups=groups)
