"""`nptests mark`, as an instructor runs it."""

import json
import shutil
import zipfile
from pathlib import Path

import pytest

from tests.classroom.week import (
    contents,
    roster,
    rows_of,
    run,
    saved,
    sheets_in,
    worked,
    write_csv,
)

SAMPLES = Path(__file__).with_name("samples")
DF, TOP = "k in place of k − 1", "ranked from the top"


class Week:
    def __init__(self, folder, sheets):
        self.folder, self.out, self.box = sheets, folder / "marks", folder / "in"
        self.sheets = sheets_in(sheets)
        self.box.mkdir()

    def hand_in(self, name, i, answers=None, /, **more):
        sheet = self.sheets[i]
        text = saved(self.folder, sheet, worked(sheet) if answers is None else answers, **more)
        (self.box / name).write_text(text)

    def mark(self, *arguments):
        return run("mark", self.folder, *(arguments or [self.box]), "--out", self.out)

    def lost(self):
        rows = rows_of(self.out / "grades.csv")
        return [row["points"] and int(row["out_of"]) - float(row["points"]) for row in rows]

    def page(self, pattern):
        return next(self.out.glob(pattern)).read_text(encoding="utf-8")


@pytest.fixture(scope="module")
def sheets(tmp_path_factory):
    folder = tmp_path_factory.mktemp("week")
    options = ["--roster", roster(folder / "class.csv", range(1, 6)), "--seed", 1, "--out", folder]
    formats = ["--format", "html", "--format", "notebook"]
    assert run("worksheet", "kruskal_wallis", "friedman", *options, *formats) == 0
    return folder


@pytest.fixture
def week(tmp_path, sheets):
    return Week(tmp_path, sheets)


def test_planted_slips_reach_the_student_and_the_report(week, capsys):
    for i, slip in enumerate([None, DF, DF, TOP]):
        week.hand_in(f"any name {i}.txt", i, worked(week.sheets[i], slip))
    assert week.mark() == 0
    assert week.lost()[:3] + week.lost()[4:] == [0, 1, 1, ""]
    assert "Missing: Student 005 (00005)" in capsys.readouterr().out
    row = rows_of(week.out / "grades.csv")[1]
    assert (row["ID number"], row["Email address"]) == ("00002", "s2@example.org")
    assert (row["version"], row["q1_1"]) == ("2", "1")
    report = week.page("report.html")
    assert report.index(DF) < report.index(TOP) < report.index("The steps that cost most")
    assert "degrees of freedom (lesson 02)" in report
    assert DF in week.page("students/*00002.html")
    assert "Answer:" not in week.page("students/*00001.html")


def test_bad_hand_ins_are_named_and_the_rest_are_marked(week, tmp_path, capsys):
    week.hand_in("late.json", 0, saved="2026-01-02T10:00:00.000Z")
    week.hand_in("early.json", 0, worked(week.sheets[0], DF), saved="2026-01-01T10:00:00.000Z")
    week.hand_in("untouched.json", 0, {"answer_1_2": ["", ""]}, saved="2026-01-03T10:00:00.000Z")
    week.hand_in("other week.json", 1, problems=["0123456789"])
    week.hand_in("borrowed.json", 2, student="00004")
    week.hand_in("huge.json", 4, name=" " * 11_000_000)
    bad = {
        "cut.json": (week.box / "late.json").read_text()[:99],
        "deep.json": '{"a":' * 100_000,
        "odd.ipynb": '{"cells": [5]}',
        "empty.json": "",
        "<b>.csv": "id,answer_1_1\n00002,a",
        "inner.zip": "PK",
    }
    for name, text in bad.items():
        (week.box / name).write_text(text)
    archive = shutil.make_archive(tmp_path / "all", "zip", week.box)
    with zipfile.ZipFile(archive, "a") as opened:
        opened.writestr("__MACOSX/._late.json", "x")
    for source in (week.box, archive):
        assert week.mark(source, "--force") == 0
        assert week.lost() == [0, "", "", "", ""]
        said = capsys.readouterr().out
        assert said.count("Not marked") == 11
        for words in (
            "early.json: dupl",
            "week.json: unkn",
            "huge.json: overs",
            "cut.json: broken",
        ):
            assert words in said
    assert "&lt;b&gt;.csv" in week.page("report.html")


def test_a_notebook_is_known_by_its_data_and_never_run(week, tmp_path):
    notebook = json.loads(next(week.folder.glob("handouts/*00003.ipynb")).read_bytes())
    answers = worked(week.sheets[2]) | {"answer_1_3": f"open({str(tmp_path / 'ran')!r}, 'w')"}
    for cell in notebook["cells"]:
        if (name := cell["source"].removesuffix(" = ...")) in answers:
            cell["source"] = f"{name} = {answers[name]}"
    (week.box / "Untitled.ipynb").write_text(json.dumps(notebook | {"metadata": {}}))
    assert week.mark() == 0
    assert week.lost() == ["", "", 1, "", ""]
    assert not (tmp_path / "ran").exists()
    (look,) = rows_of(week.out / "overrides.csv")
    assert (look["student"], look["question"]) == ("00003", "q1_3")


