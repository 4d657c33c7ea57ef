"""Fonts for labels in scripts that Matplotlib's own font lacks."""

import warnings
from collections.abc import Iterable
from functools import cache

import matplotlib
from matplotlib import font_manager
from matplotlib.axes import Axes
from matplotlib.ft2font import FT2Font
from matplotlib.text import Text

_MISSING_GLYPH = r"Glyph \d+ .*missing from|Matplotlib currently does not support \w+ natively"


def provide_for(label: str, begun: Iterable[Axes]) -> None:
    """Fall back on installed fonts for `label`. A letter that none has is drawn as a box."""
    usual = font_manager.get_font(font_manager.findfont(font_manager.FontProperties()))
    for letter in dict.fromkeys(label):
        if usual.get_char_index(ord(letter)) or letter == "\n":
            continue
        family, families = _family_with(letter), matplotlib.rcParams["font.family"]
        if family is None:
            warnings.filterwarnings("ignore", _MISSING_GLYPH, UserWarning)
        elif family not in families:
            matplotlib.rcParams["font.family"] = [*families, family]
            for ax in begun:  # their texts took their fonts when they were made
                for text in ax.findobj(Text):
                    text.set_fontfamily([*text.get_fontfamily(), family])


@cache
def _family_with(letter: str) -> str | None:
    """A plain font that has the letter: one already in use if possible, else a sans serif."""
    in_use = matplotlib.rcParams["font.family"]
    fonts = [  # Last Resort has a box for every letter
        font
        for font in font_manager.fontManager.ttflist
        if font.style == "normal" and font.weight in (400, 500) and "Resort" not in font.name
    ]
    fonts.sort(key=lambda font: (font.name not in in_use, "Sans" not in font.name, font.name))
    return next((font.name for font in fonts if letter in _letters(font.fname)), None)


@cache
def _letters(path: str) -> str:
    try:
        return "".join(map(chr, FT2Font(path).get_charmap()))
    except (OSError, RuntimeError, ValueError):  # removed since Matplotlib listed it, or damaged
        return ""
