"""Labels in scripts that Matplotlib's own font lacks."""

import io
import warnings

import matplotlib
import matplotlib.pyplot as plt
import pytest
from matplotlib import font_manager

from nptests import Samples
from nptests.display import fonts
from tools import ROOT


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


def test_binders_font_alone_draws_chinese_japanese_and_korean(monkeypatch):
    assert "fonts-noto-cjk" in (ROOT / "binder" / "apt.txt").read_text(encoding="utf-8").split()
    installed = font_manager.fontManager.ttflist
    noto = [font for font in installed if font.name.startswith("Noto Sans CJK")]
    if not noto:
        pytest.skip("fonts-noto-cjk is not installed")
    own = [font for font in installed if font.fname.startswith(matplotlib.get_data_path())]
    monkeypatch.setattr(font_manager.fontManager, "ttflist", own + noto)
    monkeypatch.setattr(fonts, "_family_with", fonts._family_with.__wrapped__)
    monkeypatch.setattr(fonts, "_MISSING_GLYPH", "let Matplotlib warn of a box")
    ax, caught = warnings_from_drawing("对照 對照 ひらがな 薬 대조군")
    assert caught == []
    assert ax.get_xticklabels()[0].get_fontfamily()[-1].startswith("Noto Sans CJK")
