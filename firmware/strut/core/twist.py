"""The length over which a column is free to twist, and the stresses at which an I-shape does."""

from math import pi

from strut.core.curves import exceeds
from strut.core.result import Refusal

TYPE_CHECKING = False
if TYPE_CHECKING:
    from strut.core.column import Column
    from strut.core.section import Section


class Twist:
    """`Lz` is the longest span between points held against twist, and `Lcz` its K L."""

    def __init__(self, column: "Column") -> None:
        given = column.given
        along_x = exceeds(column.Lx, column.Ly) and column.brace is not None
        if column.section.shape == "angle":  # it buckles over its longer length
            along_x = column.KLx > column.KLy
        axis = "x" if along_x and "Lz" not in given else "y"
        length_key = "Lz" if "Lz" in given else column.key_for("L", axis)
        factor_key = "Kz" if "Kz" in given else column.key_for("K", axis)
        if "Lz" in given and "Kz" not in given:
            factors = column.assume("Kz", column.value(factor_key))
            if len(factors) not in (1, len(given["Lz"])):
                raise Refusal("no-twist-factor", "Kz")
        self.Lz, self.Lcz = column.span(length_key, factor_key)
        self.sways = column.sways("z" if "Kz" in given else axis)
        if axis == "x" and column.brace and "Kz" not in given:  # the looser ends of the two axes
            self.Lcz = max(self.Lcz, column.greatest_factor("y") * self.Lz)
        # Some of the y braces let it twist.
        self.passes_braces = exceeds(self.Lz, column.Ly)
        self.on_one_flange = self.passes_braces and column.brace != "centre"


def braces_assumed_to_stop_twist(column: "Column") -> bool:
    return "Lz" not in column.given and not column.brace and exceeds(column.Lx, column.Ly)


def free_twist_stress(s: "Section", warping: float, torsion: float, Lcz: float) -> float:
    """AISC E4-2, from E Cw and G J."""
    return (pi * pi * warping / (Lcz * Lcz) + torsion) / (s.Ix + s.Iy)


def held_flange_stress(s: "Section", E: float, torsion: float, Lcz: float) -> float:
    """AISC E4-10: twist about braces on the face of one flange."""
    a, ho = s.d / 2, s.ho or s.d - s.tf
    warping = pi * pi * E * s.Iy * (ho * ho / 4 + a * a) / (Lcz * Lcz)
    return (warping + torsion) / (s.A * (s.rx * s.rx + s.ry * s.ry + a * a))
