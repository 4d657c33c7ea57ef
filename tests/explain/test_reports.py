"""Reports in APA style. The figures are those of the course's sources, or worked by hand."""

import pickle
import re

import numpy as np
import pytest

import nptests as nt
from nptests.catalogue import METHODS
from nptests.explain.common import apa
from tests.explain.examples import example


@pytest.mark.parametrize("method", METHODS)
def test_every_report_is_fit_for_a_paper(method):
    report = example(method).report()
    assert report.endswith(".") and report[0].isupper() and len(report) < 1500
    assert not re.search(r"\b[pq] [=<>] 0|\w=|t curve|Check|\bnan\b|\. [a-z\d]|  ", report)


@pytest.mark.parametrize(
    ("method", "words"),
    [
        ("one_way_anova", "F(5, 1044) = 57.99, p < .001, η² = .22."),
        ("one_way_anova", "NS (M = 3.78, SD = 0.79, n = 200)"),
        ("kruskal_wallis", "H(3) = 8.07, p = .045, ε² = .34."),
        ("kruskal_wallis", "only a rough guide when a group has fewer than 5 values (here: B)."),
        ("friedman", "χ²(2, N = 7) = 10.57, p = .005"),
        ("tukey_hsd", "control − currently_exposed = 7.51, 95% CI [0.83, 14.18]"),
        ("welch_anova", "F(3, 11.34) = 9.53, p = .002"),
        ("games_howell", "A − B = 140.75, 95% CI [−2.27, 283.77], q(4, 8.96) = 4.35"),
        ("repeated_measures_anova", "Greenhouse-Geisser correction, ε = .67."),
        ("simple_effects", "by weight gain where duration is short, F(2, 54) = 12.43"),
        ("chi_square_proportions", "χ²(3, N = 975) = 158.95"),
        ("cochran_q", "B (6 of 10 yes, 60%)"),
        ("meta_analysis", "OR = 0.47, 95% CI [0.33, 0.68]"),
    ],
)
def test_figures(method, words):
    assert words in example(method).report()


def test_margins_of_two_factors_have_their_own_means_and_sds():
    duration, _, days = nt.datasets.load("kidney").values()
    short = days[duration == "short"]
    words = f"short (M = {short.mean():.2f}, SD = {short.std(ddof=1):.2f}, n = 30)"
    assert words in example("two_way_anova").report()


def test_the_level_and_the_kind_of_pvalue_are_stated():
    assert "too little evidence at α = .01" in example("kruskal_wallis", alpha=0.01).report()
    assert "99% CI" in example("tukey_hsd", alpha=0.01).report()
    assert "exact p = " in example("friedman", method="exact").report()
    simulated = example("page", method="montecarlo", n_resamples=999, rng=1).report()
    assert re.search(r"simulated one-sided p = \.\d{3} \(999 shuffles", simulated)
    falling = nt.trend_rank([[9, 8, 7], [6, 5, 4], [3, 2, 1]], alternative="two-sided")
    assert "tend to fall along" in falling.report()


def test_an_adjustment_is_named_only_where_it_is_a_choice():
    for method in ("tukey_hsd", "games_howell", "dunnett", "nemenyi"):
        assert "adjustment" not in example(method).report()
    assert "with Holm adjustment" in example("dunn_blocks", adjust="holm").report()


def test_a_large_statistic_on_the_wrong_side_is_not_the_clearest():
    shifts = dict(zip("abcdefghi", [0, -90, 9, 0, 0, 0, 0, 0, 0], strict=True))
    groups = {name: shift + np.arange(3) for name, shift in shifts.items()}
    report = nt.dunnett(groups, control="a", alternative="greater").report()
    assert "evidence of an increase in 1 of 8" in report
    assert "c − a = 9.00" in report and "b − a" not in report


def test_nor_is_a_large_statistic_on_few_df():
    means, sds, sizes = [0, 0.5, 0.25, 0.25, 9], [1, 1, 1, 1, 1.4], [99, 99, 9, 9, 2]
    report = nt.games_howell(nt.Summaries(means, sds, sizes)).report()
    assert "1 of 10" in report and "was 1 − 2 = −0.50" in report


def test_tukey_does_not_speak_of_the_t_curve():
    assert "t curve" not in " ".join(example("tukey_hsd").to_text().split())


@pytest.mark.parametrize("alpha", [0.1, 0.05, 0.0125, 0.001, 1e-4, 5e-8, 1e-100])
@pytest.mark.parametrize("factor", [1e-3, 0.6, 0.99, 1 - 1e-7, 1, 1 + 1e-7, 1.01, 1.4, 7])
def test_rounding_keeps_p_on_its_side_of_alpha(alpha, factor):
    _, sign, shown = apa.p_value(alpha * factor, alpha).split()
    if sign == "<":
        assert alpha * factor < float(shown) <= alpha
    else:
        assert np.sign(float(shown) - alpha) == np.sign(factor - 1)


def test_small_values_keep_their_digits():
    data = {"a": [0.0011, 0.0012, 0.0013], "b": [0.0021, 0.0022, 0.0023]}
    assert "a (Mdn = 0.00120," in nt.kruskal_wallis(data).report()
    assert "a − b = −0.00100," in nt.tukey_hsd(data).report()
    tiny = {name: np.multiply(values, 1e-9) for name, values in data.items()}
    assert "M = 1.20e−12" in nt.one_way_anova(tiny).report()


def test_long_lists_are_cut_short():
    report = nt.tukey_hsd(np.arange(120.0).reshape(40, 3).tolist()).report()
    assert "lowest was 1 (M = 1.00" in report and "highest 40 (M = 118.00" in report
    assert report.count("CI [") == 6 and report.endswith("more.")


def test_lost_values_are_reported_and_a_files_title_is_not():
    samples = nt.read_samples("Missing plants\nA,B\n1,4\nNA,5\n2,6\n3,7\n")
    result = nt.one_way_anova(samples)
    assert "above the headings" in result.notes[0]
    assert result.report().count("left out") == 1 and "1 missing value" in result.report()


def test_a_caveat_is_a_string_that_survives_pickling():
    note = pickle.loads(pickle.dumps(apa.Caveat("Rough.", "Check it.")))
    assert (note, list(apa.caveats([note, "Other."]))) == ("Rough. Check it.", ["Rough."])
