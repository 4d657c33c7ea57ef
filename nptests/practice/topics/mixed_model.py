"""Practice on reading the output of a mixed model, which nobody fits by hand."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np

from ...data import DataError, Factor
from ...display import number, say
from ...explain.mixed_model_steps import group_size_words
from ...methods.mixed_model import MixedModelResult, mixed_model
from ..stream import Stream
from ..topic import Draw, Topic
from ..working import Ask, Item, Line, Shown, Slip, slips, variants
from .common import components, drawing, testing


class _Study(NamedTuple):
    story: str
    factor: str
    levels: Sequence[str]
    slope: str
    meaning: str  # of the slope's column


_STUDIES = (
    _Study(
        "typists (the groups) try three keyboards, and their words a minute are counted",
        "keyboard",
        ("Flat", "Soft", "Split"),
        "practice",
        "the hours of practice beforehand",
    ),
    _Study(
        "fields (the groups) are cut into plots for three kinds of bean, whose yields are weighed",
        "bean",
        ("Broad", "Lima", "Pinto"),
        "compost",
        "the sacks of compost on a plot",
    ),
    _Study(
        "tasters (the groups) score three coffees out of 100",
        "coffee",
        ("Java", "Kenya", "Peru"),
        "sugar",
        "the grams of sugar in the cup",
    ),
)


def _draw(stream: Stream, level: str) -> Draw:
    """A factor; at the second level a slope too; and at the third, values missing as well."""
    study, k = stream.choice(_STUDIES), stream.between(6, 9)
    shifts = [0, *stream.shuffled([-5, -4, -3, -2, 2, 3, 4, 5])[:2]]
    slope = 0 if level == "plain" else stream.choice((-2, -1, 1, 2))
    rows = []
    for group in range(1, k + 1):
        centre = 60 + stream.bell(6)
        missing = stream.between(0, 5) if level == "awkward" and group > 1 else None
        for j, name in enumerate(study.levels):
            x = stream.between(0, 6)
            if j != missing:
                rows.append((centre + shifts[j] + slope * x + stream.bell(4), name, x, group))
    values, names, xs, groups = map(list, zip(*rows, strict=True))
    fixed, story = {study.factor: names}, study.story
    if slope:
        fixed[study.slope] = xs
        story += f'; "{study.slope}" is {study.meaning}'
    return Draw(drawing.Setting(story).text, values, {"fixed": fixed, "groups": groups})


def _factor(result: MixedModelResult) -> tuple[str, Factor]:
    for term, effect in result.design.effects.items():
        if isinstance(effect, Factor):
            return term, effect
    raise DataError("These questions are about a factor. Put one, as a column of text, in fixed=.")


def _pvalue(result: MixedModelResult) -> float:
    return result.terms[_factor(result)[0]].pvalue


def _printed(value: float) -> float:
    """The student has only the output, so the working starts from the digits shown there."""
    return float(number(value))


def _comparisons(
    result: MixedModelResult, term: str, levels: Sequence[str], rows: list[int]
) -> Iterator[Item]:
    beta = [_printed(estimate) for estimate in result.coefficients.estimates]
    errors, last = result.coefficients.errors, rows[-1]
    yield Line("coefficient", lambda: beta[last])
    yield Ask(
        "difference",
        lambda coefficient: coefficient,
        say("Read off the estimated difference, #1 minus #2.", levels[-1], levels[0]),
        ["The level with no row is the reference. Each other level's row compares it with that."],
    )
    yield Slip(
        "the wrong row",
        "Look for the name of the level in square brackets.",
        coefficient=lambda: beta[last - 1],
    )
    yield Slip(
        "the wrong column",
        "The standard error tells how uncertain the difference is, not how large.",
        coefficient=lambda: _printed(errors[last]),
    )
    others = "" if len(result.terms) == 1 else ", with every other term at 0 or at its reference"
    yield Line("intercept", lambda: beta[0])
    yield Ask(
        "mean",
        lambda intercept, difference: intercept + difference,
        say(f"Estimate the mean for #1 in an average group{others}.", levels[-1]),
        [
            "An average group has the effect 0.",
            "The intercept is the mean for the reference level.",
        ],
    )
    yield Slip(
        "the intercept left out",
        "A level's coefficient is a difference, not a mean.",
        intercept=lambda: 0,
    )
    yield from slips(
        "mean",
        "Add the level's coefficient, with its sign, to the intercept.",
        {
            "the coefficient subtracted": lambda intercept, difference: intercept - difference,
            "the coefficient left out": lambda intercept: intercept,
        },
    )
    yield from variants(
        "difference",
        "The level's coefficient is already its difference from the reference.",
        {
            "the intercept subtracted": lambda coefficient, intercept: [
                coefficient - intercept,
                intercept - coefficient,
            ],
            "the intercept in place of the coefficient": lambda intercept: intercept,
        },
    )
    yield from variants(
        "mean",
        "Add only this level's own coefficient to the intercept.",
        {
            "every level's coefficient added": lambda: beta[0] + sum(beta[row] for row in rows),
            "another level's coefficient added": lambda: [beta[0] + beta[row] for row in rows],
            "another term's coefficient added too": lambda mean: [
                mean + beta[row] for row in range(1, len(beta)) if row not in rows
            ],
        },
    )
    if len(rows) < 2:
        return
    yield Line("other", lambda: beta[rows[0]])
    yield Ask(
        "contrast",
        lambda difference, other: difference - other,
        say("Estimate the difference #1 minus #2.", levels[-1], levels[1]),
        ["No row gives it. But both levels are measured from the same reference."],
    )
    yield Slip(
        "the coefficients added",
        say("Write out the mean for each level of #1, and subtract.", term),
        other=lambda other: -other,
    )


def _slope(result: MixedModelResult) -> Iterator[Item]:
    """About the first numeric term, if there is one."""
    layout = result.design
    terms = [term for term, effect in layout.effects.items() if not isinstance(effect, Factor)]
    if not terms:
        return
    per_unit = _printed(result.coefficients.estimates[list(layout.owners).index(terms[0])])
    yield Line("slope", lambda: per_unit)
    yield Ask(
        "change",
        lambda slope: 3 * slope,
        say(
            "Estimate the change in the mean when #1 goes from 2 to 5, and all else stays.",
            terms[0],
        ),
        ["A slope is the change in the mean for each extra unit."],
    )
    yield Slip("one unit only", "By how many units does it go up?", change=lambda slope: slope)
    yield Slip("counted from 0", "It starts at 2, not at 0.", change=lambda slope: 5 * slope)


def _term_test(result: MixedModelResult, term: str, rows: list[int]) -> Iterator[Item]:
    p, pvalues = result.terms[term].pvalue, result.coefficients.pvalues
    yield Ask(
        "pvalue",
        lambda: p,
        say("Read off the p-value for $H_0$: all the levels of #1 have the same mean.", term),
        ["A $t$ test is about one coefficient. An $F$ test is about a whole term."],
        digits=2,
        called="p-value",
        bracket_scale=1,
    )
    for row in rows[:4]:
        yield Slip(
            f"the t test in row {row + 1}",
            "That row compares only two levels. One test takes them all together.",
            pvalue=lambda row=row: pvalues[row],
        )
    for other in [name for name in result.terms if name != term][:1]:
        yield Slip(
            "the test of another term",
            "Check the name at the start of the row.",
            pvalue=lambda other=other: result.terms[other].pvalue,
        )
    yield from testing.decision(p <= result.alpha, f"the mean depends on the {term}", result.alpha)


def _shrinkage(result: MixedModelResult, between: float, within: float) -> Iterator[Item]:
    i = int(np.abs(result.r).round(6).argmax())
    name, n = result.design.groups.names[i], result.n[i]
    residual = _printed(result.r[i])
    yield Line("residual", lambda: residual)
    yield Line("noise", lambda variance_within: variance_within / n)
    yield Line(
        "kept",
        lambda variance_between, noise: variance_between / (variance_between + noise),
        called="the share $B$",
    )
    yield Ask(
        "group_effects",
        lambda kept, residual: kept * residual,
        say(
            "Group #1 has $n$ = #2, and a mean residual of #3. Predict its effect.",
            *(name, int(n), residual),
        ),
        [
            "The group keeps the share $B$ of its mean residual.",
            r"$B = \sigma_B^2/(\sigma_B^2 + \sigma^2/n)$, for a group of $n$ values.",
        ],
        answer=residual * between / (between + within / n),
    )
    yield Slip(
        "the share lost in place of the share kept",
        "The variance between groups goes on top.",
        kept=lambda kept: 1 - kept,
    )
    yield Slip("no shrinkage", "Part of a group's mean residual is noise.", kept=lambda: 1)
    yield Slip(
        "the group's size left out",
        "A mean of several values is less noisy than one value.",
        noise=lambda variance_within: variance_within,
    )


def _working(result: MixedModelResult) -> Iterator[Item]:
    term, factor = _factor(result)
    rows = [row for row, owner in enumerate(result.design.owners) if owner == term]
    between, within = _printed(result.variance_between), _printed(result.variance_within)
    yield Shown(
        f"A mixed model with a random intercept is fitted to {group_size_words(result)}.",
        say("**Components:** variance #1 between groups and #2 within them.", between, within),
        result.coefficients.table(),
        result.terms.table(),
        testing.level_words(result.alpha),
    )
    yield Line("variance_between", lambda: between)
    yield Line("variance_within", lambda: within)
    yield from components.icc(between / (between + within))
    yield from _comparisons(result, term, factor.names, rows)
    yield from _slope(result)
    yield from _term_test(result, term, rows)
    yield from _shrinkage(result, between, within)


TOPIC = Topic(
    "mixed_model", mixed_model, _draw, _working, _pvalue, shows_data=False, second_level="slope"
)
