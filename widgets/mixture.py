"""The histogram of p-values as a mixture, with the tail-area FDR and the local fdr."""

import numpy as np

from nptests import qvalues, simulate_genes
from nptests.data import Seed
from nptests.display import Table, say
from nptests.display.figures import BLUE, CUT_OFF, GREY, INK, ORANGE, RED, SKY

from .common import controls
from .common.handles import grid
from .common.panel import Panel
from .common.shapes import fill_bars, fill_under
from .common.simulating_panel import SimulatingPanel

_GENES = 3000
_EDGES = np.linspace(0, 1, 21)
_X = np.linspace(0.02, 1, 100) ** 2  # closest together near 0, where the density is steep
_TOP = 5  # fixed, as a new scale is slow to draw and would flatten the null part


def mixture(*, rng: Seed = 1, large: bool = False) -> Panel:
    """Move π₀, the effect and a threshold on the p-values of simulated genes.

    The tail-area FDR is a ratio of two areas, and the local fdr a ratio of two heights. `rng`
    seeds the simulation.
    """
    return Mixture(rng, large)


class Mixture(SimulatingPanel):
    hint = "Drag the threshold x, or the level π₀."

    def __init__(self, rng: Seed, large: bool) -> None:
        super().__init__("Mixture", rng, large)
        self.effect = self.add(controls.slider("Effect (SD)", 0.0, 2.5, 1.0, 0.1))
        self.add_redraw_button()
        self._simulated: tuple[float, float, int] | None = None
        self._make_canvas()
        self.arrange_beside("19em")

    def _make_canvas(self) -> None:
        canvas = self.picture(
            "A histogram of the p-values of simulated genes, under the density of their mixture. "
            "Left of the threshold the null genes' area is hatched and the rest is shaded; at the "
            "threshold a bar shows the null genes' part of the height.",
            size=(5.2, 3.1),
        )
        [ax] = canvas.axes
        ax.set(xlim=(0, 1), ylim=(0, _TOP), xlabel="p-value", ylabel="density")
        self._bars = canvas.area(ax, color=GREY, alpha=0.3, label=f"{_GENES:,} genes")
        self._real = canvas.area(ax, color=ORANGE, alpha=0.6, label="true discoveries")
        self._null = canvas.area(
            ax, facecolor=SKY, edgecolor=BLUE, hatch="///", label="false discoveries"
        )
        self._curve = canvas.line(ax, color=INK, lw=1.2, label="mixture f")
        self._level = canvas.line(ax, color=BLUE, lw=1.2, label="null part π₀")
        self._height = canvas.line(ax, **CUT_OFF, lw=3, label="height of f at x")
        self._null_height = canvas.line(ax, color=BLUE, lw=5, label="its null part")
        self._label = canvas.text(ax, va="bottom")
        self._overflow = canvas.text(ax, 0.065, 0.98 * _TOP, va="top")
        red, blue = (canvas.grip(ax, "D", color=each) for each in (RED, BLUE))
        stops = grid(0.005, 0.5, 0.005)
        self.threshold = self.handle(red, "Threshold x", stops, 0.1, lambda x: (x, 0))
        self.pi0 = self.handle(blue, "π₀", grid(0.1, 1, 0.05), 0.7, lambda level: (0.85, level))

    def _simulate(self) -> None:
        self.genes = simulate_genes(
            _GENES, pi0=self.pi0.value, effect=self.effect.value, rng=self.seed
        )
        self.estimates = qvalues(self.genes.pvalues)
        self._density = self.genes.true_density(_X)
        heights = np.histogram(self.genes.pvalues, _EDGES, density=True)[0]
        fill_bars(self._bars, heights, _EDGES)
        self._curve.set_data(_X, self._density)
        self._level.set_data([0, 1], [self.genes.pi0] * 2)
        self._overflow.set_text(f"↑ {heights[0]:.1f}" if heights[0] > _TOP else "")

    def update(self) -> None:
        settings = (self.pi0.value, self.effect.value, self.seed)
        if settings != self._simulated:
            self._simulate()
            self._simulated = settings
        x, genes = self.threshold.value, self.genes
        self.fdr, self.local_fdr = genes.true_fdr(x), genes.true_local_fdr(x)
        self._draw(x, genes.true_density(x))

        found = genes.outcomes(genes.pvalues <= x)
        nearest = np.abs(genes.pvalues - x).argmin()
        q, local = self.estimates.qvalues[nearest], self.estimates.local_fdr[nearest]
        rows = [
            [name, f"{true:.3f}", f"{estimate:.3f}"]
            for name, true, estimate in (
                (say(r"$\pi_0$"), genes.pi0, self.estimates.pi0),
                ("FDR(x), by areas", self.fdr, q),
                ("fdr(x), by heights", self.local_fdr, local),
            )
        ]
        self.readout.show(
            Table.of(["", "True", "Estimated"], rows),
            say(
                r"**FDR** is the null share of all genes with $p \le x$. The **local fdr** is the "
                "null share of those right at $x$."
            ),
            say(
                r"In this simulation $V/R$ = #1/#2 = #3.",
                *(found.V, found.R, f"{found.false_discovery_proportion:.3f}"),
            ),
        )

    def _draw(self, x: float, height: float) -> None:
        pi0, left = self.genes.pi0, x > _X
        fill_under(self._real, np.r_[_X[left], x], np.r_[self._density[left], height])
        fill_under(self._null, [0, x], [pi0, pi0])
        self._height.set_data([x, x], [pi0, height])
        self._null_height.set_data([x, x], [0, pi0])
        self._label.set_position((x + 0.02, min(height + 0.02 * _TOP, 0.5 * _TOP)))
        self.pi0.tag = f"π₀ = {pi0:g}"
        self._label.set_text(f"x = {x:g}: FDR {self.fdr:.2f}, fdr {self.local_fdr:.2f}")
