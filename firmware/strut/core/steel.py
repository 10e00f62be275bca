"""What the steel methods share: the material, its grades and the column curve."""

from strut.core.curves import euler_stress, exceeds
from strut.core.result import Refusal, Result
from strut.core.twist import Twist

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable

    from strut.core.column import Column
    from strut.core.section import Section

E = 29000.0
G = 11200.0
ADVISED_SLENDERNESS = 200
PHI = 0.90
OMEGA = 1.67
# Fy of a round tube, and of any other shape.
GRADES = {
    "A7": (33, 33),
    "A9": (30, 30),
    "A36": (36, 36),
    "A572": (50, 50),
    "A992": (50, 50),
    "A53": (35, 35),
    "A53A": (30, 30),
    "A501": (36, 36),
    "A500B": (42, 46),
    "A500C": (46, 50),
}


def oldest_grade(s: "Section") -> str:
    """Inspectors meet old steel. An unnamed round tube may be pipe, the weaker."""
    if s.family == "HSS" or s.shape == "box":
        return "A500B"
    return "A53" if s.shape == "tube" else "A36"


def yield_stress(column: "Column") -> float:
    given, s = column.given, column.section
    if "Fy" in given:
        if "grade" in given:
            raise Refusal("either", "grade", "Fy")
        Fy: float = given["Fy"]
        return Fy
    grade = given.get("grade") or column.assume("grade", oldest_grade(s))
    return GRADES[grade][s.shape != "tube"]


def nominal_stress(Fy: float, Fe: float) -> float:
    """E3-2 and E3-3."""
    if Fy > 2.25 * Fe:
        return 0.877 * Fe
    Fn: float = 0.658 ** (Fy / Fe) * Fy
    return Fn


def excess_bow(column: "Column", s: "Section") -> tuple[str, float]:
    """The weak axis, and the bow beyond the L/1000 that the column curve allows for."""
    axis, bow = column.weak_axis(s), column.bow()
    length = column.Lx if axis == "x" else column.Ly
    return axis, bow - length / 1000 if exceeds(bow, length / 1000) else 0.0


def unbraced_flange(column: "Column", result: Result) -> tuple[float, float]:
    """Lb and Cb. A brace that lets the section twist may not hold the compression flange.

    F1's Cb presumes that both ends are held, and an end that is not lengthens Lb as K does.
    """
    twist = Twist(column)
    Lb = result.step("Lb", max(column.Ly, column.KLy, twist.Lz, twist.Lcz))
    if column.sways("y") or twist.sways:
        column.warn_if_given(result, ("Cb",), "one-with-sway")
        return Lb, 1
    return Lb, column.value("Cb")


def combined(p: float, m: float) -> float:
    """H1-1a and H1-1b."""
    return p + 8 * m / 9 if p >= 0.2 else p / 2 + m


def could_carry(column: "Column") -> "Callable[[float, float, float], bool]":
    """A quick test on A, rx and ry that never turns down a section that would pass.

    It leaves out twist, slender plates, wear and B1, and bounds Z by A r.
    """
    given, P, Fy = column.given, column.load or 0.0, yield_stress(column)
    share = 1.02 * (PHI if column.factored else 1 / OMEGA)  # 2% covers the table's rounding
    Mx = column.side_load("Mx") + P * given.get("ex", 0.0)
    My = column.side_load("My") + P * given.get("ey", 0.0)
    KLx, KLy = (0, 0) if column.section.shape == "angle" else (column.KLx, column.KLy)
    if column.method == "asd89":
        share *= 1.05  # its curve lies a little above today's in places

    def test(A: float, rx: float, ry: float) -> bool:
        squash = share * Fy * A
        if squash < P:
            return False
        Pc = share * A * nominal_stress(Fy, euler_stress(E, max(KLx / rx, KLy / ry)))
        return combined(P / Pc, (Mx / rx + My / ry) / squash) <= 1

    return test