def test_a_typed_table_as_a_spreadsheet_saves_it(week, tmp_path, capsys):
    def row(who, answers):
        return [who, *(" ".join(boxes).replace(".", ",") for boxes in answers.values())]

    first, second = worked(week.sheets[0]), worked(week.sheets[1], DF)
    rows = [["Student ID", *first], row(1, first), row("S2@example.org", second), row(77, first)]
    week.hand_in("online.json", 4)
    assert week.mark(week.box, write_csv(tmp_path / "paper.csv", rows, delimiter=";")) == 0
    assert week.lost() == [0, 1, "", "", 0]
    assert "row 4: unknown: '77' is not on the roster" in capsys.readouterr().out


def test_the_answers_themselves_get_full_marks(week):
    assert week.mark(week.folder / "private/answers.csv") == 0
    assert week.lost() == [0] * 5


def test_an_override_outlasts_marking_again_and_nothing_is_overwritten(week, capsys):
    week.hand_in("a.json", 0, worked(week.sheets[0]) | {"answer_1_3": "=cmd|<script>$x$"})
    assert week.mark() == 0
    assert rows_of(week.out / "overrides.csv")[0]["answer"] == "'=cmd|<script>$x$"
    assert "<script" not in week.page("report.html") + week.page("students/*")
    rows = [["student", "question", "points", "comment"], [1, "q1_3", "0,5", "<Good> working"]]
    write_csv(week.out / "overrides.csv", [*rows, ["00002", "q2_1", 1, ""]], delimiter=";")
    before = contents(week.out)
    assert week.mark() == 1
    assert contents(week.out) == before
    for _ in range(2):
        assert week.mark(week.box, "--force") == 0
        assert week.lost()[0] == 0.5
        assert rows_of(week.out / "grades.csv")[1]["points"] == "1"
    assert "&lt;Good&gt; working" in week.page("students/*00001.html")
    for wrong in ([9, "q1_3", 1], [1, "q1_30", 1], [1, "q1_3", 2]):
        write_csv(week.out / "overrides.csv", [rows[0], wrong])
        assert week.mark(week.box, "--force") == 1
        assert "Row 2" in capsys.readouterr().err


def test_students_who_share_a_version_are_told_apart_by_name(tmp_path):
    run("worksheet", "dunn", "--versions", 2, "--out", tmp_path / "w")
    week = Week(tmp_path, tmp_path / "w")
    week.hand_in("a", 0, name="Student 001")
    (week.box / "@Student 002_17_assignsubmission_file").mkdir()
    week.hand_in("@Student 002_17_assignsubmission_file/b", 0)
    assert week.mark() == 0
    names = [(row["version"], row["name"]) for row in rows_of(week.out / "grades.csv")]
    assert names == [("1", "'@Student 002"), ("1", "Student 001"), ("2", "")]


def test_canvas_gets_its_own_columns_back(tmp_path):
    header = ["Student", "ID", "SIS User ID", "SIS Login ID", "Section"]
    student = ["001, Student", "7", "", "s1", "A"]
    listed = write_csv(tmp_path / "class.csv", [[*header, "Quiz (5)"], [*student, "3"]])
    run("worksheet", "dunn", "--roster", listed, "--title", "Week 1", "--out", tmp_path / "w")
    week = Week(tmp_path, tmp_path / "w")
    week.hand_in("a", 0)
    assert week.mark() == 0
    possible, row = rows_of(week.out / "canvas.csv")
    assert (possible["Student"], possible["Week 1"]) == ("Points Possible", "100")
    assert row == dict(zip([*header, "Week 1"], [*student, "100"], strict=True))
    assert list(rows_of(week.out / "grades.csv")[0])[:5] == header


@pytest.mark.parametrize("generation", ["key_1", "key_2", "key_2_own_data"])
def test_stored_keys_and_hand_ins_of_every_generation_are_marked(tmp_path, generation):
    """In each sample, the one student made one slip."""
    week = Week(tmp_path, SAMPLES / generation)
    assert week.mark(SAMPLES / generation / "handed_in") == 0
    assert week.lost() == ["", 1]
    assert DF in week.page("students/*")


@pytest.mark.parametrize(
    ("old", "new", "words"),
    [('_key": 2', '_key": 3', "newer"), ("plain", "awkward", "damaged"), ("]\n}", "", "damaged")],
)
def test_a_key_that_cannot_be_trusted_is_refused(tmp_path, capsys, old, new, words):
    text = (SAMPLES / "key_2/key.json").read_text(encoding="utf-8")
    (tmp_path / "key.json").write_text(text.replace(old, new), encoding="utf-8")
    assert run("mark", tmp_path, SAMPLES / "key_2/handed_in", "--out", tmp_path / "out") == 1
    assert words in capsys.readouterr().err


def test_a_forms_export_with_a_bad_row_and_a_stray_column(week, tmp_path, capsys):
    letter = worked(week.sheets[1])["answer_1_1"][0]
    (path := tmp_path / "form.csv").write_text(
        "ID,Completion time,Name,Question 1 1: the null hypothesis,q1_70\n"
        f"1,2026-01-05,Student 002,{letter},5\n2,2026-01-05,Student 003,1,2,3\n"
    )
    assert week.mark(path) == 0
    assert [row["points"] for row in rows_of(week.out / "grades.csv")] == ["", "1", "", "", ""]
    said = capsys.readouterr().out
    assert "row 3: broken" in said
    assert "no sheet has a question q1_70" in said
