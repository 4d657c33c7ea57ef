import sys
from types import SimpleNamespace

import numpy as np
import pytest

from nptests.null.engine import ShuffleAll, Spread, count, progress, quiet, simulate

DESIGN = ShuffleAll(np.arange(15), [4, 5, 6])
WORK = {
    "Counting": lambda: count(DESIGN, Spread(1)),
    "Simulating": lambda: simulate(DESIGN, Spread(1), 100_000, np.random.default_rng(0)),
}


@pytest.fixture
def slow(monkeypatch):
    """A clock that gains a second at each look."""
    monkeypatch.setattr(progress, "monotonic", iter(range(10**6)).__next__)


@pytest.mark.parametrize("label", WORK)
def test_long_work_shows_one_rising_line_and_clears_it(label, slow, capsys):
    WORK[label]()
    shown = capsys.readouterr()
    _, *lines, blank, end = shown.err.split("\r")
    shares = [int(line.removeprefix(f"{label}: ").split("%")[0]) for line in lines]
    assert shares == sorted(shares)
    assert shares[0] < 50 < shares[-1]
    assert (blank, end, shown.out) == (" " * len(lines[-1]), "", "")


@pytest.mark.parametrize("label", WORK)
def test_short_work_shows_nothing(label, monkeypatch, capsys):
    monkeypatch.setattr(progress, "monotonic", lambda: 0)
    WORK[label]()
    assert capsys.readouterr().err == ""


def test_quiet_lasts_for_its_block(slow, capsys):
    with quiet():
        WORK["Counting"]()
    assert capsys.readouterr().err == ""
    WORK["Counting"]()
    assert "Counting" in capsys.readouterr().err


@pytest.mark.parametrize("label", WORK)
def test_an_interrupt_gets_through_and_the_line_is_cleared(label, monkeypatch, capsys):
    times = [0, 5, 5]

    def clock():
        if not times:
            raise KeyboardInterrupt
        return times.pop(0)

    monkeypatch.setattr(progress, "monotonic", clock)
    with pytest.raises(KeyboardInterrupt):
        WORK[label]()
    shown = capsys.readouterr().err
    assert label in shown
    assert shown.endswith(" \r")


def test_a_notebook_gets_one_output_that_is_updated_and_emptied(slow, monkeypatch, capsys):
    created, updates = [], []

    def display(bundle, **_):
        created.append(bundle)
        return SimpleNamespace(update=lambda bundle, **_: updates.append(bundle))

    shell = SimpleNamespace(kernel=object())
    monkeypatch.setitem(sys.modules, "IPython", SimpleNamespace(get_ipython=lambda: shell))
    monkeypatch.setitem(sys.modules, "IPython.display", SimpleNamespace(display=display))
    WORK["Simulating"]()
    assert len(created) == 1
    assert "Simulating" in updates[-2]["text/plain"]
    assert not any(updates[-1].values())
    assert capsys.readouterr().err == ""
