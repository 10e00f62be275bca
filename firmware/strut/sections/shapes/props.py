"""A section known only by its area and radii."""

from strut.mechanics.section import Section

TYPE_CHECKING = False
if TYPE_CHECKING:
    from strut.declared.names import Given
    from strut.sections.shape import Plate


def from_sizes(material: str, given: "Given") -> Section:
    s = Section(material, "props")
    s.name, s.A, s.rx, s.ry = "props", given["A"], given["rx"], given["ry"]
    return s


def plates(s: Section) -> "tuple[Plate, ...]":
    return ()
