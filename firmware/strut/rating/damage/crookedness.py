"""Bow and lean, as an eccentricity (step 3)."""

from strut.mechanics.curves import exceeds

TYPE_CHECKING = False
if TYPE_CHECKING:
    from strut.mechanics.column import Column
    from strut.mechanics.result import Result

MILL_TOLERANCE = 1000  # steel's column curves allow for a bow of L over this
GROSS_BOW = 50


def governing_axis(column: "Column", axis: str) -> str:
    """Whose length and ends count. An angle bends about z, over its longer effective length."""
    if column.section.rz:
        return "x" if column.KLx > column.KLy else "y"
    return axis


def eccentricity(column: "Column", axis: str) -> float:
    given, axis = column.given, governing_axis(column, axis)
    K, L = column.greatest_factor(axis), column.Lx if axis == "x" else column.Ly
    e: float = given.get("bow", 0.0)
    if column.sways(axis):  # with no lean given, as if the base stood plumb
        e = e + given["lean"] if "lean" in given else min(K, 2) ** 2 * e
    allowed = max(K, 1) * L / MILL_TOLERANCE if column.section.material == "steel" else 0.0
    return e - allowed if exceeds(e, allowed) else 0.0


def warn_of_crookedness(column: "Column", notes: "Result") -> None:
    given = column.given
    axes = (given["axis"],) if "axis" in given and not column.section.rz else ("x", "y")
    L = max([column.Lx if axis == "x" else column.Ly for axis in axes])
    if L and exceeds(given.get("bow", 0.0), L / GROSS_BOW):
        notes.warn("gross-bow", L / GROSS_BOW)
    height = column.height()
    if height and exceeds(given.get("lean", 0.0), height / GROSS_BOW):
        notes.warn("gross-lean", height / GROSS_BOW)
    if given.get("lean") and not all(map(column.sways, axes)):
        notes.warn("lean-held", 100 * given["lean"] / max(height, 1))
