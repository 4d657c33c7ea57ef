import datetime
import io
import re
import zipfile

import openpyxl
import pytest

from nptests import DataError, Samples, read_samples, read_table

ROWS = [["group", "value"], ["A", 1.234], ["A", 987], ["B", 3], ["B", 4]]
EXPECTED = Samples({"A": [1.234, 987], "B": [3, 4]})


def workbook(change=lambda sheet: None, **sheets):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for title, rows in (sheets or {"Data": ROWS}).items():
        sheet = book.create_sheet(title)
        for row in rows:
            sheet.append(row)
    change(sheet)
    book.save(saved := io.BytesIO())
    return saved.getvalue()


def with_cell(value):
    return workbook(lambda sheet: sheet.cell(5, 2, value))


def as_percentages(sheet):
    for cell in sheet["A"]:
        cell.number_format = "0%"


def rewritten(content, pattern, replacement):
    saved = io.BytesIO()
    with zipfile.ZipFile(io.BytesIO(content)) as old, zipfile.ZipFile(saved, "w", 8) as new:
        for name in old.namelist():
            part = old.read(name)
            new.writestr(name, re.sub(pattern, replacement, part) if "sheet1" in name else part)
    return saved.getvalue()


def test_numbers_need_no_decimal_mark_unless_they_are_text():
    assert read_samples(workbook()) == EXPECTED
    assert read_samples(with_cell(" 4,5"))["B"].tolist() == [3, 4.5]


def test_the_one_sheet_with_data_is_found():
    samples = read_samples(workbook(About=[["Year", 2024]], Data=ROWS, Empty=[]))
    assert samples == EXPECTED
    assert "'About'" in samples.notes[0]


def test_several_sheets_with_data_are_asked_about():
    content = workbook(Old=ROWS[:4], New=ROWS)
    with pytest.raises(DataError, match="'Old' and 'New'.*sheet="):
        read_samples(content)
    assert read_samples(content, sheet="new") == read_samples(content, sheet=2) == EXPECTED


def test_a_formula_needs_its_saved_value():
    content = with_cell("=B4+1")
    with pytest.raises(DataError, match="formula in cell B5"):
        read_table(content)
    assert read_samples(rewritten(content, rb"<v ?/>|<v></v>", b"<v>4</v>")) == EXPECTED


def test_the_round_off_of_a_formula_breaks_no_tie():
    content = rewritten(workbook(), rb"<v>4</v>", b"<v>3.3000000000000003</v>")
    assert read_samples(content)["B"].tolist() == [3, 3.3]


def test_headings_merged_across_and_down():
    def merge(sheet):
        sheet.merge_cells("A1:A2")
        sheet.merge_cells("B1:C1")

    content = workbook(merge, S=[["Plot", "Mix"], [None, "A", "B"], [1, 1.234, 3], [2, 987, 4]])
    assert read_samples(content) == EXPECTED


def test_a_date_is_no_number():
    with pytest.raises(DataError, match="Row 5, column 'value' holds '2024-05-01', a date"):
        read_samples(with_cell(datetime.date(2024, 5, 1)))


def test_percentages_are_read_as_shown():
    assert read_table(workbook(as_percentages, S=[["p"], [0.07], [0.5]]))["p"].tolist() == [7, 50]


def test_a_merged_label_covers_its_rows_and_a_merged_number_is_refused():
    assert read_samples(workbook(lambda sheet: sheet.merge_cells("A2:A3"))) == EXPECTED
    with pytest.raises(DataError, match="row 4, column 2.*merged"):
        read_samples(workbook(lambda sheet: sheet.merge_cells("B4:B5")))


@pytest.mark.parametrize("size", [b"A1:A2", b"A1:XFD1048576"])
def test_the_declared_size_is_not_believed(size):
    assert read_samples(rewritten(workbook(), rb"A1:B5", size)) == EXPECTED


