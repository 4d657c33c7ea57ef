"""Which columns hold the values, the groups and the blocks, where the caller does not say."""

from typing import Any, NamedTuple

from ..data import DataError
from ..display import listed
from . import words
from .grid import quoted
from .number_cells import NumberSheet
from .numbers import mostly_numbers
from .options import Ambiguous, several
from .roles import Roles, coded_column, counts_from_one, find_roles


class Layout(NamedTuple):
    """Long if it has `groups`; else wide, with a column of `values` for each group."""

    values: list[str]
    groups: str | None = None
    blocks: str | None = None


def stated_layout(sheet: NumberSheet, values: Any, groups: Any, blocks: Any = None) -> Layout:
    layout = Layout(
        [] if values is None else [sheet.name(name) for name in several(values)],
        *(None if name is None else sheet.name(name) for name in (groups, blocks)),
    )
    if len(set(used(layout))) < len(used(layout)):
        raise DataError("One column is named twice. Each can play only one part.")
    return layout


def used(layout: Layout) -> list[str]:
    return [*layout.values, *filter(None, (layout.groups, layout.blocks))]


def samples_layout(sheet: NumberSheet, stated: Layout) -> Layout:
    if len(stated.values) > 1 or (stated.values and stated.groups):
        return stated
    roles = find_roles(sheet, used(stated))
    values = stated.values or _measures(sheet, roles)
    labels = [stated.groups] if stated.groups else roles.labels
    if stated.values and not labels:
        labels = roles.measures or roles.identifiers
    if len(values) == 1 and not labels and len(roles.identifiers) == 1:
        labels = [name for name in roles.identifiers if not words.ROW.fullmatch(name)]
    if len(values) == 1 and len(labels) == 1:
        return Layout(values, labels[0])
    if len(values) == 1 and not labels:
        raise DataError(
            f"Only column {quoted(values[0])} holds values, and no column gives their groups. "
            "Use a column for each group, or add a column of group labels. If the cells were "
            "not split as you meant, pass separator=."
        )
    if labels:
        raise _which_columns(values, labels, "If blocks recur in the rows, use read_blocks.")
    return _without_labels(sheet, roles)


def _without_labels(sheet: NumberSheet, roles: Roles) -> Layout:
    """Every column is numeric: a group each, unless one of them holds codes."""
    values = roles.measures
    coded = coded_column(sheet, values)
    is_family = words.are_a_family(values)
    if len(values) == 2 and coded and words.SETTING.fullmatch(coded) and not is_family:
        return Layout([name for name in values if name != coded], coded)
    if len(values) == 2 and not is_family and not any(map(words.CONTROL.search, values)):
        coded = coded or next(filter(words.GROUP.fullmatch, values), None)
        coded = coded or (values[0] if counts_from_one(sheet, *values) else None)
        settings = list(filter(words.SETTING.fullmatch, values))
        coded = coded or (settings[0] if len(settings) == 1 else None)
    if coded and not (is_family and len(values) > 2):
        raise _which_columns([name for name in values if name != coded], [coded], wide=values)
    for name in roles.identifiers:
        if _names_groups(sheet, name, values) or all(map(words.REPLICATE.fullmatch, values)):
            raise Ambiguous(
                f"The groups could be the rows or the columns. Pass values={_shown(values)} for "
                f"a group in each column; add groups={name!r} for a group in each row.",
                {
                    "A group in each row": {"values": values, "groups": name},
                    "A group in each column": {"values": values},
                },
            )
    _check_doubts(roles)
    return Layout(values)


def _names_groups(sheet: NumberSheet, name: str, values: list[str]) -> bool:
    """Whether a column that names each row seems to name groups, as in a table on its side."""
    if words.GROUP.fullmatch(name) or any(map(words.UNTREATED.fullmatch, sheet.samples[name])):
        return True
    return all(map(words.NUMBERED_UNIT.fullmatch, values)) and not mostly_numbers(
        sheet.samples[name]
    )


