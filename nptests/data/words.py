"""What common headings and labels suggest. They are evidence, and the cells must agree."""

import re


def _any_of(words: str, after: str = "") -> re.Pattern[str]:
    return re.compile(f"(?:{'|'.join(words.split())}){after}", re.IGNORECASE)


_CODE = r"s?(?:[ _.-]?(?:id|code|no|nr|num|number|name|label|#)\.?)?"

GROUP = _any_of(
    "group grp treatment trt treat condition category class arm factor method drug diet variety "
    "brand type gruppe groupe grupo gruppo behandlung traitement tratamiento группа 组 组别",
    _CODE,
)
BLOCK = _any_of(
    "block bloc bloque subject subj student patient participant person respondent judge rater "
    "panelist animal rat mouse plant plot batch litter pair proband sujet sujeto",
    _CODE,
)
ROW = _any_of(
    r"id no\.? nr\.? n° nº № # num number row index obs observation rep replicate sample run name "
    r"record serial s/n nummer numéro número .*[\s_.]id unnamed:\s[\d.]+",
    _CODE,
)
# Settings that an experimenter chooses, but which could also be measured.
SETTING = _any_of(
    "dose dosage dosis speed temp temperature conc concentration level time day week month year "
    "session trial visit grade stage site depth",
    r"(?:[ _(\[].*)?",
)
REMARK = _any_of("note comment remark date timestamp", "s?")
CONTROL = re.compile(r"control|placebo|baseline|\b(before|pre|low|none|small)\b", re.IGNORECASE)
COVARIATE = _any_of("age sex gender")
REPLICATE = _any_of("rep replicate obs observation value trial run measurement", r"[ _.]?\d+")
NUMBERED_UNIT = re.compile(rf"(?:{BLOCK.pattern}|r)[ _.]?\d+", re.IGNORECASE)  # Plant 1, Judge 2
NUMBERED = _any_of("rep replicate block run trial plot pot r b n", r"[ _.#]{0,2}\d+")
UNTREATED = _any_of("control ctrl placebo untreated")
PLAINLY_ID = re.compile(r"(?:\b|_)(?:id|code|nr)\b|[ _.]no\b|no\.|[#№°º]|num|index|unnamed", re.I)
# Unlike Diet or Run, these never head a column of measurements.
PLAIN_LABELS = re.compile(
    r"(group|grp|treatment|trt|condition|category|block|batch|subject|student|patient|participant"
    r"|row|index|id)s?([ _.]?(id|code|no|number))?|.*[ _]id|unnamed: \d+",
    re.IGNORECASE,
)
DEFAULT_NAME = _any_of(r"v x c var column", r" ?\d+")  # what programs call unnamed columns
DERIVED = re.compile(r"\b(?:ranks?|diff|difference|change|sd|se|sem|stdev|iqr)\b", re.IGNORECASE)

SUMMARY = _any_of(
    r"(?:(?:grand|sub|overall|column|col|row|rank)[\s_-]?)?(?:total|sum|mean|average|median)s? "
    r"avg overall std st\.?\s?dev std\.?\s?dev standard\s(?:deviation|error) variance count "
    r"summe gesamt mittelwert durchschnitt somme moyenne suma promedio média totale totaal "
    r"[ée]cart[\s-]type standardabweichung stabw médiane mediana mdn "
    r"gemiddelde итого всего сумма среднее 合计 总计 平均 平均值 合計 합계 평균 σ ∑",
    r"\.?(?: ?\(.*\))? ?[:=]?",
)
# These can also be a name (Max), a state (SD) or an element (N).
SHORT_SUMMARY = _any_of(
    r"sd s\.d se sem n size min max minimum maximum var media iqr range "
    r"%\s?cv cv\s?\(?%\)? lsd\s?\(?(?:0?\.05|5\s?%)\)?",
    r"\.?:?",
)
_SPREAD = _any_of("sd std stdev se sem")
ALL = _any_of("all")  # as pandas calls its margins
FOOTNOTE = re.compile(r"(?:notes?|source|nb)\b.* |[*†#]+ ?\w", re.IGNORECASE)
UNIT = _any_of(
    r"\(\D.*\) \[\D.*\] units? % °[cf] [mkµμn]?(?:g|m|l|s|mol)(?:/\w+)? cm min sec h hours days "
    "years ft in lb mph km/h bpm mmhg"
)
DATE = re.compile(r"\d{4}-\d\d-\d\d.*|\d\d?([/.-])\d\d?\1\d{2,4}|\d\d?-[A-Za-z]{3}|\d\d?:\d\d.*")
DECORATED_NUMBER = re.compile(r"[<>≤≥~≈$€£¥(]? ?[-−]?\d[\d.,]* ?[^\d]{0,8}")
_AMOUNT = r"[-+−]?\d(?:[\d.,' ]*\d)?"
WITH_UNIT = re.compile(
    rf"[-−]?(?P<before>R?[$€£¥₹]|(?:USD|EUR|GBP|CHF) ) ?{_AMOUNT}"
    rf"|{_AMOUNT} ?(?P<after>(?:[^\W\d]|[°$€£¥₹%])[^\d+<>-]{{0,7}})"
)
_ANSWERS = "yes/no y/n true/false pass/fail ja/nein wahr/falsch oui/non vrai/faux"
YES_OR_NO = {
    word: value
    for pair in _ANSWERS.split()
    for word, value in zip(pair.split("/"), (1.0, 0.0), strict=True)
}


def names_labels(heading: str) -> bool:
    return any(kind.fullmatch(heading) for kind in (GROUP, BLOCK, ROW))


def are_summaries(headings: list[str]) -> bool:
    """Whether each heading holds a word for a summary, and one a spread's: y_mean, y_sd, n."""
    parts = [re.split(r"[\W_]+", heading) for heading in headings]
    is_each = all(any(SUMMARY.fullmatch(x) or SHORT_SUMMARY.fullmatch(x) for x in y) for y in parts)
    spreads = [any(map(_SPREAD.fullmatch, each)) for each in parts]
    return is_each and any(spreads) and not all(spreads)


def differ_only_in_a_mark(headings: list[str]) -> bool:
    """Whether the headings differ only in a number or a letter: 1mg, 2mg or Drug A, Drug B."""
    stems = {re.sub(r"\d+|(?<![^\W_])[^\W\d_](?![^\W_])", "#", h.casefold()) for h in headings}
    return len(headings) > 1 and len(stems) == 1 and not DEFAULT_NAME.fullmatch(headings[0])
