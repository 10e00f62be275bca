"""A rectangular tube."""

from strut.sections.geometry import add_elastic_moduli, add_hollow, from_sides

TYPE_CHECKING = False
if TYPE_CHECKING:
    from strut.declared.names import Given, Name
    from strut.mechanics.section import Section
    from strut.sections.shape import Hole, Plate


def from_sizes(material: str, given: "Given") -> "Section":
    return from_sides(material, "box", given)


def add_properties(s: "Section", radius: float) -> None:
    add_hollow(s, radius)
    add_elastic_moduli(s)


def plates(s: "Section") -> "tuple[Plate, ...]":
    return ("wall d", 2, "wall", s.d - 3 * s.tf, s.tf), ("wall b", 2, "wall", s.b - 3 * s.tf, s.tf)


def thinned(s: "Section", tf: float, tw: float) -> tuple[float, float]:
    return s.d - (s.tf - tf), s.b - (s.tw - tw)


def hole_places(s: "Section", name: "Name", size: float) -> "tuple[Hole, ...]":
    """In a corner, in either wall."""
    t = s.tf
    in_deep_wall = size * t, (s.d - t - size) / 2, (s.b - t) / 2
    in_wide_wall = size * t, (s.d - t) / 2, (s.b - t - size) / 2
    return in_deep_wall, in_wide_wall


def room_for_hole(s: "Section", name: "Name") -> float:
    return min(s.d, s.b) - 2 * s.tf
