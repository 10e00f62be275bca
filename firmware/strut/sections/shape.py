"""The shapes, as declared. Each is a .toml file in shapes/, and a module there that fits `Geometry`."""

from strut.declared.packed import declared, entry, module_named

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any, Protocol

    from strut.declared.names import Given, Name
    from strut.mechanics.section import Section

    # Its name, how many there are, its kind (flange, stem, leg, web or wall), width and thickness.
    Plate = tuple[str, int, str, float, float]

    class Geometry(Protocol):
        def from_sizes(self, material: str, given: Given) -> Section: ...

        def plates(self, s: Section) -> tuple[Plate, ...]:
            """The flat ones, which can buckle by themselves."""

        def add_properties(self, s: Section, radius: float) -> None:
            """From d, b, tf and tw. Needed only by a shape that takes `loss`."""

        def thinned(self, s: Section, tf: float, tw: float) -> tuple[float, float]:
            """d and b, once both faces of each plate have worn alike. Not needed by a solid."""


SHAPES = tuple(entry("shapes"))


class Shape:
    def __init__(self, fields: "list[Any]") -> None:
        self.name: str = fields[0]
        self.bit = int(fields[1])
        self.menu_word: str = fields[2]  # tells apart families that share a prefix
        self.wears = bool(fields[3])
        self.sizes: list[Name] = fields[4:]
        self.flanged = "bf" in self.sizes
        self.module = "strut.sections.shapes." + self.name

    def geometry(self) -> "Geometry":
        module: Geometry = module_named(self.module)
        return module


def shape_named(name: str) -> Shape:
    shape = declared(Shape, "shape", name)
    assert shape, name
    return shape
