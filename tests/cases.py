"""Checks that the tests of every method share."""

import pickle
import re

import matplotlib.pyplot as plt
import numpy as np

from nptests import Samples

HOSTILE_LABELS = ["<b>x</b>", "$5 & 10%_a", "=1+1", r"\(a\) #1 $"]


def hostile(samples):
    """The same values under labels that would be markup if anything failed to escape them."""
    return Samples(dict(zip(HOSTILE_LABELS, samples.values(), strict=False)))


def check_shows_itself(result):
    """The result and its steps render everywhere, plot, report, pickle and can be redone."""
    for shown in (result, result.steps):
        text = shown.to_text()
        assert not re.search(r"\b(nan|inf)\b|np\.|frac|\\[a-z]{2}", text), text
        for markup in (shown.to_html(), shown.to_markdown()):
            assert "<b>x</b>" not in markup
            assert re.sub(r"<span>\\?\$</span>", "", markup).count("$") % 2 == 0
        latex = re.sub(r"\\[{}]", "", shown.to_latex())
        assert latex.count("{") == latex.count("}")
        assert len(text) < 40_000
    keys = result.steps.keys()
    assert len(set(keys)) == len(keys)
    assert result.report().endswith(".")
    assert all(isinstance(note, str) for note in result.notes)
    assert not any(isinstance(value, np.generic) for value in vars(result).values())
    assert pickle.loads(pickle.dumps(result)).to_text() == result.to_text()
    assert result.with_data(result.data).report() == result.report()

    figure = result.plot().figure
    figure.canvas.draw()
    assert figure.get_label()
    given = plt.subplots()[1]
    assert result.plot(ax=given) is given
    plt.close("all")
