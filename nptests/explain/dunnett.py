"""Dunnett's comparisons in words and steps."""

from ..display import Text, say, tex
from ..methods.dunnett import DunnettResult
from ..steps import Step
from .common.mean_pairs import MeanPairsExplanation
from .common.pair_steps import Notation, pair_table

_CLAIMS = {
    "two-sided": "differs from",
    "greater": "is greater than",
    "less": "is less than",
}


class Explanation(MeanPairsExplanation):
    result: DunnettResult

    @property
    def notation(self) -> Notation:  # type: ignore[override]
        claim = f"the group's mean {_CLAIMS[self.result.alternative]} the control's"
        return super().notation._replace(alternative_words=claim)

    def conventions(self) -> Text:
        return super().conventions() + " Each difference is a group minus the control."

    def adjustment_step(self) -> Step:
        pairs = self.result.pairs
        columns = {"$t$": pairs.statistics, "$p$": pairs.pvalues, "Adjusted $p$": pairs.adjusted}
        why = say(
            f"Dunnett asks how often the most extreme of the $m = {len(pairs)}$ statistics would "
            "go this far by chance. They share the control's mean, so they tend to move together, "
            r"and the answer is at most Bonferroni's $m \times p$. It is found by integration; "
            "printed tables give only the critical value, "
            f"here $t^* = {tex(pairs.critical_statistic)}$."
        )
        title = "Allow for the number of comparisons"
        return Step("adjusted", title, why, pairs.adjusted, pair_table(pairs, columns))
