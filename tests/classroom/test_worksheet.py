"""`nptests worksheet`, as an instructor runs it."""

import csv
import re
import shutil
import subprocess

import nbformat
import numpy as np
import pytest

import nptests
from nptests import practice
from nptests.catalogue import METHODS
from nptests.cli import main
from nptests.display import number

EVERY_FORMAT = ["--format", "html", "--format", "latex", "--format", "notebook"]
TITLE = r"<b>Quiz</b> $5 & 10%_a \x"


def worksheet(folder, *arguments):
    return main(["worksheet", *map(str, arguments), "--out", str(folder)])


def contents(folder):
    return {path.name: path.read_bytes() for path in folder.iterdir()}


def key_of(folder):
    with (folder / "answers.csv").open(encoding="utf-8-sig", newline="") as file:
        return list(csv.DictReader(file))


def problems_of(folder):
    found = dict.fromkeys((row["topic"], row["seed"], row["level"]) for row in key_of(folder))
    return [practice.problem(topic, seed=int(seed), level=level) for topic, seed, level in found]


@pytest.fixture(scope="module")
def everything(tmp_path_factory):
    """One sheet with every topic, in every format."""
    folder = tmp_path_factory.mktemp("everything")
    options = ["--level", "awkward", "--title", TITLE, *EVERY_FORMAT]
    assert worksheet(folder, *practice.topics(), *options) == 0
    return folder


def test_every_student_has_other_data_and_the_seed_fixes_them(tmp_path):
    for name, versions, seed in (("a", 30, 1), ("b", 3, 1), ("c", 3, 2)):
        assert (
            worksheet(tmp_path / name, "kruskal_wallis", "--versions", versions, "--seed", seed)
            == 0
        )
    a, b, c = (contents(tmp_path / name) for name in "abc")
    assert len(a) == 61
    assert len({tuple(problem.data.pooled) for problem in problems_of(tmp_path / "a")}) == 30
    assert a["sheet-03.html"] == b["sheet-03.html"] != c["sheet-03.html"]


def test_the_key_holds_right_answers_that_no_spreadsheet_would_run(everything):
    problems = problems_of(everything)
    rows = key_of(everything)
    assert len(rows) == sum(len(problem.questions) for problem in problems)
    for row in rows:
        assert problems[int(row["problem"]) - 1].check(row["key"], row["answer"]).verdict == "right"
        assert row["answer"][0] in "[(" or np.isfinite(float(row["answer"]))


@pytest.mark.parametrize("suffix", ["html", "tex", "ipynb"])
@pytest.mark.slow
def test_answers_are_in_the_solution_and_nowhere_in_the_sheet(everything, suffix):
    sheet, solution = (
        (everything / f"{kind}-01.{suffix}").read_text(encoding="utf-8")
        for kind in ("sheet", "solution")
    )
    assert "Answer:" not in sheet
    numbers = set(re.findall(r"[\d.]*\d", sheet))
    problems = {problem.topic: problem for problem in problems_of(everything)}
    assert not [problem for problem in problems.values() if str(problem.seed) in sheet]
    # Its answers are read from the output that it shows.
    numbers -= set(re.findall(r"[\d.]*\d", problems.pop("mixed_model").to_text()))
    for problem in problems.values():
        for question in problem.questions:
            for value in [] if question.options else np.ravel(question.answer):
                assert number(value) in solution
                if len(number(abs(value))) > 5:
                    assert number(abs(value)) not in numbers


def test_html_needs_nothing_from_outside_and_keeps_the_title_as_text(everything):
    for kind in ("sheet", "solution"):
        page = (everything / f"{kind}-01.html").read_text(encoding="utf-8")
        assert "<math" in page
        assert not re.search(r"https?:|<link|src=|fetch|<b>Quiz|\\[a-z]{2}", page)


def test_notebooks_are_valid_and_hold_the_data(everything):
    nbformat.validate(nbformat.read(everything / "solution-01.ipynb", as_version=4))
    nbformat.validate(sheet := nbformat.read(everything / "sheet-01.ipynb", as_version=4))
    cells = [cell.source for cell in sheet.cells if cell.source.startswith("data =")]
    for source, problem in zip(cells, problems_of(everything), strict=True):
        exec(source, names := {})
        assert max(map(len, source.splitlines())) <= 88
        if problem.topic == "two_way_anova":
            values, rows, columns = names["data"].values()
            again = nptests.two_way_anova(values, rows=rows, columns=columns)
            assert again.terms["rows"].ss == pytest.approx(problem.question("ss_rows").answer)
        for name in set(getattr(problem.data, "names", ())) & set(names["data"]):
            np.testing.assert_array_equal(np.array(names["data"][name], float), problem.data[name])


