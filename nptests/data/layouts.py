"""Which columns hold the values, the groups and the blocks, where the caller does not say."""

from collections.abc import Callable
from typing import Any, NamedTuple

import numpy as np

from ..display import listed
from . import words
from .errors import Ambiguous, DataError, quoted
from .fields import Field
from .roles import Roles, are_a_family, coded_column, find_roles, names_of, odd_ones
from .values import several


class Layout(NamedTuple):
    """Long with `groups` and one column of `values`. With several, a row holds a group."""

    values: list[str]
    groups: str | None = None
    blocks: str | None = None
    notes: tuple[str, ...] = ()  # on other ways to read the table

    @property
    def used(self) -> list[str]:
        return [*self.values, *filter(None, (self.groups, self.blocks))]


def stated_layout(name: Callable[[Any], str], values: Any, groups: Any, blocks: Any) -> Layout:
    """The caller's arguments, as the headings that `name` finds for them."""
    labels = [None if given is None else name(given) for given in (groups, blocks)]
    layout = Layout(
        [] if values is None else list(map(name, several(values))), labels[0], labels[1]
    )
    if len(set(layout.used)) < len(layout.used):
        raise DataError("One column is named twice. Each can play only one part.")
    return layout


def samples_layout(table: list[Field], stated: Layout) -> Layout:
    if len(stated.values) > 1 or (stated.values and stated.groups):
        return stated
    roles, values, labels = _candidates(table, stated)
    if stated.groups:
        labels = [x for x in table if x.name == stated.groups]
        if len(values) > 1 and not labels[0].recurs:
            return _wide(roles)._replace(groups=stated.groups)
    elif stated.values and not labels:
        labels = roles.measures or roles.identifiers
    elif len(values) == 1 and not labels and len(roles.identifiers) == 1:
        labels = [x for x in roles.identifiers if not x.is_called(words.ROW)]
    if len(values) == len(labels) == 1:
        return Layout(names_of(values), labels[0].name)
    if labels:
        raise which_columns(values, labels)
    if len(values) == 1:
        raise DataError(
            f"Only column {quoted(values[0].name)} holds values, and no column gives their groups. "
            "Use a column for each group, or add a column of group labels. If the cells were "
            "not split as you meant, pass separator=."
        )
    return _without_labels(roles)


def _without_labels(roles: Roles) -> Layout:
    """Every column that recurs is numeric: a group each, unless one of them holds codes."""
    values, is_family = roles.measures, are_a_family(roles.measures)
    coded = coded_column(values)
    if len(values) == 2 and not is_family:
        if coded and coded.is_called(words.SETTING):
            return Layout([x.name for x in values if x is not coded], coded.name)
        if not coded and not any(words.CONTROL.search(x.name) for x in values):
            named = [x for x in values if x.is_called(words.GROUP)]
            settings = [x for x in values if x.is_called(words.SETTING)]
            likely = named or values[: _counts_from_one(*values)] or settings * (len(settings) == 1)
            coded = next(iter(likely), None)
    if coded and not (is_family and len(values) > 2):
        raise which_columns([x for x in values if x is not coded], [coded], wide=values)
    wide = names_of(values)
    for column in roles.identifiers:
        if _names_groups(column, values) or all(x.is_called(words.REPLICATE) for x in values):
            raise Ambiguous(
                f"The groups could be the rows or the columns. Pass values={shown(wide)} for "
                f"a group in each column, or groups={column.name!r} for a group in each row.",
                {
                    "Each row is a group": {"values": wide, "groups": column.name},
                    "Each column is a group": {"values": wide},
                },
            )
    layout = _wide(roles)
    other_ways = [
        other_readings(x.name, "use read_blocks")
        for x in roles.identifiers
        if x.headed or not x.is_numeric
    ]
    return layout._replace(notes=(*other_ways[:1], *layout.notes))


def other_readings(row_names: str, for_blocks: str) -> str:
    """Independent values have no rows in common, so named rows always allow another reading."""
    return (
        f"Each column is taken as an independent group, but {quoted(row_names)} names the rows. "
        f"If each row is one subject, these are blocks: {for_blocks}. If each row is a group, "
        f"pass groups={row_names!r}."
    )


