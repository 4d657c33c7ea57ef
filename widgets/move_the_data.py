"""Move the data, and watch what the ranks make of it."""

from nptests import Samples, kruskal_wallis
from nptests.data import SamplesLike
from nptests.display import Marked, Part, Table, datum, number, p_equals, say
from nptests.display.figures import RED, literal

from .common.dots import DotRows, MovableRows, ranks_in_words, small_samples
from .common.handles import round_step
from .common.panel import Panel


def move_the_data(data: SamplesLike | None = None, *, large: bool = False) -> Panel:
    """Drag one value or a whole group; the ranks, rank sums, H and p follow.

    The data are the medicine data unless others are given.
    """
    return MoveTheData(small_samples(data), large)


class MoveTheData(Panel):
    hint = "Drag a value, or the bar at a group's mean."

    def __init__(self, samples: Samples, large: bool) -> None:
        super().__init__("Move the data", large=large)
        self.samples = samples
        self.picture(
            "Each group's values as a row of dots, and below them the same rows on the scale of "
            "ranks. A bar marks each mean.",
            size=(5.6, 4.2),
            shares=(3, 2),
            direction="down",
        )
        values, ranks = self.canvas.axes
        low, high = samples.pooled.min(), samples.pooled.max()
        span = high - low or 1
        values.set(xlim=(low - 0.3 * span, high + 0.7 * span), xlabel=literal(samples.quantity))
        ranks.set(xlim=(0, len(samples.pooled) + 1), xlabel="rank")
        self._values = MovableRows(self, values, samples, round_step(span / 100))
        self._ranks = DotRows(self.canvas, ranks, samples.names)
        self._ring = self.canvas.line(
            ranks, "o", ms=13, mfc="none", mec=RED, mew=1.5, clip_on=False, label="last moved"
        )
        self.arrange_beside()

    def forget(self) -> None:
        self._values.forget()

    def update(self) -> None:
        samples, rows = self.samples, self._values
        self.result = kruskal_wallis(dict(zip(samples.names, rows.groups, strict=True)))
        ranks, S = samples.split(self.result.ranking.ranks), self.result.S
        rows.place(self.result.ranking.ranks)
        self._ranks.place(ranks)
        self._ring.set_data(self._ranks.positions([] if rows.last_dot is None else [rows.last_dot]))

        table = Table.of(
            ["Group", "Ranks", say("$S_i$")],
            [
                [name, ranks_in_words(part), Marked(S[i]) if i == rows.last_group else S[i]]
                for i, (name, part) in enumerate(zip(samples, ranks, strict=True))
            ],
            text_columns=2,
        )
        figures = f"**H = {number(self.result.statistic)}, {p_equals(self.result.pvalue)}**"
        self.readout.show(self._last_move(), table, say(figures))

    def _last_move(self) -> Part:
        place, group = self._values.last_dot, self._values.last_group
        if place is not None:
            value, rank = self._values.dots[place].value, self.result.ranking.ranks[place]
            return say("The value is now #1, with rank #2.", datum(value), rank)
        if group is not None:
            return say("The group's mean is now #1.", self._values.groups[group].mean())
        return "These are the real data."
