"""What each method is. Its files in methods/, explain/ and practice/topics/ bear its name."""

from typing import NamedTuple


class Entry(NamedTuple):
    title: str
    lesson: str  # the notebook that teaches it
    designs: tuple[str, ...]  # that it serves, as `advice.QUESTIONS` names them
    followed_by: str = ""  # the usual way to compare pairs after it
    pairs_by: str = ""  # if it compares pairs: its name in a list of the ways to do so
    practised: bool = True


_GROUPS, _BLOCKS, _MEANS = ("independent",), ("blocks",), ("independent", "summaries")

# Panels offer the methods in this order, which has the safer tests of pairs first.
METHODS = {
    "kruskal_wallis": Entry("Kruskal-Wallis test", "02_kruskal_wallis", _GROUPS, "dunn"),
    "dunn": Entry("Dunn's test", "04_which_groups_differ", _GROUPS, pairs_by="Dunn"),
    "conover": Entry("Conover's test", "04_which_groups_differ", _GROUPS, pairs_by="Conover"),
    "median_test": Entry("Median test", "05_median_test", _GROUPS),
    "jonckheere_terpstra": Entry("Jonckheere-Terpstra test", "06_jonckheere_terpstra", _GROUPS),
    "trend_rank": Entry("Trend rank test", "07_trend_rank_test", _GROUPS),
    "friedman": Entry("Friedman test", "09_friedman", _BLOCKS, "nemenyi"),
    "nemenyi": Entry("Nemenyi's test", "09_friedman", _BLOCKS, pairs_by="Nemenyi"),
    "dunn_blocks": Entry(
        "Dunn's test for blocks", "09_friedman", _BLOCKS, pairs_by="Dunn, in blocks"
    ),
    "conover_blocks": Entry(
        "Conover's test for blocks", "09_friedman", _BLOCKS, pairs_by="Conover, in blocks"
    ),
    "aligned_ranks": Entry("Aligned ranks test", "10_aligned_ranks", _BLOCKS),
    "durbin": Entry("Durbin test", "11_durbin", _BLOCKS, "dunn_blocks"),
    "page": Entry("Page test", "12_page", _BLOCKS),
    "cochran_q": Entry("Cochran's Q test", "13_cochran_q", _BLOCKS),
    "one_way_anova": Entry("One-way ANOVA", "14_one_way_anova", _MEANS, "tukey_hsd"),
    "tukey_hsd": Entry("Tukey's HSD", "15_many_comparisons", _MEANS, pairs_by="Tukey"),
    "pairwise_t": Entry("Pairwise t tests", "15_many_comparisons", _MEANS, pairs_by="t tests"),
    "dunnett": Entry("Dunnett's test", "15_many_comparisons", _MEANS, pairs_by="Dunnett"),
    "welch_anova": Entry("Welch's ANOVA", "24_unequal_spreads", _MEANS, "games_howell"),
    "games_howell": Entry(
        "Games-Howell test", "24_unequal_spreads", _MEANS, pairs_by="Games-Howell"
    ),
    "levene": Entry("Levene's test", "24_unequal_spreads", _GROUPS),
    "repeated_measures_anova": Entry("Repeated-measures ANOVA", "25_repeated_measures", _BLOCKS),
    "two_way_anova": Entry("Two-way ANOVA", "16_two_way_anova", ("blocks", "two factors")),
    "simple_effects": Entry("Analysis of simple effects", "16_two_way_anova", ("two factors",)),
    "chi_square_proportions": Entry(
        "Chi-square test of equal proportions", "17_false_discovery_rate", ("counts", "proportions")
    ),
    "chi_square_trend": Entry(
        "Chi-square test for trend", "17_false_discovery_rate", ("proportions",)
    ),
    "adjust_pvalues": Entry("Adjusted p-values", "17_false_discovery_rate", ("p-values",)),
    "qvalues": Entry("q-values", "18_q_values_and_local_fdr", ("p-values",)),
    "random_effects_anova": Entry(
        "Random-effects ANOVA", "19_random_effects_anova", ("random", "summaries")
    ),
    "log_odds_ratios": Entry("Log odds ratios", "20_meta_analysis", (), practised=False),
    "meta_analysis": Entry("Meta-analysis", "20_meta_analysis", ("studies",)),
    "mixed_model": Entry("Mixed model", "21_mixed_models", ("blocks", "clustered")),
}
