"""Mixed practice: from the story of a study to its design, and from that to a test."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any, ClassVar, NamedTuple

from ...advice import QUESTIONS, Advice, advise
from ...catalogue import METHODS
from ...data import Columns, DataError
from ...display import say
from ...steps import Step, Steps
from ..stream import Stream
from ..topic import Draw, Topic
from ..working import Choose, Item, Line
from . import which_test_stories as stories, which_test_tables as tables
from .which_test_objections import DESIGNS, ORDERS, SCALES, objection, serves


class Case(NamedTuple):
    """Stories that give the same answers to the questions of `advise`."""

    facts: Mapping[str, str]
    stories: Sequence[stories.Story]
    table: Callable[[tables.Source], tables.Table]
    clues: Sequence[str] = ("",)


def _groups(scale: str, ordered: str = "no") -> dict[str, str]:
    return {"design": "independent", "scale": scale, "ordered": ordered}


def _blocks(scale: str, **others: str) -> dict[str, str]:
    return _groups(scale) | {"design": "blocks", "gaps": "none"} | others


_MEASURED, _JUDGED = stories.MEASURED_BLOCKS, stories.JUDGED_BLOCKS
_NORMAL, _SKEWED, _PERSONAL = stories.NORMAL, stories.SKEWED, stories.PERSONAL
CASES = (
    Case(_groups("ranks"), stories.GROUPS, tables.groups, _SKEWED),
    Case(_groups("normal"), stories.GROUPS, tables.groups, _NORMAL),
    Case(_groups("coarse"), stories.GROUPS, tables.groups, stories.CRUDE),
    Case(_groups("ranks", "yes"), stories.ORDERED_GROUPS, tables.groups, _SKEWED),
    Case(_blocks("ranks", comparable="no"), _JUDGED, tables.blocks, _PERSONAL),
    Case(_blocks("ranks", comparable="yes"), _MEASURED, tables.blocks, stories.ONE_SCALE),
    Case(_blocks("ranks", ordered="yes"), stories.ORDERED_BLOCKS, tables.blocks, _SKEWED),
    Case(_blocks("ranks", gaps="balanced"), _JUDGED, tables.balanced_blocks, _PERSONAL),
    Case(_blocks("binary"), stories.YES_OR_NO_BLOCKS, tables.blocks),
    Case(_blocks("normal"), _MEASURED, tables.blocks, _NORMAL),
    Case(_blocks("normal", gaps="irregular"), _MEASURED, tables.blocks_with_losses, _NORMAL),
    Case({"design": "two factors"}, stories.TWO_FACTORS, tables.two_factors, _NORMAL),
    Case({"design": "random"}, stories.RANDOM_GROUPS, tables.groups, _NORMAL),
    Case({"design": "clustered"}, stories.CLUSTERS, tables.clusters),
    Case({"design": "summaries"}, stories.SUMMARIES, tables.summaries),
    Case({"design": "proportions", "ordered": "yes"}, stories.PROPORTIONS, tables.proportions),
    Case({"design": "studies"}, stories.STUDIES, tables.studies),
    Case({"design": "p-values", "goal": "decisions"}, stories.FEW_PVALUES, tables.pvalues),
    Case({"design": "p-values", "goal": "estimates"}, stories.MANY_PVALUES, tables.many_pvalues),
)
_GAPS = {"balanced": stories.PLANNED_GAPS, "irregular": stories.ACCIDENTAL_GAPS}
# A seed keeps its options. Where they lack the advised test, this one stands in for it, and why.
_STAND_INS = {
    "repeated_measures_anova": (
        "two_way_anova",
        "The values are roughly normal, so blocks can be a second factor, which takes their "
        "differences out of the error. Repeated-measures ANOVA (lesson 25) is right too, and is "
        "better when a block is one subject. It has the same F, and corrects the df if some "
        "differences between treatments vary more than others.",
    ),
    "chi_square_proportions": (
        "kruskal_wallis",
        "On ones and zeros it is almost the chi-square test of equal proportions (lesson 17).",
    ),
}
_WORDS = {"normal": "roughly normal, with like spreads"}  # no story is asked about its spreads


def _advise(facts: Mapping[str, str]) -> Advice:
    advice = advise(**facts)
    return Advice(*_STAND_INS[advice.test], advice.asked) if advice.test in _STAND_INS else advice


class _Feature(NamedTuple):
    """A question on the way to the test. `signs` tells how each of its answers is known."""

    title: str
    prompt: str
    hint: str
    signs: Mapping[str, str]


_FEATURES = {
    "design": _Feature(
        "The design",
        "Which describes the study best?",
        "Ask what one number in the table is, and whether it shares a source with any other.",
        {name: design.sign for name, design in DESIGNS.items()},
    ),
    "scale": _Feature(
        "The kind of values",
        "The values are …",
        "So few values cannot show their own shape. What does the story say of them?",
        SCALES,
    ),
    "ordered": _Feature(
        "The prediction",
        "Was a trend predicted?",
        "Look at what the study set out to show, not at how the table came out.",
        ORDERS,
    ),
}


@dataclass(frozen=True)
class Choice:
    """The solution: the `facts` of a story, the `advice` that follows, and that test's `result`."""

    title: ClassVar[str] = "Which test?"
    data: Columns
    facts: Mapping[str, str]
    advice: Advice
    result: Any
    offered: Mapping[str, Sequence[str]]  # for each question, the names of its options

    @cached_property
    def steps(self) -> Steps:
        steps = [
            Step(key, feature.title, f"Here {feature.signs[self.facts[key]]}.", self.facts[key])
            for key, feature in _FEATURES.items()
            if key in self.offered
        ]
        advice = self.advice
        others = [
            say("**Ruled out:** #1. #2", METHODS[test].title, objection(test, self.facts) or "")
            for test in self.offered["test"]
            if test != advice.test
        ]
        why = f"{advice.title} (lesson {advice.lesson[:2]}). {advice.reason}"
        steps.append(Step("test", "The test", why, advice.test, *others))
        call = f"On these data, nptests.{advice.test} finds this."
        found = [self.result.report()[:]]
        if (best := advise(**self.facts).test) != advice.test:
            better = tables.analyse(best, self.facts["design"], self.data)
            found += [f"And nptests.{best} finds this.", better.report()[:]]
        steps.append(Step("result", "The result", call, None, *found))
        return Steps(self.title, steps)


