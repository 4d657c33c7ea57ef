from importlib import resources

from nptests import datasets, kruskal_wallis, read_samples
from nptests.display import number

CLEAN = "group,value\nA,1.5\nA,2.25\nA,3.5\nB,2.75\nB,4.5\nB,5.25\nCafé,4.75\nCafé,6.5\nCafé,7.5\n"
EUROPEAN = CLEAN.replace(",", ";").replace(".", ",").encode("cp1252")


def test_uploads_good_bad_and_large(lab):
    result = f"H = {number(kruskal_wallis(read_samples(CLEAN)).statistic)}"
    figure = result.partition("=")[2]
    lab.run("from nptests.widgets import your_data\nyour_data()")
    assert "up to 8 MB" in lab.text()
    for content, words in ((b"A,B\n1,2\n3,oops\n", "Row 3"), (b"1,2\n" * 3_000_000, "may have")):
        lab.upload("Upload", "data.csv", EUROPEAN)
        lab.wait_for(figure)
        lab.upload("Upload", "data.csv", content)
        lab.wait_for(words)
        assert figure not in lab.text()
    lab.upload("Upload", "data.csv", EUROPEAN)
    lab.wait_for(figure)

    lab.click("Figure")
    assert lab.image().startswith("data:image/png")
    lab.click("Save report")
    assert figure in (lab.server.folder / "report.html").read_text(encoding="utf-8")
    lab.click("Python")
    lab.run(lab.root.locator(".nptests-panel pre").inner_text())
    assert result in lab.text()


def test_pasted_blocks(lab):
    lab.run("from nptests.widgets import your_data\nyour_data()")
    lab.choose("Design", "Blocks, or each subject under each treatment")
    lab.fill("or paste", (resources.files(datasets) / "files" / "weight.csv").read_text())
    lab.wait_for("Durbin test")
    assert "4 blocks by 4 treatments" in lab.text()


def test_which_test_opens_the_lesson_that_it_names(lab):
    lab.run("from nptests.widgets import which_test\nwhich_test()")
    lab.choose("Trend predicted", "yes, before seeing the data")
    with lab.page.expect_popup() as opened:
        lab.root.get_by_role("link", name="06_jonckheere_terpstra.ipynb").click()
    opened.value.get_by_role("heading", name="06 · ").first.wait_for()
