import shutil
import subprocess

import pytest

from nptests.cli import main
from tests.classroom.week import rows_of, run, sheets_in, worked

TITLE = 'Quiz "5" </style> \\ 10%'


@pytest.mark.skipif(not shutil.which("pdftotext"), reason="Poppler is not installed")
def test_every_printed_page_names_its_sheet(browser, tmp_path):
    main(["worksheet", "dunn", "two_way_anova", "--title", TITLE, "--out", str(tmp_path)])
    with browser.new_page() as page:
        page.set_content((tmp_path / "sheet-01.html").read_text(encoding="utf-8"))
        page.pdf(path=tmp_path / "sheet.pdf")
    text = subprocess.check_output(["pdftotext", "sheet.pdf", "-"], cwd=tmp_path, encoding="utf-8")
    pages = text.split("\f")[:-1]
    assert len(pages) > 2
    assert all(f"{TITLE}: sheet 1" in page for page in pages)


def test_the_math_is_typeset_in_a_solution_notebook(lab, tmp_path):
    main(["worksheet", "dunn", "mixed_model", "--format", "notebook", "--out", str(tmp_path)])
    shutil.copy(tmp_path / "solution-01.ipynb", lab.server.folder)
    lab.open("solution-01", kernel=False)
    cells = lab.page.locator(".jp-RenderedMarkdown")
    assert cells.locator("mjx-container").count() > 50
    assert cells.locator("mjx-merror").count() == 0
    assert not [text for text in cells.all_inner_texts() if "$" in text or "\\" in text]


@pytest.mark.parametrize("blocked", [False, True])
def test_a_sheet_is_answered_on_a_phone_outlasts_a_reload_and_is_marked(browser, tmp_path, blocked):
    run("worksheet", "friedman", "--level", "awkward", "--out", tmp_path)
    (sheet,) = sheets_in(tmp_path)
    with browser.new_context(viewport={"width": 390, "height": 800}, has_touch=True) as context:
        if blocked:
            context.add_init_script("Object.defineProperty(window, 'localStorage', {value: null})")
        page = context.new_page()
        page.goto((tmp_path / "sheet-01.html").as_uri())
        page.get_by_label("Name").fill("Student 001")
        for name, boxes in worked(sheet, "k in place of k − 1").items():
            for i, text in enumerate(boxes):
                if text.isalpha():
                    page.locator(f"[name={name}][value={text}]").tap()
                else:
                    page.locator(f"[name={name}][data-box='{i}']").fill(text)
        page.reload()
        assert page.evaluate("document.documentElement.scrollWidth") <= 390
        with page.expect_download() as download:
            page.get_by_role("button").tap()
        download.value.save_as(tmp_path / "in" / download.value.suggested_filename)
    assert run("mark", tmp_path, tmp_path / "in", "--out", tmp_path / "marks") == 0
    (row,) = rows_of(tmp_path / "marks/grades.csv")
    assert (row["name"], float(row["points"])) == ("Student 001", int(row["out_of"]) - 1)
