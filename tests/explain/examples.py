"""Every method, on the course's data."""

import nptests as nt
from nptests.datasets import load

_DATA = {
    "medicine": ["kruskal_wallis", "median_test", "welch_anova", "games_howell", "levene"],
    "ocular": ["dunn", "conover"],
    "braking": ["jonckheere_terpstra"],
    "heartbeat": ["trend_rank"],
    "pulse": ["friedman", "conover_blocks", "mixed_model", "nemenyi"],
    "square": ["aligned_ranks", "repeated_measures_anova"],
    "weight": ["durbin", "dunn_blocks"],
    "dose": ["page"],
    "brand": ["cochran_q"],
    "pulmonary": ["one_way_anova", "pairwise_t"],
    "lead": ["tukey_hsd"],
    "snp": ["adjust_pvalues", "qvalues"],
    "dyestuff": ["random_effects_anova"],
}


def example(method, /, **options):
    run = getattr(nt, method)
    if method in ("chi_square_trend", "chi_square_proportions"):
        _, cases, totals = load("alcohol").values()
        return run(cases, totals=totals, **options)
    if method in ("log_odds_ratios", "meta_analysis"):
        trials, *counts = load("bcg").values()
        ratios = nt.log_odds_ratios(*counts, labels=trials)
        return ratios if method == "log_odds_ratios" else run(ratios, **options)
    if method == "dunnett":
        return run(load("lead"), control="control", **options)
    if method in ("two_way_anova", "simple_effects"):
        duration, gain, days = load("kidney").values()
        return run(days, rows=duration, columns=gain, names=("duration", "weight gain"), **options)
    [name] = [name for name, methods in _DATA.items() if method in methods]
    return run(load(name), **options)
