"""Section properties worked out from sizes: what the shapes share."""

from math import pi, sqrt

from strut.mechanics.section import Section
from strut.refusal import Refusal
from strut.sections.shape import shape_named

TYPE_CHECKING = False
if TYPE_CHECKING:
    from strut.declared.names import Given


def measured(
    material: str, shape: str, d: float, b: float, tf: float, tw: float, radius: float = 0.0
) -> Section:
    """A section from its sizes. `radius` is a fillet's, or that of a box's mid-wall corner."""
    s = Section(material, shape)
    s.name, s.d, s.b, s.tf, s.tw, s.k = shape, d, b, tf, tw, tf + radius
    shape_named(shape).geometry().add_properties(s, radius)
    s.rx, s.ry = sqrt(s.Ix / s.A), sqrt(s.Iy / s.A)
    return s


def from_flanges(material: str, shape: str, given: "Given") -> Section:
    return measured(material, shape, given["d"], given["bf"], given["tf"], given["tw"])


def from_sides(material: str, shape: str, given: "Given") -> Section:
    """x is the strong axis, whichever side came first. A round shape's sides are both d."""
    b, d = sorted((given["d"], given.get("b") or given["d"]))
    t = given.get("t", 0.0)
    return measured(material, shape, d, b, t, t, corner_radius(material, shape, b, t))


def corner_radius(material: str, shape: str, b: float, t: float) -> float:
    """A steel box is taken as cold-formed, with an outside radius of 2t, which has less area."""
    return min(1.5 * t, (b - t) / 2) if material == "steel" and shape == "box" else 0.0


def add_solid(s: Section, sign: int, d: float, b: float, radius: float) -> None:
    """Add or take away a solid rectangle with rounded corners."""
    cut = (4 - pi) * radius * radius  # the four corners together
    inset = 0.223368 * radius  # of a corner's centroid
    own = 0.03018 * radius**4
    s.A += sign * (b * d - cut)
    s.Ix += sign * (b * d**3 / 12 - own - cut * (d / 2 - inset) ** 2)
    s.Iy += sign * (d * b**3 / 12 - own - cut * (b / 2 - inset) ** 2)
    s.Zx += sign * (b * d * d / 4 - cut * (d / 2 - inset))
    s.Zy += sign * (d * b * b / 4 - cut * (b / 2 - inset))


def add_hollow(s: Section, radius: float) -> None:
    """A closed wall, whose corners have this radius at mid-wall."""
    d, b, t = s.d, s.b, s.tf
    if 2 * t >= b:
        raise Refusal("no-hollow", "t")
    add_solid(s, 1, d, b, radius + t / 2 if radius else 0.0)
    add_solid(s, -1, d - 2 * t, b - 2 * t, max(0.0, radius - t / 2))
    enclosed = (d - t) * (b - t) - (4 - pi) * radius * radius
    perimeter = 2 * (d + b - 2 * t) - 2 * (4 - pi) * radius
    s.J = 4 * enclosed * enclosed * t / perimeter + perimeter * t**3 / 3


def add_elastic_moduli(s: Section) -> None:
    """Of a section with two axes of symmetry."""
    s.Sx, s.Sy = 2 * s.Ix / s.d, 2 * s.Iy / s.b
