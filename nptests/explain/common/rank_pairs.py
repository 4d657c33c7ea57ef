"""What is said of comparisons of mean ranks."""

from collections.abc import Iterable
from typing import Any

from ...data import Blocks
from ...display import Text, say
from .block_ranking import block_tie_convention
from .pairs import PairsExplanation
from .ranking import tie_convention
from .ties import round_off_notes


class RankPairsExplanation(PairsExplanation):
    result: Any  # it has a `ranking`

    def notes(self) -> Iterable[str]:
        return round_off_notes(self.result.ranking)

    def conventions(self) -> Text:
        ranking, corrected = self.result.ranking, getattr(self.result, "correct_ties", True)
        if isinstance(self.result.data, Blocks):
            return say("#1; #2", self.family(), block_tie_convention(ranking, corrected))
        ties = tie_convention(ranking, corrected)
        return say("#1; all groups are ranked together; #2", self.family(), ties)
