"""AISC 360 F1: what lateral-torsional buckling takes of the bracing."""

from strut.mechanics.twist import Twist

TYPE_CHECKING = False
if TYPE_CHECKING:
    from strut.mechanics.column import Column
    from strut.mechanics.result import Result


def unbraced_flange(column: "Column", result: "Result") -> tuple[float, float]:
    """Lb and Cb. A brace that lets the section twist may not hold the compression flange.

    Cb presumes that both ends are held, and an end that is not lengthens Lb as K does.
    """
    twist = Twist(column)
    Lb = result.step("Lb", max(column.Ly, column.KLy, twist.Lz, twist.Lcz))
    if column.sways("y") or twist.sways:
        column.warn_if_given(result, "one-with-sway", "Cb")
        return Lb, 1
    return Lb, column.value("Cb")
