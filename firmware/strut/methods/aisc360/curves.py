"""What the chapters of AISC 360 share: the column curve, the interaction and their factors."""

ADVISED_SLENDERNESS = 200
PHI = 0.90
OMEGA = 1.67
ASD_TO_STRENGTH = 1.6  # alpha, Appendix 8


def nominal_stress(Fy: float, Fe: float) -> float:
    """E3-2 and E3-3."""
    if Fy > 2.25 * Fe:
        return 0.877 * Fe
    Fn: float = 0.658 ** (Fy / Fe) * Fy
    return Fn


def combined(p: float, m: float) -> float:
    """H1-1a and H1-1b."""
    return p + 8 * m / 9 if p >= 0.2 else p / 2 + m
