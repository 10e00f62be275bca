"""AISC 360 E3 and E4: the lowest elastic buckling stress of a steel column."""

from math import pi

from strut.core.curves import RIGID, euler_stress, exceeds, small_root
from strut.core.result import Refusal, Result
from strut.core.steel import E, G

TYPE_CHECKING = False
if TYPE_CHECKING:
    from strut.core.column import Column
    from strut.core.section import Section


def elastic_stress(column: "Column", s: "Section", result: Result) -> float:
    """Fe of the governing mode. Sets the result's mode and slenderness."""
    step = result.step
    result.slenderness, result.mode = column.slenderness(s)
    step("Lc/r", step("Lc", column.KLx, "x") / step("r", s.rx, "x"), "x")
    step("Lc/r", step("Lc", column.KLy, "y") / step("r", s.ry, "y"), "y")
    Fe = step("E3-4", euler_stress(E, result.slenderness))
    twisting = _twisting_stress(column, s, result) if s.shape in ("i", "channel", "tee") else RIGID
    if twisting < Fe:
        Fe, result.mode = twisting, "torsional" if s.shape == "i" else "flexural-torsional"
    return Fe


def twist_length(column: "Column", s: "Section") -> float:
    given = column.given
    y_factor = column.key_for("K", "y")
    if "Lz" in given:
        if "Kz" not in given:
            factors = column.assume("Kz", column.value(y_factor))
            if len(factors) not in (1, len(given["Lz"])):
                raise Refusal("no-twist-factor", "Kz")
        return column.span("Lz", "Kz" if "Kz" in given else y_factor)[1]
    axis = "x" if s.shape == "angle" and column.KLx > column.KLy else "y"
    if axis == "y" and column.KLy < column.KLx:
        if not column.Ly:
            raise Refusal("no-twist-length", "Lz")
        column.assume("braces-stop-twist")
    if "Kz" in given:
        return column.span(column.key_for("L", axis), "Kz")[1]
    return column.KLx if axis == "x" else column.KLy


def twist_stiffness(s: "Section", Lcz: float, result: Result) -> float:
    """pi^2 E Cw/Lcz^2 + GJ, the bracket of E4-2 and E4-7."""
    step = result.step
    warping = pi * pi * E * step("Cw", s.Cw) / (step("Lc", Lcz, "z") * Lcz)
    return warping + G * step("J", s.J)


def _twisting_stress(column: "Column", s: "Section", result: Result) -> float:
    """E4-2 for an I-shape, E4-3 for a tee or a channel."""
    step = result.step
    Lcz = twist_length(column, s)
    if Lcz < 0.001 or (s.shape == "i" and not exceeds(Lcz, column.KLy)):
        return RIGID
    stiffness = twist_stiffness(s, Lcz, result)
    if s.shape == "i":
        return step("E4-2", stiffness / (step("I", s.Ix, "x") + step("I", s.Iy, "y")))
    Fez = step("E4-7", stiffness / (s.A * step("ro", s.ro) * s.ro))
    axis, slenderness = ("y", column.KLy / s.ry) if s.shape == "tee" else ("x", column.KLx / s.rx)
    Fs = step("Fe-axis", euler_stress(E, slenderness), axis)
    return step("E4-3", Fez * small_root(Fs / Fez, step("H", s.H)), axis)
