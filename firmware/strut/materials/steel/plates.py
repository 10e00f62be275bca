"""When a steel plate is slender, which every edition of AISC's specification agrees on."""

from math import sqrt

TYPE_CHECKING = False
if TYPE_CHECKING:
    from strut.mechanics.section import Section

# Table B4.1a: lambda_r over sqrt(E/Fy), by the kind of plate.
SLENDER_FROM = {"flange": 0.56, "stem": 0.75, "leg": 0.45, "web": 1.49, "wall": 1.40}
WELDED_FLANGE = 0.64


def flange_restraint(s: "Section") -> float:
    """kc, Table B4.1a."""
    return min(0.76, max(0.35, 4 / sqrt((s.d - 2 * s.k) / s.tw)))


def slender_from(s: "Section", kind: str) -> float:
    """A measured I-shape counts as welded."""
    if kind == "flange" and s.shape == "i" and not s.numbers:
        return WELDED_FLANGE * sqrt(flange_restraint(s))
    return SLENDER_FROM[kind]
