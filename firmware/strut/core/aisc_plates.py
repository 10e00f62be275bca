"""AISC 360 E7: the area that still works once slender plates have buckled."""

from math import sqrt

from strut.core.result import Refusal, Result
from strut.core.steel import E

TYPE_CHECKING = False
if TYPE_CHECKING:
    from strut.core.section import Section

    # name, how many, width, thickness, lambda_r over sqrt(E/Fy), (c1, c2)
    Plate = tuple[str, int, float, float, float, tuple[float, float]]

# Table E7.1
UNSTIFFENED = (0.22, 1.49)
STIFFENED = (0.18, 1.31)
HSS_WALL = (0.20, 1.38)


def flange_restraint(s: "Section") -> float:
    """kc, Table B4.1a."""
    return min(0.76, max(0.35, 4 / sqrt((s.d - 2 * s.k) / s.tw)))


def plates(s: "Section") -> "tuple[Plate, ...]":
    """Table B4.1a. A measured I-shape counts as welded."""
    d, b, tf, tw, shape = s.d, s.b, s.tf, s.tw, s.shape
    web = ("web", 1, d - 2 * s.k, tw, 1.49, STIFFENED)
    if shape == "i":
        limit = 0.56 if s.numbers else 0.64 * sqrt(flange_restraint(s))
        return ("flange", 4, b / 2, tf, limit, UNSTIFFENED), web
    if shape == "channel":
        return ("flange", 2, b, tf, 0.56, UNSTIFFENED), web
    if shape == "tee":
        return ("flange", 2, b / 2, tf, 0.56, UNSTIFFENED), ("stem", 1, d, tw, 0.75, UNSTIFFENED)
    if shape == "angle":
        return ("leg d", 1, d, tf, 0.45, UNSTIFFENED), ("leg b", 1, b, tf, 0.45, UNSTIFFENED)
    if shape == "box":
        return (
            ("wall d", 2, d - 3 * tf, tf, 1.40, HSS_WALL),
            ("wall b", 2, b - 3 * tf, tf, 1.40, HSS_WALL),
        )
    return ()


def effective_area(s: "Section", Fy: float, Fn: float, result: Result) -> float:
    if s.shape == "tube":
        return _round_effective_area(s, Fy, result)
    step = result.step
    Ae = s.A
    root = sqrt(E / Fn)
    for name, count, b, t, limit, (c1, c2) in plates(s):
        if b <= 0:
            continue
        excess = step("b/t", b / t, name) / step("E7-limit", limit * root, name)
        # Starting E7-3 a hair early removes the 0.1% step that the rounded c2 leaves at the limit.
        if excess > 0.995:
            u = c2 / excess
            be = step("E7-3", min(b, step("width", b, name) * u * (1 - c1 * u)), name)
            Ae -= count * (b - be) * t
    return step("E7-Ae", Ae) if Ae < s.A else Ae


def _round_effective_area(s: "Section", Fy: float, result: Result) -> float:
    """E7-6 and E7-7."""
    D_t = result.step("D/t", s.d / s.tf)
    if D_t >= 0.45 * E / Fy:
        raise Refusal("tube-too-thin", "t", D_t, 0.45 * E / Fy)
    if D_t <= 0.11 * E / Fy:
        return s.A
    return result.step("E7-7", min(1.0, 0.038 * E / (Fy * D_t) + 2 / 3) * s.A)
