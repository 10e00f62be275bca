"""AISC 360 E3 and E4: the lowest elastic buckling stress of a steel column."""

from math import pi

from strut.core.curves import RIGID, euler_stress, exceeds, small_root
from strut.core.result import Refusal, Result
from strut.core.steel import E, G
from strut.core.twist import Twist, held_flange_stress

TYPE_CHECKING = False
if TYPE_CHECKING:
    from strut.core.column import Column
    from strut.core.section import Section


def elastic_stress(column: "Column", s: "Section", result: Result) -> float:
    """Fe of the governing mode. Sets the result's mode and slenderness."""
    step = result.step
    twist = _twist(column) if s.shape in ("i", "channel", "tee") else None
    Lcy = column.KLy
    if twist and twist.on_one_flange and s.shape != "i":  # such braces earn these no credit
        Lcy = max(Lcy, column.greatest_factor("y") * twist.Lz)
        result.warn("braces-ignored", twist.Lz)
    x = step("Lc/r", step("Lc", column.KLx, "x") / step("r", s.rx, "x"), "x")
    y = step("Lc/r", step("Lc", Lcy, "y") / step("r", s.ry, "y"), "y")
    result.slenderness, result.mode = (x, "flexural-x") if exceeds(x, y) else (y, "flexural-y")
    Fe = step("E3-4", euler_stress(E, result.slenderness))
    if not twist or twist.Lcz < 0.001:
        return Fe
    if s.shape == "i":
        twisting, mode = _torsional_stress(column, s, twist, result), "torsional"
    else:
        twisting = _flexural_torsional_stress(
            s, twist.Lcz, x if s.shape == "channel" else y, result
        )
        mode = "flexural-torsional"
    if twisting < Fe:
        Fe, result.mode = twisting, mode
    return Fe


def _twist(column: "Column") -> Twist:
    if "Lz" not in column.given and not column.brace and column.KLy < column.KLx:
        if not column.Ly:
            raise Refusal("no-twist-length", "Lz")
        column.assume("braces-stop-twist")
    return Twist(column)


def twist_stiffness(s: "Section", Lcz: float, result: Result) -> float:
    """pi^2 E Cw/Lcz^2 + GJ, the bracket of E4-2 and E4-7."""
    step = result.step
    warping = pi * pi * E * step("Cw", s.Cw) / (step("Lc", Lcz, "z") * Lcz)
    return warping + G * step("J", s.J)


def _torsional_stress(column: "Column", s: "Section", twist: Twist, result: Result) -> float:
    """E4-2, and E4-10 where the braces hold one flange."""
    step = result.step
    if not (twist.on_one_flange or exceeds(twist.Lcz, column.KLy)):
        return RIGID
    stiffness = twist_stiffness(s, twist.Lcz, result)
    Fe = step("E4-2", stiffness / (step("I", s.Ix, "x") + step("I", s.Iy, "y")))
    if not twist.on_one_flange:
        return Fe
    if not column.brace:
        column.assume("brace", "flange")
    step("ho", s.ho)
    step("brace-offset", s.d / 2)
    return min(Fe, step("E4-10", held_flange_stress(s, E, G * s.J, twist.Lcz)))


def _flexural_torsional_stress(
    s: "Section", Lcz: float, slenderness: float, result: Result
) -> float:
    """E4-3, with the slenderness about the axis of symmetry."""
    step, axis = result.step, "y" if s.shape == "tee" else "x"
    Fez = step("E4-7", twist_stiffness(s, Lcz, result) / (s.A * step("ro", s.ro) * s.ro))
    Fs = step("Fe-axis", euler_stress(E, slenderness), axis)
    return step("E4-3", Fez * small_root(Fs / Fez, step("H", s.H)), axis)
