"""Holes and dents in steel."""

from math import exp, sqrt

from strut.mechanics.curves import exceeds
from strut.rating.damage.zone import HOLES
from strut.refusal import Refusal
from strut.sections.shape import shape_named

TYPE_CHECKING = False
if TYPE_CHECKING:
    from strut.declared.names import Given
    from strut.mechanics.section import Section
    from strut.rating.damage.found import Found
    from strut.sections.shape import Hole

FLANGE_HOLE_SHIFT = 1.5  # on that about y, as the holed flange also bends by itself


def with_holes_and_dent(found: "Found", new: "Section", given: "Given") -> "list[Found]":
    geometry, worn, all_found = shape_named(new.shape).geometry(), found.section, [found]
    for name in HOLES:
        if given.get(name):
            widest = geometry.room_for_hole(worn, name) / 2
            if exceeds(given[name], widest):
                raise Refusal("hole-too-large", name, widest)
            places = geometry.hole_places(worn, name, given[name])
            all_found = [_holed(each, place) for each in all_found for place in places]
    if given.get("dent"):
        deepest = min(0.2 * worn.d, 10 * worn.tf)
        if exceeds(given["dent"], deepest):
            raise Refusal("dent-too-deep", "dent", deepest)
        all_found = [_dented(each, given["dent"]) for each in all_found]
    return all_found


def _holed(found: "Found", hole: "Hole") -> "Found":
    Ah, from_x, from_y = hole
    s = found.section
    A = s.A - Ah
    Ix_left = 1 - Ah * from_x * from_x * s.A / A / s.Ix
    Iy_left = 1 - Ah * from_y * from_y * s.A / A / s.Iy
    if min(Ix_left, Iy_left) <= 0:
        raise Refusal("worn-through", "hole")
    holed = found.with_section(_scaled(s, A / s.A, Ix_left, Iy_left))
    holed.working += (
        ("hole-area", Ah, ""),
        ("hole-offset", from_x, "x"),
        ("hole-offset", from_y, "y"),
    )
    if s.shape == "tube":
        holed.shift_either_way(Ah * from_x / A, Ah * from_y / A)
    else:
        holed.fixed[0] += Ah * from_x / A
        holed.fixed[1] += Ah * from_y / A * (FLANGE_HOLE_SHIFT if s.shape == "i" else 1)
    return holed


def _dented(found: "Found", dent: float) -> "Found":
    """NORSOK N-004's factors. The bound of D/30 on the wall, and the shift, are Strut's."""
    s = found.section
    u = dent / min(s.tf, s.d / 30)
    dented = found.with_section(_scaled(s, exp(-0.08 * u), exp(-0.06 * u), exp(-0.06 * u)))
    dented.working += (("dent-ratio", u, ""),)
    dented.shift_either_way(dent / 2, dent / 2)
    return dented


def _scaled(whole: "Section", on_area: float, on_x: float, on_y: float) -> "Section":
    s = whole.copy()
    s.A *= on_area
    s.Ix, s.Sx, s.Zx, s.rx = s.Ix * on_x, s.Sx * on_x, s.Zx * on_x, s.rx * sqrt(on_x / on_area)
    s.Iy, s.Sy, s.Zy, s.ry = s.Iy * on_y, s.Sy * on_y, s.Zy * on_y, s.ry * sqrt(on_y / on_area)
    return s
