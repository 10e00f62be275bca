"""Sections that are given by their sizes instead of a name."""

from strut.core.geometry import corner_radius, measured
from strut.core.result import Refusal
from strut.core.section import Section
from strut.query.keys import FLANGED_SHAPES, all_keys

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any


def size_keys(shape: str) -> list[str]:
    """The sizes that describe a measured section of this shape."""
    return [key.name for key in all_keys("show", True) if key.suits_shape(shape)]


def measured_section(material: str, shape: str, given: "dict[str, Any]") -> Section:
    names = size_keys(shape)
    for name in names:
        if name not in given:
            raise Refusal("no-size", name, shape, " ".join(names))
    if shape == "props":
        s = Section(material, shape)
        s.name, s.A, s.rx, s.ry = shape, given["A"], given["rx"], given["ry"]
        return s
    d, t = given["d"], given.get("t", 0.0)
    if shape in FLANGED_SHAPES:
        return measured(material, shape, d, given["bf"], given["tf"], given["tw"])
    b, d = sorted((d, given.get("b") or d))  # x is the strong axis, whichever side came first
    return measured(material, shape, d, b, t, t, corner_radius(material, shape, b, t))
