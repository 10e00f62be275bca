"""The length over which a column is free to twist, and the stresses at which an I-shape does."""

from math import pi

from strut.mechanics.curves import exceeds
from strut.refusal import Refusal

TYPE_CHECKING = False
if TYPE_CHECKING:
    from strut.mechanics.column import Column
    from strut.mechanics.result import Result
    from strut.mechanics.section import Section


class Twist:
    """`Lz` is the longest span between points held against twist, and `Lcz` its K L."""

    def __init__(self, column: "Column") -> None:
        given, brace = column.given, column.given.get("brace")
        axis = _axis_followed(column)
        length_key = column.length_key("z" if "Lz" in given else axis)
        factor_axis = "z" if "Kz" in given else axis
        factor_key = column.factor_key(factor_axis)
        if "Lz" in given and "Kz" not in given:
            ends = column.assume("Kz", column.value(factor_key))
            if len(ends) not in (1, len(given["Lz"])):
                raise Refusal("no-twist-factor", "Kz")
        self.Lz, self.Lcz = column.span(length_key, factor_key)
        if brace and factor_axis == "x":  # the looser ends of the two axes
            self.Lcz = max(self.Lcz, column.greatest_factor("y") * self.Lz)
        self.sways = column.sways(factor_axis)
        self.passes_braces = exceeds(self.Lz, column.Ly)  # some of the y braces let it twist
        self.on_one_flange = self.passes_braces and brace != "centre"


def _axis_followed(column: "Column") -> str:
    """Whose length and ends twist takes, where it has none of its own."""
    if "Lz" in column.given:
        return "y"
    if column.section.rz:  # an angle buckles over its longer length
        return "x" if column.KLx > column.KLy else "y"
    return "x" if "brace" in column.given and exceeds(column.Lx, column.Ly) else "y"


def follows_y(column: "Column") -> bool:
    """Nothing was said of twist, so it is held wherever the y axis is."""
    given = column.given
    return not ("Lz" in given or "Kz" in given or "brace" in given)


def bracing_unexplained(column: "Column") -> bool:
    return "Lz" not in column.given and "brace" not in column.given


def free_twist_stress(s: "Section", warping: float, torsion: float, Lcz: float) -> float:
    """AISC E4-2, from E Cw and G J."""
    return (pi * pi * warping / (Lcz * Lcz) + torsion) / (s.Ix + s.Iy)


def held_flange_stress(
    column: "Column", s: "Section", E: float, torsion: float, Lcz: float, result: "Result"
) -> float:
    """AISC E4-10: twist about braces on the face of one flange."""
    if "brace" not in column.given:
        column.assume("brace", "flange")
    a, ho = result.step("brace-offset", s.d / 2), s.ho or s.d - s.tf
    warping = pi * pi * E * s.Iy * (ho * ho / 4 + a * a) / (Lcz * Lcz)
    return result.step("E4-10", (warping + torsion) / (s.A * (s.rx * s.rx + s.ry * s.ry + a * a)))
