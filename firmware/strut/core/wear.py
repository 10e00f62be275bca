"""What is left of a section after rust, rot or abrasion: Strut's own screening model."""

from math import sqrt

from strut.core.curves import exceeds
from strut.core.geometry import corner_radius, measured
from strut.core.result import Refusal, Result
from strut.core.section import Section

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

WORN_THROUGH = 0.005  # in: less than calipers can vouch for


def remaining(s: Section, given: "dict[str, Any]", notes: Result) -> Section:
    """The section as found. It is the same object when nothing is lost."""
    if s.shape == "props":
        return s
    # A measured section's sizes describe the section itself, not what is left of it.
    sizes = dict(given) if s.numbers else {}
    loss = given.get("loss", 0.0)
    if loss and any(key in sizes for key in ("t", "tf", "tw")):
        raise Refusal("loss-twice", "loss")
    if s.shape in ("rect", "round"):
        if loss and ("b" in sizes or "d" in sizes):
            raise Refusal("loss-twice", "loss")
        if "plies" in given and exceeds(min(sizes.get("b", 0), sizes.get("d", s.d)), s.b):
            raise Refusal("one-ply", "b", s.b)
        tf = tw = 0.0
        sharing = 1 if given.get("fastening") == "none" else given.get("plies", 1)
        d, b = s.d - loss, s.b - loss / sharing  # a loose ply can take the whole loss alone
    else:
        tf = _left(sizes, "t" if "t" in sizes else "tf", s.tf - loss, notes)
        tw = _left(sizes, "t" if "t" in sizes else "tw", s.tw - loss, notes)
        # Both faces wear alike, so each outside face moves in by half its plate's loss.
        d = s.d - (s.tf - tf) * (0.5 if s.shape in ("tee", "angle") else 1)
        b = s.b - (s.tw - tw) * {"i": 0, "tee": 0, "box": 1}.get(s.shape, 0.5)
    if s.shape in ("rect", "box", "angle"):
        _match_sides(sizes, s)
    d = _left(sizes, "d", s.d if "d" in sizes else d, notes)
    width_key = "bf" if "bf" in sizes else "b"
    b = _left(sizes, width_key, s.b if width_key in sizes else b, notes)
    if s.shape in ("tube", "round"):
        b = d
    if (d, b, tf, tw) == (s.d, s.b, s.tf, s.tw):
        return s
    if b > d and (s.shape == "angle" or ("b" in sizes and "d" in sizes and s.d == s.b)):
        d, b = b, d  # y stays the weak axis
    return _less_lost_plate(s, d, b, tf, tw)


def _match_sides(sizes: dict[str, float], s: Section) -> None:
    """Take two sides in either order."""
    if "b" in sizes and "d" in sizes and sizes["b"] > max(sizes["d"], s.b):
        sizes["b"], sizes["d"] = sizes["d"], sizes["b"]


def _left(sizes: dict[str, float], key: str, most: float, notes: Result) -> float:
    """A size as measured, but never more than it was when new."""
    size = sizes.get(key, most)
    if exceeds(size, most):
        notes.warn("capped", key, most)
    if size < WORN_THROUGH:
        raise Refusal("worn-through", key if key in sizes else "loss")
    return size if exceeds(most, size) else most


def _less_lost_plate(table: Section, d: float, b: float, tf: float, tw: float) -> Section:
    """Take the lost plate from the tabulated properties, which keeps the fillets' share."""
    material, shape = table.material, table.shape
    radius = corner_radius(material, shape, min(b, table.b), table.tf) or max(0, table.k - table.tf)
    new = measured(material, shape, table.d, table.b, table.tf, table.tw, radius)
    worn = measured(material, shape, d, b, tf, tw, radius)
    s = table.copy()
    s.d, s.b, s.tf, s.tw = d, b, tf, tw
    if table.k:
        s.k = table.k - table.tf + tf
    for name in ("A", "Ix", "Zx", "Iy", "Zy", "J", "Cw", "rts", "ho", "ro", "H", "xo", "yo", "rz"):
        was, plates_were, plates = getattr(table, name), getattr(new, name), getattr(worn, name)
        if not was:
            continue
        value = was * plates / plates_were
        if name in ("A", "Ix", "Zx"):
            value = was - (plates_were - plates)
        elif name in (
            "Iy",
            "Zy",
        ):  # no fillet counts here, so a surplus is only the table's rounding
            value = min(value, was - (plates_were - plates))
        if value <= 0:
            raise Refusal("worn-through", "loss")
        setattr(s, name, value)
    area_left = s.A / table.A
    s.rx *= sqrt(s.Ix / table.Ix / area_left)
    s.ry *= sqrt(s.Iy / table.Iy / area_left)
    s.Sx *= s.Ix / table.Ix * table.d / d
    s.Sy *= s.Iy / table.Iy * table.b / b
    return s
