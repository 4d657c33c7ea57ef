"""A file as people save it gives the same data as a clean one."""

import io
import unicodedata
from importlib import resources

import pytest

from nptests import (
    Blocks,
    DataError,
    Samples,
    datasets,
    jonckheere_terpstra,
    kruskal_wallis,
    read_blocks,
    read_samples,
    read_table,
)
from nptests.data import Columns
from tests.cases import HOSTILE_LABELS

CLEAN = "group,value\nA,1.5\nA,-2\nB,1234.5\nB,4\nC,5.25\nC,6\n"
EXPECTED = Samples({"A": [1.5, -2], "B": [1234.5, 4], "C": [5.25, 6]})
EUROPEAN = CLEAN.replace(",", ";").replace(".", ",")
WIDE = "A,B,C\n1.5,1234.5,5.25\n-2,4,6\n"
R_ROWS = '"1","A",1.5\n"2","A",-2\n"3","B",1234.5\n"4","B",4\n"5","C",5.25\n"6","C",6\n'

FORMS = {
    "utf-8 with a mark": CLEAN.encode("utf-8-sig"),
    "utf-16": CLEAN.replace(",", "\t").encode("utf-16"),
    "utf-16 without a mark": CLEAN.encode("utf-16-be"),
    "windows line ends": CLEAN.replace("\n", "\r\n"),
    "mac line ends": CLEAN.replace("\n", "\r"),
    "an open file": io.StringIO(CLEAN),
    "uploaded": memoryview(CLEAN.encode()),
    "tabs": CLEAN.replace(",", "\t"),
    "spaces": CLEAN.replace(",", "   "),
    "semicolons and decimal commas": EUROPEAN,
    "tabs and decimal commas": EUROPEAN.replace(";", "\t"),
    "spaces and decimal commas": EUROPEAN.replace(";", " "),
    "declared separator": "sep=;\n" + EUROPEAN,
    "thousands commas": CLEAN.replace("1234.5", '"1,234.5"'),
    "thousands points": EUROPEAN.replace("1234", "1.234"),
    "thousands spaces": EUROPEAN.replace("1234", "1\u202f234"),
    "thousands apostrophes": CLEAN.replace("1234", "1’234"),
    "typographic minus": CLEAN.replace("-", "−"),
    "title": "Results, by group\n\n" + CLEAN,
    "title and details": "Results\nYear:,2024\n" + CLEAN,
    "two rows of headings": "Labels,Numbers\n" + CLEAN,
    "units": CLEAN.replace("value\n", "value\n,(mg)\n"),
    "no headings": CLEAN.partition("\n")[2],
    "empty rows": CLEAN.replace("\nB", "\n\n,\n  \nB") + ",\n",
    "empty columns": "".join(f",{line.replace(',', ',,')},\n" for line in CLEAN.split()),
    "stray spaces": CLEAN.replace(",", " \xa0, ").replace("\n", " \n "),
    "row numbers": "".join(f"{i or ''},{line}\n" for i, line in enumerate(CLEAN.split())),
    "printed by R": "".join(
        f"{i or ''} {x.replace(',', ' ')}\n" for i, x in enumerate(CLEAN.split())
    ),
    "R's write.csv": '"","group","value"\n' + R_ROWS,
    "R's write.table": ('"group","value"\n' + R_ROWS).replace(",", "\t"),
    "R's write.table, with commas": '"group","value"\n' + R_ROWS,
    "R's write.table, unquoted": "A\tB\tC\n3\t1.5\t1234.5\t5.25\n7\t-2\t4\t6\n",
    "pandas, thrice": ",Unnamed: 0.1,Unnamed: 0,A,B,C\n0,0,0,1.5,1234.5,5.25\n1,1,1,-2,4,6\n",
    "saved by NumPy": "# " + WIDE.replace(",", " "),
    "each row in one cell": "".join(f'"{line}"\n' for line in CLEAN.split()),
    "gaps from SPSS and Minitab": CLEAN + "A,#NULL!\nB,*\nC, \n",
    "summaries in French": EUROPEAN + "Moyenne;208,2\nÉcart-type;502,8\n",
    "an ID": "".join(f"{line},{i * 37 or 'Mouse ID'}\n" for i, line in enumerate(CLEAN.split())),
    "marks for missing": CLEAN + "A,NA\nB,n/a\nC,-\nA,\nB,–\n",
    "totals": CLEAN + "Total,1249.25\n",
    "footnote": CLEAN + "\nMeasured in spring\n",
    "wide": WIDE,
    "wide with an ID": "No.,A,B,C\n1,1.5,1234.5,5.25\n2,-2,4,6\n",
    "wide with means": "id,A,B,C\n1,1.5,1234.5,5.25\n2,-2,4,6\nMean,-0.25,619,5.6\nSD,2,870,0.5\n",
    "wide with row totals": "A,B,C,Total\n1.5,1234.5,5.25,1241.25\n-2,4,6,8\n",
    "centred markdown": "|A|B|C|\n|:-:|:-:|--:|\n|1.5|1234.5|5.25|\n|-2|4|6|\n",
    "units after a space": "A,B,C\n1.5 kg,1234.5 kg,5.25 kg\n-2 kg,4 kg,6 kg\n",
    "units and tabs": "A\tB\tC\n1.5 kg\t1234.5 kg\t5.25 kg\n-2 kg\t4 kg\t6 kg\n",
    "euros": "A;B;C\n1,5 €;1234,5 €;5,25 €\n-2 €;4 €;6 €\n",
    "printed with row names": "     A B C\nAnn 1.5 1234.5 5.25\nBo -2 4 6\n",
    "markdown": "| A | B | C |\n|---|--:|---|\n| 1.5 | 1234.5 | 5.25 |\n| -2 | 4 | 6 |\n",
}


