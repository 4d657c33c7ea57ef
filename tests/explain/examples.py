"""Every method, on the course's data."""

import nptests as nt
from nptests.datasets import load

_DATA = {
    "medicine": ["kruskal_wallis", "median_test"],
    "ocular": ["dunn", "conover"],
    "braking": ["jonckheere_terpstra"],
    "heartbeat": ["trend_rank"],
    "pulse": ["friedman", "conover_blocks", "mixed_model"],
    "square": ["aligned_ranks"],
    "weight": ["durbin"],
    "dose": ["page"],
    "brand": ["cochran_q"],
    "pulmonary": ["one_way_anova", "pairwise_t"],
    "lead": ["tukey_hsd"],
    "snp": ["adjust_pvalues", "qvalues"],
    "dyestuff": ["random_effects_anova"],
}


def example(method, /, **options):
    run = getattr(nt, method)
    if method == "chi_square_trend":
        _, cases, totals = load("alcohol").values()
        return run(cases, totals=totals, **options)
    if method in ("log_odds_ratios", "meta_analysis"):
        trials, *counts = load("bcg").values()
        ratios = nt.log_odds_ratios(*counts, labels=trials)
        return ratios if method == "log_odds_ratios" else run(ratios, **options)
    if method == "two_way_anova":
        duration, gain, days = load("kidney").values()
        return run(days, rows=duration, columns=gain, names=("duration", "weight gain"), **options)
    [name] = [name for name, methods in _DATA.items() if method in methods]
    return run(load(name), **options)