def blocks_layout(table: list[Field], stated: Layout) -> Layout:
    if len(stated.values) > 1 and stated.groups and stated.blocks:
        raise DataError("With groups= and blocks=, values= names the one column of values.")
    if len(stated.values) > 1 or (stated.values and stated.groups and stated.blocks):
        return stated
    roles, values, labels = _candidates(table, stated)
    named = [x for name in (stated.blocks, stated.groups) for x in table if x.name == name]
    if stated.groups and not stated.blocks and len(values) > 1 and not named[0].recurs:
        return _wide(roles)._replace(groups=stated.groups)
    labels = named if len(named) == 2 else named + labels
    coded = coded_column(values) if len(values) <= 3 else None
    is_coded = coded is not None and not are_a_family(values)
    if stated.values and len(labels) < 2:
        labels += roles.measures
    elif (
        coded
        and is_coded
        and (len(labels), len(values)) == (1, 2)
        and coded.is_called(words.SETTING)
    ):
        values, labels = [x for x in values if x is not coded], [*labels, coded]
    if len(values) == 1 or stated.groups:
        return _long_blocks(values, labels, stated)
    if stated.blocks:
        return _wide(roles)._replace(blocks=stated.blocks)
    rows = min(roles.identifiers, key=lambda x: not x.is_called(words.BLOCK), default=None)
    if rows and _names_groups(rows, values):
        raise Ambiguous(
            f"Column {quoted(rows.name)} seems to name treatments. If each row is a treatment, "
            f"pass groups={rows.name!r}; if each row is a block, pass blocks={rows.name!r}.",
            {
                "Each column is a subject": {"groups": rows.name},
                "Each row is a subject": {"blocks": rows.name},
            },
        )
    has_labels = any(words.names_labels(x.name) for x in labels)
    has_codes = len(values) == 2 and coded is values[0] and _counts_from_one(*values)
    if has_labels or has_codes or (not rows and (labels or is_coded)):
        raise Ambiguous(
            "The table could be long or wide. If each row is one value, name the columns with "
            "values=, groups= and blocks=. If each row is a block, pass "
            f"values={shown(names_of(values))}.",
            {"Each row is a subject": {"values": names_of(values)}},
        )
    layout = _wide(roles)
    notes = (*sideways_notes(rows, values), *layout.notes)
    return layout._replace(blocks=rows.name if rows else None, notes=notes)


def sideways_notes(rows: Field | None, values: list[Field]) -> list[str]:
    """Words down the side and numbers along the top, as in Rep 1, Rep 2, suggest a turned table."""
    if not rows or rows.is_numeric or rows.is_called(words.BLOCK, words.ROW):
        return []
    is_numbered = are_a_family(values) and all(words.NUMBERED.fullmatch(x.name) for x in values)
    note = (
        f"Each row, as named in {quoted(rows.name)}, is taken as a block. If each row is a "
        f"treatment, pass groups={rows.name!r}."
    )
    return [note] if is_numbered or len(rows.cells) < len(values) else []


def _candidates(table: list[Field], stated: Layout) -> tuple[Roles, list[Field], list[Field]]:
    """The roles of the columns that the caller did not name; then the values, and the labels."""
    roles = find_roles(table, stated.used)
    if values := [x for x in table if x.name in stated.values] or roles.measures:
        return roles, values, roles.labels
    example = next((x.cells[0] for x in reversed(table) if x.cells), "")
    raise DataError(
        f"No column of measurements was found among {_listed(table)}, with cells such as "
        f"{quoted(example)}. Each value must be a bare number, in a cell of its own. To name the "
        "column, pass values=."
    )


def _counts_from_one(column: Field, other: Field) -> bool:
    """Whether a column repeats the codes 1, 2, 3, ..., all below the values of the `other`."""
    codes = sorted(set(column.figures.tolist()))
    are_codes = 1 < len(codes) < len(column.figures) and codes == list(range(1, len(codes) + 1))
    return are_codes and bool((other.figures > len(codes)).all())


def _names_groups(rows: Field, values: list[Field]) -> bool:
    """Whether a column that names each row seems to name groups, as in a table on its side."""
    if rows.is_called(words.GROUP) or any(map(words.UNTREATED.fullmatch, rows.cells)):
        return True
    return not rows.is_numeric and all(x.is_called(words.NUMBERED_UNIT) for x in values)


def _long_blocks(values: list[Field], labels: list[Field], stated: Layout) -> Layout:
    if len(labels) < 2 or len(values) != 1:
        raise DataError(
            "Blocks need a column for each treatment, or three columns: name them with values=, "
            "groups= (the treatments) and blocks=. For independent groups, use read_samples."
        )
    ranked = by_likelihood(labels)[:8]
    pairs = [
        (g, b)
        for g in ranked
        for b in reversed(ranked)
        if g is not b and stated.groups in (None, g.name) and stated.blocks in (None, b.name)
    ]
    fit = [
        (g, b) for g, b in pairs if g.is_called(words.GROUP) or b.is_called(words.BLOCK, words.ROW)
    ]
    groups, blocks = names_of((fit or pairs)[0])
    if len(labels) == 2 and 1 in (len(pairs), len(fit)):
        return Layout(names_of(values), groups, blocks)
    raise Ambiguous(
        f"It is unclear which of {_listed(labels)} holds the treatments, and which the blocks. "
        f"Say so, as in groups={groups!r}, blocks={blocks!r}.",
        {
            f"Treatments {g.name}, blocks {b.name}": {"groups": g.name, "blocks": b.name}
            for g, b in pairs
        },
    )


