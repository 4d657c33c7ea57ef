"""Games and Howell's comparisons in words and steps."""

from collections.abc import Iterator
from typing import Any

from ..display import Formula, Table, Text, frac, say, tex, tex_factor
from ..methods.games_howell import GamesHowellResult
from ..steps import Step
from .common import pair_steps
from .common.mean_pairs import MeanPairsExplanation
from .common.partition import means_step
from .common.rules_of_thumb import small_group_notes
from .common.studentized_range import RangeExplanation


class Explanation(RangeExplanation, MeanPairsExplanation):
    result: GamesHowellResult

    def conventions(self) -> Text:
        return say(
            "#1; each pair has its own variances, and df that are not rounded.", self.family()
        )

    def notes(self) -> list[str]:
        return small_group_notes(self.result.split.sizes)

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
