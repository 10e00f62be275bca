"""What Strut's general rule for bending needs of a section."""

from strut.mechanics.curves import euler_stress
from strut.sections.shape import shape_named

TYPE_CHECKING = False
if TYPE_CHECKING:
    from strut.mechanics.section import Section


def bending_terms(
    s: "Section", KLx: float, KLy: float, F: float, E: float
) -> list[tuple[float, float]]:
    """F S and Euler's load, about x and then y, with F and E on the method's basis."""
    Sx, Sy = section_moduli(s)
    if s.rz:  # an angle bends about z, over its longer length
        return [(F * Sy, euler_stress(E * s.A * s.rz * s.rz, max(KLx, KLy)))] * 2
    return [(F * Sx, euler_stress(E * s.Ix, KLx)), (F * Sy, euler_stress(E * s.Iy, KLy))]


def section_moduli(s: "Section") -> tuple[float, float]:
    """To the farthest fibre, about x and about y, or about an angle's z."""
    shape = shape_named(s.shape)
    if shape.lopsided:
        return shape.geometry().section_moduli(s)
    return 2 * s.Ix / s.d, 2 * s.Iy / s.b
