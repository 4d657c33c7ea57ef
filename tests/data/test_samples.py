from decimal import Decimal
from fractions import Fraction
from math import inf, nan

import numpy as np
import pandas as pd
import pytest

from nptests import DataError, Samples, datasets

CLEAN = {"a": [1.5, 4, 2], "b": [3, 8]}
VALUES, LABELS = [1.5, 3, 4, 8, 2], list("ababa")


@pytest.mark.parametrize(
    "samples",
    [
        Samples({"a": (Fraction(3, 2), Decimal(4), np.int8(2)), "b": iter([3, 8])}),
        Samples({"a": pd.Series([1.5, 4, 2]), "b": pd.array([3, None, 8], dtype="Int64")}),
        Samples({"a": [1.5, None, 4, 2], "b": np.ma.array([3, 99, 8], mask=[0, 1, 0])}),
        Samples(pd.DataFrame({"a": [1.5, 4, 2], "b": [3, 8, nan]})),
        Samples(VALUES, groups=LABELS),
        Samples(np.array(VALUES), groups=np.array(LABELS)),
        Samples(pd.Series(VALUES), groups=pd.Series(LABELS)),
        Samples(pd.Series(VALUES).groupby(LABELS).apply(list)),
        Samples([*VALUES, 7, 7], groups=[*LABELS, None, " "]),
        Samples(VALUES, groups=pd.Categorical(LABELS, ["a", "unused", "b"])),
        Samples({"b": [3, 8], "a": [1.5, 4, 2]}, order=["a", "b"]),
    ],
)
def test_every_form_gives_the_same_samples(samples):
    assert samples == Samples(CLEAN)


@pytest.mark.parametrize(
    ("labels", "names", "stated"),
    [
        ([10, 2, 5], ("2", "5", "10"), True),
        ([10.0, 2.5, 5], ("2.5", "5", "10"), True),
        (["10", "2", "5"], ("2", "5", "10"), True),
        (["10mg", "2mg", "5mg"], ("10mg", "2mg", "5mg"), False),
        (pd.Categorical(list("hlm"), list("lmh")), ("l", "m", "h"), True),
        (pd.Categorical(list("hlm"), ordered=True), ("h", "l", "m"), True),
        (pd.Categorical(["2mg", "10mg", "5mg"]), ("10mg", "2mg", "5mg"), False),
    ],
)
def test_group_order(labels, names, stated):
    samples = Samples([1, 2, 3], groups=labels)
    assert (samples.names, samples.ordered) == (names, stated)
    assert samples[labels[0]].tolist() == [1]


def test_whatever_is_left_out_or_kept_apart_is_named():
    samples = Samples([1, nan, 3, 4, nan], groups=["a", "a", "A ", None, "c"])
    assert samples.notes == (
        "Left out 1 row with no group label: 4.",
        "'a' and 'A ' differ only in spaces or capitals, and are kept as separate groups.",
        "Left out 2 missing values: 1 in a and 1 in c.",
        "Left out 1 group with no values: c.",
    )


@pytest.mark.parametrize(
    ("data", "options", "words"),
    [
        (np.ones((3, 3)), {}, "each row or in each column"),
        ([1, 2, 3], {}, "groups="),
        ("data.csv", {}, "which group"),
        ({}, {}, "no values"),
        ({"a": [1, "2,5"]}, {}, "Value 2 of group 'a' is the text '2,5'"),
        ({"a": [1, inf]}, {}, "infinite"),
        ({"a": [1j]}, {}, "not a number"),
        ({"a": 3}, {}, "must be a list"),
        ({"a": {1, 2}}, {}, "must be a list"),
        ({"a": [2**53 + 1]}, {}, "too many digits"),
        ({"a": [2**70 + 1, 0.5]}, {}, "too many digits"),
        ({"a": np.array(["2020-01-01"], "datetime64[D]")}, {}, "dates"),
        ({1: [1], "1": [2]}, {}, "More than one group"),
        ([1, 2], {"groups": [1, "1"]}, "More than one group"),
        ([1, 2, 3], {"groups": ["a", "b"]}, "3 values but 2 group labels"),
        (pd.Series([1, 2]), {"groups": pd.Series(["a", "b"], index=[1, 0])}, "row indexes"),
        (CLEAN, {"order": ["a"]}, "leaves out b"),
        (CLEAN, {"order": ["a", "B"]}, "Did you mean 'b'"),
        (CLEAN, {"groups": ["a", "b"]}, "Name the column of values"),
    ],
)
def test_refusals_name_the_cause(data, options, words):
    with pytest.raises(DataError, match=words):
        Samples(data, **options)


@pytest.mark.parametrize("name", ["braking", "heartbeat", "lipoprotein", "medicine", "ocular"])
def test_a_long_frame_is_refused_and_a_wide_one_is_read(name):
    samples = datasets.load(name)
    codes = [int(n) if n.isdigit() else i for i, n in enumerate(samples.names)]
    long = pd.DataFrame({"x": np.repeat(codes, samples.sizes), "y": samples.pooled})
    with pytest.raises(DataError, match="looks like labels"):
        Samples(long)
    with pytest.raises(DataError, match="looks like labels"):
        Samples(long.sample(frac=1, random_state=1))
    assert len(Samples(dict(long))) == 2
    assert Samples(pd.DataFrame({n: pd.Series(v) for n, v in samples.items()})) == samples


def test_a_shuffle_keeps_the_values_and_the_sizes():
    medicine = datasets.load("medicine")
    shuffled = medicine.shuffled(rng=1)
    assert shuffled == medicine.shuffled(rng=1) != medicine
    assert sorted(shuffled.pooled) == sorted(medicine.pooled)
    assert shuffled.sizes.tolist() == [8, 4, 7, 6]


def test_samples_are_read_only():
    samples = Samples(CLEAN)
    with pytest.raises(ValueError, match="read-only"):
        samples["a"][0] = 0
    with pytest.raises(AttributeError):
        samples.names = ()
