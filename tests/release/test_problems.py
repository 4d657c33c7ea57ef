"""The released problems, exercises and worksheets are still the same."""

import json
import math
import os
import re
import subprocess
import sys
from pathlib import Path

import pytest

from tools import ROOT


def survey(project, exercises, topics=None):
    done = subprocess.run(
        [sys.executable, Path(__file__).with_name("survey.py")],
        input=json.dumps({"topics": topics, "exercises": exercises}),
        env=os.environ | {"PYTHONPATH": str(project)},
        capture_output=True,
        text=True,
    )
    assert done.returncode == 0, done.stderr
    found = json.loads(done.stdout)
    assert Path(found.pop("library")).is_relative_to(project)
    return found


def alike(old, new):
    """Equal, but for round-off."""
    if isinstance(old, dict):
        return alike(list(old.items()), list(new.items()))
    if isinstance(old, list | tuple) and isinstance(new, list | tuple):
        return len(old) == len(new) and all(map(alike, old, new))
    if isinstance(old, float) and isinstance(new, float):
        return math.isclose(old, new, rel_tol=1e-9) or (math.isnan(old) and math.isnan(new))
    return old == new


def test_only_round_off_is_overlooked():
    assert alike({"a": [0.1 + 0.2, math.nan]}, {"a": [0.3, math.nan]})
    assert not any(alike({"a": [0.3]}, {"a": new}) for new in ([0.3001], [0.3, 1], ["0.3"], 0.3))


@pytest.mark.slow
def test_problems_exercises_and_worksheets_are_as_released(release):
    lessons = "".join(path.read_text("utf-8") for path in sorted(release.glob("course/*.ipynb")))
    exercises = re.findall(r"practice\.exercise\([^0-9]{1,30}([0-9]+\.[0-9]+)", lessons)
    assert len(exercises) > 120
    old = survey(release, exercises)
    new = survey(ROOT, exercises, old["topics"])
    assert [name for name in old if not alike(old[name], new[name])] == []
