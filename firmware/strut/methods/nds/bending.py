"""Wood beam-columns by NDS 3.9 and 15.4."""

from math import sqrt

from strut.mechanics.curves import RIGID, exceeds, over_square, small_root
from strut.mechanics.result import Result
from strut.refusal import Refusal
from strut.sections.bending import section_moduli

TYPE_CHECKING = False
if TYPE_CHECKING:
    from strut.mechanics.column import Column
    from strut.mechanics.section import Section
    from strut.methods.nds.factors import Adjusted


def add_bending(
    values: "Adjusted", s: "Section", Emin: float, FcE: tuple[float, float], result: Result
) -> None:
    """15.4-1, which is 3.9-3 when there is no eccentricity. Axis 1 is x."""
    column, step = values.column, result.step
    d, b, A, Pc, (Sx, Sy) = s.d, s.b, result.area, result.capacity, section_moduli(s)
    m1 = step("m", column.eccentricity("x") * A / Sx, "x")
    m2 = step("m", column.eccentricity("y") * A / Sy, "y")
    fb1, fb2 = step("fb", column.moment("x") / Sx, "x"), step("fb", column.moment("y") / Sy, "y")
    FcE1, FcE2 = column.euler_load("x", FcE[0]), column.euler_load("y", FcE[1])
    Fb1 = Fb2 = FbE = RIGID
    if fb1 or m1:
        Fb1 = values.strength("Fb")
        if s.shape == "rect":
            FbE = _lateral_buckling_stress(column, s, Emin, result)
        CL = step("CL", small_root(FbE / Fb1, 0.95) if d > b else 1)
        if values.kind == "glulam":
            CL = min(CL, step("CV", _volume_factor(column.Lx, d, b)))
        Fb1 = step("Fb'", Fb1 * CL, "x")
    if fb2 or m2:
        Fb2 = step("Fb'", values.strength("Fb", True), "y")

    def interaction(P: float, working: Result | None = None) -> float:
        fc = P / A
        p1, p2 = fc / FcE1, fc / FcE2
        t = ((fb1 + fc * m1) / FbE) ** 2
        if p1 >= 1 or p2 + t >= 1:  # past here the sum turns negative and would pass
            return RIGID
        axial = P * P / (Pc * Pc)
        strong = _amplified(column, "x", fb1, fc * m1, p1) / Fb1
        weak = _amplified(column, "y", fb2, fc * m2, p2 + t) / Fb2
        if working:
            step("fc", fc)
            step("sum", step("term-c", axial) + step("term-x", strong) + step("term-y", weak))
        return axial + strong + weak

    result.solve(interaction, column)


def _amplified(column: "Column", axis: str, fb: float, eccentric: float, u: float) -> float:
    """The bending stress of a moment and of an eccentricity, at this share of the buckling load."""
    on_moment = column.amplifier(axis, 1 / (1 - u))
    return fb * on_moment + eccentric * column.amplifier(axis, (1 + 0.234 * u) / (1 - u))


def general_terms(
    values: "Adjusted",
    s: "Section",
    Emin: float,
    stresses: tuple[float, float, float],
    plies: int,
    Kf: float,
) -> list[tuple[float, float]]:
    """For Strut's general rule, from Fc* and the two FcE. Fastened plies keep Kf of the whole."""
    column, result, (Fc_star, FcE1, FcE2) = values.column, values.result, stresses
    pieces, (Sx, Sy) = plies * s.pieces, section_moduli(s)
    Fx = Fy = Fc_star
    if column.bends_about("x"):
        Fx = min(Fx, values.strength("Fb"))
        if pieces == 1 and s.d > s.b and column.method != "nds97":  # RB is past 3.9's limit
            Fx = min(Fx, over_square(1.20 * Emin, _beam_slenderness(column, s, result)))
    if column.bends_about("y"):
        Fy = min(Fy, values.strength("Fb", True))
    together = Kf * plies if Kf < 1 else 1
    return [
        (Fx * pieces * Sx, FcE1 * result.area),
        (Fy * pieces * Sy * together, Kf * FcE2 * result.area),
    ]


def _beam_slenderness(column: "Column", s: "Section", result: Result) -> float:
    """RB, with le from Table 3.3.3's rule for any loading."""
    # An end that can sway is not held against twist either.
    lu = max(column.scales[1] * column.Ly, column.KLy)
    le = result.step("le-beam", max(min(2.06 * lu, 1.63 * lu + 3 * s.d), 1.84 * lu))
    return result.step("RB", sqrt(le * s.d) / s.b)


def _lateral_buckling_stress(column: "Column", s: "Section", Emin: float, result: Result) -> float:
    """FbE."""
    RB = _beam_slenderness(column, s, result)
    if exceeds(RB, 50):
        raise Refusal("beam-too-slender", column.length_key("y"), RB)
    return result.step("FbE", over_square(1.20 * Emin, RB))


def _volume_factor(L: float, d: float, b: float) -> float:
    """CV, 5.3-1, with the exponent of the species that lose most."""
    CV: float = (252 / max(L, 1) * 12 / d * 5.125 / min(b, 10.75)) ** 0.1
    return min(1.0, CV)