def _wide(roles: Roles) -> Layout:
    """All the measures, unless one is in doubt."""
    wide = names_of(roles.measures)
    if not roles.doubtful:
        return Layout(wide, notes=tuple(doubt_notes(odd_ones(roles.measures), roles.measures)))
    rest = [x.name for x in roles.measures if x not in roles.doubtful]
    choices: dict[str, dict[str, Any]] = {"It holds values": {"values": wide}}
    advice = f"Pass values={shown(wide)} if it holds values; or else both values= and groups=."
    if len(rest) > 1:
        choices = {"Leave it out": {"values": rest}} | choices
        advice = f"Pass values={shown(rest)} to leave it out, or list it there too."
        if as_rows := _rows_as_groups(roles.doubtful[0], roles.measures):
            choices["Each row is a group"] = {"values": rest, "groups": wide[0]}
            advice += as_rows
    name = quoted(roles.doubtful[0].name)
    raise Ambiguous(
        f"Column {name} could hold measurements, or only describe the rows. {advice}", choices
    )


def doubt_notes(doubtful: list[Field], table: list[Field]) -> list[str]:
    rest = [x.name for x in table if x not in doubtful]
    cure = (
        f"pass values={shown(rest)}"
        if len(rest) > 1
        else "name the columns with values= and groups="
    )
    return [
        f"Column {quoted(x.name)} is taken as measurements, but is unlike the others. If it only "
        f"describes the rows, {cure}.{_rows_as_groups(x, table) * (len(rest) > 1)}"
        for x in doubtful[:1]
    ]


def _rows_as_groups(column: Field, table: list[Field]) -> str:
    """A leading column of doses may name a group in each row."""
    steps = np.diff(column.figures)
    is_dose = bool((steps > 0).all() and (steps != 1).any())
    is_dose |= column.is_called(words.SETTING, words.GROUP, words.DEFAULT_NAME)
    is_subject = column.is_called(words.BLOCK, words.ROW, words.COVARIATE)
    could = column is table[0] and not column.recurs and is_dose and not is_subject
    return f" If each row is a group, pass groups={column.name!r} too." * could


def by_likelihood(labels: list[Field]) -> list[Field]:
    """The likeliest column of groups first: by its heading, then by having few labels."""

    def unlikelihood(x: Field) -> tuple[bool, bool, bool, int]:
        is_unit = x.is_called(words.BLOCK, words.ROW) or not x.recurs
        is_chosen = x.is_called(words.GROUP, words.SETTING)
        return is_unit, not is_chosen, x.is_called(words.COVARIATE), len(set(x.cells))

    return sorted(labels, key=unlikelihood)


def likely_call(values: list[Field], labels: list[Field]) -> str:
    """The arguments for a long table. The units' own labels are never offered as the groups."""
    codes = [x for x in values if x.is_whole and 3 < 3 * len(set(x.cells)) <= len(x.cells)]
    most = max((len(x.cells) for x in values), default=0)
    filled = [x for x in values if 2 * len(x.cells) > most and len(set(x.cells)) > 1]
    measured = [x for x in filled if x not in codes and not x.is_called(words.COVARIATE)]
    response = (measured or values)[-1:]
    best = by_likelihood([x for x in labels + codes if x not in response])[0]
    groups = "..." if best.is_called(words.BLOCK, words.ROW) or not best.recurs else repr(best.name)
    return f"values={repr(response[0].name) if response else '...'}, groups={groups}"


def which_columns(
    values: list[Field], labels: list[Field], wide: list[Field] | None = None
) -> Ambiguous:
    long, columns = likely_call(values, labels), names_of(wide or values)
    choices: dict[str, dict[str, Any]] = {
        f"{v} by {g}": {"values": v, "groups": g}
        for g in names_of(by_likelihood(labels)[:4])
        for v in names_of(values[:6])
    }
    if len(columns) == 1:
        return Ambiguous(
            f"Any of {_listed(labels)} could give the groups. Say which, as in {long}. If blocks "
            "recur in the rows, use read_blocks.",
            choices,
        )
    return Ambiguous(
        "The table could be long or wide: a row for each value, or a column for each group. If "
        f"each row is one value, name the columns, as in {long}. If each column is a group, pass "
        f"values={shown(columns)}.",
        choices | {"Each column is a group": {"values": columns}},
    )


def _listed(columns: list[Field]) -> str:
    return listed([quoted(x.name) for x in columns])


def shown(names: list[str]) -> str:
    return f"[{', '.join(map(quoted, names[:8]))}{', ...' if len(names) > 8 else ''}]"