def _choose(data: Any, **story: Any) -> Choice:
    if story.keys() != {"facts", "offered"}:
        raise DataError(
            "Data alone do not tell the design, so which_test makes up its own stories. For your "
            "own study, answer the questions of nptests.widgets.which_test()."
        )
    advice = _advise(story["facts"])
    result = tables.analyse(advice.test, story["facts"]["design"], data)
    return Choice(data, advice=advice, result=result, **story)


def _offered(stream: Stream, facts: Mapping[str, str]) -> dict[str, list[str]]:
    design, advice = facts["design"], _advise(facts)
    tempting, *others = DESIGNS[design].unlike.split(", ")
    offered = {"design": [design, tempting, *stream.shuffled(others)[:2]]}
    offered |= {
        key: list(_FEATURES[key].signs) for key in ("scale", "ordered") if key in advice.asked
    }
    rivals = stream.shuffled([t for t in DESIGNS[design].rivals.split() if objection(t, facts)])
    near = [test for test in rivals if serves(test, design)][:2]
    far = [test for test in rivals if not serves(test, design)]
    return offered | {"test": [advice.test, *near, *far][:5]}


def _draw(stream: Stream, level: str) -> Draw | None:
    case = stream.choice(CASES)
    facts, story = case.facts, stream.choice(case.stories)
    rising = facts.get("ordered") == "yes"
    table = case.table(tables.Source(stream, story, level, facts.get("scale", "normal"), rising))
    said = [f"Suppose that {story.text}.", _GAPS.get(facts.get("gaps", ""), "")]
    said.append(stream.choice(case.clues))
    offered = _offered(stream, facts)
    if level == "awkward" and "ordered" in offered and not rising:
        totals = {sum(table[name]): name for name in story.names}
        if len(totals) < len(story.names):
            return None
        by_total = [totals[total] for total in sorted(totals)]
        table = {name: table[name] for name in (story.unit, *by_total) if name}
        said.append(stories.HINDSIGHT)
    setting = " ".join(filter(None, [*said, "(The data are simulated.)"]))
    return Draw(setting, tables.as_columns(table), {"facts": facts, "offered": offered})


def _feature(key: str, choice: Choice) -> Line:
    answer, feature = choice.facts.get(key, next(iter(QUESTIONS[key].answers))), _FEATURES[key]
    if key not in choice.offered:
        return Line(key, lambda: answer)
    options = {}
    for name in choice.offered[key]:
        why = "Here {}." if name == answer else "That would mean that {}. Read the story again."
        words = _WORDS.get(name) or QUESTIONS[key].answers[name]
        options[name] = words, why.format(feature.signs[name])
    return Choose(
        key,
        lambda: answer,
        feature.prompt,
        [feature.hint],
        options=options,
        shuffle=key == "design",
        called=f"answer on {feature.title.lower()}",
    )


def _working(choice: Choice) -> Iterator[Item]:
    facts, advice = choice.facts, choice.advice
    yield from (_feature(key, choice) for key in _FEATURES)
    yield Choose(
        "test",
        lambda design, scale, ordered: (
            _advise({**facts, "design": design, "scale": scale, "ordered": ordered}).test
        ),
        "Which method suits it best?",
        [
            "First strike out the methods that are made for another design.",
            "Of the rest, take the one that uses all that the story says, and assumes no more.",
        ],
        options={
            test: (METHODS[test].title, objection(test, facts) or advice.reason)
            for test in choice.offered["test"]
        },
        also=(best := advise(**facts).test, METHODS[best].title),
    )


TOPIC = Topic("which_test", _choose, _draw, _working, pvalue=None)
