"""A single angle. `d` is its longer leg, and z its weakest axis."""

from math import sqrt

from strut.sections.geometry import from_sides
from strut.sections.open_plates import add_polar_radius, add_web_and_flanges, centroid_of_plates

TYPE_CHECKING = False
if TYPE_CHECKING:
    from strut.declared.names import Given
    from strut.mechanics.section import Section
    from strut.sections.shape import Plate


def from_sizes(material: str, given: "Given") -> "Section":
    return from_sides(material, "angle", given)


def add_properties(s: "Section", radius: float) -> None:
    Ixy = add_web_and_flanges(s, 1, True, radius)
    short, long = s.b - s.tw / 2, s.d - s.tf / 2
    s.Cw = ((short * s.tf) ** 3 + (long * s.tw) ** 3) / 36
    s.rz = sqrt(((s.Ix + s.Iy) / 2 - sqrt((s.Ix - s.Iy) ** 2 / 4 + Ixy * Ixy)) / s.A)
    add_polar_radius(s)


def plates(s: "Section") -> "tuple[Plate, ...]":
    return ("leg d", 1, "leg", s.d, s.tf), ("leg b", 1, "leg", s.b, s.tf)


def thinned(s: "Section", tf: float, tw: float) -> tuple[float, float]:
    return s.d - (s.tf - tf) / 2, s.b - (s.tw - tw) / 2


def centroid(s: "Section") -> tuple[float, float]:
    return centroid_of_plates(s, 1, True)


def section_moduli(s: "Section") -> tuple[float, float]:
    Sz = s.A * s.rz / (2 * sqrt(s.d / s.b))
    return Sz, Sz
