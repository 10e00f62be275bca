"""An I-shape: two equal flanges and a web."""

from math import sqrt

from strut.sections.geometry import add_elastic_moduli, from_flanges
from strut.sections.open_plates import add_web_and_flanges

TYPE_CHECKING = False
if TYPE_CHECKING:
    from strut.declared.names import Given, Name
    from strut.mechanics.section import Section
    from strut.sections.shape import Hole, Plate


def from_sizes(material: str, given: "Given") -> "Section":
    return from_flanges(material, "i", given)


def add_properties(s: "Section", radius: float) -> None:
    add_web_and_flanges(s, 2, False, radius)
    add_elastic_moduli(s)
    b, h = s.b, s.d - 2 * s.tf
    flange_area, web_area = 2 * b * s.tf, h * s.tw
    s.Zx = flange_area * s.ho / 2 + web_area * h / 4
    s.Zy = (flange_area * b + web_area * s.tw) / 4
    s.Cw = flange_area * b * b * s.ho * s.ho / 48
    s.rts = sqrt(s.Iy * s.ho / (2 * s.Sx))


def plates(s: "Section") -> "tuple[Plate, ...]":
    return ("flange", 4, "flange", s.flange_width() / 2, s.tf), (
        "web",
        1,
        "web",
        s.d - 2 * s.k,
        s.tw,
    )


def thinned(s: "Section", tf: float, tw: float) -> tuple[float, float]:
    return s.d - (s.tf - tf), s.b


def hole_places(s: "Section", name: "Name", size: float) -> "tuple[Hole, ...]":
    if name == "webhole":  # at the end of the clear web
        return ((size * s.tw, (room_for_hole(s, name) - size) / 2, 0.0),)
    return ((size * s.tf, (s.d - s.tf) / 2, (s.b - size) / 2),)  # at a flange's tip


def room_for_hole(s: "Section", name: "Name") -> float:
    return s.d - 2 * s.k if name == "webhole" else s.b
