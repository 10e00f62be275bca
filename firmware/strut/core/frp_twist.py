"""Twist of an FRP I-shape, by the elastic equations of AISC E4 with a pultrusion's moduli."""

from strut.core.curves import RIGID, exceeds
from strut.core.geometry import measured
from strut.core.twist import Twist, free_twist_stress, held_flange_stress

TYPE_CHECKING = False
if TYPE_CHECKING:
    from strut.core.column import Column
    from strut.core.result import Result
    from strut.core.section import Section

SHEAR_MODULUS = 400.0


def twisting_stress(
    column: "Column", s: "Section", E: float, heat: float, result: "Result"
) -> float:
    """The lowest critical stress. `E` is already hot; `heat` is what that left of it."""
    step, twist = result.step, Twist(column)
    if twist.Lcz < 0.001 or not (twist.passes_braces or exceeds(twist.Lcz, column.KLy)):
        return RIGID
    Lcz, plates = step("Lc", twist.Lcz, "z"), measured("frp", "i", s.d, s.b, s.tf, s.tw)
    torsion = step("G", SHEAR_MODULUS * heat) * step("J", plates.J)
    Fe = step("E4-2", free_twist_stress(s, E * step("Cw", plates.Cw), torsion, Lcz))
    if not twist.on_one_flange:
        return Fe
    if not column.brace:
        column.assume("brace", "flange")
    step("brace-offset", s.d / 2)
    return min(Fe, step("E4-10", held_flange_stress(s, E, torsion, Lcz)))
