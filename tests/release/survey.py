"""Print, as JSON, what a release promises of its problems, exercises and worksheets.

It runs under the released library and under today's, so it uses only what was public then.
"""

import contextlib
import csv
import io
import json
import sys
from pathlib import Path
from tempfile import TemporaryDirectory

import nptests
from nptests import practice
from nptests.cli import main

LEVELS = ("plain", "ties", "awkward")
SEEDS = (*range(12), 999_999_999, "week 5")


def problem(topic, level, seed):
    drawn = practice.problem(topic, seed=seed, level=level)
    data = drawn.data
    names = data.names if hasattr(data, "names") else list(data)
    if isinstance(data, nptests.Summaries):
        columns = [data.means, data.sds, data.sizes]
    else:
        columns = [data[name] for name in names]
    return {
        "setting": drawn.setting,
        "names": names,
        "data": [column.tolist() for column in columns],
        "answers": [[question.key, question.answer] for question in drawn.questions],
    }


def worksheets(topics, level):
    """The files' names, the rows of answers.csv, and the code cells of the notebook sheets."""
    with TemporaryDirectory() as folder, contextlib.redirect_stdout(io.StringIO()):
        options = ["--versions", "2", "--seed", "2026", "--level", level, "--format", "notebook"]
        assert main(["worksheet", *topics, *options, "--out", folder]) == 0
        texts = {path.name: path.read_text("utf-8") for path in sorted(Path(folder).iterdir())}
    sheets = [json.loads(text)["cells"] for name, text in texts.items() if name.startswith("sheet")]
    return {
        "files": list(texts),
        "key": list(csv.reader(texts["answers.csv"].splitlines())),
        "code": [c["source"] for cells in sheets for c in cells if c["cell_type"] == "code"],
    }


def survey(topics, exercises):
    found = {"library": nptests.__file__, "topics": topics}
    for level in LEVELS:
        found[f"worksheets {level}"] = worksheets(topics, level)
        for topic in topics:
            for seed in SEEDS:
                found[f"problem {topic} {level} {seed}"] = problem(topic, level, seed)
    for number in exercises:
        found[f"exercise {number}"] = practice.exercise(number).question.answer
    return found


if __name__ == "__main__":
    asked = json.load(sys.stdin)
    print(json.dumps(survey(asked["topics"] or practice.topics(), asked["exercises"])))
