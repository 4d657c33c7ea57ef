"""What every test offers: a level of one's own, and unpacking."""

import matplotlib.pyplot as plt
import pytest
from scipy import stats

import nptests
from nptests import DataError, datasets, practice
from nptests.catalogue import METHODS

TESTS = [
    name
    for name, entry in METHODS.items()
    if entry.practised and not entry.pairs_by and entry.designs != ("p-values",)
]


def at_level(name, alpha):
    result = practice.problem(name, seed=2).solution
    if name == "mixed_model":
        return nptests.mixed_model(result.data, alpha=alpha)
    result.again.keywords["alpha"] = alpha
    return result.with_data(result.data)


@pytest.mark.parametrize("name", TESTS)
def test_alpha_sets_every_verdict(name):
    strict, lax = at_level(name, 1e-9), at_level(name, 0.987)
    assert "**Reject" not in strict.to_markdown() + strict.steps.to_markdown()
    assert "**Do not reject" not in lax.to_markdown() + lax.steps.to_markdown()
    assert "0.987" in lax.to_text()
    if name not in ("mixed_model", "simple_effects"):
        assert (strict.reject, lax.reject) == (False, True)
        assert tuple(lax) == (lax.statistic, lax.pvalue)
    with pytest.raises(DataError, match="alpha must lie between"):
        at_level(name, 5)


def test_alpha_sets_the_critical_value_and_the_figure():
    result = nptests.one_way_anova(datasets.load("pulmonary"), alpha=0.001)
    assert result.critical_value == pytest.approx(stats.f.isf(0.001, 5, 1044))
    assert result.steps["critical_value"].value == result.critical_value
    assert "α = 0.001" in result.plot().figure.get_label()
    plt.close("all")


def test_practice_decides_at_the_level_given():
    medicine = datasets.load("medicine")  # p = 0.0446
    problem = practice.problem("kruskal_wallis", data=medicine, alpha=0.01)
    assert problem.question("decision").answer == "do not reject"
    assert "α = 0.01" in problem.to_text()
