"""Random draws that are the same on every machine and in every release.

They come from SHA-256 and whole-number arithmetic alone. A change here changes every problem.
"""

from collections.abc import Sequence
from hashlib import sha256
from typing import TypeVar

_Item = TypeVar("_Item")


class Stream:
    """The draws that belong to some labels, such as a topic, a seed and a level."""

    def __init__(self, *labels: str | int) -> None:
        self._name = "/".join(map(str, labels)).encode("utf-8", "backslashreplace")
        self._count = 0

    def between(self, low: int, high: int) -> int:
        """A whole number from `low` to `high`, both included."""
        self._count += 1
        digest = sha256(b"%d:%b" % (self._count, self._name)).digest()
        return low + int.from_bytes(digest, "big") % (high - low + 1)

    def bell(self, reach: int) -> int:
        """A roughly normal whole number with mean 0, and an SD a little above `reach`."""
        return sum(self.between(-reach, reach) for _ in range(3))

    def choice(self, items: Sequence[_Item]) -> _Item:
        return items[self.between(0, len(items) - 1)]

    def shuffled(self, items: Sequence[_Item]) -> list[_Item]:
        left = list(items)
        return [left.pop(self.between(0, len(left) - 1)) for _ in items]
