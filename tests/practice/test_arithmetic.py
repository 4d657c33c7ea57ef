"""The calculator for typed answers, against Python's own arithmetic."""

import math
from contextlib import suppress

import pytest
from hypothesis import given, strategies as st

from nptests import DataError
from nptests.practice.arithmetic import evaluate


@pytest.mark.parametrize(
    ("text", "value"),
    [
        ("12*1181.2/(15*16)-48", 11.06),
        ("12 × 5 ÷ 4 − 3(2+1)", 6),
        ("-2^2", -4),
        ("2^3^2", 512),
        ("2**-1", 0.5),
        ("8/4/2", 1),
        ("3x4", 12),
        ("5² + 2³", 33),
        ("2√9 + SQRT(16)", 10),
        ("[1+2]*abs(-3)", 9),
        ("ln(exp(2))", 2),
    ],
)
def test_calculations(text, value):
    assert evaluate(text) == pytest.approx(value)


@pytest.mark.parametrize(
    "text",
    [
        *(
            "9^9^9",
            "1e308*10",
            "1e999",
            "exp(1000)",
            "1/0",
            "0^-1",
            "sqrt(-1)",
            "(-8)^0.5",
            "ln(0)",
        ),
        *("(" * 150 + "1" + ")" * 150, "-" * 300 + "1", "1^" * 150 + "1", "1+" * 10**5 + "1"),
        *("", "(1", "1)", "1+", "1 2", "sqrt", "N+1", "__import__('os')", "12/15(16)", "6.45 (2)"),
    ],
    ids=lambda text: text[:12],
)
def test_refusals(text):
    with pytest.raises(DataError):
        evaluate(text)


def joined(parts):
    (a, x), sign, (b, y) = parts
    return f"({a}{sign}{b})", {"+": x + y, "−": x - y, "×": x * y}[sign]


SUMS = st.recursive(
    st.integers(-20, 20).map(lambda n: (str(n), n)),
    lambda terms: st.tuples(terms, st.sampled_from("+−×"), terms).map(joined),
    max_leaves=8,
)


@given(SUMS)
def test_whole_numbers_come_out_as_in_python(written):
    assert evaluate(written[0]) == written[1]


@given(st.lists(st.sampled_from([*"0199.e+-*/^() ²√", "sqrt", "exp", "ln", "1e308"]), max_size=25))
def test_any_keys_give_a_finite_number_or_a_data_error(keys):
    with suppress(DataError):
        assert math.isfinite(evaluate("".join(keys)))
