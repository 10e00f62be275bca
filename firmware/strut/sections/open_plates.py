"""What I-shapes, channels, tees and angles share: a web with one flange or two."""

from math import sqrt

from strut.refusal import Refusal

TYPE_CHECKING = False
if TYPE_CHECKING:
    from strut.mechanics.section import Section


def add_web_and_flanges(s: "Section", flanges: int, web_at_edge: bool, fillet: float) -> float:
    """A, I, J, and the centroid's offset from where the plates meet. Returns the product Ixy."""
    d, b, tf, tw = s.d, s.b, s.tf, s.tw
    h = d - flanges * tf
    if h <= 0 or tw >= b:
        one_thickness = web_at_edge and flanges == 1
        raise Refusal("no-web", "t" if one_thickness else "tf" if h <= 0 else "tw")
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
    if flanges == 2:
        s.ho = d - tf
        s.Ix += flange_area * s.ho * s.ho / 4
    return reduced_area * gap_x * gap_y


def centroid_of_plates(s: "Section", flanges: int, web_at_edge: bool) -> tuple[float, float]:
    """From the web's mid-plane, and from that of a lone flange."""
    flange_area, web_area = flanges * s.b * s.tf, (s.d - flanges * s.tf) * s.tw
    area = flange_area + web_area
    x = (s.b - s.tw) / 2 * flange_area / area if web_at_edge else 0.0
    return x, s.d / 2 * web_area / area if flanges == 1 else 0.0


def add_polar_radius(s: "Section") -> None:
    """About the shear centre, with H: AISC E4-8 and E4-9."""
    polar = (s.Ix + s.Iy) / s.A
    s.ro = sqrt(s.xo * s.xo + s.yo * s.yo + polar)
    s.H = polar / (s.ro * s.ro)


def _torsion_constant(s: "Section", flanges: int, web_at_edge: bool, r: float) -> float:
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
