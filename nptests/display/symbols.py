"""The TeX commands that we use for symbols, and the characters that they stand for."""

_PAIRS = """
alpha α beta β gamma γ delta δ varepsilon ε eta η theta θ lambda λ mu μ nu ν pi π rho ρ sigma σ
tau τ phi φ chi χ omega ω Delta Δ Lambda Λ Phi Φ Sigma Σ sum Σ prod Π times × cdot · pm ± le ≤ leq ≤
ge ≥ geq ≥ ne ≠ neq ≠ approx ≈ sim ~ to → infty ∞ dots … ldots … cdots … vdots ⋮ mid | lvert |
rvert | in ∈ div ÷ ell ℓ top ᵀ prime ′ epsilon ε
"""
CHARACTER_OF = dict(zip(_PAIRS.split()[::2], _PAIRS.split()[1::2], strict=True))

SUBSCRIPTS = dict(zip("0123456789+-aehijklmnprstx", "₀₁₂₃₄₅₆₇₈₉₊₋ₐₑₕᵢⱼₖₗₘₙₚᵣₛₜₓ", strict=True))
SUPERSCRIPTS = dict(zip("0123456789-n", "⁰¹²³⁴⁵⁶⁷⁸⁹⁻ⁿ", strict=True))
ACCENTS = {"bar": "\u0304", "overline": "\u0304", "hat": "\u0302", "tilde": "\u0303"}
