"""A call from another package gets an error that shows ours."""

import pandas as pd
import pytest

import nptests
from nptests import DataError

TABLE = pd.DataFrame({"y": [1, 4, 2, 8, 5, 7], "g": [*"aabbcc"], "s": [1, 2] * 3})
LONG, BLOCKS = "values='y', groups='g'", "values='y', groups='g', blocks='s'"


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
            "values='y', groups='s', fixed=['g']",
        ),
    ],
)
def test_the_call_shown_is_the_callers_own(name, arguments, keywords, ours):
    with pytest.raises(DataError) as error:
        getattr(nptests, name)(*arguments, **keywords)
    assert f"{name}(data=table, {ours})" in str(error.value)


def test_a_keyword_that_is_not_ours_is_still_a_type_error():
    with pytest.raises(TypeError, match="'nan_policy'.*options go by keyword"):
        nptests.kruskal_wallis([1, 2], [3, 4], nan_policy="omit")
