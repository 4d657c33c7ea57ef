"""One workbook, as LibreOffice saves it in each format. Only its sheet Data is visible."""

import contextlib
import io
import random
import zipfile
from pathlib import Path

import pytest

from nptests import DataError, Samples, read_samples, read_table

FOLDER = Path(__file__).with_name("workbooks")


@pytest.fixture(params=["xlsx", "ods", "xls"])
def path(request):
    return FOLDER / f"libreoffice.{request.param}"


def test_merged_labels_hidden_rows_and_formulas(path):
    samples = read_samples(path)
    assert samples == Samples({"Témoin": [1.5, 1.5, 3.3], "B": [7, 7, -2]})
    for words in ("other sheets: 'Formats'", "hidden rows", "merged cells"):
        assert words in " ".join(samples.notes)


def test_percentages_and_booleans(path):
    table = read_table(path, sheet=2)
    assert table["share"].tolist() == [12, 12.5]
    assert table["sign"].tolist() == [12, 3]
    assert "hidden rows or columns" in " ".join(table.notes)
    assert read_samples(path, sheet=2, values=["sign", "ok"])["ok"].tolist() == [1, 0]


@pytest.mark.parametrize(
    "sheet, message",
    [
        ("Error", "Row 6, column 'B' holds '#DIV/0!'"),
        ("Date", "Row 6, column 'B' holds '2024-05-01', a date"),
        ("Merged", "row 6, column 2 is in cells merged down to row 7"),
    ],
)
def test_a_cell_that_is_no_value_is_named(path, sheet, message):
    with pytest.raises(DataError, match=message):
        read_samples(path, sheet=sheet)


def test_xls_notes_what_may_be_a_formula_with_no_value():
    assert "empty text" in " ".join(read_samples(FOLDER / "libreoffice.xls").notes)


def test_damage_gives_data_or_a_data_error(path, capsys):
    draw = random.Random(1)
    for _ in range(40):
        content = bytearray(path.read_bytes())
        content[draw.randrange(len(content))] = draw.randrange(256)
        with contextlib.suppress(DataError):
            read_samples(content)
    assert not capsys.readouterr().out


def cell(attributes="", text=None, times=1):
    inside = "/>" if text is None else f"><text:p>{text}</text:p></table:table-cell>"
    return f'<table:table-cell table:number-columns-repeated="{times}" {attributes}{inside}'


def number(value, times=1):
    return cell(f'office:value-type="float" office:value="{value}"', times=times)


def row(*cells, times=1):
    opening = f'<table:table-row table:number-rows-repeated="{times}">'
    return f"{opening}{''.join(cells)}</table:table-row>"


def ods(*rows):
    """These rows, below the headings A and B and a row of 1 and 2."""
    start = row(cell(text="A"), cell(text="B")) + row(number(1), number(2))
    with zipfile.ZipFile(FOLDER / "libreoffice.ods") as old:
        parts = {name: old.read(name) for name in old.namelist()}
    head = parts["content.xml"].decode().partition("<table:table ")[0]
    parts["content.xml"] = (
        f'{head}<table:table table:name="S">{start}{"".join(rows)}</table:table>'
        "</office:spreadsheet></office:body></office:document-content>"
    )
    with zipfile.ZipFile(saved := io.BytesIO(), "w") as new:
        for name, part in parts.items():
            new.writestr(name, part)
    return saved.getvalue()


def test_ods_repeats_are_values_and_empty_ones_cost_nothing():
    padding = cell(times=16_000) + cell(times=382)
    content = ods(row(number(7, times=2), padding, times=2), row(padding, times=1_000_000))
    assert read_samples(content) == Samples({"A": [1, 7, 7], "B": [2, 7, 7]})


@pytest.mark.parametrize(
    "last, message",
    [
        (cell('table:formula="of:=1+1"'), "formula in row 6, column 2 has no saved value"),
        (  # an error that is saved with the value 0
            cell('table:formula="of:=1/0" office:value-type="float" office:value="0"', "#DIV/0!"),
            "Row 6, column 'B' holds '#DIV/0!'",
        ),
    ],
)
def test_an_ods_formula_needs_a_value(last, message):
    with pytest.raises(DataError, match=message):
        read_samples(ods(row(cell(), times=3), row(number(5), last)))


@pytest.mark.parametrize(
    "rows",
    [
        row(number(1, times=16_000), times=1_000_000),
        row(number(1, times=10**12)),
        row(cell(), times=1_000_000) + row(cell(times=90), number(1)),
        row(cell(text="x" * 10_000), times=100_000),
    ],
    ids=["full", "wide", "one far cell", "long text"],
)
def test_ods_repeats_are_measured_before_they_are_read(rows):
    with pytest.raises(DataError, match="limit"):
        read_samples(ods(rows))
