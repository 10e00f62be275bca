"""Pultruded FRP columns by Yuan (1997), with the corrections that docs/frp.md lists."""

from math import pi

from strut.core.curves import RIGID, euler_stress, exceeds
from strut.core.result import Refusal, Result

TYPE_CHECKING = False
if TYPE_CHECKING:
    from strut.core.column import Column
    from strut.core.section import Section

BEARING_STRENGTH = 30.0
NU = 0.3
ORTHOTROPY = 0.8  # the report's Phi
ADVISED_SLENDERNESS = 120
# Retention is a - b T: (a, b) for strength, then for modulus.
RESINS = {"polyester": (1.9, 0.010, 1.7, 0.008), "vinylester": (1.7, 0.008, 1.5, 0.006)}


def heat_factors(column: "Column", result: Result) -> tuple[float, float]:
    """What is left of the strength and of the modulus at the member's temperature."""
    given, T = column.given, column.value("temp")
    line_alone = given.get("heat") == "yuan"
    if line_alone and "resin" in given:
        raise Refusal("either", "resin", "heat=yuan")
    if exceeds(T, 200 if line_alone else 140):
        raise Refusal("frp-too-hot", "temp", 140, 200)
    if T <= 75:
        return 1.0, 1.0
    strength = modulus = result.step("heat-yuan", 1 - 0.003841 * (T - 75))
    if line_alone:
        result.warn("heat-yuan")
    elif exceeds(T, 90):
        usual = "vinylester" if column.section.family == "WB" else "polyester"
        a, b, c, d = RESINS[given.get("resin") or column.assume("resin", usual)]
        strength = result.step("heat-strength", min(strength, a - b * T))
        modulus = result.step("heat-modulus", min(modulus, c - d * T))
    return strength, modulus


def safety_factor(column: "Column", result: Result) -> float:
    FS = result.step("FS", column.value("FS"))
    if FS < 2:
        result.warn("low-fs", FS)
    return FS


def plate_stress(E: float, k: float, t: float, b: float) -> float:
    """Eq. 4."""
    return ORTHOTROPY * k * pi * pi * E / (12 * (1 - NU * NU)) * (t / b) * (t / b)


def _line_stress(intercept: float, run: float, slenderness: float) -> float:
    """Eqs. 2 and 3, which hold only until they first cross Euler's curve.

    Left alone a line crosses back and goes negative. It is furthest above the curve two thirds of
    the way to zero, so holding it level from there keeps it out of the way.
    """
    return max(intercept - slenderness / run, intercept / 3)


def short_stress(
    s: "Section", slenderness: float, E: float, strength: float, result: Result
) -> tuple[float, str]:
    """The lowest short-column stress and its mode. An untested section takes every rule."""
    step = result.step
    untested = s.family in ("", "WF")
    limits = [(step("Y1", BEARING_STRENGTH * strength), "crushing")]
    if s.shape == "tube":
        limits.append((step("Y2", strength * _line_stress(30, 7, slenderness)), "crushing"))
    elif s.shape == "angle":
        shear_modulus = E / (2 * (1 + NU))
        twist = ORTHOTROPY * shear_modulus / step("b/t", s.d / s.tf, "leg") ** 2
        limits.append((step("Y6", twist), "local-leg"))
    elif s.shape == "box" and untested:
        step("b/t", s.d / s.tf, "wall")
        limits.append((step("Y4-plate", plate_stress(E, 4, s.tf, s.d)), "local-wall"))
    elif s.shape == "i":
        if untested or s.family == "I":
            limits.append((step("Y3", strength * _line_stress(25, 7.6, slenderness)), "crushing"))
        if s.family != "I":
            step("b/t", s.b / 2 / s.tf, "flange")
            limits.append((step("Y4", plate_stress(E, 0.45, s.tf, s.b / 2)), "local-flange"))
        if untested:
            clear = s.d - 2 * s.tf
            step("b/t", clear / s.tw, "web")
            limits.append((step("Y4-plate", plate_stress(E, 4, s.tw, clear)), "local-web"))
    return min(limits)


def twisting_stress(column: "Column", s: "Section", E: float, heat: float, result: Result) -> float:
    if not (column.brace or "Lz" in column.given or "Kz" in column.given):
        if s.shape == "i" and column.KLy < column.KLx:
            column.assume("braces-stop-twist")
        return RIGID
    from strut.core import frp_twist

    return frp_twist.twisting_stress(column, s, E, heat, result)


def rate(column: "Column", s: "Section", result: Result) -> None:
    step = result.step
    if s.shape not in ("i", "box", "tube", "angle"):
        raise Refusal("shape-not-covered", "method", "yuan", "i, box, tube and angle")
    strength, modulus = heat_factors(column, result)
    E = step("E", column.value("E"))
    if modulus < 1:
        E = step("E-hot", E * modulus)
    ratio = column.work_slenderness(s, result)
    short, short_mode = short_stress(s, ratio, E, strength, result)
    long = step("Y5", euler_stress(E, ratio))
    twisting = twisting_stress(column, s, E, modulus, result)
    if twisting < long:
        long, result.mode = twisting, "torsional"
    result.regime = "long" if long < short else "short"
    if short <= long:
        result.mode = short_mode
    result.area = step("A", s.A)
    allowed_area = s.A / safety_factor(column, result)
    result.standard, result.capacity = "Yuan 1997", step("Y-P", min(short, long) * allowed_area)
    result.others.append(("short", short * allowed_area))
    if long < RIGID:
        result.others.append(("long", long * allowed_area))
    warn_of_test_range(s, ratio, result)


def warn_of_test_range(s: "Section", slenderness: float, result: Result) -> None:
    if exceeds(slenderness, ADVISED_SLENDERNESS):
        result.warn("slender", slenderness, ADVISED_SLENDERNESS)
    if s.family == "WS":
        result.warn("tested-low")
    if s.shape == "i" and s.family in ("I", "") and exceeds(slenderness, 30):
        result.warn("sudden")
    thinnest = {"box": 16, "tube": 12}.get(s.shape)
    if thinnest and exceeds(s.d / s.tf, thinnest):
        result.warn("thin-wall", s.d / s.tf, thinnest)
