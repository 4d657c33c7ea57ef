"""Reading what students type."""

import math
from decimal import Decimal
from fractions import Fraction

import numpy as np
import pandas as pd
import pytest
from hypothesis import given, strategies as st

from nptests import DataError
from nptests.practice.answers import read_numbers


def values(answer, expected):
    return [number.value for number in read_numbers(answer, expected)]


@pytest.mark.parametrize(
    "answer",
    [
        *("7.4", "7,4", " 37 / 5 ", "+7.40", "H = 7.4", "0.74e1", "74 × 10^-1", "740%", "[7.4]"),
        *(7.4, np.float32(7.4), np.array(7.4), [7.4], Fraction(37, 5), Decimal("7.4")),
    ],
)
def test_forms_of_one_number(answer):
    assert values(answer, [7]) == [pytest.approx(7.4, rel=1e-15)]


@pytest.mark.parametrize(
    "answer",
    [
        *("7.5, -4", "7.5,-4", "7,5 −4", "7,5; –4", "7,5, -4", "(15/2, -4)", "7.5\n-4,"),
        *((7.5, -4), [[7.5], ["-4"]], np.array([[7.5, -4]]), {"a": 7.5, "b": -4}),
        pd.Series([7.5, -4], index=[3, 1]),
    ],
)
def test_forms_of_a_list(answer):
    assert values(answer, [1, 1]) == [7.5, -4]


def test_what_is_asked_for_settles_a_comma():
    assert values("7,4", [1, 1]) == [7, 4]
    assert values("8,072", [8]) == [8.072]
    assert values("16,430", [16000]) == [16430]
    assert values("4,662.24", [4000]) == [4662.24]
    with pytest.raises(DataError, match="needs 1 number, and you gave 2"):
        values("7, 4", [7.4])


@pytest.mark.parametrize(
    "answer",
    [
        *("1e999999", "1e999", "1e-999", "9/0", "1e300/1e-300", "9" * 5000, "1 " * 10**6, "nan"),
        *("2+", "9**9**9", "__import__('os')", "p < 0.05", "7.4.1", "½", "1_0"),
        *(math.nan, math.inf, 10**400, Decimal("sNaN"), True, 1j, print, np.ndarray, {1.0}),
        *(range(10**18), np.zeros(10**6), b"7"),
    ],
    ids=lambda answer: type(answer).__name__,
)
def test_what_is_no_number_is_refused(answer):
    with pytest.raises(DataError):
        read_numbers(answer, [1])


ANYTHING = st.recursive(
    st.text("0123456789.,;/eE+-−% ()x^=", max_size=14)
    | st.text()
    | st.floats()
    | st.integers()
    | st.decimals()
    | st.fractions()
    | st.none(),
    lambda items: st.lists(items, max_size=3),
    max_leaves=5,
)


@given(ANYTHING, st.integers(1, 3))
def test_anything_gives_finite_numbers_or_a_data_error(answer, count):
    try:
        numbers = read_numbers(answer, [1.0] * count)
    except DataError:
        return
    assert len(numbers) == count
    assert all(math.isfinite(number.value) for number in numbers)
    assert all(number.is_near(number.value, number.value, 3) for number in numbers)


@given(st.lists(st.integers(-(10**6), 10**6), min_size=1, max_size=5), st.sampled_from(".,"))
def test_a_written_list_is_read_back(hundredths, mark):
    numbers = [n / 100 for n in hundredths]
    assert values(" ".join(f"{x:.2f}".replace(".", mark) for x in numbers), numbers) == numbers