def test_a_notebook_runs_and_names_its_answers_as_the_key_numbers_them(everything):
    names = {}
    for cell in nbformat.read(everything / "sheet-01.ipynb", as_version=4).cells:
        if cell.cell_type == "code":
            exec(cell.source, names)
    blanks = [name for name, value in names.items() if value is ...]
    assert blanks == [f"answer_{row['problem']}_{row['question']}" for row in key_of(everything)]


def test_which_test_names_its_method_only_among_the_options(tmp_path):
    assert worksheet(tmp_path, "which_test", "--versions", 40, *EVERY_FORMAT) == 0
    names = [name for test, (title, *_) in METHODS.items() for name in (test, title)]
    named = re.compile("|".join(map(re.escape, names)).replace("page|", ""))  # "page" is in CSS
    for path in tmp_path.glob("sheet-*"):
        story, _ = path.read_text(encoding="utf-8").split("Which method suits it best?")
        assert not named.findall(story), path.name
        assert "significant digits" not in story


def test_the_seed_that_everyone_has_gets_a_warning(tmp_path, capsys):
    worksheet(tmp_path / "a", "dunn")
    assert "--seed" in capsys.readouterr().out
    worksheet(tmp_path / "b", "dunn", "--seed", 4711)
    assert "--seed" not in capsys.readouterr().out


@pytest.mark.skipif(
    not (shutil.which("pdflatex") and shutil.which("pdftotext")), reason="needs TeX and Poppler"
)
def test_every_latex_page_names_its_sheet_and_has_room_below_its_last_question(tmp_path):
    worksheet(tmp_path, "aligned_ranks", "dunn", "cochran_q", "--format", "latex")
    for command in ("pdflatex -interaction=batchmode sheet-01", "pdftotext -bbox sheet-01.pdf"):
        subprocess.run(command.split(), cwd=tmp_path, capture_output=True, check=True)
    pages = (tmp_path / "sheet-01.html").read_text(encoding="utf-8").split("<page ")[1:]
    assert len(pages) > 3
    for page in pages:
        words = [(float(y), word) for y, word in re.findall(r'yMax="([\d.]+)">([^<]*)', page)]
        foot = max(y for y, _ in words)
        assert [word for y, word in words if y > foot - 5][:3] == ["Worksheet:", "sheet", "1"]
        if "(a)" not in [word for _, word in words]:  # a choice needs no room
            assert foot - max(y for y, _ in words if y < foot - 5) > 75


@pytest.mark.skipif(not shutil.which("pdflatex"), reason="pdflatex is not installed")
@pytest.mark.parametrize("kind", ["sheet", "solution"])
@pytest.mark.slow
def test_latex_compiles(everything, tmp_path, kind):
    shutil.copy(everything / f"{kind}-01.tex", tmp_path)
    command = ["pdflatex", "-interaction=nonstopmode", "-halt-on-error", f"{kind}-01.tex"]
    done = subprocess.run(command, cwd=tmp_path, capture_output=True, check=False)
    assert done.returncode == 0, done.stdout[-1500:]
    assert b"Overfull" not in done.stdout


def test_nothing_is_written_if_anything_would_be_overwritten(tmp_path, capsys):
    (tmp_path / "solution-02.html").write_text("mine")
    assert worksheet(tmp_path, "dunn", "--versions", 3) == 1
    assert "--force" in capsys.readouterr().err
    assert contents(tmp_path) == {"solution-02.html": b"mine"}
    assert worksheet(tmp_path, "dunn", "--versions", 3, "--force") == 0
    assert b"Dunn" in contents(tmp_path)["solution-02.html"]
    assert worksheet(tmp_path, "dunn", "--versions", 2, "--force") == 0
    assert "sheet-03.html" in capsys.readouterr().out


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        (["kruskal"], "Did you mean 'kruskal_wallis'"),
        (["dunn", "--versions", 0], "--versions"),
        (["dunn", "--versions", 10**6], "--versions"),
    ],
)
def test_a_bad_request_gets_one_line_and_no_folder(tmp_path, capsys, arguments, words):
    assert worksheet(tmp_path / "out", *arguments) == 1
    assert words in capsys.readouterr().err
    assert not (tmp_path / "out").exists()
