"""A section as found, and the shift of its centroid."""

TYPE_CHECKING = False
if TYPE_CHECKING:
    from strut.mechanics.section import Section

# Thinning is seldom even. Its shift is this share of r, times the share of the area that it took.
UNEVENNESS_OF_STEEL, UNEVENNESS_OF_OTHERS = 0.1, 0.25


class Found:
    """One reading of the damage. Its shifts are about x and about y."""

    def __init__(self, section: "Section") -> None:
        self.section = section
        self.fixed = [0.0, 0.0]
        self.if_tried = [0.0, 0.0]  # where the damage could face either way
        self.working: tuple[tuple[str, float, str], ...] = ()

    def with_section(self, section: "Section") -> "Found":
        other = Found(section)
        other.fixed, other.if_tried = self.fixed[:], self.if_tried[:]
        other.working = self.working
        return other

    def shift_either_way(self, about_x: float, about_y: float) -> None:
        self.if_tried = [self.if_tried[0] + about_x, self.if_tried[1] + about_y]

    def add_unevenness(self, share_of_area: float) -> None:
        s = self.section
        self.working += (("area-thinned", share_of_area, ""),)
        k = UNEVENNESS_OF_STEEL if s.material == "steel" else UNEVENNESS_OF_OTHERS
        self.shift_either_way(k * s.rx * share_of_area, k * (s.rz or s.ry) * share_of_area)

    def shift(self, tried: str) -> tuple[float, float]:
        if tried == "x":
            return self.fixed[0] + self.if_tried[0], self.fixed[1]
        return self.fixed[0], self.fixed[1] + self.if_tried[1]
