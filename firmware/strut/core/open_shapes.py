"""The properties of I-shapes, channels, tees and angles, from their plates."""

from math import sqrt

from strut.core.result import Refusal
from strut.core.section import Section


def add_open_shape(s: Section, fillet: float) -> None:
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
    s.J = _torsion_constant(s, flanges, web_at_edge, fillet)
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


def _torsion_constant(s: Section, flanges: int, web_at_edge: bool, r: float) -> float:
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
