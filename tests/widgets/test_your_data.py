import re
from datetime import UTC, datetime
from html import unescape
from importlib import resources
from pathlib import Path

import pytest
from scipy import stats

import nptests
from nptests import datasets
from nptests.catalogue import METHODS
from nptests.widgets import your_data
from nptests.widgets.your_data_designs import DESIGNS
from nptests.widgets.your_data_wording import in_plain_words
from tests.cases import HOSTILE_LABELS
from tests.widgets.driving import click, drive_to_both_ends, text_of

LABELS = [*HOSTILE_LABELS, "'); raise SystemExit #"]
HOSTILE = "g\ty\n" + "".join(f"{LABELS[i % 5]}\t{i * i % 17},5\n" for i in range(20))
STUDIES = "study,effect,variance\nA,0.1,0.04\nB,0.5,0.02\nC,-0.2,0.09\n"
CLUSTERS = "subject,arm,y\n" + "".join(
    f"s{i // 3},{'ab'[i % 2]},{i * i % 7 + i}\n" for i in range(18)
)
EXAMPLES = {
    "independent": "heartbeat",
    "blocks": "pulse",
    "two factors": "kidney",
    "random": "dyestuff",
    "clustered": CLUSTERS,
    "summaries": "pulmonary",
    "counts": "alcohol",
    "proportions": "alcohol",
    "studies": STUDIES,
    "trials": "bcg",
    "p-values": "snp",
}


def example(name):
    return name if "\n" in name else resources.files(datasets) / "files" / f"{name}.csv"


def upload(panel, name, content):
    file = {"name": name, "type": "", "size": len(content), "content": memoryview(content)}
    panel.controls["Upload"].value = (file | {"last_modified": datetime.now(UTC)},)


def choose(panel, **settings):
    for label, value in settings.items():
        panel.controls[label.replace("_", " ")].label = value


def check_python_repeats(panel):
    assert not panel.problem
    choose(panel, Show="Python")
    made = {"print": lambda shown: None}
    exec(unescape(re.sub("</?pre[^>]*>", "", panel.page.value)), made)
    for name in panel.script.values.keys() & {"result", "pairs"}:
        assert made[name].to_text() == panel.script.values[name].to_text()
    return made


def test_every_method_of_the_library_is_on_offer():
    offered = {name for design in DESIGNS.values() for name in design.tests | design.pairs}
    public = {
        name
        for name in nptests.__all__
        if getattr(getattr(nptests, name), "__module__", "").startswith("nptests.methods")
    }
    assert {n for n in public if not n.startswith("simulate")} == offered | {"log_odds_ratios"}


@pytest.mark.parametrize("design, test", [(d, t) for d in DESIGNS for t in DESIGNS[d].tests])
@pytest.mark.slow
def test_each_test_runs_and_its_python_repeats_it(design, test):
    name = {"durbin": "weight", "cochran_q": "brand"}.get(test, EXAMPLES[design])
    panel = your_data(example(name), design=design)
    choose(panel, Test=METHODS[test].title)
    assert f"result = nptests.{test}(" in panel.script.python()
    check_python_repeats(panel)
    for page in ("Result", "Pairs", "Steps"):
        choose(panel, Show=page)
        assert panel.page.value


@pytest.mark.parametrize("design, pairs", [(d, p) for d in DESIGNS for p in DESIGNS[d].pairs])
def test_each_way_to_compare_pairs(design, pairs):
    panel = your_data(example(EXAMPLES[design]), design=design)
    choose(panel, Pairs_by=METHODS[pairs].pairs_by)
    options = {"control": panel.script.values["data"].names[1]} if pairs == "dunnett" else {}
    if options:
        assert "Choose it under “Control group”" in panel.problem
        choose(panel, Control_group=options["control"])
    made = check_python_repeats(panel)
    assert made["pairs"].to_text() == getattr(nptests, pairs)(made["data"], **options).to_text()


