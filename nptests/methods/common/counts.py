"""Successes out of totals, side by side and checked."""

import numpy as np

from ...data import Column, Columns, DataError, Floats, as_numbers, check_same_rows
from ...data.labels import distinct_names, margin_notes
from ...data.values import as_column
from ...display import datum, listed
from .pvalue_list import named_values
from .results import TestResult


class CountsResult(TestResult):
    """What both tests of proportions go through."""

    data: Columns
    input_notes: tuple[str, ...]
    proportions: Floats
    p_bar: float
    q_bar: float  # 1 − p̄, with all its digits
    excess: Floats  # x − n p̄


def counts_table(
    successes: Column, totals: Column, scores: Column | None, labels: Column | None
) -> tuple[Columns, tuple[str, ...]]:
    """The arguments side by side, matched by name where they have names, and else numbered."""
    given = {"successes": successes, "totals": totals}
    given |= {} if scores is None else {"scores": scores}
    if any(hasattr(c, "iloc") and named_values(c)[0] is None for c in given.values()):
        check_same_rows(**given, labels=labels)  # row numbers are no names to match by
    names: tuple[str, ...] | None = None
    columns = {}
    for what, argument in given.items():
        own_names, values = named_values(argument)
        columns[what] = as_numbers(values, f"the {what}")
        if own_names is None:
            continue
        own = distinct_names(own_names, "group")
        names = names or own
        if set(own) != set(names):
            odd = listed(sorted(set(own) ^ set(names)))
            raise DataError(f"The {what} are not for the same groups as the rest: check {odd}.")
        place = {name: i for i, name in enumerate(own)}
        columns[what] = columns[what][[place[name] for name in names]]
    k = len(columns["successes"])
    own_order = names if scores is None else None
    if labels is not None:
        names = distinct_names(as_column(labels, "the labels").tolist(), "group")
    notes: tuple[str, ...] = ()
    if names and own_order:
        shown = names if all(map(str.isdecimal, own_order)) else own_order  # not row numbers
        notes = (f"The groups are scored 1, 2, … in this order: {listed(shown)}. Check it.",)
    checked = Columns(columns | {"labels": np.arange(1, k + 1) if names is None else names})
    table = {
        "group": checked["labels"],
        "score": columns.get("scores", np.arange(1.0, k + 1)),
        "successes": columns["successes"],
        "total": columns["totals"],
    }
    return Columns(table), notes


def usable_groups(given: Columns) -> tuple[Columns, tuple[str, ...]]:
    names, s, x, n = given.values()
    for what, counts in (("successes", x), ("totals", n)):
        for i in np.flatnonzero((counts < 0) | (np.floor(counts) < counts) | (counts > 2**53))[:1]:
            raise DataError(
                f"The {what} must be counts, but group {names[i]} has {datum(counts[i])}. Give "
                "whole numbers of subjects, not proportions or percentages."
            )
    for i in np.flatnonzero(x > n)[:1]:
        raise DataError(
            f"Group {names[i]} has {datum(x[i])} successes out of {datum(n[i])}. Each total must "
            "count the successes and the failures together."
        )
    usable = (n > 0) & ~np.isnan(x) & ~np.isnan(s)
    if np.count_nonzero(usable) < 2:
        raise DataError("The test needs at least 2 groups, each with a total and nothing missing.")
    _check_variation(s[usable], x[usable], n[usable])
    notes = margin_notes(names[usable].tolist())
    if usable.all():
        return given, notes
    note = f"Left out, as empty or with a value missing: {listed(names[~usable])}."
    return Columns({name: column[usable] for name, column in given.items()}), (note, *notes)


def _check_variation(s: Floats, x: Floats, n: Floats) -> None:
    if not x.any() or (x == n).all():
        share = "Every" if x.any() else "No"
        raise DataError(
            f"{share} subject is a success, so the proportions cannot differ. The test needs "
            "both successes and failures."
        )
    if s.min() == s.max():
        raise DataError(f"Every score is {datum(s[0])}. A trend needs scores that differ.")
    if np.abs(s).max() > 1e100 or np.ptp(s) < 1e-100:
        raise DataError(
            "The scores are too large or too small to be squared. Put them in other units: the "
            "test stays the same."
        )
