"""Hollow and split wood."""

from math import sqrt

from strut.mechanics.curves import exceeds
from strut.refusal import Refusal
from strut.sections.geometry import measured

TYPE_CHECKING = False
if TYPE_CHECKING:
    from strut.declared.names import Given
    from strut.mechanics.result import Result
    from strut.mechanics.section import Section
    from strut.rating.damage.found import Found


def with_core_and_split(found: "Found", given: "Given", notes: "Result") -> "list[Found]":
    s, split = found.section, given.get("split", 0.0)
    thinner_side = min(s.b, s.d)
    if "plies" in given:
        raise Refusal("decay-in-plies", "shell" if "shell" in given else "split")
    if exceeds(split, max(s.b, s.d)):
        raise Refusal("split-too-deep", "split", max(s.b, s.d))
    parts_it = exceeds(split, thinner_side / 2)
    if parts_it and s.shape == "round":
        raise Refusal("split-round", "split", thinner_side / 2)
    if "shell" in given and exceeds(thinner_side / 2, given["shell"]):
        if parts_it or not exceeds(2 * given["shell"], split):
            raise Refusal("split-shell", "split")
        if split:
            notes.warn("split-in-shell")
        return [_hollowed(found, given)]
    if "shell" in given:
        notes.warn("no-core", thinner_side / 2)
    if not parts_it:
        if split:
            notes.warn("shallow-split", thinner_side / 2)
        return [found]
    notes.warn("two-halves")
    return [found.with_section(half_of(s, across)) for across in ("b", "d")]


def _hollowed(found: "Found", given: "Given") -> "Found":
    solid, shell = found.section, given["shell"]
    if exceeds(solid.d / 6, shell):
        raise Refusal("shell-too-thin", "shell", solid.d / 6)
    core = measured(solid.material, solid.shape, solid.d - 2 * shell, solid.b - 2 * shell, 0, 0)
    s = solid.copy()
    s.A, s.Ix, s.Iy = s.A - core.A, s.Ix - core.Ix, s.Iy - core.Iy
    area_left = s.A / solid.A
    s.hollowing = sqrt(s.Ix / solid.Ix / area_left), sqrt(s.Iy / solid.Iy / area_left)
    s.rx, s.ry = s.rx * s.hollowing[0], s.ry * s.hollowing[1]
    hollowed = found.with_section(s)
    if given.get("side") != "both":
        hollowed.add_unevenness(core.A / solid.A)
    return hollowed


def half_of(whole: "Section", across: str) -> "Section":
    """One of two loose pieces, with this side halved."""
    d, b = (whole.d / 2, whole.b) if across == "d" else (whole.d, whole.b / 2)
    s = measured(whole.material, whole.shape, d, b, 0, 0)
    s.name, s.numbers, s.pieces, s.split_across = whole.name, whole.numbers, 2, across
    return s