@pytest.mark.parametrize("design", ["independent", "blocks", "two factors", "p-values"])
@pytest.mark.slow
def test_every_control(design):
    panel = your_data(example(EXAMPLES[design]), design=design)
    del panel.controls["Values in"], panel.controls["Show"], panel.controls["Save report"]
    drive_to_both_ends(panel)


def test_guessed_columns_give_the_known_results():
    result = your_data(example("medicine")).script.values["result"]
    assert result.statistic == pytest.approx(8.0721, abs=1e-4)
    result = your_data(example("kidney"), design="two factors").script.values["result"]
    assert result.terms["rows"].statistic == pytest.approx(7.2147, abs=1e-4)
    result = your_data(example("bcg"), design="trials").script.values["result"]
    assert result.estimate == pytest.approx(-0.7452, abs=1e-4)


@pytest.mark.parametrize("way", ["upload", "paste", "long paste"])
def test_hostile_labels_stay_text_and_the_python_still_runs(way):
    panel = your_data()
    if way == "upload":
        upload(panel, "../it's <b>.csv", HOSTILE.encode("utf-16"))
    else:
        panel.controls["or paste"].value = HOSTILE + "\n" * 3000 * (way != "paste") + "z\t1\n"
    click(panel, "Keep order")
    choose(panel, Control_group=LABELS[-1], **{"p-value": "simulated"})
    assert "<b>x" not in panel.static_html()
    assert list(check_python_repeats(panel)["data"].names[:5]) == LABELS
    assert "<b>x" not in panel.static_html()
    assert [p.parts[0] for p in Path().rglob("*.*")] == ["uploads"] * (way != "paste")


def test_what_is_ambiguous_is_settled_in_the_panel():
    panel = your_data("x;y\n1;5,125\n1;7,250\n2;6,375\n2;9,500\n")
    assert "ambiguous" in panel.problem
    choose(panel, Settle_it="5,125 is 5.125")
    assert "long or wide" in panel.problem
    choose(panel, Settle_it="y by x")
    assert check_python_repeats(panel)["data"]["2"].tolist() == [6.375, 9.5]
    panel.controls["Groups in"].index = 0
    panel.controls["Values in"].value = ("x", "y")
    assert check_python_repeats(panel)["data"].names == ("x", "y")


BY_COLUMNS = [[5, 4, 6, 3], [7, 6, 5.5, 5], [9, 8, 9.5, 7]]
SUBJECTS = "Student\tBefore\tDuring\tAfter\nAnn\t5\t7\t9\nBo\t4\t6\t8\nCy\t6\t5.5\t9.5\nDi\t3\t5\t7"
BY_ROWS = list(zip(*BY_COLUMNS, strict=True))


@pytest.mark.parametrize(
    "reading, expected",
    [
        ("Each column is a group", stats.kruskal(*BY_COLUMNS)),
        ("Each row is a subject", stats.friedmanchisquare(*BY_COLUMNS)),
        ("Each row is a group", stats.kruskal(*BY_ROWS)),
        ("Each column is a subject", stats.friedmanchisquare(*BY_ROWS)),
    ],
)
def test_a_table_with_row_names_has_no_pvalue_until_one_click_says_what_it_is(reading, expected):
    panel = your_data(SUBJECTS)
    assert "5, 4, 6, 3" in text_of(panel)
    assert "p =" not in text_of(panel)
    choose(panel, Settle_it=reading)
    assert check_python_repeats(panel)["result"].pvalue == pytest.approx(expected.pvalue)


def test_dunnett_is_suggested_and_waits_for_its_control():
    panel = your_data(
        "g,y\n" + "".join(f"{'abc'[i]},{y}\n" for i in range(3) for y in BY_COLUMNS[i])
    )
    choose(panel, The_values_are="roughly normal", Compare="each group with a control")
    assert "Choose it under “Control group”" in panel.problem
    assert not panel.page.value
    choose(panel, Control_group="a", Look_for_means="above the control", Show="Pairs")
    assert "Dunnett" in panel.page.value
    expected = stats.dunnett(
        *BY_COLUMNS[1:], control=BY_COLUMNS[0], alternative="greater", random_state=1
    )
    result = check_python_repeats(panel)["result"]
    assert [result[x, "a"].adjusted for x in "bc"] == pytest.approx(expected.pvalue, abs=5e-4)


