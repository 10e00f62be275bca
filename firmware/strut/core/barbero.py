"""FRP wide-flange beam-columns by Barbero and DeVivo (1999), bent about the weak axis."""

from math import pi, sqrt

from strut.core.curves import RIGID, euler_stress, exceeds, small_root
from strut.core.geometry import measured
from strut.core.result import Refusal, Result
from strut.core.section import Section
from strut.core.yuan import (
    heat_factors,
    safety_factor,
    short_stress,
    twisting_stress,
    warn_of_test_range,
)

TYPE_CHECKING = False
if TYPE_CHECKING:
    from strut.core.column import Column

# A beam under a uniform load w: the divisors of w L^4/EI and w L^2/GA in its deflection, and of
# w L^2 in its peak moment. Shear also sheds moment from a propped beam's fixed end, hence 6.8.
SIDE_LOAD_DIVISORS = {
    "pinned": (76.8, 8, 8),
    "fixed": (384, 8, 12),
    "fixed-pinned": (184.6, 6.8, 8),
    "fixed-sway": (24, 2, 3),
    "fixed-free": (8, 2, 2),
    "pinned-sway": (4.8, 2, 2),
}


def as_measured(s: Section) -> Section:
    return measured("frp", s.shape, s.d, s.b, s.tf, s.tw)


def _local_buckling_load(s: Section, E: float) -> float:
    """Yuan's short-column load at zero length, with no factor of safety."""
    return short_stress(s, 0, E, 1, Result())[0] * s.A


class Member:
    """The paper's four properties at the member's temperature, and its concentric strength.

    `s` is the column's own section or a worn copy of it.
    """

    def __init__(self, column: "Column", s: Section, result: Result) -> None:
        step, given, new = result.step, column.given, column.section
        if s.shape != "i":
            raise Refusal("shape-not-covered", "method", "barbero", "wide-flange and I shapes")
        EI, PL = given.get("EI", new.EI), given.get("PL", new.PL)
        if not (EI and PL):
            E = step("E", column.value("E"))
            EI = EI or E * new.A * new.ry * new.ry
            PL = PL or _local_buckling_load(new, E)
        elif "E" in given:
            raise Refusal("e-unused", "E")
        GA, Mcr = given.get("GA", new.GA), given.get("Mcr", new.Mcr)
        if s is not new:  # scale by what the plates have lost
            was, now, E = as_measured(new), as_measured(s), given.get("E", column.defaults["E"])
            local = _local_buckling_load(now, E) / _local_buckling_load(was, E)
            EI, GA, PL = EI * now.Iy / was.Iy, GA * now.A / was.A, PL * local
            Mcr *= local * was.A / now.A * now.Sy / was.Sy
        heat = heat_factors(column, result)[1]
        self.column, self.result = column, result
        self.EI, self.PL = step("EI", EI * heat), step("PL", PL * heat)
        self.GA, self.Mcr = GA * heat, Mcr * heat
        result.slenderness, result.mode = column.slenderness(s)
        self.PE = step("B12", euler_stress(self.EI, step("Lc", column.KLy, "y")))
        self.lambda_y = step("B3", column.KLy / pi * sqrt(PL / EI))
        c = step("c-frp", column.value("c"))
        self.Pc_y = self.Pc = step("B1", step("B2", small_root(self.PE / self.PL, c)) * self.PL)
        lowest_PE = self.PE
        if result.mode == "flexural-x":
            lowest_PE = euler_stress(self.EI * (s.rx / s.ry) ** 2, step("Lc", column.KLx, "x"))
            self.Pc = step("B1-x", small_root(lowest_PE / self.PL, c) * self.PL)
        twisting = twisting_stress(column, s, self.EI / (s.A * s.ry * s.ry), heat, result)
        if twisting < RIGID and twisting * s.A < lowest_PE:
            lowest_PE, result.mode = twisting * s.A, "torsional"
            self.Pc = step("B1-twist", small_root(lowest_PE / self.PL, c) * self.PL)
        result.regime = "long" if lowest_PE < self.PL else "short"
        if lowest_PE >= self.PL:
            result.mode = "local-flange"
        result.standard, result.area = "Barbero-DeVivo 1999", s.A

    def eccentricity(self) -> float:
        column = self.column
        e: float = column.given.get("ey", 0.0) + column.bow()
        if e and (column.given.get("My") or column.given.get("w")):
            raise Refusal("ey-with-moment", "ey" if column.given.get("ey") else "bow")
        return e

    def side_load_moments(self, w: float) -> tuple[float, float]:
        """Eqs. 8 and 9: the end moment of equal deflection. Then the real peak moment."""
        if not w:
            return 0.0, 0.0
        column, step = self.column, self.result.step
        factor_key, length_key = column.key_for("K", "y"), column.key_for("L", "y")
        ends, L = column.value(factor_key)[0], column.Ly
        if len(column.given[length_key]) > 1 or not L:
            raise Refusal("side-load-span", length_key)
        if ends not in SIDE_LOAD_DIVISORS:
            raise Refusal("side-load-ends", factor_key)
        if not self.GA:
            raise Refusal("no-property", "GA")
        bending, shear, peak = SIDE_LOAD_DIVISORS[ends]
        delta = step("B8-bending", w * L**4 / (bending * self.EI))
        delta += step("B8-shear", w * L * L / (shear * step("GA", self.GA)))
        return step("B9", 8 * self.EI * delta / (L * L)), step("peak", w * L * L / peak)


