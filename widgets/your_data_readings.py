"""The ways in which a table can be meant, each as a sentence and the settings that go with it."""

from itertools import islice
from typing import Any

from nptests import Blocks, DataError, Samples
from nptests.data.fields import Field
from nptests.data.layouts import by_likelihood
from nptests.data.roles import SUMMARIZED, find_roles, names_of, odd_ones
from nptests.display import Table
from nptests.files.sheet import EACH_ROW

Choices = dict[str, dict[str, Any]]
_ROWS_SHOWN, _COLUMNS_SHOWN = 6, 10


def readings(table: list[Field]) -> Choices:
    try:
        roles = find_roles(table)
    except DataError as error:  # which the reader will raise too
        return (
            {"Each row sums up a group": {"design": "summaries"}}
            if str(error) == SUMMARIZED
            else {}
        )
    aside = roles.doubtful + odd_ones(roles.measures)
    values = [column for column in roles.measures if column not in aside]
    if len(values) == 1 and len(roles.labels) == 2:
        return _of_a_long_table(values[0], *by_likelihood(roles.labels))
    if len(values) < 2:
        return {}
    naming = roles.identifiers + [x for x in table[:1] if x in aside and not x.recurs]
    rows = min(naming, key=lambda x: x.is_numeric).name if naming else ""

    def reading(design: str, groups: str = "", blocks: str = "") -> dict[str, Any]:
        return {"design": design, "values": names_of(values), "groups": groups, "blocks": blocks}

    upright = {
        "Each column is a group": reading("independent"),
        "Each row is a subject": reading("blocks", blocks=rows),
    }
    sideways = {
        "Each row is a group": reading("independent", rows or EACH_ROW),
        "Each column is a subject": reading("blocks", rows or EACH_ROW),
    }
    return upright if roles.labels else upright | sideways


def _of_a_long_table(values: Field, groups: Field, other: Field) -> Choices:
    if len(set(zip(groups.whole, other.whole, strict=True))) < values.rows:
        return {f"Compare by both {groups.name} and {other.name}": {"design": "two factors"}}
    columns = {"values": values.name, "groups": groups.name, "blocks": other.name}
    return {
        f"Each {other.name} is measured under each {groups.name}": columns | {"design": "blocks"}
    }


def reading_taken(choices: Choices, read: Samples | Blocks, groups: str) -> str | None:
    """The one of the `choices` that gives what was `read`, with the column of `groups` chosen."""
    design = "blocks" if isinstance(read, Blocks) else "independent"
    for words, choice in choices.items():
        is_alike = (choice["design"], choice.get("groups")) == (design, groups)
        if is_alike and (groups or set(read.names) <= set(choice["values"])):
            return words
    return None


def first_rows(table: list[Field]) -> Table:
    """The cells as they were split, for when they cannot be read yet."""
    shown = table[:_COLUMNS_SHOWN]
    more = ["…"] * (len(table) > len(shown))
    rows = islice(zip(*(column.whole for column in shown), strict=True), _ROWS_SHOWN)
    cells = [[*(cell[:30] for cell in row), *more] for row in rows]
    cells += [["…"] * len(cells[0])] * (table[0].rows > _ROWS_SHOWN)
    return Table.of([*names_of(shown), *more], cells)
