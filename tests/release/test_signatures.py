"""Every released call still fits: an argument keeps its name, its place and its default."""

import inspect
import re
from pkgutil import resolve_name

from tests.test_public_names import arguments


def test_released_names_and_arguments_are_all_there(release):
    for line in (release / "tests/public_names.txt").read_text("utf-8").splitlines():
        name, released = re.fullmatch(r"([\w.]+)(?:\((.*)\))?", line).groups()
        thing = resolve_name(":".join(name.rsplit(".", 1)))
        if not released:
            continue
        by_place, _, by_name = (
            re.split(r", (?=\*|\w+(?:=|,|$))|, $", part) for part in released.partition("*, ")
        )
        today = {each.name: each for each in arguments(thing)}
        placed = [n for n, each in today.items() if each.kind == each.POSITIONAL_OR_KEYWORD]
        old = [text.partition("=")[0] for text in by_place if text and text[0] != "*"]
        assert placed[: len(old)] == old, name
        for text in filter(None, by_place + by_name):
            if "=" in text:
                assert text in map(str, today.values()), (name, text)
            else:
                assert text.lstrip("*") in today, (name, text)
        inspect.signature(thing).bind(
            **{t.partition("=")[0]: 0 for t in by_place + by_name if t[:1].isalpha()}
        )
