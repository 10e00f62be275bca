"""A tee: one flange and a stem."""

from strut.sections.geometry import from_flanges
from strut.sections.open_plates import add_polar_radius, add_web_and_flanges, centroid_of_plates

TYPE_CHECKING = False
if TYPE_CHECKING:
    from strut.declared.names import Given
    from strut.mechanics.section import Section
    from strut.sections.shape import Plate


def from_sizes(material: str, given: "Given") -> "Section":
    return from_flanges(material, "tee", given)


def add_properties(s: "Section", radius: float) -> None:
    add_web_and_flanges(s, 1, False, radius)
    stem = s.d - s.tf / 2
    s.Cw = (s.b * s.tf) ** 3 / 144 + (stem * s.tw) ** 3 / 36
    add_polar_radius(s)


def plates(s: "Section") -> "tuple[Plate, ...]":
    return ("flange", 2, "flange", s.flange_width() / 2, s.tf), ("stem", 1, "stem", s.d, s.tw)


def thinned(s: "Section", tf: float, tw: float) -> tuple[float, float]:
    return s.d - (s.tf - tf) / 2, s.b


def centroid(s: "Section") -> tuple[float, float]:
    return centroid_of_plates(s, 1, False)


def section_moduli(s: "Section") -> tuple[float, float]:
    return s.Ix / (s.d - s.tf / 2 - centroid(s)[1]), 2 * s.Iy / s.b