def test_unequal_spreads_lead_to_welch_and_games_howell():
    panel = your_data(example("medicine"))
    choose(panel, The_values_are="roughly normal", The_spreads="may differ")
    assert check_python_repeats(panel)["result"].pvalue == pytest.approx(0.001986, abs=1e-6)
    assert "pairs = nptests.games_howell(data)" in panel.script.python()


def test_ones_and_zeros_are_counted_for_a_test_of_proportions():
    panel = your_data("g,y\na,1\na,1\na,1\na,0\nb,1\nb,0\nb,0\nb,0\nc,1\nc,1\nc,0\n")
    choose(panel, The_values_are="yes or no")
    expected = stats.chi2_contingency([[3, 1], [1, 3], [2, 1]]).pvalue
    assert check_python_repeats(panel)["result"].pvalue == pytest.approx(expected)
    panel.controls["Trend predicted"].value = "yes"
    assert "Keep order" in panel.problem
    choose(panel, Order="2. b")
    click(panel, "Move up")
    assert check_python_repeats(panel)["result"].proportions == pytest.approx([1 / 4, 3 / 4, 2 / 3])
    panel.controls["or paste"].value = "g,y\na,1\na,2\nb,0\nb,1\n"
    panel.controls["Trend predicted"].value = "no"
    assert "1 for each yes" in panel.problem


@pytest.mark.parametrize(
    "design, test, settings, python",
    [
        ("independent", "levene", {"Distances from": "the mean"}, "center='mean'"),
        ("blocks", "repeated_measures_anova", {"Correction": "none"}, "correction='none'"),
        ("two factors", "simple_effects", {"At each level of": "the second factor"}, "within='col"),
    ],
)
def test_a_test_shows_its_own_option(design, test, settings, python):
    panel = your_data(example(EXAMPLES[design]), design=design)
    assert all(panel.controls[label].layout.display == "none" for label in settings)
    choose(panel, Test=METHODS[test].title, **settings)
    assert all(panel.controls[label].layout.display is None for label in settings)
    assert python in panel.script.python()
    check_python_repeats(panel)


def test_scores_are_kept_from_the_test_that_has_no_use_for_them():
    panel = your_data("dose,yes,total\n0,3,20\n5,8,20\n20,9,20\n", design="proportions")
    assert "scores=" in panel.script.python()
    choose(panel, Test="Chi-square test of equal proportions")
    expected = stats.chi2_contingency([[3, 17], [8, 12], [9, 11]]).pvalue
    assert check_python_repeats(panel)["result"].pvalue == pytest.approx(expected)


@pytest.mark.parametrize(
    "pasted, clicks",
    [
        ("A: 5, 4, 6, 3\nB: 7, 6, 5.5, 5\nC: 9, 8, 9.5, 7", []),
        ("A: 5; 4; 6; 3\nB: 7; 6; 5,5; 5\nC: 9; 8; 9,5; 7", []),
        ("A\t5\t4\t6\t3\nB\t7\t6\t5.5\t5\nC\t9\t8\t9.5\t7", ["Each row is a group"]),
        ("5 4 6 3\n7 6 5.5 5\n9 8 9.5 7", ["There are no headings", "Each row is a group"]),
    ],
)
def test_groups_typed_in_rows(pasted, clicks):
    panel = your_data(pasted)
    for words in clicks:
        choose(panel, Settle_it=words)
    assert [list(x) for x in check_python_repeats(panel)["data"].values()] == BY_COLUMNS


