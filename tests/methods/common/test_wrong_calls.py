"""A call from another package gets an error that shows ours."""

import re

import pandas as pd
import pytest

import nptests
from nptests import DataError

TABLE = pd.DataFrame({"y": [1, 4, 2, 8, 5, 7], "g": [*"aabbcc"], "s": [1, 2] * 3})
LONG, BLOCKS = "values='y', groups='g'", "values='y', groups='g', blocks='s'"
MIXED = "values='y', fixed=['g'], groups='s'"


@pytest.mark.parametrize(
    ("name", "arguments", "keywords", "ours"),
    [
        ("kruskal_wallis", (TABLE, "y ~ g"), {}, LONG),
        ("kruskal_wallis", ("y ~ g",), {"data": TABLE}, LONG),
        ("one_way_anova", (), {"formula": "y ~ C(g)", "data": TABLE}, LONG),
        ("kruskal_wallis", (TABLE, "y", "g"), {}, LONG),
        ("kruskal_wallis", (), {"data": TABLE, "dv": "y", "between": "g"}, LONG),
        (
            "dunn",
            (TABLE,),
            {"val_col": "y", "group_col": "g", "p_adjust": "holm"},
            LONG + ", adjust='holm'",
        ),
        ("friedman", ("y ~ g | s", TABLE), {}, BLOCKS),
        ("friedman", (TABLE,), {"dv": "y", "within": "g", "subject": "s"}, BLOCKS),
        ("two_way_anova", ("y ~ g * s",), {"data": TABLE}, "values='y', rows='g', columns='s'"),
        (
            "two_way_anova",
            (TABLE,),
            {"dv": "y", "between": ["g", "s"]},
            "values='y', rows='g', columns='s'",
        ),
        (
            "mixed_model",
            ("y ~ g + (1 | s)",),
            {"data": TABLE},
            MIXED,
        ),
        ("mixed_model", ("y ~ g", TABLE), {"groups": TABLE["s"]}, MIXED),
        ("mixed_model", ("y ~ g",), {"data": TABLE, "groups": "s"}, MIXED),
        ("mixed_model", (TABLE,), {"dv": "y", "within": "g", "subject": "s"}, MIXED),
        ("repeated_measures_anova", (TABLE, "y", "s"), {"within": ["g"]}, BLOCKS),
        (
            "repeated_measures_anova",
            (TABLE,),
            {"depvar": "y", "subject": "s", "within": ["g"]},
            BLOCKS,
        ),
        (
            "two_way_anova",
            ("y ~ g + s", TABLE),
            {},
            "values='y', rows='g', columns='s', interaction=False",
        ),
        ("dunn", (TABLE, "y", "g"), {"p_adjust": "fdr_bh"}, LONG + ", adjust='bh'"),
        ("adjust_pvalues", ([0.1, 0.2], "holm"), {}, "p='p', method='holm'"),
    ],
)
def test_the_call_shown_is_the_callers_own(name, arguments, keywords, ours):
    with pytest.raises(DataError) as error:
        getattr(nptests, name)(*arguments, **keywords)
    assert f"{name}(data=table, {ours})" in str(error.value)
    assert not re.search("leaves out|independent|fits no", str(error.value))


@pytest.mark.parametrize(
    ("name", "arguments", "keywords", "said"),
    [
        ("one_way_anova", ("y ~ g * s", TABLE), {}, "leaves out 's'"),
        ("kruskal_wallis", ("y ~ g | s", TABLE), {}, "as independent"),
        ("pairwise_t", (TABLE,), {"dv": "y", "within": "g", "subject": "s"}, "as independent"),
        ("mixed_model", ("y ~ g * x + (1 | s)", TABLE), {}, "no interaction"),
        ("mixed_model", ("y ~ x + (x | s)", TABLE), {}, "no random slope"),
        ("mixed_model", ("y ~ C(x) + (1 | s)", TABLE), {}, "categorical"),
        ("one_way_anova", ([1, 2], [3, 5]), {"equal_var": False}, "welch_anova"),
        ("dunnett", ([1, 2], [3, 5]), {"control": [2, 2]}, "among the samples"),
        ("meta_analysis", ([1, 2],), {"sei": [1, 1]}, "squared"),
        ("chi_square_proportions", (pd.crosstab(TABLE.g, TABLE.s),), {}, r"table\.sum"),
    ],
)
def test_what_our_call_would_change_is_said(name, arguments, keywords, said):
    with pytest.raises(DataError, match=said):
        getattr(nptests, name)(*arguments, **keywords)


def test_a_keyword_that_is_not_ours_is_still_a_type_error():
    with pytest.raises(TypeError, match="'nan_policy'.*options go by keyword"):
        nptests.kruskal_wallis([1, 2], [3, 4], nan_policy="omit")