@pytest.mark.parametrize("form", FORMS)
def test_form(form):
    assert read_samples(FORMS[form]) == EXPECTED


@pytest.mark.parametrize("name", datasets.names())
def test_each_data_set_reads_without_arguments(name):
    data = datasets.load(name)
    path = resources.files(datasets) / "files" / f"{name}.csv"
    reader = {Samples: read_samples, Blocks: read_blocks, Columns: read_table}.get(type(data))
    if reader:
        assert reader(path) == data
        assert [note[:19] for note in reader(path).notes] == ["Left out 25 missing"] * (
            name == "tapping"
        )
    else:
        assert read_table(path)["sd"].tolist() == data.sds.tolist()
        with pytest.raises(DataError, match="Summaries"):
            read_samples(path)


@pytest.mark.parametrize(
    "encoding, labels",
    [
        ("cp1252", ["Témoin", "Größe 5 µg"]),
        ("cp1251", ["Контроль", "Доза"]),
        ("cp932", ["コントロール", "薬"]),
        ("gbk", ["对照组", "治疗组"]),
        ("cp949", ["대조군", "실험집단 하나"]),
    ],
)
def test_a_guessed_code_page_is_noted(encoding, labels):
    samples = read_samples(f"{labels[0]};{labels[1]}\n1;2\n3;5\n".encode(encoding))
    assert list(samples) == labels
    assert encoding in samples.notes[0]


def test_an_unclear_code_page_is_asked_for():
    content = "Łódź;Wrocław\n1;2\n3;5\n".encode("cp1250")
    with pytest.raises(DataError, match="encoding='cp1250' for 'Łódź'"):
        read_samples(content)
    assert read_samples(content, encoding="cp1250").names == ("Łódź", "Wrocław")


@pytest.mark.parametrize(
    "label, encoding", [("Léčba", "cp1250"), ("İlaç", "cp1254"), ("Maïs", "mac_roman")]
)
def test_other_latin_letters_are_not_taken_for_western_ones(label, encoding):
    with pytest.raises(DataError, match=f"encoding='{encoding}' for '{label}'"):
        read_samples(f"{label};B\n1;2\n3;5\n".encode(encoding))


def test_wide_gaps_keep_a_label_whole():
    assert read_samples("Drug A   No drug\n1.5      2\n4        7\n").names == ("Drug A", "No drug")


def test_row_numbers_that_r_has_saved_twice_are_no_group():
    rows = "".join(f"{i},{i},{i * 5 % 7},{i * 3 % 7}.5\n" for i in range(1, 7))
    assert read_samples(",X,ctrl,trt1\n" + rows).names == ("ctrl", "trt1")


@pytest.mark.parametrize("code, is_noted", [(999, True), (-99, True), (99, False)])
def test_a_likely_code_for_a_gap_is_noted(code, is_noted):
    notes = read_samples(f"A,B\n61,{code}\n72,80\n").notes
    assert any(f"missing={code}" in note for note in notes) == is_noted


