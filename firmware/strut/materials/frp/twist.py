"""Twist of an FRP I-shape, by the elastic equations of AISC E4 with a pultrusion's moduli."""

from strut.mechanics.curves import RIGID, exceeds
from strut.mechanics.twist import Twist, follows_y, free_twist_stress, held_flange_stress

TYPE_CHECKING = False
if TYPE_CHECKING:
    from strut.mechanics.column import Column
    from strut.mechanics.result import Result
    from strut.mechanics.section import Section

SHEAR_MODULUS = 400.0


def twisting_stress(
    column: "Column", s: "Section", E: float, heat: float, result: "Result"
) -> float:
    """The lowest critical stress. `E` is already hot; `heat` is what that left of it."""
    if follows_y(column):
        if s.shape == "i" and column.is_shorter_about_y:
            column.presume("braces-stop-twist")
        return RIGID
    from strut.sections.geometry import measured

    step, twist = result.step, Twist(column)
    if twist.Lcz < 0.001 or not (twist.passes_braces or exceeds(twist.Lcz, column.KLy)):
        return RIGID
    Lcz, plates = step("Lc", twist.Lcz, "z"), measured("frp", "i", s.d, s.b, s.tf, s.tw)
    torsion = step("G", SHEAR_MODULUS * heat) * step("J", s.J or plates.J)
    Fe = step("E4-2", free_twist_stress(s, E * step("Cw", plates.Cw), torsion, Lcz))
    if not twist.on_one_flange:
        return Fe
    return min(Fe, held_flange_stress(column, s, E, torsion, Lcz, result))
