"""The topics: each is the `TOPIC` in the file of its method's name."""

from importlib import import_module

from ...catalogue import METHODS
from ...data import check_choice
from ..topic import Topic


def topics() -> list[str]:
    """The topics to practise, named as the functions are."""
    return sorted([*(name for name, entry in METHODS.items() if entry.practised), "which_test"])


def lesson_of(topic: str) -> str:
    """The notebook that teaches a topic."""
    return METHODS[topic].lesson if topic in METHODS else "22_which_test"


def find_topic(name: object) -> Topic:
    known = check_choice("topic", getattr(name, "__name__", name), topics())
    return import_module(f"{__name__}.{known}").TOPIC
