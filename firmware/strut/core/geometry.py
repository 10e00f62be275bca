"""Section properties worked out from measured sizes."""

from math import pi, sqrt

from strut.core.result import Refusal
from strut.core.section import Section


def measured(
    material: str, shape: str, d: float, b: float, tf: float, tw: float, radius: float = 0.0
) -> Section:
    """A section from its sizes. `radius` is a fillet's, or that of a box's mid-wall corner."""
    s = Section(material, shape)
    s.name, s.d, s.b, s.tf, s.tw, s.k = shape, d, b, tf, tw, tf + radius
    if shape in ("rect", "round"):
        _add_solid(s, 1, d, b, d / 2 if shape == "round" else 0.0)
    elif shape in ("box", "tube"):
        _closed(s, (d - tf) / 2 if shape == "tube" else radius)
    else:
        from strut.core.open_shapes import add_open_shape

        add_open_shape(s, radius)
    s.rx, s.ry = sqrt(s.Ix / s.A), sqrt(s.Iy / s.A)
    if shape in ("channel", "tee", "angle"):
        polar = (s.Ix + s.Iy) / s.A
        s.ro = sqrt(s.xo * s.xo + s.yo * s.yo + polar)
        s.H = polar / (s.ro * s.ro)
    else:
        s.Sx, s.Sy = 2 * s.Ix / d, 2 * s.Iy / b
    if shape == "i":
        s.rts = sqrt(s.Iy * s.ho / (2 * s.Sx))
    return s


def corner_radius(material: str, shape: str, b: float, t: float) -> float:
    """A steel box is taken as cold-formed, with an outside radius of 2t, which has less area."""
    return min(1.5 * t, (b - t) / 2) if material == "steel" and shape == "box" else 0.0


def _add_solid(s: Section, sign: int, d: float, b: float, radius: float) -> None:
    """Add or take away a solid rectangle with rounded corners."""
    cut = (4 - pi) * radius * radius  # the four corners together
    inset = 0.223368 * radius  # of a corner's centroid
    own = 0.03018 * radius**4
    s.A += sign * (b * d - cut)
    s.Ix += sign * (b * d**3 / 12 - own - cut * (d / 2 - inset) ** 2)
    s.Iy += sign * (d * b**3 / 12 - own - cut * (b / 2 - inset) ** 2)
    s.Zx += sign * (b * d * d / 4 - cut * (d / 2 - inset))
    s.Zy += sign * (d * b * b / 4 - cut * (b / 2 - inset))


def _closed(s: Section, radius: float) -> None:
    d, b, t = s.d, s.b, s.tf
    if 2 * t >= b:
        raise Refusal("no-hollow", "t")
    _add_solid(s, 1, d, b, radius + t / 2 if radius else 0.0)
    _add_solid(s, -1, d - 2 * t, b - 2 * t, max(0.0, radius - t / 2))
    enclosed = (d - t) * (b - t) - (4 - pi) * radius * radius
    perimeter = 2 * (d + b - 2 * t) - 2 * (4 - pi) * radius
    s.J = 4 * enclosed * enclosed * t / perimeter + perimeter * t**3 / 3
