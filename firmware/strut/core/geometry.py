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
        _open(s, radius)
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


def _open(s: Section, fillet: float) -> None:
    """A web with one flange (tee, angle) or two (i, channel)."""
    d, b, tf, tw, shape = s.d, s.b, s.tf, s.tw, s.shape
    flanges = 2 if shape in ("i", "channel") else 1
    web_at_edge = shape in ("channel", "angle")
    h = d - flanges * tf
    if h <= 0 or tw >= b:
        raise Refusal("no-web", "t" if shape == "angle" else "tf" if h <= 0 else "tw")
    flange_area, web_area = flanges * b * tf, h * tw
    s.A = flange_area + web_area
    # The parallel-axis term of two areas is this times the square of the gap between them.
    reduced_area = flange_area * web_area / s.A
    gap_x = (b - tw) / 2 if web_at_edge else 0.0
    gap_y = d / 2 if flanges == 1 else 0.0
    s.Ix = (flange_area * tf * tf + web_area * h * h) / 12 + reduced_area * gap_y * gap_y
    s.Iy = (flange_area * b * b + web_area * tw * tw) / 12 + reduced_area * gap_x * gap_x
    s.xo, s.yo = gap_x * flange_area / s.A, gap_y * web_area / s.A
    s.J = _open_torsion_constant(s, flanges, web_at_edge, fillet)
    outstand, stem = b - tw / 2, d - tf / 2
    if flanges == 2:
        s.ho = d - tf
        s.Ix += flange_area * s.ho * s.ho / 4
    if shape == "i":
        s.Zx = flange_area * s.ho / 2 + web_area * h / 4
        s.Zy = (flange_area * b + web_area * tw) / 4
        s.Cw = flange_area * b * b * s.ho * s.ho / 48
    elif shape == "channel":
        flange, web = outstand * tf, s.ho * tw
        s.xo += 3 * outstand * flange / (6 * flange + web)
        s.Cw = flange * (outstand * s.ho) ** 2 * (3 * flange + 2 * web) / (12 * (6 * flange + web))
    elif shape == "tee":
        s.Cw = (b * tf) ** 3 / 144 + (stem * tw) ** 3 / 36
    else:
        s.Cw = ((outstand * tf) ** 3 + (stem * tw) ** 3) / 36
        product = reduced_area * gap_x * gap_y
        s.rz = sqrt(((s.Ix + s.Iy) / 2 - sqrt((s.Ix - s.Iy) ** 2 / 4 + product * product)) / s.A)


def _open_torsion_constant(s: Section, flanges: int, web_at_edge: bool, r: float) -> float:
    """The plates, and each junction by El Darwish and Johnston's fit, kept within its range."""
    tf, tw = s.tf, min(s.tw, s.tf)
    web, fillet = tw / tf, min(r / tf, 1.5)
    if web_at_edge:
        alpha = -0.0908 + web * (0.2621 - 0.0945 * web) + fillet * (0.1231 - 0.0752 * web)
        circle = 2 * (3 * r + tw + tf - sqrt(2 * (2 * r + tw) * (2 * r + tf)))
    else:
        alpha = -0.042 + web * (0.2204 - 0.0725 * web) + fillet * (0.1355 - 0.0865 * web)
        circle = ((tf + r) ** 2 + tw * (r + tw / 4)) / (2 * r + tf)
    wide, thin = max(s.b, tf), min(s.b, tf)
    flange = thin**3 * (wide / 3 - 0.21 * thin) + max(0.0, alpha) * circle**4
    free_edge = 0.315 * s.tw if flanges == 1 else 0.0
    return flanges * flange + max(0.0, s.d - flanges * tf - free_edge) * s.tw**3 / 3
