"""Games and Howell's comparisons in words and steps."""

import math
from collections.abc import Iterator
from typing import Any

from ..display import Formula, Table, Text, counted, frac, say, tex, tex_factor
from ..methods.common.pairs import Pair
from ..methods.games_howell import GamesHowellResult
from ..steps import Step
from .common import apa, pair_steps
from .common.mean_pairs import MeanPairsExplanation
from .common.partition import means_step
from .common.rules_of_thumb import small_group_notes


class Explanation(MeanPairsExplanation):
    result: GamesHowellResult

    def family(self) -> Text:
        count = counted(len(self.result), "two-sided comparison")
        return say("#1 by the studentized range of #2 means", count, self.result.split.k)

    def conventions(self) -> Text:
        return say(
            "#1; each pair has its own variances, and df that are not rounded.", self.family()
        )

    def notes(self) -> list[str]:
        return small_group_notes(self.result.split.sizes)

    def statistic_words(self, pair: Pair) -> str:
        df = self.result.df[self.result.place(pair.first, pair.second)]
        return apa.statistic("q", math.sqrt(2) * abs(pair.statistic), self.result.split.k, df)

    def columns(self) -> dict[str, Any]:
        return super().columns() | {"df": self.result.df}

    def opening_steps(self) -> Iterator[Step]:
        split, s2 = self.result.split, self.result.pairs.variance
        columns = {"$s_i^2$": s2, "$n_i$": split.sizes, "$v_i = s_i^2/n_i$": s2 / split.sizes}
        yield means_step(split)
        yield Step(
            "variances",
            "Find the variance of each mean",
            "Nothing is pooled: each group keeps its own variance.",
            s2 / split.sizes,
            Table.of_columns({"Group": split.names, **columns}),
        )

    def error_steps(self) -> Iterator[Step]:
        pairs, df = self.result.pairs, self.result.df
        n, two = pairs.sizes, (pairs.first[0], pairs.second[0])
        v = [pairs.variance[i] / n[i] for i in two]
        added = " + ".join(map(tex, v))
        yield pair_steps.errors_step(pairs, self.notation, "v_i + v_j", added)
        shares = " + ".join(f"{tex_factor(x)}^2/{n[i] - 1}" for x, i in zip(v, two, strict=True))
        symbols = frac("(v_i + v_j)^2", "v_i^2/(n_i - 1) + v_j^2/(n_j - 1)")
        yield Step(
            "df",
            "Find each pair's degrees of freedom",
            "They are nearer to those of the group whose mean is less certain. For the same pair:",
            df,
            Formula(r"\mathrm{df}", symbols, frac(f"({added})^2", shares), df[0]),
            pair_steps.pair_table(pairs, {"SE": pairs.errors, "df": df}),
        )

    def adjustment_step(self) -> Step:
        return pair_steps.range_step(self.result.pairs, self.notation)