def rate(column: "Column", s: Section, result: Result) -> None:
    step = result.step
    member = Member(column, s, result)
    FS = 1 if column.factored else safety_factor(column, result)
    P = member.Pc
    e, M, w = member.eccentricity(), FS * column.side_load("My"), FS * column.side_load("w")
    if e or M or w:
        P = min(P, _beam_column_load(member, s, e, M, w))
    result.capacity = step("B-P", P) if column.factored else step("B-P/FS", P / FS)
    if not (M or w):
        column.warn_if_given(result, ("Mcr",), "idle-no-moment")
    if not w:
        column.warn_if_given(result, ("GA",), "idle-no-side-load")
    if member.GA and column.KLy:
        step("B-shear", member.PE / (1 + member.PE / member.GA))
    E = member.EI / (s.A * s.ry * s.ry)
    step("Strongwell", 0.5 * E * s.A / (s.b / s.tf) ** 1.5)
    warn_of_test_range(s, result.slenderness, result)


def _beam_column_load(member: Member, s: Section, e: float, M: float, w: float) -> float:
    """Eq. 7. Its fitted lines go negative just outside their range, so they never get there."""
    column, result, step = member.column, member.result, member.result.step
    slenderness = member.lambda_y
    if exceeds(slenderness, 1.2):
        raise Refusal("lambda-too-high", column.key_for("L", "y"), slenderness)
    if slenderness < 0.5:
        result.warn("lambda-low", slenderness)
        slenderness = 0.5
    result.mode = "beam-column"
    if e:
        if not exceeds(8, step("e/t", e / s.tf)):
            raise Refusal("e-too-high", "ey" if column.given.get("ey") else "bow", e / s.tf)
        kr = step("B4", 0.871 - 0.0814 * e / s.tf)
        return step("B7", kr * step("B6", 1.102 - 0.644 * slenderness) * member.PL)
    if not member.Mcr:
        raise Refusal("no-property", "Mcr")
    equivalent, peak = member.side_load_moments(w)
    kr = max(0.0, 1.001 - 1.012 * step("M0", M + equivalent) / step("Mcr", member.Mcr))
    if M + peak >= member.Mcr:  # the equivalent moment can hide this
        kr = 0.0
    return step("B7", step("B10", kr) * step("B11", 1.148 - 0.803 * slenderness) * member.PL)


def deflection(column: "Column", s: Section, result: Result) -> float:
    """Eqs. 17 and 18, at any slenderness, under the loads as given."""
    step, given, P = result.step, column.given, column.load or 0.0
    member = Member(column, s, result)
    end_moment = given.get("My", 0.0) + P * member.eccentricity()
    if not (end_moment or given.get("w")):
        raise Refusal("nothing-bends", "load" if member.eccentricity() else "My")
    if member.Pc <= P:
        raise Refusal("past-buckling", "load", member.Pc)
    result.warn("strength-unchecked")
    column.warn_if_given(result, ("Mcr",), "idle-deflecting")
    if not given.get("w"):
        column.warn_if_given(result, ("GA",), "idle-no-side-load")
    if column.KLy < 0.001:
        return 0.0
    EIr = step("B17", member.EI * (1 - P / member.PE) * member.Pc_y / member.PE)
    equivalent = member.side_load_moments(given.get("w", 0.0))[0]
    # Under an end moment a column that can sway bends over its effective length.
    L = column.Ly
    return step("B18", (end_moment * max(L, column.KLy) ** 2 + equivalent * L * L) / (8 * EIr))
