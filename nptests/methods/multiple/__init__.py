"""Many tests at once."""

from .adjust import adjust_pvalues
from .genes import simulate_genes
from .qvalue import qvalues
from .trend import chi_square_trend

__all__ = ["adjust_pvalues", "chi_square_trend", "qvalues", "simulate_genes"]
