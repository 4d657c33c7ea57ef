"""Whose each hand-in is."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from ..data import DataError
from .hand_ins import HandIn, Refused
from .roster import handles
from .sheets import Sheet, safe_name

_MOST_STRAYS = 20


class Script(NamedTuple):
    """A sheet, and the work on it. Without a roster, several students may have had one sheet."""

    sheet: Sheet
    hand_in: HandIn | None

    @property
    def name(self) -> str:
        if self.sheet.student:
            return self.sheet.student.name
        return self.hand_in.name if self.hand_in else ""

    @property
    def handle(self) -> str:
        """What overrides.csv calls them."""
        student = self.sheet.student
        return student.id if student else f"{self.sheet.version} {self.name}".strip()

    @property
    def label(self) -> str:
        return self.sheet.label if self.sheet.student else f"version {self.handle}"


def match(
    sheets: Sequence[Sheet], hand_ins: Iterable[HandIn | Refused]
) -> tuple[list[Script], list[Refused]]:
    """A script for every sheet, and what was not marked."""
    index, refused = Index(sheets), []
    tries: dict[int, dict[str, list[HandIn]]] = defaultdict(lambda: defaultdict(list))
    for each in hand_ins:
        if isinstance(each, Refused):
            refused.append(each)
            continue
        try:
            sheet = index.owner(each)
        except DataError as error:
            refused.append(Refused(each.source, f"unknown: {error}"))
            continue
        tries[sheet.version]["" if sheet.student else safe_name(each.name).casefold()].append(each)

    def scripts(sheet: Sheet) -> Iterator[Script]:
        for own in tries[sheet.version].values():
            # An untouched sheet must not displace work, however late it is.
            *others, last = sorted(own, key=lambda each: (_has_work(each), each.saved))
            for other in others:
                how = "the same answers" if other.answers == last.answers else "other answers"
                reason = f"duplicate: {sheet.label} was marked on {last.source}, which has {how}"
                refused.append(Refused(other.source, reason))
            yield Script(sheet, last)

    found = [each for sheet in sheets for each in [*scripts(sheet)] or [Script(sheet, None)]]
    asked = {place for sheet in sheets for place, _, _ in sheet.questions()}
    strays = {
        place: each.hand_in.source
        for each in found
        if each.hand_in
        for place in each.hand_in.answers.keys() - asked
    }
    for (i, j), source in sorted(strays.items())[:_MOST_STRAYS]:
        refused.append(Refused(source, f"one answer: no sheet has a question q{i}_{j}"))
    return found, refused


def _has_work(hand_in: HandIn) -> bool:
    return any(
        any(x) if isinstance(x, list) else x not in ("", None) for x in hand_in.answers.values()
    )


class Index:
    def __init__(self, sheets: Sequence[Sheet]) -> None:
        self._sheets = {sheet.version: sheet for sheet in sheets}
        self._by_code: dict[str, set[int]] = defaultdict(set)
        self._by_handle: dict[str, set[int]] = defaultdict(set)
        self._by_id = {sheet.student.id: sheet.version for sheet in sheets if sheet.student}
        for sheet in sheets:
            for code in sheet.codes():
                self._by_code[code].add(sheet.version)
            for handle in handles(sheet.student) if sheet.student else []:
                self._by_handle[_folded(handle)].add(sheet.version)

    def named(self, handle: str) -> set[int]:
        """The versions of the students for whom this could stand."""
        if handle in self._by_id:
            return {self._by_id[handle]}
        return self._by_handle.get(_folded(handle), set())

    def owner(self, hand_in: HandIn) -> Sheet:
        """The one sheet that fits every clue."""
        clues = []
        if hand_in.codes:
            clues.append({v for code in hand_in.codes for v in self._by_code.get(code, ())})
            if not clues[0]:
                raise DataError("its data are not those of any sheet here. Is it another week's?")
        if self._by_id and hand_in.students:
            known = [self._by_handle.get(_folded(x)) for x in hand_in.students[1:]]
            clues += [self.named(hand_in.students[0]), *filter(None, known)]
            if not self.named(hand_in.students[0]):
                raise DataError(f"{hand_in.students[0][:60]!r} is not on the roster")
        if hand_in.version:
            clues.append({v for v in self._sheets if str(v) == hand_in.version.lstrip("0")})
            if not clues[-1]:
                raise DataError(f"there is no version {hand_in.version[:20]!r}")
        fitting = set.intersection(*clues) if clues else set()
        if clues and not fitting:
            raise DataError(
                "its ID, name, version and data do not all belong to one sheet. Check them"
            )
        if len(fitting) != 1:
            raise DataError("it does not say which sheet it answers")
        return self._sheets[fitting.pop()]


def _folded(handle: str) -> str:
    """A spreadsheet drops leading zeros, and a name may be written in either order."""
    return " ".join(sorted(handle.casefold().replace(",", " ").split())).lstrip("#0")
