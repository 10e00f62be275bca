"""A channel, with its flanges taken as flat."""

from strut.sections.geometry import from_flanges
from strut.sections.open_plates import add_polar_radius, add_web_and_flanges, centroid_of_plates

TYPE_CHECKING = False
if TYPE_CHECKING:
    from strut.declared.names import Given
    from strut.mechanics.section import Section
    from strut.sections.shape import Plate


def from_sizes(material: str, given: "Given") -> "Section":
    return from_flanges(material, "channel", given)


def add_properties(s: "Section", radius: float) -> None:
    add_web_and_flanges(s, 2, True, radius)
    outstand = s.b - s.tw / 2
    flange, web = outstand * s.tf, s.ho * s.tw
    s.xo += 3 * outstand * flange / (6 * flange + web)  # the shear centre lies behind the web
    s.Cw = flange * (outstand * s.ho) ** 2 * (3 * flange + 2 * web) / (12 * (6 * flange + web))
    add_polar_radius(s)


def plates(s: "Section") -> "tuple[Plate, ...]":
    return ("flange", 2, "flange", s.b, s.tf), ("web", 1, "web", s.d - 2 * s.k, s.tw)


def thinned(s: "Section", tf: float, tw: float) -> tuple[float, float]:
    return s.d - (s.tf - tf), s.b - (s.tw - tw) / 2


def centroid(s: "Section") -> tuple[float, float]:
    return centroid_of_plates(s, 2, True)


def section_moduli(s: "Section") -> tuple[float, float]:
    return 2 * s.Ix / s.d, s.Iy / (s.b - s.tw / 2 - centroid(s)[0])
