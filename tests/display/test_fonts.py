"""Labels in scripts that Matplotlib's own font lacks."""

import io
import warnings

import matplotlib
import matplotlib.pyplot as plt
import pytest

from nptests import Samples


def warnings_from_drawing(label, ax=None):
    with matplotlib.rc_context(), warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always")
        ax = Samples({label: [1, 2], "B": [3, 5]}).plot(ax=ax)
        ax.figure.savefig(io.BytesIO(), bbox_inches="tight")
        plt.close(ax.figure)
    return ax, [str(each.message) for each in caught]


@pytest.mark.parametrize("own_axes", [False, True])
def test_an_installed_font_supplies_the_letters(own_axes):
    # Matplotlib ships STIX, which has this hiragana. With a font found, no warning is filtered.
    ax, caught = warnings_from_drawing("の", plt.subplots()[1] if own_axes else None)
    assert caught == []
    assert len(ax.get_xticklabels()[0].get_fontfamily()) == 2


@pytest.mark.parametrize("label", ["对照组", "दवा", "\U0010fffd"])
def test_no_script_gives_warnings(label):
    assert warnings_from_drawing(label)[1] == []