@pytest.mark.slow
def test_a_sparse_sheet_is_refused():
    def scatter(sheet):
        for row in range(6, 3000):
            sheet.cell(row, 16_384, 1)

    with pytest.raises(DataError, match="limit"):
        read_samples(workbook(scatter))
    with pytest.raises(DataError, match="past the last"):
        read_samples(rewritten(workbook(), rb'(r="[AB])5"', rb'\g<1>99999999999"'))


def test_the_limit_holds_once_unpacked():
    content = rewritten(workbook(), rb"<sheetData>", b"<sheetData>" + b" " * 51 * 2**20)
    with pytest.raises(DataError, match="Unpacked.*50 MB"):
        read_samples(content)


def test_a_damaged_workbook_is_named():
    with pytest.raises(DataError, match="damaged"):
        read_samples(workbook()[:900])


def test_a_rust_panic_is_a_data_error(monkeypatch):
    class PanicException(BaseException):
        pass

    def panic(*arguments):
        raise PanicException

    monkeypatch.setattr("nptests.files.xlsx.opened", panic)
    with pytest.raises(DataError, match="damaged"):
        read_samples(workbook())


@pytest.mark.parametrize("label", ["A_x000D_", "A_x000D_\n", "_x0041_"])
def test_an_escape_splits_no_group(label):
    assert read_samples(workbook(lambda sheet: sheet.cell(3, 1, label))) == EXPECTED


def test_an_escaped_escape_stays_as_typed():
    content = workbook(S=[["A_x005F_x000D_", "B"], [1, 2], [5, 3]])
    assert read_samples(content).names == ("A_x000D_", "B")


SPELLINGS = {
    "usual": lambda content: content,
    "no places": lambda content: rewritten(content, rb' r="\w+"', b""),
    "single quotes": lambda content: rewritten(content, b'"', b"'"),
    "indented": lambda content: rewritten(content, rb"<(c|v|/c)\b", rb"\n  <\1"),
    "prefixed": lambda content: rewritten(
        rewritten(content, rb"<(/?)(?=\w)", rb"<\1x:"), b"xmlns=", b"xmlns:x="
    ),
}


@pytest.mark.parametrize("spelled", SPELLINGS.values(), ids=SPELLINGS)
def test_errors_and_percentages_in_any_spelling_of_the_xml(spelled):
    content = workbook(as_percentages, S=[["p"], [0.07], [0.5]])
    assert read_table(spelled(content))["p"].tolist() == [7, 50]
    assert read_samples(spelled(with_cell("#N/A")))["B"].tolist() == [3]
    with pytest.raises(DataError, match="Row 5, column 'value' holds '#DIV/0!'"):
        read_samples(spelled(with_cell("#DIV/0!")))
    with pytest.raises(DataError, match="no saved value"):
        read_samples(spelled(with_cell("=1+1")))


def test_percentages_all_down_a_long_sheet():
    content = workbook(as_percentages, S=[["p"], *[[0.07]] * 3000])
    assert read_table(content, totals=False)["p"].tolist() == [7] * 3000


@pytest.mark.slow
@pytest.mark.parametrize("spelling", ["usual", "single quotes", "prefixed"])
def test_a_number_in_the_far_corner_is_found(spelling):
    def with_corner(value):
        def change(sheet):
            sheet.cell(1_048_576, 16_384, value).number_format = "0.0"

        return SPELLINGS[spelling](workbook(change))

    assert read_samples(with_corner(None)) == EXPECTED
    with pytest.raises(DataError, match="Row 1048576 has .1. in column 16384"):
        read_samples(with_corner(1))


@pytest.mark.parametrize("place", ["Z239999", "DZ49999", "ZZ9999", "F1048576"])
@pytest.mark.slow
def test_a_far_remark_is_left_out(place):
    def add_remark(sheet):
        sheet[place] = "checked"

    samples = read_samples(workbook(add_remark))
    assert samples == EXPECTED
    assert "Left out" in " ".join(samples.notes)
