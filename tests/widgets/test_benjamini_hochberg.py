import numpy as np
import pytest
from scipy import stats

from nptests import DataError, simulate_genes, widgets
from tests.cases import HOSTILE_LABELS
from tests.widgets.driving import click, drive_to_both_ends, text_of

GENES = simulate_genes(rng=1)


@pytest.mark.parametrize(
    "p",
    [None, GENES, simulate_genes(3, pi0=1, rng=1), [0], [0, 1, None, 1], np.linspace(0, 1, 12_000)],
)
@pytest.mark.slow
def test_every_control_reaches_both_ends(p):
    drive_to_both_ends(widgets.benjamini_hochberg(p))


def test_snp_follows_alpha_and_m():
    panel = widgets.benjamini_hochberg()
    assert "Benjamini-Hochberg 1 Bonferroni 1" in text_of(panel)
    assert "40 of the p-values unseen" in text_of(panel)
    panel.alpha.value = 0.175  # past the printed FDR of .16, and short of .18
    assert "Benjamini-Hochberg 6 Bonferroni 1" in text_of(panel)
    panel.alpha.value, panel.m.value = 0.05, 10
    assert "Benjamini-Hochberg 10 Bonferroni 1" in text_of(panel)
    assert "unseen" not in text_of(panel)


@pytest.mark.parametrize("m", [100, 2000])
def test_simulated_genes_are_counted_against_the_truth(m):
    panel = widgets.benjamini_hochberg(GENES, alpha=0.1)
    panel.m.value = m
    reject, null = stats.false_discovery_control(GENES.pvalues[:m]) <= 0.1, GENES.is_null[:m]
    cells = {"V": reject & null, "S": reject & ~null, "U": ~reject & null, "T": ~reject & ~null}
    for letter, genes in cells.items():
        assert f"{letter} = {genes.sum():,} " in text_of(panel)
    assert len(panel._false.get_xdata()) == cells["V"].sum()


def test_simulating_again_keeps_the_model():
    panel = widgets.benjamini_hochberg(simulate_genes(300, pi0=0.5, effect=2, n=4, rng=1))
    before = text_of(panel)
    click(panel, "Simulate again")
    assert text_of(panel) != before
    assert (panel.genes.m, panel.genes.pi0, panel.genes.effect, panel.genes.n) == (300, 0.5, 2, 4)


def test_names_stay_text_and_a_missing_pvalue_is_named():
    panel = widgets.benjamini_hochberg(
        dict(zip(HOSTILE_LABELS, [1e-3, 2e-3, None, 1], strict=True))
    )
    assert "&lt;b&gt;x" in panel.static_html()
    assert "missing (=1+1)" in text_of(panel)


@pytest.mark.parametrize(("p", "m"), [([0.1, 2], None), ([0.1, 0.2], 1), (GENES, 5000), (GENES, 0)])
def test_refuses(p, m):
    with pytest.raises(DataError):
        widgets.benjamini_hochberg(p, m=m)