def blocks_layout(sheet: NumberSheet, stated: Layout) -> Layout:
    if len(stated.values) > 1 and stated.groups:
        raise DataError("With groups=, values= names the one column that holds the values.")
    if len(stated.values) > 1 or (stated.values and stated.groups and stated.blocks):
        return stated
    roles = find_roles(sheet, used(stated))
    values = stated.values or _measures(sheet, roles)
    labels = [*filter(None, (stated.blocks, stated.groups)), *roles.labels]
    if stated.values and len(labels) < 2:
        labels += roles.measures
    elif len(labels) == 1 and len(values) == 2 and not words.are_a_family(values):
        coded = coded_column(sheet, values)
        if coded and words.SETTING.fullmatch(coded):
            values, labels = [name for name in values if name != coded], [*labels, coded]
    if len(values) == 1 or stated.groups:
        return _long_blocks(values, labels, stated)
    blocks = stated.blocks or next(iter(_blocks_first(roles.identifiers)), None)
    if blocks and not stated.blocks and _names_groups(sheet, blocks, values):
        raise Ambiguous(
            f"Column {quoted(blocks)} seems to name treatments, but each row must be a block. "
            f"Transpose the table; or, if these are the blocks, pass blocks={blocks!r}.",
            {"Each row is a block": {"blocks": blocks}},
        )
    is_long = any(map(words.names_labels, roles.labels)) or (roles.labels and not blocks)
    if not is_long and not blocks and len(values) <= 3 and not words.are_a_family(values):
        is_long = coded_column(sheet, values) is not None
    if not is_long and len(values) == 2:  # an ID, a group code and a value
        is_long = coded_column(sheet, values) == values[0] and counts_from_one(sheet, *values)
    if is_long and not stated.blocks:
        raise Ambiguous(
            "The table could be long or wide. If each row is one value, name the columns with "
            f"values=, groups= and blocks=. If each row is a block, pass values={_shown(values)}.",
            {"Each row is a block": {"values": values}},
        )
    _check_doubts(roles)
    return Layout(values, None, blocks)


def _blocks_first(names: list[str]) -> list[str]:
    return sorted(names, key=lambda name: not words.BLOCK.fullmatch(name))


def _long_blocks(values: list[str], labels: list[str], stated: Layout) -> Layout:
    if stated.groups and stated.blocks:
        labels = [stated.blocks, stated.groups]
    if len(labels) < 2 or len(values) != 1:
        raise DataError(
            "Blocks need a column for each treatment, or three columns: name them with values=, "
            "groups= (the treatments) and blocks=. For independent groups, use read_samples."
        )
    pairs = [(g, b) for b in labels for g in labels if g != b] if len(labels) < 8 else []
    pairs = [(g, b) for g, b in pairs if stated.groups in (None, g) and stated.blocks in (None, b)]
    likely = [(g, b) for g, b in pairs if _fits(g, b)]
    if len(labels) == 2 and 1 in (len(pairs), len(likely)):
        return Layout(values, *(likely or pairs)[0])
    raise Ambiguous(
        f"It is unclear which of {_names(labels)} holds the treatments, and which the blocks. "
        f"Say so, as in groups={labels[-1]!r}, blocks={labels[0]!r}.",
        {f"Treatments {g}, blocks {b}": {"groups": g, "blocks": b} for g, b in pairs},
    )


def _fits(groups: str, blocks: str) -> bool:
    names_units = words.BLOCK.fullmatch(blocks) or words.ROW.fullmatch(blocks)
    return bool(names_units or words.GROUP.fullmatch(groups))


def _measures(sheet: NumberSheet, roles: Roles) -> list[str]:
    if not roles.measures:
        example = next((cells[0] for cells in reversed(sheet.samples.values()) if cells), "")
        raise DataError(
            f"No column of measurements was found among {_names(list(sheet.columns))}, with cells "
            f"such as {quoted(example)}. Each value must be a bare number, in a cell of its own. "
            "To name the column, pass values=."
        )
    return roles.measures


def _check_doubts(roles: Roles) -> None:
    if roles.doubtful:
        rest = [name for name in roles.measures if name not in roles.doubtful]
        if len(rest) < 2:
            raise Ambiguous(
                f"Column {quoted(roles.doubtful[0])} could hold measurements, or only describe "
                f"the rows. Pass values={_shown(roles.measures)} if it holds values; or name the "
                "columns with values= and groups=.",
                {"It holds values": {"values": roles.measures}},
            )
        raise Ambiguous(
            f"Column {quoted(roles.doubtful[0])} could hold measurements, or only label or sum up "
            f"the rows. Pass values={_shown(rest)} to leave it out, or list it there too.",
            {"Leave it out": {"values": rest}, "It holds values": {"values": roles.measures}},
        )


def _which_columns(
    values: list[str], labels: list[str], advice: str = "", wide: list[str] | None = None
) -> Ambiguous:
    wide = wide or values
    choices: dict[str, dict[str, Any]] = {
        f"{v} by {g}": {"values": v, "groups": g} for v in values[:6] for g in labels[:4]
    }
    long = f"values={values[-1]!r}, groups={labels[0]!r}"
    if len(wide) == 1:
        return Ambiguous(
            f"Any of {_names(labels)} could give the groups. Choose, as in {long}. {advice}",
            choices,
        )
    return Ambiguous(
        f"The table could be long or wide. If column {quoted(labels[0])} gives the groups, name "
        f"the columns, as in {long}. If each column is a group, pass values={_shown(wide)}.",
        choices | {"A group in each column": {"values": wide}},
    )


def _names(names: list[str]) -> str:
    return listed([quoted(name) for name in names])


def _shown(names: list[str]) -> str:
    return f"[{', '.join(map(quoted, names[:8]))}{', ...' if len(names) > 8 else ''}]"
