import pickle

import matplotlib.pyplot as plt
import numpy as np
import pandas as pd
import pytest

from nptests import Blocks, DataError, Samples
from nptests.data import as_blocks

ROWS = [[3, 5, 9], [14, None, 18], [27, 26, 22]]
TABLE = np.array(ROWS, float)
LONG = pd.DataFrame({"dose": [1, 2, 3] * 3, "rat": np.repeat([7, 8, 9], 3), "y": TABLE.ravel()})
SHUFFLED = LONG.sample(frac=1, random_state=0)


@pytest.mark.parametrize(
    "data",
    [
        ROWS,
        tuple(map(tuple, ROWS)),
        TABLE,
        list(TABLE),
        np.asfortranarray(TABLE),
        np.array(ROWS, object),
        np.ma.masked_equal(np.nan_to_num(TABLE, nan=-1), -1),
        dict(enumerate(TABLE.T, 1)),
        pd.DataFrame(ROWS, columns=[1, 2, 3]),
        pd.DataFrame(ROWS, columns=[1, 2, 3]).astype("Int64"),
        Blocks(ROWS),
    ],
)
def test_every_wide_form_gives_the_same_blocks(data):
    blocks = Blocks(data)
    np.testing.assert_array_equal(blocks.table, TABLE)
    assert blocks.names == blocks.block_names == ("1", "2", "3")


@pytest.mark.parametrize("frame", [LONG, SHUFFLED, SHUFFLED.dropna()])
def test_long_rows_in_any_order(frame):
    blocks = Blocks(frame["y"], groups=frame["dose"], blocks=frame["rat"])
    np.testing.assert_array_equal(blocks.table, TABLE)
    assert blocks.block_names == ("7", "8", "9")
    assert blocks == Blocks(frame.pivot(index="rat", columns="dose", values="y"))


def test_order_moves_the_columns():
    blocks = Blocks({"a": [1, 2], "b": [3, 4]}, order=["b", "a"])
    assert (blocks.names, blocks.table.tolist()) == (("b", "a"), [[3, 1], [4, 2]])


def test_blocks_are_a_frozen_copy():
    given = TABLE.copy()
    blocks = Blocks(given)
    given[0, 0] = 99
    assert blocks[1][0] == 3
    assert pickle.loads(pickle.dumps(blocks)) == blocks
    with pytest.raises(ValueError, match="read-only"):
        blocks.table[0, 0] = 0


@pytest.mark.parametrize(
    ("data", "options", "words"),
    [
        ([], {}, "no values"),
        ([[], []], {}, "no values"),
        ({}, {}, "no values"),
        (pd.DataFrame(), {}, "no values"),
        ([1, 2, 3], {}, "do not say which block"),
        ("pulse", {}, "do not say which block"),
        ([[1, 2], [3]], {}, "Block 2 has 1 value, but block 1 has 2"),
        ({"a": [1, 2], "b": [3]}, {}, "Treatment b has 1 value"),
        ([[1, 2], [3, "x"]], {}, "Value 2 of block 2 is the text 'x'"),
        (np.array([[1, 2], [np.inf, 3]]), {}, "Value 1 of block 2 is infinite"),
        (np.ones((2, 2, 2)), {}, "must be one list"),
        (Samples([[1, 2], [3, 4]]), {}, "independent groups"),
        ([pd.Series({"a": 1, "b": 2}), pd.Series({"b": 3, "a": 4})], {}, "different row indexes"),
        ({"a": LONG["y"], "b": SHUFFLED["y"]}, {}, "different row indexes"),
        (pd.DataFrame({"name": ["p", "q"], "a": [1, 2], "b": [4, 3]}), {}, "blocks='name'"),
        (pd.DataFrame({"subject": [1, 2], "a": [1, 2], "b": [4, 3]}), {}, "blocks='subject'"),
        (SHUFFLED, {}, "'dose' looks like labels"),
        (SHUFFLED.assign(y=[1, 2, 2, 1, 3, 1, 2, 3, 3], z=1.5), {}, "'dose' looks like labels"),
        ([1, 2], {"groups": ["a", "b"]}, "both groups="),
        ([1, 2], {"groups": ["a", "b"], "blocks": [1]}, "Each value needs one of each"),
        (range(6000), {"groups": range(6000), "blocks": range(6000)}, "too large"),
        (ROWS, {"order": [1, 2]}, "leaves out 3"),
    ],
)
def test_refusals(data, options, words):
    with pytest.raises(DataError, match=words):
        Blocks(data, **options)


def test_a_column_that_may_number_the_rows_brings_a_note():
    frame = pd.DataFrame({"rabbit": [1, 2, 3, 4], "a": [5, 3, 8, 1], "b": [9, 2, 4, 4]})
    assert "values=['a', 'b']" in Blocks(frame).notes[0]
    assert Blocks(frame.set_index("rabbit")).notes == ()


def test_rows_with_no_label_are_named():
    blocks = Blocks([1, 2, 3], groups=["a", "b", None], blocks=[1, 1, 1])
    assert blocks.notes == ("Left out 1 row with no block or treatment label: 3.",)


def test_a_method_gets_complete_blocks_or_all_that_are_not_empty():
    rows = [*ROWS, [None] * 3]
    assert as_blocks(rows).block_names == ("1", "3")
    assert as_blocks(rows).notes == ("Left out 2 incomplete blocks: 2 and 4.",)
    assert as_blocks(rows, complete=False).notes == ("Left out 1 empty block: 4.",)


def test_an_unused_category_is_left_out_and_named():
    groups = pd.Categorical(["a", "c"] * 2, categories=["a", "b", "c"])
    blocks = as_blocks([1, 2, 3, 4], groups=groups, blocks=[1, 1, 2, 2])
    assert blocks.names == ("a", "c")
    assert blocks.notes == ("Left out 1 treatment with no values: b.",)


@pytest.mark.parametrize(
    ("rows", "words"),
    [([[1], [2]], "Only one treatment"), ([[1, 2]], "1 complete block"), (ROWS[:2], "durbin")],
)
def test_too_little_to_compare(rows, words):
    with pytest.raises(DataError, match=words):
        as_blocks(rows)


def test_as_samples_forgets_the_blocks():
    assert Blocks(ROWS).as_samples() == Samples([[3, 14, 27], [5, 26], [9, 18, 22]])


def test_blocks_show_as_a_table_and_as_a_line_each():
    blocks = Blocks(ROWS)
    assert blocks.to_text().splitlines()[3].split() == ["2", "14", "18"]
    assert [line.get_ydata().tolist() for line in blocks.plot().lines][1] == [14, 18]
    plt.close("all")
