"""The files of a worksheet, by their places in its folder."""

from collections.abc import Collection, Sequence

from .formats import FORMATS
from .key import ANSWERS, KEY, PRIVATE, answers_csv, key_json
from .moodle import as_moodle
from .papers import for_instructor, for_student
from .sheets import Counting, Sheet, Worksheet
from .tables import as_csv

HANDOUTS, MOODLE, TYPED = "handouts", "moodle.xml", f"{PRIVATE}/typed.csv"
Files = dict[str, str]


def together(worksheet: Worksheet, formats: Collection[str], counting: Counting[Sheet]) -> Files:
    """Numbered sheets, beside their solutions and answers."""
    return _answers(worksheet, formats, "") | _papers(worksheet, formats, counting, "", "")


def apart(worksheet: Worksheet, formats: Collection[str], counting: Counting[Sheet]) -> Files:
    """The sheets in one folder, and their solutions in another."""
    return _papers(worksheet, formats, counting, f"{HANDOUTS}/", f"{PRIVATE}/")


def for_the_class(worksheet: Worksheet, formats: Collection[str]) -> Files:
    """What goes with `apart`, and grows when a student is added."""
    sheets = worksheet.sheets
    files = {f"{PRIVATE}/{KEY}": key_json(worksheet), TYPED: typed_csv(sheets)}
    papers = [for_student(sheet, worksheet.title) for sheet in sheets]
    for suffix, write in (FORMATS[name] for name in ["html", *{"latex"}.intersection(formats)]):
        files[f"print{suffix}"] = write(*papers)
    return files | _answers(worksheet, formats, f"{PRIVATE}/")


def typed_csv(sheets: Sequence[Sheet]) -> str:
    """An empty table, for answers that were given on paper."""
    places = sorted({place for sheet in sheets for place, _, _ in sheet.questions()})
    header = ["version", "id", "name", *(f"answer_{i}_{j}" for i, j in places)]
    rows = ([x.version, *(x.student or ("", ""))[:2], *[""] * len(places)] for x in sheets)
    return as_csv([header, *rows])


def _answers(worksheet: Worksheet, formats: Collection[str], private: str) -> Files:
    quiz = {private + MOODLE: as_moodle(worksheet.sheets)} if "moodle" in formats else {}
    return {private + ANSWERS: answers_csv(worksheet.sheets), **quiz}


def _papers(
    worksheet: Worksheet,
    formats: Collection[str],
    counting: Counting[Sheet],
    public: str,
    private: str,
) -> Files:
    files: Files = {}
    width = len(str(len(worksheet.sheets)))
    chosen = [each for name, each in FORMATS.items() if name in formats]
    for sheet in counting(worksheet.sheets if chosen else [], "Writing"):
        name = sheet.file_name if sheet.student else sheet.file_name.zfill(width)
        for start, make in (
            (f"{public}sheet", for_student),
            (f"{private}solution", for_instructor),
        ):
            paper = make(sheet, worksheet.title)
            files |= {f"{start}-{name}{suffix}": write(paper) for suffix, write in chosen}
    return files