def test_pasted_points_that_could_mark_thousands_are_noted():
    assert "decimal=','" in read_samples("A\tB\n4.250\t5.120\n").notes[0]


def test_labels_stay_as_typed():
    labels = [*HOSTILE_LABELS, "علاج", "दवा", "é"]
    text = unicodedata.normalize("NFD", "\t".join(labels) + "\n" + "\t".join("1234567"))
    assert list(read_samples(text)) == labels
    assert "<b>" not in read_samples(text).to_html()


def test_a_shorter_column_has_no_missing_values_but_a_gap_is_one():
    samples = read_samples("A,B,C\n1,2,3\n4,,6\n7,8\n9\n")
    assert samples == Samples({"A": [1, 4, 7, 9], "B": [2, 8], "C": [3, 6]})
    assert samples.notes == ("Left out 1 missing value: 1 in B.",)


def test_headings_are_found_in_any_case():
    assert read_samples(CLEAN.upper(), values="value ", groups="Group") == EXPECTED


def test_what_was_read_is_shown_and_what_was_left_out_reaches_the_result(tmp_path):
    path = tmp_path / "my données.CSV"
    path.write_text("Trial 4\nid,diet,gain\n1,A,1\n2,A,2\n3,B,4\n4,,5\n5,B,NA\nTotal,,12\n")
    samples = read_samples(path)
    assert "3 values in 2 groups from my données.CSV" in samples.to_text()
    assert "Long layout: values in 'gain', groups in 'diet'" in samples.description
    assert samples.quantity == "gain"
    notes = " ".join(kruskal_wallis(samples).notes)
    for words in ("'Trial 4'", "row 8 ('Total')", "'diet': row 6", "column: 'id'", "1 in B"):
        assert words in notes


def test_the_order_of_rows_is_no_hypothesis():
    with pytest.raises(DataError, match="order="):
        jonckheere_terpstra(read_samples(CLEAN))
    assert jonckheere_terpstra(read_samples(CLEAN, order=list("ABC"))).statistic == 10
    assert jonckheere_terpstra(read_samples(WIDE)).statistic == 10


def test_numeric_labels_rise_in_one_spelling():
    samples = read_samples("group;y\n10;1\n0,5;2\n2;3\n2,0;4\n10;7\n")
    assert samples.names == ("0.5", "2", "10")


@pytest.mark.parametrize(
    "text",
    [
        "subject,time,y\nx,pre,1\nx,post,2\nz,pre,3\nz,post,5\n",
        "y,drug,who\n1,pre,x\n3,pre,z\n2,post,x\n5,post,z\n",
        "who;pre;post\nx;1;2\nz;3;5\nMean;2;3,5\n",
        ",pre,post\nx,1,2\nz,3,5\n",
    ],
)
def test_blocks_long_and_wide(text):
    blocks = read_blocks(text)
    assert (blocks.names, blocks.block_names) == (("pre", "post"), ("x", "z"))
    assert blocks.table.tolist() == [[1, 2], [3, 5]]


def test_a_counting_column_names_the_blocks_unless_it_is_one_of_a_family():
    assert read_blocks("Kid,A,B\n1,4,7\n2,5,9\n3,7,8\n").names == ("A", "B")
    assert read_blocks("A,B,C\n1,4,7\n2,5,9\n3,7,8\n").names == ("A", "B", "C")


def test_yes_and_no_are_ones_and_zeros():
    assert read_blocks("id,A,B\n1,yes,N\n2,TRUE,wahr\n").table.tolist() == [[1, 0], [1, 1]]


def test_percentages_are_read_as_shown():
    samples = read_samples("A;B\n12%;7,5 %\n3%;1%\n")
    assert samples.pooled.tolist() == [12, 3, 7.5, 1]
    assert "12% is 12" in samples.notes[0]


def test_a_table_keeps_words_codes_and_gaps():
    table = read_table("id,site,y\n007,north,1.5\n012,,NA\n")
    assert table == Columns({"id": ["007", "012"], "site": ["north", None], "y": [1.5, None]})


def test_a_long_file_keeps_its_rows_in_step():
    rows = [f"{'ABC'[i % 3]},{i}" + "\n" * (i % 999 == 0) for i in range(30_000)]
    samples = read_samples("g,y\n" + "\n".join(rows) + ",late remark\n")
    assert samples["B"].tolist() == list(range(1, 30_000, 3))
