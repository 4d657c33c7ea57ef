import shutil
import subprocess

import pytest

from nptests.cli import main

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
