"""What is said of comparisons that are adjusted by the studentized range."""

import numpy as np

from ...display import Formula, Text, counted, frac, root, say, tex
from ...methods.common.pairs import Pair
from ...steps import Step
from . import apa
from .pair_steps import has_own_df, pair_table
from .pairs import PairsExplanation


class RangeExplanation(PairsExplanation):
    def family(self) -> Text:
        pairs = self.result.pairs
        count = counted(len(pairs), "two-sided comparison")
        words = say("#1 by the studentized range of #2 means", count, len(pairs.names))
        if has_own_df(pairs):
            return words
        return say("#1 on #2 df", words, getattr(pairs.curve, "df", "infinite"))

    def statistic_words(self, pair: Pair) -> str:
        pairs, q = self.result.pairs, np.sqrt(2) * abs(pair.statistic)
        df = np.broadcast_to(getattr(pairs.curve, "df", np.inf), len(pairs))
        own = df[self.result.place(pair.first, pair.second)]
        return apa.statistic("q", q, len(pairs.names), own).replace("inf", "∞")

    def adjustment_step(self) -> Step:
        pairs, notation = self.result.pairs, self.notation
        k, t, q = len(pairs.names), notation.statistic_symbol, np.sqrt(2) * np.abs(pairs.statistics)
        critical = np.sqrt(2) * np.ravel(pairs.critical_statistic)
        columns = {f"${t}$": pairs.statistics, "$q$": q}
        if has_own_df(pairs):
            df, first, columns["$q^*$"] = "the pair's", "For the first pair, the", critical
        else:
            df, first = f"${pairs.curve.df}$" if hasattr(pairs.curve, "df") else "infinite", "The"
        why = (
            f"How often would the two furthest of $k = {k}$ {notation.centre}s lie this far apart "
            rf"by chance? The adjusted p-value is the area above $q = \sqrt{{2}}\,|{t}|$ under the "
            f"curve of the studentized range, for ${k}$ means and {df} df. {first} area above "
            f"$q^* = {tex(critical[0])}$ is ${tex(pairs.alpha)}$."
        )
        return Step(
            "adjusted",
            "Allow for the number of pairs",
            say(why),
            pairs.adjusted,
            Formula(
                f"{t}^*", frac("q^*", root(2)), frac(critical[0], root(2)), critical[0] / np.sqrt(2)
            ),
            pair_table(pairs, columns | {"Adjusted $p$": pairs.adjusted}),
        )
