"""What all kinds of data share: they are read-only, and display with their story."""

from abc import abstractmethod
from collections.abc import Iterator, Mapping
from typing import Any, Self

from ..display import Displayable, Note, Part, Table
from ..display.frames import as_frame
from .values import FrozenWhenCopied


class Described(FrozenWhenCopied, Displayable):
    """Data with a `description`, a `credit`, the `quantity` measured, and `notes` on the way in."""

    description: str = ""
    credit: str = ""
    quantity: str = "value"
    notes: tuple[str, ...] = ()

    def __setattr__(self, name: str, value: object) -> None:
        raise AttributeError(f"{type(self).__name__} cannot be changed. Make a new one.")

    def __delattr__(self, name: str) -> None:
        self.__setattr__(name, None)

    def _set(self, **attributes: Any) -> None:
        self.__dict__.update(attributes)

    def replaced(self, **attributes: Any) -> Self:
        """A copy that differs in `attributes`."""
        changed = object.__new__(type(self))
        vars(changed).update(vars(self) | attributes)
        return changed

    def to_frame(self) -> Any:
        """A pandas frame with a row for each value."""
        return as_frame(self.tidy())

    @abstractmethod
    def tidy(self) -> Mapping[str, Any]: ...

    @abstractmethod
    def tabulated(self) -> Table: ...

    def parts(self) -> Iterator[Part]:
        if self.description:
            yield self.description
        yield self.tabulated()
        yield from map(Note, self.notes)
        if self.credit:
            yield f"Source: {self.credit}"