@pytest.mark.parametrize(
    "pasted",
    [
        SUBJECTS,
        "g,y\nctrl,1\nCtrl,2\nb,3\nb,4",
        "x;y\n1;5,125\n1;7,250\n2;6,375",
        "Group,Mean,SD,n\nA,10.1,2.2,12\nB,12.4,2.5,11",
        "subject,time,score\n1,pre,5\n1,post,8\n2,pre,4\n2,post,9",
        "A,B\n1,5\n2,absent\n3,6",
        "A,B\n1,5\n2,7\n3,6\n6,18",
        "1,2,3\n4,5,6\n7,8,10",
    ],
)
def test_a_doubt_is_put_without_python_and_has_buttons(pasted):
    panel = your_data(pasted)
    assert not re.search(r"\w=|read_|Pass ", panel.problem + text_of(panel))
    assert panel.controls["Settle it"].options


def test_a_code_for_missing_joins_the_usual_marks_and_is_forgotten_with_its_file():
    panel = your_data("A,B\n1,n/a\n999,4\n3,5\n")
    assert "If it marks a gap, use “Code for missing”." in text_of(panel)
    panel.controls["Code for missing"].value = "999"
    assert check_python_repeats(panel)["data"].pooled.tolist() == [1, 3, 4, 5]
    panel.controls["or paste"].value = "A,B\n999,1200\n950,1100"
    assert panel.controls["Code for missing"].value == ""
    assert check_python_repeats(panel)["data"]["A"].tolist() == [999, 950]


def test_a_trend_needs_its_order_stated():
    panel = your_data("g,y\nhigh,8\nhigh,9\nlow,1\nlow,2\n")
    panel.controls["Trend predicted"].value = "yes"
    assert "Keep order" in panel.problem
    assert not panel.page.value
    choose(panel, Order="2. low")
    click(panel, "Move up")
    assert check_python_repeats(panel)["result"].statistic == 4


def test_a_bad_or_large_upload_leaves_no_stale_result_and_the_next_one_works():
    panel = your_data(example("medicine"))
    for content, words in ((b"%PDF-1.4", "PDF"), (b"1" * 9 * 2**20, "8 MB")):
        upload(panel, "data.csv", content)
        assert words in panel.problem
        assert "8.07" not in text_of(panel)
    upload(panel, "data.csv", example("medicine").read_bytes())
    assert "8.0721" in text_of(panel)
    upload(panel, "data.csv", example("heartbeat").read_bytes())
    assert sorted(p.name for p in Path("uploads").iterdir()) == ["data-2.csv", "data.csv"]


def test_read_takes_up_a_file_that_has_changed():
    Path("a.csv").write_text("A,B\n1,5\n3,9\n")
    panel = your_data("a.csv")
    Path("a.csv").write_text("A,C\n1,5\n3,9\n")
    click(panel, "Read")
    assert panel.script.values["data"].names == ("A", "C")


def test_too_many_groups_for_pairs_still_get_the_test():
    panel = your_data("g,y\n" + "".join(f"g{i // 2},{i}\n" for i in range(500)))
    assert "200" in panel.problem
    assert "Kruskal-Wallis" in panel.page.value


def test_the_report_stands_alone_and_replaces_nothing():
    Path("report.html").write_text("mine")
    panel = your_data(HOSTILE)
    click(panel, "Save report")
    report = Path("report-2.html").read_text(encoding="utf-8")
    assert Path("report.html").read_text() == "mine"
    assert "report-2.html" in text_of(panel)
    assert report.count('src="data:image/png') == 3
    assert all(part in report for part in ("<math", "&lt;b&gt;x", "Dunn", "nptests.read_samples"))
    assert not re.search(r"https?:|<script|<b>x|\\frac", report)


def test_a_design_left_over_from_another_table_is_pointed_to():
    with pytest.raises(nptests.DataError) as error:
        nptests.read_blocks("diet,gain\nA,1\nA,2\nB,4\nB,3\n")
    assert in_plain_words(str(error.value)).endswith("use “Design: Independent groups”.")
