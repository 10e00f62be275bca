"""A round tube or pipe."""

from math import asin

from strut.sections.geometry import add_elastic_moduli, add_hollow, from_sides

TYPE_CHECKING = False
if TYPE_CHECKING:
    from strut.declared.names import Given, Name
    from strut.mechanics.section import Section
    from strut.sections.shape import Hole, Plate


def from_sizes(material: str, given: "Given") -> "Section":
    return from_sides(material, "tube", given)


def add_properties(s: "Section", radius: float) -> None:
    add_hollow(s, (s.d - s.tf) / 2)
    add_elastic_moduli(s)


def plates(s: "Section") -> "tuple[Plate, ...]":
    return ()


def thinned(s: "Section", tf: float, tw: float) -> tuple[float, float]:
    return s.d - (s.tf - tf), s.b - (s.tw - tw)


def hole_places(s: "Section", name: "Name", size: float) -> "tuple[Hole, ...]":
    """It is taken to weaken both axes, since it may face either."""
    R = (s.d - s.tf) / 2
    return ((2 * R * s.tf * asin(size / s.d), R, R),)


def room_for_hole(s: "Section", name: "Name") -> float:
    return s.d
