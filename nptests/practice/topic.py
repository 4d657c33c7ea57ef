"""What a topic is, and how its problems are drawn."""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, field
from typing import Any

from ..data import DataError, check_choice
from .stream import Stream
from .working import Item

LEVELS = ("plain", "ties", "awkward")
_MOST_DRAWS = 20_000
# Ranges of the p-value: one for each conclusion. None is so near α that rounding could decide.
_CLEAR = ((0.001, 0.04), (0.07, 0.6))
_NEAR_ALPHA = ((0.025, 0.047), (0.053, 0.09))


@dataclass(frozen=True)
class Draw:
    """Data, the `setting` that tells of them, and `options` for the method."""

    setting: str
    data: Any
    options: Mapping[str, Any] = field(default_factory=dict)


@dataclass(frozen=True)
class Topic:
    """A `method`, how to `draw` data for it, and its `working`: lines, questions and slips.

    `draw(stream, level)` is called until the `pvalue` of the result is in the range that the seed
    asks for; it may return None to start again. With `pvalue=None` the first data are taken.
    `draw` always gets a name from `LEVELS`; users see the second as `second_level`.
    """

    name: str
    method: Callable[..., Any]
    draw: Callable[[Stream, str], Draw | None]
    working: Callable[[Any], Iterable[Item]]
    pvalue: Callable[[Any], float] | None = lambda result: result.pvalue
    shows_data: bool = True
    second_level: str = "ties"

    def drawn(self, seed: int | str, level: str) -> tuple[Draw, Any]:
        """The data of one problem, and their result. Slips play no part in choosing them."""
        stream = Stream(self.name, seed, level)
        low, high = stream.choice(_NEAR_ALPHA if level == "awkward" else _CLEAR)
        for _ in range(_MOST_DRAWS):
            if (draw := self.draw(stream, level)) is None:
                continue
            try:
                result = self.method(draw.data, **draw.options)
            except DataError:
                continue
            # Rounded, so that a p-value that is on a bound on paper falls alike on every machine.
            if self.pvalue is None or low <= round(self.pvalue(result), 9) <= high:
                return draw, result
        raise RuntimeError(f"{self.name} draws no {level} data with p from {low} to {high}")


def check_by_hand(count: int, most: int, what: str) -> None:
    if count > most:
        raise DataError(
            f"Practice marks work by hand, on at most {most} {what}. For more, compare your work "
            "with the method's .steps."
        )


def level_names(*topics: Topic) -> dict[str, str]:
    """What users see for each of `LEVELS`, in a word that fits all these topics."""
    second, *others = {topic.second_level for topic in topics}
    return {level: level for level in LEVELS} | {"ties": "harder" if others else second}


def find_level(level: object, *topics: Topic) -> str:
    """One of `LEVELS`: by that name, its name in one of these topics, or its number from 1."""
    shown = {name: level for level, name in level_names(*topics).items()}
    others = {str(place): name for place, name in enumerate(LEVELS, 1)}
    others |= dict.fromkeys(["ties", "harder", *(topic.second_level for topic in topics)], "ties")
    return others.get(str(level)) or shown[check_choice("level", level, list(shown))]
