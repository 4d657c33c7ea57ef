"""The studies for which a test is to be named. A change here changes the problems of every seed."""

from collections.abc import Sequence
from typing import NamedTuple


class Story(NamedTuple):
    text: str  # to follow "Suppose that"
    names: Sequence[str]  # of the columns, or of the rows where each row is a group
    unit: str = ""  # the heading of the column that labels the rows
    levels: Sequence[str] = ()  # of a second factor


def _story(text: str, names: str, unit: str = "", levels: str = "") -> Story:
    return Story(text, names.split(", "), unit, levels.split(", "))


GROUPS = (
    _story(
        "each of a tray of seedlings is potted by itself in a soil picked at random, and its "
        "height is measured in mm. A grower asks whether the soil matters",
        "Clay, Loam, Peat, Sand",
    ),
    _story(
        "each patient with a sprained ankle is given one treatment, drawn by lot. A clinic asks "
        "whether the days to full recovery depend on the treatment",
        "Brace, Exercise, Rest, Tape",
    ),
    _story(
        "a shop runs some batteries of each make that it sells until they are flat, to see "
        "whether those makes differ in the hours that they last",
        "Make A, Make B, Make C, Make D",
    ),
    _story(
        "each visitor to a website is shown one layout at random, and the seconds taken to find a "
        "product are recorded. The designer asks whether the layouts differ",
        "Grid, List, Menu, Tiles",
    ),
    _story(
        "a joiner makes test joints, each with one glue, and notes the load in kg that breaks "
        "each. She wants to know whether her glues differ",
        "Casein, Epoxy, Hide, Resin",
    ),
)
ORDERED_GROUPS = (
    _story(
        "each plant gets one dose of a fertilizer, at random, and its height is measured in cm. "
        "The plan of the study says that more fertilizer should give taller plants",
        "None, Low, Medium, High",
    ),
    _story(
        "each volunteer solves one puzzle, in a room whose loudness is drawn by lot. The study is "
        "run to test the claim that the louder the room, the more seconds people take",
        "40 dB, 55 dB, 70 dB, 85 dB",
    ),
    _story(
        "each tile is fired by itself at one temperature, and then loaded (in kg) until it breaks. "
        "Theory says that hotter firing makes stronger tiles, and the potter sets out to check",
        "900 °C, 1000 °C, 1100 °C, 1200 °C",
    ),
)
MEASURED_BLOCKS = (
    _story(
        "each typist tries the keyboards in a random order, and words a minute are counted. The "
        "question is whether the keyboards differ",
        "Flat, Split, Soft, Tall",
        "Typist",
    ),
    _story(
        "fields of unlike fertility are cut into plots, and the kinds of bean are allotted to each "
        "field's plots at random. A farmer asks whether their yields in kg differ",
        "Black, Broad, Lima, Mung",
        "Field",
    ),
    _story(
        "each sample of river water is divided among the methods of measuring nitrate (in mg a "
        "litre), to see whether any method reads higher than another",
        "Electrode, Kit, Probe, Strip",
        "Sample",
    ),
)
JUDGED_BLOCKS = (
    _story(
        "tasters score coffees out of 100, in a random order, to see whether any is preferred",
        "Brazil, Java, Kenya, Peru",
        "Taster",
    ),
    _story(
        "listeners rate loudspeakers out of 100, in a random order, to see whether they differ",
        "Box, Column, Horn, Panel",
        "Listener",
    ),
    _story(
        "walkers try kinds of boot in a random order, and mark their comfort out of 100. The "
        "maker asks whether the kind matters",
        "Canvas, Leather, Mesh, Suede",
        "Walker",
    ),
)
ORDERED_BLOCKS = (
    _story(
        "each volunteer does a memory test after every dose of caffeine, on separate days and in "
        "a random order. The researchers wrote beforehand that scores would rise with the dose",
        "0 mg, 50 mg, 100 mg, 150 mg",
        "Volunteer",
    ),
    _story(
        "each batch of dough is split, and its parts are left to rise (in mm) at set temperatures. "
        "The baker runs the trial to confirm that the warmer the dough, the more it rises",
        "20 °C, 25 °C, 30 °C, 35 °C",
        "Batch",
    ),
)
YES_OR_NO_BLOCKS = (
    _story(
        "every child in a class tries each puzzle, and solves it (1) or does not (0). The teacher "
        "asks whether the puzzles are equally hard",
        "Cube, Jigsaw, Knot, Maze",
        "Child",
    ),
    _story(
        "each blood sample is put through every screening kit, which flags it (1) or does not (0). "
        "A laboratory asks whether some kits flag more samples than others",
        "Kit A, Kit B, Kit C, Kit D",
        "Sample",
    ),
)
TWO_FACTORS = (
    _story(
        "each tomato plant gets one watering plan and one feed, at random, and its crop is "
        "counted. A grower asks whether the best feed depends on the watering",
        "Compost, Nettle, Seaweed",
        "Watering",
        "Daily, Weekly",
    ),
    _story(
        "each student is assigned one way of revising and one time of day for it, and then sits a "
        "test. A tutor asks whether either matters, and whether one alters the other's effect",
        "Cards, Notes, Quiz",
        "Time",
        "Morning, Evening",
    ),
)
RANDOM_GROUPS = (
    _story(
        "a mill picks a few of its hundreds of looms by lot, and tests the strength of several "
        "pieces of cloth from each. It asks how much of the variation in its cloth is due to looms",
        "Loom 17, Loom 82, Loom 140, Loom 203, Loom 311",
    ),
    _story(
        "a few casks are drawn from a large delivery of syrup, and each one's sugar content is "
        "measured several times. The buyer asks how much casks vary over the whole delivery",
        "Cask 9, Cask 31, Cask 58, Cask 77, Cask 94",
    ),
)
CLUSTERS = (
    _story(
        "patients' grip is measured whenever they visit a clinic after an operation, some more "
        "often than others. The question is how much grip improves in a week",
        "Week, Grip",
        "Patient",
    ),
    _story(
        "lambs are weighed whenever they can be caught, each at its own ages. A breeder wants "
        "the gain in pounds a week, allowing for some lambs being heavier throughout",
        "Week, Weight",
        "Lamb",
    ),
)
SUMMARIES = (
    _story(
        "a paper prints this table of pulse rates for separate groups of athletes, and the single "
        "values are lost. A reader asks whether these sports differ",
        "Cycling, Rowing, Running, Swimming",
        "Sport",
    ),
    _story(
        "a report gives only this table of marks, from pupils who were each taught in one way. A "
        "head teacher asks whether these ways of teaching differ",
        "Lecture, Online, Project, Tutorial",
        "Teaching",
    ),
)
PROPORTIONS = (
    _story(
        "separate lots of seeds are soaked for different times, and each seed sprouts or does not. "
        "A gardener predicted that the share that sprout would grow with the soaking",
        "0 hours, 6 hours, 12 hours, 18 hours",
        "Soaking",
        "Sprouted, Sown",
    ),
    _story(
        "a survey asks people of different ages whether they wear glasses, to test the idea that "
        "the share who do climbs with age",
        "20 to 29, 30 to 39, 40 to 49, 50 to 59",
        "Age",
        "Yes, Asked",
    ),
)
STUDIES = (
    _story(
        "several trials, large and small, have each estimated how many minutes of sleep a therapy "
        "adds. A reviewer wants one overall figure",
        "Estimate, Standard error",
        "Trial",
    ),
    _story(
        "several teams have each published the gain in marks from tutoring. A ministry asks what "
        "they show together, and whether they agree",
        "Gain, Standard error",
        "Team",
    ),
)
FEW_PVALUES = (
    _story(
        "a trial compares a diet with a control on each of these blood markers. The team must "
        "say which markers the diet affects, without being fooled by chance",
        "p",
        "Marker",
    ),
    _story(
        "a shop has tested each of these changes to its website against the old page, and must "
        "decide which of them really had an effect",
        "p",
        "Change",
    ),
)
MANY_PVALUES = (
    _story(
        "each of some hundreds of genes is compared between healthy and diseased tissue. A "
        "biologist asks what share of the genes do not differ at all",
        "p",
        "Gene",
    ),
    _story(
        "each of some hundreds of compounds is tested against a mould. A chemist wants to "
        "estimate how many of them do nothing, and how likely each hit is to be one of those",
        "p",
        "Compound",
    ),
)
# What a story says of its values.
NORMAL = (
    "Long experience shows that such values are close to normal, with like spreads.",
    "In earlier work, such values followed a bell curve of much the same width throughout.",
)
SKEWED = (
    "Such values are known to be skewed, with now and then a very large one.",
    "In earlier work, such values had a long tail to the right.",
)
CRUDE = (
    "The records are crude: they tell a high value from a low one, but no finer order is reliable.",
    "The recording was so rough that a value can be trusted only as being high or being low.",
)
PERSONAL = (
    "Each person uses the scale in their own way, so only the order of their own scores counts.",
    "A gap of ten points means much to one of these people, and little to another.",
)
ONE_SCALE = (
    "The values are skewed, but a difference of one unit means the same in every row.",
    "The values have a long tail, but differences are alike in size and meaning from row to row.",
)
PLANNED_GAPS = (
    "To spare them, each gets only three of the four, and every pair meets equally often."
)
ACCIDENTAL_GAPS = "A few values were lost by accident, and the rest of their rows should be used."
HINDSIGHT = "On seeing the table, a colleague points out that the means rise from left to right."
