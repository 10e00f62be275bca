"""A solid rectangle."""

from strut.sections.geometry import add_elastic_moduli, add_solid, from_sides

TYPE_CHECKING = False
if TYPE_CHECKING:
    from strut.declared.names import Given
    from strut.mechanics.section import Section
    from strut.sections.shape import Plate


def from_sizes(material: str, given: "Given") -> "Section":
    return from_sides(material, "rect", given)


def add_properties(s: "Section", radius: float) -> None:
    add_solid(s, 1, s.d, s.b, 0.0)
    add_elastic_moduli(s)


def plates(s: "Section") -> "tuple[Plate, ...]":
    return ()
