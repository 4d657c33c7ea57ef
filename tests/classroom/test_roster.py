"""Handing out to a class list."""

import json

import openpyxl
import pytest

from nptests import DataError, datasets
from nptests.classroom.roster import read_roster
from tests.classroom.week import contents, roster, rows_of, run, sheets_in, write_csv

EXPORTS = {
    "Moodle": "First name,Surname,ID number,Institution,Email address,Quiz 1 (Real)\n"
    "Student,001,007,,s1@example.org,-\nStudent,002,008,,s2@example.org,4.00\n",
    "German Moodle": "Vorname;Nachname;Matrikelnummer\nStudent;001;007\nStudent;002;008\n",
    "Canvas": "Student,ID,SIS User ID,SIS Login ID,Section,Quiz (55)\n,,,,,Manual Posting\n"
    "    Points Possible,,,,,10\nStudent 001,91,007,s1,A,\nStudent 002,92,008,s2,A,3\n"
    '"Student, Test",99,,f00,A,\n',
    "Blackboard": "Last Name\tFirst Name\tUsername\tStudent ID\tLast Access\n"
    "001\tStudent\ts1\t007\t\n002\tStudent\ts2\t008\t2026-01-05\n",
    "under a title": "Statistics 2,\n\nName,Student no.\nStudent 001,007\nStudent 002,008\n",
}


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
@pytest.mark.parametrize("export", EXPORTS)
def test_exports_are_read_with_ids_as_text(tmp_path, export, encoding):
    (path := tmp_path / "class.csv").write_text(EXPORTS[export], encoding=encoding)
    students, notes = read_roster(path)
    assert [each[:2] for each in students] == [("007", "Student 001"), ("008", "Student 002")]
    assert len(notes) == 3 * (export == "Canvas")


@pytest.mark.parametrize(
    "names", [["Student 001", "Student 002"], ["001, Student", "002, Student"]]
)
def test_one_column_of_names_is_not_split(tmp_path, names):
    (path := tmp_path / "class.txt").write_text("\n".join(["Full name", *names]))
    assert [student.name for student in read_roster(path)[0]] == names


def test_a_workbook_and_a_student_with_no_id_number(tmp_path):
    book = openpyxl.Workbook()
    for row in [("Name", "ID", "Email"), ("Total", 20260001), ("Na", None, "na@example.org")]:
        book.active.append(row)
    book.save(path := tmp_path / "class.xlsx")
    assert list(map(str, read_roster(path)[0])) == ["Total (20260001)", "Na (na@example.org)"]


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("Name\nStudent 001\nStudent 002\nstudent 001\n", "Rows 2 and 4"),
        ("Student 001,7\nStudent 002,8\n", "no row of headings"),
        ("Name,ID\n", "no students"),
        ("Name,ID\nStudent 001,1\n002, Student,2\nStudent 003,3\n", "Row 3 .* more cells"),
    ],
)
def test_a_roster_in_doubt_is_refused(tmp_path, text, words):
    (path := tmp_path / "class.csv").write_text(text)
    with pytest.raises(DataError, match=words):
        read_roster(path)


def hand_out(tmp_path, numbers, out, *options):
    listed = roster(tmp_path / "class.csv", numbers)
    return run("worksheet", "dunn", "--roster", listed, "--out", tmp_path / out, *options)


def test_hand_outs_hold_no_secret_and_another_week_has_other_problems(tmp_path):
    for week in "ab":
        assert hand_out(tmp_path, [1, 2, 3], week, "--format", "html", "--format", "notebook") == 0
    files = contents(tmp_path / "a")
    key = json.loads(files["private/key.json"])
    secrets = [key["seed"], *(str(sheet["seeds"][0]) for sheet in key["sheets"]), "Answer:"]
    public = [text.decode() for name, text in files.items() if not name.startswith("private/")]
    assert (len(public), len(key["seed"])) == (7, 32)
    assert not [secret for secret in secrets for text in public if secret in text]
    assert b"Student 002 (00002)" in files["handouts/sheet-Student-002-00002.html"]
    assert files["print.html"].count(b"<article") == 3
    assert len({x.codes()[0] for week in "ab" for x in sheets_in(tmp_path / week)}) == 6


@pytest.mark.parametrize(("out", "options"), [("a", []), ("a", ["--force"]), ("b", ["--seed", 5])])
def test_a_late_student_changes_no_other_sheet(tmp_path, out, options):
    hand_out(tmp_path, [1, 3], "a", *options)
    before = contents(tmp_path / "a/handouts")
    assert hand_out(tmp_path, [1, 2, 3], out, *options) == 0
    after = contents(tmp_path / out / "handouts")
    assert len(after) == len(sheets_in(tmp_path / out)) == 3
    assert before.items() < after.items()
    assert len(rows_of(tmp_path / out / "private/typed.csv")) == 3


def test_a_key_is_never_lost(tmp_path):
    hand_out(tmp_path, [1], "a")
    before = contents(tmp_path / "a")
    assert hand_out(tmp_path, [1], "a") == hand_out(tmp_path, [1, 2], "a", "--level", "harder") == 1
    assert run("worksheet", "dunn", "--out", tmp_path / "a", "--force") == 1
    assert contents(tmp_path / "a") == before
    assert hand_out(tmp_path, [1], "a", "--level", "harder", "--force") == 0
    assert before["private/key.json"] in contents(tmp_path / "a").values()


def test_names_stay_text(tmp_path):
    names = ["../../<img src=x> $a$", "=1+1", "CON", "学生 一", "a/b", "a\\b"]
    listed = write_csv(tmp_path / "class.csv", [["Name"], *([name] for name in names)])
    assert run("worksheet", "dunn", "--roster", listed, "--out", tmp_path / "w") == 0
    assert len(list((tmp_path / "w/handouts").glob("sheet-*.html"))) == len(names)
    files = contents(tmp_path / "w")
    assert not [name for name, text in files.items() if ".html" in name and b"<img" in text]
    assert rows_of(tmp_path / "w/private/typed.csv")[1]["name"] == "'=1+1"


@pytest.mark.parametrize(
    ("topic", "name", "settings", "key", "printed"),
    [
        ("kruskal_wallis", "medicine", [], "statistic", "8.0721"),
        ("friedman", "pulse", [], "statistic", "10.57"),
        ("durbin", "weight", ["correct_ties=false"], "statistic", "6.9375"),
        (
            "two_way_anova",
            "kidney",
            ["values=days", "rows=duration", "columns=weight_gain"],
            "ss_rows",
            "209.07",
        ),
    ],
)
def test_a_worksheet_on_the_instructors_file(tmp_path, topic, name, settings, key, printed):
    datasets.load(name).to_frame().to_csv(path := tmp_path / "mine.csv", index=False)
    options = [word for each in settings for word in ("--with", each)]
    assert run("worksheet", topic, "--data", path, *options, "--out", tmp_path / "w") == 0
    path.unlink()
    assert sheets_in(tmp_path / "w")[0].problems[0].check(key, printed).correct


@pytest.mark.parametrize(
    ("options", "words"),
    [([], "at most 32 rows"), (["--with", "valeus=y"], "Did you mean 'values'")],
)
def test_own_data_that_cannot_make_a_sheet(tmp_path, capsys, options, words):
    path = write_csv(tmp_path / "mine.csv", [["a", "b"], *([i * i / 7, i / 3] for i in range(40))])
    assert (
        run("worksheet", "kruskal_wallis", "--data", path, *options, "--out", tmp_path / "w") == 1
    )
    assert words in capsys.readouterr().err
