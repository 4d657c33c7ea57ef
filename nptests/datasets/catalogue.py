"""What is known of each data set, and whom to credit."""

from typing import NamedTuple

from ..data import Blocks, Columns, Data, Samples, Summaries


class Entry(NamedTuple):
    shape: type[Data]
    quantity: str
    description: str
    credit: str


_LU = (
    "Weihao Lu, Multipopulation Statistical Test (notes, 2018), "
    "after J. L. Wang, Non-parametric Statistical Analysis (2006)."
)
_NOTES = "Basic Tests for Three or More Samples (course notes, 2019)."
_SLIDES = "Multisample Inference (lecture slides)."

CATALOGUE = {
    "medicine": Entry(Samples, "response", "Responses to four medicines, A to D.", _LU),
    "lipoprotein": Entry(
        Samples, "β-lipoprotein level", "β-lipoprotein levels in three ordered groups.", _LU
    ),
    "heartbeat": Entry(Samples, "heart rate", "Heart rates in three ordered groups.", _LU),
    "square": Entry(Blocks, "response", "Five treatments, each used once in six blocks.", _LU),
    "weight": Entry(
        Blocks, "weight", "Four treatments in four blocks, each with room for only three.", _LU
    ),
    "dose": Entry(Blocks, "response", "Responses to doses of 1 to 6 mg, in nine blocks.", _LU),
    "brand": Entry(
        Blocks, "verdict", "Ten sets of verdicts on three brands: 1 is yes and 0 is no.", _LU
    ),
    "braking": Entry(
        Samples,
        "stopping distance (ft)",
        "Stopping distances in feet, from speeds of 20, 25, 30 and 35 mph.",
        _NOTES,
    ),
    "pulse": Entry(
        Blocks,
        "pulse",
        "The pulse of seven students before exercise, right after it, and 5 minutes later.",
        _NOTES,
    ),
    "ocular": Entry(
        Samples,
        "score",
        "Four anti-inflammatory drugs, each tried on six rabbits. Lid closure is graded from 0 "
        "(open) to 3 (shut). A score is the grade at baseline minus the grade at 15 minutes in "
        "the treated eye, less the same change in the eye given saline. Higher is more effective.",
        _SLIDES,
    ),
    "pulmonary": Entry(
        Summaries,
        "flow (L/s)",
        "Forced mid-expiratory flow in men, in litres a second: non-smokers (NS), and passive "
        "(PS), non-inhaling (NI), light (LS), moderate (MS) and heavy smokers (HS).",
        _SLIDES,
    ),
    "lead": Entry(
        Summaries,
        "tapping score",
        "Children's finger-wrist tapping scores. The currently exposed had blood lead of at least "
        "40 µg/100 mL in 1973, the previously exposed only in 1972. Of 120 scores, 25 are missing.",
        _SLIDES,
    ),
    "tapping": Entry(
        Samples,
        "tapping score",
        "Children's finger-wrist tapping scores, by exposure to lead. Of 124 scores, 25 are "
        "missing. The data set lead summarizes them without four outliers.",
        "Landrigan et al. (1975), as published with Rosner, Fundamentals of Biostatistics.",
    ),
    "snp": Entry(
        Columns,
        "p-value",
        "The ten smallest p-values from trend tests of 50 SNPs, in 520 men with cardiovascular "
        "disease and 1,100 controls. The source prints the first as <.0001; the value here is "
        "worked back from its Bonferroni value.",
        _SLIDES,
    ),
    "kidney": Entry(
        Columns,
        "days in hospital",
        "Days in hospital for 60 patients with kidney failure, by how long they had been treated "
        "and how much weight they gained between treatments.",
        "Kutner et al., Applied Linear Statistical Models, problem 19.18.",
    ),
    "alcohol": Entry(
        Columns,
        "cases",
        "Cases of oesophageal cancer, out of cases and controls together, by daily alcohol.",
        "Breslow and Day (1980).",
    ),
    "dyestuff": Entry(
        Samples,
        "yield (g)",
        "Yield of dyestuff in grams: five values from each of six batches.",
        "Davies and Goldsmith (1972).",
    ),
    "bcg": Entry(
        Columns,
        "cases",
        "Cases of tuberculosis with and without BCG vaccination, in 13 trials.",
        "Colditz et al. (1994).",
    ),
}
